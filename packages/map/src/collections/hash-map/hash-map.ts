import type { KeyLike } from '@tuplekey/hash';
import { groupInto } from '../../base/base-map';
import type { Blueprint } from '../../base/collection';
import { withOnly, withValues } from '../../base/derived';
import { RowMap } from '../../base/row-map';
import { DECLINED } from '../../hash-table/fast-path';
import { checkCallback } from '../../arguments/callbacks';
import {
  type CollectionOptions,
  type OptionsAlone,
  type TupleHint,
  readArguments,
} from '../../arguments/constructor';
import type { Entries, Items } from '../../arguments/iterables';
import { HashTable, VALUE } from '../../hash-table/hash-table';
import { iterateTable } from '../../hash-table/table-iterator';
import type { CollectionIterator } from '../../iteration/iterator';

/** A `Map` whose keys are values: tuples, records, or anything a comparer describes. */
export class HashMap<K, V> extends RowMap<K, V> implements Map<K, V> {
  /** Makes a map of `entries`. O(n). Given only options, it starts empty. */
  constructor(entriesOrOptions?: Entries<K, V> | OptionsAlone<CollectionOptions<K>> | null);
  /** Makes a map of `entries`. O(n). */
  constructor(
    entries: Items<readonly [K | TupleHint, V]> | null | undefined,
    options: CollectionOptions<K> | undefined,
  );
  constructor(first?: unknown, second?: unknown) {
    const { entries, comparer, capacity } = readArguments('HashMap', first, second);
    super(new HashTable(comparer, 1, capacity));
    this.fill(entries);
  }

  /** Groups `items` under the key that `keyOf` gives for each, as `Map.groupBy` does. O(n). */
  static groupBy<K, T>(items: Iterable<T>, keyOf: (item: T, index: number) => K): HashMap<K, T[]>;
  /** The same with options, whose comparer gives the key type. */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K | TupleHint,
    options: CollectionOptions<K> | undefined,
  ): HashMap<K, T[]>;
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: CollectionOptions<K>,
  ): HashMap<K, T[]> {
    return groupInto(new HashMap<K, T[]>(null, options), items, keyOf);
  }

  /** Stores a value. A new key goes last; one that is there keeps its place and spelling. O(1). */
  override set(key: KeyLike<K>, value: V): this {
    const { table } = this;
    table.set(table.obtain(key), VALUE, value);
    return this;
  }

  /** The key's value, after storing `value` if the key was not there. One probe. */
  override getOrInsert(key: KeyLike<K>, value: V): V {
    const { table } = this;
    return table.get(table.obtain(key, value), VALUE) as V;
  }

  /** The key's value, after storing `compute(key)` if it was not there. One probe. */
  override getOrInsertComputed(key: KeyLike<K>, compute: (key: K) => V): V {
    checkCallback('getOrInsertComputed', compute);
    const { table } = this;
    const value = table.fastPath.compute(table, key, compute);
    return value === DECLINED ? super.getOrInsertComputed(key, compute) : (value as V);
  }

  /** Stores and returns `change(value)`, where `value` is undefined for a new key. One probe. */
  override update(key: KeyLike<K>, change: (value: V | undefined) => V): V {
    checkCallback('update', change);
    const { table } = this;
    const value = table.fastPath.update(table, key, change);
    return value === DECLINED ? super.update(key, change) : (value as V);
  }

  /** An independent map with the same entries and comparer. Values are shared. O(n). */
  clone(): HashMap<K, V> {
    const copy = new HashMap<K, V>({ comparer: this.comparer });
    copy.table.copyFrom(this.table);
    return copy;
  }

  /** A new map with the same keys and comparer, and `change(value, key)` for each value. O(n). */
  mapValues<U>(change: (value: V, key: K) => U): HashMap<K, U> {
    return withValues(HashMap.prototype.clone.call(this), change);
  }

  /** A new map with the same comparer, of the entries that pass `test`. O(n). */
  filter<S extends V>(test: (value: V, key: K) => value is S): HashMap<K, S>;
  filter(test: (value: V, key: K) => unknown): HashMap<K, V>;
  filter(test: (value: V, key: K) => unknown): HashMap<K, V> {
    return withOnly(HashMap.prototype.clone.call(this), test);
  }

  /** @internal */
  protected override openIterator<T>(yields: number): CollectionIterator<T> {
    return iterateTable(this.builtInKind, this.table, yields);
  }

  /** @internal */
  get builtInKind(): string {
    return 'HashMap';
  }

  /** @internal */
  override get isPlainTable(): boolean {
    return true;
  }

  /** @internal */
  blueprint(): Blueprint {
    return { kind: this.builtInKind, options: { comparer: this.comparer } };
  }
}
