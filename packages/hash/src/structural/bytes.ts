// Writes and reads the content of a `Uint8Array`, for both `bytes` and `structural`.
import type { KeyReader } from '../core/key-reader';
import { BYTES } from '../core/tags';
import type { WrittenKey } from '../core/written-key';

export function writeBytes(bytes: Uint8Array, out: WrittenKey): void {
  const { length } = bytes;
  const words = out.reserve(3 + (length >>> 2));
  let at = out.wordCount;
  words[at++] = BYTES;
  words[at++] = length;
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    words[at++] = bytes[i] | (bytes[i + 1] << 8) | (bytes[i + 2] << 16) | (bytes[i + 3] << 24);
  }
  if (i < length) {
    let rest = 0;
    for (let shift = 0; i < length; shift += 8) rest |= bytes[i++] << shift;
    words[at++] = rest;
  }
  out.wordCount = at;
  // Keep a Buffer's prototype, so that the key is rebuilt as a Buffer.
  out.uncomparedRef('readUInt8' in bytes ? Object.getPrototypeOf(bytes) : undefined);
}

export function readBytes(from: KeyReader): Uint8Array {
  from.word();
  const bytes = new Uint8Array(from.word());
  for (let i = 0, word = 0; i < bytes.length; i++) {
    bytes[i] = word = i % 4 === 0 ? from.word() : word >> 8;
  }
  const prototype = from.ref() as object | undefined;
  return prototype === undefined ? bytes : Object.setPrototypeOf(bytes, prototype);
}
