import type { Signal } from './options';

export function throwIfAborted(signal: Signal | undefined): void {
  if (signal?.aborted) throw signal.reason;
}

/** Settles as `pending` does, but rejects as soon as the signal aborts. */
export function unlessAborted<T>(pending: T | Promise<T>, signal: Signal | undefined): Promise<T> {
  if (signal === undefined) return Promise.resolve(pending);
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    Promise.resolve(pending)
      .finally(() => signal.removeEventListener('abort', abort))
      .then(resolve, reject);
  });
}

/**
 * Yields to the event loop once. It avoids `setTimeout`, whose minimum delay is at least as long as
 * reading a chunk takes.
 */
export function yieldToEventLoop(): Promise<void> {
  return new Promise((resolve) => {
    try {
      afterMessage(resolve);
    } catch {
      // jsdom has no MessageChannel, and in the edge runtime of Next.js it throws.
      if (hasFakeTimers()) resolve();
      else setTimeout(resolve, 0);
    }
  });
}

function afterMessage(callback: () => void): void {
  const { port1, port2 } = new MessageChannel();
  const listener = (): void => {
    port1.close();
    callback();
  };
  // For `addEventListener`, Node builds a MessageEvent, and loads its whole HTTP client to get that
  // class. That was a quarter of the first load of 100,000 entries.
  if ('on' in port1 && typeof port1.on === 'function') port1.on('message', listener);
  else port1.addEventListener('message', listener);
  port1.start();
  port2.postMessage(0);
}

/** The fake timers of Jest, Vitest and Sinon fire only when a test advances them. */
function hasFakeTimers(): boolean {
  return 'clock' in setTimeout || '_isMockFunction' in setTimeout;
}
