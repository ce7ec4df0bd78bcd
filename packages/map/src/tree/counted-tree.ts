/*
 * A B+ tree whose inner nodes count the items below them, so that an item can be found by rank (its
 * position, from 0) in O(log n). It never compares keys: key-tree.ts adds that.
 *
 *   inner node   | child 0 | its first key | child 1 | its first key | ...     counts: | 24 | 31 | ...
 *                     |
 *   leaf         | item | key | item | key | ...
 *                <--- row --->       a row is `stride` cells, so a key takes `stride - 1`
 *
 * Invariants, which check-tree.ts verifies in tests:
 * - All leaves are at the same depth. Every node but the root has `minRows` to `maxRows` rows.
 * - An inner row holds exactly the first key below it, so a removed key is never kept or compared.
 * - `counts[i]` is the number of items below child i.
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

  /** @param counts Undefined in a leaf. */
  constructor(
    readonly cells: unknown[],
    public rows: number,
    readonly counts: number[] | undefined,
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
  return new BTreeNode([undefined].slice(1), 0, counts);
}

export class CountedTree {
  root = emptyNode();
  size = 0;
  /** Changes whenever items are added, removed or moved. */
  version = 0;
  /** How many cells a row has. It may change only while the tree is empty. */
  stride = 1;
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
      node = node.cells[row * this.stride] as BTreeNode;
    }
    return { leaf: node, row: rank };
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

  clear(): void {
    this.root = emptyNode();
    this.size = 0;
    this.version++;
  }

  /** Replaces each item, in order, and leaves the keys where they are. */
  mapItems(change: (item: never) => unknown, node = this.root): void {
    this.version++;
    for (let at = 0; at < node.cells.length; at += this.stride) {
      if (node.counts) this.mapItems(change, node.cells[at] as BTreeNode);
      else node.cells[at] = change(node.cells[at] as never);
    }
    if (!node.counts) this.adopt(node, 0);
  }

  /** Makes this new, unused tree a copy of `source`. */
  copyFrom(source: CountedTree): void {
    this.stride = source.stride;
    this.size = source.size;
    this.root = this.copyOf(source.root);
  }

  private copyOf({ cells, rows, counts }: BTreeNode): BTreeNode {
    const copy = new BTreeNode(cells.slice(), rows, counts?.slice());
    for (let at = 0; counts && at < cells.length; at += this.stride) {
      copy.cells[at] = this.copyOf(cells[at] as BTreeNode);
    }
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
    const { stride } = this;
    const { cells } = node;
    const at = row * stride;
    for (let i = 0; i < stride; i++) cells.push(undefined);
    for (let i = cells.length - 1; i >= at + stride; i--) cells[i] = cells[i - stride];
    cells[at] = item;
    for (let i = 1; i < stride; i++) cells[at + i] = key[from + i - 1];
    node.rows++;
  }

  private removeRow(node: BTreeNode, row: number): void {
    const { stride } = this;
    const { cells } = node;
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
      for (let i = 1; i < stride; i++) {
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
      const item = node.cells[row * this.stride] as BTreeNode;
      if (node.counts) {
        item.parent = node;
        item.parentRow = row;
      } else {
        this.onPlace!(item as never, node);
      }
    }
  }

  private addChild(parent: BTreeNode, row: number, child: BTreeNode): void {
    this.insertRow(parent, row, child, child.cells, 1);
    parent.counts!.splice(row, 0, itemsBelow(child));
    this.adopt(parent, row);
  }

  private split(node: BTreeNode): void {
    if (node.parent === undefined) this.addChild((this.root = emptyNode([])), 0, node);
    const parent = node.parent!;
    const half = node.rows >> 1;
    const cells = node.cells.splice(half * this.stride);
    const right = new BTreeNode(cells, node.rows - half, node.counts?.splice(half));
    node.rows = half;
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
      if (node.counts && node.rows === 1) {
        (this.root = node.cells[0] as BTreeNode).parent = undefined;
      }
      return;
    }
    if (node.rows >= this.minRows) return;
    const row = Math.max(node.parentRow, 1);
    const left = parent.cells[(row - 1) * this.stride] as BTreeNode;
    const right = parent.cells[row * this.stride] as BTreeNode;
    left.cells.push(...right.cells);
    left.counts?.push(...right.counts!);
    left.rows += right.rows;
    this.adopt(left, left.rows - right.rows);
    this.removeRow(parent, row);
    parent.counts![row - 1] += parent.counts!.splice(row, 1)[0];
    this.adopt(parent, row);
    if (left.rows > this.maxRows) this.split(left);
    else this.rebalance(parent);
  }
}

function itemsBelow({ counts, rows }: BTreeNode): number {
  return counts ? counts.reduce((sum, count) => sum + count) : rows;
}
