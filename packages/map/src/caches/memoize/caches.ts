// The three caches that `memoize` can use, and where each keeps a call that is still running.
import type { Comparer } from '@tuplekey/hash';
import { type EqualityRecipe, equalityRecipeOf } from '@tuplekey/hash/internal';
import { type Options, comparerOption, flagOption } from '../../arguments/options';
import { STATE } from '../../base/hidden';
import { HashMap } from '../../collections/hash-map/hash-map';
import { beginLoad } from '../lru-map/loading';
import { LruMap } from '../lru-map/lru-map';
import { LIMITS, type Ttl } from '../lru-map/options';
import type { RunningCall } from '../running-call';
import { type EntryHandle, weakEntryOf, WeakTupleMap } from '../weak-tuple-map/weak-tuple-map';
import { limitedCache } from './limited-cache';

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
  const hasLimits = LIMITS.some((name) => options[name] !== undefined);
  if (flagOption(options, 'weak')) {
    if (!hasLimits && options.comparer === undefined) return new WeakTupleMap<Args, unknown>();
    throw new TypeError(
      'memoize cannot combine weak with comparer, max, maxSize, sizeOf, ttl or loadTimeout. A weak cache compares objects by identity, and only garbage collection evicts its entries. Remove weak or the other options.',
    );
  }
  const comparer = comparerOption(options, 'comparer') as Comparer<Args>;
  const recipe = equalityRecipeOf(comparer);
  if (recipe && ACCEPTS_LISTS[recipe.type] === false) {
    throw new TypeError(
      "memoize's comparer is given the list of arguments. For a function of one argument, write tuple(comparer).",
    );
  }
  return hasLimits ? limitedCache(comparer, options) : new HashMap({ comparer });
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

/** For a call whose result must not be cached. */
export const UNCACHED: RunningCall = { share() {}, succeed() {}, fail() {} };

function callIn(entry: EntryHandle): RunningCall {
  return {
    share: (promise) => entry.set(promise),
    succeed() {},
    fail(promise) {
      if (entry.get() === promise) entry.delete();
    },
  };
}
