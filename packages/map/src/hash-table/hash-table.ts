/*
 * The hash table under every collection. This layer decides which way a key takes:
 *
 *   key -> route -> the table's kernel, for a flat key of the table's shape: no comparer is called
 *            '----> search, for any other key and whenever the kernel is undecided
 *
 * `search` is right for every key, so a kernel only has to be right when it answers.
 */
import { type Fields, isObject, type Untyped } from '@tuplekey/hash/internal';
import { declaredLayout, layoutFor } from '../keys/choose-layout';
import { HASH_MASK } from './indexed-rows';
import { findPair, obtainPair } from './kernels/integers';
import { MISSING, UNDECIDED } from './kernels/kernel';
import { KeyedRows, type Staged } from './keyed-rows';
import { PAGE_BITS, PAGE_MASK } from './rows';

/** The cell that holds a map's value. */
export const VALUE = 0;

/** An object's fields are read into this many variables. Wider objects go through `search`. */
const MAX_ROUTED_FIELDS = 6;

const arrayAt = /* @__PURE__ */ (() => Array.prototype.at)();

export class HashTable extends KeyedRows {
  /** @param ownCells How many cells each row has for its owner, such as a value. */
  constructor(comparer: Untyped, ownCells: number, capacity = 0) {
    super(declaredLayout(comparer), ownCells, capacity);
  }

  /** The key's row. If there is none, a negative `miss` to hand to `insert` before any other write. */
  find(key: unknown): number {
    const row = this.isIntPair(key) ? findPair(this, key.at(0), key.at(1)) : this.route(key, false);
    return row === UNDECIDED ? this.search(key) : row;
  }

  /** The key's row, which is new if there was none. If it throws, nothing was added. */
  obtain(key: unknown): number {
    const row = this.isIntPair(key)
      ? obtainPair(this, key.at(0), key.at(1))
      : this.route(key, true);
    return row < 0 ? this.searchOrAdd(key) : row;
  }

  /** Adds a key that `find` missed, and returns its row. If it throws, nothing was added. */
  insert(key: unknown, miss: number): number {
    return miss === MISSING ? this.obtain(key) : this.add(this.stage(key, miss));
  }

  /** Pairs of integers, the commonest keys, skip the call to the kernel. `at` converts no array. */
  private isIntPair(key: unknown): key is unknown[] {
    return (
      this.intWidth === 2 &&
      Array.isArray(key) &&
      key.length === 2 &&
      key.at === arrayAt &&
      this.layout.arity === 2
    );
  }

  /** Hands the key's parts to the kernel. */
  private route(key: unknown, isAdding: boolean): number {
    if (isAdding && this.end === 0) this.adopt(layoutFor(this.layout, key));
    const { layout, kernel } = this;
    if (!layout.mayBeFlat) return UNDECIDED;
    const step = isAdding ? kernel.obtain : kernel.find;
    if (Array.isArray(key)) return key.length === layout.arity ? step.apply(this, key) : UNDECIDED;
    if (isObject(key)) return this.routeFields(key as Fields, isAdding);
    // Like Map, store 0 for a key of -0.
    return layout.isSplit ? UNDECIDED : step.call(this, key === 0 ? 0 : key);
  }

  private routeFields(key: Fields, isAdding: boolean): number {
    const { layout } = this;
    const { fields, width } = layout;
    if (fields === undefined || width > MAX_ROUTED_FIELDS) return UNDECIDED;
    if (layout.guesses && !layout.hasUsualFields(key)) return UNDECIDED;
    const a = key[fields[0]];
    const b = width > 1 && key[fields[1]];
    const c = width > 2 && key[fields[2]];
    const d = width > 3 && key[fields[3]];
    const e = width > 4 && key[fields[4]];
    const f = width > 5 && key[fields[5]];
    // A getter may have cleared the table and given it another layout.
    if (layout !== this.layout) return UNDECIDED;
    if (this.intWidth === 2) return isAdding ? obtainPair(this, a, b) : findPair(this, a, b);
    return (isAdding ? this.kernel.obtain : this.kernel.find).call(this, a, b, c, d, e, f);
  }

  /** `find` for any key. It runs the comparer, which throws on a key that does not fit. */
  search(key: unknown): number {
    const { layout, version } = this;
    const parts = layout.split(key);
    const flat = layout.mayBeFlat && (layout.isSplit ? parts : !isObject(key) && [key]);
    let hash = flat ? this.kernel.hash.apply(this, flat as unknown[]) : UNDECIDED;
    const isFlat = hash >= 0;
    if (!isFlat) hash = layout.hash(key, parts, this.seed) & HASH_MASK;
    this.guard(version);
    if (this.intWidth > 0) return isFlat ? this.kernel.find.apply(this, flat as unknown[]) : ~hash;
    for (let row = -1; (row = this.nextCandidate(hash, row)) >= 0;) {
      const at = (row & PAGE_MASK) * this.stride + this.keyCell;
      const isEqual = layout.equals(this.pages[row >> PAGE_BITS], at, key, parts);
      this.guard(version);
      if (isEqual) return row;
    }
    return ~hash;
  }

  private searchOrAdd(key: unknown): number {
    const found = this.search(key);
    return found < 0 ? this.add(this.stage(key, found)) : found;
  }

  /** The half of `insert` that may throw, for a write that must also succeed elsewhere. */
  stage(key: unknown, miss: number): Staged {
    const { version } = this;
    const layout = this.end === 0 ? layoutFor(this.layout, key) : this.layout;
    const hash =
      layout === this.layout ? ~miss : layout.hash(key, layout.split(key), this.seed) & HASH_MASK;
    const cells = layout.cellsOf(key);
    this.guard(version);
    if (this.room === 0) this.grow();
    return { layout, hash, cells };
  }
}
