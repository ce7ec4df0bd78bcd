import { type Load, loadTimeoutFor } from '@tuplekey/map/internal';
import type { EntryCoder, StoredKey } from './entry-coder';
import type { Store } from './store';

/** The stored bytes, and whether they were there before anything was loaded. */
interface Outcome {
  readonly bytes: Uint8Array;
  readonly wasHit: boolean;
}

/** Implements `getOrLoad`. Concurrent calls for one entry through one map share a single load. */
export class SharedLoader {
  constructor(
    private readonly store: Store,
    private readonly coder: EntryCoder,
    private readonly loadTimeout: number | undefined,
  ) {}

  /** Each caller decodes its own copy of the value. */
  async getOrLoad(key: StoredKey, load: () => unknown, ttl: number): Promise<unknown> {
    return this.coder.decode(await this.bytesOf(key, load, ttl), key.name)[1];
  }

  private async bytesOf(key: StoredKey, load: () => unknown, ttl: number): Promise<Uint8Array> {
    const { name } = key;
    const { loads } = this.store;
    for (let earlier; (earlier = loads.sharedPromise(name) as Promise<Outcome> | undefined);) {
      // The entry may have been set since the earlier call read it. Then we need not wait for its
      // load.
      const found = await this.store.read(name);
      if (found !== null) return found;
      // If the earlier call found the entry, its result is stale, because our later read found
      // none.
      const { bytes, wasHit } = await earlier;
      if (!wasHit) return bytes;
    }
    const running = loads.begin(name, loadTimeoutFor(this.loadTimeout, ttl));
    const own = this.readOrLoad(key, load, ttl, running);
    running.group.promise = own;
    return (await own).bytes;
  }

  private async readOrLoad(
    key: StoredKey,
    load: () => unknown,
    ttl: number,
    running: Load,
  ): Promise<Outcome> {
    const { store } = this;
    let hasResult = false;
    try {
      // Even a client that throws at once must not end the load before its promise is shared.
      const found = await (async () => store.read(key.name))();
      let bytes = found;
      if (bytes === null) {
        const loaded = this.coder.encode(key, await load());
        bytes = store.loads.mayStore(running)
          ? await store.add(key.name, loaded, ttl)
          : ((await store.read(key.name)) ?? loaded);
      }
      hasResult = true;
      return { bytes, wasHit: found !== null };
    } finally {
      store.loads.end(running, hasResult);
    }
  }
}
