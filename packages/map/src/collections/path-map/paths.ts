import {
  prependPath,
  markInvalidKey,
  copyWith,
  equalityRecipeOf,
  show,
  type Untyped,
} from '@tuplekey/hash/internal';
import { changedByComparer } from '../../arguments/callbacks';
import { HashDirectory } from '../../indexes/hash-directory';
import { kindBit, primitiveKindsOf } from '../../keys/primitives';
import { prune, TrieNode } from './trie-node';

export type Path = readonly unknown[];

/** One step down the trie: a node, and the directory that it is in. Valid until the next write. */
export interface Step<V> {
  readonly siblings: HashDirectory<TrieNode<V>>;
  readonly node: TrieNode<V>;
}

/** Returns copies of the stored parts along a trail. */
export function partsOf<V>(trail: readonly Step<V>[]): unknown[] {
  return trail.map(({ siblings, node }) => siblings.keyAt(siblings.positionOf(node)));
}

export function asPath(path: unknown): Path {
  if (Array.isArray(path)) return path;
  throw markInvalidKey(
    new TypeError(`A path must be an array of parts, such as ['a', 'b'], got ${show(path)}.`),
  );
}

const newChild = <V>(parent: TrieNode<V>): TrieNode<V> => new TrieNode(parent);

/**
 * The trie that a `PathMap` shares with its `sub` views. Nothing recurses, so any depth is safe.
 */
export class Paths<V> {
  root = new TrieNode<V>();
  /** Changes whenever an entry is added or removed. */
  version = 0;

  /** How many shared nodes have been replaced by copies. */
  copyCount = 0;
  /**
   * The number of unfinished writes. They refer to nodes that they will mutate, so `share` must not
   * be called meanwhile.
   */
  openWrites = 0;
  private isRootShared = false;

  private readonly kinds: number;

  constructor(readonly comparer: Untyped) {
    this.kinds = primitiveKindsOf(comparer);
  }

  /** Shares `top`, a node of this trie, as the root of the empty trie `other`. O(1). */
  share(top: TrieNode<V>, other: Paths<V>): void {
    this.isRootShared = other.isRootShared = true;
    top.parent = undefined;
    other.root = top;
  }

  /** Returns the node at `path` below `from`, and appends each step that exists to `trail`. */
  find(from: TrieNode<V> | undefined, path: Path, trail?: Step<V>[]): TrieNode<V> | undefined {
    const { version } = this;
    let node = from;
    let i = 0;
    try {
      for (; i < path.length; i++) {
        const children = node?.children;
        // Check the part even past the end of the branch, so that an invalid one always throws.
        if (children === undefined) this.check(path[i]);
        node = children?.find(path[i]);
        if (node !== undefined) trail?.push({ siblings: children!, node });
      }
    } catch (error) {
      throw this.inPath(error, i);
    }
    if (version !== this.version) throw changedByComparer();
    return node;
  }

  /**
   * Returns the writable node at `prefix` followed by `path`, creating missing nodes and copying
   * shared ones. A new node is empty, so the caller must `put` a value in it.
   */
  obtain(prefix: Path, path: Path): TrieNode<V> {
    const { version } = this;
    let node = this.isRootShared ? this.copyRoot() : this.root;
    let i = 0;
    this.openWrites++;
    try {
      for (let at = 0; at < prefix.length; at++) node = this.writableChild(node, prefix[at]);
      for (; i < path.length; i++) node = this.writableChild(node, path[i]);
      if (version !== this.version) throw changedByComparer();
    } catch (error) {
      prune(node);
      throw this.inPath(error, i);
    } finally {
      this.openWrites--;
    }
    return node;
  }

  /**
   * Returns `node` if it is writable, or else replaces it with a copy. It is at `prefix` + `path`.
   */
  writable(node: TrieNode<V>, prefix: Path, path: Path): TrieNode<V> {
    let top = node;
    while (top.parent !== undefined) top = top.parent;
    return top === this.root && !this.isRootShared ? node : this.obtain(prefix, path);
  }

  private copyRoot(): TrieNode<V> {
    this.isRootShared = false;
    this.copyCount++;
    return (this.root = this.root.copy());
  }

  private writableChild(node: TrieNode<V>, part: unknown): TrieNode<V> {
    const children = (node.children ??= new HashDirectory(this.comparer, this.kinds));
    const child = children.obtain(part, newChild<V>, node);
    if (child.parent === node) return child;
    this.copyCount++;
    return children.setItemAt(children.positionOf(child), child.copy(node));
  }

  /** Throws if the comparer rejects a part. */
  private check(part: unknown): void {
    if ((kindBit(part) & this.kinds) === 0) this.comparer.hash(part, 0);
  }

  /**
   * Adds the index of the rejected part to a comparer's error. An array or tuple comparer was
   * probably meant for whole paths, so it also gets advice.
   */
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

  remove(node: TrieNode<V>): void {
    this.version++;
    node.remove();
  }

  removeAll(node: TrieNode<V>): void {
    this.version++;
    node.removeAll();
  }

  copy(path: Path): unknown[] {
    return Array.from(asPath(path), (part, i) => {
      try {
        this.check(part);
        return copyWith(this.comparer, part);
      } catch (error) {
        throw this.inPath(error, i);
      }
    });
  }
}
