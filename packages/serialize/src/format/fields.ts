// Headers and trailers may have fields that this release does not know. Those fields are skipped
// without being decoded, so they may hold any MessagePack, even values that are invalid in an
// entry.
import type { Limits } from './limits';
import { decodePayload } from './messagepack';
import { firstFieldAt, skipValues, textIn } from './prescan';

/** Decodes one field of a MessagePack map. Returns undefined if the field is absent. */
export type FieldReader<Name> = (name: Name) => unknown;

/** Locates the fields with these ASCII `names`. If `payload` is not a map, all are absent. */
export function fieldsOf<Name extends string>(
  payload: Uint8Array,
  names: readonly Name[],
  limits: Limits,
): FieldReader<Name> {
  const found = new Map<Name, Uint8Array>();
  const first = firstFieldAt(payload);
  if (first !== undefined && skipValues(payload, 0, 1) === payload.length) {
    for (let at = first; at < payload.length;) {
      const start = skipValues(payload, at, 1);
      const key = textIn(payload.subarray(at, start));
      const name = key && names.find((each) => equalsAscii(key, each));
      at = skipValues(payload, start, 1);
      if (name) found.set(name, payload.subarray(start, at));
    }
  } else {
    // If the payload is invalid, this throws an error that says why.
    decodePayload(payload, limits);
  }
  return (name) => (found.has(name) ? decodePayload(found.get(name)!, limits) : undefined);
}

function equalsAscii(bytes: Uint8Array, name: string): boolean {
  return bytes.length === name.length && bytes.every((byte, i) => byte === name.charCodeAt(i));
}
