/*
 * Rows with an index from hash to row. This layer never sees a comparer.
 *
 *   words   | 0 | tag·row+1 | TOMBSTONE | 0 | ... | row 0's key      | row 1's key      | ... |
 *           '------- `mask + 1` slots ------------'------ `rowWords` words for each row -------'
 *
 * - A slot holds the row number in the bits under `mask`, and the hash's other bits above them.
 *   Probing is linear.
 * - `room` runs out well before the slots do: a probe always meets an empty slot, and a row
 *   number always fits under the mask.
 * - A row that has words has no mark. When it dies, its first word becomes DEAD_WORD.
 * - Slots and keys share one array, because making a typed array costs as much as 30 inserts.
 *   For the same reason a few rows have no index at all, and `mask` is then 0.
 */
import { randomSeed } from '@tuplekey/hash/internal';
import { MAX_ENTRIES } from '../support/options';
import { hashWords } from './hashing';
import { DEAD, PAGE_BITS, PAGE_MASK, Rows } from './rows';
import { DEAD_WORD } from './words';

export const EMPTY = 0;
/** Its top bits are set, so it matches no tag. */
const TOMBSTONE = -1;

/** More rows would make scanning them slower than hashing. */
const MAX_UNINDEXED_ROWS = 12;
/** A lower load shortens probes. This one keeps an entry of two integers near 30 bytes. */
const MAX_LOAD = 9 / 16;
const MIN_SLOTS = 128;
/** Below this the index grows fourfold, which spares allocations and wastes little. */
const MIN_DOUBLING_SLOTS = 2048;

const NO_WORDS = /* @__PURE__ */ new Int32Array(0);

export class IndexedRows extends Rows {
  words = NO_WORDS;
  /** The slot count less one, or 0 without an index. */
  mask = 0;
  /** How many words each row's key takes, or 0 where keys lie in cells. */
  rowWords = 0;
  /** How many more rows may be indexed before the index is rebuilt. */
  room = MAX_UNINDEXED_ROWS;
  seed = randomSeed();
  private hasTombstones = false;

  /** The hash of a live row. Words are hashed again, which is cheaper than keeping their hash. */
  hashAt(row: number): number {
    const { words, rowWords } = this;
    return rowWords > 0
      ? hashWords(this.seed, words, this.wordsAt(row), rowWords)
      : this.markAt(row);
  }

  /** Where a row's key starts in `words`. */
  wordsAt(row: number): number {
    return this.mask + 1 + row * this.rowWords;
  }

  override isLive(row: number): boolean {
    return this.rowWords > 0 ? this.words[this.wordsAt(row)] !== DEAD_WORD : super.isLive(row);
  }

  protected override markDead(row: number): void {
    if (this.rowWords > 0) this.words[this.wordsAt(row)] = DEAD_WORD;
    else super.markDead(row);
  }

  protected override move(from: number, to: number): void {
    const { words, rowWords } = this;
    super.move(from, to);
    for (let i = 0; i < rowWords; i++) words[this.wordsAt(to) + i] = words[this.wordsAt(from) + i];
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
  protected addToIndex(row: number, hash: number): void {
    if (this.mask !== 0) fillSlot(this.words, this.mask, row, hash);
    this.room--;
  }

  /** Adds a row for a hash whose probe ended at `slot`. Uses up room. */
  appendAt(slot: number, hash: number): number {
    const { mask, end } = this;
    // The probe may have passed a tombstone that can be used again.
    if (mask === 0 || this.hasTombstones) this.addToIndex(end, hash);
    else {
      this.words[slot] = (hash & ~mask) | (end + 1);
      this.room--;
    }
    return this.append();
  }

  /** The slot of a live row. */
  private slotOf(row: number): number {
    const { words, mask } = this;
    let i = this.hashAt(row) & mask;
    while ((words[i] & mask) !== row + 1) i = (i + 1) & mask;
    return i;
  }

  /** Says whether that left no tombstone. */
  protected removeFromIndex(row: number): boolean {
    const { words, mask } = this;
    if (mask === 0) return true;
    const i = this.slotOf(row);
    // No probe needs to pass a slot that an empty one follows.
    const isFree = words[(i + 1) & mask] === EMPTY;
    words[i] = isFree ? EMPTY : TOMBSTONE;
    if (!isFree) this.hasTombstones = true;
    return isFree;
  }

  /**
   * Removes a row and moves the last one into its place, and gives the number which that one had. It is
   * for an owner that keeps its own order, and so neither calls `remove` nor opens a cursor.
   */
  removeAndFill(row: number): number {
    const last = this.end - 1;
    if (this.removeFromIndex(row)) this.room++;
    if (row !== last) {
      if (this.mask !== 0) this.words[this.slotOf(last)] += row - last;
      this.move(last, row);
    }
    this.dropLast();
    if (this.mask > MIN_DOUBLING_SLOTS && 16 * last < this.mask) this.compact(undefined);
    return last;
  }

  override remove(row: number): void {
    this.removeFromIndex(row);
    super.remove(row);
  }

  /** Throws if no more rows may be added. */
  protected checkLimit(): void {
    if (this.size < MAX_ENTRIES) return;
    throw new RangeError(`A collection holds at most ${MAX_ENTRIES} entries. Split the data.`);
  }

  protected grow(): void {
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
    this.mask = this.rowWords = 0;
    this.room = MAX_UNINDEXED_ROWS;
  }

  /** What to pass to `reindex` so that the index keeps its size, unless it is full. */
  protected roomyRows(): number {
    return this.end + Math.max(this.room - 1, 0);
  }

  /** Builds an index with room for more than `rows` rows. */
  protected reindex(rows: number): void {
    this.resize(rows, this.rowWords);
    this.fillSlots();
  }

  /** Makes empty slots for more than `rows` rows, and keeps the rows' words if their width stays. */
  protected resize(rows: number, rowWords: number): void {
    const { words, mask, end } = this;
    let slots = MIN_SLOTS;
    while (slots * MAX_LOAD <= rows) slots *= slots < MIN_DOUBLING_SLOTS ? 4 : 2;
    const capacity = (slots * MAX_LOAD) | 0;
    const length = slots + capacity * rowWords;
    if (length === words.length && slots === mask + 1) {
      words.fill(EMPTY, 0, slots);
    } else {
      this.words = new Int32Array(length);
      if (rowWords > 0 && rowWords === this.rowWords) {
        this.words.set(words.subarray(mask + 1, this.wordsAt(end)), slots);
      }
    }
    this.mask = slots - 1;
    this.hasTombstones = false;
    this.rowWords = rowWords;
    this.room = Math.min(capacity - end, Math.max(MAX_ENTRIES - this.size, 1));
  }

  protected fillSlots(): void {
    const { words, mask, end, rowWords, seed, pages, stride } = this;
    for (let row = this.first; row < end; row++) {
      const at = mask + 1 + row * rowWords;
      let hash = DEAD;
      if (rowWords === 0) {
        hash = pages[row >> PAGE_BITS][((row & PAGE_MASK) + 1) * stride - 1] as number;
      } else if (words[at] !== DEAD_WORD) hash = hashWords(seed, words, at, rowWords);
      if (hash !== DEAD) fillSlot(words, mask, row, hash);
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
