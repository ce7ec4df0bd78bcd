/*
 * A key, written out flat: 32-bit words, and refs for what is not worth turning into words.
 *
 *   ['Oslo', 2026] under tuple(string, number)            words: TEXT 2026      refs: 'Oslo'
 *   ['Oslo', 2026] under tuple(caseInsensitive, number)   words: 4 'oslo' 2026  refs: 'Oslo', as a spelling
 *
 * The law: two keys are equal under a comparer exactly when it writes the same words for both, and
 * refs that are the same string or that their refComparer calls equal. A spelling is a ref that is not
 * compared, and only serves to give the key back as it was.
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

/** Decides whether two refs are equal, and copies one before a table stores it. */
export type RefComparer = Pick<Comparer<unknown>, 'equals' | 'copy'>;

export const BY_IDENTITY: RefComparer = { equals: sameValueZero };
const ALWAYS_EQUAL: RefComparer = { equals: () => true };

const FIRST_WORDS = 16;
const FIRST_REFS = 4;
/** A buffer that has grown past this is not used again, so a huge key's room is given back. */
const MAX_KEPT_ROOM = 8192;
/** How many buffers wait for reuse. Only calls that nest use more than one. */
const MAX_SPARE = 64;
const NO_PLANS: readonly TextPlan[] = [];

/** The buffers that wait for reuse, as a linked list. */
const pool: { first: WrittenKey | undefined } = { first: undefined };

export class WrittenKey {
  /** The `wordCount` words. After `seal`, the digest of each ref follows them. */
  words: Int32Array = new Int32Array(FIRST_WORDS);
  wordCount = 0;
  readonly refs: unknown[] = new Array(FIRST_REFS).fill(undefined);
  refCount = 0;
  /** For each ref, its refComparer, or undefined for a string. */
  readonly refComparers: (RefComparer | undefined)[] = new Array(FIRST_REFS).fill(undefined);
  /** For each ref that has a refComparer, its digest. */
  readonly digests: number[] = new Array(FIRST_REFS).fill(0);
  /** Whether the key can be rebuilt from what was written. It cannot if its items were sorted, say. */
  isExact = true;
  /** Whether writing called a plug-in, a `hashCode` method or a function given to `by`. */
  hasCalledUser = false;
  seed = 0;
  /** The plans that `seal` last used, and the hash that it made. */
  plans = NO_PLANS;
  hash = 0;
  /** Set by a table whose probe met another key with the same hash. */
  hasClashed = false;
  /** The key itself. Once `isDetached`, it is a private copy, or undefined if the key is exact. */
  key: unknown = undefined;
  /** Whether later changes to the caller's key can no longer reach this one. */
  isDetached = false;
  private nextSpare: WrittenKey | undefined = undefined;
  private spareCount = 0;

  /**
   * An empty buffer that nobody else is using, so user code may use any map while a key is half
   * written. After an error the buffer is simply not released.
   */
  static take(seed: number): WrittenKey {
    const out = pool.first ?? new WrittenKey();
    pool.first = out.nextSpare;
    out.seed = seed;
    return out;
  }

  /** Forgets the key, and offers the buffer for reuse. It must not be used afterwards. */
  release(): void {
    const { first } = pool;
    this.rewind(0, 0);
    this.key = undefined;
    this.isExact = true;
    this.isDetached = this.hasCalledUser = this.hasClashed = false;
    this.spareCount = first === undefined ? 1 : first.spareCount + 1;
    const room = this.words.length + this.refs.length;
    if (room > MAX_KEPT_ROOM || this.spareCount > MAX_SPARE) return;
    this.nextSpare = first;
    pool.first = this;
  }

  /** Takes back all that was written after the given counts. */
  rewind(wordCount: number, refCount: number): void {
    const { refs, refComparers } = this;
    for (let i = refCount; i < this.refCount; i++) refs[i] = refComparers[i] = undefined;
    this.wordCount = wordCount;
    this.refCount = refCount;
  }

  /** Adds the digests after the words, and hashes both. */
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
    const word = value | 0;
    if (word !== value || tag.isTag(word)) return this.float(tag.FLOAT, value);
    if (word === 0 && 1 / value < 0) this.isExact = false;
    this.word(word);
  }

  /** Writes a tag, and the bits of a number that is not `-0`. Every `NaN` is written alike. */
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

  /** Writes a ref that `refComparer` compares. Refs that it calls equal must have the same `hash`. */
  hashedRef(value: unknown, hash: number, refComparer: RefComparer): void {
    this.digestedRef(value, digestOfHash(hash), refComparer);
  }

  /** The same for a hash that user code gave, which may be weak, or not even a number. */
  userHashedRef(value: unknown, hash: unknown, refComparer: RefComparer): void {
    this.hasCalledUser = true;
    this.hashedRef(value, remix(hash, this.seed), refComparer);
  }

  /** Writes a ref that is not compared. A key that is not exact anyway need not keep it. */
  uncomparedRef(value: unknown): void {
    this.digestedRef(this.isExact ? value : undefined, UNCOMPARED_DIGEST, ALWAYS_EQUAL);
  }

  /** Adds a ref whose digest is known. */
  digestedRef(value: unknown, digest: number, refComparer: RefComparer): void {
    const at = this.ref(value);
    this.refComparers[at] = refComparer;
    this.digests[at] = digest;
  }

  /** Adds a ref, and returns its number. */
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
