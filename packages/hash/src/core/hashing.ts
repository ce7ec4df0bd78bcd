import { show } from './show';

const FNV_OFFSET = 0x811c9dc5 | 0;
export const FNV_PRIME = 0x01000193;
export const FNV_FOLD = 15;
const GOLDEN_RATIO = 0x9e3779b1 | 0;
export const MIX_A = 0x21f0aaad;
const MIX_B = 0x735a2d97;

const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** A bijection on 32 bits in which every input bit reaches every output bit. */
export function avalanche(hash: number): number {
  hash = Math.imul(hash ^ (hash >>> 16), MIX_A);
  hash = Math.imul(hash ^ (hash >>> 15), MIX_B);
  return hash ^ (hash >>> 15);
}

/**
 * The seed for one type of value. Seeds that differ in a few bits would not do: `true` would meet
 * some small integer under most seeds, and arrays of the two would collide by the thousand.
 */
export function salted(seed: number, salt: number): number {
  return avalanche(Math.imul(seed, GOLDEN_RATIO) + salt);
}

/** Unchecked, a value of another type would hash to a constant, and slow a map without a word. */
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

/** Lowers up to four ASCII bytes at once: only 'A' to 'Z' reach 0x80 in just one of the two sums. */
export function lowerAscii(bytes: number): number {
  return bytes | ((((bytes + 0x3f3f3f3f) ^ (bytes + 0x25252525)) & 0x80808080) >>> 2);
}

/** `hashString` for what is known to be a string. Two Latin-1 units share a step. */
export function hashText(text: string, seed: number): number {
  const { length } = text;
  let hash = fnvStart(seed, length);
  let i = 1;
  for (; i < length; i += 2) {
    const first = text.charCodeAt(i - 1);
    const second = text.charCodeAt(i);
    hash = fnvStep(hash, first ^ (second << 8));
    // Wider units overlap above. The top bit tells this extra step from every other.
    if ((first | second) > 0xff) hash = fnvStep(hash, second | 0x1000000);
  }
  return i === length ? fnvStep(hash, text.charCodeAt(i - 1)) : hash;
}

/** `hashText(foldCase(text), seed)`, which ASCII reaches without the call. */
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

/** Hashes a string's code units. Hash values differ between releases: never store them. */
export function hashString(value: string, seed: number): number {
  if (typeof value !== 'string') throw wrongType('hashString takes a string', value);
  return hashText(value, seed);
}

/** Hashes the content of a byte array. */
export function hashBytes(value: Uint8Array, seed: number): number {
  if (value?.BYTES_PER_ELEMENT !== 1) throw wrongType('hashBytes takes a Uint8Array', value);
  const { length } = value;
  let hash = fnvStart(seed, length);
  for (let i = 0; i < length; i++) hash = fnvStep(hash, value[i]);
  return hash;
}

/** Hashes every bit of a number. `0` and `-0` hash alike, and so does every `NaN`. */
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
 * Adds the hash of one more part to a running hash. Order matters. Start from the seed:
 * `combine(combine(seed, hashString(a, seed)), hashNumber(b, seed))`.
 */
export function combine(hash: number, part: number): number {
  // The part is spread first, or (x, y) would meet (x + 1, y - 31). The avalanche between parts is
  // not linear, or Thue-Morse sequences would collide under every seed.
  const spread = Math.imul(toInt(part), GOLDEN_RATIO);
  return avalanche(Math.imul(toInt(hash), 31) + (spread ^ (spread >>> 16)));
}

/** Any number as 32 bits, so that a plug-in's fractions and timestamps keep their variety. */
function toInt(hash: number): number {
  return (hash | 0) === hash ? hash : hashFloat(hash, 0);
}

/** Hashes a bigint, in time that follows its length. */
export function hashBigInt(value: bigint, seed: number): number {
  const near = Number(value);
  const own = salted(seed, 14);
  return Number.isSafeInteger(near) ? hashNumber(near, own) : hashString(value.toString(16), own);
}

// Drawn once, at load: Next.js refuses to prerender a page that calls Math.random() as it renders.
const seeds = /* @__PURE__ */ (() =>
  Int32Array.of(Math.random() * 2 ** 32, Math.random() * 2 ** 32))();

/** A new seed that fits the engine's small integers. It comes from a secret counter and a secret mask. */
export function nextSeed(): number {
  return avalanche(avalanche(++seeds[0]) ^ seeds[1]) >>> 2;
}

/** What a comparer's `hash` gave, as 32 well-spread bits. */
export function remix(hash: unknown, seed: number): number {
  if (typeof hash === 'number') return hashNumber(hash, seed);
  throw new TypeError(`A hash or hashCode method must return a number, got ${typeof hash}.`);
}
