// Tracks an asynchronous call of `memoize` or `getOrLoad` until its promise settles.
import { isReference } from '@tuplekey/hash/internal';

/** What a cache does at each stage of one asynchronous call. */
export interface RunningCall {
  /** Lets later calls for the same key share `promise`. */
  share(promise: unknown): void;
  /** Stores the result of the shared `promise`, unless the key was invalidated meanwhile. */
  succeed(result: unknown, promise: unknown): void;
  /** Stops sharing `promise`, so that the next call starts afresh. */
  fail(promise: unknown): void;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isReference(value) && typeof (value as PromiseLike<unknown>).then === 'function';
}

/**
 * Reports the outcome of `source` to `call` before any caller sees it, and returns the promise to
 * give to callers.
 *
 * That is normally the result of `source.then`, for two reasons: a lazy thenable such as a query
 * builder then runs only once, and a rejection that the caller ignores is still reported as
 * unhandled. A native promise with extra members, such as `cancel`, is returned itself so that it
 * keeps them.
 */
export function follow(source: PromiseLike<unknown>, call: RunningCall): unknown {
  const hasMembers =
    source instanceof Promise &&
    (Object.getPrototypeOf(source) !== Promise.prototype || Object.keys(source).length > 0);
  let isShared = false;
  // A thenable other than a native promise may call back before its `then` has returned.
  const onceShared = (step: () => void): void =>
    isShared ? step() : void Promise.resolve().then(step);

  const derived = ('catch' in source ? source : Promise.resolve(source)).then(
    (result) => {
      onceShared(() => {
        call.succeed(result, promise);
        dropAsyncStores(promise);
      });
      return result;
    },
    (error: unknown) => {
      onceShared(() => call.fail(promise));
      return hasMembers ? undefined : Promise.reject(error);
    },
  );
  const promise: unknown = hasMembers ? source : derived;
  call.share(promise);
  isShared = true;
  return promise;
}

/**
 * Before version 24, Node writes the store of each `AsyncLocalStorage` onto every new promise, so a
 * cached promise would keep its request's data alive. Node never reads the store once the promise
 * has settled.
 */
function dropAsyncStores(promise: unknown): void {
  if (!isReference(promise)) return;
  for (const symbol of Object.getOwnPropertySymbols(promise)) {
    if (symbol.description === 'kResourceStore') Reflect.set(promise, symbol, undefined);
  }
}
