import type { Comparer } from '@tuplekey/hash';
import {
  allOrNone,
  BaseMap,
  groupInto,
  type ReadonlyHashMap,
  type Undo,
} from '../../base/base-map';
import type { Blueprint } from '../../base/collection';
import { Sealed, STATE } from '../../base/sealed';
import type { CollectionIterator, Cursor } from '../../support/iterator';
import { type CollectionOptions, type Entries, readArguments } from '../../support/options';
import { rankToRead } from '../../support/rank';
import type { Leading } from '../../keys/any';
import { KeyCursor, prefixCursor, rangeCursor, type RangeOptions } from '../../tree/key-cursor';
import { requireOrder } from '../../keys/key-order';
import { iterateTree } from '../../tree/key-iterator';
import { KeyTree } from '../../tree/key-tree';

/** The start of a key: of a string, of bytes, or the leading parts of a tuple or array. */
export type KeyPrefix<K> = unknown extends K
  ? unknown
  : K extends string
    ? string
    : K extends readonly unknown[]
      ? Readonly<Leading<K>>
      : Extract<K, Uint8Array>;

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
  | 'withPrefix';

/** A `SortedMap` that cannot be changed through this type. */
export interface ReadonlySortedMap<K, V>
  extends ReadonlyHashMap<K, V>, Pick<SortedMap<K, V>, SortedMapReads> {}

/** A map that keeps its keys in the order of its comparer. */
export class SortedMap<K, V> extends BaseMap<K, V> implements Map<K, V> {
  /** @internal */
  declare [STATE]: Sealed<KeyTree>;

  /** Makes a map of `entries`. The comparer must have an order. O(n log n). */
  constructor(entries?: Entries<K, V> | null, options?: CollectionOptions<K>);
  /** Makes an empty map. The comparer must have an order. */
  constructor(options: CollectionOptions<K>);
  constructor(first?: unknown, second?: unknown) {
    const { entries, comparer } = readArguments('SortedMap', first, second);
    super();
    this[STATE] = new Sealed(new KeyTree(requireOrder(comparer, 'SortedMap')));
    this.fill(entries);
  }

  /** Groups `items` under the key that `keyOf` gives for each. O(n log n). */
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
  get(key: K): V | undefined {
    const search = this.tree.find(key);
    return search.isFound ? (this.tree.itemAt(search) as V) : undefined;
  }

  /** Whether the key is there. O(log n). */
  has(key: K): boolean {
    return this.tree.find(key).isFound;
  }

  /** The stored spelling of a key, or undefined. O(log n). */
  getKey(key: K): K | undefined {
    const search = this.tree.find(key);
    return search.isFound ? (this.tree.keyAt(search) as K) : undefined;
  }

  /** Stores a value. A key that is there keeps its first spelling. O(log n). */
  set(key: K, value: V): this {
    const search = this.tree.find(key);
    if (search.isFound) this.tree.setItem(search, value);
    else this.tree.add(search, key, value);
    return this;
  }

  /** Removes a key, and says whether it was there. O(log n). */
  delete(key: K): boolean {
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
    return iterateTree(this.builtInKind, new KeyCursor<K, V>(this.tree));
  }

  /** The entry with the lowest key, or undefined. O(log n). */
  first(): [K, V] | undefined {
    return this.entryAt(0);
  }

  /** The entry with the highest key, or undefined. O(log n). */
  last(): [K, V] | undefined {
    return this.entryAt(this.size - 1);
  }

  /** The last entry at or before `key`, or undefined. O(log n). */
  floor(key: K): [K, V] | undefined {
    return this.entryAt(this.tree.countBelow(key, true) - 1);
  }

  /** The first entry at or after `key`, or undefined. O(log n). */
  ceiling(key: K): [K, V] | undefined {
    return this.entryAt(this.tree.countBelow(key, false));
  }

  /** The last entry before `key`, or undefined. O(log n). */
  lower(key: K): [K, V] | undefined {
    return this.entryAt(this.tree.countBelow(key, false) - 1);
  }

  /** The first entry after `key`, or undefined. O(log n). */
  higher(key: K): [K, V] | undefined {
    return this.entryAt(this.tree.countBelow(key, true));
  }

  /** The entry at a position, or undefined. A negative one counts from the end. O(log n). */
  at(index: number): [K, V] | undefined {
    return this.entryAt(rankToRead(index, this.size));
  }

  /** The key's position, or -1. O(log n). */
  indexOf(key: K): number {
    const search = this.tree.find(key);
    return search.isFound ? this.tree.rankOf(search) : -1;
  }

  /** Iterates the entries within bounds, lazily. O(log n) to start, then O(1) a step. */
  range(options?: RangeOptions<K>): CollectionIterator<[K, V]> {
    return iterateTree(this.builtInKind, rangeCursor<K, V>(this.tree, options));
  }

  /** Iterates the entries whose key starts with `prefix`, lazily. O(log n), then O(1) a step. */
  withPrefix(
    prefix: KeyPrefix<K>,
    options?: Pick<RangeOptions<K>, 'reverse'>,
  ): CollectionIterator<[K, V]> {
    return iterateTree(this.builtInKind, prefixCursor<K, V>(this.tree, prefix, options));
  }

  /** An independent map with the same entries and comparer. Values are shared. O(n). */
  clone(): SortedMap<K, V> {
    const copy = new SortedMap<K, V>({ comparer: this.comparer });
    copy.tree.copyFrom(this.tree);
    return copy;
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

  private entryAt(rank: number): [K, V] | undefined {
    if (rank < 0 || rank >= this.size) return undefined;
    const place = this.tree.placeAt(rank);
    return [this.tree.keyAt(place) as K, this.tree.itemAt(place) as V];
  }
}
