import type { Comparer } from '@tuplekey/hash';
import { copyWith, equalityRecipeOf, isReference, show } from '@tuplekey/hash/internal';
import { checkCallback, isThenable } from '../../arguments/callbacks';
import { checkOptions } from '../../arguments/options';
import { ABSENT, GET_OR_ABSENT, STATE } from '../../base/hidden';
import type { HashMap } from '../../collections/hash-map/hash-map';
import { LruMap } from '../lru-map/lru-map';
import { LIMITS, type Ttl } from '../lru-map/options';
import { follow } from '../running-call';
import { WeakTupleMap } from '../weak-tuple-map/weak-tuple-map';
import { isCallbackOverLarge } from './array-callback';
import { type Args, beginCall, cacheFor, UNCACHED } from './caches';
import { watchDeletions } from './open-calls';

type AnyFunction = (...args: never) => unknown;

const OPTIONS = /* @__PURE__ */ ['comparer', 'weak', 'key'].concat(LIMITS);

/** The options of {@link memoize} for a cache that compares arguments by value. */
export interface MemoizeOptions<A, R = unknown> {
  /**
   * Compares two argument lists. The default is `structural`. It is given the whole list, so for a
   * function of one argument write `tuple(comparer)`.
   */
  readonly comparer?: Comparer<A> | undefined;
  /** The maximum number of results to cache. The least recently used one is evicted first. */
  readonly max?: number | undefined;
  /**
   * The most that the sizes of the cached results may add up to. It needs `sizeOf`. A result that is
   * larger by itself is not cached.
   */
  readonly maxSize?: number | undefined;
  /**
   * Returns the size of a result: a finite number of 0 or more. For a promise, it is given the
   * resolved value.
   */
  readonly sizeOf?: ((result: R, key: A) => number) | undefined;
  /**
   * How long a result is cached, in milliseconds, or a function that returns that time. For a
   * promise, the function is given the resolved value, and the time starts when the promise
   * resolves.
   */
  readonly ttl?: number | ((result: R, key: A) => number) | undefined;
  /**
   * How long a pending promise is shared with later calls, in milliseconds. After that the next
   * call runs the function again. With a `ttl`, the default is one minute or the `ttl`, whichever
   * is longer. Without one there is no limit.
   */
  readonly loadTimeout?: number | undefined;
  /** `weak: true` cannot be combined with any of the options above. */
  readonly weak?: false | undefined;
}

/** The options that make the cache an `LruMap`. */
type Limited =
  | { readonly max: number }
  | { readonly ttl: NonNullable<unknown> }
  | { readonly maxSize: number }
  | { readonly loadTimeout: number };

interface Keyed<F extends AnyFunction, K> {
  /**
   * Returns the array to cache the result under, instead of the argument list, as in
   * `(url) => [url.href]`. It is called with the call's `this` and arguments.
   */
  readonly key: (this: ThisParameterType<F>, ...args: Parameters<F>) => K;
}

/**
 * Returns a version of `fn` that caches each result under the array that `options.key` returns.
 * Objects in that array are compared by identity and held weakly: the result is dropped when any of
 * them is garbage collected.
 */
export function memoize<F extends AnyFunction, K extends readonly unknown[] | []>(
  fn: F,
  options: Keyed<F, K> & { readonly weak: true },
): F & {
  /** The cached results. Delete a key to invalidate its result. */
  readonly cache: WeakTupleMap<K, ReturnType<F>>;
};
/**
 * Returns a version of `fn` that caches each result under the array that `options.key` returns, in
 * an {@link LruMap} with the given limits.
 */
export function memoize<F extends AnyFunction, K extends readonly unknown[] | []>(
  fn: F,
  options: Keyed<F, K> & MemoizeOptions<NoInfer<K>, Awaited<ReturnType<F>>> & Limited,
): F & {
  /** The cached results. Delete a key to invalidate its result. */
  readonly cache: LruMap<K, ReturnType<F>>;
};
/**
 * Returns a version of `fn` that caches each result under the array that `options.key` returns. The
 * cache grows until you clear it.
 */
export function memoize<F extends AnyFunction, K extends readonly unknown[] | []>(
  fn: F,
  options: Keyed<F, K> & MemoizeOptions<NoInfer<K>, Awaited<ReturnType<F>>>,
): F & {
  /** The cached results. Delete a key to invalidate its result. */
  readonly cache: HashMap<K, ReturnType<F>>;
};
/**
 * Returns a version of `fn` that caches each result under its argument list. Object arguments are
 * compared by identity and held weakly: the result is dropped when any of them is garbage
 * collected.
 */
export function memoize<F extends AnyFunction>(
  fn: F,
  options: { readonly weak: true },
): F & {
  /** The cached results. Delete a key to invalidate its result. */
  readonly cache: WeakTupleMap<Parameters<F>, ReturnType<F>>;
};
/**
 * Returns a version of `fn` that caches each result under its argument list, in an {@link LruMap}
 * with the given limits.
 */
export function memoize<F extends AnyFunction>(
  fn: F,
  options: MemoizeOptions<Parameters<F>, Awaited<ReturnType<F>>> & Limited,
): F & {
  /** The cached results. Delete a key to invalidate its result. */
  readonly cache: LruMap<Parameters<F>, ReturnType<F>>;
};
/**
 * Returns a version of `fn` that caches each result under its argument list, compared by value. The
 * cache is the property `cache`, and grows until you clear it. `this` is passed to `fn`, but is not
 * part of the key.
 *
 * A thrown error or a rejected promise is not cached. Once `fn` has returned a promise, equal calls
 * share it. Deleting the key from `cache` at any time during the call prevents its result from being
 * cached.
 *
 * @example
 * ```ts
 * const area = memoize((size: { w: number; h: number }) => size.w * size.h);
 * area({ w: 2, h: 3 });
 * area({ h: 3, w: 2 });
 * area.cache.size; // => 1
 * ```
 */
export function memoize<F extends AnyFunction>(
  fn: F,
  options?: MemoizeOptions<Parameters<F>, Awaited<ReturnType<F>>>,
): F & {
  /** The cached results. Delete a key to invalidate its result. */
  readonly cache: HashMap<Parameters<F>, ReturnType<F>>;
};
export function memoize(fn: (...args: Args) => unknown, given?: unknown): AnyFunction {
  checkCallback('memoize', fn);
  const options = checkOptions('memoize', given, OPTIONS);
  const keyOf = options.key as ((...args: Args) => unknown) | undefined;
  if (keyOf !== undefined) checkCallback('The option key', keyOf);
  const ttl = options.ttl as Ttl<Args, unknown> | undefined;
  const cache = cacheFor(options);
  const comparer = cache instanceof WeakTupleMap ? undefined : cache.comparer;
  const store = cache instanceof LruMap ? cache[STATE].value : undefined;
  const copiesArguments =
    keyOf === undefined &&
    !!comparer &&
    !!equalityRecipeOf(comparer)?.type.startsWith('structural');
  const openCalls = watchDeletions(cache, comparer);
  const declared = fn.length;
  const needsTidying = ttl !== undefined || options.loadTimeout !== undefined;

  // A hit runs only this function, which is kept short so that the engine inlines it.
  function memoized(this: unknown, ...args: Args): unknown {
    if (args.length > declared && copiesArguments && isCallbackOverLarge(args, declared)) {
      return fn.apply(this, args);
    }
    const list = keyOf === undefined ? args : listFrom(keyOf.apply(this, args));
    const known = cache[GET_OR_ABSENT](list);
    if (needsTidying) store!.tidy(known === ABSENT);
    return known === ABSENT ? miss(this, args, list) : known;
  }

  function miss(self: unknown, args: Args, list: Args): unknown {
    const running = store?.loads.sharedPromise(list);
    if (running !== undefined) return running;
    // `fn` cannot mutate the list itself, but it may mutate the objects in it.
    const key = comparer && hasObjects(list) ? (copyWith(comparer, list) as Args) : list;
    let result: unknown;
    let wasDeleted: boolean;
    openCalls.push(key);
    try {
      result = fn.apply(self, args);
    } finally {
      wasDeleted = openCalls.pop() === undefined;
    }
    if (isThenable(result)) {
      // If the key has an entry now, `fn` has set it, and that value stays.
      return follow(result, wasDeleted || cache.has(key) ? UNCACHED : beginCall(cache, key, ttl));
    }
    cache.set(key, result);
    return result;
  }
  return Object.defineProperties(memoized, {
    name: { value: fn.name },
    length: { value: fn.length },
    cache: { value: cache, enumerable: true },
  });
}

/** Checks and copies the result of the option `key`, which may reuse one array. */
function listFrom(key: unknown): Args {
  if (Array.isArray(key)) return key.slice();
  throw new TypeError(
    `memoize's key function must return an array, such as [id], got ${show(key)}.`,
  );
}

function hasObjects(args: Args): boolean {
  for (let i = 0; i < args.length; i++) if (isReference(args[i])) return true;
  return false;
}
