import type { EntryCoder, StoredKey } from './entry-coder';
import type { Store } from './store';

/** The stored bytes, and whether they were there before anything was loaded. */
interface Outcome {
  readonly bytes: Uint8Array;
  readonly wasHit: boolean;
}

/** Fills in missing entries. The calls for one entry that overlap in this process share a load. */
export class SharedLoader {
  private readonly running = new Map<string, Promise<Outcome>>();

  constructor(
    private readonly store: Store,
    private readonly coder: EntryCoder,
  ) {}

  /** Each caller decodes a copy of its own. */
  async getOrLoad(key: StoredKey, load: () => unknown, ttl: number): Promise<unknown> {
    return this.coder.decode(await this.bytesOf(key, load, ttl), key.name)[1];
  }

  private async bytesOf(key: StoredKey, load: () => unknown, ttl: number): Promise<Uint8Array> {
    const { name } = key;
    for (let earlier; (earlier = this.running.get(name));) {
      // The entry may have been set since the earlier call looked, and then its load is not needed.
      const found = await this.store.read(name);
      if (found !== null) return found;
      // A hit that came before our own miss is out of date.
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
