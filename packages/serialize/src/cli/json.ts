// Converts any value in a snapshot to JSON. A value that JSON cannot express becomes an object with
// a field that starts with "$", such as {"$bigint":"12"}.
import { type Description, printDescription } from '../schema/description';
import { readExpiry } from '../schema/filler';
import { KINDS } from '../schema/kinds';
import { bytesOf } from '../values/binary';
import { nativeTypeOf } from '../values/classify';
import type { Reviver } from '../values/raiser';

/** Represents a value that cannot be built without the user's codecs or plug-ins. */
class StandIn {
  constructor(readonly json: object) {}
}

export const STAND_INS: Reviver = {
  decode: (codec, data) => new StandIn({ $codec: codec, data: toJson(data) }),
  collection(description: Description, flat) {
    const items = flat.map(toJson);
    const { arity } = KINDS[description.kind];
    const entries = Array.from({ length: items.length / arity }, (_, i) => {
      if (arity === 3) readExpiry(flat[3 * i + 2]);
      return arity === 1 ? items[i] : items.slice(arity * i, arity * (i + 1));
    });
    return new StandIn({ $collection: printDescription(description), entries });
  },
};

/** Converts a value to data that `JSON.stringify` can write. */
export function toJson(value: unknown): unknown {
  switch (typeof value) {
    case 'undefined':
      return { $undefined: true };
    case 'bigint':
      return { $bigint: `${value}` };
    case 'symbol':
      return { $any: true };
    case 'number':
      if (Object.is(value, -0)) return { $number: '-0' };
      return Number.isFinite(value) ? value : { $number: `${value}` };
    case 'object':
      return value === null ? null : objectToJson(value);
    default:
      return value;
  }
}

function objectToJson(value: object): unknown {
  if (value instanceof StandIn) return value.json;
  if (Array.isArray(value)) {
    return Array.from(value, (item, i) => (i in value ? toJson(item) : { $hole: true }));
  }
  if (value instanceof Date) return { $date: value.toJSON() };
  if (value instanceof RegExp) return { $regExp: `${value}` };
  if (value instanceof Map) return { $map: toJson([...value]) };
  if (value instanceof Set) return { $set: toJson([...value]) };
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) {
    const type = nativeTypeOf(value)!;
    return { $binary: type, base64: Buffer.from(bytesOf(value, type)).toString('base64') };
  }
  const fields = Object.entries(value).map(([name, item]) => [name, toJson(item)] as const);
  const json = Object.fromEntries(fields);
  return fields.some(([name]) => name.startsWith('$')) ? { $object: json } : json;
}
