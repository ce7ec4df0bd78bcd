import type { Comparer } from '@tuplekey/hash';
import type { Options } from '../../arguments/options';
import { STATE } from '../../base/hidden';
import { LruMap } from '../lru-map/lru-map';
import { type CacheOptions, loadTimeoutFor } from '../lru-map/options';
import { isThenable } from '../../arguments/callbacks';

type Args = unknown[];
type Measure = (value: unknown, key: Args) => number;

/**
 * Returns the `LruMap` of a memoized function. The user's `ttl` and `sizeOf` functions expect a
 * result, but `cache.set` may be given a promise. Such an entry has no size and lives for the load
 * timeout at first, and is measured when the promise resolves.
 */
export function limitedCache(comparer: Comparer<Args>, options: Options): LruMap<Args, unknown> {
  const {
    max = Infinity,
    maxSize,
    sizeOf,
    ttl,
    loadTimeout,
  } = options as CacheOptions<Args, unknown>;

  function ofResult(
    measure: Measure,
    meanwhile: number,
    revise: (key: Args, result: unknown) => void,
  ): Measure {
    return (value, key) => {
      if (!isThenable(value)) return measure(value, key);
      const isKept = (): boolean => cache.peek(key) === value;
      Promise.resolve(value)
        .then((result) => isKept() && revise(key, result))
        .catch(() => isKept() && cache.delete(key));
      return meanwhile;
    };
  }

  const cache: LruMap<Args, unknown> = new LruMap({
    comparer,
    max,
    maxSize,
    loadTimeout,
    ttl:
      typeof ttl === 'function'
        ? ofResult(ttl, loadTimeoutFor(loadTimeout, ttl), (key, result) =>
            store.revise(key, { expiry: store.expiryOf(key, result, ttl) }),
          )
        : ttl,
    sizeOf:
      typeof sizeOf === 'function'
        ? ofResult(sizeOf, 0, (key, result) =>
            store.revise(key, { size: store.sizeOf(key, result) }),
          )
        : sizeOf,
  });
  const store = cache[STATE].value;
  return cache;
}
