/*
 * An index from hash to row number, by open addressing with linear probing. It is given hashes, and
 * never sees a key.
 *
 *   slots      | EMPTY | in use | TOMBSTONE | EMPTY | ... |          a power of two of them
 *
 *   in use     | 0 0 | the hash's bits above `mask` | row + 1 |      32 bits
 *                                                    <- mask ->
 *
 * Invariants:
 * - A row's slot is at `hash & mask` or after it, wrapping around, with no EMPTY slot between.
 * - Slots in use, tombstones and `room` add up to at most `capacity`, so every probe reaches an
 *   EMPTY slot.
 * - Row numbers stay below `capacity`, so `row + 1` fits in the bits of `mask`.
 *
 * Because a slot keeps the high bits of the hash, a probe skips most other rows without reading
 * their keys.
 */
import { MAX_ENTRIES } from '../../arguments/capacity';
import { copyWords, newBlock, NO_WORDS } from './blocks';

export const EMPTY = 0;
/**
 * A removed row's slot, which probes must pass. Hashes have 30 bits, so its top bits match none.
 */
const TOMBSTONE = -1;

/**
 * The load factor. A lower one shortens probes and costs memory. This one keeps an entry with a key
 * of two integers near 30 bytes.
 */
const MAX_LOAD = 9 / 16;
/**
 * The first slot counts, after which the index doubles. Larger steps save rebuilds, and waste
 * little memory at these sizes.
 */
const SMALL_SIZES = [16, 128, 512, 2048];

export class SlotIndex {
  /** The `mask + 1` slots start at `slots[base]`. */
  slots: Int32Array = NO_WORDS;
  base = 0;
  mask = 0;
  /**
   * How many more rows may be added before the index must be rebuilt. The table keeps it up to
   * date.
   */
  room = 0;

  /** How many rows the slots hold at the maximum load factor. */
  get capacity(): number {
    return ((this.mask + 1) * MAX_LOAD) | 0;
  }

  /**
   * Empties the index, and sizes it for more than `rows` rows. The caller then adds the live rows.
   *
   * @param end How many row numbers the table has used, including those of dead rows.
   * @param size How many rows are live.
   */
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

  /**
   * Adds a row. It reuses tombstones, so repeatedly adding and removing one key does not lengthen
   * probes.
   */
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
    // If the next slot is empty, every probe through this one would end there anyway.
    const isEmptied = slots[base + ((i + 1) & mask)] === EMPTY;
    slots[base + i] = isEmptied ? EMPTY : TOMBSTONE;
    return isEmptied;
  }

  /** Returns the position of a live row's slot, counted from `base`. */
  slotOf(row: number, hash: number): number {
    const { slots, base, mask } = this;
    let i = hash & mask;
    while ((slots[base + i] & mask) !== row + 1) i = (i + 1) & mask;
    return i;
  }

  /**
   * Returns the other rows that may have the same hash as `row`, or undefined if there are none.
   * Only the bits above `mask` are compared.
   */
  collidingRows(row: number, hash: number): number[] | undefined {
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
