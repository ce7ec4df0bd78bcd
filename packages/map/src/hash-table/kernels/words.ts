// The kernels of a table whose keys are all numbers. They lie in `words`, behind the slots.
import type { Parts } from '../../keys/layout';
import { MAX_FLAT_PARTS } from '../../keys/primitives';
import { DEAD_WORD, EMPTY } from '../indexed-rows';
import type { KeyedRows } from '../keyed-rows';
import { FIND, HASH, type Kernel, MISSING, OBTAIN, STALE, UNDECIDED } from './kernel';
import { finish, mix } from '../mixing';

/** Takes a number apart into two words, and puts it together again. */
const FLOAT = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/**
 * Only the kernels here may call this. Once the engine has seen a fraction at the `|`, it converts
 * every part to a float and back, and so `isInteger` keeps fractions from getting there.
 */
const isInt = (part: unknown): part is number =>
  Number.isInteger(part) && ((part as number) | 0) === part;

/** Words cannot keep the sign of a zero, which is part of a key's spelling. */
function isMinusZero(part: unknown): boolean {
  return Object.is(part, -0);
}

/** For keys of 32-bit integers, one word a part. */
export const INTEGERS: Kernel = function (p0, p1, p2, p3, p4, p5) {
  const intent = this.takeIntent();
  const { words, mask, rowWords: width } = this;
  if (width < 2) p1 = 0;
  if (intent === STALE || !isInt(p0) || !isInt(p1)) return UNDECIDED;
  const a = p0 | 0;
  const b = p1 | 0;
  let c = 0;
  let d = 0;
  let e = 0;
  let f = 0;
  let hash = mix(this.seed, a, b);
  if (width > 2) {
    if (width < 4) p3 = 0;
    if (!isInt(p2) || !isInt(p3)) return UNDECIDED;
    hash = mix(hash, (c = p2 | 0), (d = p3 | 0));
    if (width > 4) {
      if (width < 6) p5 = 0;
      if (!isInt(p4) || !isInt(p5)) return UNDECIDED;
      hash = mix(hash, (e = p4 | 0), (f = p5 | 0));
    }
  }
  hash = finish(hash);
  if (intent === HASH) return hash;

  // Every probe ends, because the index always has an empty slot.
  let i = hash & mask;
  for (let slot; (slot = words[i]) !== EMPTY; i = (i + 1) & mask) {
    if (((slot ^ hash) & ~mask) !== 0) continue;
    const row = (slot & mask) - 1;
    const at = mask + 1 + row * width;
    if (words[at] !== a || (width > 1 && words[at + 1] !== b)) continue;
    if ((width > 2 && words[at + 2] !== c) || (width > 3 && words[at + 3] !== d)) continue;
    if ((width < 5 || words[at + 4] === e) && (width < 6 || words[at + 5] === f)) return row;
  }
  if (intent === FIND) return MISSING;

  if (this.room === 0 || a === DEAD_WORD || Object.is(p0, -0) || Object.is(p1, -0))
    return UNDECIDED;
  const at = mask + 1 + this.end * width;
  words[at] = a;
  if (width > 1) words[at + 1] = b;
  if (width > 2) {
    if (Object.is(p2, -0) || Object.is(p3, -0) || Object.is(p4, -0) || Object.is(p5, -0))
      return UNDECIDED;
    words[at + 2] = c;
    if (width > 3) words[at + 3] = d;
    if (width > 4) words[at + 4] = e;
    if (width > 5) words[at + 5] = f;
  }
  return this.appendAt(i, hash);
};

/** INTEGERS' search for two parts, short enough for the engine to inline into a user's loop. */
export const findPair = ({ words, mask, seed }: KeyedRows, p0: unknown, p1: unknown): number => {
  if (!isInt(p0) || !isInt(p1)) return UNDECIDED;
  const a = p0 | 0;
  const b = p1 | 0;
  const hash = finish(mix(seed, a, b));
  for (let i = hash & mask, slot; (slot = words[i]) !== EMPTY; i = (i + 1) & mask) {
    if (((slot ^ hash) & ~mask) !== 0) continue;
    const row = (slot & mask) - 1;
    const at = mask + 1 + 2 * row;
    if (words[at] === a && words[at + 1] === b) return row;
  }
  return MISSING;
};

/** For keys of up to three numbers of any size. Each is the two words of its bits. */
export const FLOATS: Kernel = function (a, b, c) {
  if (this.rowWords < 4) b = 0;
  if (this.rowWords < 6) c = 0;
  if (!isFloat(a) || !isFloat(b) || !isFloat(c)) return UNDECIDED;
  if (this.intent === OBTAIN && (isMinusZero(a) || isMinusZero(b) || isMinusZero(c)))
    return UNDECIDED;
  // Adding 0 gives -0 the bits of 0.
  FLOAT.setFloat64(0, a + 0);
  const aHigh = FLOAT.getInt32(0);
  const aLow = FLOAT.getInt32(4);
  FLOAT.setFloat64(0, b + 0);
  const bHigh = FLOAT.getInt32(0);
  const bLow = FLOAT.getInt32(4);
  FLOAT.setFloat64(0, c + 0);
  return INTEGERS.call(this, aHigh, aLow, bHigh, bLow, FLOAT.getInt32(0), FLOAT.getInt32(4));
};

function isFloat(part: unknown): part is number {
  return typeof part === 'number' && part === part;
}

/** The words that keep these parts exactly under a kernel, or undefined if there are none. */
export function toWords(kernel: Kernel, parts: Parts, width: number): number[] | undefined {
  const words: number[] = [];
  for (let i = 0; i < width; i++) {
    const part = parts[i];
    if (isMinusZero(part)) return undefined;
    if (kernel === INTEGERS && isFloat(part) && (part | 0) === part) words.push(part);
    else if (kernel === FLOATS && isFloat(part)) {
      FLOAT.setFloat64(0, part);
      words.push(FLOAT.getInt32(0), FLOAT.getInt32(4));
    } else return undefined;
  }
  return words[0] === DEAD_WORD || words.length > MAX_FLAT_PARTS ? undefined : words;
}

/** The number whose bits start at `words[at]`. */
export function floatAt(words: Int32Array, at: number): number {
  FLOAT.setInt32(0, words[at]);
  FLOAT.setInt32(4, words[at + 1]);
  return FLOAT.getFloat64(0);
}
