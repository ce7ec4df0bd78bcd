import type { Untyped } from '@tuplekey/hash/internal';
import type { Cursor } from '../iteration/iterator';
import type { BTreeNode, Place } from '../tree/counted-tree';
import { KeyCursor } from '../tree/key-cursor';
import { KeyTree } from '../tree/key-tree';
import { addWeight } from '../tree/weights';
import type { Directory, DirectoryItem } from './directory';

function setHome(item: DirectoryItem, leaf: BTreeNode): void {
  item.home = leaf;
}

/** A directory on a tree, in key order. An item's `home` is its leaf. */
export class TreeDirectory<T extends DirectoryItem> implements Directory<T> {
  readonly tree: KeyTree;

  /** @param weightOf Returns how many positions an item takes. See tree/weights.ts. */
  constructor(comparer: Untyped, weightOf: (item: T) => number) {
    this.tree = new KeyTree(comparer, { onPlace: setHome, weightOf });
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
    this.tree.remove(this.placeOf(item));
    item.home = undefined;
  }

  placeOf(item: T): Place {
    return this.tree.placeOf(item, item.home as BTreeNode);
  }

  /** Records that an item's weight has changed. */
  reweigh(item: T, change: number): void {
    addWeight(item.home as BTreeNode, change);
  }

  clear(): void {
    this.tree.clear();
  }

  cursor(): Cursor<unknown, T> {
    return new KeyCursor(this.tree);
  }
}
