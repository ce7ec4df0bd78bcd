import { avalanche, MIX_A, randomSeed } from '@tuplekey/hash/internal';
import { HASH_MASK } from '../indexed-rows';

function oddMultiplier(salt: number): number {
  return avalanche(randomSeed() + salt) | 1;
}

// Random, so that nobody can choose keys that collide.
export const LOW = /* @__PURE__ */ oddMultiplier(1);
export const HIGH = /* @__PURE__ */ oddMultiplier(2);

/**
 * Adds 32 bits to a running hash. A product never carries bits downwards, so the top half gets a
 * multiplier of its own: without it, keys that differ only in their top bits would share few hashes.
 */
export function mixInt(hash: number, bits: number): number {
  return (Math.imul(hash ^ bits, LOW) + Math.imul(bits >> 16, HIGH)) | 0;
}

/** Spreads a running hash into its low bits, which choose the slot. */
export function finish(hash: number): number {
  hash = Math.imul(hash ^ (hash >>> 16), MIX_A);
  return (hash ^ (hash >>> 15)) & HASH_MASK;
}
