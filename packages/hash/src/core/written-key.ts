/*
 * A written key is a key in flat storage: a list of 32-bit words, and a list of refs. A ref is a
 * string or object that is kept as it is, because converting it to words is slow or impossible.
 *
 *   ['Oslo', 2026] under tuple(string, number)
 *       words: TEXT 2026         refs: 'Oslo'
 *   ['Oslo', 2026] under tuple(caseInsensitive, number)
 *       words: TEXT 2026         refs: 'Oslo' (uncompared), 'oslo'
 *
 * Invariant: two keys are equal under a comparer exactly when its writer writes the same words for
 * both, and each pair of refs is the same string or is equal under its ref comparer. An uncompared
 * ref plays no part in equality. It is there so that the original key can be rebuilt.
 */
import type { Comparer } from './comparer';
import { remix } from './hashing';
import {
  hashWords,
  digestOfHash,
  PLAN_COUNT,
  UNCOMPARED_DIGEST,
  textDigest,
  type TextPlan,
} from './key-hash';
import { hashIdentity, sameValueZero } from './same-value';
import * as tag from './tags';

/** Decides whether two refs are equal, and copies a ref before it is stored. */
export type RefComparer = Pick<Comparer<unknown>, 'equals' | 'copy'>;

export const BY_IDENTITY: RefComparer = { equals: sameValueZero };
export const ALWAYS_EQUAL: RefComparer = { equals: () => true };

const INITIAL_WORDS = 16;
const INITIAL_REFS = 4;
/**
 * A buffer with room for more words and refs than this is not reused, so that its memory is freed.
 */
const MAX_POOLED_CAPACITY = 8192;
/** The most buffers in the pool. More than one is needed only when calls are nested. */
const MAX_POOLED = 64;
const NO_PLANS: readonly TextPlan[] = [];

/** The buffers that are free for reuse, as a linked list. */
const pool: { first: WrittenKey | undefined } = { first: undefined };

/**
 * A pooled buffer that holds one written key. Get one with `take`, and return it with `release`.
 */
export class WrittenKey {
  /** The `wordCount` words. After `seal`, the digest of each ref follows them. */
  words: Int32Array = new Int32Array(INITIAL_WORDS);
  wordCount = 0;
  readonly refs: unknown[] = new Array(INITIAL_REFS).fill(undefined);
  refCount = 0;
  /** For each ref, its comparer, or undefined for a string. */
  readonly refComparers: (RefComparer | undefined)[] = new Array(INITIAL_REFS).fill(undefined);
  /** For each ref that has a comparer, its digest. */
  readonly digests: number[] = new Array(INITIAL_REFS).fill(0);
  /**
   * Whether the original key can be rebuilt from the words and refs. A writer clears this when it
   * loses information, for example by sorting items.
   */
  isExact = true;
  /** Whether writing called a plug-in, a `hashCode` method or a function given to `by`. */
  hasCalledUser = false;
  seed = 0;
  /** The argument and the result of the last `seal`. */
  plans = NO_PLANS;
  hash = 0;
  /** For the buffer's owner: whether a lookup found a different key with the same hash. */
  hasCollided = false;
  /**
   * The caller's key. Once `isDetached`, it is a private copy, or undefined if the key is exact.
   */
  key: unknown = undefined;
  /**
   * Whether the refs and `key` have been copied, so that changes to the caller's key are harmless.
   */
  isDetached = false;
  private nextSpare: WrittenKey | undefined = undefined;
  private spareCount = 0;

  /**
   * Returns an empty buffer for the caller's sole use, so user code that runs while a key is half
   * written can safely write other keys. After an error, the buffer need not be released.
   */
  static take(seed: number): WrittenKey {
    const out = pool.first ?? new WrittenKey();
    pool.first = out.nextSpare;
    out.seed = seed;
    return out;
  }

  /** Clears the buffer and returns it to the pool. The caller must not use it afterwards. */
  release(): void {
    const { first } = pool;
    this.rewind(0, 0);
    this.key = undefined;
    this.isExact = true;
    this.isDetached = this.hasCalledUser = this.hasCollided = false;
    this.spareCount = first === undefined ? 1 : first.spareCount + 1;
    const capacity = this.words.length + this.refs.length;
    if (capacity > MAX_POOLED_CAPACITY || this.spareCount > MAX_POOLED) return;
    this.nextSpare = first;
    pool.first = this;
  }

  /** Discards every word and ref after the given counts. */
  rewind(wordCount: number, refCount: number): void {
    const { refs, refComparers } = this;
    for (let i = refCount; i < this.refCount; i++) refs[i] = refComparers[i] = undefined;
    this.wordCount = wordCount;
    this.refCount = refCount;
  }

  /** Finishes the key: appends each ref's digest to the words, and sets `hash` from them all. */
  seal(plans: readonly TextPlan[]): void {
    const { wordCount, refCount, refs, refComparers, seed } = this;
    const words = this.reserve(refCount);
    for (let i = 0; i < refCount; i++) {
      words[wordCount + i] =
        refComparers[i] === undefined
          ? textDigest(refs[i] as string, plans[i & (PLAN_COUNT - 1)], seed)
          : this.digests[i];
    }
    this.plans = plans;
    this.hash = hashWords(words, 0, wordCount + refCount, seed);
  }

  /** Returns `words`, with room for `count` more. */
  reserve(count: number): Int32Array {
    if (this.wordCount + count > this.words.length) this.grow(this.wordCount + count);
    return this.words;
  }

  private grow(length: number): void {
    const words = new Int32Array(Math.max(length, 2 * this.words.length));
    words.set(this.words);
    this.words = words;
  }

  word(word: number): void {
    this.reserve(1)[this.wordCount++] = word;
  }

  number(value: number): void {
    if (!tag.isOwnWord(value)) return this.float(tag.FLOAT, value);
    if (Object.is(value, -0)) this.isExact = false;
    this.word(value);
  }

  /** Writes the tag `first`, then the bits of `value`, which must not be `-0`. All `NaN`s match. */
  float(first: number, value: number): void {
    const words = this.reserve(3);
    const at = this.wordCount;
    tag.floatBits[0] = value;
    words[at] = first;
    words[at + 1] = value === value ? tag.floatWords[0] : -1;
    words[at + 2] = value === value ? tag.floatWords[1] : -1;
    this.wordCount = at + 3;
  }

  string(value: string): void {
    this.word(tag.TEXT);
    this.ref(value);
  }

  /** Writes any value as the native `Map` compares it: primitives by value, objects by reference. */
  sameValue(value: unknown): void {
    if (typeof value === 'number') this.number(value);
    else if (typeof value === 'string') this.string(value);
    else if (typeof value === 'boolean') this.word(value ? tag.TRUE : tag.FALSE);
    else if (value == null) this.word(value === null ? tag.NULL : tag.UNDEFINED);
    else {
      this.word(tag.IDENTITY);
      this.hashedRef(value, hashIdentity(value, this.seed), BY_IDENTITY);
    }
  }

  /** Writes a ref that `refComparer` compares. Equal refs must have the same `hash`. */
  hashedRef(value: unknown, hash: number, refComparer: RefComparer): void {
    this.digestedRef(value, digestOfHash(hash), refComparer);
  }

  /** `hashedRef` for a hash from user code, which may be weak or not even a number. */
  userHashedRef(value: unknown, hash: unknown, refComparer: RefComparer): void {
    this.hasCalledUser = true;
    this.hashedRef(value, remix(hash, this.seed), refComparer);
  }

  /** Writes a ref that is only used to rebuild the key. An inexact key stores undefined instead. */
  uncomparedRef(value: unknown): void {
    this.digestedRef(this.isExact ? value : undefined, UNCOMPARED_DIGEST, ALWAYS_EQUAL);
  }

  /** Adds a ref whose digest is known. */
  digestedRef(value: unknown, digest: number, refComparer: RefComparer): void {
    const at = this.ref(value);
    this.refComparers[at] = refComparer;
    this.digests[at] = digest;
  }

  /** Adds a ref, and returns its index. */
  ref(value: unknown): number {
    const at = this.refCount++;
    if (at === this.refs.length) this.growRefs();
    this.refs[at] = value;
    return at;
  }

  private growRefs(): void {
    this.refs.push(undefined);
    this.refComparers.push(undefined);
    this.digests.push(0);
  }
}
