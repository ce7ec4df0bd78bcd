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
import { FIND, HASH, MISSING, OBTAIN, UNDECIDED } from './kernels/kernel';
import { findPair, INTEGERS } from './kernels/words';
import { HASH_MASK } from './mixing';
import { KeyedRows, type Staged } from './keyed-rows';
import { PAGE_BITS, PAGE_MASK } from './rows';

/** The cell that holds a map's value. */
export const VALUE = 0;

const arrayAt = /* @__PURE__ */ (() => Array.prototype.at)();

export class HashTable extends KeyedRows {
  /** @param ownCells How many cells each row has for its owner, such as a value. */
  constructor(comparer: Untyped, ownCells: number, capacity = 0) {
    super(declaredLayout(comparer), ownCells, capacity);
  }

  /** The key's row. If there is none, a negative `miss` to hand to `insert` before any other write. */
  find(key: unknown): number {
    let row = UNDECIDED;
    if (Array.isArray(key) && key.length === this.flatArity) {
      // `at` is the one way to read an element that never converts the array.
      const isPair = key.length === 2 && this.kernel === INTEGERS && key.at === arrayAt;
      row = isPair ? findPair(this, key.at(0), key.at(1)) : this.run(FIND, key);
    }
    return row === UNDECIDED ? this.route(key, FIND) : row;
  }

  /** The key's row, which is new if there was none. If it throws, nothing was added. */
  obtain(key: unknown): number {
    const row =
      Array.isArray(key) && key.length === this.flatArity ? this.run(OBTAIN, key) : UNDECIDED;
    return row === UNDECIDED ? this.route(key, OBTAIN) : row;
  }

  /** Adds a key that `find` missed, and returns its row. If it throws, nothing was added. */
  insert(key: unknown, miss: number): number {
    return miss === MISSING ? this.obtain(key) : this.add(this.stage(key, miss));
  }

  private route(key: unknown, intent: number): number {
    if (this.end === 0 && intent === OBTAIN && this.adopt(layoutFor(this.layout, key)))
      return this.obtain(key);
    const { layout, kernel } = this;
    const { fields, width } = layout;
    let row = UNDECIDED;
    this.intent = intent;
    if (!layout.mayBeFlat) row = UNDECIDED;
    // Like Map, store 0 for a key of -0.
    else if (!layout.isSplit) row = kernel.call(this, key === 0 ? 0 : key);
    else if (
      fields !== undefined &&
      isObject(key) &&
      !Array.isArray(key) &&
      (!layout.guesses || layout.hasUsualFields(key as Fields))
    ) {
      const object = key as Fields;
      row = kernel.call(
        this,
        object[fields[0]],
        width > 1 ? object[fields[1]] : 0,
        width > 2 ? object[fields[2]] : 0,
        width > 3 ? object[fields[3]] : 0,
        width > 4 ? object[fields[4]] : 0,
        width > 5 ? object[fields[5]] : 0,
      );
    }
    if (row !== UNDECIDED) return row;
    row = this.search(key);
    return row < 0 && intent === OBTAIN ? this.add(this.stage(key, row)) : row;
  }

  /** `find` for any key. It runs the comparer, which throws on a key that does not fit. */
  search(key: unknown): number {
    const { layout, version } = this;
    const parts = layout.split(key);
    const flat = layout.isSplit || isObject(key) ? parts : [key];
    let hash = this.ask(HASH, flat);
    const isFlat = hash >= 0;
    if (!isFlat) hash = layout.hash(key, parts, this.seed) & HASH_MASK;
    this.guard(version);
    if (this.rowWords > 0) return isFlat ? this.ask(FIND, flat) : ~hash;
    for (let row = -1; (row = this.nextCandidate(hash, row)) >= 0;) {
      const at = (row & PAGE_MASK) * this.stride + this.keyCell;
      const isEqual = layout.equals(this.pages[row >> PAGE_BITS], at, key, parts);
      this.guard(version);
      if (isEqual) return row;
    }
    return ~hash;
  }

  /** The half of `insert` that may throw, for a write that must also succeed elsewhere. */
  stage(key: unknown, miss: number): Staged {
    const { version } = this;
    const layout = this.end === 0 ? layoutFor(this.layout, key) : this.layout;
    const hash =
      layout === this.layout ? ~miss : layout.hash(key, layout.split(key), this.seed) & HASH_MASK;
    const cells = layout.cellsOf(key);
    this.guard(version);
    this.checkLimit();
    return { layout, hash, cells };
  }
}
