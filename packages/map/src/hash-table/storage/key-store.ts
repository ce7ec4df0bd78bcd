/*
 * The written keys of a table's rows, in the space that key-space.ts allocates. One row, for the
 * key ['Oslo', -0] under tuple(string, number):
 *
 *   words    | TEXT | 0 | digest of 'Oslo' |
 *   refs     | 'Oslo' |
 *   copies   | ['Oslo', -0] |            only because the words cannot restore -0
 *
 * Invariants:
 * - A row's words end with one digest per ref, as in a sealed `WrittenKey`, so its hash can be
 *   computed from its words alone. `wordCount(row)` includes the digests.
 * - A row has a copy exactly when its key is not exact.
 * - Only `matches` can run user code.
 */
import {
  BY_IDENTITY,
  DIGEST_KIND,
  HASHED_TEXT,
  hashWords,
  type KeyReader,
  PLAN_COUNT,
  NO_COMPARISON,
  textDigest,
  type TextPlan,
  type WrittenKey,
} from '@tuplekey/hash/internal';
import { copyWords } from './blocks';
import {
  capacityOf,
  cellAt,
  type Cells,
  copyOfCells,
  gatheredCells,
  grown,
  NO_CELLS,
  pageOf,
  placeInPage,
  setCell,
  sliceOfCells,
} from './cells';
import { KeySpace } from './key-space';
import { lowerBound } from './lower-bound';

/** Represents the key `undefined` in `copies`, where an empty cell means that the key is exact. */
const UNDEFINED_KEY = {};

export class KeyStore extends KeySpace {
  /** Indexed by row. It grows only when a copy is stored, so a table of exact keys pays nothing. */
  copies: Cells = NO_CELLS;

  /** Whether the row's key is equal to `key`, which must be sealed. */
  matches(row: number, key: WrittenKey): boolean {
    const { words } = this;
    const { words: own, wordCount, refCount } = key;
    const length = wordCount + refCount;
    if (this.wordCount(row) !== length) return false;
    const start = this.wordStart(row);
    for (let i = 0; i < length; i++) if (words[start + i] !== own[i]) return false;
    // Keys with the same words have the same number and kinds of refs.
    for (let i = 0; i < refCount; i++) {
      if ((own[wordCount + i] & DIGEST_KIND) === NO_COMPARISON) continue;
      const stored = cellAt(this.refs, this.refStart(row) + i);
      const ref = key.refs[i];
      if (stored !== ref && !key.refComparers[i]?.equals(stored, ref)) return false;
    }
    return true;
  }

  hashAt(row: number, seed: number): number {
    const start = this.wordStart(row);
    return hashWords(this.words, start, start + this.wordCount(row), seed);
  }

  /** Stores a key that is sealed and detached, in a row whose space has been assigned. */
  store(row: number, key: WrittenKey): void {
    const { refCount } = key;
    copyWords(key.words, 0, this.words, this.wordStart(row), key.wordCount + refCount);
    for (let i = 0; i < refCount; i++) setCell(this.refs, this.refStart(row) + i, key.refs[i]);
    if (!key.isExact) this.setCopy(row, key.key);
  }

  /**
   * Detaches a key that equals the row's key, by sharing the row's refs and copy. Nothing is
   * copied.
   */
  detachUsingRow(row: number, key: WrittenKey): void {
    for (let i = 0; i < key.refCount; i++) key.refs[i] = cellAt(this.refs, this.refStart(row) + i);
    key.isExact = this.isExact(row);
    key.key = key.isExact ? undefined : this.copyAt(row);
    key.isDetached = true;
  }

  get hasCopies(): boolean {
    return this.copies !== NO_CELLS;
  }

  isExact(row: number): boolean {
    return row >= capacityOf(this.copies) || cellAt(this.copies, row) === undefined;
  }

  /** Returns the stored copy itself. The row's key must not be exact. */
  copyAt(row: number): unknown {
    const copy = cellAt(this.copies, row);
    return copy === UNDEFINED_KEY ? undefined : copy;
  }

  setCopy(row: number, key: unknown): void {
    if (row >= capacityOf(this.copies)) this.copies = grown(this.copies, row + 1);
    setCell(this.copies, row, key === undefined ? UNDEFINED_KEY : key);
  }

  /** Points `reader` at the row's words, without the digests, and at its refs. */
  open(row: number, reader: KeyReader): KeyReader {
    const start = this.wordStart(row);
    const refCount = this.refCount(row);
    const firstRef = this.refStart(row);
    const page = pageOf(this.refs, firstRef, refCount);
    const end = start + this.wordCount(row) - refCount;
    if (page !== undefined) return reader.open(this.words, start, end, page, placeInPage(firstRef));
    return reader.open(this.words, start, end, sliceOfCells(this.refs, firstRef, refCount), 0);
  }

  /** The index in `words` of the digest of the row's ref number `i`. */
  digestAt(row: number, i: number): number {
    return this.wordStart(row) + this.wordCount(row) - this.refCount(row) + i;
  }

  /**
   * Returns an item per ref of the row: the string if its digest depends on a plan, else undefined.
   */
  hashedTextsAt(row: number): (string | undefined)[] {
    return Array.from({ length: this.refCount(row) }, (_, i) => this.hashedText(row, i));
  }

  private hashedText(row: number, i: number): string | undefined {
    const isHashed = (this.words[this.digestAt(row, i)] & DIGEST_KIND) === HASHED_TEXT;
    return isHashed ? (cellAt(this.refs, this.refStart(row) + i) as string) : undefined;
  }

  /** Recomputes the digests of those strings of a row whose plans have changed. */
  redigest(row: number, old: readonly TextPlan[], plans: readonly TextPlan[], seed: number): void {
    for (let i = this.refCount(row) - 1; i >= 0; i--) {
      const plan = plans[i % PLAN_COUNT];
      const text = plan === old[i % PLAN_COUNT] ? undefined : this.hashedText(row, i);
      if (text !== undefined) this.words[this.digestAt(row, i)] = textDigest(text, plan, seed);
    }
  }

  override erase(row: number): void {
    super.erase(row);
    if (this.copies !== NO_CELLS) this.eraseCopy(row);
  }

  private eraseCopy(row: number): void {
    if (!this.isExact(row)) setCell(this.copies, row, undefined);
  }

  /**
   * Returns a copy of the first `rowCount` keys, with no garbage and little spare space.
   *
   * @param rows The rows to copy instead of the first ones.
   */
  packed(rowCount: number, rows?: Int32Array): KeyStore {
    const copy = new KeyStore();
    this.packInto(copy, rowCount, rows);
    if (!this.hasCopies) return copy;
    const capacity = capacityOf(this.copies);
    copy.copies = rows
      ? gatheredCells(this.copies, rows.subarray(0, lowerBound(rows, capacity)), 1)
      : copyOfCells(this.copies, Math.min(rowCount, capacity));
    return copy;
  }
}

/**
 * The reverse of `KeyStore.store`. The result can be stored again or read. It cannot be looked up,
 * because the rows do not keep their ref comparers.
 */
export function loadKey(keys: KeyStore, row: number, key: WrittenKey): void {
  const refCount = keys.refCount(row);
  const wordCount = keys.wordCount(row) - refCount;
  key.rewind(0, 0);
  copyWords(keys.words, keys.wordStart(row), key.reserve(wordCount), 0, wordCount);
  key.wordCount = wordCount;
  for (let i = 0; i < refCount; i++) {
    const digest = keys.words[keys.digestAt(row, i)];
    if ((digest & DIGEST_KIND) === HASHED_TEXT) key.ref(undefined);
    else key.digestedRef(undefined, digest, BY_IDENTITY);
  }
  keys.detachUsingRow(row, key);
}
