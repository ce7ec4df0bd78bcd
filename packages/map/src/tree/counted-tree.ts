/*
 * A B+ tree whose inner nodes count the items below them, so that an item can be found by rank (its
 * position, from 0) in O(log n). It never compares keys: key-tree.ts adds that.
 *
 *   inner node   children: | child 0 | child 1 | ...       counts: | 24 | 31 | ...
 *                cells:    |  -   | first key of child 0 |  -   | first key of child 1 | ...
 *
 *   leaf         cells:    | item | key                  | item | key                  | ...
 *                          <----------- row ----------->
 *
 * A row is `stride` cells. The tree of a set has no items, and its rows are only their keys.
 *
 * Invariants, which check-tree.ts verifies in tests:
 * - All leaves are at the same depth. Every node but the root has `minRows` to `maxRows` rows.
 * - An inner row holds exactly the first key below it, so a removed key is never kept or compared.
 * - `counts[i]` is the number of items below child i.
 * - In a tree that weighs its items, a node's `weight` is the sum of those of the items below it.
 * - Each node has a link to its `parent`, and its row number there in `parentRow`.
 */

/**
 * The most rows per node. Larger nodes make the tree shallower, but each insertion shifts more
 * cells.
 */
const MAX_ROWS = 32;

export class BTreeNode {
  parent: BTreeNode | undefined = undefined;
  parentRow = 0;
  weight = 0;
  /** Whether a cursor may refer to `cells`. If so, they are copied before any row moves. */
  isLent = false;

  /** `counts` and `children` are undefined in a leaf. */
  constructor(
    public cells: unknown[],
    public rows: number,
    readonly counts: number[] | undefined,
    readonly children: BTreeNode[] | undefined,
  ) {}
}

/** A row of a leaf, or the position just after its last row. It is valid until the next write. */
export interface Place {
  readonly leaf: BTreeNode;
  readonly row: number;
}

/**
 * A bare `[]` would start with V8's elements kind for integers, and make reads of cells
 * polymorphic.
 */
function emptyNode(counts?: number[]): BTreeNode {
  return new BTreeNode([undefined].slice(1), 0, counts, counts && []);
}

export class CountedTree {
  root = emptyNode();
  size = 0;
  /** Changes whenever items are added, removed or moved. */
  version = 0;
  /** How many cells a row has. It may change only while the tree is empty. */
  stride = 1;
  /** The cell of a row at which its key starts: 1, or 0 in a tree with no items. */
  keyCell = 1;
  /** If set, returns an item's weight. weights.ts has the operations on such a tree. */
  weightOf: ((item: never) => number) | undefined = undefined;
  /**
   * A quarter of `maxRows`, not half, so that a node that has just split is far from merging again.
   */
  readonly minRows: number;

  /**
   * @param onPlace Called whenever an item gets a new leaf, so that the tree's owner can later find
   *   the item with `placeOf`, without comparing keys.
   */
  constructor(
    private readonly onPlace?: (item: never, leaf: BTreeNode) => void,
    readonly maxRows = MAX_ROWS,
  ) {
    this.minRows = Math.max(2, maxRows >> 2);
  }

  itemAt({ leaf, row }: Place): unknown {
    return leaf.cells[row * this.stride];
  }

  /**
   * Returns the place of the item at `rank`. For `size`, it is the position after the last item.
   */
  placeAt(rank: number): Place {
    let node = this.root;
    for (let { counts } = node; counts !== undefined; { counts } = node) {
      let row = 0;
      while (rank >= counts[row] && row < node.rows - 1) rank -= counts[row++];
      node = node.children![row];
    }
    return { leaf: node, row: rank };
  }

  get lastLeaf(): BTreeNode {
    let node = this.root;
    while (node.children !== undefined) node = node.children[node.rows - 1];
    return node;
  }

  /** Returns the place of an item, given the leaf that `onPlace` last reported for it. */
  placeOf(item: unknown, leaf: BTreeNode): Place {
    let row = 0;
    while (leaf.cells[row * this.stride] !== item) row++;
    return { leaf, row };
  }

  /** Returns how many items come before a place. */
  rankOf({ leaf, row }: Place): number {
    let rank = row;
    for (let node = leaf; node.parent !== undefined; node = node.parent) {
      const counts = node.parent.counts!;
      for (let i = 0; i < node.parentRow; i++) rank += counts[i];
    }
    return rank;
  }

  /** Returns the weight of the item or child in a row. The tree must have `weightOf`. */
  weightAt({ cells, children }: BTreeNode, row: number): number {
    return children ? children[row].weight : this.weightOf!(cells[row * this.stride] as never);
  }

  /** Returns the weight of a node's rows before `row`. */
  weightBefore(node: BTreeNode, row: number): number {
    let weight = 0;
    for (let i = 0; i < row; i++) weight += this.weightAt(node, i);
    return weight;
  }

  /** Inserts an item and its key's cells before the row that is at the place. */
  insert({ leaf, row }: Place, item: unknown, key: readonly unknown[]): void {
    this.insertRow(leaf, row, item, key, 0);
    this.onPlace?.(item as never, leaf);
    this.recount(leaf, 1);
    if (row === 0) this.liftFirstKey(leaf);
    if (leaf.rows > this.maxRows) this.split(leaf);
  }

  remove({ leaf, row }: Place): void {
    this.removeRow(leaf, row);
    this.recount(leaf, -1);
    if (row === 0) this.liftFirstKey(leaf);
    this.rebalance(leaf);
  }

  /** Removes `count` items, starting at the rank `first`. */
  removeRun(first: number, count: number): void {
    for (let rank = first + count - 1; rank >= first; rank--) this.remove(this.placeAt(rank));
  }

  clear(): void {
    this.root = emptyNode();
    this.size = 0;
    this.version++;
  }

  /** Replaces each item, in order, and leaves the keys where they are. */
  mapItems(change: (item: never) => unknown, node = this.root): void {
    this.version++;
    if (node.children) return node.children.forEach((child) => this.mapItems(change, child));
    for (let at = 0; at < node.cells.length; at += this.stride) {
      node.cells[at] = change(node.cells[at] as never);
    }
    this.adopt(node, 0);
  }

  /** Makes this new, unused tree a copy of `source`. */
  copyFrom(source: CountedTree): void {
    this.stride = source.stride;
    this.size = source.size;
    this.root = this.copyOf(source.root);
  }

  private copyOf({ cells, rows, counts, children, weight }: BTreeNode): BTreeNode {
    const below = children?.map((child) => this.copyOf(child));
    const copy = new BTreeNode(cells.slice(), rows, counts?.slice(), below);
    copy.weight = weight;
    this.adopt(copy, 0);
    return copy;
  }

  /** Inserts a row of `item` and the key that starts at `key[from]`. */
  private insertRow(
    node: BTreeNode,
    row: number,
    item: unknown,
    key: readonly unknown[],
    from: number,
  ): void {
    const { stride, keyCell } = this;
    const cells = ownCells(node);
    const at = row * stride;
    for (let i = 0; i < stride; i++) cells.push(undefined);
    for (let i = cells.length - 1; i >= at + stride; i--) cells[i] = cells[i - stride];
    cells[at] = item;
    for (let i = keyCell; i < stride; i++) cells[at + i] = key[from + i - keyCell];
    node.rows++;
  }

  private removeRow(node: BTreeNode, row: number): void {
    const { stride } = this;
    const cells = ownCells(node);
    for (let i = (row + 1) * stride; i < cells.length; i++) cells[i - stride] = cells[i];
    for (let i = 0; i < stride; i++) cells.pop();
    node.rows--;
  }

  /** Adds `change` to the counts on the path from a leaf to the root. */
  private recount(leaf: BTreeNode, change: number): void {
    for (let node = leaf; node.parent !== undefined; node = node.parent) {
      node.parent.counts![node.parentRow] += change;
    }
    this.size += change;
    this.version++;
  }

  /** Copies a leaf's first key to each ancestor row whose subtree starts with that leaf. */
  private liftFirstKey(leaf: BTreeNode): void {
    const { stride } = this;
    for (let node = leaf; node.parent !== undefined; node = node.parent) {
      for (let i = this.keyCell; i < stride; i++) {
        node.parent.cells[node.parentRow * stride + i] = leaf.cells[i];
      }
      if (node.parentRow > 0) return;
    }
  }

  /**
   * From row `first` on, updates the children's parent links, or reports the items to `onPlace`.
   */
  private adopt(node: BTreeNode, first: number): void {
    if (!node.counts && !this.onPlace) return;
    for (let row = first; row < node.rows; row++) {
      if (node.children) {
        node.children[row].parent = node;
        node.children[row].parentRow = row;
      } else {
        this.onPlace!(node.cells[row * this.stride] as never, node);
      }
    }
  }

  private addChild(parent: BTreeNode, row: number, child: BTreeNode): void {
    this.insertRow(parent, row, undefined, child.cells, this.keyCell);
    parent.children!.splice(row, 0, child);
    parent.counts!.splice(row, 0, itemsBelow(child));
    this.adopt(parent, row);
  }

  private split(node: BTreeNode): void {
    if (node.parent === undefined) {
      this.addChild((this.root = emptyNode([])), 0, node);
      this.root.weight = node.weight;
    }
    const parent = node.parent!;
    const half = node.rows >> 1;
    const cells = ownCells(node).splice(half * this.stride);
    const { rows, counts, children } = node;
    const right = new BTreeNode(cells, rows - half, counts?.splice(half), children?.splice(half));
    node.rows = half;
    if (this.weightOf) node.weight -= right.weight = this.weightBefore(right, right.rows);
    this.adopt(right, 0);
    parent.counts![node.parentRow] = itemsBelow(node);
    this.addChild(parent, node.parentRow + 1, right);
    if (parent.rows > this.maxRows) this.split(parent);
  }

  /**
   * Merges a node that has too few rows with a sibling, and splits the result evenly if it has too
   * many.
   */
  private rebalance(node: BTreeNode): void {
    const { parent } = node;
    if (parent === undefined) {
      if (node.children?.length === 1) (this.root = node.children[0]).parent = undefined;
      return;
    }
    if (node.rows >= this.minRows) return;
    const row = Math.max(node.parentRow, 1);
    const left = parent.children![row - 1];
    const [right] = parent.children!.splice(row, 1);
    left.cells.push(...right.cells);
    left.counts?.push(...right.counts!);
    left.children?.push(...right.children!);
    left.rows += right.rows;
    left.weight += right.weight;
    this.adopt(left, left.rows - right.rows);
    this.removeRow(parent, row);
    parent.counts![row - 1] += parent.counts!.splice(row, 1)[0];
    this.adopt(parent, row);
    if (left.rows > this.maxRows) this.split(left);
    else this.rebalance(parent);
  }
}

/** Returns a node's cells, for a write that moves rows. */
function ownCells(node: BTreeNode): unknown[] {
  if (node.isLent) node.cells = node.cells.slice();
  node.isLent = false;
  return node.cells;
}

function itemsBelow({ counts, rows }: BTreeNode): number {
  return counts ? counts.reduce((sum, count) => sum + count) : rows;
}
