import { randomBytes } from 'node:crypto';
import type { Stats } from 'node:fs';
import { chmod, chown, type FileHandle, open, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { Signal } from '../snapshot/options';
import { throwIfAborted } from '../snapshot/waiting';
import type { Contents } from './contents';
import { codeOf } from './paths';

/** Node's permission model denies some calls on a file handle, whatever the file. */
const DENIED = 'ERR_ACCESS_DENIED';
/** How a platform or file system says that it does not do something, or not for this user. */
const NOT_OFFERED = ['EACCES', 'EBADF', 'EINVAL', 'EISDIR', 'ENOSYS', 'ENOTSUP', 'EPERM', DENIED];

/** How Windows refuses a rename while a scanner or an indexer holds the file. */
const HELD = ['EACCES', 'EBUSY', 'EPERM'];
/** The waits between attempts to rename, in milliseconds. */
const RENAME_WAITS = [10, 20, 40, 80, 160, 320, 640];

function ignore(codes: readonly string[]): (error: unknown) => undefined {
  return (error) => {
    if (!codes.includes(codeOf(error))) throw error;
  };
}

/** Gives `file` new contents. Whatever happens, it holds all of the old ones or all of the new. */
export async function replaceFile(
  file: string,
  contents: Contents,
  signal: Signal | undefined,
): Promise<void> {
  const old = await stat(file).catch(ignore(['ENOENT']));
  const folder = dirname(file);
  const temporary = join(folder, `.tuplekey-${randomBytes(8).toString('hex')}.tmp`);
  // Private from the start, in case the old file is.
  const handle = await open(temporary, 'wx', old ? 0o600 : 0o666);
  try {
    for (const piece of contents) await writeFully(handle, piece);
    const start = contents.correctedStart();
    if (start) await writeFully(handle, start, 0);
    if (old) await copyAccess(old, handle, temporary);
    await handle.sync().catch(ignore([DENIED]));
    await handle.close();
    await renamePatiently(temporary, file, signal);
  } catch (error) {
    // A failure to tidy up must not hide the cause.
    await handle.close().catch(() => {});
    await rm(temporary, { force: true }).catch(() => {});
    throw error;
  }
  await syncFolder(folder).catch(ignore(NOT_OFFERED));
}

/** A write may take only some of the bytes. The next one then reports the reason. */
async function writeFully(handle: FileHandle, bytes: Uint8Array, position?: number): Promise<void> {
  for (let at = 0; at < bytes.length;) {
    const place = position === undefined ? null : position + at;
    at += (await handle.write(bytes, at, bytes.length - at, place)).bytesWritten;
  }
}

async function renamePatiently(from: string, to: string, signal?: Signal): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    throwIfAborted(signal);
    try {
      return await rename(from, to);
    } catch (error) {
      if (attempt === RENAME_WAITS.length || !HELD.includes(codeOf(error))) throw error;
    }
    await pause(RENAME_WAITS[attempt]);
  }
}

/** Where the call on a handle is denied, makes the same call by the file's path. */
async function orByPath(byHandle: Promise<void>, byPath: () => Promise<void>): Promise<void> {
  await byHandle.catch((error) => (codeOf(error) === DENIED ? byPath() : Promise.reject(error)));
}

async function copyAccess(old: Stats, handle: FileHandle, path: string): Promise<void> {
  const own = (uid: number): Promise<void> =>
    orByPath(handle.chown(uid, old.gid), () => chown(path, uid, old.gid));
  // A user who may not give the file away may still keep its group.
  await own(old.uid)
    .catch(() => own(-1))
    .catch(ignore(NOT_OFFERED));
  const mode = old.mode & 0o7777;
  await orByPath(handle.chmod(mode), () => chmod(path, mode)).catch(ignore(NOT_OFFERED));
}

/** Makes the rename itself survive a power cut. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r');
  try {
    await handle.sync();
  } finally {
    await handle.close();
  }
}
