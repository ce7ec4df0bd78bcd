import type { HashMap, ReadonlyCollection } from '@tuplekey/map';
import { Loader } from '../snapshot/loader';
import { type LoadOptions, readOptions, type SnapshotOptions } from '../snapshot/options';
import { Writer } from '../snapshot/writer';
import { Contents } from './contents';
import { aboutPath } from './file-error';
import { asPath, type FilePath, realTarget } from './paths';
import { withPieces } from './read-file';
import { replaceFile } from './replace-file';
import { inTurn } from './turns';

/**
 * Writes a collection's snapshot to a file, a chunk at a time. Whatever happens, the path holds the
 * old file or the new one, whole. The file has the entries that the collection has at this call. A
 * value is read when its turn comes, so do not change one in place until the promise settles.
 */
export async function save(
  path: FilePath,
  collection: ReadonlyCollection<unknown>,
  options?: SnapshotOptions,
): Promise<void> {
  const given = asPath('save', path);
  const settings = readOptions('save', options);
  const writer = new Writer('save', collection, settings, true);
  const { signal } = settings;
  const contents = new Contents(writer);
  try {
    const file = realTarget(given);
    await inTurn(file, signal, () => replaceFile(file, contents, signal));
  } catch (error) {
    throw contents.hasFailed || error === signal?.reason ? error : aboutPath(error, given);
  }
}

/**
 * Reads the collection in a snapshot file, a chunk at a time. `T` is your claim about it, and is not
 * checked: pass `into` to have the kind and comparer checked.
 */
export async function load<T extends ReadonlyCollection<unknown> = HashMap<unknown, unknown>>(
  path: FilePath,
  options?: LoadOptions<T>,
): Promise<T> {
  const file = asPath('load', path);
  const loader = new Loader(readOptions('load', options, 'into'));
  return (await withPieces(file, (pieces, size) => loader.readStream(pieces, size))) as T;
}
