// The MessagePack decoder assigns each field of a map to a plain object. For a name that exists on
// Object.prototype, such as "toString", that assignment would run a setter, or throw if the
// prototype is frozen. Such names get an escape prefix while decoding, which is removed afterwards.
import { type Fields, setField } from '@tuplekey/hash/internal';
import { corrupt } from './snapshot-error';
import { CONSTANTS, isWireObject } from './tags';

/** A low surrogate. A name that was decoded from UTF-8 never starts with one. */
const ESCAPE = '\udc00';

export class FieldNames {
  private hasEscaped = false;

  /** Returns the name that the decoder should assign. */
  readonly convert = (key: unknown): string => {
    if (typeof key !== 'string' || key === '__proto__') throw corrupt('a field name is not valid');
    if (!(key in Object.prototype)) return key;
    this.hasEscaped = true;
    return ESCAPE + key;
  };

  /** Returns the decoded value with the escape prefix removed from every field name. */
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
