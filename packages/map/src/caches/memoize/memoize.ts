import type { Comparer } from '@tuplekey/hash';
import { copyWith, equalityRecipeOf, isReference, show } from '@tuplekey/hash/internal';
import { ABSENT } from '../../base/base-map';
import type { HashMap } from '../../collections/hash-map/hash-map';
import { checkCallback } from '../../arguments/callbacks';
import { checkOptions } from '../../arguments/options';
import { LruMap } from '../lru-map/lru-map';
import type { Ttl } from '../lru-map/options';
import { follow, isThenable } from '../running-call';
import { WeakTupleMap } from '../weak-tuple-map/weak-tuple-map';
import { isCallbackOverLarge } from './array-callback';
import { type Args, beginCall, cacheFor } from './caches';

type AnyFunction = (...args: never) => unknown;

const OPTIONS = ['comparer', 'max', 'ttl', 'weak', 'key', 'loadTimeout'];

/** The options of `memoize` for a cache that holds its arguments by value. */
export interface MemoizeOptions<A, R = unknown> {
  /** What makes two lists of arguments equal. The default is `structural`. */
  readonly comparer?: Comparer<A> | undefined;
  /** The most results to keep. The one used longest ago goes first. */
  readonly max?: number | undefined;
  /** For how many milliseconds a result is kept, or a function that says so. A promise's time counts from its result. */
  readonly ttl?: number | ((result: R, key: A) => number) | undefined;
  /** For how many milliseconds a running call is shared. With a `ttl`, the default is that or a minute, whichever is longer. */
  readonly loadTimeout?: number | undefined;
  readonly weak?: false | undefined;
}

/** The options that make the cache an `LruMap`. */
type Limited =
  | { readonly max: number }
  | { readonly ttl: NonNullable<unknown> }
  | { readonly loadTimeout: number };

interface Keyed<F extends AnyFunction, K> {
  /** Is called with the call's `this` and arguments, and gives the list to remember the result by. */
  readonly key: (this: ThisParameterType<F>, ...args: Parameters<F>) => K;
}

/** `fn`, remembering each result for as long as the objects in the list that `key` gives live. */
export function memoize<F extends AnyFunction, K extends readonly unknown[] | []>(
  fn: F,
  options: Keyed<F, K> & { readonly weak: true },
): F & { readonly cache: WeakTupleMap<K, ReturnType<F>> };
/** `fn`, remembering its latest results in an `LruMap`, by the list that `key` gives. */
export function memoize<F extends AnyFunction, K extends readonly unknown[] | []>(
  fn: F,
  options: Keyed<F, K> & MemoizeOptions<NoInfer<K>, Awaited<ReturnType<F>>> & Limited,
): F & { readonly cache: LruMap<K, ReturnType<F>> };
/** `fn`, remembering results by the list that `key` gives. */
export function memoize<F extends AnyFunction, K extends readonly unknown[] | []>(
  fn: F,
  options: Keyed<F, K> & MemoizeOptions<NoInfer<K>, Awaited<ReturnType<F>>>,
): F & { readonly cache: HashMap<K, ReturnType<F>> };
/** `fn`, remembering each result for as long as the objects among its arguments live. */
export function memoize<F extends AnyFunction>(
  fn: F,
  options: { readonly weak: true },
): F & { readonly cache: WeakTupleMap<Parameters<F>, ReturnType<F>> };
/** `fn`, remembering its latest results in an `LruMap`. */
export function memoize<F extends AnyFunction>(
  fn: F,
  options: MemoizeOptions<Parameters<F>, Awaited<ReturnType<F>>> & Limited,
): F & { readonly cache: LruMap<Parameters<F>, ReturnType<F>> };
/**
 * `fn`, remembering results by its list of arguments. A throw or a rejected promise is not remembered.
 * `this` is passed on, and is no part of the key.
 */
export function memoize<F extends AnyFunction>(
  fn: F,
  options?: MemoizeOptions<Parameters<F>, Awaited<ReturnType<F>>>,
): F & { readonly cache: HashMap<Parameters<F>, ReturnType<F>> };
export function memoize(fn: (...args: Args) => unknown, given?: unknown): AnyFunction {
  checkCallback('memoize', fn);
  const options = checkOptions('memoize', given, OPTIONS);
  const keyOf = options.key as ((...args: Args) => unknown) | undefined;
  if (keyOf !== undefined) checkCallback('The option key', keyOf);
  const ttl = options.ttl as Ttl<Args, unknown> | undefined;
  const cache = cacheFor(options);
  const comparer = cache instanceof WeakTupleMap ? undefined : cache.comparer;
  const store = cache instanceof LruMap ? cache.store : undefined;
  const copiesArguments =
    keyOf === undefined &&
    !!comparer &&
    !!equalityRecipeOf(comparer)?.type.startsWith('structural');
  const declared = fn.length;
  const needsTidying = ttl !== undefined || options.loadTimeout !== undefined;

  // A hit takes only this function, which is short enough for the engine to inline.
  function memoized(this: unknown, ...args: Args): unknown {
    if (args.length > declared && copiesArguments && isCallbackOverLarge(args, declared)) {
      return fn.apply(this, args);
    }
    const list = keyOf === undefined ? args : listFrom(keyOf.apply(this, args));
    const known = cache.getOrAbsent(list);
    if (needsTidying) store!.tidy(known === ABSENT);
    return known === ABSENT ? miss(this, args, list) : known;
  }

  function miss(self: unknown, args: Args, list: Args): unknown {
    const running = store?.loads.sharedPromise(list);
    if (running !== undefined) return running;
    // `fn` cannot reach the list, but it may change the objects in it.
    const key = comparer && hasObjects(list) ? (copyWith(comparer, list) as Args) : list;
    const result = fn.apply(self, args);
    if (isThenable(result)) return follow(result, beginCall(cache, key, ttl));
    cache.set(key, result);
    return result;
  }
  return Object.defineProperties(memoized, {
    name: { value: fn.name },
    length: { value: fn.length },
    cache: { value: cache, enumerable: true },
  });
}

/** A copy of what the option `key` gave, since that function may reuse its list. */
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
