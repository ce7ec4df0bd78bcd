import type { Comparer } from '@tuplekey/hash';
import { copyWith } from '@tuplekey/hash/internal';
import { type HashTable, VALUE } from '../hash-table/hash-table';
import { TableCursor } from '../hash-table/table-cursor';
import { BaseMap, type Undo } from './base-map';
import { Sealed, TABLE } from './collection';
import type { Cursor } from '../support/iterator';
import { checkCallback } from '../support/options';

/** A map whose entries are the rows of one hash table. Subclasses keep further structures in step through its hooks. */
export abstract class RowMap<K, V, C = K> extends BaseMap<K, V, C> {
  /** @internal */
  declare [TABLE]: Sealed<HashTable>;

  /** @internal */
  constructor(table: HashTable) {
    super();
    this[TABLE] = new Sealed(table);
  }

  /** @internal */
  get table(): HashTable {
    return this[TABLE].value;
  }

  /** How many entries there are. O(1). */
  get size(): number {
    return this.table.size;
  }

  /** What makes two keys equal. */
  get comparer(): Comparer<C> {
    return this.table.layout.comparer as Comparer<C>;
  }

  /** The key's value, or undefined. O(1). */
  get(key: K): V | undefined {
    const { table } = this;
    const row = table.find(key);
    return row < 0 ? undefined : (table.get(row, VALUE) as V);
  }

  /** Whether the key is there. O(1). */
  has(key: K): boolean {
    return this.table.find(key) >= 0;
  }

  /** The stored spelling of a key, or undefined. O(1). */
  getKey(key: K): K | undefined {
    const row = this.table.find(key);
    return row < 0 ? undefined : (this.table.keyAt(row) as K);
  }

  /** Stores a value. A new key goes last; one that is there keeps its place and spelling. O(1). */
  set(key: K, value: V): this {
    this.put(key, this.table.find(key), value);
    return this;
  }

  /** The key's value, after storing `value` if the key was not there. One probe. */
  override getOrInsert(key: K, value: V): V {
    const row = this.table.find(key);
    if (row >= 0) return this.valueAt(row);
    this.addRow(key, row, value);
    return value;
  }

  /** The key's value, after storing `compute(key)` if it was not there. One probe. */
  override getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkCallback('getOrInsertComputed', compute);
    const row = this.table.find(key);
    return row >= 0 ? this.valueAt(row) : this.putComputed(key, row, compute, key);
  }

  /** Stores and returns `change(value)`, where `value` is undefined for a new key. One probe. */
  override update(key: K, change: (value: V | undefined) => V): V {
    checkCallback('update', change);
    const row = this.table.find(key);
    return this.putComputed(key, row, change, row < 0 ? undefined : this.valueAt(row));
  }

  /** Probes again only if the callback added or removed entries. */
  private putComputed<A>(key: K, row: number, compute: (argument: A) => V, argument: A): V {
    const { table } = this;
    const { version } = table;
    // The callback may reuse the caller's key object, and a new key must still match its hash.
    if (row < 0) key = table.detach(key) as K;
    const value = compute(argument);
    this.put(key, version === table.version ? row : table.find(key), value);
    return value;
  }

  private put(key: K, row: number, value: V): void {
    if (row < 0) this.addRow(key, row, value);
    else this.assign(row, value);
  }

  /** Removes a key, and says whether it was there. O(1). */
  delete(key: K): boolean {
    const row = this.table.find(key);
    if (row < 0) return false;
    this.removeRow(row);
    this.tidy();
    return true;
  }

  /** Removes every entry and gives the memory back. O(1). */
  clear(): void {
    this.table.clear();
  }

  /** @internal */
  cursor(): Cursor<K, V> {
    return new TableCursor(this.table);
  }

  /** @internal */
  protected setUndoably(key: K, value: V): Undo {
    const row = this.table.find(key);
    if (row < 0) {
      const added = this.addRow(key, row, value);
      return () => this.removeRow(added);
    }
    const undo = this.rememberValue(row);
    this.assign(row, value);
    return undo;
  }

  /** @internal */
  protected rememberValue(row: number): Undo {
    const old = this.valueAt(row);
    return () => this.assign(row, old);
  }

  /** @internal */
  protected override copyKey(key: K): K {
    return copyWith(this.table.layout.comparer, key) as K;
  }

  /** @internal */
  protected entryAt(row: number): [K, V] {
    return [this.table.keyAt(row) as K, this.valueAt(row)];
  }

  /** @internal */
  protected valueAt(row: number): V {
    return this.table.get(row, VALUE) as V;
  }

  /** @internal Adds a key that `find` missed. All or nothing. */
  protected addRow(key: K, miss: number, value: V): number {
    const { table } = this;
    const row = table.insert(key, miss);
    table.set(row, VALUE, value);
    return row;
  }

  /** @internal */
  protected assign(row: number, value: V): void {
    this.table.set(row, VALUE, value);
  }

  /** @internal Calls no comparer, and renumbers nothing. */
  protected removeRow(row: number): void {
    this.table.remove(row);
  }

  /** @internal */
  protected override tidy(): void {
    this.table.tidy();
  }
}
