import { isObject, show } from '@tuplekey/hash/internal';
import type { Signal } from '../snapshot/options';
import { throwIfAborted } from '../snapshot/waiting';
import { namesInBatches, readInBatches, writeInBatches } from './batches';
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
import { type Action, ENTRY, FOREIGN, type StoredBytes, Store } from './store';
import { EntryCounter } from './entry-counter';
import { Updater } from './updater';

/** The leading parts of an array key. */
type Prefix<K> = unknown extends K
  ? readonly unknown[]
  : K extends readonly unknown[]
    ? Readonly<Partial<K>>
    : never;

const TTL_ADVICE = 'For a ttl, use set, or another RedisMap of the same name with that ttl.';

/** A sibling method takes an argument in this place, and ignoring it would do harm. */
function refuseExtra(extra: unknown, message: string): void {
  if (isObject(extra)) throw new TypeError(message);
}

/**
 * A map in Redis or Redis Cluster, with the keys and the equality of a `HashMap`. Each entry is one
 * Redis key. Bytes that no `RedisMap` wrote are a `SnapshotError`; the client's errors pass through.
 */
export class RedisMap<K, V> {
  // Private to the engine, so that logging a map does not print the client and its password.
  readonly #connection: Connection;
  readonly #store: Store;
  readonly #names: Names;
  readonly #coder: EntryCoder;
  readonly #updater: Updater;
  readonly #loader: SharedLoader;
  readonly #ttl: number;

  /** `client` stays yours: the map shares it with other callers, and never closes it. */
  constructor(client: RedisClient, options: RedisMapOptions<K>) {
    this.#connection = connectionOf(client);
    const { name, comparer, codecs, limits, ttl } = readRedisOptions(options);
    this.#store = new Store(this.#connection);
    this.#names = new Names(name, comparer);
    this.#coder = new EntryCoder(this.#names, comparer, codecs, limits);
    this.#updater = new Updater(this.#store, this.#names, this.#coder, ttl);
    this.#loader = new SharedLoader(this.#store, this.#coder);
    this.#ttl = ttl;
  }

  /** A copy of the value, or `undefined`. One round trip. */
  async get(key: K): Promise<V | undefined> {
    const name = this.#names.of(key);
    return this.#coder.valueAt(await this.#store.read(name), name, key) as V | undefined;
  }

  /** Whether there is an entry. It reads and checks the entry, as `get` does. */
  async has(key: K): Promise<boolean> {
    const name = this.#names.of(key);
    const found = await this.#store.read(name);
    this.#coder.valueAt(found, name, key);
    return found !== null;
  }

  /** Replaces whatever the key holds, and its expiry. `ttl` overrides the map's. One round trip. */
  async set(key: K, value: V, options?: { readonly ttl?: number | undefined }): Promise<void> {
    const ttl = ttlOfWrite('set', options, this.#ttl);
    const stored = this.#coder.key(key);
    await this.#store.write(stored.name, this.#coder.encode(stored, value), ttl);
  }

  /** Deletes the entry, and says whether there was one. One round trip. */
  async delete(key: K): Promise<boolean> {
    const name = this.#names.of(key);
    const [found] = await this.#store.inspect([name], 'remove');
    if (found === FOREIGN) throw foreign(name);
    return found === ENTRY;
  }

  /**
   * The stored value. If there is none, it stores the result of `load(key)`, unless the key has been
   * set by then, and gives whichever value is stored. Calls through one map share a running load.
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

  /** The value of each key in order, or `undefined`. It reads in batches, and is not atomic. */
  getMany(keys: Iterable<K>): Promise<(V | undefined)[]> {
    return readInBatches(keys, this.#store, this.#names, this.#coder) as Promise<V[]>;
  }

  /** Sets each entry. It writes in batches, and is not atomic: after a failure, some are set. */
  setAll(entries: Iterable<readonly [K, V]> | AsyncIterable<readonly [K, V]>): Promise<void>;
  async setAll(
    entries: Iterable<readonly [K, V]> | AsyncIterable<readonly [K, V]>,
    extra?: unknown,
  ): Promise<void> {
    refuseExtra(extra, `setAll takes no options. ${TTL_ADVICE}`);
    return writeInBatches(entries, this.#store, this.#coder, this.#ttl);
  }

  /** Deletes the entry of each key, and says how many there were. It is not atomic. */
  async deleteMany(keys: Iterable<K>): Promise<number> {
    const counter = new EntryCounter();
    for (const names of namesInBatches('deleteMany', keys, this.#names)) {
      counter.add(names, await this.#store.inspect(names, 'remove'));
    }
    return counter.total();
  }

  /**
   * Stores and returns `fn(value)`, atomically across processes. `fn` is synchronous and may run
   * again. An entry keeps its expiry, and a new one gets the map's `ttl`. If the connection fails,
   * the update took effect once or not at all. Two round trips, and more under contention.
   */
  update(key: K, fn: (value: V | undefined) => V): Promise<V>;
  async update(key: K, fn: (value: V | undefined) => V, extra?: unknown): Promise<V> {
    refuseExtra(extra, `update takes no options. ${TTL_ADVICE}`);
    if (typeof fn !== 'function') {
      throw new TypeError(`update takes a function, such as (n = 0) => n + 1, got ${show(fn)}.`);
    }
    return this.#updater.update(this.#coder.key(key), fn as (value: unknown) => V) as Promise<V>;
  }

  /**
   * Each entry once, in no order; with `prefix`, those whose keys start with these whole parts.
   * Either way it scans the whole database, and remembers the names that it has given.
   */
  entries(prefix?: Prefix<K> | ScanOptions, options?: ScanOptions): AsyncIterableIterator<[K, V]> {
    return this.#walk('entries', prefix, options, (entry) => entry);
  }

  /** The keys of `entries`, at the same cost: a key is stored together with its value. */
  keys(prefix?: Prefix<K> | ScanOptions, options?: ScanOptions): AsyncIterableIterator<K> {
    return this.#walk('keys', prefix, options, ([key]) => key);
  }

  /** How many entries `entries` would give. It scans the whole database, but fetches no values. */
  async count(prefix?: Prefix<K> | ScanOptions, options?: ScanOptions): Promise<number> {
    return this.#countEntries('keep', ...readScanArguments('count', prefix, options));
  }

  /**
   * Deletes the entries whose keys start with the parts in `prefix`, which needs at least one, and says
   * how many there were. It scans the whole database, and is not atomic.
   */
  async deleteWhere(prefix: Prefix<K>, options?: ScanOptions): Promise<number> {
    if (!Array.isArray(prefix) || prefix.length === 0) {
      throw new TypeError(
        `deleteWhere takes an array of at least one leading part of a key, got ${show(prefix)}. To delete every entry, use clear.`,
      );
    }
    return this.#countEntries('remove', prefix, signalOf('deleteWhere', options));
  }

  /**
   * Deletes every entry. It scans the whole database, and is not atomic. Other data under the map's
   * name stays, and is reported once the entries are gone.
   */
  async clear(options?: ScanOptions): Promise<void> {
    if (Array.isArray(options)) {
      throw new TypeError('clear takes no prefix: it deletes every entry. Use deleteWhere.');
    }
    const signal = isObject(options) ? signalOf('clear', options) : undefined;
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
    action: Action,
    prefix: unknown,
    signal: Signal | undefined,
  ): Promise<number> {
    const store = this.#store;
    async function* inspect(names: string[]): AsyncIterable<number[]> {
      yield await store.inspect(names, action);
    }
    const counter = new EntryCounter();
    // A name that has been deleted is not found again, so deleting needs no memory of names.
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
