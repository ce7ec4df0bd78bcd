/*
 * The nodes of a `PathMap`, which its clones share until one of them writes (copy on write).
 *
 * - A map owns a node if `parent` links lead from that node to the map's root, and that root is not
 *   shared. Only owned nodes are written to.
 * - The links from a shared node to its parent are not maintained, so reads never use them.
 * - The children of a copied node are shared, because their `parent` is not the copy.
 */
import { ABSENT } from '../../base/hidden';
import type { DirectoryItem } from '../../indexes/directory';
import type { HashDirectory } from '../../indexes/hash-directory';

let nodeCount = 0;

/** A node of a `PathMap`. Every node except the root has an entry at or below it. */
export class TrieNode<T> implements DirectoryItem {
  /** Its position among its siblings. In a shared node, it may be the position in another map. */
  home: unknown = undefined;
  children: HashDirectory<TrieNode<T>> | undefined = undefined;
  /** The number of entries at or below this node. */
  size = 0;
  private stored: T | typeof ABSENT = ABSENT;

  /** @param id A copy keeps it, so that a cursor can tell a copied branch from a new one. */
  constructor(
    public parent?: TrieNode<T>,
    readonly id = nodeCount++,
  ) {}

  get hasEntry(): boolean {
    return this.stored !== ABSENT;
  }

  get entry(): T | undefined {
    return this.stored === ABSENT ? undefined : this.stored;
  }

  /**
   * Returns a copy of this shared node that shares its children. Calls no comparer. O(children).
   */
  copy(parent?: TrieNode<T>): TrieNode<T> {
    const copy = new TrieNode(parent, this.id);
    copy.size = this.size;
    copy.stored = this.stored;
    if (this.children === undefined) return copy;
    const children = (copy.children = this.children.copy());
    // Otherwise a child would keep this old node, and all its other branches, from being collected.
    for (const cursor = children.cursor(); cursor.advance();) cursor.value().parent = undefined;
    return copy;
  }

  put(entry: T): void {
    if (!this.hasEntry) recount(this, 1);
    this.stored = entry;
  }

  /** Removes this node's entry, and then any branch that has become empty. Calls no comparer. */
  remove(): void {
    if (this.hasEntry) recount(this, -1);
    this.stored = ABSENT;
    prune(this);
  }

  /** Removes every entry at or below it. */
  removeAll(): void {
    recount(this, +this.hasEntry - this.size);
    this.children?.clear();
    this.remove();
  }

  /** Whether it is still among its parent's children. */
  get isAttached(): boolean {
    return this.parent === undefined || this.parent.children!.holds(this);
  }
}

function recount<T>(from: TrieNode<T>, change: number): void {
  for (let node: TrieNode<T> | undefined = from; node; node = node.parent) node.size += change;
}

/** Removes `from` and its ancestors for as long as they are empty. */
export function prune<T>(from: TrieNode<T>): void {
  for (let node = from; node.size === 0 && node.parent && node.isAttached; node = node.parent) {
    node.parent.children!.drop(node);
  }
}
