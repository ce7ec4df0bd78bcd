import { type Claim, claims } from '../claims';
import { addExitHooks, removeExitHooks } from './exit';
import type { WriteScheduler } from './write-scheduler';

declare global {
  // This merges with TypeScript's own interface, and stands in for it where `lib` is too old.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface AsyncDisposable {}
}

/** Collections that are kept in a file. {@link openStore} returns one. `await using` closes it. */
export type Store<T> = {
  /** The option `into`, filled from the file. Change it as usual, and then call `save`. */
  readonly data: T;
  /**
   * Asks for a write, and resolves once a state at least as new as this call is on disk. The call
   * is O(1), and a burst of calls costs at most two writes. Each write blocks for O(n) while it
   * encodes the data.
   *
   * If the write fails, the promise rejects, and the next call tries again. If the process exits
   * first, the write is finished during exit.
   */
  save(): Promise<void>;
  /**
   * Saves without waiting for the option `interval`, and releases the path and the exit handler.
   * Later calls of `save` reject. If the write fails, call `close` again to retry it.
   */
  close(): Promise<void>;
} & AsyncDisposable;

/** The parts of a store whose file has been loaded. */
interface Opened<T> {
  readonly data: T;
  readonly path: string;
  readonly file: string;
  readonly claim: Claim;
  readonly scheduler: WriteScheduler;
}

/** The methods are closures, so that one can be passed as a callback. */
export function createStore<T>({ data, path, file, claim, scheduler }: Opened<T>): Store<T> {
  let closing: Promise<void> | undefined;

  function hold(): void {
    claim.isHeld = true;
    claim.writesEnded = () => scheduler.writesEnded();
    addExitHooks(scheduler);
  }

  async function saveAndRelease(): Promise<void> {
    try {
      const saving = scheduler.request();
      scheduler.hurry();
      await saving;
      claims().delete(file);
    } finally {
      claim.isHeld = false;
      claim.writesEnded = undefined;
      removeExitHooks(scheduler);
    }
  }

  function save(): Promise<void> {
    if (closing === undefined) return scheduler.request();
    const message = `Cannot save the store ${JSON.stringify(path)}: it is closed. Open it again with openStore.`;
    return Promise.reject(new TypeError(message));
  }

  function close(): Promise<void> {
    const mayRetry = !claim.isHeld && claims().get(file) === claim;
    if (mayRetry) hold();
    if (mayRetry || closing === undefined) closing = saveAndRelease();
    return closing;
  }

  hold();
  // Node before 20.4 lacks the symbol, and compilers then use this registered one.
  const dispose = Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');
  const store = { data, save, close, [dispose]: close };
  // An object that was assigned to `data` would never be saved.
  return Object.defineProperty(store, 'data', { writable: false }) as unknown as Store<T>;
}
