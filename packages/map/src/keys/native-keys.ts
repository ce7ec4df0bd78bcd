// What it takes to keep users' keys in a native Map without letting them collide. V8 hashes numbers
// with no seed, a bigint by its lowest 64 bits, and a very long string by its length alone.
import { nextSeed } from '@tuplekey/hash/internal';

/** The longest string whose content V8 hashes. */
export const MAX_HASHED_LENGTH = 16_383;

const SEED = /* @__PURE__ */ nextSeed();

/** Returns what to give the Map for a key. It mixes a seed into integers, and keeps them distinct. */
export const seeded = (key: unknown): unknown =>
  typeof key === 'number' && (key | 0) === key ? key ^ SEED : key;

/** Whether a native Map spreads primitives like this one well, once they are `seeded`. */
export function hashesWell(key: unknown): boolean {
  if (typeof key === 'string') return key.length <= MAX_HASHED_LENGTH;
  return typeof key === 'number' ? (key | 0) === key : typeof key !== 'bigint';
}
