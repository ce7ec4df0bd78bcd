/*
 * The hash table under every collection: keys laid out in indexed rows.
 *
 *   a row   | the owner's cells | the key's cells |       see rows.ts, indexed-rows.ts and layout.ts
 *
 * Most keys are "short": one to three parts, each a number or a string. They take a path without
 * loops or allocation, because the fewer instructions a look-up has, the more of their cache misses
 * the processor overlaps. That path only ever proves a hit or a miss; in doubt it asks `search`.
 */
import { avalanche, type Fields, randomSeed, type Untyped } from '@tuplekey/hash/internal';
import { declaredLayout, guessLayout } from './choose-layout';
import { EMPTY, IndexedRows } from './indexed-rows';
import { HASH_MASK, type Layout, type Parts } from './layout';
import { PAGE_BITS, PAGE_MASK } from './rows';

/** The cell that holds a map's value. */
export const VALUE = 0;

/** A key that is hashed and copied: storing it calls no comparer. */
export interface Staged {
  readonly hash: number;
  readonly cells: Parts;
}

function isInt(part: unknown): part is number {
  return typeof part === 'number' && (part | 0) === part;
}

function isScalar(part: unknown): boolean {
  return typeof part === 'number' || typeof part === 'string';
}

export class HashTable extends IndexedRows {
  layout: Layout;
  /** The cell where a row's key starts. */
  private readonly keyCell: number;
  private seed = randomSeed();

  /** @param ownCells How many cells each row has for its owner, such as a value. */
  constructor(comparer: Untyped, ownCells: number, capacity = 0) {
    const layout = declaredLayout(comparer);
    super(ownCells + layout.width, capacity);
    this.layout = layout;
    this.keyCell = ownCells;
  }

  /** The key's row. If there is none, a negative `miss` to hand to `insert` before any other write. */
  find(key: unknown): number {
    const { layout } = this;
    if (!layout.isSplit) return this.findShort(key, key, 0, 0);
    if (Array.isArray(key)) {
      const { length } = key;
      if (length === layout.shortArity)
        return this.findShort(key, key[0], key[1], length === 3 ? key[2] : 0);
    } else if (layout.isShortRecord && typeof key === 'object' && key !== null) {
      return this.findRecord(key as Fields);
    }
    const parts = layout.split(key);
    return this.search(layout.hash(key, parts, this.seed), key, parts);
  }

  private findRecord(key: Fields): number {
    const { layout } = this;
    const fields = layout.fields!;
    const a = key[fields[0]];
    const b = key[fields[1]];
    const c = fields.length === 3 ? key[fields[2]] : 0;
    // What every object inherits is no scalar, so `split` sorts that out.
    if (isScalar(a) && isScalar(b) && isScalar(c)) return this.findShort(key, a, b, c);
    const parts = layout.split(key);
    return this.search(layout.hash(key, parts, this.seed), key, parts);
  }

  /** Parts past the layout's width are 0. */
  private findShort(key: unknown, a: unknown, b: unknown, c: unknown): number {
    const { layout } = this;
    const { width } = layout;
    const areInts = layout.takesInts && isInt(a) && isInt(b) && isInt(c);
    let hash: number;
    if (areInts) {
      hash = avalanche(a ^ this.seed);
      if (width > 1) hash = avalanche(b ^ hash);
      if (width > 2) hash = avalanche(c ^ hash);
    } else {
      hash = layout.hashPart(a, 0, this.seed);
      if (width > 1) hash = layout.hashPart(b, 1, hash);
      if (width > 2) hash = layout.hashPart(c, 2, hash);
    }
    hash &= HASH_MASK;
    const row = this.candidate(hash);
    if (row < 0) return ~hash;
    const page = this.pages[row >> PAGE_BITS];
    const at = (row & PAGE_MASK) * this.stride + this.keyCell;
    // Written twice, so that the engine compiles one of them for integers alone.
    const isSame = areInts
      ? page[at] === a && (width < 2 || page[at + 1] === b) && (width < 3 || page[at + 2] === c)
      : page[at] === a && (width < 2 || page[at + 1] === b) && (width < 3 || page[at + 2] === c);
    return isSame ? row : this.search(hash, key, layout.split(key));
  }

  /** The first row that may have this hash, or -1. */
  private candidate(hash: number): number {
    const { slots, mask } = this;
    if (mask === 0) return this.scan(hash, this.first);
    // Ends because the index always has an empty slot.
    for (let i = hash & mask; ; i = (i + 1) & mask) {
      const slot = slots[i];
      if (slot === EMPTY || ((slot ^ hash) & ~mask) === 0) return (slot & mask) - 1;
    }
  }

  private scan(hash: number, row: number): number {
    for (; row < this.end; row++) if (this.markAt(row) === hash) return row;
    return -1;
  }

  /** Tries every row that may have this hash. */
  private search(hash: number, key: unknown, parts: Parts | undefined): number {
    const { slots, mask } = this;
    if (mask === 0) {
      let row = this.scan(hash, this.first);
      while (row >= 0 && !this.holds(row, hash, key, parts)) row = this.scan(hash, row + 1);
      return row < 0 ? ~hash : row;
    }
    for (let i = hash & mask; slots[i] !== EMPTY; i = (i + 1) & mask) {
      const row = (slots[i] & mask) - 1;
      if (((slots[i] ^ hash) & ~mask) === 0 && this.holds(row, hash, key, parts)) return row;
    }
    return ~hash;
  }

  private holds(row: number, hash: number, key: unknown, parts: Parts | undefined): boolean {
    if (this.markAt(row) !== hash) return false;
    const { version } = this;
    const at = (row & PAGE_MASK) * this.stride + this.keyCell;
    const isEqual = this.layout.equals(this.pages[row >> PAGE_BITS], at, key, parts);
    this.guard(version);
    return isEqual;
  }

  /** Adds a key that `find` missed, and returns its row. If it throws, nothing was added. */
  insert(key: unknown, miss: number): number {
    const { layout } = this;
    if (this.room !== 0 && (this.end !== 0 || !layout.isLoose)) {
      if (Array.isArray(key)) {
        const { length } = key;
        if (length === layout.shortArity)
          return this.insertShort(key, miss, key[0], key[1], length === 3 ? key[2] : 0);
      } else if (layout.isShortRecord) {
        const fields = layout.fields!;
        const record = key as Fields;
        const c = fields.length === 3 ? record[fields[2]] : 0;
        return this.insertShort(key, miss, record[fields[0]], record[fields[1]], c);
      }
      if (!layout.isSplit && (key !== 0 || !layout.takesInts))
        return this.insertShort(key, miss, key, 0, 0);
    }
    return this.add(this.stage(key, miss));
  }

  private insertShort(key: unknown, miss: number, a: unknown, b: unknown, c: unknown): number {
    const { width, copies } = this.layout;
    if (copies && !(isScalar(a) && isScalar(b) && isScalar(c)))
      return this.add(this.stage(key, miss));
    const page = this.reserve();
    const row = this.commit(page, ~miss);
    const at = (row & PAGE_MASK) * this.stride + this.keyCell;
    page[at] = a;
    if (width > 1) page[at + 1] = b;
    if (width > 2) page[at + 2] = c;
    this.link(row, ~miss);
    return row;
  }

  /** The half of `insert` that may throw, for a write that must also succeed elsewhere. */
  stage(key: unknown, miss: number): Staged {
    if (this.end === 0 && this.layout.isLoose) miss = this.adoptShape(key, miss);
    const { version } = this;
    const cells = this.layout.cellsOf(key);
    this.guard(version);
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
    const row = this.commit(this.reserve(), hash);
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

  private file(row: number, hash: number, cells: Parts): void {
    for (let i = 0; i < this.layout.width; i++) this.set(row, this.keyCell + i, cells[i]);
    this.link(row, hash);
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

  override copyFrom(source: HashTable): void {
    super.copyFrom(source);
    this.layout = source.layout;
    this.seed = source.seed;
  }
}
