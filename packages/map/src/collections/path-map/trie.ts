/*
 * The nodes of a `PathMap`, which its clones share until one of them writes (copy on write).
 *
 * - A map owns a node if `parent` links lead from that node to a root that the map has not shared.
 *   Only owned nodes are written to.
 * - `parent` and `home` mean nothing in a shared node, so reads never use them.
 * - The children of a copied node are shared, since their `parent` is not the copy.
 */
import type { DirectoryItem } from '../../indexes/directory';
import { HashDirectory } from '../../indexes/hash-directory';

let nodeCount = 0;

/** A node of a `PathMap`. Only the root may hold no entry at or below it. */
export class TrieNode<T> implements DirectoryItem {
  /** Its row among its parent's children. Undefined once it has been cut off, and in a root. */
  home: unknown = undefined;
  children: HashDirectory<TrieNode<T>> | undefined = undefined;
  /** How many entries lie at or below it. */
  size = 0;
  hasEntry = false;
  entry: T | undefined = undefined;

  /** @param id A copy keeps it, so that a cursor can tell a copied branch from a new one. */
  constructor(
    public parent?: TrieNode<T>,
    readonly id = nodeCount++,
  ) {}

  /** A copy of this shared node, which shares its children. It calls no comparer. O(children). */
  copy(parent?: TrieNode<T>): TrieNode<T> {
    const copy = new TrieNode(parent, this.id);
    copy.size = this.size;
    copy.hasEntry = this.hasEntry;
    copy.entry = this.entry;
    if (this.children === undefined) return copy;
    const { table } = this.children;
    copy.children = new HashDirectory(table.comparer);
    copy.children.table.copyFrom(table);
    // An open cursor finds its place in the copy by the same serial numbers.
    copy.children.table.numbering = table.numbering;
    // A child that still pointed here would keep this version's other branches in memory.
    for (let row = table.first; row < table.end; row++) {
      if (table.isLive(row)) this.children.itemAt(row).parent = undefined;
    }
    return copy;
  }

  put(entry: T): void {
    if (!this.hasEntry) recount(this, 1);
    this.hasEntry = true;
    this.entry = entry;
  }

  /** Removes its entry, and then the branch if that left it empty. It calls no comparer. */
  take(): void {
    if (this.hasEntry) recount(this, -1);
    this.hasEntry = false;
    this.entry = undefined;
    prune(this);
  }

  /** Removes every entry at or below it. */
  takeAll(): void {
    recount(this, +this.hasEntry - this.size);
    this.children?.clear();
    this.take();
  }

  /** Whether it is still among its parent's children. */
  get isAttached(): boolean {
    return this.parent === undefined || this.parent.children!.holds(this);
  }
}

function recount<T>(from: TrieNode<T>, change: number): void {
  for (let node: TrieNode<T> | undefined = from; node; node = node.parent) node.size += change;
}

/** Cuts off the empty branch that ends in `from`. */
export function prune<T>(from: TrieNode<T>): void {
  for (let node = from; node.size === 0 && node.parent && node.isAttached; node = node.parent) {
    node.parent.children!.drop(node);
  }
}
