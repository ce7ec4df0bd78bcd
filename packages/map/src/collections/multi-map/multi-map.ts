import { type Comparer, identity, structural, type KeyLike } from '@tuplekey/hash';
import { checkCallback } from '../../arguments/callbacks';
import {
  type CollectionOptions,
  type OptionsAlone,
  type NoComparer,
  type TupleHint,
  readArguments,
} from '../../arguments/constructor';
import { checkGrouping, eachEntry, type Entries, type Items } from '../../arguments/iterables';
import { comparerOption, flagOption } from '../../arguments/options';
import { BLUEPRINT, type Blueprint, blueprintOf, isSubclassed } from '../../base/blueprint';
import { Collection, type ReadonlyCollection } from '../../base/collection';
import { inValue } from '../../base/comparer-errors';
import { Hidden, KEY_VERSION, KIND, STATE } from '../../base/hidden';
import { sameValues } from '../../base/same-values';
import { unlessInvalidKey, valueComparerOf } from '../../base/values';
import { type CollectionIterator, ENTRIES, iterate, KEYS, VALUES } from '../../iteration/iterator';
import { requireOrder } from '../../keys/key-order';
import { ListedPairs } from './listed-pairs';
import type { Pairs } from './pairs';
import { SortedPairs } from './sorted-pairs';

/** The options of a {@link MultiMap}. */
export interface MultiMapOptions<K, V> extends CollectionOptions<K> {
  /**
   * Decides whether two values are equal and, with `sorted`, their order. The default is
   * `structural`; use `identity` for values such as listeners.
   */
  readonly valueComparer?: Comparer<V> | undefined;
  /** If true, `add` ignores a pair that is already present. */
  readonly distinct?: boolean | undefined;
  /**
   * If true, each key's values are kept in the order of `valueComparer`, and iteration goes key by
   * key instead of in insertion order.
   */
  readonly sorted?: boolean | undefined;
}

type MultiMapReads =
  | 'keyCount'
  | 'comparer'
  | 'valueComparer'
  | 'get'
  | 'has'
  | 'count'
  | 'hasEntry'
  | 'groups'
  | 'keys'
  | 'values'
  | 'entries';

/** A read-only view of a {@link MultiMap}. */
export interface ReadonlyMultiMap<K, V>
  extends ReadonlyCollection<[K, V]>, Pick<MultiMap<K, V>, MultiMapReads> {
  /** Calls `visit(value, key, map)` for each pair. O(n). */
  forEach(visit: (value: V, key: K, map: ReadonlyMultiMap<K, V>) => void, thisArg?: unknown): void;
  /** Returns true if `other` has equal pairs, each the same number of times, in any order. O(n). */
  equals(other: ReadonlyMultiMap<K, V>, valueComparer?: Comparer<V>): boolean;
}

type Settings<K, V> = Required<Omit<MultiMapOptions<K, V>, 'capacity'>>;

const OPTIONS = ['comparer', 'valueComparer', 'distinct', 'sorted', 'capacity'];

/**
 * A map with any number of values per key. It is a collection of `[key, value]` pairs: `size`
 * counts pairs, and iteration yields them in insertion order, or key by key with the option
 * `sorted`. In the costs of its methods, k is the number of values of one key.
 *
 * @example
 * ```ts
 * const shifts = new MultiMap<[day: string, hour: number], string>();
 * shifts.add(['mon', 9], 'Bo').add(['mon', 9], 'Ann');
 * shifts.get(['mon', 9]); // => ['Bo', 'Ann']
 * ```
 */
export class MultiMap<K, V> extends Collection<[K, V]> {
  /** @internal */
  declare [STATE]: Hidden<{ readonly pairs: Pairs<K, V>; readonly options: Settings<K, V> }>;

  /**
   * Creates a map from `entries`, in which a key may repeat, or an empty map with the given
   * options. O(n).
   */
  constructor(
    entriesOrOptions?: Entries<K, V> | OptionsAlone<MultiMapOptions<K, V>> | null,
    options?: NoComparer<MultiMapOptions<K, V>>,
  );
  /**
   * Creates a map from `entries`, with the key type of `options.comparer`. A key may repeat. O(n),
   * or O(n log n) if sorted.
   */
  constructor(
    entries: Items<readonly [K | TupleHint, V]> | null | undefined,
    options: MultiMapOptions<K, V> | undefined,
  );
  constructor(first?: unknown, second?: unknown) {
    const { entries, options, comparer, capacity } = readArguments(
      'MultiMap',
      first,
      second,
      OPTIONS,
    );
    const valueComparer = comparerOption(options, 'valueComparer');
    const distinct = flagOption(options, 'distinct');
    const sorted = flagOption(options, 'sorted');
    if (sorted) requireOrder(valueComparer, 'A sorted MultiMap', 'valueComparer');
    super();
    const Store = sorted ? SortedPairs : ListedPairs;
    const pairs = new Store<K, V>(comparer, valueComparer, distinct, capacity);
    const settings = { comparer, valueComparer, distinct, sorted } as Settings<K, V>;
    this[STATE] = new Hidden({ pairs, options: settings });
    if (entries) eachEntry<K, V>(entries, (key, value) => this.add(key, value));
  }

  /** Returns a map in which each item is a value of the key that `keyOf` returns for it. O(n). */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: NoComparer<MultiMapOptions<K, T>>,
  ): MultiMap<K, T>;
  /**
   * Groups `items` by the key that `keyOf` returns, in a map with the given options. The key type
   * is inferred from `options.comparer`. O(n), or O(n log n) if sorted.
   */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K | TupleHint,
    options: MultiMapOptions<K, T> | undefined,
  ): MultiMap<K, T>;
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: MultiMapOptions<K, T>,
  ): MultiMap<K, T> {
    checkGrouping(items, keyOf);
    const groups = new MultiMap<K, T>(null, options);
    let index = 0;
    for (const item of items) groups.add(keyOf(item, index++), item);
    return groups;
  }

  /** The number of `[key, value]` pairs. O(1). */
  get size(): number {
    return this[STATE].value.pairs.size;
  }

  /** The number of distinct keys. O(1). */
  get keyCount(): number {
    return this[STATE].value.pairs.keyCount;
  }

  /** The comparer that decides whether two keys are equal. */
  get comparer(): Comparer<K> {
    return this[STATE].value.options.comparer;
  }

  /** The comparer that decides whether two values are equal. */
  get valueComparer(): Comparer<V> {
    return this[STATE].value.options.valueComparer;
  }

  /**
   * Adds a pair at the end, or in sorted position, and returns the map. With `distinct`, a pair
   * that is already present is ignored. O(1), or O(log k) for k values of the key if sorted.
   */
  add(key: KeyLike<K>, value: V): this {
    this[STATE].value.pairs.add(key as K, checked(this, value));
    return this;
  }

  /**
   * Returns a new array of the key's values, in insertion or sorted order. It is empty if the key
   * is absent. O(k) for k values.
   */
  get(key: KeyLike<K>): readonly V[] {
    return this[STATE].value.pairs.get(key as K);
  }

  /** Returns true if the key has at least one value. O(1). */
  has(key: KeyLike<K>): boolean {
    return this[STATE].value.pairs.has(key as K);
  }

  /** Returns the number of the key's values, which is 0 if the key is absent. O(1). */
  count(key: KeyLike<K>): number {
    return this[STATE].value.pairs.count(key as K);
  }

  /**
   * Returns true if the key has a value equal to `value`. For k values of the key it is O(log k) if
   * sorted, otherwise O(1) if distinct, otherwise O(k).
   */
  hasEntry(key: KeyLike<K>, value: V): boolean {
    return this[STATE].value.pairs.hasEntry(key as K, checked(this, value));
  }

  /**
   * Removes a key with all its values, and returns true if it was present. The other pairs keep
   * their order. O(k) for k values.
   */
  delete(key: KeyLike<K>): boolean {
    return this[STATE].value.pairs.delete(key as K);
  }

  /**
   * Removes the key's first value that equals `value`, and returns true if there was one. The other
   * pairs keep their order. It costs the same as `hasEntry`.
   */
  deleteEntry(key: KeyLike<K>, value: V): boolean {
    return this[STATE].value.pairs.deleteEntry(key as K, checked(this, value));
  }

  /** Removes every pair and releases the memory. O(1), or O(number of keys) if sorted. */
  clear(): void {
    this[STATE].value.pairs.clear();
  }

  /**
   * Returns an iterator over `[key, values]`, with each key once, in the order of each key's first
   * pair. O(n) in total.
   */
  groups(): CollectionIterator<[K, readonly V[]]> {
    return iterate(this[KIND], this[STATE].value.pairs.groupCursor(), ENTRIES);
  }

  /** Returns an iterator over the distinct keys, in the order of `groups`. O(n) in total. */
  keys(): CollectionIterator<K> {
    return iterate(this[KIND], this[STATE].value.pairs.groupCursor(), KEYS);
  }

  /** Returns an iterator over the value of each pair, in the order of `entries`. O(1) per step. */
  values(): CollectionIterator<V> {
    return iterate(this[KIND], this[STATE].value.pairs.cursor(), VALUES);
  }

  /**
   * Returns an iterator over the `[key, value]` pairs, in insertion order, or key by key if sorted.
   * O(1) per step.
   */
  entries(): CollectionIterator<[K, V]> {
    return iterate(this[KIND], this[STATE].value.pairs.cursor(), ENTRIES);
  }

  /**
   * Returns an iterator over the `[key, value]` pairs, in insertion order, or key by key if sorted.
   * O(1) per step.
   */
  [Symbol.iterator](): CollectionIterator<[K, V]> {
    return this.entries();
  }

  /**
   * Calls `visit(value, key, map)` for each pair in the order of `entries`. `visit` may write to
   * the map. O(n).
   */
  forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkCallback('forEach', visit);
    if (isSubclassed(this)) {
      // A subclass may have overridden the iterator.
      for (const [key, value] of this) visit.call(thisArg, value, key, this);
      return;
    }
    const cursor = this[STATE].value.pairs.cursor();
    while (cursor.advance()) visit.call(thisArg, cursor.value(), cursor.key(), this);
  }

  /**
   * Returns an independent map with the same pairs, order and options. Values are not copied. O(n).
   */
  clone(): MultiMap<K, V> {
    const copy = new MultiMap<K, V>(this[STATE].value.options);
    copy[STATE].value.pairs.copyFrom(this[STATE].value.pairs);
    return copy;
  }

  /**
   * Returns true if `other` has equal pairs, each the same number of times, in any order. Values
   * are compared by content, or by the argument `valueComparer`. O(n).
   */
  equals(other: ReadonlyMultiMap<K, V>, valueComparer?: Comparer<V>): boolean {
    const values = valueComparerOf(valueComparer);
    if (blueprintOf(other)?.kind !== 'MultiMap' || other.size !== this.size) return false;
    const { comparer } = this;
    const that =
      other.comparer === comparer
        ? other
        : unlessInvalidKey(() => new MultiMap(other, { comparer }), undefined);
    if (that === undefined) return false;
    for (const [key, own] of this.groups()) {
      if (!sameValues(own, that.get(key), values)) return false;
    }
    return true;
  }

  /** @internal */
  get [KIND](): string {
    return 'MultiMap';
  }

  /** @internal */
  get [KEY_VERSION](): number {
    return this[STATE].value.pairs.version;
  }

  /** @internal */
  [BLUEPRINT](): Blueprint {
    return { kind: this[KIND], Class: MultiMap, options: this[STATE].value.options };
  }
}

/** Throws if `valueComparer` rejects the value, even if this operation would never compare it. */
function checked<K, V>(map: MultiMap<K, V>, value: V): V {
  const { valueComparer, sorted } = map[STATE].value.options;
  const takesAll = valueComparer === structural || valueComparer === identity;
  try {
    if (sorted) valueComparer.compare!(value, value);
    else if (!takesAll) valueComparer.hash(value, 0);
  } catch (error) {
    throw inValue(error);
  }
  return value;
}
