import type { HashMap } from '@tuplekey/map';
import { type Collections, membersOf } from '../snapshot/members';
import { hasCallbacks, READING, type Settings, WRITING } from '../snapshot/options';
import { SnapshotLoader } from '../snapshot/snapshot-loader';
import { SnapshotWriter } from '../snapshot/snapshot-writer';
import { loadFile } from './load-file';
import { type LoadFileOptions, readFileOptions, type SaveOptions } from './options';
import { asPath, type FilePath, realTarget } from './paths';
import { withFileBuffersSync } from './read-file';
import { SaveJob } from './save-job';
import { enqueueSave, saveNow } from './save-queue';

/**
 * Writes a snapshot of a collection, or of a plain object of collections, to a file, one chunk at a
 * time. The file is replaced atomically: even after a crash, the path holds either the complete old
 * file or the complete new one. O(n).
 *
 * Each call clones the collection, which blocks for O(n), so that the snapshot holds the entries of
 * that moment. Values and nested collections are not cloned: do not change one in place until the
 * promise settles. To save after each change, use {@link openStore}.
 *
 * Saves to one file run in the order of their calls. Waiting saves of the same collections with
 * equal options are merged: only the last is written, and all settle with it. In an `exit` handler,
 * use {@link saveSync}.
 */
export async function save<T extends Collections<T>>(
  path: FilePath,
  collection: T,
  options?: SaveOptions,
): Promise<void> {
  const given = asPath('save', path);
  const settings = readFileOptions('save', options, WRITING);
  const members = membersOf(collection, 'save takes');
  const job = new SaveJob(members, settings, new SnapshotWriter(members, settings, true));
  try {
    await enqueueSave(realTarget(given), job);
  } catch (error) {
    throw job.explain(error, given);
  }
}

/**
 * The synchronous form of {@link save}, for `exit` handlers and scripts. It does not wait for
 * earlier calls of `save` to the same file. Once it succeeds, they stop and resolve without
 * replacing the file. O(n).
 */
export function saveSync<T extends Collections<T>>(
  path: FilePath,
  collection: T,
  options?: SaveOptions,
): void {
  const given = asPath('saveSync', path);
  const settings = readFileOptions('saveSync', options, WRITING);
  const members = membersOf(collection, 'saveSync takes');
  const writer = new SnapshotWriter(members, settings, hasCallbacks(settings));
  const job = new SaveJob(members, settings, writer);
  try {
    saveNow(realTarget(given), job);
  } catch (error) {
    throw job.explain(error, given);
  }
}

/**
 * Reads the collection, or object of collections, in a snapshot file, one chunk at a time and in
 * its saved order. A gzip file is decompressed automatically. It first waits for this thread's
 * earlier saves to the file. O(n).
 *
 * The type `T` is not checked at run time. Pass the option `into` to have the kind and comparer
 * checked.
 */
export async function load<T extends Collections<T> = HashMap<unknown, unknown>>(
  path: FilePath,
  options?: LoadFileOptions<T>,
): Promise<T> {
  const given = asPath('load', path);
  const settings = readLoadOptions('load', options);
  return (await loadFile(given, new SnapshotLoader(settings), settings)) as T;
}

/**
 * The synchronous form of {@link load}. Unlike `load`, it holds the whole of a compressed file in
 * memory, and cannot wait for earlier saves. O(n).
 */
export function loadSync<T extends Collections<T> = HashMap<unknown, unknown>>(
  path: FilePath,
  options?: LoadFileOptions<T>,
): T {
  const given = asPath('loadSync', path);
  const settings = readLoadOptions('loadSync', options);
  const loader = new SnapshotLoader(settings);
  return withFileBuffersSync(
    given,
    settings.limits,
    (buffers, size) => loader.readAll(buffers, size),
    settings.allowMissing ? settings.into : undefined,
  ) as T;
}

function readLoadOptions(where: string, options: unknown): Settings {
  return readFileOptions(where, options, [...READING, 'allowMissing']);
}
