/*
 * The storage of a hash table. Entries are rows, numbered in insertion order, and an index maps
 * hashes to row numbers. Here three keys were added and the second was removed:
 *
 *   index   | EMPTY | row 2 | TOMBSTONE | row 0 | EMPTY | ...              slot-index.ts
 *
 *             row 0               row 1 (dead)   row 2
 *   cells   | 'first value'     |              | 'third value'     |       rows.ts
 *   words   | TEXT 2026 digest  |              | TEXT 2027 digest  |       key-store.ts
 *   refs    | 'Oslo'            |              | 'Bergen'          |       key-store.ts
 *
 * It is given keys that are already written and hashed. The code in paths/ does that.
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
import {
  nextSeed,
  sameList,
  sameValueZero,
  type Shape,
  shapeAt,
  type WrittenKey,
} from '@tuplekey/hash/internal';
import { MAX_ENTRIES } from '../../arguments/capacity';
import type { KeyFormat } from './key-format';
import { KeyStore } from './key-store';
import { isTolerable, learn, type Learned, NOTHING_LEARNED } from './learned';
import { Rows } from './rows';
import { EMPTY, SlotIndex } from './slot-index';

export class KeyedRows extends Rows {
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
  lastHash = -1;
  /** Whether the comparer writes a pair of integers as two words, and every stored key is two words. */
  hasOnlyPairs = false;
  /** The stored shapes that the shape cache had no room for, by `orderedHash`. */
  private shapes: Map<number, Shape> | undefined = undefined;

  constructor(
    readonly format: KeyFormat,
    ownCells: number,
    private capacity: number,
  ) {
    super(ownCells);
  }

  /** Returns the row of a written key, or -1. Marks the key if another key has the same hash. */
  rowOf(key: WrittenKey): number {
    const { keys, version } = this;
    const { slots, base, mask } = this.index;
    // User code that ran since `write` may have made the table learn new positions.
    if (key.plans !== this.learned.plans) key.seal(this.learned.plans);
    const { hash } = key;
    // Every probe ends, because the index always has an empty slot. The fast paths have copies of
    // this loop, which testing/key-forms.ts holds to the same results.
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
   * Adds a detached key that `rowOf` has just failed to find, and returns its row. If this throws,
   * nothing was added.
   */
  add(key: WrittenKey): number {
    const row = this.addRow(key.hash, key.wordCount + key.refCount, key.refCount);
    this.store(row, key);
    return row;
  }

  store(row: number, key: WrittenKey): void {
    for (let i = 0; i < key.refCount; i++) {
      const shape = shapeAt(key, i);
      if (shape?.isCached === false) key.refs[i] = this.sharedShape(shape);
    }
    this.keys.store(row, key);
    if (key.hasCollided) this.noteCollision(row, key.hash);
  }

  /** Returns an equal shape that another row has, or else `shape`, for later rows to share. */
  private sharedShape(shape: Shape): Shape {
    const shapes = (this.shapes ??= new Map());
    const known = shapes.get(shape.orderedHash);
    if (known && sameList(known.names, shape.names, sameValueZero)) return known;
    // This drops the shapes of removed rows.
    if (shapes.size > 2 * this.size) shapes.clear();
    shapes.set(shape.orderedHash, shape);
    return shape;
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
  reserve(wordCount: number, refCount: number): void {
    if (this.index.room === 0) this.grow();
    this.keys.reserve(wordCount, refCount, this.end, this.end + this.index.room);
    this.hasOnlyPairs = this.format.takesPairs && this.keys.plainWidth === 2;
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
   * Removes the given live rows and compacts the rest. It takes O(all rows), but hashes none of the
   * removed keys.
   */
  protected removeMany(rows: readonly number[]): void {
    for (let i = 0; i < rows.length; i++) this.markDead(rows[i]);
    this.lastHash = -1;
    this.compact(this.size);
  }

  /**
   * Removes a row's slot and stored key. Returns true if the slot could be emptied, false if it
   * became a tombstone.
   */
  removeKey(row: number): boolean {
    const isEmptied = this.index.remove(row, this.hashAt(row));
    this.keys.erase(row);
    this.lastHash = -1;
    return isEmptied;
  }

  dropGarbage(): void {
    if (this.keys.isWasteful(this.end)) this.keys = this.keys.packed(this.end);
  }

  /** @param rows With steady inserts and removals, the row count doubles before the next compaction. */
  override compact(rows = 2 * this.size): Int32Array {
    const kept = super.compact();
    this.keys = this.keys.packed(this.end, kept);
    this.reindex(rows);
    return kept;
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
    const { plans } = this.learned;
    this.learned = learned;
    this.lastHash = -1;
    this.collisions = 0;
    for (let each = this.first; each < end; each++) {
      if (this.isLive(each)) keys.redigest(each, plans, learned.plans, seed);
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
    this.shapes = undefined;
  }

  override copyFrom(source: this): void {
    super.copyFrom(source);
    this.index = source.index.clone();
    this.keys = source.keys.packed(source.end);
    this.shapes = undefined;
  }
}
