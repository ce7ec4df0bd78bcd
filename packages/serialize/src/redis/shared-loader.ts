import type { EntryCoder, StoredKey } from './entry-coder';
import type { Store } from './store';

/** The stored bytes, and whether they were there before anything was loaded. */
interface Outcome {
  readonly bytes: Uint8Array;
  readonly wasHit: boolean;
}

/** Implements `getOrLoad`. Concurrent calls for one entry through one map share a single load. */
export class SharedLoader {
  private readonly running = new Map<string, Promise<Outcome>>();

  constructor(
    private readonly store: Store,
    private readonly coder: EntryCoder,
  ) {}

  /** Each caller decodes its own copy of the value. */
  async getOrLoad(key: StoredKey, load: () => unknown, ttl: number): Promise<unknown> {
    return this.coder.decode(await this.bytesOf(key, load, ttl), key.name)[1];
  }

  private async bytesOf(key: StoredKey, load: () => unknown, ttl: number): Promise<Uint8Array> {
    const { name } = key;
    for (let earlier; (earlier = this.running.get(name));) {
      // The entry may have been set since the earlier call read it. Then we need not wait for its
      // load.
      const found = await this.store.read(name);
      if (found !== null) return found;
      // If the earlier call found the entry, its result is stale, because our later read found
      // none.
      const { bytes, wasHit } = await earlier;
      if (!wasHit) return bytes;
    }
    const own = this.readOrLoad(key, load, ttl).finally(() => this.running.delete(name));
    this.running.set(name, own);
    return (await own).bytes;
  }

  private async readOrLoad(key: StoredKey, load: () => unknown, ttl: number): Promise<Outcome> {
    const found = await this.store.read(key.name);
    if (found !== null) return { bytes: found, wasHit: true };
    const bytes = this.coder.encode(key, await load());
    return { bytes: await this.store.add(key.name, bytes, ttl), wasHit: false };
  }
}
