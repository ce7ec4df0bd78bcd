/*
 * The hash table. Entries are rows, numbered in insertion order, and an index maps hashes to row
 * numbers. Here three keys were added and the second was removed:
 *
 *   index   | EMPTY | row 2 | TOMBSTONE | row 0 | EMPTY | ...              slot-index.ts
 *
 *             row 0               row 1 (dead)   row 2
 *   cells   | 'first value'     |              | 'third value'     |       rows.ts
 *   words   | TEXT 2026 digest  |              | TEXT 2027 digest  |       key-store.ts
 *   refs    | 'Oslo'            |              | 'Bergen'          |       key-store.ts
 *
 * The general path, `search`, handles any key:
 *
 *   key --write--> words and refs --seal--> hash --rowOf--> row
 *
 * fast-path.ts and find-pair.ts do the same in fewer steps for common keys, with the same results.
 *
 * Invariants:
 * - Each live row has exactly one slot in the index, and a dead row has none.
 * - No two live rows have equal keys.
 * - A row's hash depends only on its words and `seed`, so growing, removing and compacting call no
 *   user code.
 * - The digests of all stored strings were computed with the current `learned.plans`.
 * - A write runs all user code before it changes anything, and `guard` throws if that code added or
 *   removed rows.
 *
 * check-table.ts verifies the structure in tests.
 */
import { nextSeed, type Untyped, WrittenKey } from '@tuplekey/hash/internal';
import { MAX_ENTRIES } from '../arguments/capacity';
import { findPair, isOwnWord } from './find-pair';
import { formatOf, type KeyFormat } from './key-format';
import { KeyStore } from './key-store';
import { isTolerable, learn, type Learned, NOTHING_LEARNED } from './learned';
import { Rows, VALUE } from './rows';
import { GENERAL_PATH, type FastPath, fastPathFor } from './fast-path';
import { EMPTY, SlotIndex } from './slot-index';

export { VALUE };

/**
 * `removeAndFill` shrinks a mostly empty index only above this size. A smaller one would save too
 * little memory to repay the rebuild.
 */
const MIN_SHRINKING_SLOTS = 2048;

export class HashTable extends Rows {
  readonly format: KeyFormat;
  index = new SlotIndex();
  keys = new KeyStore();
  /** Each table has its own, so keys that collide in one table are unlikely to in another. */
  seed = nextSeed();
  /** Which character positions of long strings are hashed. See learned.ts. */
  learned: Learned = NOTHING_LEARNED;
  /** How many new keys have had the same hash as a stored key since `learned` last changed. */
  private collisions = 0;
  /**
   * The hash of the last row, or -1 if unknown. It saves `removeAndFill` from hashing a row that
   * was just added.
   */
  private lastHash = -1;
  /** Handles `find`, `obtain` and `keyAt`. It is chosen in `add`, from the form of a key. */
  fastPath: FastPath;
  /** Whether `findPair` applies: the comparer allows it, and every stored key is two words. */
  private canFindPair = false;

  /**
   * @param ownCells How many cells each row has for the table's owner. A map uses one for the
   *   value.
   * @param capacity How many rows to expect. It takes effect when the table outgrows its first
   *   index.
   */
  constructor(
    comparer: Untyped,
    ownCells: number,
    private capacity = 0,
  ) {
    super(ownCells);
    this.format = formatOf(comparer);
    this.fastPath = this.format.lastFastPath ?? GENERAL_PATH;
  }

  get comparer(): Untyped {
    return this.format.comparer;
  }

  /** Returns the key's row, or -1. */
  find(key: unknown): number {
    if (
      this.canFindPair &&
      Array.isArray(key) &&
      key.length === 2 &&
      key.at === Array.prototype.at
    ) {
      const a = key.at(0);
      const b = key.at(1);
      // Checked again, because `at` may have run a getter that modified the table.
      if (isOwnWord(a) && isOwnWord(b) && this.canFindPair) return findPair(this, a | 0, b | 0);
    }
    return this.fastPath.find(this, key);
  }

  /**
   * Returns the key's row, adding one if the key is missing. A new row's cells are empty, except
   * that `value` is stored in its VALUE cell. If this throws, nothing was added.
   */
  obtain(key: unknown, value?: unknown): number {
    return this.fastPath.obtain(this, key, value);
  }

  /** Returns the row's key, as a copy that the caller may modify. */
  keyAt(row: number): unknown {
    return this.fastPath.keyAt(this, row);
  }

  /** The general path: `obtain` if `isAdding` is true, otherwise `find`. */
  search(key: unknown, isAdding: boolean, value?: unknown): number {
    const written = this.write(key);
    let row = this.rowOf(written);
    if (row < 0 && isAdding) {
      row = this.add(written);
      if (value !== undefined) this.set(row, VALUE, value);
    }
    written.release();
    return row;
  }

  /**
   * Writes and hashes a key, for use with `rowOf` and `add`. The caller must `release` the result.
   */
  write(key: unknown): WrittenKey {
    const { version } = this;
    const written = WrittenKey.take(this.seed);
    written.key = key;
    try {
      this.format.writer.write(key, written);
    } catch (error) {
      throw this.format.explain(error, key, this.seed);
    }
    if (written.hasCalledUser) this.guard(version);
    written.seal(this.learned.plans);
    return written;
  }

  /** Returns the row of a written key, or -1. Marks the key if another key has the same hash. */
  rowOf(key: WrittenKey): number {
    const { keys, version } = this;
    const { slots, base, mask } = this.index;
    // User code that ran since `write` may have made the table learn new positions.
    if (key.plans !== this.learned.plans) key.seal(this.learned.plans);
    const { hash } = key;
    // Every probe ends, because the index always has an empty slot.
    for (let i = hash & mask, slot; (slot = slots[base + i]) !== EMPTY; i = (i + 1) & mask) {
      if (((slot ^ hash) & ~mask) !== 0) continue;
      const row = (slot & mask) - 1;
      const isEqual = keys.matches(row, key);
      this.guard(version);
      if (isEqual) return row;
      key.hasCollided = true;
    }
    return -1;
  }

  /**
   * Makes a written key independent of the caller's object, which may then change. May run user
   * code.
   */
  detach(key: WrittenKey): void {
    if (key.isDetached) return;
    const { version } = this;
    this.format.detach(key);
    this.guard(version);
  }

  /**
   * Runs the steps of `add` and `rekey` that can throw, and adds nothing. A write to two tables
   * prepares both keys first, so that it cannot fail halfway.
   */
  prepare(key: WrittenKey): void {
    this.detach(key);
    this.reserve(key.wordCount + key.refCount, key.refCount);
  }

  /**
   * Adds a key that `rowOf` has just failed to find, and returns its row. If this throws, nothing
   * was added.
   */
  add(key: WrittenKey): number {
    // An exact key that was written without user code has nothing that needs copying.
    if (!key.isExact || key.hasCalledUser) this.detach(key);
    const row = this.addRow(key.hash, key.wordCount + key.refCount, key.refCount);
    this.keys.store(row, key);
    if (key.hasCollided) this.noteCollision(row, key.hash);
    // The fast path is chosen at rows 0, 1, 2, 4, 8 and so on, in case the first key was unusual.
    if ((row & (row - 1)) === 0) {
      this.fastPath = this.format.lastFastPath = fastPathFor(this.format, key);
    }
    return row;
  }

  /**
   * Adds and indexes a row, with space for a key that the caller must then store. `wordCount`
   * includes the digests.
   */
  addRow(hash: number, wordCount: number, refCount: number): number {
    const { index, end } = this;
    const isReady = index.room > 0 && this.keys.hasPlaceFor(end, wordCount, refCount);
    if (!isReady) this.reserve(wordCount, refCount);
    this.append();
    if (!isReady) this.keys.place(end, wordCount, refCount);
    index.add(end, hash);
    index.room--;
    this.lastHash = hash;
    return end;
  }

  /**
   * Ensures that the index and the key store have space for one more key of this size, or throws.
   */
  private reserve(wordCount: number, refCount: number): void {
    if (this.index.room === 0) this.grow();
    this.keys.reserve(wordCount, refCount, this.end, this.end + this.index.room);
    this.canFindPair = this.format.takesPairs && this.keys.plainWidth === 2;
  }

  /** Returns the row's key in written form, which `rekey` can restore later. Runs no user code. */
  writtenAt(row: number): WrittenKey {
    const written = WrittenKey.take(this.seed);
    this.keys.load(row, written);
    return written;
  }

  /** Replaces a row's key. The new key must be detached, and must not be in any other row. */
  rekey(row: number, key: WrittenKey): void {
    key.seal(this.learned.plans);
    const wordCount = key.wordCount + key.refCount;
    this.reserve(wordCount, key.refCount);
    this.removeKey(row);
    this.keys.place(row, wordCount, key.refCount);
    this.keys.store(row, key);
    this.index.add(row, key.hash);
    this.index.room--;
    this.version++;
    if (key.hasCollided) this.noteCollision(row, key.hash);
    this.dropGarbage();
  }

  hashAt(row: number): number {
    return this.keys.hashAt(row, this.seed);
  }

  override remove(row: number): void {
    this.removeKey(row);
    super.remove(row);
    this.dropGarbage();
  }

  /**
   * Removes a row by moving the last row into its place, and returns the moved row's old number.
   * This leaves no dead row, but breaks insertion order. An owner that uses it must track its own
   * order, and must not call `remove` or open a `RowCursor`.
   */
  removeAndFill(row: number): number {
    const last = this.end - 1;
    const { lastHash } = this;
    if (this.removeKey(row)) this.index.room++;
    if (row !== last) {
      this.index.renumber(last, row, lastHash < 0 ? this.hashAt(last) : lastHash);
      this.move(last, row);
    }
    this.dropLast();
    const { mask } = this.index;
    if (mask > MIN_SHRINKING_SLOTS && 16 * last < mask) this.compact(undefined);
    else this.dropGarbage();
    return last;
  }

  /**
   * Removes a row's slot and stored key. Returns true if the slot could be emptied, false if it
   * became a tombstone.
   */
  private removeKey(row: number): boolean {
    const isEmptied = this.index.remove(row, this.hashAt(row));
    this.keys.erase(row);
    this.lastHash = -1;
    return isEmptied;
  }

  private dropGarbage(): void {
    if (this.keys.isWasteful(this.end)) this.keys = this.keys.packed(this.end);
  }

  protected override move(from: number, to: number): void {
    super.move(from, to);
    this.keys.move(from, to);
  }

  protected override compact(moves: Int32Array | undefined): void {
    super.compact(moves);
    this.keys = this.keys.packed(this.end);
    // With steady inserts and removals, the row count doubles before the next compaction.
    this.reindex(2 * this.size);
  }

  /** Rebuilds an index that has no `room` left, at a larger size if the rows need it. */
  private grow(): void {
    if (this.size >= MAX_ENTRIES) {
      throw new RangeError(`A collection holds at most ${MAX_ENTRIES} entries. Split the data.`);
    }
    // If tombstones and not rows used up the room, the index is rebuilt at its current size.
    let rows = Math.max(Math.min(this.end * 1.25, 2 * MAX_ENTRIES), this.index.capacity - 1);
    if (this.end > 0) {
      rows = Math.max(rows, this.capacity);
      this.capacity = 0;
    }
    this.reindex(rows);
  }

  /** Rebuilds the index, without tombstones, with capacity for more than `rows` rows. */
  reindex(rows: number): void {
    const { index, keys, end, seed } = this;
    index.reset(rows, end, this.size);
    for (let row = this.first; row < end; row++) {
      if (this.isLive(row)) index.add(row, keys.hashAt(row, seed));
    }
  }

  /**
   * Counts a new row's hash collision, and learns from it if collisions have become too frequent.
   */
  private noteCollision(row: number, hash: number): void {
    const others = this.index.collidingRows(row, hash);
    if (others !== undefined && !isTolerable(++this.collisions, others.length + 1, this.size)) {
      this.learnFrom(row, others[others.length - 1]);
    }
  }

  /** Learns positions at which the strings of two colliding rows differ, and rehashes every row. */
  private learnFrom(row: number, other: number): void {
    const { keys, end, seed } = this;
    if (this.hashAt(row) !== this.hashAt(other)) return;
    const learned = learn(
      this.learned,
      keys.hashedTextsAt(row),
      keys.hashedTextsAt(other),
      this.size,
    );
    if (learned === undefined) return;
    this.learned = learned;
    this.lastHash = -1;
    this.collisions = 0;
    for (let each = this.first; each < end; each++) {
      if (this.isLive(each)) keys.redigest(each, learned.plans, seed);
    }
    // The index keeps its size, unless it is full.
    this.reindex(end + Math.max(this.index.room - 1, 0));
  }

  override clear(): void {
    super.clear();
    this.index = new SlotIndex();
    this.keys = new KeyStore();
    this.learned = NOTHING_LEARNED;
    this.collisions = 0;
  }

  override copyFrom(source: this): void {
    super.copyFrom(source);
    this.index = source.index.clone();
    this.keys = source.keys.packed(source.end);
  }
}
