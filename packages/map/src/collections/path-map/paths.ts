import {
  afterStep,
  asMisfit,
  copyWith,
  equalityRecipeOf,
  show,
  type Untyped,
} from '@tuplekey/hash/internal';
import { prune, TrieNode } from './trie';
import { changedByComparer } from '../../support/errors';

export type Path = readonly unknown[];

export function asPath(path: unknown): Path {
  if (Array.isArray(path)) return path;
  throw asMisfit(
    new TypeError(`A path must be an array of parts, such as ['a', 'b'], got ${show(path)}.`),
  );
}

/** The trie that a `PathMap` shares with its views. Every walk is a loop, so any depth is safe. */
export class Paths<V> {
  readonly root = new TrieNode<V>();
  /** Changes whenever an entry is added or removed. */
  version = 0;

  constructor(readonly comparer: Untyped) {}

  /** The node of the longest start of `path` below `from`, and that start's length. */
  follow(
    from: TrieNode<V> | undefined,
    path: Path,
  ): { node: TrieNode<V> | undefined; depth: number } {
    const { version } = this;
    let node = from;
    let i = 0;
    let depth = 0;
    try {
      for (; i < path.length; i++) {
        const children = depth === i ? node?.children : undefined;
        // A wrong part is refused even past the end of the branch.
        if (children === undefined) this.comparer.hash(path[i], 0);
        const child = children?.find(path[i]);
        if (child === undefined) continue;
        node = child;
        depth++;
      }
    } catch (error) {
      throw this.inPath(error, i);
    }
    if (version !== this.version) throw changedByComparer();
    return { node, depth };
  }

  find(from: TrieNode<V> | undefined, path: Path): TrieNode<V> | undefined {
    const { node, depth } = this.follow(from, path);
    return depth === path.length ? node : undefined;
  }

  /** The node at `prefix` and then `path`, made if need be. Follow with `put`. */
  obtain(prefix: Path, path: Path): TrieNode<V> {
    const { version, comparer } = this;
    let node = this.root;
    let i = 0;
    try {
      for (const part of prefix) node = node.obtain(part, comparer);
      for (; i < path.length; i++) node = node.obtain(path[i], comparer);
      if (version !== this.version) throw changedByComparer();
    } catch (error) {
      prune(node);
      throw this.inPath(error, i);
    }
    return node;
  }

  /** Names the part that a comparer refused. One of arrays was most likely meant for whole paths. */
  private inPath(error: unknown, depth: number): unknown {
    const type = equalityRecipeOf(this.comparer)?.type;
    const advice =
      type === 'array' || type === 'tuple'
        ? "A PathMap's comparer is for one part of a path: for paths of strings, pass string, not array(string)"
        : undefined;
    return afterStep(error, `[${depth}]`, advice);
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

  /** A copy of the last `length` parts that lead to a node, as they are stored. */
  pathTo(node: TrieNode<V>, length: number): unknown[] {
    const path: unknown[] = [];
    for (; path.length < length; node = node.parent!) path.push(node.parent!.children!.keyOf(node));
    return path.reverse();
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
