/*
 * The hash table under every collection: rows in insertion order, and an index into them.
 *
 *   slots   | 0 | tag·row+1 | TOMBSTONE | tag·row+1 | 0 | ...     linear probing, one word a slot
 *                     |
 *   row     | the owner's cells | the key's cells |        see rows.ts and layout.ts
 *
 * - A slot holds the row number in the bits under `mask`, and the hash's other bits above them.
 * - Rows remember their hash, so growing and removing call no comparer.
 * - `room` runs out well before the slots do: a probe always meets an empty slot, and a row
 *   number always fits under the mask.
 * - A table of few rows has no index, and scans the hashes.
 */
import { hashNumber } from '@tuplekey/hash';
import { randomSeed, type Untyped } from '@tuplekey/hash/internal';
import { declaredLayout, guessLayout } from './choose-layout';
import type { Layout, Parts } from './layout';
import { DEAD, PAGE_BITS, PAGE_MASK, Rows } from './rows';

/** The cell that holds a map's value. */
export const VALUE = 0;
/** The most entries a table takes: hashes have 30 bits, and a row number must fit under them. */
export const MAX_ENTRIES = 2 ** 28;

/** Scanning this many hashes is as fast as probing, and a typed array costs about 200 bytes. */
const MAX_UNINDEXED_ROWS = 12;
/** Fuller saves memory, emptier shortens probes. At 5/8 the index takes 6 to 13 bytes an entry. */
const MAX_LOAD = 5 / 8;
const EMPTY = 0;
/** Its top bits are set, so it matches no tag. */
const TOMBSTONE = -1;

const NO_INDEX = /* @__PURE__ */ new Int32Array(0);

/** A key that is hashed and copied: storing it calls no comparer. */
export interface Staged {
  readonly hash: number;
  readonly cells: Parts;
}

export class HashTable extends Rows {
  layout: Layout;
  /** The cell where a row's key starts. */
  private readonly keyCell: number;
  private seed = randomSeed();
  private slots = NO_INDEX;
  /** The slot count less one, or 0 without an index. */
  private mask = 0;
  /** How many more rows may be filed before the index is rebuilt. */
  private room = MAX_UNINDEXED_ROWS;

  /** @param ownCells How many cells each row has for its owner, such as a value. */
  constructor(comparer: Untyped, ownCells: number, capacity = 0) {
    const layout = declaredLayout(comparer);
    super(ownCells + layout.width);
    this.layout = layout;
    this.keyCell = ownCells;
    if (capacity > MAX_UNINDEXED_ROWS) this.reindex(capacity);
  }

  /** The key's row. If there is none, a negative `miss` to hand to `insert` before any other write. */
  find(key: unknown): number {
    if (Array.isArray(key) && key.length === this.layout.arity && this.mask !== 0) {
      if (key.length === 2) return this.findShort(2, key[0], key[1], 0);
      if (key.length === 3) return this.findShort(3, key[0], key[1], key[2]);
    }
    return this.findAny(key);
  }

  findShort(width: number, a: unknown, b: unknown, c: unknown): number {
    const { layout, slots, mask } = this;
    if (layout.arity !== width || mask === 0) return this.findAny(width === 2 ? [a, b] : [a, b, c]);
    if (
      typeof a === 'number' &&
      typeof b === 'number' &&
      typeof c === 'number' &&
      layout.numbers === (1 << width) - 1
    ) {
      let hash = hashNumber(b, hashNumber(a, this.seed));
      if (width === 3) hash = hashNumber(c, hash);
      hash &= 0x3fffffff;
      for (let i = hash & mask; ; i = (i + 1) & mask) {
        const slot = slots[i];
        if (slot === EMPTY) return ~hash;
        if (((slot ^ hash) & ~mask) === 0) {
          const row = (slot & mask) - 1;
          const page = this.pages[row >> PAGE_BITS];
          const at = (row & PAGE_MASK) * this.stride + this.keyCell;
          if (page[at] === a && page[at + 1] === b && (width === 2 || page[at + 2] === c))
            return row;
          break;
        }
      }
    }
    return this.findAny(width === 2 ? [a, b] : [a, b, c]);
  }

  private findAny(key: unknown): number {
    const { layout } = this;
    const parts = layout.split(key);
    const hash = layout.hash(key, parts, this.seed);
    const { slots, mask } = this;
    if (mask === 0) return this.scan(hash, key, parts);
    // Ends because the index always has an empty slot.
    for (let i = hash & mask; ; i = (i + 1) & mask) {
      const slot = slots[i];
      if (slot === EMPTY) return ~hash;
      if (((slot ^ hash) & ~mask) === 0) {
        const row = (slot & mask) - 1;
        if (this.holds(row, hash, key, parts)) return row;
      }
    }
  }

  private scan(hash: number, key: unknown, parts: Parts | undefined): number {
    for (let row = this.first; row < this.end; row++) {
      if (this.markAt(row) === hash && this.holds(row, hash, key, parts)) return row;
    }
    return ~hash;
  }

  private holds(row: number, hash: number, key: unknown, parts: Parts | undefined): boolean {
    const page = this.pages[row >> PAGE_BITS];
    const at = (row & PAGE_MASK) * this.stride;
    if (this.layout.isIdentical(page, at + this.keyCell, key, parts)) return true;
    if (this.markAt(row) !== hash) return false;
    const { version } = this;
    const isEqual = this.layout.equals(page, at + this.keyCell, key, parts);
    this.guard(version);
    return isEqual;
  }

  /** Adds a key that `find` missed, and returns its row. If it throws, nothing was added. */
  insert(key: unknown, miss: number): number {
    return this.add(this.stage(key, miss));
  }

  /** The half of `insert` that may throw, for a write that must also succeed elsewhere. */
  stage(key: unknown, miss: number): Staged {
    if (this.end === 0 && this.layout.isLoose) miss = this.adoptShape(key, miss);
    const cells = this.cellsOf(key);
    if (this.room === 0) this.grow();
    return { hash: ~miss, cells };
  }

  /** A row's key, ready to be put back by `rekey`. */
  stagedAt(row: number): Staged {
    const cells = this.layout.parts.map((_, i) => this.get(row, this.keyCell + i));
    return { hash: this.markAt(row), cells };
  }

  /** The other half of `insert`. */
  add({ hash, cells }: Staged): number {
    this.reserve();
    const row = this.commit(hash);
    this.file(row, hash, cells);
    return row;
  }

  /** Gives a row another key. */
  rekey(row: number, { hash, cells }: Staged): void {
    if (this.room === 0) this.grow();
    this.unlink(row);
    this.setMark(row, hash);
    this.file(row, hash, cells);
    this.version++;
  }

  private cellsOf(key: unknown): Parts {
    const { version } = this;
    const cells = this.layout.cellsOf(key);
    this.guard(version);
    return cells;
  }

  private file(row: number, hash: number, cells: Parts): void {
    const page = this.pages[row >> PAGE_BITS];
    const at = (row & PAGE_MASK) * this.stride + this.keyCell;
    const { width } = this.layout;
    for (let i = 0; i < width; i++) page[at + i] = cells[i];
    if (this.mask !== 0) link(this.slots, this.mask, row, hash);
    this.room--;
  }

  /** Lays an empty table out for keys like this one. Returns the key's miss under that layout. */
  private adoptShape(key: unknown, miss: number): number {
    const layout = guessLayout(this.layout.comparer, key);
    if (layout === this.layout) return miss;
    this.layout = layout;
    this.stride = this.keyCell + layout.width;
    this.pages = [];
    const { version } = this;
    miss = this.find(key);
    this.guard(version);
    return miss;
  }

  /** The row's key, as a copy that the caller may change. */
  keyAt(row: number): unknown {
    const at = (row & PAGE_MASK) * this.stride + this.keyCell;
    return this.layout.read(this.pages[row >> PAGE_BITS], at);
  }

  override remove(row: number): void {
    this.unlink(row);
    super.remove(row);
  }

  private unlink(row: number): void {
    const { slots, mask } = this;
    if (mask === 0) return;
    let i = this.markAt(row) & mask;
    while ((slots[i] & mask) !== row + 1) i = (i + 1) & mask;
    // No probe needs to pass a slot that an empty one follows.
    slots[i] = slots[(i + 1) & mask] === EMPTY ? EMPTY : TOMBSTONE;
  }

  private grow(): void {
    if (this.size >= MAX_ENTRIES) {
      throw new RangeError(`A collection holds at most ${MAX_ENTRIES} entries. Split the data.`);
    }
    this.reindex(this.end * 1.25 + 1);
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
  private reindex(rows: number): void {
    let count = 0;
    if (rows > MAX_UNINDEXED_ROWS) for (count = 32; count * MAX_LOAD < rows;) count *= 2;
    const slots = count === this.slots.length ? this.slots.fill(EMPTY) : newIndex(count);
    const mask = Math.max(count - 1, 0);
    for (let row = this.first; mask !== 0 && row < this.end; row++) {
      const hash = this.markAt(row);
      if (hash !== DEAD) link(slots, mask, row, hash);
    }
    this.slots = slots;
    this.mask = mask;
    this.room = ((count * MAX_LOAD) | 0 || MAX_UNINDEXED_ROWS) - this.end;
  }

  override copyFrom(source: HashTable): void {
    super.copyFrom(source);
    this.layout = source.layout;
    this.seed = source.seed;
    this.slots = source.mask === 0 ? NO_INDEX : source.slots.slice();
    this.mask = source.mask;
    this.room = source.room;
  }
}

function newIndex(count: number): Int32Array<ArrayBuffer> {
  return count === 0 ? NO_INDEX : new Int32Array(count);
}

/** Takes the first empty slot or tombstone, so that one key coming and going builds no chain. */
function link(slots: Int32Array, mask: number, row: number, hash: number): void {
  let i = hash & mask;
  while (slots[i] > EMPTY) i = (i + 1) & mask;
  slots[i] = (hash & ~mask) | (row + 1);
}
