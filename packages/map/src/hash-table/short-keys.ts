/*
 * Most keys are short: one to three parts, each a number or a string that its comparer treats as
 * `Map` does. A table hashes those itself, and they travel as `a, b, c`, with 0 past the last part.
 *
 * Reading a string costs about a nanosecond a unit, so one of id length is at first hashed by its
 * two ends alone. That makes look-ups by UUID up to twice as fast. A table whose keys the ends do
 * not tell apart soon notices, and hashes whole strings from then on.
 */
import { hashNumber } from '@tuplekey/hash';
import { fnvStep, hashText, MIX_A } from '@tuplekey/hash/internal';
import { HASH_MASK, type Layout } from '../keys/layout';

const HEAD = 4;
const TAIL = 8;
/** Below this, the ends are nearly all of a string. */
const MIN_SAMPLED = 17;
/** Above this, keys that defeat sampling would be more than twice as slow as others. */
const MAX_SAMPLED = 64;

export function isShort(layout: Layout, a: unknown, b: unknown, c: unknown): boolean {
  const { numberMask: numbers, stringMask: strings, width } = layout;
  const first = typeof a === 'string' ? strings : typeof a === 'number' ? numbers : 0;
  const second = typeof b === 'string' ? strings : typeof b === 'number' ? numbers : 0;
  const third = typeof c === 'string' ? strings : typeof c === 'number' ? numbers : 0;
  return ((first & 1) | (second & 2) | (third & 4)) === (1 << width) - 1;
}

function hashEnds(text: string, hash: number): number {
  const { length } = text;
  hash = fnvStep(hash, length);
  for (let i = 0; i < length; i += i === HEAD - 2 ? length - TAIL - i : 2) {
    hash = fnvStep(hash, text.charCodeAt(i) ^ (text.charCodeAt(i + 1) << 8));
  }
  return hash;
}

export function hashShort(
  width: number,
  a: unknown,
  b: unknown,
  c: unknown,
  seed: number,
  samples: boolean,
): number {
  let hash = seed;
  // A loop, so that the engine inlines one copy of each hash function.
  for (let i = 0; i < width; i++) {
    const part = i === 0 ? a : i === 1 ? b : c;
    if (typeof part !== 'string') hash = hashNumber(part as number, hash);
    else if (samples && part.length >= MIN_SAMPLED && part.length <= MAX_SAMPLED) {
      hash = hashEnds(part, hash);
    } else hash = hashText(part, hash);
  }
  hash = Math.imul(hash, MIX_A);
  return (hash ^ (hash >>> 15)) & HASH_MASK;
}
