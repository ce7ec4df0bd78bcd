import type { Untyped } from '@tuplekey/hash/internal';
import { HashTable, VALUE } from '../hash-table/hash-table';
import { TableCursor } from '../hash-table/table-cursor';
import type { Cursor } from '../iteration/iterator';
import type { Directory, DirectoryItem } from './directory';

/** A directory on a hash table, in insertion order. An item's `home` is its row. */
export class HashDirectory<T extends DirectoryItem> implements Directory<T> {
  readonly table: HashTable;

  constructor(comparer: Untyped, capacity = 0) {
    this.table = new HashTable(comparer, 1, capacity);
  }

  find(key: unknown): T | undefined {
    const row = this.table.find(key);
    return row < 0 ? undefined : this.itemAt(row);
  }

  obtain(key: unknown, create: () => T): T {
    const row = this.table.obtain(key);
    const found: T | undefined = this.itemAt(row);
    return found !== undefined ? found : this.setItemAt(row, create());
  }

  /** Stores an item in an existing row of the table, replacing any that was there. */
  setItemAt(row: number, item: T): T {
    this.table.set(row, VALUE, item);
    item.home = row;
    return item;
  }

  drop(item: T): void {
    const { table } = this;
    table.remove(item.home as number);
    item.home = undefined;
    table.tidy(() => {
      for (let row = 0; row < table.end; row++) this.itemAt(row).home = row;
    });
  }

  clear(): void {
    this.table.clear();
  }

  cursor(): Cursor<unknown, T> {
    return new TableCursor(this.table);
  }

  /** Whether an item that was once stored here has not been dropped, replaced or cleared since. */
  holds(item: T): boolean {
    return (item.home as number) < this.table.end && this.itemAt(item.home as number) === item;
  }

  /** Returns a copy of an item's key. */
  keyOf(item: T): unknown {
    return this.table.keyAt(item.home as number);
  }

  itemAt(row: number): T {
    return this.table.get(row, VALUE) as T;
  }
}
