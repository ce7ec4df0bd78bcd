// The kernel's look-up for two integers, short enough for the engine to inline into a user's loop.
import { finish, mix } from '../hashing';
import { EMPTY, type IndexedRows } from '../indexed-rows';

export const isInt = (part: unknown): part is number =>
  Number.isInteger(part) && ((part as number) | 0) === part;

export const findPair = ({ words, mask, seed }: IndexedRows, a: number, b: number): number => {
  const hash = finish(mix(seed, a, b));
  for (let i = hash & mask, slot; (slot = words[i]) !== EMPTY; i = (i + 1) & mask) {
    const row = (slot & mask) - 1;
    const at = mask + 1 + 2 * row;
    if (((slot ^ hash) & ~mask) === 0 && words[at] === a && words[at + 1] === b) return row;
  }
  return ~hash;
};
