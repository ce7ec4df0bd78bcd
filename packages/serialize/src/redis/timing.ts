export function ignore(): void {}

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Waits for `pending`, but at most `ms`, and says whether it settled. No timer outlives the wait. */
export function settlesWithin(pending: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    // After a busy spell, timers run before sockets are read. The second timer lets a reply come first.
    let timer = setTimeout(() => (timer = setTimeout(resolve, 1, false)), ms);
    const settle = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    pending.then(settle, settle);
  });
}
