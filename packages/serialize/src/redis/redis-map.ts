import { isObject, show } from '@tuplekey/hash/internal';
import { keepTtlOption } from '@tuplekey/map/internal';
import type { Signal } from '../snapshot/options';
import { throwIfAborted, unlessAborted } from '../snapshot/waiting';
import { deleteInBatches, readInBatches, writeInBatches } from './batches';
import { connectionOf, type RedisClient } from './clients';
import type { Connection } from './clients/connection';
import { EntryCoder } from './entry-coder';
import { foreign } from './envelope';
import { SharedLoader } from './shared-loader';
import { Names } from './names';
import {
  readRedisOptions,
  readScanArguments,
  type RedisMapOptions,
  type ScanOptions,
  signalOf,
  ttlOfWrite,
} from './options';
import { readPages } from './pages';
import { type Page, scan, type Visit } from './scan';
import { ENTRY, FOREIGN, type StoredBytes, Store } from './store';
import { EntryCounter } from './entry-counter';
import { Updater } from './updater';

/** The leading parts of an array key. */
type Prefix<K> = unknown extends K
  ? readonly unknown[]
  : K extends readonly unknown[]
    ? Readonly<Partial<K>>
    : never;

const TTL_ADVICE = 'For a ttl, use set, or another RedisMap of the same name with that ttl.';

/**
 * An asynchronous map that stores its entries in Redis or Redis Cluster, where many processes can
 * share them. Keys are compared by value, as in a `HashMap`. Each entry is one Redis key, and
 * entries have no order.
 *
 * A method rejects with a `SnapshotError` if a key or value cannot be stored exactly, or if the
 * stored data is damaged or was not written by a `RedisMap`. Errors from the client are passed on
 * unchanged.
 */
export class RedisMap<K, V> {
  // These are # fields so that logging a map does not print the client and its password.
  readonly #connection: Connection;
  readonly #store: Store;
  readonly #names: Names;
  readonly #coder: EntryCoder;
  readonly #updater: Updater;
  readonly #loader: SharedLoader;
  readonly #ttl: number;

  /**
   * Creates a map on a client from the package `redis` or `ioredis`. It sends no command. You can
   * keep using the client for other commands, and the map never closes it.
   */
  constructor(client: RedisClient, options: RedisMapOptions<K>) {
    this.#connection = connectionOf(client);
    const { name, comparer, codecs, limits, ttl, loadTimeout } = readRedisOptions(options);
    this.#store = new Store(this.#connection);
    this.#names = new Names(name, comparer);
    this.#coder = new EntryCoder(this.#names, comparer, codecs, limits);
    this.#updater = new Updater(this.#store, this.#names, this.#coder, ttl);
    this.#loader = new SharedLoader(this.#store, this.#coder, loadTimeout);
    this.#ttl = ttl;
  }

  /** Returns a new copy of the value for `key`, or `undefined` if there is none. One round trip. */
  async get(key: K): Promise<V | undefined> {
    const name = this.#names.of(key);
    return this.#coder.valueAt(await this.#store.read(name), name, key) as V | undefined;
  }

  /** Returns true if `key` has an entry. It fetches and validates the value. One round trip. */
  async has(key: K): Promise<boolean> {
    const name = this.#names.of(key);
    const found = await this.#store.read(name);
    this.#coder.valueAt(found, name, key);
    return found !== null;
  }

  /**
   * Stores `value` under `key`, replacing any earlier value and its expiry time. `options.ttl`, in
   * milliseconds, overrides the map's `ttl`. One round trip.
   */
  async set(key: K, value: V, options?: { readonly ttl?: number | undefined }): Promise<void> {
    const ttl = ttlOfWrite('set', options, this.#ttl);
    const stored = this.#coder.key(key);
    await this.#store.write(stored.name, this.#coder.encode(stored, value), ttl);
  }

  /** Deletes the entry for `key`. Returns true if there was one. One round trip. */
  async delete(key: K): Promise<boolean> {
    const name = this.#names.of(key);
    const [found] = await this.#store.remove([name]);
    if (found === FOREIGN) throw foreign(name);
    return found === ENTRY;
  }

  /**
   * Returns the stored value for `key`. If there is none, calls `load(key)` and stores the result,
   * unless another caller has stored a value in the meantime, in which case that value is returned.
   * `options.ttl` overrides the map's `ttl`. One round trip, or two if it loads.
   *
   * Concurrent calls through one map share a single load, until it has run for `loadTimeout`. A
   * failure is not stored, and neither is the result if this map writes or deletes the key first.
   */
  async getOrLoad(
    key: K,
    load: (key: K) => V | PromiseLike<V>,
    options?: { readonly ttl?: number | undefined },
  ): Promise<V> {
    if (typeof load !== 'function') {
      throw new TypeError(`getOrLoad takes a function that loads the value, got ${show(load)}.`);
    }
    const ttl = ttlOfWrite('getOrLoad', options, this.#ttl);
    const stored = this.#coder.key(key);
    // `load` runs after a round trip, by which time the caller may have reused its key object.
    const loadValue = (): unknown => load(this.#coder.originalKey(stored, key) as K);
    return this.#loader.getOrLoad(stored, loadValue, ttl) as Promise<V>;
  }

  /**
   * Returns the value for each of `keys` in order, with `undefined` for a missing entry. It reads
   * in batches of up to 1,000 keys or about 1 MiB, and is not atomic.
   */
  getMany(keys: Iterable<K>): Promise<(V | undefined)[]> {
    return readInBatches(keys, this.#store, this.#names, this.#coder) as Promise<V[]>;
  }

  /**
   * Stores every entry of an iterable or async iterable. It writes in batches of up to 1,000
   * entries or about 1 MiB, and is not atomic: after a failure, some entries may have been stored.
   */
  setAll(entries: Iterable<readonly [K, V]> | AsyncIterable<readonly [K, V]>): Promise<void>;
  async setAll(
    entries: Iterable<readonly [K, V]> | AsyncIterable<readonly [K, V]>,
    extra?: unknown,
  ): Promise<void> {
    if (isObject(extra)) throw new TypeError(`setAll takes no options. ${TTL_ADVICE}`);
    return writeInBatches(entries, this.#store, this.#coder, this.#ttl);
  }

  /**
   * Deletes the entries for an iterable or async iterable of keys, and returns how many existed. It
   * deletes in batches of up to 1,000 keys, and is not atomic.
   */
  async deleteMany(keys: Iterable<K> | AsyncIterable<K>, options?: ScanOptions): Promise<number> {
    // As a callback of `Array.prototype.map`, it is given an index.
    const signal = typeof options === 'number' ? undefined : signalOf('deleteMany', options);
    throwIfAborted(signal);
    return unlessAborted(deleteInBatches(keys, this.#store, this.#names, signal), signal);
  }

  /**
   * Replaces the value for `key` with `fn(value)`, atomically across processes, and returns the new
   * value. `fn` receives `undefined` if there is no entry. It is called again if another process
   * writes the entry first, so it must be synchronous and have no side effects.
   *
   * A new entry gets the map's `ttl`. An existing one keeps its expiry time, unless
   * `options.keepTtl` is false; in an `LruMap`, the default is to start the `ttl` again. If the
   * connection fails, the update took effect once or not at all. Two round trips, and more under
   * contention.
   */
  async update(
    key: K,
    fn: (value: V | undefined) => V,
    options?: { readonly keepTtl?: boolean | undefined },
  ): Promise<V> {
    if (isObject(options) && 'ttl' in options) {
      throw new TypeError(`update takes only the option keepTtl. ${TTL_ADVICE}`);
    }
    const keepTtl = keepTtlOption(options) ?? true;
    if (typeof fn !== 'function') {
      throw new TypeError(`update takes a function, such as (n = 0) => n + 1, got ${show(fn)}.`);
    }
    return this.#updater.update(
      this.#coder.key(key),
      fn as (value: unknown) => V,
      keepTtl,
    ) as Promise<V>;
  }

  /**
   * Iterates over the entries in no particular order. With `prefix`, an array of leading key parts,
   * it yields only the entries whose keys start with those parts. Either way it scans the whole
   * database, and keeps the Redis name of each yielded entry in memory so that none is yielded
   * twice.
   */
  entries(prefix?: Prefix<K> | ScanOptions, options?: ScanOptions): AsyncIterableIterator<[K, V]> {
    return this.#walk('entries', prefix, options, (entry) => entry);
  }

  /**
   * Iterates over the keys that {@link RedisMap.entries} would yield. It costs the same, because a
   * key is stored together with its value.
   */
  keys(prefix?: Prefix<K> | ScanOptions, options?: ScanOptions): AsyncIterableIterator<K> {
    return this.#walk('keys', prefix, options, ([key]) => key);
  }

  /**
   * Returns the number of entries, or of those whose keys start with the parts in `prefix`. It
   * scans the whole database, but reads no values, and so marks no key as recently used.
   */
  async count(prefix?: Prefix<K> | ScanOptions, options?: ScanOptions): Promise<number> {
    return this.#countEntries('keep', ...readScanArguments('count', prefix, options));
  }

  /**
   * Deletes the entries whose keys start with the parts in `prefix`, and returns how many it
   * deleted. `prefix` must have at least one part. It scans the whole database and is not atomic:
   * it may also delete matching entries that are written while it runs.
   */
  async deleteWhere(prefix: Prefix<K>, options?: ScanOptions): Promise<number> {
    if (!Array.isArray(prefix) || prefix.length === 0) {
      throw new TypeError(
        `deleteWhere takes an array of at least one leading part of a key, got ${show(prefix)}. To delete every entry, use clear.`,
      );
    }
    const signal = signalOf('deleteWhere', options);
    const { loads } = this.#store;
    throwIfAborted(signal);
    // A key that is still loading is not in Redis, where the scan would find it.
    for (const name of loads.keys().filter(this.#names.matcher(prefix))) {
      this.#store.cancelLoad(name);
    }
    loads.invalidate(undefined);
    return this.#countEntries('remove', prefix, signal);
  }

  /**
   * Deletes every entry. It scans the whole database and is not atomic: it may also delete entries
   * that are written while it runs. If a Redis key under the map's name was not written by a
   * `RedisMap`, that key is kept, and the call rejects after deleting the entries.
   */
  async clear(options?: ScanOptions): Promise<void> {
    if (Array.isArray(options) || (options != null && !isObject(options))) {
      throw new TypeError(
        `clear takes no prefix, got ${show(options)}: it deletes every entry. Use deleteWhere.`,
      );
    }
    const signal = signalOf('clear', options);
    throwIfAborted(signal);
    this.#store.loads.clear();
    await this.#countEntries('remove', undefined, signal);
  }

  async *#walk<T>(
    method: string,
    first: unknown,
    second: unknown,
    pick: (entry: [K, V]) => T,
  ): AsyncGenerator<T, void> {
    const [prefix, signal] = readScanArguments(method, first, second);
    const read = (names: string[]): AsyncIterable<StoredBytes[]> => readPages(this.#store, names);
    for await (const [names, found] of this.#scan(prefix, signal, read)) {
      for (const [i, bytes] of found.entries()) {
        throwIfAborted(signal);
        if (bytes !== null) yield pick(this.#coder.decode(bytes, names[i]) as [K, V]);
      }
    }
  }

  async #countEntries(
    action: 'keep' | 'remove',
    prefix: unknown,
    signal: Signal | undefined,
  ): Promise<number> {
    const store = this.#store;
    async function* inspect(names: string[]): AsyncIterable<number[]> {
      yield await (action === 'keep' ? store.inspect(names) : store.remove(names));
    }
    const counter = new EntryCounter();
    // A deleted name cannot be found again, so only counting needs to remember names.
    for await (const page of this.#scan(prefix, signal, inspect, action === 'keep')) {
      counter.add(...page);
    }
    return counter.total();
  }

  #scan<T>(
    prefix: unknown,
    signal: Signal | undefined,
    visit: Visit<T>,
    isDistinct = true,
  ): AsyncIterable<Page<T>> {
    const { head } = this.#names;
    const pattern = this.#names.pattern(prefix);
    return scan(this.#connection, { head, pattern, signal, visit, isDistinct });
  }
}
