import { copyWith } from '@tuplekey/hash/internal';
import type { Layout } from '../keys/layout';
import { type Cursor, forkOf, type Visit } from '../iteration/iterator';
import { WHOLE_TREE, type KeyRange } from './bounds';
import type { KeyTree, Search } from './key-tree';

const NO_CELLS: unknown[] = [];

/** A cursor over a range of a tree. After a write, it resumes from the last key that it visited. */
export class KeyCursor<K, V> implements Cursor<K, V> {
  private version = -1;
  /**
   * The ranks still to visit after the current leaf: from `low` up to, but not including, `high`.
   */
  private low = 0;
  private high = 0;
  /** Borrowed from the leaf, so the current key can still be read after it has been removed. */
  private cells: unknown[] = NO_CELLS;
  /**
   * In `cells`: the start of the current row, the start of the last row to visit, and the signed
   * step.
   */
  private at = 0;
  private stop = 0;
  private step = 0;
  private layout: Layout | undefined = undefined;
  /** How many more keys the range's limit allows after the current leaf. */
  private allowed: number;
  readonly isReverse: boolean;

  constructor(
    private readonly tree: KeyTree,
    private readonly range: KeyRange = WHOLE_TREE,
  ) {
    this.isReverse = range.isReverse;
    this.allowed = range.limit;
  }

  advance(): boolean {
    if (this.at === this.stop || this.version !== this.tree.version) return this.enterLeaf();
    this.at += this.step;
    return true;
  }

  fork(): this {
    return forkOf(this);
  }

  private enterLeaf(): boolean {
    const { tree, isReverse } = this;
    if (this.version !== tree.version) this.resume();
    const left = Math.min(this.high - this.low, this.allowed);
    if (left <= 0) return false;
    const { leaf, row } = tree.placeAt(isReverse ? this.high - 1 : this.low);
    const count = Math.min(left, isReverse ? row + 1 : leaf.rows - row);
    this.allowed -= count;
    if (isReverse) this.high -= count;
    else this.low += count;
    this.cells = leaf.cells;
    leaf.isLent = true;
    this.step = isReverse ? -tree.stride : tree.stride;
    this.at = row * tree.stride;
    this.stop = this.at + (count - 1) * this.step;
    this.layout = tree.order.layout;
    return true;
  }

  /** Computes the ranks that are left, at the first step and after each write. */
  private resume(): void {
    const { tree, isReverse } = this;
    const passed = this.layout && tree.countBefore(this.search(), !isReverse);
    this.low = (isReverse ? undefined : passed) ?? this.range.start(tree);
    this.high = (isReverse ? passed : undefined) ?? this.range.end(tree);
    this.version = tree.version;
    // The rest of the current leaf was counted against the limit, but has not been visited.
    if (this.layout) this.allowed += (this.stop - this.at) / this.step;
    else if (isReverse) this.high -= this.range.offset;
    else this.low += this.range.offset;
  }

  private search(): Search {
    return this.tree.search(this.layout!.read(this.cells, this.at + this.tree.sortCell));
  }

  /** Returns the item that the current key has now, after some writes. */
  findAgain(): V | undefined {
    const search = this.search();
    return search.isFound ? (this.tree.itemAt(search) as V) : undefined;
  }

  key(): K {
    const { tree, cells } = this;
    const at = this.at + tree.keyCell;
    return (
      tree.selection ? copyWith(tree.comparer, cells[at]) : this.layout!.read(cells, at)
    ) as K;
  }

  value(): V {
    return this.cells[this.at] as V;
  }

  each(visit: Visit<K, V>, thisArg: unknown, map: unknown): void {
    while (this.advance()) visit.call(thisArg, this.value(), this.key(), map);
  }
}
