import type { Comparer } from '@tuplekey/hash';
import {
  copyWith,
  type EqualityRecipe,
  equalityRecipeOf,
  isReference,
} from '@tuplekey/hash/internal';
import { ABSENT } from '../../base/base-map';
import { checkCallback, checkOptions, comparerOption, flagOption } from '../../support/options';
import { HashMap } from '../../collections/hash-map';
import { LruMap } from '../lru-map/lru-map';
import { LARGEST_MAX } from '../lru-map/options';
import { WeakTupleMap } from '../weak-tuple-map/weak-tuple-map';

type AnyFunction = (...args: never) => unknown;
type Args = unknown[];
type Cache = HashMap<Args, unknown> | LruMap<Args, unknown> | WeakTupleMap<Args, unknown>;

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

/** The size at which expired results are first removed. They are again each time that it doubles. */
const FIRST_SWEEP = 64;

/** The options of `memoize` for a cache that holds its arguments by value. */
export interface MemoizeOptions<A> {
  /** What makes two lists of arguments equal. The default is `structural`. */
  readonly comparer?: Comparer<A> | undefined;
  /** The most results to keep. The one used longest ago goes first. */
  readonly max?: number | undefined;
  /** For how many milliseconds a result is kept. */
  readonly ttl?: number | undefined;
  readonly weak?: false | undefined;
}

/** `fn`, remembering each result for as long as the objects among its arguments live. */
export function memoize<F extends AnyFunction>(
  fn: F,
  options: { readonly weak: true },
): F & { readonly cache: WeakTupleMap<Parameters<F>, ReturnType<F>> };
/** `fn`, remembering its latest results in an `LruMap`. */
export function memoize<F extends AnyFunction>(
  fn: F,
  options: MemoizeOptions<Parameters<F>> & ({ readonly max: number } | { readonly ttl: number }),
): F & { readonly cache: LruMap<Parameters<F>, ReturnType<F>> };
/**
 * `fn`, remembering results by its list of arguments. A throw or a rejected promise is not remembered.
 * `this` is passed on, and is no part of the key.
 */
export function memoize<F extends AnyFunction>(
  fn: F,
  options?: MemoizeOptions<Parameters<F>>,
): F & { readonly cache: HashMap<Parameters<F>, ReturnType<F>> };
export function memoize(fn: (...args: Args) => unknown, options?: unknown): AnyFunction {
  checkCallback('memoize', fn);
  const cache = cacheFor(checkOptions('memoize', options, ['comparer', 'max', 'ttl', 'weak']));
  const isWeak = cache instanceof WeakTupleMap;
  // With ttl and no max, nothing else removes the results that are never asked for again.
  let sweepsAt = cache instanceof LruMap && cache.max === LARGEST_MAX ? FIRST_SWEEP : Infinity;

  function memoized(this: unknown, ...args: Args): unknown {
    const known = cache.getOrAbsent(args);
    if (known !== ABSENT) return known;
    if (sweepsAt !== Infinity) sweepsAt = sweep(cache as LruMap<Args, unknown>, sweepsAt);
    // `fn` cannot reach the list, but it may change the objects in it.
    const key = isWeak || !hasObjects(args) ? args : (copyWith(cache.comparer, args) as Args);
    const result = fn.apply(this, args);
    if (isThenable(result)) return keepUnlessRejected(result, cache, key);
    cache.set(key, result);
    return result;
  }
  return Object.defineProperties(memoized, {
    name: { value: fn.name },
    length: { value: fn.length },
    cache: { value: cache, enumerable: true },
  });
}

function cacheFor(options: Readonly<Record<string, unknown>>): Cache {
  const { max, ttl } = options;
  if (flagOption(options, 'weak')) {
    if ([options.comparer, max, ttl].every((option) => option === undefined)) {
      return new WeakTupleMap();
    }
    throw new TypeError(
      'memoize takes weak alone, without comparer, max or ttl. A weak cache goes by identity, and the garbage collector empties it.',
    );
  }
  const comparer = comparerOption(options, 'comparer') as Comparer<Args>;
  const recipe = equalityRecipeOf(comparer);
  if (recipe && MAY_TAKE_LIST[recipe.type] === false) {
    throw new TypeError(
      "memoize's comparer is given the list of arguments. For a function of one, write tuple(comparer).",
    );
  }
  if (max === undefined && ttl === undefined) return new HashMap({ comparer });
  return new LruMap({
    comparer,
    max: (max === undefined ? LARGEST_MAX : max) as number,
    ttl: ttl as number,
  });
}

/** Removes expired results if the cache has reached the size `due`, and gives the next such size. */
function sweep(cache: LruMap<Args, unknown>, due: number): number {
  if (cache.size < due) return due;
  cache.deleteExpired();
  return Math.max(FIRST_SWEEP, 2 * cache.size);
}

function hasObjects(args: Args): boolean {
  for (let i = 0; i < args.length; i++) if (isReference(args[i])) return true;
  return false;
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isReference(value) && typeof (value as PromiseLike<unknown>).then === 'function';
}

/** Stores a promise, and gives what was stored. A rejection removes it, unless it has been replaced. */
function keepUnlessRejected(promise: PromiseLike<unknown>, cache: Cache, key: Args): unknown {
  const forget = (): void => {
    if ((cache instanceof LruMap ? cache.peek(key) : cache.get(key)) === kept) cache.delete(key);
  };
  // A native promise with members of its own has to stay itself. For any other, what `then` gives is
  // kept: a query builder so runs only once, and a rejection that the caller ignores is still reported.
  const staysItself =
    promise instanceof Promise &&
    (Object.getPrototypeOf(promise) !== Promise.prototype || Object.keys(promise).length > 0);
  const source = 'catch' in promise ? promise : Promise.resolve(promise);
  const kept: unknown = staysItself
    ? promise
    : source.then(
        (value) => value,
        (error: unknown) => (forget(), Promise.reject(error)),
      );
  cache.set(key, kept);
  if (staysItself) promise.then(undefined, forget);
  return kept;
}
