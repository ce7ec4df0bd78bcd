import { isObject, show } from '@tuplekey/hash/internal';
import { CHUNK_SIZE } from '../format/size';
import { connectionOf, type RedisClient } from './clients';
import type { Connection } from './clients/connection';
import { EntryCoder } from './entry-coder';
import { foreign } from './envelope';
import { Names } from './names';
import { readRedisOptions, type RedisMapOptions, ttlOfWrite } from './options';
import { scan } from './scan';
import { FOREIGN, type Held, REMOVED, Store } from './store';
import { Updater } from './updater';

/** The most entries in one round trip. More would gain little, and hold the server up for longer. */
const BATCH = 1000;

/** The leading parts of an array key. */
type Prefix<K> = unknown extends K
  ? readonly unknown[]
  : K extends readonly unknown[]
    ? Readonly<Partial<K>>
    : never;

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
    return this.#valueOf(await this.#store.read(name), name);
  }

  /** Whether there is an entry. It reads and checks the entry, as `get` does. */
  async has(key: K): Promise<boolean> {
    const name = this.#names.of(key);
    const held = await this.#store.read(name);
    this.#valueOf(held, name);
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
  async getMany(keys: Iterable<K>): Promise<(V | undefined)[]> {
    if (!isObject(keys) || !(Symbol.iterator in keys)) {
      throw new TypeError(
        `getMany takes an iterable of keys, such as an array, got ${show(keys)}.`,
      );
    }
    const values: (V | undefined)[] = [];
    const names: string[] = [];
    const flush = async (): Promise<void> => {
      const batch = names.splice(0);
      const held = await this.#store.readAll(batch);
      for (let i = 0; i < batch.length; i++) values.push(this.#valueOf(held[i], batch[i]));
    };
    for (const key of keys) if (names.push(this.#names.of(key)) === BATCH) await flush();
    await flush();
    return values;
  }

  /** Sets each entry. It writes in batches, and is not atomic: after a failure, some are set. */
  async setAll(entries: Iterable<readonly [K, V]> | AsyncIterable<readonly [K, V]>): Promise<void> {
    // By name, so that the later of two equal keys wins even if a cluster redirects the earlier.
    let batch = new Map<string, Uint8Array>();
    let size = 0;
    const fills = (entry: readonly [K, V]): boolean => {
      if (!Array.isArray(entry) || entry.length !== 2) {
        throw new TypeError(`Each entry for setAll must be [key, value], got ${show(entry)}.`);
      }
      const stored = this.#coder.key(entry[0]);
      const bytes = this.#coder.encode(stored, entry[1]);
      size += stored.name.length + bytes.length;
      return batch.set(stored.name, bytes).size === BATCH || size >= CHUNK_SIZE;
    };
    const flush = async (): Promise<void> => {
      await this.#store.writeAll(batch, this.#ttl);
      batch = new Map();
      size = 0;
    };
    if (isObject(entries) && Symbol.iterator in entries) {
      for (const entry of entries) if (fills(entry)) await flush();
    } else if (isObject(entries) && Symbol.asyncIterator in entries) {
      for await (const entry of entries) if (fills(entry)) await flush();
    } else {
      throw new TypeError(
        `setAll takes an iterable of entries, such as a map, got ${show(entries)}.`,
      );
    }
    await flush();
  }

  /**
   * Stores and returns `fn(value)`, atomically across processes. `fn` is synchronous and may run
   * again. An entry keeps its expiry, and a new one gets the map's `ttl`. If the connection fails,
   * the update took effect once or not at all. Two round trips, and more under contention.
   */
  async update(key: K, fn: (value: V | undefined) => V): Promise<V> {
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
  async clear(): Promise<void> {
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

  #valueOf(held: Held, name: string): V | undefined {
    return held === null ? undefined : (this.#coder.decode(held, name)[1] as V);
  }
}
