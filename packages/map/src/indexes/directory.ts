import type { Cursor } from '../iteration/iterator';

/** Something filed in a directory. It remembers where, so that dropping it calls no comparer. */
export interface DirectoryItem {
  /** Undefined once it has been dropped. */
  home: unknown;
}

/** Objects of ours, filed under users' keys. */
export interface Directory<T extends DirectoryItem> {
  find(key: unknown): T | undefined;
  /** The key's object, after filing a new one if there was none. All or nothing. */
  obtain(key: unknown, create: () => T): T;
  drop(item: T): void;
  clear(): void;
  /** Walks the keys and their objects, in the directory's own order. */
  cursor(): Cursor<unknown, T>;
}
