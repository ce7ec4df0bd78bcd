import { readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, format, isAbsolute, join, parse, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { show } from '@tuplekey/hash/internal';

/** A path, or a `file:` URL object. */
export type FilePath = string | { readonly href: string; readonly protocol: string };

export function asPath(where: string, path: FilePath): string {
  if (typeof path === 'string') return path;
  if (typeof path?.href === 'string') return fileURLToPath(path.href);
  throw new TypeError(`${where} takes a path or a file URL first, got ${show(path)}.`);
}

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? '';
}

/** The error codes of the system's `realpath` on disks that lack it, such as Windows RAM disks. */
const NO_REALPATH = ['EISDIR', 'EINVAL', 'ENOSYS', 'ENOTSUP', 'UNKNOWN'];

function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (!NO_REALPATH.includes(codeOf(error))) throw error;
    return realpathSync(path);
  }
}

/**
 * Resolves symbolic links to the file that writing to `path` would reach, whether or not that file
 * exists yet. It is synchronous so that saves to one file are queued in the order of their calls.
 *
 * @param mayLackFolders Whether folders on the way may be missing too.
 */
export function realTarget(path: string, mayLackFolders = false): string {
  const found = statSync(path, { throwIfNoEntry: false });
  // A folder passes this check. The rename fails on it later, with Node's own error code.
  if (found && !found.isFile() && !found.isDirectory()) {
    throw new TypeError(
      `Cannot save to ${JSON.stringify(path)}: it is not a regular file. Pipe serializeChunks to it instead.`,
    );
  }
  try {
    return realPath(path);
  } catch (error) {
    const namesFile = path !== '' && !path.endsWith('/') && !path.endsWith(sep);
    if (codeOf(error) !== 'ENOENT' || !namesFile || dirname(path) === path) throw error;
  }
  const folder = mayLackFolders ? realTarget(folderOf(path), true) : realPath(dirname(path));
  const target = join(folder, basename(path));
  let link: string;
  try {
    link = readlinkSync(target);
  } catch (error) {
    // EINVAL: another process has just made the file.
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'EINVAL') return target;
    throw error;
  }
  // join() would resolve ".." as text, which is wrong after a link. A link loop threw ELOOP above.
  return realTarget(isAbsolute(link) ? link : folder + sep + link, mayLackFolders);
}

/** Returns the folder of `path` with no separator at its end, which `dirname` leaves in "a//b". */
function folderOf(path: string): string {
  return format(parse(dirname(path)));
}
