import { copyWith, type Untyped } from '@tuplekey/hash/internal';
import { layoutOf, type Parts } from '../keys/layout';
import { explain, type Selection, selectionOf } from '../keys/selection';
import { checkUnchanged } from '../arguments/callbacks';
import { CountedTree, type Place, type BTreeNode } from './counted-tree';
import { type KeyOrder, orderOf } from '../keys/key-order';

/** The result of `find`: the key's place, or the place at which to insert it. */
export interface Search extends Place {
  readonly isFound: boolean;
  readonly sortKey: unknown;
}

/** `CountedTree` documents all but `hasItems`, which is false for a tree of keys alone. */
interface TreeOptions {
  readonly onPlace?: (item: never, leaf: BTreeNode) => void;
  readonly maxRows?: number;
  readonly weightOf?: (item: never) => number;
  readonly hasItems?: boolean;
}

/**
 * A counted tree that is sorted by key. keys/layout.ts shows how a key is stored in a row.
 *
 * Under a comparer that selects, such as `by`, the tree is sorted by the selected value, its sort
 * key. A row then has the key itself in one cell, and the sort key after it. Under any other
 * comparer, the sort key is the key.
 *
 * Invariants:
 * - The keys are in ascending order under `order`, and no two compare as equal.
 * - All rows use `order.layout`, which may change only while the tree is empty.
 * - A write runs all user code before it changes anything.
 */
export class KeyTree extends CountedTree {
  /** The order of the sort keys. */
  order: KeyOrder;
  readonly selection: Selection | undefined;
  /** The cell of a row at which its sort key starts. */
  readonly sortCell: number;
  /** Whether the latest new key went last. A search then tries the end first, for sorted input. */
  private isAppending = false;

  constructor(
    readonly comparer: Untyped,
    { onPlace, maxRows, weightOf, hasItems = true }: TreeOptions = {},
  ) {
    super(onPlace, maxRows);
    this.weightOf = weightOf;
    this.keyCell = +hasItems;
    this.selection = selectionOf(comparer);
    this.sortCell = this.keyCell + (this.selection ? 1 : 0);
    this.order = orderOf(layoutOf(this.selection?.comparer ?? comparer));
    this.stride = this.sortCell + this.order.layout.cells;
  }

  /** Returns a key's sort key. Throws if the key is invalid. */
  sortKeyOf(key: unknown): unknown {
    const { selection } = this;
    try {
      const sortKey = selection ? selection.select(key) : key;
      this.order.split(sortKey);
      return sortKey;
    } catch (error) {
      throw selection ? explain(error, this.comparer, key) : error;
    }
  }

  find(key: unknown): Search {
    if (this.selection === undefined) return this.search(key);
    const { version } = this;
    const sortKey = this.sortKeyOf(key);
    checkUnchanged(version, this.version);
    return this.search(sortKey);
  }

  /** Like `find`, for a sort key. */
  search(sortKey: unknown): Search {
    const { order, stride, sortCell, version } = this;
    const parts = order.split(sortKey);
    checkUnchanged(version, this.version);
    const isLast = this.isAppending && this.sortsLast(sortKey, parts);
    const lead = order.leadOf(sortKey, parts);
    let node = isLast ? this.lastLeaf : this.root;
    for (;;) {
      const { cells, children } = node;
      let high = node.rows;
      // A key smaller than all others belongs in child 0, so that child's first key is not
      // compared.
      let low = children !== undefined ? 1 : isLast ? high : 0;
      let isFound = false;
      while (low < high) {
        const middle = (low + high) >> 1;
        const at = middle * stride + sortCell;
        const cell = cells[at];
        // The first part decides most comparisons. Each type has its own `<`, for V8 to specialize.
        if (typeof lead === 'number' && typeof cell === 'number' && (cell < lead || cell > lead)) {
          if (cell < lead) low = middle + 1;
          else high = middle;
        } else if (typeof lead === 'string' && typeof cell === 'string' && cell !== lead) {
          if (cell < lead) low = middle + 1;
          else high = middle;
        } else {
          const side = order.compare(cells, at, sortKey, parts);
          checkUnchanged(version, this.version);
          if (side > 0) high = middle;
          else low = middle + 1;
          if ((isFound = side === 0)) break;
        }
      }
      if (children === undefined) {
        return { leaf: node, row: isFound ? low - 1 : low, isFound, sortKey };
      }
      node = children[low - 1];
    }
  }

  private sortsLast(sortKey: unknown, parts: Parts | undefined): boolean {
    const { version, stride, sortCell } = this;
    const { cells, rows } = this.lastLeaf;
    if (rows === 0) return false;
    const side = this.order.compare(cells, (rows - 1) * stride + sortCell, sortKey, parts);
    checkUnchanged(version, this.version);
    return side < 0;
  }

  /** Returns how many keys are less than `key`, or with `orEqual`, less than or equal to it. */
  countBelow(key: unknown, orEqual: boolean): number {
    return this.countBefore(this.find(key), orEqual);
  }

  /** `countBelow`, for a key that has been searched for. */
  countBefore(search: Search, orEqual: boolean): number {
    return this.rankOf(search) + +(orEqual && search.isFound);
  }

  /** Returns how many sort keys pass `test`. All that pass must sort before all that fail. */
  countWhile(test: (key: unknown) => boolean): number {
    const { version } = this;
    let node = this.root;
    for (;;) {
      let low = node.counts ? 1 : 0;
      let high = node.rows;
      while (low < high) {
        const middle = (low + high) >> 1;
        if (test(this.order.layout.read(node.cells, middle * this.stride + this.sortCell))) {
          low = middle + 1;
        } else high = middle;
        checkUnchanged(version, this.version);
      }
      if (!node.counts) return this.rankOf({ leaf: node, row: low });
      node = node.children![low - 1];
    }
  }

  /**
   * Adds a key that `find` has just failed to find, with no write between. If this throws, nothing
   * was added.
   */
  add(miss: Search, key: unknown, item: unknown): void {
    const { version } = this;
    const { sortKey } = miss;
    // Under `structural`, the first key decides the layout. Only arrays are split: objects sort by
    // field name, which need not be the order of their cells.
    if (this.size === 0 && Array.isArray(sortKey)) {
      this.order = orderOf(this.order.layout.forLength(sortKey.length));
      this.stride = this.sortCell + this.order.layout.cells;
    }
    let cells: Parts = this.order.layout.cellsOf(sortKey);
    if (this.selection) cells = [copyWith(this.comparer, key), ...cells];
    checkUnchanged(version, this.version);
    this.isAppending = miss.row === miss.leaf.rows && miss.leaf === this.lastLeaf;
    this.insert(miss, item, cells);
  }

  /** Returns the rank of a key, or -1 if it is absent. */
  indexOf(key: unknown): number {
    const search = this.find(key);
    return search.isFound ? this.rankOf(search) : -1;
  }

  /** Removes a key, and returns true if it was present. */
  delete(key: unknown): boolean {
    const search = this.find(key);
    if (search.isFound) this.remove(search);
    return search.isFound;
  }

  /** Returns the key at a place, as a copy that the caller may modify. */
  keyAt({ leaf, row }: Place): unknown {
    const at = row * this.stride + this.keyCell;
    return this.selection
      ? copyWith(this.comparer, leaf.cells[at])
      : this.order.layout.read(leaf.cells, at);
  }

  setItem({ leaf, row }: Place, item: unknown): void {
    leaf.cells[row * this.stride] = item;
  }

  override copyFrom(source: KeyTree): void {
    super.copyFrom(source);
    this.order = source.order;
  }
}
