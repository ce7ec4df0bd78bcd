import type { Comparer } from '@tuplekey/hash';
import { copyWith } from '@tuplekey/hash/internal';
import { type HashTable, VALUE } from '../hash-table/hash-table';
import type { Held } from '../hash-table/keyed-rows';
import { TableCursor } from '../hash-table/table-cursor';
import { ABSENT, allOrNone, BaseMap, type Undo } from './base-map';
import { Sealed, TABLE } from './sealed';
import { unlessMisfit } from './values';
import type { Cursor } from '../support/iterator';
import { checkCallback } from '../support/options';

/**
 * A map whose entries are the rows of one hash table. Subclasses keep further structures in step
 * through its hooks.
 */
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

  /** @internal */
  get keyVersion(): number {
    return this.table.version;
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
    return row >= 0 ? this.valueAt(row) : this.addComputed(key, row, compute, this.asStored(key));
  }

  /** Stores and returns `change(value)`, where `value` is undefined for a new key. One probe. */
  override update(key: K, change: (value: V | undefined) => V): V {
    checkCallback('update', change);
    const row = this.table.find(key);
    return row < 0
      ? this.addComputed(key, row, change, undefined)
      : this.changeValue(key, row, change);
  }

  /** Probes again only if the callback added or removed entries. */
  private addComputed<A>(key: K, miss: number, compute: (argument: A) => V, argument: A): V {
    const { table } = this;
    const { version } = table;
    // The callback may reuse the caller's key object, and a new key must still match its hash.
    const own = table.detach(key) as K;
    const value = compute(argument);
    this.put(own, version === table.version ? miss : table.find(own), value);
    return value;
  }

  /** Goes by the row's own key, because the callback may reuse the caller's key object. */
  private changeValue(key: K, row: number, change: (value: V) => V): V {
    const { table } = this;
    let value: V;
    let held: Held;
    table.hold(row);
    try {
      value = change(this.valueAt(row));
    } finally {
      held = table.letGo();
    }
    if (typeof held === 'number') this.assign(held, value);
    else this.putAgain(held.layout.read(held.cells, 0) as K, key, value);
    return value;
  }

  /** Stores under `own`. If its entry has gone, the caller's spelling is used unless that changed. */
  private putAgain(own: K, given: K, value: V): void {
    const { table } = this;
    const row = table.find(own);
    if (row >= 0) return this.assign(row, value);
    const isSame = unlessMisfit(() => table.layout.comparer.equals(own, given), false);
    const key = isSame ? given : own;
    this.put(key, table.find(key), value);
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
  override getOrAbsent(key: K): V | typeof ABSENT {
    const row = this.table.find(key);
    return row < 0 ? ABSENT : this.valueAt(row);
  }

  /** @internal */
  cursor(): Cursor<K, V> {
    return new TableCursor(this.table);
  }

  /** @internal */
  protected setCopies(entries: readonly [K, V][]): void {
    allOrNone(
      entries,
      (key, value) => this.setUndoably(key, value),
      () => this.tidy(),
    );
  }

  private setUndoably(key: K, value: V): Undo {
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

  /** @internal */
  removeRows(rows: readonly number[]): void {
    for (const row of rows) this.removeRow(row);
    this.tidy();
  }

  /** @internal Calls no comparer, and renumbers nothing. */
  protected removeRow(row: number): void {
    this.table.remove(row);
  }

  /** @internal */
  protected tidy(): void {
    this.table.tidy();
  }
}
