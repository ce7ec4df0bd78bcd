/*
 * Runs the saves to one file in the order of their calls, and skips those that become redundant.
 *
 * The saves that arrive during a write form a batch. A save that is merged into a later one loses
 * its place in the queue, so merging happens only within a batch, and ends when the batch starts.
 * Otherwise a steady flow of saves could postpone one for ever.
 */
import { unlessAborted } from '../snapshot/waiting';
import { asyncDisk, blockingDisk, run, runSync } from './disk';
import { replaceFile } from './replace-file';
import type { SaveJob } from './save-job';

/** Returns a map keyed by file path. It is global, so that all copies of the library share it. */
export function byFile<T>(name: string): Map<string, T> {
  const globals = globalThis as unknown as Record<symbol, Map<string, T> | undefined>;
  return (globals[Symbol.for(name)] ??= new Map());
}

/** For each file, a promise that resolves when all of its saves so far have ended. */
const lastSaves = (): Map<string, Promise<unknown>> => byFile('tuplekey.saves');
/** For each file, a promise that resolves when the promises of all its saves so far have settled. */
const lastResults = (): Map<string, Promise<unknown>> => byFile('tuplekey.saveResults');
/** For each file, the jobs that may yet replace it. */
const openJobs = (): Map<string, Set<SaveJob>> => byFile('tuplekey.saveJobs');

/** Registers a job as open, and returns the earlier open jobs for the same file. */
function enter(file: string, job: SaveJob): SaveJob[] {
  const earlier = openJobs().get(file) ?? new Set();
  const listed = [...earlier];
  openJobs().set(file, earlier.add(job));
  return listed;
}

function leave(file: string, job: SaveJob): void {
  const jobs = openJobs().get(file);
  if (jobs?.delete(job) && jobs.size === 0) openJobs().delete(file);
}

/** Extends the promise that `chains` has for `file`, so that it also waits for `added` to settle. */
function extend(chains: Map<string, Promise<unknown>>, file: string, added: Promise<void>): void {
  const settled: Promise<unknown> = Promise.allSettled([chains.get(file), added]).then(() => {
    if (chains.get(file) === settled) chains.delete(file);
  });
  chains.set(file, settled);
}

/** Resolves once every save to `file` that has been called so far has succeeded or failed. */
export function savesEnded(file: string): Promise<unknown> {
  // Saves by older releases of the library are only in `lastSaves`.
  return Promise.all([lastSaves().get(file), lastResults().get(file)]);
}

/** Writes `job` after all earlier saves to `file` have succeeded or failed. */
export function enqueueSave(file: string, job: SaveJob): Promise<void> {
  const { signal } = job.settings;
  const others = enter(file, job);
  job.isWaiting = others.length > 0;
  const writing = unlessAborted(lastSaves().get(file), signal)
    .then(() => {
      if (job.isOvertaken) return undefined;
      if (job.isWaiting) for (const each of openJobs().get(file)!) each.isWaiting = false;
      return run(replaceFile(asyncDisk(), file, job));
    })
    .finally(() => leave(file, job));
  extend(lastSaves(), file, writing);
  const outcome = writing.then(() => job.mergedInto);
  const redundant = others.find((other) => other.mergesWith(job));
  if (redundant) {
    redundant.mergedInto = outcome;
    redundant.overtake();
    leave(file, redundant);
  }
  // Settle in the order of the calls, except that an aborted save rejects at once.
  const earlier = lastResults().get(file);
  const result = outcome.finally(() => (signal?.aborted ? undefined : earlier));
  extend(lastResults(), file, result);
  return result;
}

/** Writes `job` at once. If that succeeds, no save that was called earlier replaces the file. */
export function saveNow(file: string, job: SaveJob): void {
  const earlier = enter(file, job);
  try {
    runSync(
      replaceFile(blockingDisk(), file, job, () => earlier.forEach((each) => each.overtake())),
    );
  } finally {
    leave(file, job);
  }
}
