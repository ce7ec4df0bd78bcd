import { type Comparer, identity, structural, type KeyLike } from '@tuplekey/hash';
import {
  type Blueprint,
  blueprintOf,
  Collection,
  type ReadonlyCollection,
} from '../../base/collection';
import { inValue } from '../../base/comparer-errors';
import { type CollectionIterator, ENTRIES, iterate, KEYS, VALUES } from '../../iteration/iterator';
import { checkCallback } from '../../arguments/callbacks';
import {
  type CollectionOptions,
  type OptionsAlone,
  type TupleHint,
  readArguments,
} from '../../arguments/constructor';
import { checkGrouping, eachEntry, type Entries, type Items } from '../../arguments/iterables';
import { comparerOption, flagOption } from '../../arguments/options';
import { sameValues } from '../../base/same-values';
import { unlessInvalidKey, valueComparerOf } from '../../base/values';
import { Sealed, STATE } from '../../base/sealed';
import { requireOrder } from '../../keys/key-order';
import { ListedPairs } from './listed-pairs';
import type { Pairs } from './pairs';
import { SortedPairs } from './sorted-pairs';

/** The options of a `MultiMap`. */
export interface MultiMapOptions<K, V> extends CollectionOptions<K> {
  /** What makes two values equal, and orders them. The default is `structural`. */
  readonly valueComparer?: Comparer<V> | undefined;
  /** Ignore a pair that is already there. */
  readonly distinct?: boolean | undefined;
  /** Keep each key's values in the order of `valueComparer`. Iteration then goes key by key. */
  readonly sorted?: boolean | undefined;
}

type MultiMapReads =
  | 'keyCount'
  | 'comparer'
  | 'valueComparer'
  | 'get'
  | 'has'
  | 'hasEntry'
  | 'groups'
  | 'keys'
  | 'values'
  | 'entries';

/** A `MultiMap` that cannot be changed through this type. */
export interface ReadonlyMultiMap<K, V>
  extends ReadonlyCollection<[K, V]>, Pick<MultiMap<K, V>, MultiMapReads> {
  /** Calls `visit(value, key, map)` for each pair. */
  forEach(visit: (value: V, key: K, map: ReadonlyMultiMap<K, V>) => void, thisArg?: unknown): void;
  /** Whether `other` has equal pairs equally often, in any order. */
  equals(other: ReadonlyMultiMap<K, V>, valueComparer?: Comparer<V>): boolean;
}

type Settings<K, V> = Required<Omit<MultiMapOptions<K, V>, 'capacity'>>;

const OPTIONS = ['comparer', 'valueComparer', 'distinct', 'sorted', 'capacity'];

/** A map with any number of values a key. Below, k is the number of values that the key has. */
export class MultiMap<K, V> extends Collection<[K, V]> {
  /** @internal */
  declare [STATE]: Sealed<{ readonly pairs: Pairs<K, V>; readonly options: Settings<K, V> }>;

  /** Makes a map of `entries`, in which a key may repeat. O(n), or O(n log k) if sorted. Given only options, it starts empty. */
  constructor(entriesOrOptions?: Entries<K, V> | OptionsAlone<MultiMapOptions<K, V>> | null);
  /** Makes a map of `entries`, in which a key may repeat. O(n), or O(n log k) if sorted. */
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
    this[STATE] = new Sealed({ pairs, options: settings });
    if (entries) eachEntry<K, V>(entries, (key, value) => this.add(key, value));
  }

  /** Files each of `items` under the key that `keyOf` gives for it. O(n). */
  static groupBy<K, T>(items: Iterable<T>, keyOf: (item: T, index: number) => K): MultiMap<K, T>;
  /** The same with options, whose comparer gives the key type. */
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

  /** How many pairs there are. O(1). */
  get size(): number {
    return this.pairs.size;
  }

  /** How many different keys there are. O(1). */
  get keyCount(): number {
    return this.pairs.keyCount;
  }

  /** What makes two keys equal. */
  get comparer(): Comparer<K> {
    return this.options.comparer;
  }

  /** What makes two values equal. */
  get valueComparer(): Comparer<V> {
    return this.options.valueComparer;
  }

  /** Adds a pair, unless the map is `distinct` and has it. O(1), or O(log k) if sorted. */
  add(key: KeyLike<K>, value: V): this {
    this.pairs.add(key as K, this.checked(value));
    return this;
  }

  /** The key's values in a new array, which is empty if there are none. O(k). */
  get(key: KeyLike<K>): readonly V[] {
    return this.pairs.get(key as K);
  }

  /** Whether the key has a value. O(1). */
  has(key: KeyLike<K>): boolean {
    return this.pairs.has(key as K);
  }

  /** Whether the key has an equal value. O(k); O(1) if distinct; O(log k) if sorted. */
  hasEntry(key: KeyLike<K>, value: V): boolean {
    return this.pairs.hasEntry(key as K, this.checked(value));
  }

  /** Removes a key with all its values, and says whether it was there. O(k). */
  delete(key: KeyLike<K>): boolean {
    return this.pairs.delete(key as K);
  }

  /** Removes the key's first equal value, and says whether there was one. Costs as `hasEntry`. */
  deleteEntry(key: KeyLike<K>, value: V): boolean {
    return this.pairs.deleteEntry(key as K, this.checked(value));
  }

  /** Removes every pair and gives the memory back. O(1), or O(keys) if sorted. */
  clear(): void {
    this.pairs.clear();
  }

  /** Iterates each key once, with its values, in the order of the keys' first pairs. O(n) in all. */
  groups(): CollectionIterator<[K, readonly V[]]> {
    return iterate(this.builtInKind, this.pairs.groupCursor(), ENTRIES);
  }

  /** Iterates each key once, in the order of `groups`. O(n) in all. */
  keys(): CollectionIterator<K> {
    return iterate(this.builtInKind, this.pairs.groupCursor(), KEYS);
  }

  /** Iterates the value of each pair. O(1) a step. */
  values(): CollectionIterator<V> {
    return iterate(this.builtInKind, this.pairs.cursor(), VALUES);
  }

  /** Iterates `[key, value]` pairs. O(1) a step. */
  entries(): CollectionIterator<[K, V]> {
    return iterate(this.builtInKind, this.pairs.cursor(), ENTRIES);
  }

  /** Iterates `[key, value]` pairs. O(1) a step. */
  [Symbol.iterator](): CollectionIterator<[K, V]> {
    return this.entries();
  }

  /** Calls `visit(value, key, map)` for each pair, and sees writes made meanwhile. O(n). */
  forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkCallback('forEach', visit);
    for (const [key, value] of this) visit.call(thisArg, value, key, this);
  }

  /** An independent map with the same pairs and options. Values are shared. Costs as adding them. */
  clone(): MultiMap<K, V> {
    return new MultiMap(this, this.options);
  }

  /** Whether `other` has equal pairs equally often, in any order. O(n). */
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

  /** Refuses a value that does not fit, even where storing or finding it would not compare it. */
  private checked(value: V): V {
    const { valueComparer, sorted } = this.options;
    const takesAll = valueComparer === structural || valueComparer === identity;
    try {
      if (sorted) valueComparer.compare!(value, value);
      else if (!takesAll) valueComparer.hash(value, 0);
    } catch (error) {
      throw inValue(error);
    }
    return value;
  }

  /** @internal */
  private get pairs(): Pairs<K, V> {
    return this[STATE].value.pairs;
  }

  /** @internal */
  private get options(): Settings<K, V> {
    return this[STATE].value.options;
  }

  /** @internal */
  get builtInKind(): string {
    return 'MultiMap';
  }

  /** @internal */
  get keyVersion(): number {
    return this.pairs.version;
  }

  /** @internal */
  blueprint(): Blueprint {
    return { kind: this.builtInKind, options: this.options };
  }
}
