import { existsSync, mkdirSync, renameSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { throwIfAborted } from '../snapshot/waiting';
import { type Disk, type Handle, ignoring, type Steps, wait } from './disk';
import { Gzip, type Packer, PLAIN } from './gzip';
import { codeOf } from './paths';
import type { SaveJob } from './save-job';
import { removeAbandoned, temporaryPath } from './temporary-files';

/** Node's permission model denies some calls on a file handle, whatever the file. */
const DENIED = 'ERR_ACCESS_DENIED';
/** The error codes for an operation that the platform or file system does not support or permit. */
const UNSUPPORTED = ['EACCES', 'EBADF', 'EINVAL', 'EISDIR', 'ENOSYS', 'ENOTSUP', 'EPERM', DENIED];

/** The error codes of a rename on Windows while a virus scanner or an indexer has the file open. */
const LOCKED = ['EACCES', 'EBUSY', 'EPERM'];
/** The waits between attempts to rename, in milliseconds. */
const RENAME_WAITS = [10, 20, 40, 80, 160, 320, 640];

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
  const folder = dirname(file);
  // This comes first, because abandoned files may be what has filled the disk.
  yield* removeAbandoned(disk, folder);
  const old = job.original ?? (yield* ignoring(['ENOENT'], () => wait(disk.stat(file))));
  if (job.isOvertaken) return;
  const { mode } = job.settings;
  const temporary = temporaryPath(folder);
  job.temporary = temporary;
  // The old file may be private, so only the owner has access until its mode has been copied.
  const handle = yield* wait(disk.open(temporary, 'wx', old ? 0o600 : (mode ?? 0o666)));
  let isReplaced = false;
  try {
    // Opening applied the umask, which may have removed some of the bits that were asked for.
    if (!old && mode !== undefined) yield* setMode(disk, mode, handle, temporary);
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
  yield* syncFolder(disk, folder);
}

/** Creates `folder` and its parents, if they are missing. */
export function* makeFolder(disk: Disk, folder: string): Steps {
  const parent = dirname(folder);
  if (parent === folder || existsSync(folder)) return;
  yield* makeFolder(disk, parent);
  // With `recursive`, it is not an error if another process has just created the folder.
  mkdirSync(folder, { recursive: true });
  yield* syncFolder(disk, parent);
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
  yield* setMode(disk, old.mode & 0o7777, handle, path);
}

function* setMode(disk: Disk, mode: number, handle: Handle, path: string): Steps {
  yield* ignoring(UNSUPPORTED, () =>
    orByPath(
      () => handle.chmod(mode),
      () => disk.chmod(path, mode),
    ),
  );
}

/** Makes a new name in `folder` survive a power cut, if the platform allows that. */
function syncFolder(disk: Disk, folder: string): Steps {
  return ignoring(UNSUPPORTED, function* () {
    const handle = yield* wait(disk.open(folder, 'r'));
    try {
      yield* wait(handle.sync());
    } finally {
      yield* wait(handle.close());
    }
  });
}
