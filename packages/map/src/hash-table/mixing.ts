import { avalanche, MIX_A, randomSeed } from '@tuplekey/hash/internal';

/** Hashes keep 30 bits, so that every engine stores them as small integers. */
export const HASH_MASK = 0x3fffffff;

function oddMultiplier(salt: number): number {
  return avalanche(randomSeed() + salt) | 1;
}

// Random, so that nobody can choose keys that collide.
export const MULTIPLIER = /* @__PURE__ */ oddMultiplier(1);
const A_TOP = /* @__PURE__ */ oddMultiplier(2);
const B = /* @__PURE__ */ oddMultiplier(3);
const B_TOP = /* @__PURE__ */ oddMultiplier(4);

/**
 * Adds two words to a running hash. A product never carries bits downwards, so each top half gets a
 * multiplier of its own. Without it, keys that differ only in their top bits would share few hashes.
 */
export const mix = (hash: number, a: number, b: number): number => {
  const whole = Math.imul(hash ^ a, MULTIPLIER) + Math.imul(b, B);
  return (whole + Math.imul(a >> 16, A_TOP) + Math.imul(b >> 16, B_TOP)) | 0;
};

/** Spreads a running hash into its low bits, which choose the slot. */
export const finish = (hash: number): number => {
  hash = Math.imul(hash ^ (hash >>> 16), MIX_A);
  return (hash ^ (hash >>> 15)) & HASH_MASK;
};

/** The hash of the `count` words from `at` on. The kernels unroll the same steps. */
export function hashWords(hash: number, words: Int32Array, at: number, count: number): number {
  for (; count > 0; count -= 2, at += 2) hash = mix(hash, words[at], count > 1 ? words[at + 1] : 0);
  return finish(hash);
}
