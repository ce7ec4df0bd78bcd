import type { Comparer, KeyLike } from '@tuplekey/hash';
import { copyWith, type WrittenKey } from '@tuplekey/hash/internal';
import { type HashTable, VALUE } from '../hash-table/hash-table';
import { TableCursor } from '../hash-table/table-cursor';
import { ABSENT, allOrNone, BaseMap, type Undo } from './base-map';
import { Hidden, TABLE } from './hidden';
import { unlessInvalidKey } from './values';
import type { Cursor } from '../iteration/iterator';
import { checkCallback } from '../arguments/callbacks';

/**
 * A map whose entries are the rows of one hash table. A subclass that keeps other structures in
 * sync with the rows overrides `addRow`, `assign`, `removeRow` and `tidy`.
 */
export abstract class RowMap<K, V, C = K> extends BaseMap<K, V, C> {
  /** @internal */
  declare [TABLE]: Hidden<HashTable>;

  /** @internal */
  constructor(table: HashTable) {
    super();
    this[TABLE] = new Hidden(table);
  }

  /** @internal */
  get table(): HashTable {
    return this[TABLE].value;
  }

  /** @internal */
  get keyVersion(): number {
    return this.table.version;
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this.table.size;
  }

  /** The comparer that decides which keys are equal. */
  get comparer(): Comparer<C> {
    return this.table.comparer as Comparer<C>;
  }

  /** Returns the key's value, or `undefined` if the key is missing. O(1). */
  get(key: KeyLike<K>): V | undefined {
    const { table } = this;
    const row = table.find(key);
    return row < 0 ? undefined : (table.get(row, VALUE) as V);
  }

  /** Returns true if the map has the key. O(1). */
  has(key: KeyLike<K>): boolean {
    return this.table.find(key) >= 0;
  }

  /**
   * Returns the stored key that is equal to `key`, or `undefined` if there is none. For example,
   * under `caseInsensitive`, `getKey('OSLO')` returns `'Oslo'` if that was set first. O(1).
   */
  getKey(key: KeyLike<K>): K | undefined {
    const row = this.table.find(key);
    return row < 0 ? undefined : (this.table.keyAt(row) as K);
  }

  /**
   * Sets the key's value, and returns the map. A new key is added last. If an equal key is stored,
   * that key and its position are kept. One O(1) lookup, plus the class's cost of adding a key,
   * which is O(1) unless its description says otherwise.
   */
  set(key: KeyLike<K>, value: V): this {
    const written = this.table.write(key);
    this.put(written, this.table.rowOf(written), value);
    written.release();
    return this;
  }

  /**
   * Returns the key's value. If the key is missing, it first adds it last, with `value`. It costs
   * the same as `set`.
   */
  override getOrInsert(key: KeyLike<K>, value: V): V {
    const written = this.table.write(key);
    const row = this.table.rowOf(written);
    if (row < 0) this.addRow(written, value);
    written.release();
    return row < 0 ? value : this.valueAt(row);
  }

  /**
   * Returns the key's value. If the key is missing, it first adds it last, with the value
   * `compute(key)`. It costs the same as `set`.
   */
  override getOrInsertComputed(key: KeyLike<K>, compute: (key: K) => V): V {
    checkCallback('getOrInsertComputed', compute);
    const written = this.table.write(key);
    const row = this.table.rowOf(written);
    const value =
      row < 0 ? this.addComputed(written, compute, this.asStored(key as K)) : this.valueAt(row);
    written.release();
    return value;
  }

  /**
   * Stores and returns `change(value)`, where `value` is the key's current value, or `undefined` if
   * the key is missing. A new key is added last. It costs the same as `set`.
   */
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

  /**
   * Adds a missing key with a computed value. It repeats the lookup only if the callback added or
   * removed entries.
   */
  private addComputed<A>(key: WrittenKey, compute: (argument: A) => V, argument: A): V {
    const { table } = this;
    const { version } = table;
    // The callback may modify the caller's key object.
    table.detach(key);
    const value = compute(argument);
    this.put(key, version === table.version ? -1 : table.rowOf(key), value);
    return value;
  }

  private changeValue(key: WrittenKey, row: number, change: (value: V) => V): V {
    const { table } = this;
    const { version } = table;
    const given = key.key as K;
    // The callback may modify the caller's key object.
    table.keys.detachUsingRow(row, key);
    const value = change(this.valueAt(row));
    if (version === table.version) this.assign(row, value);
    else this.putAgain(table.format.keyOf(key) as K, given, value);
    return value;
  }

  /**
   * Stores the result of an `update` whose callback added or removed entries. `stored` is the key
   * that the map had, and `given` is the caller's. If the entry was removed, it is added again
   * under `given`, unless the callback modified that.
   */
  private putAgain(stored: K, given: K, value: V): void {
    const { table } = this;
    const row = table.find(stored);
    if (row >= 0) return this.assign(row, value);
    const isSame = unlessInvalidKey(() => table.comparer.equals(stored, given), false);
    RowMap.prototype.set.call(this, isSame ? given : stored, value);
  }

  private put(key: WrittenKey, row: number, value: V): void {
    if (row < 0) this.addRow(key, value);
    else this.assign(row, value);
  }

  /**
   * Removes the key's entry, and keeps the order of the others. Returns true if there was one.
   * O(1), unless the class's description says otherwise.
   */
  delete(key: KeyLike<K>): boolean {
    const row = this.table.find(key);
    if (row < 0) return false;
    this.removeRow(row);
    this.tidy();
    return true;
  }

  /** Removes every entry and releases the memory. O(1). */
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

  /** Like `set`, but returns a function that reverts the write. */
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

  /** @internal Returns a function that restores the row's current value. */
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

  /**
   * @internal Adds a key that `rowOf` has just failed to find. If this throws, nothing was added.
   */
  protected addRow(key: WrittenKey, value: V): number {
    const { table } = this;
    const row = table.add(key);
    table.set(row, VALUE, value);
    return row;
  }

  /** @internal Replaces the value of an existing row. */
  protected assign(row: number, value: V): void {
    this.table.set(row, VALUE, value);
  }

  /** @internal */
  removeRows(rows: readonly number[]): void {
    for (const row of rows) this.removeRow(row);
    this.tidy();
  }

  /** @internal Removes a row. It must not call a comparer or renumber rows. */
  protected removeRow(row: number): void {
    this.table.remove(row);
  }

  /** @internal Called after removals. It may compact, and so renumber, the rows. */
  protected tidy(): void {
    this.table.tidy();
  }
}
