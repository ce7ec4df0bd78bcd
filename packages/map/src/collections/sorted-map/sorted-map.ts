import type { Comparer, KeyLike } from '@tuplekey/hash';
import {
  allOrNone,
  BaseMap,
  groupInto,
  type ReadonlyHashMap,
  type Undo,
} from '../../base/base-map';
import type { Blueprint } from '../../base/collection';
import { Sealed, STATE } from '../../base/sealed';
import type { CollectionIterator, Cursor } from '../../iteration/iterator';
import { checkCallback } from '../../arguments/callbacks';
import {
  type CollectionOptions,
  type OptionsAlone,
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

/** A `SortedMap` that cannot be changed through this type. */
export interface ReadonlySortedMap<K, V>
  extends ReadonlyHashMap<K, V>, Pick<SortedMap<K, V>, SortedMapReads> {}

/** A map that keeps its keys in the order of its comparer. */
export class SortedMap<K, V> extends BaseMap<K, V> implements Map<K, V> {
  /** @internal */
  declare [STATE]: Sealed<KeyTree>;

  /** Makes a map of `entries`. The comparer must have an order. O(n log n). Given only options, it starts empty. */
  constructor(entriesOrOptions?: Entries<K, V> | OptionsAlone<CollectionOptions<K>> | null);
  /** Makes a map of `entries`. The comparer must have an order. O(n log n). */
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
    this[STATE] = new Sealed(new KeyTree(requireOrder(comparer, 'SortedMap')));
    this.fill(entries);
  }

  /** Groups `items` under the key that `keyOf` gives for each. O(n log n). */
  static groupBy<K, T>(items: Iterable<T>, keyOf: (item: T, index: number) => K): SortedMap<K, T[]>;
  /** The same with options, whose comparer gives the key type. */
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

  /** How many entries there are. O(1). */
  get size(): number {
    return this.tree.size;
  }

  /** What orders the keys. */
  get comparer(): Comparer<K> {
    return this.tree.order.layout.comparer as Comparer<K>;
  }

  /** The key's value, or undefined. O(log n). */
  get(key: KeyLike<K>): V | undefined {
    const search = this.tree.find(key);
    return search.isFound ? (this.tree.itemAt(search) as V) : undefined;
  }

  /** Whether the key is there. O(log n). */
  has(key: KeyLike<K>): boolean {
    return this.tree.find(key).isFound;
  }

  /** The stored spelling of a key, or undefined. O(log n). */
  getKey(key: KeyLike<K>): K | undefined {
    const search = this.tree.find(key);
    return search.isFound ? (this.tree.keyAt(search) as K) : undefined;
  }

  /** Stores a value. A key that is there keeps its first spelling. O(log n). */
  set(key: KeyLike<K>, value: V): this {
    const search = this.tree.find(key);
    if (search.isFound) this.tree.setItem(search, value);
    else this.tree.add(search, key, value);
    return this;
  }

  /** Removes a key, and says whether it was there. O(log n). */
  delete(key: KeyLike<K>): boolean {
    const search = this.tree.find(key);
    if (search.isFound) this.tree.remove(search);
    return search.isFound;
  }

  /** Removes every entry and gives the memory back. O(1). */
  clear(): void {
    this.tree.clear();
  }

  /** Iterates `[key, value]` pairs. O(1) a step. */
  override entries(): CollectionIterator<[K, V]> {
    return this.entriesIn();
  }

  /** The entry with the lowest key, or undefined. O(log n). */
  first(): [K, V] | undefined {
    return this.entryAt(0);
  }

  /** The entry with the highest key, or undefined. O(log n). */
  last(): [K, V] | undefined {
    return this.entryAt(this.size - 1);
  }

  /** Removes and returns the entry with the lowest key, or gives undefined. O(log n). */
  popFirst(): [K, V] | undefined {
    return this.popAt(0);
  }

  /** Removes and returns the entry with the highest key, or gives undefined. O(log n). */
  popLast(): [K, V] | undefined {
    return this.popAt(this.size - 1);
  }

  /** The last entry at or before `key`, or undefined. O(log n). */
  floor(key: KeyLike<K>): [K, V] | undefined {
    return this.entryAt(this.tree.countBelow(key, true) - 1);
  }

  /** The first entry at or after `key`, or undefined. O(log n). */
  ceiling(key: KeyLike<K>): [K, V] | undefined {
    return this.entryAt(this.tree.countBelow(key, false));
  }

  /** The last entry before `key`, or undefined. O(log n). */
  lower(key: KeyLike<K>): [K, V] | undefined {
    return this.entryAt(this.tree.countBelow(key, false) - 1);
  }

  /** The first entry after `key`, or undefined. O(log n). */
  higher(key: KeyLike<K>): [K, V] | undefined {
    return this.entryAt(this.tree.countBelow(key, true));
  }

  /** The entry at a position, or undefined. A negative one counts from the end. O(log n). */
  at(index: number): [K, V] | undefined {
    return this.entryAt(rankToRead(index, this.size));
  }

  /** The key's position, or -1. O(log n). */
  indexOf(key: KeyLike<K>): number {
    const search = this.tree.find(key);
    return search.isFound ? this.tree.rankOf(search) : -1;
  }

  /** Iterates the entries within bounds, lazily. O(log n) to start, then O(1) a step. */
  range(options?: RangeOptions<K>): CollectionIterator<[K, V]> {
    return this.entriesIn(rangeOf('range', this.tree, options));
  }

  /** How many entries lie within bounds. O(log n). */
  countRange(bounds?: RangeOptions<K>): number {
    return measure(this.tree, rangeOf('countRange', this.tree, bounds)).count;
  }

  /** Removes the entries within bounds, and says how many. O(log n), and that again an entry. */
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

  /** Iterates the entries whose key starts with `prefix`, lazily. O(log n), then O(1) a step. */
  withPrefix(
    prefix: KeyPrefix<K>,
    options?: Pick<RangeOptions<K>, 'reverse'>,
  ): CollectionIterator<[K, V]> {
    const isReverse = flagOption(checkOptions('withPrefix', options, ['reverse']), 'reverse');
    return this.entriesIn(prefixRange(this.tree, prefix, isReverse));
  }

  /** An independent map with the same entries and comparer. Values are shared. O(n). */
  clone(): SortedMap<K, V> {
    const copy = new SortedMap<K, V>({ comparer: this.comparer });
    copy.tree.copyFrom(this.tree);
    return copy;
  }

  /** A new map with the same keys and comparer, and `change(value, key)` for each value. O(n). */
  mapValues<U>(change: (value: V, key: K) => U): SortedMap<K, U> {
    const [copy, values] = this.askEach('mapValues', change);
    let rank = 0;
    copy.tree.mapItems(() => values[rank++]);
    return copy as unknown as SortedMap<K, U>;
  }

  /** A new map with the same comparer, of the entries that pass `test`. O(n), and O(log n) for each that fails. */
  filter<S extends V>(test: (value: V, key: K) => value is S): SortedMap<K, S>;
  filter(test: (value: V, key: K) => unknown): SortedMap<K, V>;
  filter(test: (value: V, key: K) => unknown): SortedMap<K, V> {
    const [copy, passes] = this.askEach('filter', test);
    const { tree } = copy;
    for (let rank = passes.length - 1; rank >= 0; rank--) {
      if (!passes[rank]) tree.remove(tree.placeAt(rank));
    }
    return copy;
  }

  /** A copy of the map, and what `ask` gives for each of its entries. */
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

  /** Undoing goes by rank, which the later writes have given back by then. */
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
