// Tracks an asynchronous call of `memoize` or `getOrLoad` until its promise settles.
import { isReference } from '@tuplekey/hash/internal';

/** What a cache does at each stage of one asynchronous call. */
export interface RunningCall {
  /** Whether `succeed` calls a user's function, whose error the callers must get. */
  readonly mayThrow?: boolean;
  /** Lets later calls for the same key share `promise`. */
  share(promise: unknown): void;
  /** Stores the result of the shared `promise`, unless the key was invalidated meanwhile. */
  succeed(result: unknown, promise: unknown): void;
  /** Stops sharing `promise`, so that the next call starts afresh. */
  fail(promise: unknown): void;
}

/**
 * Reports the outcome of `source` to `call` before any caller sees it, and returns the promise to
 * give to callers.
 *
 * That is normally the result of `source.then`, for two reasons: a lazy thenable such as a query
 * builder then runs only once, and a rejection that the caller ignores is still reported as
 * unhandled. A native promise with extra members, such as `cancel`, is returned itself so that it
 * keeps them, or behind a proxy if storing its result may fail.
 */
export function follow(source: PromiseLike<unknown>, call: RunningCall): unknown {
  const hasMembers =
    source instanceof Promise &&
    (Object.getPrototypeOf(source) !== Promise.prototype || Object.keys(source).length > 0);
  let isShared = false;
  // A thenable other than a native promise may call back before its `then` has returned.
  const onceShared = (step: () => void): Promise<void> | void =>
    isShared ? step() : Promise.resolve().then(step);

  const derived = ('catch' in source ? source : Promise.resolve(source)).then(
    (result) => {
      const later = onceShared(() => {
        call.succeed(result, promise);
        dropAsyncStores(promise);
        if (hasMembers) dropAsyncStores(derived);
      });
      return later && call.mayThrow ? later.then(() => result) : result;
    },
    (error: unknown) => {
      void onceShared(() => call.fail(promise));
      return hasMembers ? undefined : Promise.reject(error);
    },
  );
  let promise: unknown = derived;
  if (hasMembers) promise = call.mayThrow ? failingWith(source, derived) : source;
  call.share(promise);
  isShared = true;
  return promise;
}

/** Returns a stand-in for `source` that has all its members, but rejects if `storing` does. */
function failingWith(source: Promise<unknown>, storing: PromiseLike<unknown>): unknown {
  // A caller may use only the other members, and then has no way to handle this rejection.
  storing.then(undefined, () => {});
  return new Proxy(source, {
    get(_, name) {
      const isOutcome = name === 'then' || name === 'catch' || name === 'finally';
      if (isOutcome) {
        return (...args: unknown[]) => {
          const outcome = Promise.resolve(storing).then(() => source);
          return Reflect.apply(outcome[name], outcome, args) as unknown;
        };
      }
      const member: unknown = Reflect.get(source, name);
      // A method may use private fields, which a proxy does not have.
      const isMethod = typeof member === 'function' && name !== 'constructor';
      return isMethod && !Object.hasOwn(source, name) ? (member.bind(source) as unknown) : member;
    },
  });
}

/** The descriptions of the private symbols under which versions of Node keep the stores. */
const STORE_SYMBOLS = ['kResourceStore', 'kAsyncLocalStorageContext'];

/**
 * Before version 24, and since then under `--no-async-context-frame`, Node writes the store of each
 * `AsyncLocalStorage` onto every new promise, so a cached promise would keep its request's data
 * alive. Node never reads the store once the promise has settled, and has no public way to remove
 * it. caches.slow.test.ts fails if the symbol changes.
 */
function dropAsyncStores(promise: unknown): void {
  if (!isReference(promise)) return;
  for (const symbol of Object.getOwnPropertySymbols(promise)) {
    if (STORE_SYMBOLS.includes(symbol.description!)) Reflect.set(promise, symbol, undefined);
  }
}
