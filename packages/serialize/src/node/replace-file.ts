import { randomBytes } from 'node:crypto';
import type { Stats } from 'node:fs';
import { type FileHandle, open, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Signal } from '../options';
import { throwIfAborted } from '../waiting';
import { codeOf } from './paths';

/** How a platform or file system says that it does not do something, or not for this user. */
const NOT_OFFERED = ['EACCES', 'EBADF', 'EINVAL', 'EISDIR', 'ENOSYS', 'ENOTSUP', 'EPERM'];

function ignore(codes: readonly string[]): (error: unknown) => undefined {
  return (error) => {
    if (!codes.includes(codeOf(error))) throw error;
  };
}

/** Gives `file` new contents. Whatever happens, it holds all of the old ones or all of the new. */
export async function replaceFile(
  file: string,
  pieces: Iterable<Uint8Array>,
  signal: Signal | undefined,
): Promise<void> {
  const old = await stat(file).catch(ignore(['ENOENT']));
  // A folder is left to rename, which fails with Node's own code.
  if (old && !old.isFile() && !old.isDirectory()) {
    throw new TypeError(`${file} is not a regular file. Pipe serializeChunks to it instead.`);
  }
  const folder = dirname(file);
  const temporary = join(folder, `.tuplekey-${randomBytes(8).toString('hex')}.tmp`);
  // Private from the start, in case the old file is.
  const handle = await open(temporary, 'wx', old ? 0o600 : 0o666);
  try {
    for (const piece of pieces) await writeFully(handle, piece);
    if (old) await copyAccess(old, handle);
    await handle.sync();
    await handle.close();
    throwIfAborted(signal);
    await rename(temporary, file);
  } catch (error) {
    // A failure to tidy up must not hide the cause.
    await handle.close().catch(() => {});
    await rm(temporary, { force: true }).catch(() => {});
    throw error;
  }
  await syncFolder(folder).catch(ignore(NOT_OFFERED));
}

/** A write may take only some of the bytes. The next one then reports the reason. */
async function writeFully(handle: FileHandle, bytes: Uint8Array): Promise<void> {
  for (let at = 0; at < bytes.length;) at += (await handle.write(bytes, at)).bytesWritten;
}

async function copyAccess({ uid, gid, mode }: Stats, handle: FileHandle): Promise<void> {
  // A user who may not give the file away may still keep its group.
  await handle
    .chown(uid, gid)
    .catch(() => handle.chown(-1, gid))
    .catch(ignore(NOT_OFFERED));
  await handle.chmod(mode & 0o7777).catch(ignore(NOT_OFFERED));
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
