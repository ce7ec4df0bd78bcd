/*
 * The B+ tree under every order. It knows positions, and never compares: see key-tree.ts for that.
 *
 *   inner node   | child 0 | its first key | child 1 | its first key | ...     counts: | 24 | 31 | ...
 *                     |
 *   leaf         | item | key | item | key | ...                  a key takes `stride - 1` cells
 *
 * - All leaves lie at one depth. Each node but the root has `minRows` to `maxRows` rows.
 * - An inner row holds exactly the first key below it, so a removed key is never kept or compared.
 * - `counts[i]` is the number of items below child i, and a node knows its parent and its slot there.
 */

/** Larger nodes make the tree flatter, and each insertion shifts more cells. */
const MAX_ROWS = 32;

export class BTreeNode {
  parent: BTreeNode | undefined = undefined;
  slot = 0;

  /** @param counts Undefined in a leaf. */
  constructor(
    readonly cells: unknown[],
    public rows: number,
    readonly counts: number[] | undefined,
  ) {}
}

/** A row of a leaf, or the gap after its last. Valid until the next write. */
export interface Place {
  readonly leaf: BTreeNode;
  readonly row: number;
}

/** A bare `[]` would start as an array of integers, and the engine would then see two kinds of cells. */
function emptyNode(counts?: number[]): BTreeNode {
  return new BTreeNode([undefined].slice(1), 0, counts);
}

export class CountedTree {
  root = emptyNode();
  size = 0;
  /** Changes whenever items are added, removed or moved. */
  version = 0;
  /** Cells in a row. It may change only while the tree is empty. */
  stride = 1;
  readonly minRows: number;

  /** @param settle Told each item's leaf, so that an owner can find the item without a search. */
  constructor(
    private readonly settle?: (item: never, leaf: BTreeNode) => void,
    readonly maxRows = MAX_ROWS,
  ) {
    this.minRows = Math.max(2, maxRows >> 2);
  }

  itemAt({ leaf, row }: Place): unknown {
    return leaf.cells[row * this.stride];
  }

  /** The place of the item with `rank` items before it. At `size` it is the gap after the last. */
  placeAt(rank: number): Place {
    let node = this.root;
    for (let { counts } = node; counts !== undefined; { counts } = node) {
      let row = 0;
      while (rank >= counts[row] && row < node.rows - 1) rank -= counts[row++];
      node = node.cells[row * this.stride] as BTreeNode;
    }
    return { leaf: node, row: rank };
  }

  /** The place of an item in the leaf that `settle` last gave for it. */
  placeOf(item: unknown, leaf: BTreeNode): Place {
    let row = 0;
    while (leaf.cells[row * this.stride] !== item) row++;
    return { leaf, row };
  }

  /** How many items come before a place. */
  rankOf({ leaf, row }: Place): number {
    let rank = row;
    for (let node = leaf; node.parent !== undefined; node = node.parent) {
      const counts = node.parent.counts!;
      for (let i = 0; i < node.slot; i++) rank += counts[i];
    }
    return rank;
  }

  /** Puts an item before whatever is at the place. */
  insert({ leaf, row }: Place, item: unknown, key: readonly unknown[]): void {
    this.open(leaf, row, item, key, 0);
    this.settle?.(item as never, leaf);
    this.recount(leaf, 1);
    if (row === 0) this.liftFirstKey(leaf);
    if (leaf.rows > this.maxRows) this.split(leaf);
  }

  remove({ leaf, row }: Place): void {
    this.close(leaf, row);
    this.recount(leaf, -1);
    if (row === 0) this.liftFirstKey(leaf);
    this.refill(leaf);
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

  /** Takes a copy of the rows of `source`. This tree must be new. */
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

  /** Adds a row of `item` and the key that starts at `key[from]`. */
  private open(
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

  private close(node: BTreeNode, row: number): void {
    const { stride } = this;
    const { cells } = node;
    for (let i = (row + 1) * stride; i < cells.length; i++) cells[i - stride] = cells[i];
    for (let i = 0; i < stride; i++) cells.pop();
    node.rows--;
  }

  private recount(leaf: BTreeNode, change: number): void {
    for (let node = leaf; node.parent !== undefined; node = node.parent) {
      node.parent.counts![node.slot] += change;
    }
    this.size += change;
    this.version++;
  }

  private liftFirstKey(leaf: BTreeNode): void {
    const { stride } = this;
    for (let node = leaf; node.parent !== undefined; node = node.parent) {
      for (let i = 1; i < stride; i++) node.parent.cells[node.slot * stride + i] = leaf.cells[i];
      if (node.slot > 0) return;
    }
  }

  /** Tells the children or items from row `first` on where they now are. */
  private adopt(node: BTreeNode, first: number): void {
    if (!node.counts && !this.settle) return;
    for (let row = first; row < node.rows; row++) {
      const item = node.cells[row * this.stride] as BTreeNode;
      if (node.counts) {
        item.parent = node;
        item.slot = row;
      } else {
        this.settle!(item as never, node);
      }
    }
  }

  private addChild(parent: BTreeNode, slot: number, child: BTreeNode): void {
    this.open(parent, slot, child, child.cells, 1);
    parent.counts!.splice(slot, 0, itemsBelow(child));
    this.adopt(parent, slot);
  }

  private split(node: BTreeNode): void {
    if (node.parent === undefined) this.addChild((this.root = emptyNode([])), 0, node);
    const parent = node.parent!;
    const half = node.rows >> 1;
    const cells = node.cells.splice(half * this.stride);
    const right = new BTreeNode(cells, node.rows - half, node.counts?.splice(half));
    node.rows = half;
    this.adopt(right, 0);
    parent.counts![node.slot] = itemsBelow(node);
    this.addChild(parent, node.slot + 1, right);
    if (parent.rows > this.maxRows) this.split(parent);
  }

  /** Merges a node that has run low with a neighbour, and splits the two evenly if that overflows. */
  private refill(node: BTreeNode): void {
    const { parent } = node;
    if (parent === undefined) {
      if (node.counts && node.rows === 1) {
        (this.root = node.cells[0] as BTreeNode).parent = undefined;
      }
      return;
    }
    if (node.rows >= this.minRows) return;
    const slot = Math.max(node.slot, 1);
    const left = parent.cells[(slot - 1) * this.stride] as BTreeNode;
    const right = parent.cells[slot * this.stride] as BTreeNode;
    left.cells.push(...right.cells);
    left.counts?.push(...right.counts!);
    left.rows += right.rows;
    this.adopt(left, left.rows - right.rows);
    this.close(parent, slot);
    parent.counts![slot - 1] += parent.counts!.splice(slot, 1)[0];
    this.adopt(parent, slot);
    if (left.rows > this.maxRows) this.split(left);
    else this.refill(parent);
  }
}

function itemsBelow({ counts, rows }: BTreeNode): number {
  return counts ? counts.reduce((sum, count) => sum + count) : rows;
}
