import type { Comparer, KeyLike } from '@tuplekey/hash';
import { checkCallback } from '../../arguments/callbacks';
import {
  type CollectionOptions,
  type OptionsAlone,
  type NoComparer,
  type TupleHint,
  readArguments,
} from '../../arguments/constructor';
import { type Entries, type Items } from '../../arguments/iterables';
import { rankToRead } from '../../arguments/rank';
import { allOrNone, BaseMap, groupInto, type ReadonlyHashMap, fill } from '../../base/base-map';
import { BLUEPRINT, type Blueprint } from '../../base/blueprint';
import { CURSOR, Hidden, ITERATOR, KEY_VERSION, KIND, SET_COPIES, STATE } from '../../base/hidden';
import { type CollectionIterator, type Cursor, ENTRIES } from '../../iteration/iterator';
import { refuseCompareFunction, requireOrder } from '../../keys/key-order';
import { asStored } from '../../keys/primitives';
import {
  type KeyPrefix,
  type KeyRange,
  prefixRange,
  rangeOf,
  type RangeOptions,
  spanOf,
} from '../../tree/bounds';
import type { Place } from '../../tree/counted-tree';
import { KeyCursor } from '../../tree/key-cursor';
import { KeyTree } from '../../tree/key-tree';
import { deleteRange, keepRows, pop, readAfter, readAt, readBefore } from '../../tree/queries';
import { iterateTree } from '../../tree/tree-iterator';
import { put, putComputed, setUndoably } from './writes';

type SortedMapReads =
  | 'first'
  | 'last'
  | 'floor'
  | 'ceiling'
  | 'lower'
  | 'higher'
  | 'at'
  | 'indexOf'
  | 'range'
  | 'countRange'
  | 'withPrefix'
  | 'mapValues'
  | 'filter';

/** A read-only view of a {@link SortedMap}. */
export interface ReadonlySortedMap<K, V>
  extends ReadonlyHashMap<K, V>, Pick<SortedMap<K, V>, SortedMapReads> {}

/**
 * A map that keeps its keys sorted by its comparer, for range, prefix and nearest-key queries.
 * Tuples sort part by part. It iterates in key order, and each operation on one key is O(log n).
 *
 * @example
 * ```ts
 * const rain = new SortedMap<[city: string, year: number], number>();
 * rain.set(['Oslo', 2025], 870).set(['Bergen', 2025], 2490);
 * [...rain.withPrefix(['Oslo'])]; // => [[['Oslo', 2025], 870]]
 * ```
 */
export class SortedMap<K, V> extends BaseMap<K, V> implements Map<K, V> {
  /** @internal */
  declare [STATE]: Hidden<KeyTree>;

  /**
   * Creates a map from `entries`, or an empty map with the given options. O(n log n).
   *
   * @throws `TypeError` if the comparer has no `compare` method.
   */
  constructor(
    entriesOrOptions?: Entries<K, V> | OptionsAlone<CollectionOptions<K>> | null,
    options?: NoComparer<CollectionOptions<K>>,
  );
  /**
   * Creates a map from `entries`, with the key type of `options.comparer`. O(n log n).
   *
   * @throws `TypeError` if the comparer has no `compare` method.
   */
  constructor(
    entries: Items<readonly [K | TupleHint, V]> | null | undefined,
    options: CollectionOptions<K> | undefined,
  );
  constructor(first?: unknown, second?: unknown) {
    refuseCompareFunction('SortedMap', first, second);
    const { entries, comparer } = readArguments('SortedMap', first, second);
    super();
    this[STATE] = new Hidden(new KeyTree(requireOrder(comparer, 'SortedMap')));
    fill(this, entries);
  }

  /**
   * Returns a sorted map from each key that `keyOf` returns to an array of the items with that key.
   * O(n log n).
   */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: NoComparer<CollectionOptions<K>>,
  ): SortedMap<K, T[]>;
  /**
   * Groups `items` by the key that `keyOf` returns, in a map with the given options. The key type
   * is inferred from `options.comparer`. O(n log n).
   */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K | TupleHint,
    options: CollectionOptions<K> | undefined,
  ): SortedMap<K, T[]>;
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: CollectionOptions<K>,
  ): SortedMap<K, T[]> {
    return groupInto(new SortedMap<K, T[]>(null, options), items, keyOf);
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this[STATE].value.size;
  }

  /** The comparer that orders the keys. */
  get comparer(): Comparer<K> {
    return this[STATE].value.comparer as Comparer<K>;
  }

  /** Returns the key's value, or `undefined` if the key is absent. O(log n). */
  get(key: KeyLike<K>): V | undefined {
    const search = this[STATE].value.find(key);
    return search.isFound ? (this[STATE].value.itemAt(search) as V) : undefined;
  }

  /** Returns true if the key is present. O(log n). */
  has(key: KeyLike<K>): boolean {
    return this[STATE].value.find(key).isFound;
  }

  /** Returns the stored key that equals `key`, or `undefined` if there is none. O(log n). */
  getKey(key: KeyLike<K>): K | undefined {
    const search = this[STATE].value.find(key);
    return search.isFound ? (this[STATE].value.keyAt(search) as K) : undefined;
  }

  /**
   * Stores a value and returns the map. A new key goes to its sorted position. If an equal key is
   * present, only its value changes. O(log n).
   */
  set(key: KeyLike<K>, value: V): this {
    const tree = this[STATE].value;
    put(tree, tree.find(key), key, value);
    return this;
  }

  /**
   * Returns the key's value. If the key is absent, it first stores `compute(key)`. O(log n).
   */
  override getOrInsertComputed(key: KeyLike<K>, compute: (key: K) => V): V {
    if (isWatched(this)) return super.getOrInsertComputed(key, compute);
    checkCallback('getOrInsertComputed', compute);
    const tree = this[STATE].value;
    const search = tree.find(key);
    if (search.isFound) return tree.itemAt(search) as V;
    return putComputed(tree, search, key, compute, asStored(tree.comparer, key as K));
  }

  /** Stores and returns `change(value)`, where `value` is `undefined` for a new key. O(log n). */
  override update(key: KeyLike<K>, change: (value: V | undefined) => V): V {
    if (isWatched(this)) return super.update(key, change);
    checkCallback('update', change);
    const tree = this[STATE].value;
    const search = tree.find(key);
    const old = search.isFound ? (tree.itemAt(search) as V) : undefined;
    return putComputed(tree, search, key, change, old);
  }

  /** Removes a key, and returns true if it was present. O(log n). */
  delete(key: KeyLike<K>): boolean {
    return this[STATE].value.delete(key);
  }

  /** Removes every entry and releases the memory. O(1). */
  clear(): void {
    this[STATE].value.clear();
  }

  /** Returns an iterator over the `[key, value]` pairs, in key order. O(1) per step. */
  override entries(): CollectionIterator<[K, V]> {
    return entriesIn(this);
  }

  /** Returns the first entry in key order, or `undefined` if the map is empty. O(log n). */
  first(): [K, V] | undefined {
    return readAt(this[STATE].value, 0, entryAt<K, V>);
  }

  /** Returns the last entry in key order, or `undefined` if the map is empty. O(log n). */
  last(): [K, V] | undefined {
    return readAt(this[STATE].value, this.size - 1, entryAt<K, V>);
  }

  /** Removes and returns the first entry, or returns `undefined` if the map is empty. O(log n). */
  popFirst(): [K, V] | undefined {
    return pop(this[STATE].value, 'first', entryAt<K, V>);
  }

  /** Removes and returns the last entry, or returns `undefined` if the map is empty. O(log n). */
  popLast(): [K, V] | undefined {
    return pop(this[STATE].value, 'last', entryAt<K, V>);
  }

  /** Returns the last entry whose key equals or sorts before `key`, or `undefined`. O(log n). */
  floor(key: KeyLike<K>): [K, V] | undefined {
    return readBefore(this[STATE].value, key, true, entryAt<K, V>);
  }

  /** Returns the first entry whose key equals or sorts after `key`, or `undefined`. O(log n). */
  ceiling(key: KeyLike<K>): [K, V] | undefined {
    return readAfter(this[STATE].value, key, true, entryAt<K, V>);
  }

  /** Returns the last entry whose key sorts strictly before `key`, or `undefined`. O(log n). */
  lower(key: KeyLike<K>): [K, V] | undefined {
    return readBefore(this[STATE].value, key, false, entryAt<K, V>);
  }

  /** Returns the first entry whose key sorts strictly after `key`, or `undefined`. O(log n). */
  higher(key: KeyLike<K>): [K, V] | undefined {
    return readAfter(this[STATE].value, key, false, entryAt<K, V>);
  }

  /**
   * Returns the entry at `index` in key order, or `undefined` if there is none. A negative index
   * counts from the end. O(log n).
   */
  at(index: number): [K, V] | undefined {
    return readAt(this[STATE].value, rankToRead(index, this.size), entryAt<K, V>);
  }

  /** Returns the key's index in key order, or -1 if it is absent. O(log n). */
  indexOf(key: KeyLike<K>): number {
    return this[STATE].value.indexOf(key);
  }

  /**
   * Returns a lazy iterator over the entries within the bounds, such as `{ gte: 10, lt: 20 }`, in
   * key order or in reverse. O(log n) to start, then O(1) per step.
   */
  range(options?: RangeOptions<K>): CollectionIterator<[K, V]> {
    return entriesIn(this, rangeOf('range', this[STATE].value, options));
  }

  /** Returns the number of entries that `range` would yield. O(log n). */
  countRange(bounds?: RangeOptions<K>): number {
    return spanOf('countRange', this[STATE].value, bounds).count;
  }

  /**
   * Removes the entries that `range` would yield, and returns their number. A bound of `undefined`
   * is no bound, so `{ lt: undefined }` removes everything. O(log n) per removed entry.
   *
   * @throws `RangeError` if a bound holds `NaN` or an invalid date.
   */
  deleteRange(bounds: RangeOptions<K>): number {
    return deleteRange(this[STATE].value, bounds);
  }

  /**
   * Returns a lazy iterator over the entries whose key starts with `prefix`, in key order or in
   * reverse. The prefix is the start of a string or of bytes, or the leading parts of a tuple or
   * array. O(log n) to start, then O(1) per step.
   */
  withPrefix(
    prefix: KeyPrefix<K>,
    options?: Pick<RangeOptions<K>, 'reverse'>,
  ): CollectionIterator<[K, V]> {
    return entriesIn(this, prefixRange(this[STATE].value, prefix, options));
  }

  /** Returns an independent map with the same entries and comparer. Values are not copied. O(n). */
  clone(): SortedMap<K, V> {
    const copy = new SortedMap<K, V>({ comparer: this.comparer });
    copy[STATE].value.copyFrom(this[STATE].value);
    return copy;
  }

  /**
   * Returns a new map with the same keys, order and comparer, and `change(value, key)` as each
   * value. O(n).
   */
  mapValues<U>(change: (value: V, key: K) => U): SortedMap<K, U> {
    const [copy, values] = askEach(this, 'mapValues', change);
    let rank = 0;
    copy[STATE].value.mapItems(() => values[rank++]);
    return copy as unknown as SortedMap<K, U>;
  }

  /**
   * Returns a new map of the entries that pass the type guard `test`, with the same comparer. O(n),
   * plus O(log n) for each entry left out.
   */
  filter<S extends V>(test: (value: V, key: K) => value is S): SortedMap<K, S>;
  /**
   * Returns a new map of the entries for which `test(value, key)` is truthy, with the same
   * comparer. O(n), plus O(log n) for each entry left out.
   */
  filter(test: (value: V, key: K) => unknown): SortedMap<K, V>;
  filter(test: (value: V, key: K) => unknown): SortedMap<K, V> {
    const [copy, passes] = askEach(this, 'filter', test);
    keepRows(copy[STATE].value, passes);
    return copy;
  }

  /** @internal */
  get [KIND](): string {
    return 'SortedMap';
  }

  /** @internal */
  get [KEY_VERSION](): number {
    return this[STATE].value.version;
  }

  /** @internal */
  [BLUEPRINT](): Blueprint {
    return { kind: this[KIND], Class: SortedMap, options: { comparer: this.comparer } };
  }

  /** @internal */
  [CURSOR](): Cursor<K, V> {
    return new KeyCursor(this[STATE].value);
  }

  /** @internal */
  protected override [ITERATOR]<T>(yields: number): CollectionIterator<T> {
    return iterateTree(this[KIND], new KeyCursor(this[STATE].value), yields);
  }

  /** @internal */
  protected [SET_COPIES](entries: readonly [K, V][]): void {
    allOrNone(this, entries, (key, value) => setUndoably(this[STATE].value, key, value));
  }
}

/** Whether a subclass overrides `get`, `has` or `set`, so that `update` and the like must call them. */
function isWatched<K, V>({ get, has, set }: SortedMap<K, V>): boolean {
  const own = SortedMap.prototype;
  return get !== own.get || has !== own.has || set !== own.set;
}

/** Returns a clone of the map, and the result of `ask` for each of its entries, in order. */
function askEach<K, V, R>(
  map: SortedMap<K, V>,
  method: string,
  ask: (value: V, key: K) => R,
): [SortedMap<K, V>, R[]] {
  checkCallback(method, ask);
  const copy: SortedMap<K, V> = SortedMap.prototype.clone.call(map);
  const answers: R[] = [];
  copy.forEach((value, key) => answers.push(ask(value, key)));
  return [copy, answers];
}

function entriesIn<K, V>(map: SortedMap<K, V>, range?: KeyRange): CollectionIterator<[K, V]> {
  return iterateTree(map[KIND], new KeyCursor(map[STATE].value, range), ENTRIES);
}

function entryAt<K, V>(tree: KeyTree, place: Place): [K, V] {
  return [tree.keyAt(place) as K, tree.itemAt(place) as V];
}
