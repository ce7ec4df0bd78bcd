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
import type { Callback } from './kernels/kernel';
import { findPair, isInt } from './kernels/pair';
import { FIND, OBTAIN } from './kernels/tools';
import { KeyedRows, type Staged } from './keyed-rows';
import { hashSimple, holdsSimple, NOT_SIMPLE, SIMPLE } from './nested';
import { PAGE_BITS } from './rows';
import { toWords } from './words';

export { DECLINED } from './kernels/tools';
export { VALUE } from './rows';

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
    return this.kernels.locate(this, key, FIND);
  }

  /** The key's row, which is new if there was none. If it throws, nothing was added. */
  obtain(key: unknown): number {
    return this.kernels.locate(this, key, OBTAIN);
  }

  /** Adds a key that `find` missed, and returns its row. If it throws, nothing was added. */
  insert(key: unknown, miss: number): number {
    return this.kernels.locate(this, key, miss);
  }

  /**
   * A map's `update` in one pass, with no copy of the key, or DECLINED. It is for an owner that keeps
   * nothing else in step with the rows.
   */
  tryUpdate(key: unknown, change: Callback): unknown {
    return this.kernels.update(this, key, change);
  }

  /** The same for `getOrInsertComputed`. */
  tryCompute(key: unknown, compute: Callback): unknown {
    return this.kernels.compute(this, key, compute);
  }

  /** A copy of a key that fits the comparer, which later changes to the key do not reach. */
  detach(key: unknown): unknown {
    const { layout } = this;
    const copy = layout.mayBeFlat && layout.arity > 0 && Array.isArray(key) && copyArray(key);
    return copy && !copy.some(isObject) ? copy : copyWith(layout.comparer, key);
  }

  /** What a kernel does, for any key. It runs the comparer, which throws on a key that does not fit. */
  search(key: unknown, intent: number): number {
    if (intent !== FIND && this.end === 0) {
      const layout = layoutFor(this.layout, key);
      if (layout !== this.layout && this.end === 0) {
        this.adopt(layout);
        return this.obtain(key);
      }
    }
    const row = intent < 0 ? intent : this.lookUp(key);
    return row < 0 && intent !== FIND ? this.add(this.stage(key, row)) : row;
  }

  private lookUp(key: unknown): number {
    const { layout, version } = this;
    const parts = layout.split(key);
    const cells = layout.isSplit || !layout.mayBeFlat ? parts : [key];
    const isFlat = cells !== undefined && layout.isFlat(cells, 0);
    const hash = isFlat ? this.flatHash(cells, 0) : this.hashOther(layout, key, parts);
    this.guard(version);
    let row = -1;
    if (this.rowWords === 0) row = this.searchCells(hash, key, parts, !isFlat && hash >= SIMPLE);
    else if (isFlat) row = this.searchWords(cells);
    return row < 0 ? ~hash : row;
  }

  /** The hash of a key that is not flat. */
  private hashOther(layout: Layout, key: unknown, parts: Parts | undefined): number {
    const hash = layout.guesses && isObject(key) ? hashSimple(parts ?? key, this.seed) : NOT_SIMPLE;
    return hash >= 0 ? hash | SIMPLE : layout.hash(key, parts, this.seed) & (SIMPLE - 1);
  }

  private searchWords(parts: Parts): number {
    const own = toWords(this.form, this.layout, parts);
    if (own === undefined) return -1;
    const hash = hashWords(this.seed, own, 0, own.length);
    for (let row = -1; (row = this.nextCandidate(hash, row)) >= 0;) {
      if (own.every((word, i) => word === this.words[this.wordsAt(row) + i])) return row;
    }
    return -1;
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
    return -1;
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
