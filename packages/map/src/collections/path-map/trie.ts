import type { Untyped } from '@tuplekey/hash/internal';
import type { Filed } from '../../indexes/directory';
import { HashDirectory } from '../../indexes/hash-directory';

/** A node of a `PathMap`. Only the root may hold no entry at or below it. */
export class TrieNode<T> implements Filed {
  /** Its row among its parent's children. Undefined once it has been cut off, and in a root. */
  home: unknown = undefined;
  children: HashDirectory<TrieNode<T>> | undefined = undefined;
  /** How many entries lie at or below it. */
  size = 0;
  hasEntry = false;
  entry: T | undefined = undefined;

  constructor(readonly parent?: TrieNode<T>) {}

  /** The child for a part, which is new and empty if there was none. */
  obtain(part: unknown, comparer: Untyped): TrieNode<T> {
    this.children ??= new HashDirectory(comparer);
    return this.children.obtain(part, () => new TrieNode(this));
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
