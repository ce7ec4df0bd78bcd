/*
 * The hash of a written key: seeded FNV-1a over its words.
 *
 * The low and the high halves of the words go through an FNV-1a state each, and the 31-multiplier
 * joins the two. Whole words would not do: with a fixed multiplier, a change to the top bit of two
 * neighbouring words cancels out under every seed.
 *
 * Each ref takes part through one word, its digest. The low two bits of a digest give its kind.
 */
import { FNV_FOLD, FNV_PRIME, fnvStep, hashText, MIX_A } from './hashing';

/** The refs need no comparison: the digest holds a whole short string, or stands for a spelling. */
export const NO_COMPARISON = 0;
/** The digest is a hash of a string, and changes when the table learns other positions. */
export const HASHED_TEXT = 1;
/** The digest is the hash that a comparer gave. */
export const HASHED_BY_COMPARER = 2;
export const DIGEST_KIND = 3;

/** The digest of every spelling. A short string's is never 0. */
export const UNCOMPARED_DIGEST = 0;

/** How the strings at one place in a key are hashed. */
export interface TextPlan {
  /** Indexes into a string. A negative one counts from the end. */
  readonly positions: readonly number[];
  /** Strings of this length or more have every position. Shorter ones are hashed whole. */
  readonly reach: number;
}

/** A table has this many plans. Ref number `i` of a key uses the plan `i % PLAN_COUNT`. */
export const PLAN_COUNT = 8;

/** Four ASCII units of seven bits fit in a digest, beside a bit that marks the length. */
export const MAX_SHORT_TEXT = 4;

/** A call through a constant takes less bytecode, and V8 inlines by the size of bytecode. */
const imul = /* @__PURE__ */ (() => Math.imul)();

/** Hashes keep 30 bits, so that every engine stores them as small integers. */
const HASH_MASK = 0x3fffffff;

/** Joins the two states, and spreads them into the low bits, which choose the slot. */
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

/** `hashWords` of two words. The steps are spelled out, which keeps the code small enough to inline. */
export const hashPair = (a: number, b: number, seed: number): number => {
  let low = imul(seed ^ (a & 0xffff), FNV_PRIME);
  let high = imul(~seed ^ (a >>> 16), FNV_PRIME);
  low = imul(low ^ (low >>> FNV_FOLD) ^ (b & 0xffff), FNV_PRIME);
  high = imul(high ^ (high >>> FNV_FOLD) ^ (b >>> 16), FNV_PRIME);
  return finishHash(low ^ (low >>> FNV_FOLD), high ^ (high >>> FNV_FOLD));
};

/**
 * `hashWords` as statements that set `hash` from `seed` and the expressions in `words`. The steps are
 * spelled out, because V8 inlines only so many calls into one function.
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

/** It keeps 28 bits of the hash, and so stays a small integer. */
export const digestOfHash = (hash: number): number => ((hash << 4) >>> 2) | HASHED_BY_COMPARER;

/** The digest of a string, which reads only the positions in `plan` if the string has them all. */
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
  // Plain FNV-1a is enough here, since a table whose strings clash goes on to hash them whole.
  const { positions } = plan;
  let hash = imul(seed ^ length, FNV_PRIME);
  for (let i = 0; i < positions.length; i++) {
    const at = positions[i];
    hash = imul(hash ^ text.charCodeAt(at + (length & (at >> 31))), FNV_PRIME);
  }
  return (hash << 2) | HASHED_TEXT;
};
