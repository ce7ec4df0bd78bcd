export function ignore(): void {}

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Returns true if `pending` settles within `ms`. It leaves no timer running. */
export function settlesWithin(pending: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    // After the event loop was blocked, timers run before sockets are read. The second timer lets a
    // reply that has already arrived be read first.
    let timer = setTimeout(() => (timer = setTimeout(resolve, 1, false)), ms);
    const settle = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    pending.then(settle, settle);
  });
}
