// Packs integers into a byte array: unsigned, little-endian, and all of the same width.
import { corrupt } from './snapshot-error';

export const MAX_PACKED = 0xffff_ffff;

/** Packs each `value - base`, which must be from 0 to `span`, in the fewest bytes that hold it. */
export function packIntegers(values: readonly number[], base: number, span: number): Uint8Array {
  const width = span < 0x100 ? 1 : span < 0x1_0000 ? 2 : span < 0x100_0000 ? 3 : 4;
  const bytes = new Uint8Array(width * values.length);
  for (let i = 0, at = 0; i < values.length; i++) {
    const offset = (values[i] - base) | 0;
    bytes[at++] = offset;
    if (width > 1) bytes[at++] = offset >> 8;
    if (width > 2) bytes[at++] = offset >> 16;
    if (width > 3) bytes[at++] = offset >> 24;
  }
  return bytes;
}

export function unpackIntegers(bytes: unknown, count: number, base: number): number[] {
  if (!(bytes instanceof Uint8Array) || ![1, 2, 3, 4].includes(bytes.length / count)) {
    throw corrupt('a column of integers has the wrong length');
  }
  const width = bytes.length / count;
  const values = new Array<number>(count);
  for (let i = 0, at = 0; i < count; i++) {
    let offset = bytes[at++];
    if (width > 1) offset |= bytes[at++] << 8;
    if (width > 2) offset |= bytes[at++] << 16;
    if (width > 3) offset += bytes[at++] * 0x100_0000;
    values[i] = base + offset;
  }
  const mayRound = base > Number.MAX_SAFE_INTEGER - MAX_PACKED;
  if (!mayRound || values.every(Number.isSafeInteger)) return values;
  throw corrupt('an integer is too large to be exact');
}
