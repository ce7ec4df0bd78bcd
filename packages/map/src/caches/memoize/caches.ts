// The three caches that `memoize` can use, and where each keeps a call that is still running.
import type { Comparer } from '@tuplekey/hash';
import { type EqualityRecipe, equalityRecipeOf } from '@tuplekey/hash/internal';
import { HashMap } from '../../collections/hash-map/hash-map';
import { type Options, comparerOption, flagOption } from '../../arguments/options';
import { LruMap } from '../lru-map/lru-map';
import { LARGEST_MAX, loadTimeoutFor, type Ttl } from '../lru-map/options';
import { isThenable, type RunningCall } from '../running-call';
import { WeakTupleMap } from '../weak-tuple-map/weak-tuple-map';

export type Args = unknown[];
export type Cache = HashMap<Args, unknown> | LruMap<Args, unknown> | WeakTupleMap<Args, unknown>;

/** The built-in comparers under which a list of arguments is never found again. */
const MAY_TAKE_LIST: Readonly<Record<EqualityRecipe['type'], boolean>> = {
  identity: false,
  string: false,
  number: false,
  boolean: false,
  bigint: false,
  date: false,
  bytes: false,
  caseInsensitive: false,
  normalized: false,
  record: false,
  tuple: true,
  array: true,
  unordered: true,
  by: true,
  optional: true,
  structural: true,
  structuralWith: true,
};

export function cacheFor(options: Options): Cache {
  const { max, ttl, loadTimeout } = options;
  const hasLimits = [max, ttl, loadTimeout].some((option) => option !== undefined);
  if (flagOption(options, 'weak')) {
    if (!hasLimits && options.comparer === undefined) return new WeakTupleMap();
    throw new TypeError(
      'memoize cannot combine weak with comparer, max, ttl or loadTimeout. A weak cache goes by identity, and the garbage collector empties it.',
    );
  }
  const comparer = comparerOption(options, 'comparer') as Comparer<Args>;
  const recipe = equalityRecipeOf(comparer);
  if (recipe && MAY_TAKE_LIST[recipe.type] === false) {
    throw new TypeError(
      "memoize's comparer is given the list of arguments. For a function of one, write tuple(comparer).",
    );
  }
  if (!hasLimits) return new HashMap({ comparer });
  // The ttl function takes results, but `cache.set` may be given a promise.
  const ttlOfEntry = (value: unknown, key: Args): number => {
    const ofResult = ttl as Exclude<Ttl<Args, unknown>, number>;
    if (!isThenable(value)) return ofResult(value, key);
    const isKept = (): boolean => cache.peek(key) === value;
    Promise.resolve(value)
      .then((result) => {
        if (isKept()) cache.set(key, value, { ttl: () => ofResult(result, key) });
      })
      .catch(() => isKept() && cache.delete(key));
    return loadTimeoutFor(loadTimeout as number | undefined, ofResult);
  };
  const cache: LruMap<Args, unknown> = new LruMap({
    comparer,
    max: (max === undefined ? LARGEST_MAX : max) as number,
    ttl: typeof ttl === 'function' ? ttlOfEntry : (ttl as number),
    loadTimeout: loadTimeout as number,
  });
  return cache;
}

/** One entry of a cache. */
interface Entry {
  get(): unknown;
  set(value: unknown): void;
  delete(): void;
}

/**
 * An `LruMap` keeps a running call apart from its entries, where it neither expires nor is evicted.
 * The other caches have no limits, so the call's promise is their entry from the start.
 */
export function beginCall(
  cache: Cache,
  key: Args,
  ttl: Ttl<Args, unknown> | undefined,
): RunningCall {
  if (cache instanceof LruMap) return cache.store.beginLoad(key, ttl, 'promise');
  return callIn(cache instanceof WeakTupleMap ? cache.entryOf(key) : entryOf(cache, key));
}

function entryOf(cache: HashMap<Args, unknown>, key: Args): Entry {
  return {
    get: () => cache.get(key),
    set: (value) => cache.set(key, value),
    delete: () => cache.delete(key),
  };
}

function callIn(entry: Entry): RunningCall {
  return {
    share: (promise) => entry.set(promise),
    succeed() {},
    fail(promise) {
      if (entry.get() === promise) entry.delete();
    },
  };
}
