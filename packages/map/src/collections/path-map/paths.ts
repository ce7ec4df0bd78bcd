import {
  prependPath,
  markInvalidKey,
  copyWith,
  equalityRecipeOf,
  show,
  type Untyped,
} from '@tuplekey/hash/internal';
import type { HashTable } from '../../hash-table/hash-table';
import { HashDirectory } from '../../indexes/hash-directory';
import { prune, TrieNode } from './trie';
import { changedByComparer } from '../../arguments/callbacks';

export type Path = readonly unknown[];

/** One step down the trie: the row that holds a part, and its node. It is valid until the next write. */
export interface Step<V> {
  readonly table: HashTable;
  readonly row: number;
  readonly node: TrieNode<V>;
}

/** Copies of the parts along a trail, as they are stored. */
export function partsOf<V>(trail: readonly Step<V>[]): unknown[] {
  return trail.map(({ table, row }) => table.keyAt(row));
}

export function asPath(path: unknown): Path {
  if (Array.isArray(path)) return path;
  throw markInvalidKey(
    new TypeError(`A path must be an array of parts, such as ['a', 'b'], got ${show(path)}.`),
  );
}

/** The trie that a `PathMap` shares with its views. Every walk is a loop, so any depth is safe. */
export class Paths<V> {
  root = new TrieNode<V>();
  /** Changes whenever an entry is added or removed. */
  version = 0;

  /** How many shared nodes have been replaced by copies. */
  copyCount = 0;
  /** How many writes are under way. They hold nodes as their own, so none may be shared meanwhile. */
  openWrites = 0;
  private isRootShared = false;

  constructor(readonly comparer: Untyped) {}

  /** Makes `top`, a node of this trie, the root of the empty trie `other` too. O(1). */
  share(top: TrieNode<V>, other: Paths<V>): void {
    this.isRootShared = other.isRootShared = true;
    top.parent = undefined;
    other.root = top;
  }

  /** The node at `path` below `from`. Each step that exists is added to `trail`, if there is one. */
  find(from: TrieNode<V> | undefined, path: Path, trail?: Step<V>[]): TrieNode<V> | undefined {
    const { version } = this;
    let node = from;
    let i = 0;
    try {
      for (; i < path.length; i++) {
        const children = node?.children;
        // A wrong part is refused even past the end of the branch.
        if (children === undefined) this.comparer.hash(path[i], 0);
        const row = children === undefined ? -1 : children.table.find(path[i]);
        node = row < 0 ? undefined : children!.itemAt(row);
        if (node !== undefined) trail?.push({ table: children!.table, row, node });
      }
    } catch (error) {
      throw this.inPath(error, i);
    }
    if (version !== this.version) throw changedByComparer();
    return node;
  }

  /** This trie's own node at `prefix` and then `path`, made or copied if need be. Follow with `put`. */
  obtain(prefix: Path, path: Path): TrieNode<V> {
    const { version } = this;
    let node = this.isRootShared ? this.copyRoot() : this.root;
    let i = 0;
    this.openWrites++;
    try {
      for (const part of prefix) node = this.ownChild(node, part);
      for (; i < path.length; i++) node = this.ownChild(node, path[i]);
      if (version !== this.version) throw changedByComparer();
    } catch (error) {
      prune(node);
      throw this.inPath(error, i);
    } finally {
      this.openWrites--;
    }
    return node;
  }

  /** `node`, which was found at `prefix` and then `path`, or a copy in its place if it is shared. */
  own(node: TrieNode<V>, prefix: Path, path: Path): TrieNode<V> {
    let top = node;
    while (top.parent !== undefined) top = top.parent;
    return top === this.root && !this.isRootShared ? node : this.obtain(prefix, path);
  }

  private copyRoot(): TrieNode<V> {
    this.isRootShared = false;
    this.copyCount++;
    return (this.root = this.root.copy());
  }

  private ownChild(node: TrieNode<V>, part: unknown): TrieNode<V> {
    const children = (node.children ??= new HashDirectory(this.comparer));
    const row = children.table.obtain(part);
    const child: TrieNode<V> | undefined = children.itemAt(row);
    if (child === undefined) return children.setItemAt(row, new TrieNode(node));
    if (child.parent === node) return child;
    this.copyCount++;
    return children.setItemAt(row, child.copy(node));
  }

  /** Names the part that a comparer refused. One of arrays was most likely meant for whole paths. */
  private inPath(error: unknown, depth: number): unknown {
    const type = equalityRecipeOf(this.comparer)?.type;
    const advice =
      type === 'array' || type === 'tuple'
        ? "A PathMap's comparer is for one part of a path: for paths of strings, pass string, not array(string)"
        : undefined;
    return prependPath(error, `[${depth}]`, advice);
  }

  put(node: TrieNode<V>, value: V): void {
    if (!node.hasEntry) this.version++;
    node.put(value);
  }

  take(node: TrieNode<V>): void {
    this.version++;
    node.take();
  }

  takeAll(node: TrieNode<V>): void {
    this.version++;
    node.takeAll();
  }

  copy(path: Path): unknown[] {
    return Array.from(asPath(path), (part, i) => {
      try {
        this.comparer.hash(part, 0);
        return copyWith(this.comparer, part);
      } catch (error) {
        throw this.inPath(error, i);
      }
    });
  }
}
