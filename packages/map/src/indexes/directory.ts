import type { Cursor } from '../iteration/iterator';

/**
 * An object stored in a directory. It records its own location, so removing it calls no comparer.
 */
export interface DirectoryItem {
  /**
   * The item's position or leaf, which only the directory interprets. Undefined once the item is
   * dropped.
   */
  home: unknown;
  /** A directory's later items must have higher ids. */
  readonly id: number;
}

/** A map from users' keys to the library's own objects, on either a hash table or a tree. */
export interface Directory<T extends DirectoryItem> {
  find(key: unknown): T | undefined;
  /**
   * Returns the key's item, after storing `create()` if there was none. If this throws, nothing was
   * added.
   */
  obtain(key: unknown, create: () => T): T;
  /** Removes an item and its key. Runs no user code. */
  drop(item: T): void;
  clear(): void;
  /** Returns a cursor over the keys and their items, in the directory's order. */
  cursor(): Cursor<unknown, T>;
}
