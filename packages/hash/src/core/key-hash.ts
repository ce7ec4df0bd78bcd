/*
 * The hash of a written key (see written-key.ts): seeded FNV-1a over its words.
 *
 * The low and the high 16 bits of each word go into two separate FNV-1a states, which are joined at
 * the end as `31 * low + high`. A single state over whole words would be weak: with a fixed
 * multiplier, flipping the top bit of two adjacent words cancels out under every seed.
 *
 * Each ref contributes one word, called its digest. The low two bits of a digest are its kind.
 */
import { FNV_FOLD, FNV_PRIME, fnvStep, hashText, MIX_A } from './hashing';

/**
 * Digest kind: if the digests match, the refs need not be compared. Either the digest contains a
 * whole short string, or the ref is an uncompared one.
 */
export const NO_COMPARISON = 0;
/** Digest kind: a hash of a string. It changes when the `TextPlan` changes. */
export const HASHED_TEXT = 1;
/** Digest kind: a hash that agrees with the ref's `RefComparer`. */
const HASHED_BY_COMPARER = 2;
/** Digest kind: a hash of the field names in a `Shape`. */
export const HASHED_SHAPE = 3;
/** The mask that extracts a digest's kind. */
export const DIGEST_KIND = 3;

/** The digest of every uncompared ref. The digest of a short string is never 0. */
export const UNCOMPARED_DIGEST = 0;

/**
 * Which code units of a string are hashed. Hashing only the few positions at which a set of keys
 * differ is faster than hashing whole strings.
 */
export interface TextPlan {
  /** Indexes into a string. A negative one counts from the end. */
  readonly positions: readonly number[];
  /** The length at which a string has all the `positions`. Shorter strings are hashed whole. */
  readonly reach: number;
}

/** The length of a list of plans. Ref number `i` of a key uses the plan `i % PLAN_COUNT`. */
export const PLAN_COUNT = 8;

/** A digest has room for four 7-bit ASCII characters and a leading 1 that marks the length. */
const MAX_SHORT_TEXT = 4;

/** Calling a constant takes less bytecode than `Math.imul`, and V8 inlines by bytecode size. */
const imul = /* @__PURE__ */ (() => Math.imul)();

/** Hashes keep 30 bits, so that every engine stores them as small integers. */
const HASH_MASK = 0x3fffffff;

/** Joins the two states and mixes them into the low bits, which select the slot. */
const finishHash = (low: number, high: number): number => {
  let hash = (imul(low, 31) + high) | 0;
  hash = imul(hash ^ (hash >>> 16), MIX_A);
  return (hash ^ (hash >>> 15)) & HASH_MASK;
};

/** The hash of the words from `start` up to `end`. */
export const hashWords = (words: Int32Array, start: number, end: number, seed: number): number => {
  let low = seed;
  let high = ~seed;
  for (let i = start; i < end; i++) {
    const word = words[i];
    low = fnvStep(low, word & 0xffff);
    high = fnvStep(high, word >>> 16);
  }
  return finishHash(low, high);
};

/**
 * `hashWords` for two words. It is unrolled, which keeps it small enough for V8 to inline.
 * key-hash.test.ts holds this and `hashSource` to the results of `hashWords`.
 */
export const hashPair = (a: number, b: number, seed: number): number => {
  let low = imul(seed ^ (a & 0xffff), FNV_PRIME);
  let high = imul(~seed ^ (a >>> 16), FNV_PRIME);
  low = imul(low ^ (low >>> FNV_FOLD) ^ (b & 0xffff), FNV_PRIME);
  high = imul(high ^ (high >>> FNV_FOLD) ^ (b >>> 16), FNV_PRIME);
  return finishHash(low ^ (low >>> FNV_FOLD), high ^ (high >>> FNV_FOLD));
};

/**
 * Generates `hashWords` as statements that set `hash` from `seed` and the expressions in `words`.
 * The steps are written inline, because V8 limits how many calls it inlines into one function.
 */
export function hashSource(words: readonly string[], use: (value: unknown) => string): string {
  const step = (state: string, bits: string): string =>
    `${state} = ${use(imul)}(${state} ^ ${bits}, ${FNV_PRIME}); ${state} ^= ${state} >>> ${FNV_FOLD};`;
  const steps = words.map(
    (word) => step('low', `${word} & 0xffff`) + step('high', `${word} >>> 16`),
  );
  return `let low = seed, high = ~seed;
    ${steps.join('\n')}
    const hash = ${use(finishHash)}(low, high);`;
}

/** The digest of a ref that has a comparer. It keeps 28 bits of `hash`, to stay a small integer. */
export const digestOfHash = (hash: number): number => ((hash << 4) >>> 2) | HASHED_BY_COMPARER;

/**
 * The digest of a string. A short ASCII string is packed into the digest itself. A string that has
 * all the positions in `plan` is hashed at only those. Any other string is hashed whole.
 */
export const textDigest = (text: string, plan: TextPlan, seed: number): number => {
  const { length } = text;
  if (length <= MAX_SHORT_TEXT) {
    let packed = 1;
    let seen = 0;
    for (let i = 0; i < length; i++) {
      const unit = text.charCodeAt(i);
      seen |= unit;
      packed = (packed << 7) | unit;
    }
    if (seen < 0x80) return (packed << 2) | NO_COMPARISON;
  }
  if (length < plan.reach) return (hashText(text, seed) << 2) | HASHED_TEXT;
  // Plain FNV-1a is enough here: if strings keep colliding, the caller switches to a plan that
  // hashes them whole.
  const { positions } = plan;
  let hash = imul(seed ^ length, FNV_PRIME);
  for (let i = 0; i < positions.length; i++) {
    const at = positions[i];
    hash = imul(hash ^ text.charCodeAt(at + (length & (at >> 31))), FNV_PRIME);
  }
  return (hash << 2) | HASHED_TEXT;
};
