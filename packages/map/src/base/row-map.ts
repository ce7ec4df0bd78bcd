import type { Comparer, KeyLike } from '@tuplekey/hash';
import { copyWith } from '@tuplekey/hash/internal';
import { checkCallback } from '../arguments/callbacks';
import { type HashTable, iterateTable, TableCursor, VALUE } from '../hash-table';
import type { CollectionIterator, Cursor } from '../iteration/iterator';
import { allOrNone, BaseMap, type Undo } from './base-map';
import {
  ABSENT,
  COPY_KEY,
  CURSOR,
  GET_OR_ABSENT,
  Hidden,
  ITERATOR,
  KEY_VERSION,
  KIND,
  SET_COPIES,
  TABLE,
} from './hidden';

/**
 * A map whose entries are the rows of one hash table. A subclass that keeps other structures in step
 * with the rows gives the table a `Follower`.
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
  get [KEY_VERSION](): number {
    return this[TABLE].value.version;
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this[TABLE].value.size;
  }

  /** The comparer that decides which keys are equal. */
  get comparer(): Comparer<C> {
    return this[TABLE].value.comparer as Comparer<C>;
  }

  /** Returns the key's value, or `undefined` if the key is missing. O(1). */
  get(key: KeyLike<K>): V | undefined {
    const table = this[TABLE].value;
    const row = table.find(key);
    return row < 0 ? undefined : (table.get(row, VALUE) as V);
  }

  /** Returns true if the map has the key. O(1). */
  has(key: KeyLike<K>): boolean {
    return this[TABLE].value.find(key) >= 0;
  }

  /**
   * Returns the stored key that is equal to `key`, or `undefined` if there is none. For example,
   * under `caseInsensitive`, `getKey('OSLO')` returns `'Oslo'` if that was set first. O(1).
   */
  getKey(key: KeyLike<K>): K | undefined {
    const table = this[TABLE].value;
    const row = table.find(key);
    return row < 0 ? undefined : (table.keyAt(row) as K);
  }

  /**
   * Sets the key's value, and returns the map. A new key is added last. If an equal key is stored,
   * that key and its position are kept. One O(1) lookup, plus the class's cost of adding a key,
   * which is O(1) unless its description says otherwise.
   */
  set(key: KeyLike<K>, value: V): this {
    const table = this[TABLE].value;
    table.set(table.obtain(key), VALUE, value);
    return this;
  }

  /**
   * Returns the key's value. If the key is missing, it first adds it last, with `value`. It costs
   * the same as `set`.
   */
  override getOrInsert(key: KeyLike<K>, value: V): V {
    const table = this[TABLE].value;
    return table.get(table.obtain(key, value), VALUE) as V;
  }

  /**
   * Returns the key's value. If the key is missing, it first adds it last, with the value
   * `compute(key)`. It costs the same as `set`.
   */
  override getOrInsertComputed(key: KeyLike<K>, compute: (key: K) => V): V {
    checkCallback('getOrInsertComputed', compute);
    return this[TABLE].value.compute(key, compute) as V;
  }

  /**
   * Stores and returns `change(value)`, where `value` is the key's current value, or `undefined` if
   * the key is missing. A new key is added last. It costs the same as `set`.
   */
  override update(key: KeyLike<K>, change: (value: V | undefined) => V): V {
    checkCallback('update', change);
    return this[TABLE].value.update(key, change) as V;
  }

  /**
   * Removes the key's entry, and keeps the order of the others. Returns true if there was one.
   * O(1), unless the class's description says otherwise.
   */
  delete(key: KeyLike<K>): boolean {
    const table = this[TABLE].value;
    const row = table.find(key);
    if (row < 0) return false;
    table.remove(row);
    table.tidy();
    return true;
  }

  /** Removes every entry and releases the memory. O(1). */
  clear(): void {
    this[TABLE].value.clear();
  }

  /** @internal */
  override [GET_OR_ABSENT](key: K): V | typeof ABSENT {
    const table = this[TABLE].value;
    const row = table.find(key);
    return row < 0 ? ABSENT : (table.get(row, VALUE) as V);
  }

  /** @internal */
  [CURSOR](): Cursor<K, V> {
    return new TableCursor(this[TABLE].value);
  }

  /** @internal A subclass with its own cursor must not inherit this. */
  protected override [ITERATOR]<T>(yields: number): CollectionIterator<T> {
    return iterateTable(this[KIND], this[TABLE].value, yields);
  }

  /** @internal */
  protected [SET_COPIES](entries: readonly [K, V][]): void {
    const table = this[TABLE].value;
    allOrNone(
      this,
      entries,
      (key, value) => setUndoably(table, key, value),
      () => table.tidy(),
    );
  }

  /** @internal */
  protected override [COPY_KEY](key: K): K {
    return copyWith(this[TABLE].value.comparer, key) as K;
  }
}

/** Like `set`, but returns a function that reverts the write. */
function setUndoably(table: HashTable, key: unknown, value: unknown): Undo {
  const { size } = table;
  const row = table.obtain(key);
  const old = table.get(row, VALUE);
  table.set(row, VALUE, value);
  return table.size > size ? () => table.remove(row) : () => table.set(row, VALUE, old);
}

export function entryAt<K, V>(table: HashTable, row: number): [K, V] {
  return [table.keyAt(row) as K, table.get(row, VALUE) as V];
}
