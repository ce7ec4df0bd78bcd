import type { Comparer, KeyLike } from '@tuplekey/hash';
import { checkCallback } from '../../arguments/callbacks';
import { readArguments, type NoComparer, type TupleHint } from '../../arguments/constructor';
import type { Entries, Items } from '../../arguments/iterables';
import { checkOptions } from '../../arguments/options';
import { BaseMap, groupInto, type ReadonlyHashMap, fill } from '../../base/base-map';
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
import type { Pattern } from '../../keys/any';
import { asStored } from '../../keys/primitives';
import { follow } from '../running-call';
import { keyPredicateOf } from './key-predicate';
import {
  loadTimeoutOption,
  type LruMapOptions,
  maxOption,
  OPTIONS,
  type Ttl,
  ttlOption,
  type WriteOptions,
} from './options';
import { RecencyCursor } from './recency-cursor';
import { CELLS } from './recency-list';
import { Store } from './store';

/** A read-only view of an {@link LruMap}. Its `get` still marks a key as the most recently used. */
export interface ReadonlyLruMap<K, V>
  extends
    ReadonlyHashMap<K, V>,
    Pick<LruMap<K, V>, 'max' | 'ttl' | 'peek' | 'mapValues' | 'filter'> {}

/**
 * A cache of at most `max` entries whose keys are compared by value. When it is full, a new entry
 * evicts the least recently used one. With the option `ttl`, entries also expire.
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

  /** Creates a cache from `entries`. If there are more than `max`, the last ones are kept. O(n). */
  constructor(entries: Entries<K, V> | null | undefined, options: NoComparer<LruMapOptions<K, V>>);
  /** Creates a cache from `entries`, with the key type of `options.comparer`. O(n). */
  constructor(
    entries: Items<readonly [K | TupleHint, V]> | null | undefined,
    options: LruMapOptions<K, V>,
  );
  /** Creates an empty cache. */
  constructor(options: LruMapOptions<K, V>);
  constructor(first?: unknown, second?: unknown) {
    const { entries, options, comparer, capacity } = readArguments(
      'LruMap',
      first,
      second,
      OPTIONS,
    );
    const [max, ttl, loadTimeout] = [
      maxOption(options),
      ttlOption<K, V>(options),
      loadTimeoutOption(options),
    ];
    if (options.onEvict !== undefined) checkCallback('The option onEvict', options.onEvict);
    super();
    const table = newTable(comparer, CELLS, Math.min(capacity, max));
    this[STATE] = new Hidden(
      new Store<K, V>(table, max, ttl, loadTimeout, options.onEvict as never),
    );
    fill(this, entries);
  }

  /**
   * Returns a cache that maps each key that `keyOf` returns to an array of the items with that key.
   * If there are more than `max` groups, the least recently extended ones are evicted along the
   * way. O(n).
   */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options: NoComparer<LruMapOptions<K, T[]>>,
  ): LruMap<K, T[]>;
  /** Groups `items` as the first overload does, with the key type of `options.comparer`. O(n). */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K | TupleHint,
    options: LruMapOptions<K, T[]>,
  ): LruMap<K, T[]>;
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options: LruMapOptions<K, T[]>,
  ): LruMap<K, T[]> {
    if (typeof options?.ttl !== 'function') {
      return groupInto(new LruMap<K, T[]>(null, options), items, keyOf);
    }
    // The ttl function must see each complete group, so it is applied only after grouping.
    const groups = groupInto(
      new LruMap<K, T[]>(null, { ...options, ttl: undefined }),
      items,
      keyOf,
    );
    return new LruMap<K, T[]>(groups, options);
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

  /** The maximum number of entries. */
  get max(): number {
    return this[STATE].value.max;
  }

  /**
   * The default lifetime of an entry in milliseconds. It is `undefined` if the option `ttl` was
   * left out or is a function.
   */
  get ttl(): number | undefined {
    const { ttl } = this[STATE].value;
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
   * Stores a value and returns the map. The key becomes the most recently used, and the least
   * recently used entry is evicted if there would be more than `max`. `options.ttl` replaces the
   * map's `ttl` for this write. A running load of the key will not be stored. O(1).
   */
  set(key: KeyLike<K>, value: V, options?: WriteOptions<K, V>): this {
    const store = this[STATE].value;
    const ttl = options === undefined ? store.ttl : ttlFrom(store, 'set', options);
    store.put(key as K, value, store.expiryOf(key as K, value, ttl));
    if (store.onEvict) store.report();
    return this;
  }

  /**
   * Stores and returns `change(value)`, where `value` is `undefined` for a new key. The key becomes
   * the most recently used. The map's `ttl` starts again; if the map has none, the entry keeps its
   * expiry time. O(1).
   */
  override update(key: KeyLike<K>, change: (value: V | undefined) => V): V {
    checkCallback('update', change);
    const store = this[STATE].value;
    const own = this[COPY_KEY](key as K);
    const row = store.find(key as K);
    const expiry =
      row >= 0 && (store.ttl ?? Infinity) === Infinity ? store.expiryAt(row) : undefined;
    const value = change(row < 0 ? undefined : (store.table.get(row, VALUE) as V));
    try {
      this.set(own, value);
    } finally {
      if (expiry !== undefined) store.keepExpiry(own, expiry);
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
    const ttl = options === undefined ? store.ttl : ttlFrom(store, 'getOrLoad', options);
    store.loads.releaseOverdue();
    const found = this[GET_OR_ABSENT](key as K);
    if (found !== ABSENT) return found;
    const running = store.loads.sharedPromise(key as K);
    if (running !== undefined) return running as Promise<V>;
    // Two copies, because the caller and the loader may each mutate their key object.
    const [own, forLoader] = [key, key].map((each) =>
      this[COPY_KEY](asStored(store.table.comparer, each as K)),
    );
    let settle!: (value: PromiseLike<V>) => void;
    const source = new Promise<V>((resolve) => (settle = resolve));
    // A subclass that overrides `set` sees each loaded value there.
    const write =
      this.set === LruMap.prototype.set ? undefined : (value: V) => this.set(own, value, { ttl });
    // Register the load before calling the loader, which may write to the map synchronously.
    const promise = follow(source, store.beginLoad(own, ttl, 'result', write));
    settle(new Promise<V>((resolve) => resolve(load(forLoader))));
    return promise as Promise<V>;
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
   * @param pattern A pattern, such as `['acme']` or `[ANY, 7]`, or a function that returns true for
   *   the keys to remove.
   */
  // `Key` is always K. With `Pattern<K>` here, an LruMap<K> would not be assignable to
  // LruMap<unknown>.
  deleteWhere<Key>(
    this: LruMap<Key, V>,
    pattern: NoInfer<Pattern<Key> | ((key: Key) => unknown)>,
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
   * `change(value, key)` as each value. `onEvict` and a `ttl` function are left out, because they
   * expect the old values. O(n).
   */
  mapValues<U>(change: (value: V, key: K) => U): LruMap<K, U> {
    checkCallback('mapValues', change);
    const { comparer, max, ttl } = this;
    const copy = new LruMap<K, U>({
      comparer,
      max,
      ttl,
      loadTimeout: this[STATE].value.loadTimeout,
    });
    for (const [key, value, expiry] of [...this[TIMED_ENTRIES]()]) {
      copy[RESTORE](key, change(value, this[COPY_KEY](key)), expiry);
    }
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
    // The entries are listed first, because `test` may write to this map.
    for (const [key, value, expiry] of [...this[TIMED_ENTRIES]()]) {
      if (test(value, this[COPY_KEY](key))) copy[RESTORE](key, value, expiry);
    }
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
  *[TIMED_ENTRIES](): Iterable<TimedEntry<K, V>> {
    const store = this[STATE].value;
    for (const cursor = new RecencyCursor<K, V>(store); cursor.advance();) {
      const expiry = store.expiryAt(cursor.row);
      const value = cursor.value();
      yield [cursor.key(), value, expiry ?? Infinity];
    }
  }

  /**
   * @internal Adds an entry from TIMED_ENTRIES, unless it has expired. `onEvict` is not called.
   */
  [RESTORE](key: K, value: V, expiry: number): void {
    if (expiry !== Infinity && Date.now() >= expiry) return;
    this[STATE].value.put(key, value, expiry === Infinity ? undefined : expiry);
    this[STATE].value.forgetEvicted();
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
    return { kind: this[KIND], Class: LruMap, options: { comparer, max, ttl } };
  }

  /** @internal */
  [CURSOR](): Cursor<K, V> {
    return new RecencyCursor(this[STATE].value);
  }
}

function emptyCopy<K, V>({ table, max, ttl, loadTimeout, onEvict }: Store<K, V>): LruMap<K, V> {
  return new LruMap<K, V>({
    comparer: table.comparer as Comparer<K>,
    max,
    ttl,
    loadTimeout,
    onEvict,
  });
}

/** Returns the `ttl` in the options of one write, or else the map's. */
function ttlFrom<K, V>(
  store: Store<K, V>,
  method: string,
  options: unknown,
): Ttl<K, V> | undefined {
  return ttlOption<K, V>(checkOptions(method, options, ['ttl'])) ?? store.ttl;
}
