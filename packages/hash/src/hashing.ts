import { show } from './show';

const FNV_OFFSET = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;
const GOLDEN_RATIO = 0x9e3779b1 | 0;

const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** A bijection on 32 bits in which every input bit reaches every output bit. */
export function avalanche(hash: number): number {
  hash = Math.imul(hash ^ (hash >>> 16), 0x21f0aaad);
  hash = Math.imul(hash ^ (hash >>> 15), 0x735a2d97);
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

/** The FNV-1a state before the first unit. */
export function fnvStart(seed: number, length: number): number {
  return Math.imul(seed ^ FNV_OFFSET, GOLDEN_RATIO) ^ length;
}

/**
 * One FNV-1a step, then a fold of the high bits into the low ones. In plain FNV the low bits never
 * depend on the high ones, so strings that collide under one seed collide under many.
 */
export function fnvStep(hash: number, unit: number): number {
  hash = Math.imul(hash ^ unit, FNV_PRIME);
  return hash ^ (hash >>> 15);
}

/** Hashes a string's code units. Hash values differ between releases: never store them. */
export function hashString(value: string, seed: number): number {
  if (typeof value !== 'string') throw wrongType('hashString takes a string', value);
  const length = value.length;
  let hash = fnvStart(seed, length);
  for (let i = 0; i < length; i++) hash = fnvStep(hash, value.charCodeAt(i));
  return hash;
}

/** Hashes the content of a byte array. */
export function hashBytes(value: Uint8Array, seed: number): number {
  if (value?.BYTES_PER_ELEMENT !== 1) throw wrongType('hashBytes takes a Uint8Array', value);
  const length = value.length;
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

/** A seed that fits the engine's small integers. */
export function randomSeed(): number {
  return (Math.random() * 2 ** 30) | 0;
}

/** What a comparer's `hash` gave, as 32 well-spread bits. */
export function remix(hash: unknown, seed: number): number {
  if (typeof hash === 'number') return hashNumber(hash, seed);
  throw new TypeError(`A hash or hashCode method must return a number, got ${typeof hash}.`);
}
