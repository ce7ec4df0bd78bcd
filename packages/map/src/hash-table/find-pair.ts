// The look-up of two integers, short enough for V8 to inline into a user's loop. On a small table
// that makes `get` 1.6 times as fast as a compiled fast path, which costs a call.
import { hashPair, isTag } from '@tuplekey/hash/internal';
import type { HashTable } from './hash-table';
import { EMPTY } from './slot-index';

/** Whether a number is written as one word that is itself. */
export const isOwnWord = (part: unknown): part is number =>
  Number.isInteger(part) && ((part as number) | 0) === part && !isTag(part);

/** The row of the key that is written as `a` and `b`, or -1. Every row must be two words long. */
export const findPair = ({ index, keys, seed }: HashTable, a: number, b: number): number => {
  const { slots, base, mask } = index;
  const hash = hashPair(a, b, seed);
  for (let i = hash & mask, slot; (slot = slots[base + i]) !== EMPTY; i = (i + 1) & mask) {
    if (((slot ^ hash) & ~mask) !== 0) continue;
    const row = (slot & mask) - 1;
    const at = keys.base + 2 * row;
    if (keys.words[at] === a && keys.words[at + 1] === b) return row;
  }
  return -1;
};
