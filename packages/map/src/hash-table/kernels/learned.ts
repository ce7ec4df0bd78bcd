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
import type { Layout, Parts } from '../../keys/layout';

/** Indexes into a string. A negative one counts from the end. Undefined stands for all of them. */
type Positions = readonly number[] | undefined;

/** How one part of a key is hashed. */
export interface Plan {
  /** The kinds of primitive that are flat in this part. */
  readonly kinds: number;
  readonly positions: Positions;
}

/** What a table has learned. It never changes, so clones share it. */
export interface Learned {
  readonly plans: readonly Plan[];
  /** How many rows have been hashed again so far. */
  readonly work: number;
}

/** Reading this many units whole is as fast as looking up positions. */
export const MAX_SHORT_LENGTH = 4;
const MAX_POSITIONS = 16;
/** The rehashing that even a small table may do, in rows. Beyond it, each entry pays for two. */
const FREE_WORK = 2048;

export const UNUSED: Learned = { plans: [], work: 0 };

export function nothingLearned({ flatKinds }: Layout): Learned {
  return { plans: flatKinds.map((kinds) => ({ kinds, positions: [] })), work: 0 };
}

/** Also tells apart the keys `a` and `b`, which share a hash. Undefined if positions are not why. */
export function learn(known: Learned, a: Parts, b: Parts, size: number): Learned | undefined {
  const isSpent = known.work > FREE_WORK + 2 * size;
  let isNew = false;
  const plans = known.plans.map(({ kinds, positions: old }, i) => {
    const positions = old && withDifferences(old, a[i], b[i]);
    isNew ||= positions?.length !== old?.length;
    return { kinds, positions: isSpent ? undefined : positions };
  });
  return isNew ? { plans, work: known.work + size } : undefined;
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
