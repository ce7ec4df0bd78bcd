// Keys made of numbers lie in a typed array: an integer as one word, any other number as two.
import type { Layout, Parts } from '../keys/layout';
import { MAX_FLAT_PARTS, NUMBER } from '../keys/primitives';
import { listOf } from '../support/list-of';
import { FLOATS, INTEGERS } from './forms';

/** The first word of a removed row. */
export const DEAD_WORD = -0x80000000;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The half of a number's bits that starts at `byte`, 0 or 4. Adding 0 gives -0 the bits of 0. */
export const wordOf = (part: number, byte: number): number => {
  bits.setFloat64(0, part + 0);
  return bits.getInt32(byte);
};

/** The number whose two words start at `words[at]`. */
function floatAt(words: Int32Array, at: number): number {
  bits.setInt32(0, words[at]);
  bits.setInt32(4, words[at + 1]);
  return bits.getFloat64(0);
}

/** The words that equal keys have in a form of storage, or undefined if it cannot hold them. */
export function toWords(form: number, layout: Layout, parts: Parts): number[] | undefined {
  const words: number[] = [];
  for (let i = 0; i < layout.width; i++) {
    const part = parts[i];
    if (typeof part !== 'number' || part !== part || !(layout.flatKinds[i] & NUMBER)) return;
    if (form === FLOATS) words.push(wordOf(part, 0), wordOf(part, 4));
    else if (form === INTEGERS && (part | 0) === part) words.push(part | 0);
    else return;
  }
  return words[0] === DEAD_WORD || words.length > MAX_FLAT_PARTS ? undefined : words;
}

/** The parts that lie in the `count` words from `at` on, in a new array. */
export function fromWords(form: number, words: Int32Array, at: number, count: number): unknown[] {
  if (form === FLOATS) {
    const a = floatAt(words, at);
    if (count === 2) return listOf(a);
    const b = floatAt(words, at + 2);
    return count === 4 ? listOf(a, b) : listOf(a, b, floatAt(words, at + 4));
  }
  if (count < 3) return count === 1 ? listOf(words[at]) : listOf(words[at], words[at + 1]);
  const parts = listOf(words[at], words[at + 1], words[at + 2]);
  for (let i = 3; i < count; i++) parts.push(words[at + i]);
  return parts;
}

/** Whether words would give a key back as it is spelled. They lose the sign of a zero. */
export function fitsWords(form: number, layout: Layout, cells: Parts): boolean {
  return toWords(form, layout, cells) !== undefined && !cells.some((cell) => Object.is(cell, -0));
}
