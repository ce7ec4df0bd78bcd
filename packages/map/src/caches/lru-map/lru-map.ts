import type { Comparer } from '@tuplekey/hash';
import { ABSENT, BaseMap, groupInto, type ReadonlyHashMap } from '../../base/base-map';
import type { Blueprint } from '../../base/collection';
import { Sealed, STATE } from '../../base/sealed';
import { HashTable, VALUE } from '../../hash-table/hash-table';
import type { Cursor } from '../../support/iterator';
import { checkCallback, checkOptions, type Entries, readArguments } from '../../support/options';
import { HashMap } from '../../collections/hash-map';
import { type LruMapOptions, maxOption, OPTIONS, ttlOption } from './options';
import { CELLS, EXPIRY } from './recency';
import { RecencyCursor } from './recency-cursor';
import { expiryAfter, Store } from './store';

/** An `LruMap` that cannot be written to through this type. Its `get` still makes a key the newest. */
export interface ReadonlyLruMap<K, V>
  extends ReadonlyHashMap<K, V>, Pick<LruMap<K, V>, 'max' | 'ttl' | 'peek'> {}

/**
 * A `HashMap` of at most `max` entries, which evicts the one used longest ago. Reading or writing a
 * key makes it the newest; `peek`, `has` and iteration do not. It iterates oldest first.
 */
export class LruMap<K, V> extends BaseMap<K, V> implements Map<K, V> {
  /** @internal */
  declare [STATE]: Sealed<Store<K, V>>;

  /** Makes a map of `entries`, of which the last `max` stay. O(n). */
  constructor(entries: Entries<K, V> | null | undefined, options: LruMapOptions<K, V>);
  /** Makes an empty map. */
  constructor(options: LruMapOptions<K, V>);
  constructor(first?: unknown, second?: unknown) {
    const { entries, options, comparer, capacity } = readArguments(
      'LruMap',
      first,
      second,
      OPTIONS,
    );
    const [max, ttl] = [maxOption(options), ttlOption(options)];
    if (options.onEvict !== undefined) checkCallback('The option onEvict', options.onEvict);
    super();
    const table = new HashTable(comparer, CELLS, Math.min(capacity, max));
    this[STATE] = new Sealed(new Store<K, V>(table, max, ttl, options.onEvict as never));
    this.fill(entries);
  }

  /** Groups `items` under the key that `keyOf` gives for each. The last `max` groups used stay. O(n). */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options: LruMapOptions<K, T[]>,
  ): LruMap<K, T[]> {
    return groupInto(new LruMap<K, T[]>(null, options), items, keyOf);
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

  /** For how many milliseconds an entry lives, unless `set` says otherwise. */
  get ttl(): number | undefined {
    return this.store.ttl;
  }

  /** The key's value, or undefined. It makes the key the newest. O(1). */
  get(key: K): V | undefined {
    const found = this.getOrAbsent(key);
    return found === ABSENT ? undefined : found;
  }

  /** The key's value, or undefined. The order stays. O(1). */
  peek(key: K): V | undefined {
    const row = this.store.find(key);
    return row < 0 ? undefined : (this.store.table.get(row, VALUE) as V);
  }

  /** Whether the key is there. The order stays. O(1). */
  has(key: K): boolean {
    return this.store.find(key) >= 0;
  }

  /** The stored spelling of a key, or undefined. The order stays. O(1). */
  getKey(key: K): K | undefined {
    const row = this.store.find(key);
    return row < 0 ? undefined : (this.store.table.keyAt(row) as K);
  }

  /** Stores a value as the newest, and evicts the oldest if that is one too many. O(1). */
  set(key: K, value: V, options?: { readonly ttl?: number | undefined }): this {
    const { store } = this;
    const ttl =
      (options === undefined ? undefined : ttlOption(checkOptions('set', options, ['ttl']))) ??
      store.ttl;
    store.put(key, value, expiryAfter(ttl));
    if (store.onEvict) store.report();
    return this;
  }

  /** Stores and returns `change(value)`, where `value` is undefined for a new key. O(1). */
  override update(key: K, change: (value: V | undefined) => V): V {
    checkCallback('update', change);
    const own = this.copyKey(key);
    const value = change(this.peek(key));
    this.set(own, value);
    return value;
  }

  /**
   * A promise of the key's value, which `load` gives if it is not there. Calls for equal keys share one
   * load, and a failure is not kept. A `set`, `delete` or `clear` meanwhile keeps the result out. O(1).
   */
  async getOrLoad(key: K, load: (key: K) => V | PromiseLike<V>): Promise<V> {
    checkCallback('getOrLoad', load);
    const found = this.getOrAbsent(key);
    if (found !== ABSENT) return found;
    return this.store.loads.share(this.asStored(key), load, (own, value) => this.set(own, value));
  }

  /** Removes a key, and says whether it was there. It is no eviction. O(1). */
  delete(key: K): boolean {
    return this.store.delete(key);
  }

  /** Removes the entries that have expired, and says how many. O(n). */
  deleteExpired(): number {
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
    const { comparer, max, ttl } = this;
    const copy = new LruMap<K, V>({ comparer, max, ttl, onEvict: this.store.onEvict });
    for (const [key, value, expiry] of this.timedEntries()) copy.restore(key, value, expiry);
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
      const expiry = store.table.get(cursor.row, EXPIRY) as number | undefined;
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
    this.store.putAll(entries, expiryAfter(this.ttl));
    this.store.report();
  }

  /** @internal */
  private get store(): Store<K, V> {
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
