import { unlinkSync } from 'node:fs';
import { isSameMembers, type Members } from '../snapshot/members';
import type { Settings } from '../snapshot/options';
import { SnapshotWriter } from '../snapshot/snapshot-writer';
import { withUserPath } from './file-error';

/** One call of `save` or `saveSync`, from the call until its file is in place. */
export class SaveJob {
  /** Whether a later call has made this one needless. If so, it must not replace the file. */
  isOvertaken = false;
  /** Whether it waits for an earlier save to end. */
  isWaiting = false;
  /** The later save that this one was merged into. */
  mergedInto: Promise<void> | undefined;
  /** The file that it is writing. */
  temporary: string | undefined;
  private writer: SnapshotWriter | undefined;
  /** Whether making a piece threw. That error is not the file's, even if it came from some file. */
  private hasFailed = false;

  /** @param mayChange Whether other code runs before the last piece is made. */
  constructor(
    readonly members: Members,
    readonly settings: Settings,
    mayChange: boolean,
  ) {
    this.writer = new SnapshotWriter(members, settings, mayChange);
  }

  /** The pieces, as `Writer.pieces` gives them. They stop early if the job is overtaken. */
  *buffers(): Generator<Uint8Array, void> {
    try {
      for (const buffer of this.writer?.buffers() ?? []) {
        yield buffer;
        if (this.isOvertaken) return;
      }
    } catch (error) {
      this.hasFailed = true;
      throw error;
    }
  }

  /** The signature that the pieces so far need. The job must not be overtaken. */
  signature(): Uint8Array {
    return this.writer!.signature();
  }

  /** Gives up, and frees the copies of the collections. */
  overtake(): void {
    this.isOvertaken = true;
    this.writer = undefined;
    try {
      // Now, since a process that is exiting will not come back to it.
      if (this.temporary !== undefined) unlinkSync(this.temporary);
    } catch {
      // The job tries again when it next runs.
    }
  }

  /** Whether this job may be dropped, because `later` writes the same collections in the same way. */
  mergesWith(later: SaveJob): boolean {
    // An overtaken job has already succeeded, and must not fail with a later one.
    if (this.isOvertaken) return false;
    const [a, b] = [this.settings, later.settings];
    const isWatched = a.signal ?? a.onProgress ?? b.signal ?? b.onProgress;
    if (!this.isWaiting || isWatched || !isSameMembers(this.members, later.members)) return false;
    const [ours, theirs] = [a, b].map(({ version = 0, compress, limits, codecs }) => [
      version,
      compress,
      ...Object.values(limits),
      ...codecs.values(),
    ]);
    return ours.length === theirs.length && ours.every((option, i) => option === theirs[i]);
  }

  /** What the caller is told of a failure. One from the file system names the caller's `path`. */
  explain(error: unknown, path: string): unknown {
    const isOwn = this.hasFailed || error === this.settings.signal?.reason;
    return isOwn ? error : withUserPath(error, path, 'save');
  }
}
