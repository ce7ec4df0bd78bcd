// Handles keys of two integers, in code short enough for V8 to inline into the caller's loop. On a
// small table that makes `get` 1.6 times as fast as a compiled fast path, which costs a call.
import { hashPair } from '@tuplekey/hash/internal';
import type { KeyedRows } from '../storage/keyed-rows';
import { EMPTY } from '../storage/slot-index';

/**
 * Returns the row whose words are `a` and `b`, or -1. Every stored key must be two words, with no
 * refs. This is `KeyedRows.rowOf` for that case.
 */
export const findPair = ({ index, keys, seed }: KeyedRows, a: number, b: number): number => {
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
