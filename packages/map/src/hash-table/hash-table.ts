/*
 * The hash table under every collection. This layer decides which way a key takes:
 *
 *   key -> kernel      a flat key of the table's shape ends here, and no comparer is called
 *            |
 *            '-> search      any other key, and whatever the kernel leaves undecided
 *
 * `search` is right for every key, so a kernel only has to be right when it answers.
 */
import { copyArray, copyWith, isObject, type Untyped } from '@tuplekey/hash/internal';
import { declaredLayout, layoutFor } from '../keys/choose-layout';
import type { Layout, Parts } from '../keys/layout';
import { hashWords } from './hashing';
import { MISSING } from './kernels/tools';
import { findPair, isInt } from './kernels/pair';
import { KeyedRows, type Staged } from './keyed-rows';
import { hashSimple, holdsSimple, NOT_SIMPLE, SIMPLE } from './nested';
import { PAGE_BITS } from './rows';
import { toWords } from './words';

/** The cell that holds a map's value. */
export const VALUE = 0;

export class HashTable extends KeyedRows {
  /** @param ownCells How many cells each row has for its owner, such as a value. */
  constructor(comparer: Untyped, ownCells: number, capacity = 0) {
    super(declaredLayout(comparer), ownCells, capacity);
  }

  /** The key's row. If there is none, a negative `miss` to hand to `insert` before any other write. */
  find(key: unknown): number {
    // Pairs of integers are the commonest keys, and worth sparing even the call to the kernel.
    const mayBePair = this.hasIntPairs && Array.isArray(key) && key.length === 2;
    if (mayBePair && key.at === Array.prototype.at) {
      const a = key.at(0);
      const b = key.at(1);
      if (isInt(a) && isInt(b)) return findPair(this, a | 0, b | 0);
    }
    return this.kernel(this, key, false);
  }

  /** The key's row, which is new if there was none. If it throws, nothing was added. */
  obtain(key: unknown): number {
    return this.kernel(this, key, true);
  }

  /** Adds a key that `find` missed, and returns its row. If it throws, nothing was added. */
  insert(key: unknown, miss: number): number {
    return miss === MISSING ? this.kernel(this, key, true) : this.add(this.stage(key, miss));
  }

  /** A copy of a key that `find` missed, which later changes to the key do not reach. */
  detach(key: unknown, miss: number): unknown {
    return miss === MISSING && Array.isArray(key)
      ? copyArray(key)
      : copyWith(this.layout.comparer, key);
  }

  /** `find`, or with `isAdding` `obtain`, for any key. */
  search(key: unknown, isAdding: boolean): number {
    if (isAdding && this.end === 0) {
      const layout = layoutFor(this.layout, key);
      if (layout !== this.layout && this.end === 0) {
        this.adopt(layout);
        return this.obtain(key);
      }
    }
    const row = this.lookUp(key);
    return row < 0 && isAdding ? this.add(this.stage(key, row)) : row;
  }

  /** It runs the comparer, which throws on a key that does not fit. */
  private lookUp(key: unknown): number {
    const { layout, version } = this;
    const parts = layout.split(key);
    const cells = layout.isSplit || !layout.mayBeFlat ? parts : [key];
    const isFlat = cells !== undefined && layout.isFlat(cells, 0);
    const hash = isFlat ? 0 : this.hashOther(layout, key, parts);
    this.guard(version);
    if (this.rowWords > 0) return isFlat ? this.searchWords(cells) : ~hash;
    const row = isFlat
      ? this.searchCells(this.flatHash(cells, 0), key, parts, false)
      : this.searchCells(hash, key, parts, hash >= SIMPLE);
    return row < 0 ? ~hash : row;
  }

  /** The hash of a key that is not flat. It is never 0, so that only a flat key is ever MISSING. */
  private hashOther(layout: Layout, key: unknown, parts: Parts | undefined): number {
    const hash =
      layout.guesses && isObject(key) ? hashSimple(parts ?? key, this.seed, 0) : NOT_SIMPLE;
    return hash >= 0 ? hash | SIMPLE : layout.hash(key, parts, this.seed) & (SIMPLE - 1) || 1;
  }

  private searchWords(parts: Parts): number {
    const own = toWords(this.form, this.layout, parts);
    if (own === undefined) return MISSING;
    const hash = hashWords(this.seed, own, 0, own.length);
    for (let row = -1; (row = this.nextCandidate(hash, row)) >= 0;) {
      if (own.every((word, i) => word === this.words[this.wordsAt(row) + i])) return row;
    }
    return MISSING;
  }

  private searchCells(
    hash: number,
    key: unknown,
    parts: Parts | undefined,
    isSimple: boolean,
  ): number {
    const { layout, version } = this;
    for (let row = -1; (row = this.nextCandidate(hash, row)) >= 0;) {
      if (this.markAt(row) !== hash) continue;
      const page = this.pages[row >> PAGE_BITS];
      const at = this.keyStart(row);
      const isEqual =
        (isSimple && holdsSimple(layout, page, at, key, parts)) ||
        layout.equals(page, at, key, parts);
      this.guard(version);
      if (isEqual) return row;
    }
    return MISSING;
  }

  /** The half of `insert` that may throw, for a write that must also succeed elsewhere. */
  stage(key: unknown, miss: number): Staged {
    const { version } = this;
    const layout = this.end === 0 ? layoutFor(this.layout, key) : this.layout;
    const hash = layout === this.layout ? ~miss : this.hashOther(layout, key, layout.split(key));
    const cells = layout.cellsOf(key);
    this.guard(version);
    this.checkLimit();
    return { layout, hash, cells };
  }
}
