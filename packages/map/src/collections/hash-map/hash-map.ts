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
  type NoComparer,
  type TupleHint,
  readArguments,
} from '../../arguments/constructor';
import type { Entries, Items } from '../../arguments/iterables';
import { HashTable, VALUE } from '../../hash-table/hash-table';
import { iterateTable } from '../../hash-table/table-iterator';
import type { CollectionIterator } from '../../iteration/iterator';

/**
 * A `Map` whose keys are compared by value: tuples, records, or anything that a comparer describes.
 * It stores a copy of each key, and iterates in insertion order.
 *
 * @example
 * ```ts
 * const grid = new HashMap<[x: number, y: number], string>();
 * grid.set([3, -4], 'tree').get([3, -4]); // => 'tree'
 * ```
 */
export class HashMap<K, V> extends RowMap<K, V> implements Map<K, V> {
  /** Creates a map from `entries`, or an empty map with the given options. O(n). */
  constructor(
    entriesOrOptions?: Entries<K, V> | OptionsAlone<CollectionOptions<K>> | null,
    options?: NoComparer<CollectionOptions<K>>,
  );
  /** Creates a map from `entries`, with the key type of `options.comparer`. O(n). */
  constructor(
    entries: Items<readonly [K | TupleHint, V]> | null | undefined,
    options: CollectionOptions<K> | undefined,
  );
  constructor(first?: unknown, second?: unknown) {
    const { entries, comparer, capacity } = readArguments('HashMap', first, second);
    super(new HashTable(comparer, 1, capacity));
    this.fill(entries);
  }

  /**
   * Returns a map from each key that `keyOf` returns to an array of the items with that key, as
   * `Map.groupBy` does. Keys are in order of first appearance. O(n).
   */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: NoComparer<CollectionOptions<K>>,
  ): HashMap<K, T[]>;
  /**
   * Groups `items` by the key that `keyOf` returns, in a map with the given options. The key type
   * is inferred from `options.comparer`. O(n).
   */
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

  /**
   * Stores a value and returns the map. A new key goes last. If an equal key is present, only its
   * value changes: the stored key and its position stay. O(1).
   */
  override set(key: KeyLike<K>, value: V): this {
    const { table } = this;
    table.set(table.obtain(key), VALUE, value);
    return this;
  }

  /**
   * Returns the key's value. If the key is absent, it first adds it at the end with `value`. O(1),
   * with a single lookup.
   */
  override getOrInsert(key: KeyLike<K>, value: V): V {
    const { table } = this;
    return table.get(table.obtain(key, value), VALUE) as V;
  }

  /**
   * Returns the key's value. If the key is absent, it first adds it at the end with the value
   * `compute(key)`. O(1), with a single lookup.
   */
  override getOrInsertComputed(key: KeyLike<K>, compute: (key: K) => V): V {
    checkCallback('getOrInsertComputed', compute);
    const { table } = this;
    const value = table.fastPath.compute(table, key, compute);
    return value === DECLINED ? super.getOrInsertComputed(key, compute) : (value as V);
  }

  /**
   * Stores and returns `change(value)`, where `value` is `undefined` for a new key. A new key goes
   * last, and an existing one keeps its position. O(1), with a single lookup.
   */
  override update(key: KeyLike<K>, change: (value: V | undefined) => V): V {
    checkCallback('update', change);
    const { table } = this;
    const value = table.fastPath.update(table, key, change);
    return value === DECLINED ? super.update(key, change) : (value as V);
  }

  /**
   * Returns an independent map with the same entries, order and comparer. Values are not copied.
   * O(n).
   */
  clone(): HashMap<K, V> {
    const copy = new HashMap<K, V>({ comparer: this.comparer });
    copy.table.copyFrom(this.table);
    return copy;
  }

  /**
   * Returns a new map with the same keys, order and comparer, and `change(value, key)` as each
   * value. O(n).
   */
  mapValues<U>(change: (value: V, key: K) => U): HashMap<K, U> {
    return withValues(HashMap.prototype.clone.call(this), change);
  }

  /**
   * Returns a new map of the entries that pass the type guard `test`, with the same order and
   * comparer. O(n).
   */
  filter<S extends V>(test: (value: V, key: K) => value is S): HashMap<K, S>;
  /**
   * Returns a new map of the entries for which `test(value, key)` is truthy, with the same order
   * and comparer. O(n).
   */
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
