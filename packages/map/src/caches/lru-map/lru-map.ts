import type { Comparer, KeyLike } from '@tuplekey/hash';
import { checkCallback } from '../../arguments/callbacks';
import { readArguments, type NoComparer, type TupleHint } from '../../arguments/constructor';
import type { Entries, Items } from '../../arguments/iterables';
import { BaseMap, groupInto, fill } from '../../base/base-map';
import {
  BLUEPRINT,
  type Blueprint,
  RESTORE,
  TIMED_ENTRIES,
  type TimedEntry,
} from '../../base/blueprint';
import {
  ABSENT,
  COPY_KEY,
  CURSOR,
  GET_OR_ABSENT,
  Hidden,
  KEY_VERSION,
  KIND,
  SET_COPIES,
  STATE,
} from '../../base/hidden';
import { HashMap } from '../../collections/hash-map/hash-map';
import { newTable, VALUE } from '../../hash-table';
import type { Cursor } from '../../iteration/iterator';
import type { QueryPattern } from '../../keys/partial';
import { copyFiltered, copyMapped, restore, timedEntries } from './copying';
import { keyPredicateOf } from './key-predicate';
import { joinOrLoad } from './loading';
import {
  type CacheOptions,
  keepTtlOption,
  type Limit,
  OPTIONS,
  readSettings,
  type UpdateOptions,
  type WriteOptions,
  writeTtlOption,
} from './options';
import { RecencyCursor } from './recency-cursor';
import { CELLS } from './recency-list';
import { Store } from './store';

const NO_EXPIRY = { ttl: Infinity };

/**
 * A cache whose keys are compared by value. Past `max` entries, or a total size of `maxSize`, it
 * evicts the least recently used ones. With the option `ttl`, entries also expire.
 *
 * Reading or writing a key makes it the most recently used; `peek`, `has`, `getKey` and iteration
 * do not. Iteration goes from the least to the most recently used entry, and visits each entry
 * once. No method returns an expired entry.
 *
 * @example
 * ```ts
 * const tiles = new LruMap<[zoom: number, x: number], string>({ max: 2 });
 * tiles.set([9, 1], 'a').set([9, 2], 'b').set([9, 3], 'c');
 * tiles.has([9, 1]); // => false
 * ```
 */
export class LruMap<K, V> extends BaseMap<K, V> implements Map<K, V> {
  /** @internal */
  declare [STATE]: Hidden<Store<K, V>>;

  /** Creates a cache from `entries`. If they do not all fit, the last ones are kept. O(n). */
  constructor(
    entries: Entries<K, V> | null | undefined,
    options: NoComparer<CacheOptions<K, V>> & Limit,
  );
  /** Creates a cache from `entries`, with the key type of `options.comparer`. O(n). */
  constructor(
    entries: Items<readonly [K | TupleHint, V]> | null | undefined,
    options: CacheOptions<K, V> & Limit,
  );
  /** Creates an empty cache. */
  constructor(options: CacheOptions<K, V> & Limit);
  constructor(first?: unknown, second?: unknown) {
    const { entries, options, comparer, capacity } = readArguments(
      'LruMap',
      first,
      second,
      OPTIONS,
    );
    const settings = readSettings<K, V>(options);
    super();
    const cells = settings.sizeOf ? CELLS + 1 : CELLS;
    const table = newTable(comparer, cells, Math.min(capacity, settings.max));
    this[STATE] = new Hidden(new Store(table, settings));
    fill(this, entries);
  }

  /**
   * Returns a cache that maps each key that `keyOf` returns to an array of the items with that key.
   * If the groups do not all fit, the most recently extended ones are kept, each whole. O(n).
   */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options: NoComparer<CacheOptions<K, T[]>> & Limit,
  ): LruMap<K, T[]>;
  /** Groups `items` as the first overload does, with the key type of `options.comparer`. O(n). */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K | TupleHint,
    options: CacheOptions<K, T[]> & Limit,
  ): LruMap<K, T[]>;
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options: CacheOptions<K, T[]> & Limit,
  ): LruMap<K, T[]> {
    const cache = new LruMap<K, T[]>(null, options);
    // The limits apply only once every group is complete.
    const unlimited = new LruMap<K, T[]>({ comparer: cache.comparer, max: Infinity });
    fill(cache, groupInto(unlimited, items, keyOf));
    return cache;
  }

  /**
   * The number of entries, including expired ones that have not been removed yet. Call
   * `deleteExpired` first for an exact count. O(1).
   */
  get size(): number {
    return this[STATE].value.table.size;
  }

  /** The comparer that decides whether two keys are equal. */
  get comparer(): Comparer<K> {
    return this[STATE].value.table.comparer as Comparer<K>;
  }

  /** The maximum number of entries, or `Infinity` if there is none. */
  get max(): number {
    return this[STATE].value.settings.max;
  }

  /** The most that `totalSize` can be, or `undefined` if the option was left out. */
  get maxSize(): number | undefined {
    return this[STATE].value.settings.maxSize;
  }

  /** The sum of the sizes of the entries that `size` counts. It is 0 without `sizeOf`. O(1). */
  get totalSize(): number {
    return Math.max(0, this[STATE].value.total?.value ?? 0);
  }

  /**
   * The default lifetime of an entry in milliseconds. It is `undefined` if the option `ttl` was
   * left out or is a function.
   */
  get ttl(): number | undefined {
    const { ttl } = this[STATE].value.settings;
    return typeof ttl === 'function' ? undefined : ttl;
  }

  /**
   * Returns the key's value, or `undefined` if it is absent or has expired. A key that is found
   * becomes the most recently used. O(1).
   */
  get(key: KeyLike<K>): V | undefined {
    const found = this[GET_OR_ABSENT](key as K);
    return found === ABSENT ? undefined : found;
  }

  /** Returns the key's value, or `undefined`, without marking it as used. O(1). */
  peek(key: KeyLike<K>): V | undefined {
    const row = this[STATE].value.find(key as K);
    return row < 0 ? undefined : (this[STATE].value.table.get(row, VALUE) as V);
  }

  /** Returns true if the key is present and has not expired, without marking it as used. O(1). */
  has(key: KeyLike<K>): boolean {
    return this[STATE].value.find(key as K) >= 0;
  }

  /** Returns the stored key that equals `key`, or `undefined`, without marking it as used. O(1). */
  getKey(key: KeyLike<K>): K | undefined {
    const row = this[STATE].value.find(key as K);
    return row < 0 ? undefined : (this[STATE].value.table.keyAt(row) as K);
  }

  /**
   * Returns the milliseconds until the key expires, `Infinity` if it never does, or `undefined` if
   * it is absent or has expired. It does not mark the key as used. O(1).
   */
  remainingTtl(key: KeyLike<K>): number | undefined {
    return this[STATE].value.remainingTtl(key as K);
  }

  /**
   * Stores a value and returns the map. The key becomes the most recently used, and the least
   * recently used entries are evicted to make room. `options.ttl` replaces the map's `ttl` for this
   * write. A running load of the key will not be stored. Amortized O(1).
   */
  set(key: KeyLike<K>, value: V, options?: WriteOptions<K, V>): this {
    const store = this[STATE].value;
    const ttl = writeTtlOption<K, V>('set', options) ?? store.settings.ttl;
    store.put(key as K, value, store.expiryOf(key as K, value, ttl), store.sizeOf(key as K, value));
    store.report();
    return this;
  }

  /**
   * Stores and returns `change(value)`, where `value` is `undefined` for a new key. The key becomes
   * the most recently used. The map's `ttl` starts again, unless `options.keepTtl` is true. O(1).
   */
  override update(
    key: KeyLike<K>,
    change: (value: V | undefined) => V,
    options?: UpdateOptions,
  ): V {
    checkCallback('update', change);
    const keepTtl = keepTtlOption(options);
    const store = this[STATE].value;
    const own = this[COPY_KEY](key as K);
    const row = store.find(key as K);
    const keeps = row >= 0 && (keepTtl ?? (store.settings.ttl ?? Infinity) === Infinity);
    const expiry = keeps ? store.expiryAt(row) : undefined;
    const value = change(row < 0 ? undefined : (store.table.get(row, VALUE) as V));
    const isAsked = keeps && keepTtl === true;
    try {
      if (isAsked) this.set(own, value, NO_EXPIRY);
      else this.set(own, value);
    } finally {
      if (isAsked || expiry !== undefined) store.keepExpiry(own, expiry, isAsked);
    }
    return value;
  }

  /**
   * Returns a promise of the key's value. If the key is absent or has expired, it calls `load(key)`
   * and stores the result as the most recently used entry. O(1).
   *
   * Concurrent calls for equal keys share one load, until it has run for `loadTimeout`. A failure
   * is not cached. If the key is set or deleted while the load runs, callers still get the result,
   * but it is not stored.
   */
  async getOrLoad(
    key: KeyLike<K>,
    load: (key: K) => V | PromiseLike<V>,
    options?: WriteOptions<K, V>,
  ): Promise<V> {
    checkCallback('getOrLoad', load);
    const store = this[STATE].value;
    const ttl = writeTtlOption<K, V>('getOrLoad', options) ?? store.settings.ttl;
    store.loads.releaseOverdue();
    const found = this[GET_OR_ABSENT](key as K);
    if (found !== ABSENT) return found;
    // A subclass that overrides `set` sees each loaded value there.
    const set =
      this.set === LruMap.prototype.set
        ? undefined
        : (own: K, value: V) => void this.set(own, value, { ttl });
    return joinOrLoad(store, key as K, load, ttl, set);
  }

  /**
   * Removes a key, and returns true if it had an entry that had not expired. `onEvict` is not
   * called for such an entry. A running load of the key will not be stored. O(1).
   */
  delete(key: KeyLike<K>): boolean {
    const wasThere = this[STATE].value.delete(key as K);
    this[STATE].value.report();
    return wasThere;
  }

  /**
   * Removes the entries whose keys match, and returns how many it removed. Running loads of
   * matching keys will not be stored. `onEvict` is not called. O(n).
   *
   * @param pattern A pattern, such as `['acme']` or `[ANY, partial({ id: 7 })]`, or a function that
   *   returns true for the keys to remove.
   */
  // `Key` is always K. With `K` here, an LruMap<K> would not be assignable to LruMap<unknown>.
  deleteWhere<Key>(
    this: LruMap<Key, V>,
    pattern: NoInfer<QueryPattern<Key> | ((key: Key) => unknown)>,
  ): number {
    const store = this[STATE].value;
    const count = store.deleteWhere(keyPredicateOf(pattern, store.table.comparer));
    store.report();
    return count;
  }

  /** Removes the expired entries, calls `onEvict` for each, and returns their number. O(n). */
  deleteExpired(): number {
    this[STATE].value.loads.releaseOverdue();
    const count = this[STATE].value.sweep();
    this[STATE].value.report();
    return count;
  }

  /**
   * Removes every entry and releases the memory. Running loads will not be stored. `onEvict` is not
   * called. O(1).
   */
  clear(): void {
    this[STATE].value.clear();
  }

  /**
   * Returns an independent cache with the same unexpired entries, order, expiry times and options.
   * Values are not copied. O(n).
   */
  clone(): LruMap<K, V> {
    const copy = emptyCopy(this[STATE].value);
    copy[STATE].value.copyFrom(this[STATE].value);
    return copy;
  }

  /**
   * Returns a new cache with the same unexpired keys, order and expiry times, and
   * `change(value, key)` as each value. `onEvict`, a `ttl` function and `sizeOf` are left out,
   * because they expect the old values, and so is `maxSize`. O(n).
   */
  mapValues<U>(change: (value: V, key: K) => U): LruMap<K, U> {
    checkCallback('mapValues', change);
    const { comparer, max, ttl } = this;
    const { loadTimeout } = this[STATE].value.settings;
    const copy = new LruMap<K, U>({ comparer, max, ttl, loadTimeout });
    copyMapped(this[STATE].value, copy[STATE].value, change);
    return copy;
  }

  /**
   * Returns a new cache of the unexpired entries that pass the type guard `test`, with the same
   * order, expiry times and options. O(n).
   */
  filter<S extends V>(test: (value: V, key: K) => value is S): LruMap<K, S>;
  /**
   * Returns a new cache of the unexpired entries for which `test(value, key)` is truthy, with the
   * same order, expiry times and options. O(n).
   */
  filter(test: (value: V, key: K) => unknown): LruMap<K, V>;
  filter(test: (value: V, key: K) => unknown): LruMap<K, V> {
    checkCallback('filter', test);
    const copy = emptyCopy(this[STATE].value);
    copyFiltered(this[STATE].value, copy[STATE].value, test);
    return copy;
  }

  /**
   * Returns true if `other` has the same keys with equal values, in any order. Values are compared
   * by content, or by `valueComparer`. No key of this cache is marked as used. O(n).
   */
  override equals(other: ReadonlyMap<K, V>, valueComparer?: Comparer<V>): boolean {
    return new HashMap(this, { comparer: this.comparer }).equals(other, valueComparer);
  }

  /** @internal */
  override [GET_OR_ABSENT](key: K): V | typeof ABSENT {
    const store = this[STATE].value;
    const row = store.find(key);
    if (row < 0) return ABSENT;
    store.touch(row);
    return store.table.get(row, VALUE) as V;
  }

  /** @internal Yields each unexpired entry with its expiry time (or Infinity), oldest first. */
  [TIMED_ENTRIES](): Iterable<TimedEntry<K, V>> {
    return timedEntries(this[STATE].value, (entry) => entry);
  }

  /** @internal Adds an entry from TIMED_ENTRIES, unless it has expired. `onEvict` is not called. */
  [RESTORE](key: K, value: V, expiry: number): void {
    restore(this[STATE].value, [key, value, expiry]);
  }

  /** @internal */
  protected [SET_COPIES](entries: readonly [K, V][]): void {
    this[STATE].value.putAll(entries);
    this[STATE].value.report();
  }

  /** @internal */
  get [KIND](): string {
    return 'LruMap';
  }

  /** @internal */
  get [KEY_VERSION](): number {
    return this[STATE].value.table.version + this[STATE].value.touches;
  }

  /** @internal */
  [BLUEPRINT](): Blueprint {
    const { comparer, max, ttl } = this;
    const { maxSize, sizeOf } = this[STATE].value.settings;
    return { kind: this[KIND], Class: LruMap, options: { comparer, max, ttl, maxSize, sizeOf } };
  }

  /** @internal */
  [CURSOR](): Cursor<K, V> {
    return new RecencyCursor(this[STATE].value);
  }
}

function emptyCopy<K, V>({ table, settings }: Store<K, V>): LruMap<K, V> {
  return new LruMap<K, V>({ ...settings, comparer: table.comparer as Comparer<K> });
}
