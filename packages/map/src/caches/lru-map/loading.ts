// Runs a load for an LruMap, and stores its result.
import { copyWith } from '@tuplekey/hash/internal';
import { asStored } from '../../keys/primitives';
import { follow, type RunningCall } from '../running-call';
import { loadTimeoutFor, type Ttl } from './options';
import type { Store } from './store';

/**
 * Returns the promise of the key's running load, or else calls `load`.
 *
 * @param set A subclass's `set`, through which the result is to be stored.
 */
export function joinOrLoad<K, V>(
  store: Store<K, V>,
  key: K,
  load: (key: K) => V | PromiseLike<V>,
  ttl: Ttl<K, V> | undefined,
  set: ((key: K, value: V) => void) | undefined,
): Promise<V> {
  const running = store.loads.sharedPromise(key);
  if (running !== undefined) return running as Promise<V>;
  const { comparer } = store.table;
  // Two copies, because the caller and the loader may each mutate their key object.
  const [own, forLoader] = [key, key].map((it) => copyWith(comparer, asStored(comparer, it)) as K);
  let settle!: (value: PromiseLike<V>) => void;
  const source = new Promise<V>((resolve) => (settle = resolve));
  // Register the load before calling the loader, which may write to the map synchronously.
  const promise = follow(source, beginLoad(store, own, ttl, 'result', set));
  settle(new Promise<V>((resolve) => resolve(load(forLoader))));
  return promise as Promise<V>;
}

/**
 * Registers a load of `key`.
 *
 * @param key A private copy, which must not be mutated while the load runs.
 * @param keeps What the entry will hold: the load's result, or its settled promise.
 * @param set As in `joinOrLoad`.
 */
export function beginLoad<K, V>(
  store: Store<K, V>,
  key: K,
  ttl: Ttl<K, V> | undefined,
  keeps: 'result' | 'promise',
  set?: (key: K, value: V) => void,
): RunningCall {
  const { loads } = store;
  const load = loads.begin(key, loadTimeoutFor(store.settings.loadTimeout, ttl));
  const { group } = load;
  // Once a load is no longer tracked, its result never replaces a stored value, which may be newer.
  const mayStore = (): boolean =>
    loads.mayStore(load) && (group.forgottenAt === undefined || !store.isLive(key));
  return {
    mayThrow: typeof ttl === 'function' || store.total !== undefined,
    share: (promise) => void (group.promise = promise),
    fail: () => loads.end(load, false),
    succeed(result, promise) {
      const handover = { key, isStored: false };
      try {
        if (!mayStore()) return;
        if (set) {
          store.handover = handover;
          return set(key, result as V);
        }
        const expiry = store.expiryOf(key, result as V, ttl);
        const size = store.sizeOf(key, result as V);
        // Those two may have called functions that wrote to the map.
        if (!mayStore()) return;
        store.place(key, (keeps === 'result' ? result : promise) as V, expiry, size);
        handover.isStored = true;
      } finally {
        store.handover = undefined;
        loads.end(load, handover.isStored);
      }
      store.report();
    },
  };
}
