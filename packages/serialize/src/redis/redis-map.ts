import { isObject, show } from '@tuplekey/hash/internal';
import { readInBatches, writeInBatches } from './batches';
import { connectionOf, type RedisClient } from './clients';
import type { Connection } from './clients/connection';
import { EntryCoder } from './entry-coder';
import { foreign } from './envelope';
import { Names } from './names';
import { readRedisOptions, type RedisMapOptions, ttlOfWrite } from './options';
import { scan } from './scan';
import { FOREIGN, REMOVED, Store } from './store';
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
  readonly #ttl: number;

  /** `client` stays yours: the map shares it with other callers, and never closes it. */
  constructor(client: RedisClient, options: RedisMapOptions<K>) {
    this.#connection = connectionOf(client);
    const { name, comparer, codecs, limits, ttl } = readRedisOptions(options);
    this.#store = new Store(this.#connection);
    this.#names = new Names(name, comparer);
    this.#coder = new EntryCoder(this.#names, comparer, codecs, limits);
    this.#updater = new Updater(this.#store, this.#names, this.#coder, ttl);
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
    const held = await this.#store.read(name);
    this.#coder.valueAt(held, name, key);
    return held !== null;
  }

  /** Replaces whatever the key holds, and its expiry. `ttl` overrides the map's. One round trip. */
  async set(key: K, value: V, options?: { readonly ttl?: number | undefined }): Promise<void> {
    const ttl = ttlOfWrite(options, this.#ttl);
    const stored = this.#coder.key(key);
    await this.#store.write(stored.name, this.#coder.encode(stored, value), ttl);
  }

  /** Deletes the entry, and says whether there was one. One round trip. */
  async delete(key: K): Promise<boolean> {
    const name = this.#names.of(key);
    const [found] = await this.#store.remove([name]);
    if (found === FOREIGN) throw foreign(name);
    return found === REMOVED;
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
  async *entries(prefix?: Prefix<K>): AsyncIterableIterator<[K, V]> {
    const seen = new Set<string>();
    for await (const page of this.#scan(prefix)) {
      const names = page.filter((name) => !seen.has(name) && seen.add(name));
      const held = await this.#store.readAll(names);
      for (const [i, bytes] of held.entries()) {
        if (bytes !== null) yield this.#coder.decode(bytes, names[i]) as [K, V];
      }
    }
  }

  /**
   * Deletes every entry. It scans the whole database, and is not atomic. Other data under the map's
   * name stays, and is reported once the entries are gone.
   */
  clear(): Promise<void>;
  async clear(extra?: unknown): Promise<void> {
    refuseExtra(
      extra,
      'clear takes no prefix: it deletes every entry. Delete the keys that entries(prefix) gives.',
    );
    let stranger: string | undefined;
    for await (const names of this.#scan()) {
      const found = await this.#store.remove(names);
      stranger ??= names[found.indexOf(FOREIGN)];
    }
    if (stranger !== undefined) throw foreign(stranger);
  }

  #scan(prefix?: unknown): AsyncIterable<string[]> {
    return scan(this.#connection, this.#names.head, this.#names.pattern(prefix));
  }
}
