import { type Stats, unlinkSync } from 'node:fs';
import { isSameMembers, type Members } from '../snapshot/members';
import type { Settings } from '../snapshot/options';
import { withUserPath } from './file-error';

/** The bytes to write. `SnapshotWriter` implements this, and documents the two methods. */
export interface Contents {
  buffers(): Iterable<Uint8Array>;
  signature(): Uint8Array;
}

/**
 * One write of a file, from the call until its file is in place. A job is overtaken
 * when a later call makes it redundant: a `saveSync` that succeeded, or a `save` that it is merged
 * into.
 *
 * Every loaded copy of the library sees these objects (see save-queue.ts), so do not rename the
 * public members, or the fields of `settings` that `mergesWith` reads.
 */
export class SaveJob {
  /** Whether the job has been overtaken. If so, it must not replace the file. */
  isOvertaken = false;
  /** Whether the job is waiting for its batch to start, and so may still be merged. */
  isWaiting = false;
  /** The result of the later save that this job was merged into. */
  mergedInto: Promise<void> | undefined;
  /** The path of the temporary file that the job is writing. */
  temporary: string | undefined;
  /** Whether encoding threw. That error is not about our file, even if it has a file error code. */
  private hasFailed = false;

  /** @param original For a copy of another file: that file, whose mode and owner the copy gets. */
  constructor(
    readonly members: Members,
    readonly settings: Settings,
    private contents: Contents | undefined,
    readonly original?: Stats,
  ) {}

  /** Yields the buffers of the contents, and stops early if the job is overtaken. */
  *buffers(): Generator<Uint8Array, void> {
    try {
      for (const buffer of this.contents?.buffers() ?? []) {
        yield buffer;
        if (this.isOvertaken) return;
      }
    } catch (error) {
      this.hasFailed = true;
      throw error;
    }
  }

  /** Returns the signature for the buffers so far. Do not call it on an overtaken job. */
  signature(): Uint8Array {
    return this.contents!.signature();
  }

  /** Marks the job as overtaken, and frees its copies of the collections and its temporary file. */
  overtake(): void {
    this.isOvertaken = true;
    this.contents = undefined;
    try {
      // Delete it now, because the job will never resume if the process is exiting.
      if (this.temporary !== undefined) unlinkSync(this.temporary);
    } catch {
      // `replaceFile` tries again when the job resumes.
    }
  }

  /** Whether this job can be skipped because `later` saves the same collections the same way. */
  mergesWith(later: SaveJob): boolean {
    // An overtaken job has already succeeded, and must not fail with a later one.
    if (this.isOvertaken) return false;
    const [a, b] = [this.settings, later.settings];
    const isWatched = a.signal ?? a.onProgress ?? b.signal ?? b.onProgress;
    if (!this.isWaiting || isWatched || !isSameMembers(this.members, later.members)) return false;
    const [ours, theirs] = [a, b].map(({ version = 0, compress, mode, limits, codecs }) => [
      version,
      compress,
      mode,
      ...Object.values(limits),
      ...codecs.values(),
    ]);
    return ours.length === theirs.length && ours.every((option, i) => option === theirs[i]);
  }

  /** Returns the error to throw. A file system error is rewritten to name the caller's `path`. */
  explain(error: unknown, path: string): unknown {
    const isOwn = this.hasFailed || error === this.settings.signal?.reason;
    return isOwn ? error : withUserPath(error, path, 'save');
  }
}
