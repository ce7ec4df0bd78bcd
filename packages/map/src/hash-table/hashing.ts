// How a table hashes flat keys: each part gives one or two words, and the words are mixed in pairs.
import { avalanche, hashIdentity, hashText, MIX_A, randomSeed } from '@tuplekey/hash/internal';
import type { Parts } from '../keys/layout';
import type { Plan } from './learned';

/** Hashes keep 30 bits, so that every engine stores them as small integers. */
const HASH_MASK = 0x3fffffff;
/** A plain loop is fastest on strings up to this long. On longer ones, keys could be built to collide. */
const MAX_PLAIN_LENGTH = 8;

function oddMultiplier(salt: number): number {
  return avalanche(randomSeed() + salt) | 1;
}

// Random, so that nobody can choose keys that collide.
const A = /* @__PURE__ */ oddMultiplier(1);
const A_TOP = /* @__PURE__ */ oddMultiplier(2);
const B = /* @__PURE__ */ oddMultiplier(3);
const B_TOP = /* @__PURE__ */ oddMultiplier(4);

/**
 * Adds two words to a running hash. A product never carries bits downwards, so each top half gets a
 * multiplier of its own. Without it, keys that differ only in their top bits would share few hashes.
 */
export const mix = (hash: number, a: number, b: number): number =>
  (Math.imul(hash ^ a, A) +
    Math.imul(b, B) +
    Math.imul(a >> 16, A_TOP) +
    Math.imul(b >> 16, B_TOP)) |
  0;

/** Spreads a running hash into its low bits, which choose the slot. */
export const finish = (hash: number): number => {
  hash = Math.imul(hash ^ (hash >>> 16), MIX_A);
  return (hash ^ (hash >>> 15)) & HASH_MASK;
};

/** The word of a string. */
export const textWord = (text: string, { reach, positions }: Plan): number => {
  const { length } = text;
  let hash = Math.imul(~length, B);
  if (length >= reach) {
    for (let i = 0; i < positions.length; i++) {
      const at = positions[i];
      hash = Math.imul(hash ^ text.charCodeAt(at + (length & (at >> 31))), A);
    }
  } else if (length > MAX_PLAIN_LENGTH) {
    return hashText(text, hash);
  } else {
    for (let i = 0; i < length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), A);
  }
  return hash;
};

/** The word of any other primitive. It is secret unless the part is an integer. */
export const otherWord = (part: unknown): number => {
  if (typeof part === 'number' && (part | 0) === part) return part | 0;
  return part === null ? A : part === true ? B : part === false ? A_TOP : hashIdentity(part, B_TOP);
};

/** The hash of the `count` words from `at` on. */
export function hashWords(
  hash: number,
  words: ArrayLike<number>,
  at: number,
  count: number,
): number {
  for (; count > 0; count -= 2, at += 2) hash = mix(hash, words[at], count > 1 ? words[at + 1] : 0);
  return finish(hash);
}

/** The hash of the flat key whose parts start at `cells[at]`. */
export function hashParts(hash: number, cells: Parts, at: number, plans: readonly Plan[]): number {
  let first = 0;
  for (let i = 0; i < plans.length; i++) {
    const part = cells[at + i];
    const word = typeof part === 'string' ? textWord(part, plans[i]) : otherWord(part);
    if (i & 1) hash = mix(hash, first, word);
    else first = word;
  }
  return finish(plans.length & 1 ? mix(hash, first, 0) : hash);
}
