import type { Untyped } from '@tuplekey/hash/internal';
import { layoutOf } from '../keys/layout';
import { changedByComparer } from '../arguments/callbacks';
import { CountedTree, type Place, type BTreeNode } from './counted-tree';
import { type KeyOrder, orderOf } from '../keys/key-order';

/** The result of `find`: the key's place, or the place at which to insert it. */
interface Search extends Place {
  readonly isFound: boolean;
}

/**
 * A counted tree that is sorted by key. keys/layout.ts shows how a key is stored in a row.
 *
 * Invariants:
 * - The keys are in ascending order under `order`, and no two compare as equal.
 * - All rows use `order.layout`, which may change only while the tree is empty.
 * - A write runs all user code before it changes anything.
 */
export class KeyTree extends CountedTree {
  order: KeyOrder;

  constructor(
    comparer: Untyped,
    onPlace?: (item: never, leaf: BTreeNode) => void,
    maxRows?: number,
  ) {
    super(onPlace, maxRows);
    this.order = orderOf(layoutOf(comparer));
    this.stride = 1 + this.order.layout.cells;
  }

  find(key: unknown): Search {
    const { order, stride, version } = this;
    const parts = order.split(key);
    let node = this.root;
    for (;;) {
      const { cells, counts } = node;
      // A key smaller than all others belongs in child 0, so that child's first key is not
      // compared.
      let low = counts === undefined ? 0 : 1;
      let high = node.rows;
      let isFound = false;
      this.guard(version);
      while (low < high && !isFound) {
        const middle = (low + high) >> 1;
        const side = order.compare(cells, middle * stride + 1, key, parts);
        this.guard(version);
        if (side > 0) high = middle;
        else low = middle + 1;
        isFound = side === 0;
      }
      if (counts === undefined) return { leaf: node, row: isFound ? low - 1 : low, isFound };
      node = cells[(low - 1) * stride] as BTreeNode;
    }
  }

  /** Returns how many keys are less than `key`, or with `orEqual`, less than or equal to it. */
  countBelow(key: unknown, orEqual: boolean): number {
    const search = this.find(key);
    return this.rankOf(search) + +(orEqual && search.isFound);
  }

  /** Returns how many keys pass `test`. All keys that pass must sort before all that fail. */
  countWhile(test: (key: unknown) => boolean): number {
    const { version } = this;
    let node = this.root;
    for (;;) {
      let low = node.counts ? 1 : 0;
      let high = node.rows;
      while (low < high) {
        const middle = (low + high) >> 1;
        if (test(this.keyAt({ leaf: node, row: middle }))) low = middle + 1;
        else high = middle;
        this.guard(version);
      }
      if (!node.counts) return this.rankOf({ leaf: node, row: low });
      node = node.cells[(low - 1) * this.stride] as BTreeNode;
    }
  }

  /**
   * Adds a key that `find` has just failed to find, with no write between. If this throws, nothing
   * was added.
   */
  add(miss: Place, key: unknown, item: unknown): void {
    const { version } = this;
    // Under `structural`, the first key decides the layout. Only arrays are split: objects sort by
    // field name, which need not be the order of their cells.
    if (this.size === 0 && Array.isArray(key)) {
      this.order = orderOf(this.order.layout.forLength(key.length));
      this.stride = 1 + this.order.layout.cells;
    }
    const cells = this.order.layout.cellsOf(key);
    this.guard(version);
    this.insert(miss, item, cells);
  }

  /** Returns the key at a place, as a copy that the caller may modify. */
  keyAt({ leaf, row }: Place): unknown {
    return this.order.layout.read(leaf.cells, row * this.stride + 1);
  }

  setItem({ leaf, row }: Place, item: unknown): void {
    leaf.cells[row * this.stride] = item;
  }

  override copyFrom(source: KeyTree): void {
    super.copyFrom(source);
    this.order = source.order;
  }

  /**
   * Throws if `version` is out of date, which means that user code modified the tree during a call.
   */
  guard(version: number): void {
    if (version !== this.version) throw changedByComparer();
  }
}
