// Until a memoized function has returned, its cache does not know of the call: only the result shows
// whether the call is asynchronous. This notices a deletion of the call's key in that time.
import { sameList, sameValueZero, type Untyped } from '@tuplekey/hash/internal';
import { keyPredicateOf } from '../lru-map/key-predicate';
import type { Args, Cache } from './caches';

type KeyTest = (key: Args) => unknown;
type Method = (this: Cache, argument: unknown) => unknown;

/**
 * Returns a stack for the keys of the calls that have not returned. Deleting one of them from
 * `cache` replaces it there with undefined. The methods are wrapped on this one object, so that
 * other maps of its class pay nothing.
 *
 * @param comparer The cache's comparer. A weak cache has none.
 */
export function watchDeletions(cache: Cache, comparer: Untyped | undefined): (Args | undefined)[] {
  const open: (Args | undefined)[] = [];
  const testsByMethod: Record<string, (argument: unknown) => KeyTest> = {
    clear: () => () => true,
    delete: (deleted) => (key) =>
      comparer ? comparer.equals(key, deleted) : sameList(key, deleted as Args, sameValueZero),
    deleteWhere: (pattern) => keyPredicateOf(pattern, comparer!),
  };
  for (const [name, testOf] of Object.entries(testsByMethod)) {
    if (!(name in cache)) continue;
    const prototype = Object.getPrototypeOf(cache) as Record<string, Method>;
    const value: Method = function (argument) {
      const result = prototype[name].call(this, argument);
      if (open.length === 0) return result;
      const test = testOf(argument);
      for (const [i, key] of open.entries()) if (key && test(key)) open[i] = undefined;
      return result;
    };
    Object.defineProperty(cache, name, { value, writable: true, configurable: true });
  }
  return open;
}
