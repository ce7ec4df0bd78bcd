import type { Signal } from '../snapshot/options';
import { unlessAborted } from '../snapshot/waiting';

type Queues = Map<string, Promise<unknown>>;

/** The last save of each file. It is global, so that two loaded copies of the library share it. */
function queues(): Queues {
  const home = globalThis as unknown as Record<symbol, Queues | undefined>;
  return (home[Symbol.for('tuplekey.saves')] ??= new Map());
}

/** Runs `work` once all earlier work on `file` has ended, well or badly. */
export function inTurn(
  file: string,
  signal: Signal | undefined,
  work: () => Promise<void>,
): Promise<void> {
  const last = queues();
  const earlier = last.get(file);
  const result = unlessAborted(earlier, signal).then(work);
  // Work that is aborted while it waits must not let later work overtake the earlier.
  const ended: Promise<unknown> = Promise.allSettled([earlier, result]).then(() => {
    if (last.get(file) === ended) last.delete(file);
  });
  last.set(file, ended);
  return result;
}
