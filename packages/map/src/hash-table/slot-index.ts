/*
 * An index from hash to row, by open addressing with linear probing. It is handed hashes, and never
 * sees a key.
 *
 *   slots   | EMPTY | hash bits, row + 1 | TOMBSTONE | EMPTY | ... |
 *
 * - A slot holds the row number in the bits under `mask`, and the hash's other bits above them, so a
 *   probe passes most other rows without reading their keys.
 * - `room` runs out well before the slots do: a probe always meets an empty slot, and a row number
 *   always fits under the mask.
 */
import { MAX_ENTRIES } from '../arguments/capacity';
import { copyWords, newBlock, NO_WORDS } from './blocks';

export const EMPTY = 0;
/** Its top bits are set, so it matches no hash. */
const TOMBSTONE = -1;

/** A lower load factor shortens probes. This one keeps an entry of two integers near 30 bytes. */
const MAX_LOAD = 9 / 16;
/** Below the last of these sizes the index grows in leaps, which spares allocations and wastes little. */
const SMALL_SIZES = [16, 128, 512, 2048];

export class SlotIndex {
  /** The `mask + 1` slots start at `slots[base]`. */
  slots: Int32Array = NO_WORDS;
  base = 0;
  mask = 0;
  /** How many more rows may be added before the index is rebuilt. */
  room = 0;

  /** How many rows the slots are meant for. */
  get capacity(): number {
    return ((this.mask + 1) * MAX_LOAD) | 0;
  }

  /** Empties the index, and sizes it for more than `rows` rows. The table has used `end` numbers. */
  reset(rows: number, end: number, size: number): void {
    let count = SMALL_SIZES[0];
    for (let i = 1; count * MAX_LOAD <= rows; i++) {
      count = i < SMALL_SIZES.length ? SMALL_SIZES[i] : 2 * count;
    }
    if (count === this.mask + 1) this.slots.fill(EMPTY, this.base, this.base + count);
    else this.allocate(count);
    this.room = Math.min(this.capacity - end, Math.max(MAX_ENTRIES - size, 1));
  }

  private allocate(count: number): void {
    const { array, base } = newBlock(count);
    this.slots = array;
    this.base = base;
    this.mask = count - 1;
  }

  /** Takes the first empty slot or tombstone, so that one key coming and going builds no chain. */
  add(row: number, hash: number): void {
    const { slots, base, mask } = this;
    let i = hash & mask;
    while (slots[base + i] > EMPTY) i = (i + 1) & mask;
    slots[base + i] = (hash & ~mask) | (row + 1);
  }

  /** Returns true if the row's slot could be emptied, false if it became a tombstone. */
  remove(row: number, hash: number): boolean {
    const { slots, base, mask } = this;
    const i = this.slotOf(row, hash);
    // No probe needs to pass a slot that an empty one follows.
    const isEmptied = slots[base + ((i + 1) & mask)] === EMPTY;
    slots[base + i] = isEmptied ? EMPTY : TOMBSTONE;
    return isEmptied;
  }

  renumber(from: number, to: number, hash: number): void {
    this.slots[this.base + this.slotOf(from, hash)] += to - from;
  }

  private slotOf(row: number, hash: number): number {
    const { slots, base, mask } = this;
    let i = hash & mask;
    while ((slots[base + i] & mask) !== row + 1) i = (i + 1) & mask;
    return i;
  }

  /** The rows other than `row` that may have its hash, or undefined if there are none. */
  neighboursOf(row: number, hash: number): number[] | undefined {
    const { slots, base, mask } = this;
    let rows: number[] | undefined;
    for (let i = hash & mask, slot; (slot = slots[base + i]) !== EMPTY; i = (i + 1) & mask) {
      const other = (slot & mask) - 1;
      if (((slot ^ hash) & ~mask) === 0 && other !== row) (rows ??= []).push(other);
    }
    return rows;
  }

  clone(): SlotIndex {
    const copy = new SlotIndex();
    if (this.mask === 0) return copy;
    copy.allocate(this.mask + 1);
    copyWords(this.slots, this.base, copy.slots, copy.base, this.mask + 1);
    copy.room = this.room;
    return copy;
  }
}
