// The decoder assigns each field of a map to a plain object. For a name that Object.prototype has,
// that would throw if the prototype is frozen, or run a setter. Such names pass it in disguise.
import { type Fields, setField } from '@tuplekey/hash/internal';
import { corrupt } from './error';
import { CONSTANTS, isWireObject } from './tags';

/** The second half of a surrogate pair, which no name that came as UTF-8 starts with. */
const ESCAPE = '\udc00';

export class FieldNames {
  private hasEscaped = false;

  /** The name for the decoder to assign. */
  readonly convert = (key: unknown): string => {
    if (typeof key !== 'string' || key === '__proto__') throw corrupt('a field name is not valid');
    if (!(key in Object.prototype)) return key;
    this.hasEscaped = true;
    return ESCAPE + key;
  };

  /** The decoded value, with every field under its own name. */
  restore(wire: unknown): unknown {
    if (!this.hasEscaped) return wire;
    if (Array.isArray(wire)) return CONSTANTS.includes(wire) ? wire : wire.map(this.restore, this);
    if (!isWireObject(wire)) return wire;
    const fields: Fields = {};
    for (const name of Object.keys(wire)) {
      setField(fields, name[0] === ESCAPE ? name.slice(1) : name, this.restore(wire[name]));
    }
    return fields;
  }
}
