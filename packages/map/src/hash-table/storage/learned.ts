/*
 * Chooses which characters of long strings a table hashes. Hashing costs about a nanosecond per
 * UTF-16 code unit, so a table hashes only a string's length and a few positions at which its keys
 * differ. The idea is the entropy-learned hashing of Hentschel, Sirin and Idreos.
 *
 * Here the positions come from collisions. A table starts with none. When keys collide too often,
 * it adds positions at which two colliding strings differ, and rehashes its rows:
 *
 *   /users/1041/posts      these differ first at index 7 and last at index 10,
 *   /users/2048/posts      so the positions 7 and -7 (from the end) are added
 *
 * The number of positions and the total rehashing are both limited. Past either limit, whole
 * strings are hashed. Positions affect only speed: strings with equal digests are still compared.
 */
import { PLAN_COUNT, type TextPlan } from '@tuplekey/hash/internal';

/** An item per ref of a key: the string if its digest depends on a plan, else undefined. */
type Texts = readonly (string | undefined)[];

/** What a table has learned. It is immutable, so clones share it. */
export interface Learned {
  readonly plans: readonly TextPlan[];
  /** How many rows have been rehashed so far. */
  readonly rehashedRows: number;
}

/**
 * Strings of up to four code units are hashed whole, which is as fast as using positions. Longer
 * ones are at first hashed by their length alone.
 */
const FIRST_PLAN: TextPlan = { positions: [], reach: 5 };
/** Hashes every string whole, because no string is long enough for the positions to apply. */
export const WHOLE_STRINGS: TextPlan = { positions: [], reach: 2 ** 30 - 1 };
/**
 * A plan that needs more positions is replaced by WHOLE_STRINGS, since it would save little time.
 */
const MAX_POSITIONS = 32;
/** Once this many keys share a hash the table always learns, which keeps the worst probe short. */
const MAX_SHARING = 4;
/**
 * From this size, rehashing costs enough to be worth avoiding by adding positions speculatively.
 */
const SMALL_TABLE = 512;
/** The tolerated collision rate rises with the table's size, and reaches 1 in 16 at this size. */
const LARGE_TABLE = 16_384;
/**
 * The rehashing budget is this many rows plus two per entry, which keeps inserts amortized O(1).
 */
const FREE_REHASHES = 2048;

/** Up to this size a table never learns: comparing a string with all the others is cheaper. */
const TINY_TABLE = 9;

export const NOTHING_LEARNED: Learned = {
  plans: /* @__PURE__ */ Array.from({ length: PLAN_COUNT }, () => FIRST_PLAN),
  rehashedRows: 0,
};

/**
 * Whether to accept a collision and not learn from it. A small table learns almost at once, while
 * rehashing is cheap. A large one accepts one collision per 16 keys, unless many share one hash.
 *
 * @param collisions How many there have been since the table last learned.
 * @param sharing How many keys share the hash of the latest collision.
 */
export function isTolerable(collisions: number, sharing: number, size: number): boolean {
  if (size <= TINY_TABLE) return true;
  return sharing < MAX_SHARING && collisions <= 1 + (size / 16) * Math.min(size / LARGE_TABLE, 1);
}

/**
 * Returns `known`, extended to distinguish the colliding keys `a` and `b`. Returns undefined if the
 * collision is not caused by unread positions.
 */
export function learn(known: Learned, a: Texts, b: Texts, size: number): Learned | undefined {
  const plans = [...known.plans];
  a.forEach((text, i) => {
    const at = i % plans.length;
    plans[at] = withDifferences(plans[at], text, b[i], size);
  });
  if (plans.every((plan, i) => plan === known.plans[i])) return undefined;
  if (known.rehashedRows > FREE_REHASHES + 2 * size) plans.fill(WHOLE_STRINGS);
  return { plans, rehashedRows: known.rehashedRows + size };
}

/**
 * Adds the first and last positions at which two strings differ, each counted from the nearer end.
 */
function withDifferences(plan: TextPlan, a: unknown, b: unknown, size: number): TextPlan {
  if (typeof a !== 'string' || typeof b !== 'string' || a === b) return plan;
  const { length } = a;
  if (length !== b.length || length < plan.reach) return plan;
  let first = 0;
  let last = length - 1;
  while (a[first] === b[first]) first++;
  while (a[last] === b[last]) last--;
  // The difference may be in a counter, whose two higher digits will vary soon.
  const digits = size < SMALL_TABLE ? [] : [first - 1, first - 2].filter((at) => at >= 0);
  const added = [first, last, ...digits].map((at) => (2 * at < length ? at : at - length));
  const positions = [...new Set([...plan.positions, ...added])];
  // The strings collide although they differ at positions that are hashed, so more would not help.
  if (positions.length === plan.positions.length) return WHOLE_STRINGS;
  // Use the positions only for strings that contain them all, and that would cost more to hash
  // whole. Reading a position costs about twice as much as reading the next code unit.
  const reach = Math.max(
    plan.reach,
    2 * positions.length - 4,
    ...added.map((at) => (at < 0 ? -at : at + 1)),
  );
  return positions.length > MAX_POSITIONS ? WHOLE_STRINGS : { positions, reach };
}
