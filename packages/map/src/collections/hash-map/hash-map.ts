import {
  type CollectionOptions,
  type OptionsAlone,
  type NoComparer,
  type TupleHint,
  readArguments,
} from '../../arguments/constructor';
import type { Entries, Items } from '../../arguments/iterables';
import { groupInto, fill } from '../../base/base-map';
import { BLUEPRINT, type Blueprint } from '../../base/blueprint';
import { withOnly, withValues } from '../../base/derived';
import { KIND, TABLE } from '../../base/hidden';
import { RowMap } from '../../base/row-map';
import { newTable } from '../../hash-table';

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
    super(newTable(comparer, 1, capacity));
    fill(this, entries);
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
   * Returns an independent map with the same entries, order and comparer. Values are not copied.
   * O(n).
   */
  clone(): HashMap<K, V> {
    const copy = new HashMap<K, V>({ comparer: this.comparer });
    copy[TABLE].value.copyFrom(this[TABLE].value);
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
  get [KIND](): string {
    return 'HashMap';
  }

  /** @internal */
  [BLUEPRINT](): Blueprint {
    return { kind: this[KIND], Class: HashMap, options: { comparer: this.comparer } };
  }
}
