/*
 * Rows with an index from hash to row. This layer is handed hashes, and never sees a key.
 *
 *   words   | 0 | tag·row+1 | TOMBSTONE | 0 | ... | row 0's integers | row 1's integers | ... |
 *           '------- `mask + 1` slots ------------'------ `intWidth` words for each row -------'
 *
 * - A slot holds the row number in the bits under `mask`, and the hash's other bits above them.
 *   Probing is linear.
 * - `room` runs out well before the slots do: a probe always meets an empty slot, and a row
 *   number always fits under the mask.
 * - A row that has integers has no mark. When it dies, its first integer becomes DEAD_INT.
 * - Slots and integers share one array, because making a typed array costs as much as 30 inserts.
 *   For the same reason a few rows have no index at all, and `mask` is then 0.
 */
import { MAX_ENTRIES } from '../support/options';
import { Rows } from './rows';

/** Hashes keep 30 bits, so that every engine stores them as small integers. */
export const HASH_MASK = 0x3fffffff;
export const EMPTY = 0;
/** Its top bits are set, so it matches no tag. */
export const TOMBSTONE = -1;
export const DEAD_INT = -0x80000000;

/** More rows would make scanning them slower than hashing. */
const MAX_UNINDEXED_ROWS = 12;
/** A lower load shortens probes. This one keeps an entry of two integers near 30 bytes. */
const MAX_LOAD = 9 / 16;
const MIN_SLOTS = 64;
/** Below this the index grows fourfold, which spares allocations and wastes little. */
const MIN_DOUBLING_SLOTS = 1024;

const NO_WORDS = /* @__PURE__ */ new Int32Array(0);

export abstract class IndexedRows extends Rows {
  words = NO_WORDS;
  /** The slot count less one, or 0 without an index. */
  mask = 0;
  /** How many integers each row has in `words`. */
  intWidth = 0;
  /** How many more rows may be indexed before the index is rebuilt. */
  room = MAX_UNINDEXED_ROWS;

  /** The hash of a live row. It calls no comparer. */
  abstract hashAt(row: number): number;

  /** Where a row's integers start in `words`. */
  intsAt(row: number): number {
    return this.mask + 1 + row * this.intWidth;
  }

  override isLive(row: number): boolean {
    return this.intWidth > 0 ? this.words[this.intsAt(row)] !== DEAD_INT : super.isLive(row);
  }

  protected override markDead(row: number): void {
    if (this.intWidth > 0) this.words[this.intsAt(row)] = DEAD_INT;
    else super.markDead(row);
  }

  protected override move(from: number, to: number): void {
    const { words, intWidth } = this;
    super.move(from, to);
    for (let i = 0; i < intWidth; i++) words[this.intsAt(to) + i] = words[this.intsAt(from) + i];
  }

  /** The first row after `row` that may have this hash, or -1. Pass -1 for the first of all. */
  nextCandidate(hash: number, row: number): number {
    const { words, mask } = this;
    if (mask === 0) {
      while (++row < this.end) if (this.markAt(row) === hash) return row;
      return -1;
    }
    for (let i = hash & mask; words[i] !== EMPTY; i = (i + 1) & mask) {
      if (((words[i] ^ hash) & ~mask) !== 0) continue;
      if (row < 0) return (words[i] & mask) - 1;
      if (row === (words[i] & mask) - 1) row = -1;
    }
    return -1;
  }

  /** Uses up room, which `grow` makes. */
  addToIndex(row: number, hash: number): void {
    if (this.mask !== 0) fillSlot(this.words, this.mask, row, hash);
    this.room--;
  }

  protected removeFromIndex(row: number): void {
    const { words, mask } = this;
    if (mask === 0) return;
    let i = this.hashAt(row) & mask;
    while ((words[i] & mask) !== row + 1) i = (i + 1) & mask;
    // No probe needs to pass a slot that an empty one follows.
    words[i] = words[(i + 1) & mask] === EMPTY ? EMPTY : TOMBSTONE;
  }

  override remove(row: number): void {
    this.removeFromIndex(row);
    super.remove(row);
  }

  protected grow(): void {
    if (this.size >= MAX_ENTRIES) {
      throw new RangeError(`A collection holds at most ${MAX_ENTRIES} entries. Split the data.`);
    }
    this.reindex(Math.min(this.end * 1.25, 2 * MAX_ENTRIES));
  }

  protected override compact(moves: Int32Array | undefined): void {
    super.compact(moves);
    // Steady churn doubles the rows again before the next compaction.
    if (this.mask !== 0) this.reindex(2 * this.size);
    else this.room = MAX_UNINDEXED_ROWS - this.end;
  }

  override clear(): void {
    super.clear();
    this.words = NO_WORDS;
    this.mask = this.intWidth = 0;
    this.room = MAX_UNINDEXED_ROWS;
  }

  /** Builds an index with room for more than `rows` rows. */
  protected reindex(rows: number): void {
    this.resize(rows);
    this.fillSlots();
  }

  /** Makes empty slots for more than `rows` rows, and keeps the rows' integers. */
  protected resize(rows: number): void {
    const { words, mask, end, intWidth } = this;
    let slots = MIN_SLOTS;
    while (slots * MAX_LOAD <= rows) slots *= slots < MIN_DOUBLING_SLOTS ? 4 : 2;
    const capacity = (slots * MAX_LOAD) | 0;
    const length = slots + capacity * intWidth;
    if (length === words.length && slots === mask + 1) {
      words.fill(EMPTY, 0, slots);
    } else {
      this.words = new Int32Array(length);
      if (intWidth > 0) this.words.set(words.subarray(mask + 1, this.intsAt(end)), slots);
    }
    this.mask = slots - 1;
    this.room = Math.min(capacity - end, Math.max(MAX_ENTRIES - this.size, 1));
  }

  protected fillSlots(): void {
    const { words, mask, end, size } = this;
    for (let row = this.first; row < end; row++) {
      if (size === end || this.isLive(row)) fillSlot(words, mask, row, this.hashAt(row));
    }
  }

  override copyFrom(source: this): void {
    super.copyFrom(source);
    if (source.mask !== 0) this.words = source.words.slice();
  }
}

/** Takes the first empty slot or tombstone, so that one key coming and going builds no chain. */
function fillSlot(words: Int32Array, mask: number, row: number, hash: number): void {
  let i = hash & mask;
  while (words[i] > EMPTY) i = (i + 1) & mask;
  words[i] = (hash & ~mask) | (row + 1);
}
