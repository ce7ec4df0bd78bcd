/*
 * Reading a string costs about a nanosecond a unit, so a table hashes only a string's length and the
 * few positions that tell its keys apart. The idea is Hentschel, Sirin and Idreos's entropy-learned
 * hashing. Here the table learns from its mistakes: it starts with no position, and when keys clash
 * it adds positions at which they differ, and hashes its rows again.
 *
 *   /users/1041/posts      positions 7 and -7 tell these two apart
 *   /users/2048/posts
 *
 * Both the positions and the rehashing have a budget. Past it, strings are hashed whole.
 */
import { hashText } from '@tuplekey/hash/internal';
import type { Parts } from '../../keys/layout';
import { LOW } from './mixing';

/** Indexes into a string. A negative one counts from the end. Undefined stands for all of them. */
type Positions = readonly number[] | undefined;

/** What a table has learned. It never changes, so clones share it. */
export interface Learned {
  /** For each part of a key. */
  readonly positions: readonly Positions[];
  /** How many rows have been hashed again so far. */
  readonly work: number;
}

/** Reading this many units whole is as fast as looking up positions. */
const MAX_SHORT_LENGTH = 4;
const MAX_POSITIONS = 16;
/** The rehashing that even a small table may do, in rows. Beyond it, each entry pays for two. */
const FREE_WORK = 2048;

export const UNUSED: Learned = { positions: [], work: 0 };

export function nothingLearned(width: number): Learned {
  return { positions: Array.from({ length: width }, () => []), work: 0 };
}

export function hashLearned(text: string, positions: Positions, hash: number): number {
  const { length } = text;
  if (length <= MAX_SHORT_LENGTH || positions === undefined) return hashText(text, hash);
  hash = Math.imul(hash ^ length, LOW);
  for (let i = 0; i < positions.length; i++) {
    const at = positions[i] + (length & (positions[i] >> 31));
    // A position outside the string reads unit 0. Masks do that without a branch to mispredict.
    hash = Math.imul(hash ^ text.charCodeAt(at & ((at - length) >> 31) & ~(at >> 31)), LOW);
  }
  return hash ^ (hash >>> 15);
}

/** Also tells apart the keys `a` and `b`, which share a hash. Undefined if positions are not why. */
export function learn(known: Learned, a: Parts, b: Parts, size: number): Learned | undefined {
  const positions = known.positions.map((old, i) => old && withDifferences(old, a[i], b[i]));
  if (positions.every((each, i) => each === known.positions[i])) return undefined;
  const isSpent = known.work > FREE_WORK + 2 * size;
  return {
    positions: positions.map((each) => (isSpent ? undefined : each)),
    work: known.work + size,
  };
}

/** Adds the first and the last position at which two strings differ, each from its nearer end. */
function withDifferences(positions: readonly number[], a: unknown, b: unknown): Positions {
  if (typeof a !== 'string' || typeof b !== 'string' || a === b) return positions;
  const { length } = a;
  if (length !== b.length || length <= MAX_SHORT_LENGTH) return positions;
  let first = 0;
  let last = length - 1;
  while (a[first] === b[first]) first++;
  while (a[last] === b[last]) last--;
  const added = [first, last].map((at) => (2 * at < length ? at : at - length));
  const all = [...new Set([...positions, ...added])];
  return all.length > MAX_POSITIONS ? undefined : all;
}
