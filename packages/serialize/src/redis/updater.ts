import { ignoreRejection } from '../format/snapshot-error';
import type { EntryCoder, StoredKey } from './entry-coder';
import type { Names } from './names';
import { Queue, Queues } from './queue';
import type { StoredBytes, Store } from './store';

/** The most updates that share one write. It bounds how long other processes wait for a turn. */
const MAX_GROUP = 256;
const NONCE_BYTES = 8;

interface Call {
  readonly key: StoredKey;
  readonly change: (value: unknown) => unknown;
  readonly keepTtl: boolean;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/**
 * Updates entries with a compare-and-swap loop. Waiting updates of one entry through one map are
 * applied together in one write, so they never collide with each other.
 */
export class Updater {
  /** The calls that wait, for each entry that is being updated. */
  private readonly waiting = new Map<string, Call[]>();
  private readonly queues: Queues;

  constructor(
    private readonly store: Store,
    private readonly names: Names,
    private readonly coder: EntryCoder,
    private readonly ttl: number,
  ) {
    this.queues = new Queues(store);
  }

  update(key: StoredKey, change: Call['change'], keepTtl: boolean): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const call = { key, change, keepTtl, resolve, reject };
      if (!this.waiting.get(key.name)?.push(call)) void this.serve(key.name, [call]);
    });
  }

  private async serve(name: string, calls: Call[]): Promise<void> {
    this.waiting.set(name, calls);
    while (calls.length > 0) {
      const group = calls.splice(0, MAX_GROUP);
      try {
        for (const settle of await this.commit(name, group)) settle();
      } catch (error) {
        for (const call of group) call.reject(error);
      }
    }
    this.waiting.delete(name);
  }

  /** Stores the result of `group`. Returns one function per call, which settles that call. */
  private async commit(name: string, group: readonly Call[]): Promise<(() => void)[]> {
    const { store } = this;
    const reading = store.read(name);
    const queue = new Queue(this.queues, this.names.queueOf(name), reading);
    try {
      const [first, isBusy] = await Promise.all([reading, queue.hasWaiters()]);
      for (let mustQueue = isBusy, workMs = 0; ; mustQueue = true) {
        if (mustQueue) await queue.awaitTurn(workMs);
        const start = performance.now();
        const current = mustQueue ? await store.read(name) : first;
        const [next, keepsTtl, outcomes] = this.compute(name, current, group);
        if (next === current || (await store.swap(name, current, next!, this.ttl, keepsTtl))) {
          return outcomes;
        }
        workMs = performance.now() - start;
      }
    } finally {
      queue.leave();
    }
  }

  /**
   * Each call decodes its own copy, so one that mutates the value and then throws has no effect.
   */
  private compute(
    name: string,
    current: StoredBytes,
    group: readonly Call[],
  ): [next: StoredBytes, keepsTtl: boolean, outcomes: (() => void)[]] {
    const nonce = crypto.getRandomValues(new Uint8Array(NONCE_BYTES));
    let bytes = current;
    let keepsTtl = true;
    const outcomes = group.map(({ key, change, keepTtl, resolve, reject }) => {
      try {
        const value = rejectThenable(change(bytes ? this.coder.decode(bytes, name)[1] : undefined));
        bytes = this.coder.encode(key, value, nonce);
        keepsTtl &&= keepTtl;
        return () => resolve(value);
      } catch (error) {
        return () => reject(error);
      }
    });
    return [bytes, keepsTtl, outcomes];
  }
}

function rejectThenable(value: unknown): unknown {
  if (typeof (value as PromiseLike<unknown> | null | undefined)?.then !== 'function') return value;
  void ignoreRejection(Promise.resolve(value));
  throw new TypeError(
    'The function given to update returned a promise. The function may be called more than once, so it must be synchronous. Await what it needs before calling update.',
  );
}
