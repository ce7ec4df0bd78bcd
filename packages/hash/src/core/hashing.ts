import { show } from './show';

const FNV_OFFSET = 0x811c9dc5 | 0;
export const FNV_PRIME = 0x01000193;
export const FNV_FOLD = 15;
const GOLDEN_RATIO = 0x9e3779b1 | 0;
export const MIX_A = 0x21f0aaad;
const MIX_B = 0x735a2d97;

const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** A bijection on 32 bits in which every input bit affects every output bit. */
function avalanche(hash: number): number {
  hash = Math.imul(hash ^ (hash >>> 16), MIX_A);
  hash = Math.imul(hash ^ (hash >>> 15), MIX_B);
  return hash ^ (hash >>> 15);
}

/**
 * Derives a separate seed for one type of value. The result is fully mixed: with seeds that
 * differed in only a few bits, `true` would collide with some small integer under most seeds, and
 * so would thousands of arrays made of those two values.
 */
export function salted(seed: number, salt: number): number {
  return avalanche(Math.imul(seed, GOLDEN_RATIO) + salt);
}

/** Without a type check, a wrong value would hash to a constant and silently slow a map down. */
function wrongType(expected: string, value: unknown): TypeError {
  return new TypeError(`${expected}, got ${show(value)}. structural.hash takes any value.`);
}

/** The FNV-1a state before the first step. */
function fnvStart(seed: number, length: number): number {
  return Math.imul(seed + length, GOLDEN_RATIO) ^ FNV_OFFSET;
}

/**
 * One FNV-1a step, then a fold of the high bits into the low ones. In plain FNV the low bits never
 * depend on the high ones, so strings that collide under one seed collide under many.
 */
export const fnvStep = (hash: number, bits: number): number => {
  hash = Math.imul(hash ^ bits, FNV_PRIME);
  return hash ^ (hash >>> FNV_FOLD);
};

/**
 * Converts up to four packed ASCII bytes to lower case at once. Only for 'A' to 'Z' does bit 0x80
 * differ between the two sums, and shifting that bit right by two yields the lower-case bit.
 */
export function lowerAscii(bytes: number): number {
  return bytes | ((((bytes + 0x3f3f3f3f) ^ (bytes + 0x25252525)) & 0x80808080) >>> 2);
}

/** `hashString` without the type check. One FNV step takes two Latin-1 code units. */
export function hashText(text: string, seed: number): number {
  const { length } = text;
  let hash = fnvStart(seed, length);
  let i = 1;
  for (; i < length; i += 2) {
    const first = text.charCodeAt(i - 1);
    const second = text.charCodeAt(i);
    hash = fnvStep(hash, first ^ (second << 8));
    // Code units above 0xff overlap in the step above, so they need a second step. Bit 24
    // distinguishes that step from an ordinary one.
    if ((first | second) > 0xff) hash = fnvStep(hash, second | 0x1000000);
  }
  return i === length ? fnvStep(hash, text.charCodeAt(i - 1)) : hash;
}

/** Returns `hashText(foldCase(text), seed)`, without calling `foldCase` if the text is ASCII. */
export function hashFolded(text: string, seed: number, foldCase: (text: string) => string): number {
  const { length } = text;
  let hash = fnvStart(seed, length);
  let seen = 0;
  for (let i = 0; i < length; i += 2) {
    const first = text.charCodeAt(i);
    const second = i + 1 < length ? text.charCodeAt(i + 1) : 0;
    seen |= first | second;
    hash = fnvStep(hash, lowerAscii(first ^ (second << 8)));
  }
  return seen < 0x80 ? hash : hashText(foldCase(text), seed);
}

/**
 * Hashes the UTF-16 code units of a string to a 32-bit integer, for use in a plug-in's `hash`
 * method. Takes linear time. Hash values differ between releases, so never store them.
 */
export function hashString(value: string, seed: number): number {
  if (typeof value !== 'string') throw wrongType('hashString takes a string', value);
  return hashText(value, seed);
}

/**
 * Hashes the bytes of a `Uint8Array` or `Buffer` to a 32-bit integer, for use in a plug-in's `hash`
 * method. Takes linear time. Hash values differ between releases, so never store them.
 */
export function hashBytes(value: Uint8Array, seed: number): number {
  if (value?.BYTES_PER_ELEMENT !== 1) throw wrongType('hashBytes takes a Uint8Array', value);
  const { length } = value;
  let hash = fnvStart(seed, length);
  for (let i = 0; i < length; i++) hash = fnvStep(hash, value[i]);
  return hash;
}

/**
 * Hashes a number, including its fraction, to a 32-bit integer, for use in a plug-in's `hash`
 * method. `0` and `-0` have the same hash, and so do all `NaN`s. Hash values differ between
 * releases, so never store them.
 */
export function hashNumber(value: number, seed: number): number {
  return (value | 0) === value ? avalanche(value ^ seed) : hashFloat(value, seed);
}

function hashFloat(value: number, seed: number): number {
  if (typeof value !== 'number') throw wrongType('hashNumber and combine take numbers', value);
  if (value !== value) return salted(seed, 13);
  float.setFloat64(0, value);
  return avalanche(avalanche(float.getInt32(0) ^ ~seed) ^ float.getInt32(4));
}

/**
 * Adds the hash of one more part to a running hash, and returns the new running hash. The order of
 * the parts affects the result. Use the seed as the first running hash.
 *
 * @example
 * ```ts
 * const hash = (user: { name: string; age: number }, seed: number) =>
 *   combine(combine(seed, hashString(user.name, seed)), hashNumber(user.age, seed));
 * ```
 */
export function combine(hash: number, part: number): number {
  // The part is mixed first, or (x, y) would collide with (x + 1, y - 31). The step between parts
  // must be non-linear, or Thue-Morse sequences would collide under every seed.
  const spread = Math.imul(toInt(part), GOLDEN_RATIO);
  return avalanche(Math.imul(toInt(hash), 31) + (spread ^ (spread >>> 16)));
}

/** Reduces any number to 32 bits. `| 0` would discard fractions and the high bits of timestamps. */
function toInt(hash: number): number {
  return (hash | 0) === hash ? hash : hashFloat(hash, 0);
}

/** Hashes a bigint, in time proportional to its length. */
export function hashBigInt(value: bigint, seed: number): number {
  const near = Number(value);
  const own = salted(seed, 14);
  return Number.isSafeInteger(near) ? hashNumber(near, own) : hashString(value.toString(16), own);
}

// A random counter and a random mask. They are generated when the module loads, because Next.js
// refuses to prerender a page that calls Math.random() while rendering.
const seeds = /* @__PURE__ */ (() =>
  Int32Array.of(Math.random() * 2 ** 32, Math.random() * 2 ** 32))();

/** Returns a new unpredictable seed. It has 30 bits, so engines store it as a small integer. */
export function nextSeed(): number {
  return avalanche(avalanche(++seeds[0]) ^ seeds[1]) >>> 2;
}

/** Checks the result of a user's `hash` or `hashCode` method, and mixes it into 32 bits. */
export function remix(hash: unknown, seed: number): number {
  if (typeof hash === 'number') return hashNumber(hash, seed);
  throw new TypeError(`A hash or hashCode method must return a number, got ${typeof hash}.`);
}
