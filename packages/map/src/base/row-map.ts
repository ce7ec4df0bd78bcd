import type { Comparer, KeyLike } from '@tuplekey/hash';
import { copyWith, type WrittenKey } from '@tuplekey/hash/internal';
import { type HashTable, VALUE } from '../hash-table/hash-table';
import { TableCursor } from '../hash-table/table-cursor';
import { ABSENT, allOrNone, BaseMap, type Undo } from './base-map';
import { Sealed, TABLE } from './sealed';
import { unlessInvalidKey } from './values';
import type { Cursor } from '../iteration/iterator';
import { checkCallback } from '../arguments/callbacks';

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
    return this.table.comparer as Comparer<C>;
  }

  /** The key's value, or undefined. O(1). */
  get(key: KeyLike<K>): V | undefined {
    const { table } = this;
    const row = table.find(key);
    return row < 0 ? undefined : (table.get(row, VALUE) as V);
  }

  /** Whether the key is there. O(1). */
  has(key: KeyLike<K>): boolean {
    return this.table.find(key) >= 0;
  }

  /** The stored spelling of a key, or undefined. O(1). */
  getKey(key: KeyLike<K>): K | undefined {
    const row = this.table.find(key);
    return row < 0 ? undefined : (this.table.keyAt(row) as K);
  }

  /** Stores a value. A new key goes last; one that is there keeps its place and spelling. O(1). */
  set(key: KeyLike<K>, value: V): this {
    const written = this.table.write(key);
    this.put(written, this.table.rowOf(written), value);
    written.release();
    return this;
  }

  /** The key's value, after storing `value` if the key was not there. One probe. */
  override getOrInsert(key: KeyLike<K>, value: V): V {
    const written = this.table.write(key);
    const row = this.table.rowOf(written);
    if (row < 0) this.addRow(written, value);
    written.release();
    return row < 0 ? value : this.valueAt(row);
  }

  /** The key's value, after storing `compute(key)` if it was not there. One probe. */
  override getOrInsertComputed(key: KeyLike<K>, compute: (key: K) => V): V {
    checkCallback('getOrInsertComputed', compute);
    const written = this.table.write(key);
    const row = this.table.rowOf(written);
    const value =
      row < 0 ? this.addComputed(written, compute, this.asStored(key as K)) : this.valueAt(row);
    written.release();
    return value;
  }

  /** Stores and returns `change(value)`, where `value` is undefined for a new key. One probe. */
  override update(key: KeyLike<K>, change: (value: V | undefined) => V): V {
    checkCallback('update', change);
    const written = this.table.write(key);
    const row = this.table.rowOf(written);
    const value =
      row < 0
        ? this.addComputed(written, change, undefined)
        : this.changeValue(written, row, change);
    written.release();
    return value;
  }

  /** Probes again only if the callback added or removed entries. */
  private addComputed<A>(key: WrittenKey, compute: (argument: A) => V, argument: A): V {
    const { table } = this;
    const { version } = table;
    // The callback may reuse the caller's key object.
    table.detach(key);
    const value = compute(argument);
    this.put(key, version === table.version ? -1 : table.rowOf(key), value);
    return value;
  }

  private changeValue(key: WrittenKey, row: number, change: (value: V) => V): V {
    const { table } = this;
    const { version } = table;
    const given = key.key as K;
    // The callback may reuse the caller's key object.
    table.keys.lend(row, key);
    const value = change(this.valueAt(row));
    if (version === table.version) this.assign(row, value);
    else this.putAgain(table.format.keyOf(key) as K, given, value);
    return value;
  }

  /** Stores under `own`. If its entry has gone, the caller's spelling is used unless that changed. */
  private putAgain(own: K, given: K, value: V): void {
    const { table } = this;
    const row = table.find(own);
    if (row >= 0) return this.assign(row, value);
    const isSame = unlessInvalidKey(() => table.comparer.equals(own, given), false);
    RowMap.prototype.set.call(this, isSame ? given : own, value);
  }

  private put(key: WrittenKey, row: number, value: V): void {
    if (row < 0) this.addRow(key, value);
    else this.assign(row, value);
  }

  /** Removes a key, and says whether it was there. O(1). */
  delete(key: KeyLike<K>): boolean {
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
    const written = this.table.write(key);
    const row = this.table.rowOf(written);
    const added = row < 0 ? this.addRow(written, value) : -1;
    written.release();
    if (row < 0) return () => this.removeRow(added);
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
    return copyWith(this.table.comparer, key) as K;
  }

  /** @internal */
  protected entryAt(row: number): [K, V] {
    return [this.table.keyAt(row) as K, this.valueAt(row)];
  }

  /** @internal */
  protected valueAt(row: number): V {
    return this.table.get(row, VALUE) as V;
  }

  /** @internal Adds a key that `rowOf` has just missed. All or nothing. */
  protected addRow(key: WrittenKey, value: V): number {
    const { table } = this;
    const row = table.add(key);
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
