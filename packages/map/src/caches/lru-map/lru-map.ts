import type { Comparer, KeyLike } from '@tuplekey/hash';
import { ABSENT, BaseMap, groupInto, type ReadonlyHashMap } from '../../base/base-map';
import type { Blueprint } from '../../base/collection';
import { Sealed, STATE } from '../../base/sealed';
import { HashTable, VALUE } from '../../hash-table/hash-table';
import type { Cursor } from '../../iteration/iterator';
import { checkCallback } from '../../arguments/callbacks';
import { readArguments, type TupleHint } from '../../arguments/constructor';
import type { Items } from '../../arguments/iterables';
import { checkOptions } from '../../arguments/options';
import { HashMap } from '../../collections/hash-map/hash-map';
import type { Pattern } from '../../keys/any';
import { follow } from '../running-call';
import { keyTestOf } from './key-test';
import {
  loadTimeoutOption,
  type LruMapOptions,
  maxOption,
  OPTIONS,
  type Ttl,
  ttlOption,
  type WriteOptions,
} from './options';
import { CELLS } from './recency';
import { RecencyCursor } from './recency-cursor';
import { Store } from './store';

/** An `LruMap` that cannot be written to through this type. Its `get` still makes a key the newest. */
export interface ReadonlyLruMap<K, V>
  extends
    ReadonlyHashMap<K, V>,
    Pick<LruMap<K, V>, 'max' | 'ttl' | 'peek' | 'mapValues' | 'filter'> {}

/**
 * A `HashMap` of at most `max` entries, which evicts the one used longest ago. Reading or writing a
 * key makes it the newest; `peek`, `has` and iteration do not. It iterates oldest first.
 */
export class LruMap<K, V> extends BaseMap<K, V> implements Map<K, V> {
  /** @internal */
  declare [STATE]: Sealed<Store<K, V>>;

  /** Makes a map of `entries`, of which the last `max` stay. O(n). */
  constructor(
    entries: Items<readonly [K | TupleHint, V]> | null | undefined,
    options: LruMapOptions<K, V>,
  );
  /** Makes an empty map. */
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
    const table = new HashTable(comparer, CELLS, Math.min(capacity, max));
    this[STATE] = new Sealed(
      new Store<K, V>(table, max, ttl, loadTimeout, options.onEvict as never),
    );
    this.fill(entries);
  }

  /** Groups `items` under the key that `keyOf` gives for each. The last `max` groups used stay. O(n). */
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
    // A ttl function is asked about whole groups.
    const groups = groupInto(
      new LruMap<K, T[]>(null, { ...options, ttl: undefined }),
      items,
      keyOf,
    );
    return new LruMap<K, T[]>(groups, options);
  }

  /** How many entries there are, with any that have expired and not yet been met. O(1). */
  get size(): number {
    return this.store.table.size;
  }

  /** What makes two keys equal. */
  get comparer(): Comparer<K> {
    return this.store.table.comparer as Comparer<K>;
  }

  /** The most entries that it holds. */
  get max(): number {
    return this.store.max;
  }

  /** For how many milliseconds an entry lives, unless `set` says otherwise. Undefined if a function decides. */
  get ttl(): number | undefined {
    const { ttl } = this.store;
    return typeof ttl === 'function' ? undefined : ttl;
  }

  /** The key's value, or undefined. It makes the key the newest. O(1). */
  get(key: KeyLike<K>): V | undefined {
    const found = this.getOrAbsent(key as K);
    return found === ABSENT ? undefined : found;
  }

  /** The key's value, or undefined. The order stays. O(1). */
  peek(key: KeyLike<K>): V | undefined {
    const row = this.store.find(key as K);
    return row < 0 ? undefined : (this.store.table.get(row, VALUE) as V);
  }

  /** Whether the key is there. The order stays. O(1). */
  has(key: KeyLike<K>): boolean {
    return this.store.find(key as K) >= 0;
  }

  /** The stored spelling of a key, or undefined. The order stays. O(1). */
  getKey(key: KeyLike<K>): K | undefined {
    const row = this.store.find(key as K);
    return row < 0 ? undefined : (this.store.table.keyAt(row) as K);
  }

  /** Stores a value as the newest, and evicts the oldest if that is one too many. O(1). */
  set(key: KeyLike<K>, value: V, options?: WriteOptions<K, V>): this {
    const { store } = this;
    const ttl = options === undefined ? store.ttl : this.ttlFrom('set', options);
    store.put(key as K, value, store.expiryOf(key as K, value, ttl));
    if (store.onEvict) store.report();
    return this;
  }

  /**
   * Stores and returns `change(value)`, where `value` is undefined for a new key. The map's `ttl`
   * starts again; if the map has none, the entry keeps its own time of expiry. O(1).
   */
  override update(key: KeyLike<K>, change: (value: V | undefined) => V): V {
    checkCallback('update', change);
    const { store } = this;
    const own = this.copyKey(key as K);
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
   * A promise of the key's value, which `load` gives if it is not there. Calls for equal keys share one
   * load until `loadTimeout`, and a failure is not kept. Writing or deleting the key meanwhile keeps
   * the result out. O(1).
   */
  async getOrLoad(
    key: KeyLike<K>,
    load: (key: K) => V | PromiseLike<V>,
    options?: WriteOptions<K, V>,
  ): Promise<V> {
    checkCallback('getOrLoad', load);
    const { store } = this;
    const ttl = options === undefined ? store.ttl : this.ttlFrom('getOrLoad', options);
    store.loads.releaseOverdue();
    const found = this.getOrAbsent(key as K);
    if (found !== ABSENT) return found;
    const running = store.loads.sharedPromise(key as K);
    if (running !== undefined) return running as Promise<V>;
    // The caller and the loader may both reuse their key objects.
    const [own, lent] = [key, key].map((each) => this.copyKey(this.asStored(each as K)));
    let settle!: (value: PromiseLike<V>) => void;
    const source = new Promise<V>((resolve) => (settle = resolve));
    // A subclass that overrides `set` sees each loaded value there.
    const write =
      this.set === LruMap.prototype.set ? undefined : (value: V) => this.set(own, value, { ttl });
    // The load begins first, because the loader may write to the map at once.
    const promise = follow(source, store.beginLoad(own, ttl, 'result', write));
    settle(new Promise<V>((resolve) => resolve(load(lent))));
    return promise as Promise<V>;
  }

  /** Removes a key, and says whether it was there. It is no eviction. O(1). */
  delete(key: KeyLike<K>): boolean {
    const wasThere = this.store.delete(key as K);
    this.store.report();
    return wasThere;
  }

  /**
   * Removes the entries whose keys match a pattern, as in a `Table`, or pass a test, and says how many.
   * Running loads of such keys are not stored. It is no eviction. O(n).
   */
  // `Key` is K. Naming K itself in a Pattern would stop an LruMap<K> from being an LruMap<unknown>.
  deleteWhere<Key>(
    this: LruMap<Key, V>,
    pattern: NoInfer<Pattern<Key> | ((key: Key) => unknown)>,
  ): number {
    const { store } = this;
    const count = store.deleteWhere(keyTestOf(pattern, store.table.comparer));
    store.report();
    return count;
  }

  /** Removes the entries that have expired, and says how many. O(n). */
  deleteExpired(): number {
    this.store.loads.releaseOverdue();
    const count = this.store.sweep();
    this.store.report();
    return count;
  }

  /** Removes every entry and gives the memory back. It is no eviction. O(1). */
  clear(): void {
    this.store.clear();
  }

  /** An independent map with the same live entries, order, times of expiry and options. O(n). */
  clone(): LruMap<K, V> {
    const copy = this.emptyCopy();
    for (const [key, value, expiry] of this.timedEntries()) copy.restore(key, value, expiry);
    return copy;
  }

  /**
   * A new map with the same live keys, order and times of expiry, and `change(value, key)` for each
   * value. It has no `onEvict` or `ttl` function, since those take the old values. O(n).
   */
  mapValues<U>(change: (value: V, key: K) => U): LruMap<K, U> {
    checkCallback('mapValues', change);
    const { comparer, max, ttl } = this;
    const copy = new LruMap<K, U>({ comparer, max, ttl, loadTimeout: this.store.loadTimeout });
    for (const [key, value, expiry] of [...this.timedEntries()]) {
      copy.restore(key, change(value, this.copyKey(key)), expiry);
    }
    return copy;
  }

  /** A new map with the same options, of the live entries that pass `test`, with their times of expiry. O(n). */
  filter<S extends V>(test: (value: V, key: K) => value is S): LruMap<K, S>;
  filter(test: (value: V, key: K) => unknown): LruMap<K, V>;
  filter(test: (value: V, key: K) => unknown): LruMap<K, V> {
    checkCallback('filter', test);
    const copy = this.emptyCopy();
    // The entries are listed first, because `test` may write to this map.
    for (const [key, value, expiry] of [...this.timedEntries()]) {
      if (test(value, this.copyKey(key))) copy.restore(key, value, expiry);
    }
    return copy;
  }

  /** Whether `other` has equal keys with equal values, in any order. The order stays. O(n). */
  override equals(other: ReadonlyMap<K, V>, valueComparer?: Comparer<V>): boolean {
    return new HashMap(this, { comparer: this.comparer }).equals(other, valueComparer);
  }

  /** @internal */
  override getOrAbsent(key: K): V | typeof ABSENT {
    const { store } = this;
    const row = store.find(key);
    if (row < 0) return ABSENT;
    store.touch(row);
    return store.table.get(row, VALUE) as V;
  }

  /** @internal Each live entry with its time of expiry, which may be Infinity, oldest first. */
  *timedEntries(): Iterable<[K, V, number]> {
    const { store } = this;
    for (const cursor = new RecencyCursor<K, V>(store); cursor.advance();) {
      const expiry = store.expiryAt(cursor.row);
      const value = cursor.value();
      yield [cursor.key(), value, expiry ?? Infinity];
    }
  }

  /** @internal Adds what `timedEntries` gave, unless it has expired. `onEvict` is told nothing. */
  restore(key: K, value: V, expiry: number): void {
    if (expiry !== Infinity && Date.now() >= expiry) return;
    this.store.put(key, value, expiry === Infinity ? undefined : expiry);
    this.store.forgetEvicted();
  }

  /** @internal */
  protected setCopies(entries: readonly [K, V][]): void {
    this.store.putAll(entries);
    this.store.report();
  }

  /** @internal */
  private emptyCopy(): LruMap<K, V> {
    const { max, ttl, loadTimeout, onEvict } = this.store;
    return new LruMap<K, V>({ comparer: this.comparer, max, ttl, loadTimeout, onEvict });
  }

  /** @internal */
  private ttlFrom(method: string, options: unknown): Ttl<K, V> | undefined {
    return ttlOption<K, V>(checkOptions(method, options, ['ttl'])) ?? this.store.ttl;
  }

  /** @internal */
  get store(): Store<K, V> {
    return this[STATE].value;
  }

  /** @internal */
  get builtInKind(): string {
    return 'LruMap';
  }

  /** @internal */
  get keyVersion(): number {
    return this.store.table.version + this.store.touches;
  }

  /** @internal `size` counts expired entries until they are removed. */
  override get isSizeUpperBound(): boolean {
    return true;
  }

  /** @internal */
  blueprint(): Blueprint {
    const { comparer, max, ttl } = this;
    return { kind: this.builtInKind, options: { comparer, max, ttl } };
  }

  /** @internal */
  cursor(): Cursor<K, V> {
    return new RecencyCursor(this.store);
  }
}
