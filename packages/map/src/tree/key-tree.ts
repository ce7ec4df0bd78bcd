import type { Untyped } from '@tuplekey/hash/internal';
import { layoutOf } from '../keys/layout';
import { changedByComparer } from '../arguments/callbacks';
import { CountedTree, type Place, type BTreeNode } from './counted-tree';
import { type KeyOrder, orderOf } from '../keys/key-order';

/** Where a key is, or where it belongs. */
export interface Search extends Place {
  readonly isFound: boolean;
}

/** A counted tree in the order of its keys, which lie in its rows as keys/layout.ts shows. */
export class KeyTree extends CountedTree {
  order: KeyOrder;

  constructor(
    comparer: Untyped,
    settle?: (item: never, leaf: BTreeNode) => void,
    maxRows?: number,
  ) {
    super(settle, maxRows);
    this.order = orderOf(layoutOf(comparer));
    this.stride = 1 + this.order.layout.cells;
  }

  find(key: unknown): Search {
    const { order, stride, version } = this;
    const parts = order.split(key);
    let node = this.root;
    for (;;) {
      const { cells, counts } = node;
      // A key below all others belongs in child 0, so that child's first key is not asked.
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

  /** How many keys come before `key`, and with `orEqual` that key too if it is there. */
  countBelow(key: unknown, orEqual: boolean): number {
    const search = this.find(key);
    return this.rankOf(search) + +(orEqual && search.isFound);
  }

  /** How many keys pass `test`, which must hold up to some key and for none after it. */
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

  /** Adds a key that `find` missed, before any other write. If it throws, nothing was added. */
  add(miss: Place, key: unknown, item: unknown): void {
    const { version } = this;
    // Only arrays are guessed at: objects sort by field name, not in the order of their cells.
    if (this.size === 0 && Array.isArray(key)) {
      this.order = orderOf(this.order.layout.forLength(key.length));
      this.stride = 1 + this.order.layout.cells;
    }
    const cells = this.order.layout.cellsOf(key);
    this.guard(version);
    this.insert(miss, item, cells);
  }

  /** The key at a place, as a copy that the caller may change. */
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

  /** Throws if the tree changed since `version`: user code wrote to it in the middle of a call. */
  guard(version: number): void {
    if (version !== this.version) throw changedByComparer();
  }
}
