// Runs the saves to one file in the order of their calls, and skips those that become redundant.
import { unlessAborted } from '../snapshot/waiting';
import { asyncDisk, blockingDisk, run, runSync } from './disk';
import { replaceFile } from './replace-file';
import type { SaveJob } from './save-job';

/** Returns a map keyed by file path. It is global, so that all copies of the library share it. */
function byFile<T>(name: string): Map<string, T> {
  const globals = globalThis as unknown as Record<symbol, Map<string, T> | undefined>;
  return (globals[Symbol.for(name)] ??= new Map());
}

/** For each file, a promise that resolves when all of its saves so far have ended. */
const lastSaves = (): Map<string, Promise<unknown>> => byFile('tuplekey.saves');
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

/** Writes `job` after all earlier saves to `file` have succeeded or failed. */
export function enqueueSave(file: string, job: SaveJob): Promise<void> {
  const last = lastSaves();
  const earlier = last.get(file);
  const others = enter(file, job);
  job.isWaiting = others.length > 0;
  const writing = unlessAborted(earlier, job.settings.signal)
    .then(() => {
      job.isWaiting = false;
      return job.isOvertaken ? undefined : run(replaceFile(asyncDisk(), file, job));
    })
    .finally(() => leave(file, job));
  // Wait for `earlier` too. If this save is aborted while it waits, the next one must still wait.
  const ended: Promise<unknown> = Promise.allSettled([earlier, writing]).then(() => {
    if (last.get(file) === ended) last.delete(file);
  });
  last.set(file, ended);
  const result = writing.then(() => job.mergedInto);
  const redundant = others.find((other) => other.mergesWith(job));
  if (redundant) {
    redundant.mergedInto = result;
    redundant.overtake();
    leave(file, redundant);
  }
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
