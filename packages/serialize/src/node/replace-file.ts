import { randomBytes } from 'node:crypto';
import { renameSync, type Stats } from 'node:fs';
import { dirname, join } from 'node:path';
import { throwIfAborted } from '../snapshot/waiting';
import { type Disk, type Handle, type Steps, wait } from './disk';
import { Gzip, type Packer, PLAIN } from './gzip';
import { codeOf } from './paths';
import type { SaveJob } from './save-job';

/** Node's permission model denies some calls on a file handle, whatever the file. */
const DENIED = 'ERR_ACCESS_DENIED';
/** The error codes for an operation that the platform or file system does not support or permit. */
const UNSUPPORTED = ['EACCES', 'EBADF', 'EINVAL', 'EISDIR', 'ENOSYS', 'ENOTSUP', 'EPERM', DENIED];

/** The error codes of a rename on Windows while a virus scanner or an indexer has the file open. */
const LOCKED = ['EACCES', 'EBUSY', 'EPERM'];
/** The waits between attempts to rename, in milliseconds. */
const RENAME_WAITS = [10, 20, 40, 80, 160, 320, 640];

/**
 * Runs `steps`. Returns undefined if they fail with one of `codes`, or with any error for 'all'.
 */
function* ignoring<T>(
  codes: readonly string[] | 'all',
  steps: () => Steps<T>,
): Steps<T | undefined> {
  try {
    return yield* steps();
  } catch (error) {
    if (codes === 'all' || codes.includes(codeOf(error))) return undefined;
    throw error;
  }
}

/**
 * Replaces `file` atomically, by writing a temporary file and renaming it. If the job is overtaken
 * before the rename, `file` is left unchanged.
 *
 * @param onReplaced Called immediately after the rename.
 */
export function* replaceFile(
  disk: Disk,
  file: string,
  job: SaveJob,
  onReplaced?: () => void,
): Steps {
  const old = yield* ignoring(['ENOENT'], () => wait(disk.stat(file)));
  if (job.isOvertaken) return;
  const folder = dirname(file);
  const temporary = join(folder, `.tuplekey-${randomBytes(8).toString('hex')}.tmp`);
  job.temporary = temporary;
  // The old file may be private, so only the owner has access until its mode has been copied.
  const handle = yield* wait(disk.open(temporary, 'wx', old ? 0o600 : 0o666));
  let isReplaced = false;
  try {
    yield* writeContents(handle, job, job.settings.compress ? new Gzip(disk) : PLAIN);
    if (job.isOvertaken) return;
    if (old) yield* copyAccess(disk, old, handle, temporary);
    yield* ignoring([DENIED], () => wait(handle.sync()));
    yield* wait(handle.close());
    isReplaced = yield* renameWithRetries(disk, temporary, file, job);
  } catch (error) {
    // ENOENT is expected if the job was overtaken, because that deletes its temporary file.
    if (!job.isOvertaken || codeOf(error) !== 'ENOENT') throw error;
  } finally {
    if (!isReplaced) {
      // A failure to clean up must not hide the original error.
      yield* ignoring('all', () => wait(handle.close()));
      yield* ignoring('all', () => wait(disk.unlink(temporary)));
    }
  }
  if (!isReplaced) return;
  onReplaced?.();
  yield* ignoring(UNSUPPORTED, () => syncFolder(disk, folder));
}

function* writeContents(handle: Handle, job: SaveJob, packer: Packer): Steps {
  let first: Uint8Array | undefined;
  for (const buffer of job.buffers()) {
    yield* writeFully(handle, first ? yield* packer.pack(buffer) : packer.start((first = buffer)));
  }
  if (job.isOvertaken) return;
  // The entries may have needed a newer format version than the signature that was written first.
  const signature = job.signature();
  yield* writeFully(handle, yield* packer.end(signature));
  if (Buffer.compare(signature, first!) !== 0) {
    yield* writeFully(handle, packer.start(signature), 0);
  }
}

/** Writes all of `bytes`. After a short write, the next write continues or throws the reason. */
function* writeFully(handle: Handle, bytes: Uint8Array, position?: number): Steps {
  for (let at = 0; at < bytes.length;) {
    const filePosition = position === undefined ? null : position + at;
    at += (yield* wait(handle.write(bytes, at, bytes.length - at, filePosition))).bytesWritten;
  }
}

/** Returns false if the job was overtaken before it could rename. */
function* renameWithRetries(disk: Disk, from: string, to: string, job: SaveJob): Steps<boolean> {
  for (let attempt = 0; !job.isOvertaken; attempt++) {
    throwIfAborted(job.settings.signal);
    try {
      // Synchronous even in `save`: a rename on another thread could finish after a later saveSync.
      renameSync(from, to);
      return true;
    } catch (error) {
      if (attempt === RENAME_WAITS.length || !LOCKED.includes(codeOf(error))) throw error;
    }
    yield* wait(disk.pause(RENAME_WAITS[attempt]));
  }
  return false;
}

/** Calls `byHandle`, and falls back to `byPath` if Node's permission model denies it. */
function* orByPath(byHandle: () => unknown, byPath: () => unknown): Steps {
  try {
    yield* wait(byHandle());
  } catch (error) {
    if (codeOf(error) !== DENIED) throw error;
    yield* wait(byPath());
  }
}

function* copyAccess(disk: Disk, old: Stats, handle: Handle, path: string): Steps {
  const own = (uid: number): Steps =>
    orByPath(
      () => handle.chown(uid, old.gid),
      () => disk.chown(path, uid, old.gid),
    );
  try {
    yield* own(old.uid);
  } catch {
    // A user who may not change the owner may still be allowed to set the group.
    yield* ignoring(UNSUPPORTED, () => own(-1));
  }
  const mode = old.mode & 0o7777;
  yield* ignoring(UNSUPPORTED, () =>
    orByPath(
      () => handle.chmod(mode),
      () => disk.chmod(path, mode),
    ),
  );
}

/** Makes the rename itself survive a power cut. */
function* syncFolder(disk: Disk, folder: string): Steps {
  const handle = yield* wait(disk.open(folder, 'r'));
  try {
    yield* wait(handle.sync());
  } finally {
    yield* wait(handle.close());
  }
}
