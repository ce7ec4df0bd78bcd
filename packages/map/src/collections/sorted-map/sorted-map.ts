import type { Comparer, KeyLike } from '@tuplekey/hash';
import {
  allOrNone,
  BaseMap,
  groupInto,
  type ReadonlyHashMap,
  type Undo,
} from '../../base/base-map';
import type { Blueprint } from '../../base/collection';
import { Hidden, STATE } from '../../base/hidden';
import type { CollectionIterator, Cursor } from '../../iteration/iterator';
import { checkCallback } from '../../arguments/callbacks';
import {
  type CollectionOptions,
  type OptionsAlone,
  type NoComparer,
  type TupleHint,
  readArguments,
} from '../../arguments/constructor';
import { type Entries, isIterable, type Items } from '../../arguments/iterables';
import { checkOptions, flagOption } from '../../arguments/options';
import { rankToRead } from '../../arguments/rank';
import {
  type KeyPrefix,
  measure,
  prefixRange,
  type RangeOptions,
  type KeyRange,
  rangeOf,
} from '../../tree/bounds';
import { KeyCursor } from '../../tree/key-cursor';
import { requireOrder } from '../../keys/key-order';
import { iterateTree } from '../../tree/tree-iterator';
import { KeyTree } from '../../tree/key-tree';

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
    if ((typeof first === 'function' && !isIterable(first)) || typeof second === 'function') {
      throw new TypeError(
        'SortedMap takes a comparison function as { comparer: orderedBy(compare) }.',
      );
    }
    const { entries, comparer } = readArguments('SortedMap', first, second);
    super();
    this[STATE] = new Hidden(new KeyTree(requireOrder(comparer, 'SortedMap')));
    this.fill(entries);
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
    return this.tree.size;
  }

  /** The comparer that orders the keys. */
  get comparer(): Comparer<K> {
    return this.tree.order.layout.comparer as Comparer<K>;
  }

  /** Returns the key's value, or `undefined` if the key is absent. O(log n). */
  get(key: KeyLike<K>): V | undefined {
    const search = this.tree.find(key);
    return search.isFound ? (this.tree.itemAt(search) as V) : undefined;
  }

  /** Returns true if the key is present. O(log n). */
  has(key: KeyLike<K>): boolean {
    return this.tree.find(key).isFound;
  }

  /** Returns the stored key that equals `key`, or `undefined` if there is none. O(log n). */
  getKey(key: KeyLike<K>): K | undefined {
    const search = this.tree.find(key);
    return search.isFound ? (this.tree.keyAt(search) as K) : undefined;
  }

  /**
   * Stores a value and returns the map. A new key goes to its sorted position. If an equal key is
   * present, only its value changes. O(log n).
   */
  set(key: KeyLike<K>, value: V): this {
    const search = this.tree.find(key);
    if (search.isFound) this.tree.setItem(search, value);
    else this.tree.add(search, key, value);
    return this;
  }

  /** Removes a key, and returns true if it was present. O(log n). */
  delete(key: KeyLike<K>): boolean {
    const search = this.tree.find(key);
    if (search.isFound) this.tree.remove(search);
    return search.isFound;
  }

  /** Removes every entry and releases the memory. O(1). */
  clear(): void {
    this.tree.clear();
  }

  /** Returns an iterator over the `[key, value]` pairs, in key order. O(1) per step. */
  override entries(): CollectionIterator<[K, V]> {
    return this.entriesIn();
  }

  /** Returns the first entry in key order, or `undefined` if the map is empty. O(log n). */
  first(): [K, V] | undefined {
    return this.entryAt(0);
  }

  /** Returns the last entry in key order, or `undefined` if the map is empty. O(log n). */
  last(): [K, V] | undefined {
    return this.entryAt(this.size - 1);
  }

  /** Removes and returns the first entry, or returns `undefined` if the map is empty. O(log n). */
  popFirst(): [K, V] | undefined {
    return this.popAt(0);
  }

  /** Removes and returns the last entry, or returns `undefined` if the map is empty. O(log n). */
  popLast(): [K, V] | undefined {
    return this.popAt(this.size - 1);
  }

  /** Returns the last entry whose key equals or sorts before `key`, or `undefined`. O(log n). */
  floor(key: KeyLike<K>): [K, V] | undefined {
    return this.entryAt(this.tree.countBelow(key, true) - 1);
  }

  /** Returns the first entry whose key equals or sorts after `key`, or `undefined`. O(log n). */
  ceiling(key: KeyLike<K>): [K, V] | undefined {
    return this.entryAt(this.tree.countBelow(key, false));
  }

  /** Returns the last entry whose key sorts strictly before `key`, or `undefined`. O(log n). */
  lower(key: KeyLike<K>): [K, V] | undefined {
    return this.entryAt(this.tree.countBelow(key, false) - 1);
  }

  /** Returns the first entry whose key sorts strictly after `key`, or `undefined`. O(log n). */
  higher(key: KeyLike<K>): [K, V] | undefined {
    return this.entryAt(this.tree.countBelow(key, true));
  }

  /**
   * Returns the entry at `index` in key order, or `undefined` if there is none. A negative index
   * counts from the end. O(log n).
   */
  at(index: number): [K, V] | undefined {
    return this.entryAt(rankToRead(index, this.size));
  }

  /** Returns the key's index in key order, or -1 if it is absent. O(log n). */
  indexOf(key: KeyLike<K>): number {
    const search = this.tree.find(key);
    return search.isFound ? this.tree.rankOf(search) : -1;
  }

  /**
   * Returns a lazy iterator over the entries within the bounds, such as `{ gte: 10, lt: 20 }`, in
   * key order or in reverse. O(log n) to start, then O(1) per step.
   */
  range(options?: RangeOptions<K>): CollectionIterator<[K, V]> {
    return this.entriesIn(rangeOf('range', this.tree, options));
  }

  /** Returns the number of entries within the bounds. O(log n). */
  countRange(bounds?: RangeOptions<K>): number {
    return measure(this.tree, rangeOf('countRange', this.tree, bounds)).count;
  }

  /**
   * Removes the entries within the bounds, and returns their number. A bound of `undefined` is no
   * bound, so `{ lt: undefined }` removes everything. O(log n), plus O(log n) per removed entry.
   */
  deleteRange(bounds: RangeOptions<K>): number {
    if (bounds === undefined || bounds === null) {
      throw new TypeError(
        'deleteRange takes bounds, such as { lt: key }. To delete every entry, use clear().',
      );
    }
    const { tree } = this;
    const { first, count } = measure(tree, rangeOf('deleteRange', tree, bounds));
    for (let rank = first + count - 1; rank >= first; rank--) tree.remove(tree.placeAt(rank));
    return count;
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
    const isReverse = flagOption(checkOptions('withPrefix', options, ['reverse']), 'reverse');
    return this.entriesIn(prefixRange(this.tree, prefix, isReverse));
  }

  /** Returns an independent map with the same entries and comparer. Values are not copied. O(n). */
  clone(): SortedMap<K, V> {
    const copy = new SortedMap<K, V>({ comparer: this.comparer });
    copy.tree.copyFrom(this.tree);
    return copy;
  }

  /**
   * Returns a new map with the same keys, order and comparer, and `change(value, key)` as each
   * value. O(n).
   */
  mapValues<U>(change: (value: V, key: K) => U): SortedMap<K, U> {
    const [copy, values] = this.askEach('mapValues', change);
    let rank = 0;
    copy.tree.mapItems(() => values[rank++]);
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
    const [copy, passes] = this.askEach('filter', test);
    const { tree } = copy;
    for (let rank = passes.length - 1; rank >= 0; rank--) {
      if (!passes[rank]) tree.remove(tree.placeAt(rank));
    }
    return copy;
  }

  /** Returns a clone of the map, and the result of `ask` for each of its entries, in order. */
  private askEach<R>(method: string, ask: (value: V, key: K) => R): [SortedMap<K, V>, R[]] {
    checkCallback(method, ask);
    const copy: SortedMap<K, V> = SortedMap.prototype.clone.call(this);
    const answers: R[] = [];
    copy.forEach((value, key) => answers.push(ask(value, key)));
    return [copy, answers];
  }

  /** @internal */
  private get tree(): KeyTree {
    return this[STATE].value;
  }

  /** @internal */
  get builtInKind(): string {
    return 'SortedMap';
  }

  /** @internal */
  get keyVersion(): number {
    return this.tree.version;
  }

  /** @internal */
  blueprint(): Blueprint {
    return { kind: this.builtInKind, options: { comparer: this.comparer } };
  }

  /** @internal */
  cursor(): Cursor<K, V> {
    return new KeyCursor(this.tree);
  }

  /** @internal */
  protected setCopies(entries: readonly [K, V][]): void {
    allOrNone(entries, (key, value) => this.setUndoably(key, value));
  }

  /** The undo finds the entry by position, which is valid again once later writes are undone. */
  private setUndoably(key: K, value: V): Undo {
    const { tree } = this;
    const search = tree.find(key);
    const rank = tree.rankOf(search);
    if (!search.isFound) {
      tree.add(search, key, value);
      return () => tree.remove(tree.placeAt(rank));
    }
    const old = tree.itemAt(search);
    tree.setItem(search, value);
    return () => tree.setItem(tree.placeAt(rank), old);
  }

  private entriesIn(stretch?: KeyRange): CollectionIterator<[K, V]> {
    return iterateTree(this.builtInKind, new KeyCursor<K, V>(this.tree, stretch));
  }

  private popAt(rank: number): [K, V] | undefined {
    const { tree } = this;
    const { version } = tree;
    const entry = this.entryAt(rank);
    tree.guard(version);
    if (entry) tree.remove(tree.placeAt(rank));
    return entry;
  }

  private entryAt(rank: number): [K, V] | undefined {
    if (rank < 0 || rank >= this.size) return undefined;
    const place = this.tree.placeAt(rank);
    return [this.tree.keyAt(place) as K, this.tree.itemAt(place) as V];
  }
}
