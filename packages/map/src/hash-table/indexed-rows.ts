/*
 * Rows with an index from hash to row. This layer is handed hashes, and never sees a key.
 *
 *   slots   | 0 | tag·row+1 | TOMBSTONE | tag·row+1 | 0 | ...     linear probing, one word a slot
 *
 * - A slot holds the row number in the bits under `mask`, and the hash's other bits above them.
 * - Rows remember their hash, so growing and removing call no comparer.
 * - `room` runs out well before the slots do: a probe always meets an empty slot, and a row
 *   number always fits under the mask.
 * - Few rows have no index, and are found by scanning their hashes.
 */
import { MAX_ENTRIES } from '../support/options';
import { DEAD, PAGE_BITS, PAGE_MASK, Rows } from './rows';

export const EMPTY = 0;

/** Its top bits are set, so it matches no tag. */
const TOMBSTONE = -1;
/** Scanning this many hashes is as fast as probing, and a typed array costs about 200 bytes. */
const MAX_UNINDEXED_ROWS = 12;
/** A lower load shortens probes, and costs more memory for each entry. */
const MAX_LOAD = 17 / 32;

const NO_INDEX = /* @__PURE__ */ new Int32Array(0);

export class IndexedRows extends Rows {
  protected slots = NO_INDEX;
  /** The slot count less one, or 0 without an index. */
  protected mask = 0;
  /** How many more rows may be indexed before the index is rebuilt. */
  protected room = MAX_UNINDEXED_ROWS;

  constructor(cells: number, capacity: number) {
    super(cells);
    if (capacity > MAX_UNINDEXED_ROWS) this.reindex(capacity);
  }

  /** The first row that may have this hash, or -1. */
  protected candidate(hash: number): number {
    const { slots, mask } = this;
    if (mask === 0) return this.scan(hash, this.first);
    for (let i = hash & mask; ; i = (i + 1) & mask) {
      const slot = slots[i];
      if (slot === EMPTY || ((slot ^ hash) & ~mask) === 0) return (slot & mask) - 1;
    }
  }

  /** The first row from `row` on that has this hash, or -1. */
  protected scan(hash: number, row: number): number {
    for (; row < this.end; row++) if (this.markAt(row) === hash) return row;
    return -1;
  }

  /** How many indexed rows have exactly this hash. */
  protected countRows(hash: number): number {
    const { slots, mask } = this;
    let count = 0;
    for (let i = hash & mask; mask !== 0 && slots[i] !== EMPTY; i = (i + 1) & mask) {
      if (slots[i] !== TOMBSTONE && this.markAt((slots[i] & mask) - 1) === hash) count++;
    }
    return count;
  }

  /** Uses up room, which `grow` makes. */
  protected addToIndex(row: number, hash: number): void {
    if (this.mask !== 0) fillSlot(this.slots, this.mask, row, hash);
    this.room--;
  }

  protected removeFromIndex(row: number): void {
    const { slots, mask } = this;
    if (mask === 0) return;
    let i = this.markAt(row) & mask;
    while ((slots[i] & mask) !== row + 1) i = (i + 1) & mask;
    // No probe needs to pass a slot that an empty one follows.
    slots[i] = slots[(i + 1) & mask] === EMPTY ? EMPTY : TOMBSTONE;
  }

  override remove(row: number): void {
    this.removeFromIndex(row);
    super.remove(row);
  }

  protected grow(): void {
    if (this.size >= MAX_ENTRIES) {
      throw new RangeError(`A collection holds at most ${MAX_ENTRIES} entries. Split the data.`);
    }
    this.reindex(Math.min(this.end * 1.25, 2 * MAX_ENTRIES) + 1);
  }

  protected override compact(): void {
    super.compact();
    // Steady churn doubles the rows again before the next compaction.
    this.reindex(2 * this.size + 1);
  }

  override clear(): void {
    super.clear();
    this.reindex(0);
  }

  /** Builds an index with room for at least `rows` rows, from the stored hashes. */
  protected reindex(rows: number): void {
    let count = 0;
    if (rows > MAX_UNINDEXED_ROWS) for (count = 32; count * MAX_LOAD < rows;) count *= 2;
    const { pages, end } = this;
    const slots = count === this.slots.length ? this.slots.fill(EMPTY) : newIndex(count);
    const mask = Math.max(count - 1, 0);
    for (let row = this.first; mask !== 0 && row < end;) {
      const page = pages[row >> PAGE_BITS];
      const stop = Math.min(end, (row | PAGE_MASK) + 1);
      for (let at = page.length - 1 - (row & PAGE_MASK); row < stop; row++, at--) {
        const hash = page[at] as number;
        if (hash !== DEAD) fillSlot(slots, mask, row, hash);
      }
    }
    this.slots = slots;
    this.mask = mask;
    const room = ((count * MAX_LOAD) | 0 || MAX_UNINDEXED_ROWS) - end;
    this.room = Math.min(room, Math.max(MAX_ENTRIES - this.size, 1));
  }

  override copyFrom(source: IndexedRows): void {
    super.copyFrom(source);
    this.slots = source.mask === 0 ? NO_INDEX : source.slots.slice();
    this.mask = source.mask;
    this.room = source.room;
  }
}

function newIndex(count: number): Int32Array<ArrayBuffer> {
  return count === 0 ? NO_INDEX : new Int32Array(count);
}

/** Takes the first empty slot or tombstone, so that one key coming and going builds no chain. */
function fillSlot(slots: Int32Array, mask: number, row: number, hash: number): void {
  let i = hash & mask;
  while (slots[i] > EMPTY) i = (i + 1) & mask;
  slots[i] = (hash & ~mask) | (row + 1);
}
