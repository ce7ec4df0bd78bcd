// One pair of process listeners serves all open stores, because Node warns of more than ten.

/** What an open store does as the process ends. */
export interface ExitHooks {
  /** Called when the event loop has nothing left to do. It may start more work. */
  onIdle(): void;
  /** Called when the process exits, after which only synchronous work runs. */
  onExit(): void;
}

const registered = /* @__PURE__ */ new Set<ExitHooks>();

function onIdle(): void {
  for (const hooks of registered) hooks.onIdle();
}

function onExit(): void {
  for (const hooks of registered) hooks.onExit();
}

export function addExitHooks(hooks: ExitHooks): void {
  if (registered.size === 0) process.on('beforeExit', onIdle).on('exit', onExit);
  registered.add(hooks);
}

export function removeExitHooks(hooks: ExitHooks): void {
  registered.delete(hooks);
  if (registered.size === 0) process.off('beforeExit', onIdle).off('exit', onExit);
}

/** Reports a write that failed during exit. Throwing would skip the remaining `exit` listeners. */
export function reportAtExit(path: string, error: unknown): void {
  console.error(`The store ${JSON.stringify(path)} could not be saved on exit.`, error);
  if (!Number(process.exitCode)) process.exitCode = 1;
}
