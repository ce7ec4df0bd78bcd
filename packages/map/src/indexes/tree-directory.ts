import type { Untyped } from '@tuplekey/hash/internal';
import type { Cursor } from '../iteration/iterator';
import type { BTreeNode } from '../tree/counted-tree';
import { KeyCursor } from '../tree/key-cursor';
import { KeyTree } from '../tree/key-tree';
import type { Directory, DirectoryItem } from './directory';

function setHome(item: DirectoryItem, leaf: BTreeNode): void {
  item.home = leaf;
}

/** A directory on a tree, in key order. An item's `home` is its leaf. */
export class TreeDirectory<T extends DirectoryItem> implements Directory<T> {
  readonly tree: KeyTree;

  constructor(comparer: Untyped) {
    this.tree = new KeyTree(comparer, setHome);
  }

  find(key: unknown): T | undefined {
    const search = this.tree.find(key);
    return search.isFound ? (this.tree.itemAt(search) as T) : undefined;
  }

  obtain(key: unknown, create: () => T): T {
    const search = this.tree.find(key);
    if (search.isFound) return this.tree.itemAt(search) as T;
    const item = create();
    this.tree.add(search, key, item);
    return item;
  }

  drop(item: T): void {
    this.tree.remove(this.tree.placeOf(item, item.home as BTreeNode));
    item.home = undefined;
  }

  clear(): void {
    this.tree.clear();
  }

  cursor(): Cursor<unknown, T> {
    return new KeyCursor(this.tree);
  }
}
