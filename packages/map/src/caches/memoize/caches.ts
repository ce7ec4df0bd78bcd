// The three caches that `memoize` can use, and where each keeps a call that is still running.
import type { Comparer } from '@tuplekey/hash';
import { type EqualityRecipe, equalityRecipeOf } from '@tuplekey/hash/internal';
import { type Options, comparerOption, flagOption } from '../../arguments/options';
import { STATE } from '../../base/hidden';
import { HashMap } from '../../collections/hash-map/hash-map';
import { beginLoad } from '../lru-map/loading';
import { LruMap } from '../lru-map/lru-map';
import { LARGEST_MAX, loadTimeoutFor, type Ttl } from '../lru-map/options';
import { isThenable, type RunningCall } from '../running-call';
import { type EntryHandle, weakEntryOf, WeakTupleMap } from '../weak-tuple-map/weak-tuple-map';

export type Args = unknown[];
export type Cache = HashMap<Args, unknown> | LruMap<Args, unknown> | WeakTupleMap<Args, unknown>;

/** Whether each built-in comparer can compare argument lists by their content. */
const ACCEPTS_LISTS: Readonly<Record<EqualityRecipe['type'], boolean>> = {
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
    if (!hasLimits && options.comparer === undefined) return new WeakTupleMap<Args, unknown>();
    throw new TypeError(
      'memoize cannot combine weak with comparer, max, ttl or loadTimeout. A weak cache compares objects by identity, and only garbage collection evicts its entries. Remove weak or the other options.',
    );
  }
  const comparer = comparerOption(options, 'comparer') as Comparer<Args>;
  const recipe = equalityRecipeOf(comparer);
  if (recipe && ACCEPTS_LISTS[recipe.type] === false) {
    throw new TypeError(
      "memoize's comparer is given the list of arguments. For a function of one argument, write tuple(comparer).",
    );
  }
  if (!hasLimits) return new HashMap({ comparer });
  // The user's ttl function expects a result, but `cache.set` may be given a promise. Such an entry
  // lives for the load timeout at first, and gets its real lifetime when the promise resolves.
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

/**
 * Registers a call that has returned a promise. An `LruMap` keeps it outside its entries, so that
 * it neither expires nor is evicted while it runs. The other caches have no limits, so they store
 * the promise as the entry at once.
 */
export function beginCall(
  cache: Cache,
  key: Args,
  ttl: Ttl<Args, unknown> | undefined,
): RunningCall {
  if (cache instanceof LruMap) return beginLoad(cache[STATE].value, key, ttl, 'promise');
  return callIn(cache instanceof WeakTupleMap ? weakEntryOf(cache, key) : entryOf(cache, key));
}

function entryOf(cache: HashMap<Args, unknown>, key: Args): EntryHandle {
  return {
    get: () => cache.get(key),
    set: (value) => cache.set(key, value),
    delete: () => cache.delete(key),
  };
}

function callIn(entry: EntryHandle): RunningCall {
  return {
    share: (promise) => entry.set(promise),
    succeed() {},
    fail(promise) {
      if (entry.get() === promise) entry.delete();
    },
  };
}
