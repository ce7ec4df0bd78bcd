/*
 * The hash table under every collection: keys laid out in indexed rows.
 *
 *   a row   | the owner's cells | the key's cells |       see rows.ts, indexed-rows.ts and layout.ts
 *
 * Short keys (see short-keys.ts) take paths with few calls and no allocation: the fewer instructions
 * a look-up has, the more of their cache misses the processor overlaps. Those paths only ever prove
 * a hit or a miss; in doubt they ask `search`. Equal keys always take the same path, so each path
 * may hash in its own way.
 */
import {
  type Fields,
  isObject,
  MIX_A,
  MIX_B,
  randomSeed,
  type Untyped,
} from '@tuplekey/hash/internal';
import { declaredLayout, guessLayout } from '../keys/choose-layout';
import { EMPTY, IndexedRows } from './indexed-rows';
import { HASH_MASK, isScalar, type Layout, type Parts } from '../keys/layout';
import { DEAD, PAGE_BITS, PAGE_MASK } from './rows';
import { hashShort, isShort } from './short-keys';

/** The cell that holds a map's value. */
export const VALUE = 0;

/** A key that is hashed and copied: storing it calls no comparer. */
export interface Staged {
  readonly hash: number;
  readonly cells: Parts;
}

/** Sampling ends once this many keys share a hash, or more than one in 32 share any. */
const MAX_SHARING = 4;
const SPARE_CLASHES = 8;

export class HashTable extends IndexedRows {
  layout: Layout;
  /** The cell where a row's key starts. */
  private readonly keyCell: number;
  private seed = randomSeed();
  /** Whether strings of id length are hashed by their ends. */
  private samples = true;
  /** How often a short key has met another with its hash. */
  private clashes = 0;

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
    if (!Array.isArray(key) || key.length !== layout.shortArity) return this.findOther(key);
    const a: unknown = key[0];
    const b: unknown = key[1];
    const c: unknown = layout.width === 3 ? key[2] : 0;
    return typeof a === 'number' ? this.findInts(key, a, b, c) : this.findShort(key, a, b, c);
  }

  private findOther(key: unknown): number {
    const { isSplit, isShortRecord, fields } = this.layout;
    let a = key;
    let b: unknown = 0;
    let c: unknown = 0;
    if (isSplit) {
      if (!isShortRecord || !isObject(key) || Array.isArray(key)) return this.findAny(key);
      a = (key as Fields)[fields![0]];
      b = (key as Fields)[fields![1]];
      if (fields!.length === 3) c = (key as Fields)[fields![2]];
    }
    if (typeof a === 'number') return this.findInts(key, a, b, c);
    return typeof a === 'string' ? this.findShort(key, a, b, c) : this.findAny(key);
  }

  /** It calls nothing on its way, because the engine inlines only so much into one function. */
  private findInts(key: unknown, a: number, b: unknown, c: unknown): number {
    const { layout, slots, mask } = this;
    const areNumbers = typeof b === 'number' && typeof c === 'number' && layout.takesInts;
    if (!areNumbers || (a | 0) !== a || (b | 0) !== b || (c | 0) !== c) {
      return this.findShort(key, a, b, c);
    }
    // Two rounds between parts: after one, the next part could cancel a change in the top bits.
    let hash = Math.imul(a ^ this.seed, MIX_A);
    hash = Math.imul(hash ^ (hash >>> 16), MIX_B);
    hash = Math.imul(hash ^ (hash >>> 15) ^ b, MIX_A);
    hash = Math.imul(hash ^ (hash >>> 16), MIX_B);
    hash = Math.imul(hash ^ (hash >>> 15) ^ c, MIX_A);
    hash = (hash ^ (hash >>> 15)) & HASH_MASK;
    // Every probe ends, because the index always has an empty slot.
    for (let i = hash & mask; mask !== 0; i = (i + 1) & mask) {
      const slot = slots[i];
      if (slot === EMPTY) return ~hash;
      if (((slot ^ hash) & ~mask) !== 0) continue;
      const row = (slot & mask) - 1;
      const page = this.pages[row >> PAGE_BITS];
      const at = (row & PAGE_MASK) * this.stride + this.keyCell;
      const { width } = layout;
      if (
        page[at] === a &&
        (width < 2 || page[at + 1] === b) &&
        (width < 3 || page[at + 2] === c)
      ) {
        return row;
      }
      break;
    }
    return this.search(hash, key, layout.split(key));
  }

  private findShort(key: unknown, a: unknown, b: unknown, c: unknown): number {
    const { layout } = this;
    if (!isShort(layout, a, b, c)) return this.findAny(key);
    const { width } = layout;
    const hash = hashShort(width, a, b, c, this.seed, this.samples);
    const row = this.candidate(hash);
    if (row < 0) return ~hash;
    const page = this.pages[row >> PAGE_BITS];
    const at = (row & PAGE_MASK) * this.stride + this.keyCell;
    const x = page[at];
    const y = width > 1 ? page[at + 1] : '';
    const z = width > 2 ? page[at + 2] : '';
    // Asking the types first fetches all stored strings from memory at once, not one by one.
    const isSame =
      typeof x === 'string' && typeof y === 'string' && typeof z === 'string'
        ? typeof a === 'string' &&
          x === a &&
          (width < 2 || (typeof b === 'string' && y === b)) &&
          (width < 3 || (typeof c === 'string' && z === c))
        : x === a && (width < 2 || y === b) && (width < 3 || z === c);
    if (isSame) return row;
    return this.searchShort(hash, key);
  }

  private searchShort(hash: number, key: unknown): number {
    const row = this.search(hash, key, this.layout.split(key));
    const sharing = row < 0 && this.samples ? this.countRows(hash) : 0;
    if (sharing > 0) {
      this.clashes = sharing < MAX_SHARING ? this.clashes + 1 : Infinity;
    }
    return row;
  }

  private findAny(key: unknown): number {
    const { layout } = this;
    const parts = layout.split(key);
    return this.search(layout.hash(key, parts, this.seed), key, parts);
  }

  /** Tries every row that may have this hash. */
  private search(hash: number, key: unknown, parts: Parts | undefined): number {
    const { slots, mask } = this;
    if (mask === 0) {
      let row = this.scan(hash, this.first);
      while (row >= 0 && !this.holds(row, key, parts)) row = this.scan(hash, row + 1);
      return row < 0 ? ~hash : row;
    }
    for (let i = hash & mask; slots[i] !== EMPTY; i = (i + 1) & mask) {
      const row = (slots[i] & mask) - 1;
      if (((slots[i] ^ hash) & ~mask) === 0 && this.holds(row, key, parts)) return row;
    }
    return ~hash;
  }

  private holds(row: number, key: unknown, parts: Parts | undefined): boolean {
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
        if (length === layout.shortArity) {
          return this.insertShort(key, miss, key[0], key[1], length === 3 ? key[2] : 0);
        }
      } else if (layout.isShortRecord) {
        const fields = layout.fields!;
        const record = key as Fields;
        const c = fields.length === 3 ? record[fields[2]] : 0;
        return this.insertShort(key, miss, record[fields[0]], record[fields[1]], c);
      }
      if (!layout.isSplit && (key !== 0 || !layout.takesInts)) {
        return this.insertShort(key, miss, key, 0, 0);
      }
    }
    return this.add(this.stage(key, miss));
  }

  private insertShort(key: unknown, miss: number, a: unknown, b: unknown, c: unknown): number {
    const { width, copies, isShortRecord } = this.layout;
    // A record's part may be something that every object inherits, which `stage` leaves out.
    if ((copies || isShortRecord) && !(isScalar(a) && isScalar(b) && isScalar(c))) {
      return this.add(this.stage(key, miss));
    }
    const page = this.reserve();
    const row = this.commit(page, ~miss);
    const at = (row & PAGE_MASK) * this.stride + this.keyCell;
    page[at] = a;
    if (width > 1) page[at + 1] = b;
    if (width > 2) page[at + 2] = c;
    this.addToIndex(row, ~miss);
    if (this.clashes > SPARE_CLASHES) this.reviewSampling();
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
  rekey(row: number, staged: Staged): void {
    const hash = this.rehash(staged);
    if (this.room === 0) this.grow();
    this.removeFromIndex(row);
    this.setMark(row, hash);
    this.file(row, hash, staged.cells);
    this.version++;
  }

  private file(row: number, hash: number, cells: Parts): void {
    for (let i = 0; i < this.layout.width; i++) this.set(row, this.keyCell + i, cells[i]);
    this.addToIndex(row, hash);
    if (this.clashes > SPARE_CLASHES) this.reviewSampling();
  }

  /** Runs only at the end of a write, when no caller holds a `miss`. It calls no comparer. */
  private reviewSampling(): void {
    if (this.clashes <= SPARE_CLASHES + (this.size >> 5)) return;
    this.samples = false;
    this.clashes = 0;
    for (let row = this.first; row < this.end; row++) {
      if (this.markAt(row) !== DEAD) this.setMark(row, this.rehash(this.stagedAt(row)));
    }
    this.reindex(this.end + 1);
  }

  /** The hash that a stored key has now: sampling may have ended since it was hashed. */
  private rehash({ hash, cells }: Staged): number {
    const { layout } = this;
    const [a, b, c] = cells;
    const hasShortPath = !layout.isSplit || layout.shortArity > 0 || layout.isShortRecord;
    const maySample =
      hasShortPath && cells.some((cell) => typeof cell === 'string') && isShort(layout, a, b, c);
    return maySample ? hashShort(layout.width, a, b, c, this.seed, this.samples) : hash;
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
    this.samples = source.samples;
  }
}
