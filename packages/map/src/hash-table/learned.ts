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
import { PLAN_COUNT, type TextPlan } from '@tuplekey/hash/internal';

/** For each ref of a key, its string if a plan hashes it. */
type Texts = readonly (string | undefined)[];

/** What a table has learned. It never changes, so clones share it. */
export interface Learned {
  readonly plans: readonly TextPlan[];
  /** How many rows have been hashed again so far. */
  readonly work: number;
}

/** Reading four units whole is as fast as looking positions up. */
const FIRST_PLAN: TextPlan = { positions: [], reach: 5 };
/** No string is this long. */
export const WHOLE_STRINGS: TextPlan = { positions: [], reach: 2 ** 30 - 1 };
const MAX_POSITIONS = 32;
const MAX_SHARING = 4;
const SMALL_TABLE = 512;
const LARGE_TABLE = 16_384;
/** The rehashing that even a small table may do, in rows. Beyond it, each entry pays for two. */
const FREE_WORK = 2048;

/** A table this small can compare a string with all of its others. */
const TINY_TABLE = 9;

export const NOTHING_LEARNED: Learned = {
  plans: /* @__PURE__ */ Array.from({ length: PLAN_COUNT }, () => FIRST_PLAN),
  work: 0,
};

/**
 * Whether clashes still cost less than learning. A small table learns at once, while that is cheap.
 * A large one puts up with one clash in 16 keys, unless they pile up under one hash.
 *
 * @param sharing How many keys have the hash that clashed last.
 */
export function isTolerable(clashes: number, sharing: number, size: number): boolean {
  if (size <= TINY_TABLE) return true;
  return sharing < MAX_SHARING && clashes <= 1 + (size / 16) * Math.min(size / LARGE_TABLE, 1);
}

/** Also tells apart the keys `a` and `b`, which share a hash. Undefined if positions are not why. */
export function learn(known: Learned, a: Texts, b: Texts, size: number): Learned | undefined {
  const plans = [...known.plans];
  a.forEach((text, i) => {
    const at = i % plans.length;
    plans[at] = withDifferences(plans[at], text, b[i], size);
  });
  if (plans.every((plan, i) => plan === known.plans[i])) return undefined;
  if (known.work > FREE_WORK + 2 * size) plans.fill(WHOLE_STRINGS);
  return { plans, work: known.work + size };
}

/** Adds the first and the last position at which two strings differ, each from its nearer end. */
function withDifferences(plan: TextPlan, a: unknown, b: unknown, size: number): TextPlan {
  if (typeof a !== 'string' || typeof b !== 'string' || a === b) return plan;
  const { length } = a;
  if (length !== b.length || length < plan.reach) return plan;
  let first = 0;
  let last = length - 1;
  while (a[first] === b[first]) first++;
  while (a[last] === b[last]) last--;
  // Where hashing again is costly, also take the next digits of what may be a counter.
  const digits = size < SMALL_TABLE ? [] : [first - 1, first - 2].filter((at) => at >= 0);
  const added = [first, last, ...digits].map((at) => (2 * at < length ? at : at - length));
  const positions = [...new Set([...plan.positions, ...added])];
  // The strings clash though they differ at a known position, so more positions would not help.
  if (positions.length === plan.positions.length) return WHOLE_STRINGS;
  // A position costs about twice as much as a unit read in order.
  const reach = Math.max(
    plan.reach,
    2 * positions.length - 4,
    ...added.map((at) => (at < 0 ? -at : at + 1)),
  );
  return positions.length > MAX_POSITIONS ? WHOLE_STRINGS : { positions, reach };
}
