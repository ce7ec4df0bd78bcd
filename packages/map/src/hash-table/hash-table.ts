/*
 * The hash table under every collection. Every key takes the same way:
 *
 *   key --write--> words and refs --seal--> hash --rowOf--> row
 *
 * A row has three parts under one number: its owner's cells (rows.ts), its written key
 * (key-store.ts) and, while it is live, one slot (slot-index.ts).
 *
 * fast-path.ts takes flat keys along that way in fewer steps. Without it, every answer is the same.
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

/** A smaller index is not worth shrinking. */
const MIN_SHRINKING_SLOTS = 2048;

export class HashTable extends Rows {
  readonly format: KeyFormat;
  index = new SlotIndex();
  keys = new KeyStore();
  seed = nextSeed();
  learned: Learned = NOTHING_LEARNED;
  /** How many keys have met another with their hash since the table last learned. */
  private clashes = 0;
  /** The hash of the last row, or -1 if it is not known. A cache that evicts needs it again at once. */
  private lastHash = -1;
  fastPath: FastPath;
  /** Whether `findPair` may be used. */
  private hasPairs = false;

  /**
   * @param ownCells How many cells each row has for its owner, such as a value.
   * @param capacity How many rows to make room for, once there are more than a few.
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

  /** The key's row, or -1. */
  find(key: unknown): number {
    if (this.hasPairs && Array.isArray(key) && key.length === 2 && key.at === Array.prototype.at) {
      const a = key.at(0);
      const b = key.at(1);
      if (isOwnWord(a) && isOwnWord(b) && this.hasPairs) return findPair(this, a | 0, b | 0);
    }
    return this.fastPath.find(this, key);
  }

  /**
   * The key's row. If there was none, it is new, and empty but for a `value` that is given. If this
   * throws, nothing was added.
   */
  obtain(key: unknown, value?: unknown): number {
    return this.fastPath.obtain(this, key, value);
  }

  /** The row's key, as a copy that the caller may change. */
  keyAt(row: number): unknown {
    return this.fastPath.keyAt(this, row);
  }

  /** What `find` and `obtain` do for any key. */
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

  /** Writes a key out, for a caller that has work to do between the steps. The caller releases it. */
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

  /** The row of a written key, or -1. */
  rowOf(key: WrittenKey): number {
    const { keys, version } = this;
    const { slots, base, mask } = this.index;
    if (key.plans !== this.learned.plans) key.seal(this.learned.plans);
    const { hash } = key;
    // Every probe ends, because the index always has an empty slot.
    for (let i = hash & mask, slot; (slot = slots[base + i]) !== EMPTY; i = (i + 1) & mask) {
      if (((slot ^ hash) & ~mask) !== 0) continue;
      const row = (slot & mask) - 1;
      const isEqual = keys.holds(row, key);
      this.guard(version);
      if (isEqual) return row;
      key.hasClashed = true;
    }
    return -1;
  }

  /** Makes a written key safe from changes to the caller's key. */
  detach(key: WrittenKey): void {
    if (key.isDetached) return;
    const { version } = this;
    this.format.detach(key);
    this.guard(version);
  }

  /** Does the part of `add` and `rekey` that may throw, for a write that must also succeed elsewhere. */
  prepare(key: WrittenKey): void {
    this.detach(key);
    this.reserve(key.wordCount + key.refCount, key.refCount);
  }

  /** Adds a key that `rowOf` has just missed, and returns its row. If it throws, nothing was added. */
  add(key: WrittenKey): number {
    // A key of plain primitives shares nothing with the caller's.
    if (!key.isExact || key.hasCalledUser) this.detach(key);
    const row = this.addRow(key.hash, key.wordCount + key.refCount, key.refCount);
    this.keys.fill(row, key);
    if (key.hasClashed) this.reviewClashes(row, key.hash);
    // Choosing again whenever the rows double makes up for a first key that was unusual.
    if ((row & (row - 1)) === 0) {
      this.fastPath = this.format.lastFastPath = fastPathFor(this.format, key);
    }
    return row;
  }

  /** Adds a row with this hash, and with room for a key of this size, which the caller stores. */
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

  /** Makes room for one more key of this size, or throws. */
  private reserve(wordCount: number, refCount: number): void {
    if (this.index.room === 0) this.grow();
    this.keys.reserve(wordCount, refCount, this.end, this.end + this.index.room);
    this.hasPairs = this.format.takesPairs && this.keys.plainWidth === 2;
  }

  /** The row's key, ready to be put back by `rekey`. No user code runs. */
  writtenAt(row: number): WrittenKey {
    const written = WrittenKey.take(this.seed);
    this.keys.load(row, written);
    return written;
  }

  /** Gives a row another key, which must be detached and in no other row. */
  rekey(row: number, key: WrittenKey): void {
    key.seal(this.learned.plans);
    const wordCount = key.wordCount + key.refCount;
    this.reserve(wordCount, key.refCount);
    this.forgetKey(row);
    this.keys.place(row, wordCount, key.refCount);
    this.keys.fill(row, key);
    this.index.add(row, key.hash);
    this.index.room--;
    this.version++;
    if (key.hasClashed) this.reviewClashes(row, key.hash);
    this.dropGarbage();
  }

  hashAt(row: number): number {
    return this.keys.hashAt(row, this.seed);
  }

  override remove(row: number): void {
    this.forgetKey(row);
    super.remove(row);
    this.dropGarbage();
  }

  /**
   * Removes a row, moves the last row into its place, and returns that row's old number. It is for
   * an owner that keeps its own order, and so neither calls `remove` nor opens a cursor.
   */
  removeAndFill(row: number): number {
    const last = this.end - 1;
    const { lastHash } = this;
    if (this.forgetKey(row)) this.index.room++;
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

  /** Returns true if the row's slot could be emptied, false if it became a tombstone. */
  private forgetKey(row: number): boolean {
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
    // Steady churn doubles the rows again before the next compaction.
    this.reindex(2 * this.size);
  }

  private grow(): void {
    if (this.size >= MAX_ENTRIES) {
      throw new RangeError(`A collection holds at most ${MAX_ENTRIES} entries. Split the data.`);
    }
    // Where tombstones have used up the room, the index keeps its size.
    let rows = Math.max(Math.min(this.end * 1.25, 2 * MAX_ENTRIES), this.index.capacity - 1);
    if (this.end > 0) {
      rows = Math.max(rows, this.capacity);
      this.capacity = 0;
    }
    this.reindex(rows);
  }

  /** Builds an index with room for more than `rows` rows. */
  reindex(rows: number): void {
    const { index, keys, end, seed } = this;
    index.reset(rows, end, this.size);
    for (let row = this.first; row < end; row++) {
      if (this.isLive(row)) index.add(row, keys.hashAt(row, seed));
    }
  }

  /** Learns from a new row that shares its hash, once that has become too common. */
  private reviewClashes(row: number, hash: number): void {
    const twins = this.index.neighboursOf(row, hash);
    if (twins !== undefined && !isTolerable(++this.clashes, twins.length + 1, this.size)) {
      this.learnFrom(row, twins[twins.length - 1]);
    }
  }

  private learnFrom(row: number, twin: number): void {
    const { keys, end, seed } = this;
    if (this.hashAt(row) !== this.hashAt(twin)) return;
    const learned = learn(
      this.learned,
      keys.hashedTextsAt(row),
      keys.hashedTextsAt(twin),
      this.size,
    );
    if (learned === undefined) return;
    this.learned = learned;
    this.lastHash = -1;
    this.clashes = 0;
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
    this.clashes = 0;
  }

  override copyFrom(source: this): void {
    super.copyFrom(source);
    this.index = source.index.clone();
    this.keys = source.keys.packed(source.end);
  }
}
