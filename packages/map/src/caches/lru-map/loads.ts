import { copyWith, type Untyped } from '@tuplekey/hash/internal';
import type { Filed } from '../../indexes/directory';
import { HashDirectory } from '../../indexes/hash-directory';

/** A load that has not ended. Its result is stored only if it is still filed then. */
export interface Load<V> extends Filed {
  promise: Promise<V> | undefined;
}

/** The loads of an `LruMap` that are under way, by key. */
export class Loads<K, V> {
  private readonly directory: HashDirectory<Load<V>>;

  constructor(private readonly comparer: Untyped) {
    this.directory = new HashDirectory(comparer);
  }

  find(key: K): Load<V> | undefined {
    return this.directory.table.size === 0 ? undefined : this.directory.find(key);
  }

  /** Keeps a load's result from being stored. It calls no comparer, and says whether it was in time. */
  cancel(load: Load<V> | undefined): boolean {
    const isFiled = load !== undefined && this.directory.holds(load);
    if (isFiled) this.directory.drop(load);
    return isFiled;
  }

  clear(): void {
    this.directory.clear();
  }

  /** The key's load, which `start` begins if there is none. `keep` is given a result that counts. */
  share(
    key: K,
    start: (key: K) => V | PromiseLike<V>,
    keep: (key: K, value: V) => void,
  ): Promise<V> {
    const known = this.find(key);
    if (known) return known.promise!;
    // The caller and the loader may both reuse their key objects.
    const [own, lent] = [key, key].map((each) => copyWith(this.comparer, each) as K);
    const load = this.directory.obtain(key, () => ({ home: undefined, promise: undefined }));
    let settle!: (value: V | PromiseLike<V>) => void;
    load.promise = new Promise<V>((resolve) => (settle = resolve)).then(
      (value) => {
        if (this.cancel(load)) keep(own, value);
        return value;
      },
      (error: unknown) => {
        this.cancel(load);
        throw error;
      },
    );
    // The load is filed first, because the loader may write to the map at once.
    settle(new Promise<V>((resolve) => resolve(start(lent))));
    return load.promise;
  }
}
