// Walks MessagePack bytes without decoding them, to validate a payload or to skip values.
import { corrupt } from './snapshot-error';
import { CONSTANTS, TAG_TYPE } from './tags';
import {
  ARRAY_16,
  ARRAY_OF_ONE,
  EXT_8,
  FIXEXT_1,
  INT_64,
  MAP_16,
  MAP_32,
  NEVER_USED,
  STR_8,
  UINT_64,
} from './type-bytes';
import { isUtf8 } from './utf8';

/** The extension type that `prescan` folds a constant into. It never occurs in a file. */
export const FOLDED_TYPE = 0x75;

// For each type byte from c0 to df, LENGTH_BYTES has the size of the length field that follows it,
// and FIXED_BYTES has the number of further bytes that the length does not count.
// prettier-ignore
const LENGTH_BYTES = [
  // nil, bool  bin        ext        float   uint          int           fixext            str        array, map
  0, 0, 0, 0,   1, 2, 4,   1, 2, 4,   0, 0,   0, 0, 0, 0,   0, 0, 0, 0,   0, 0, 0, 0, 0,    1, 2, 4,   2, 4, 2, 4,
];
// prettier-ignore
const FIXED_BYTES = [
  0, 0, 0, 0,   0, 0, 0,   1, 1, 1,   4, 8,   1, 2, 4, 8,   1, 2, 4, 8,   2, 3, 5, 9, 17,   0, 0, 0,   0, 0, 0, 0,
];

/**
 * Checks what the decoder does not: that `bytes` hold exactly one MessagePack value, so that no
 * length field claims more bytes than exist; that its strings are UTF-8; and that its integers are
 * safe. Returns the number of constants (`[tag]` arrays, such as holes), or undefined if the value
 * nests more than `levels` deep.
 *
 * @param folds Whether to overwrite each constant in place with one extension value of the same
 * length. The decoder then does not allocate an array for each of, say, a million holes.
 */
export function prescan(
  bytes: Uint8Array,
  levels: number,
  folds = false,
): { constants: number } | undefined {
  const end = bytes.length;
  /** How many items remain to be read in each enclosing container. */
  const outer: number[] = [];
  let remaining = 1;
  let constants = 0;
  let at = 0;
  for (;;) {
    while (remaining === 0 && outer.length > 0) remaining = outer.pop()!;
    if (remaining === 0 || at >= end) break;
    remaining--;
    if (bytes[at] === ARRAY_OF_ONE && isConstant(bytes, at + 1)) {
      if (folds) fold(bytes, at);
      constants++;
      at += 4;
      continue;
    }
    const head = bytes[at++];
    if (head < 0x80 || head >= 0xe0) continue;
    let items = 0;
    if (head < 0x90) items = 2 * (head - 0x80);
    else if (head < 0xa0) items = head - 0x90;
    else if (head < 0xc0) at = skipText(bytes, at, head - 0xa0);
    else {
      const length = lengthAfter(bytes, at);
      at += LENGTH_BYTES[head - 0xc0];
      if (head >= ARRAY_16) items = head >= MAP_16 ? 2 * length : length;
      else if (head >= STR_8) at = skipText(bytes, at, length);
      else {
        if (head === UINT_64 || head === INT_64) checkExact(bytes, at, head === INT_64);
        else if (head === NEVER_USED) throw corrupt('a frame is not valid MessagePack');
        else if (folds && isExtension(head) && bytes[at] === FOLDED_TYPE) bytes[at] = 0;
        at += length + FIXED_BYTES[head - 0xc0];
      }
    }
    if (items === 0) continue;
    if (outer.length === levels) return undefined;
    outer.push(remaining);
    remaining = items;
  }
  if (remaining > 0 || at > end) {
    throw corrupt('a length field claims more bytes than its frame holds');
  }
  if (at < end) throw corrupt('a frame holds more than one value');
  return { constants };
}

/**
 * Returns the offset after the `count` MessagePack values that start at `at`, without validating
 * their contents. The result is past the end of `bytes` if they are truncated or not MessagePack.
 */
export function skipValues(bytes: Uint8Array, at: number, count: number): number {
  for (; count > 0; count--) {
    const head = bytes[at++];
    if (at > bytes.length || head === NEVER_USED) return Infinity;
    if (head < 0x80 || head >= 0xe0) continue;
    if (head < 0x90) count += 2 * (head - 0x80);
    else if (head < 0xa0) count += head - 0x90;
    else if (head < 0xc0) at += head - 0xa0;
    else {
      const length = lengthAfter(bytes, at);
      at += LENGTH_BYTES[head - 0xc0];
      if (head >= ARRAY_16) count += head >= MAP_16 ? 2 * length : length;
      else at += length + FIXED_BYTES[head - 0xc0];
    }
  }
  return at;
}

/** Returns the offset of the first field, or undefined if `bytes` do not start with a map. */
export function firstFieldAt(bytes: Uint8Array): number | undefined {
  const head = bytes[0];
  if (head >= 0x80 && head < 0x90) return 1;
  return head === MAP_16 || head === MAP_32 ? 1 + LENGTH_BYTES[head - 0xc0] : undefined;
}

/** Returns the UTF-8 bytes of one MessagePack value, or undefined if it is not a string. */
export function textIn(value: Uint8Array): Uint8Array | undefined {
  const head = value[0];
  if (head >= 0xa0 && head < 0xc0) return value.subarray(1);
  const isText = head >= STR_8 && head < ARRAY_16;
  return isText ? value.subarray(1 + LENGTH_BYTES[head - 0xc0]) : undefined;
}

/** Reads the length field at `at`, after a type byte from c0 to df. Returns 0 if there is none. */
function lengthAfter(bytes: Uint8Array, at: number): number {
  let length = 0;
  for (let n = LENGTH_BYTES[bytes[at - 1] - 0xc0]; n > 0; n--) {
    length = length * 256 + (bytes[at++] ?? 0);
  }
  return length;
}

function isExtension(head: number): boolean {
  return (head >= EXT_8 && head < EXT_8 + 3) || head >= FIXEXT_1;
}

/** Whether a tag that takes no arguments starts at `at`. */
function isConstant(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === FIXEXT_1 && bytes[at + 1] === TAG_TYPE && bytes[at + 2] < CONSTANTS.length;
}

function fold(bytes: Uint8Array, at: number): void {
  bytes[at] = EXT_8;
  bytes[at + 1] = 1;
  bytes[at + 2] = FOLDED_TYPE;
}

function skipText(bytes: Uint8Array, at: number, length: number): number {
  const end = at + length;
  if (end > bytes.length || isUtf8(bytes, at, end)) return end;
  throw corrupt('a string is not UTF-8');
}

function checkExact(bytes: Uint8Array, at: number, isSigned: boolean): void {
  if (at + 8 > bytes.length) return;
  let value = isSigned ? (bytes[at] << 24) >> 24 : bytes[at];
  for (let i = 1; i < 8; i++) value = value * 256 + bytes[at + i];
  if (!Number.isSafeInteger(value)) throw corrupt('an integer is too large to be exact');
}
