import type { HashMap } from '@tuplekey/map';
import { SnapshotLoader } from '../snapshot/snapshot-loader';
import { type Collections, membersOf } from '../snapshot/members';
import {
  hasCallbacks,
  type LoadOptions,
  READING,
  readOptions,
  type Settings,
  type SnapshotOptions,
  WRITING,
} from '../snapshot/options';
import { asPath, type FilePath, realTarget } from './paths';
import { withFileBuffers, withFileBuffersSync } from './read-file';
import { SaveJob } from './save-job';
import { enqueueSave, saveNow } from './save-queue';

/** Options for {@link save} and {@link saveSync}. The same object can be passed when loading. */
export interface SaveOptions extends SnapshotOptions {
  /** Whether to compress the file with gzip. Loading ignores it, and detects gzip by itself. */
  readonly compress?: boolean | undefined;
}

/** Options for {@link load} and {@link loadSync}. */
export interface LoadFileOptions<T> extends LoadOptions<T>, SaveOptions {
  /**
   * If true and the file does not exist, loading returns the option `into`, empty, instead of
   * throwing. It needs `into`, and suppresses no other error.
   */
  readonly allowMissing?: boolean | undefined;
}

/**
 * Writes a snapshot of a collection, or of a plain object of collections, to a file, one chunk at a
 * time. The file is replaced atomically: even after a crash, the path holds either the complete old
 * file or the complete new one. O(n).
 *
 * The snapshot holds the entries that the collection has at this call. Values are not copied, and
 * each is read when its chunk is written: do not change one in place until the promise settles.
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
  const settings = readOptions('save', options, [...WRITING, 'compress']);
  const job = new SaveJob(membersOf(collection, 'save takes'), settings, true);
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
  const settings = readOptions('saveSync', options, [...WRITING, 'compress']);
  const job = new SaveJob(
    membersOf(collection, 'saveSync takes'),
    settings,
    hasCallbacks(settings),
  );
  try {
    saveNow(realTarget(given), job);
  } catch (error) {
    throw job.explain(error, given);
  }
}

/**
 * Reads the collection, or object of collections, in a snapshot file, one chunk at a time and in
 * its saved order. A gzip file is decompressed automatically. O(n).
 *
 * The type `T` is not checked at run time. Pass the option `into` to have the kind and comparer
 * checked.
 */
export async function load<T extends Collections<T> = HashMap<unknown, unknown>>(
  path: FilePath,
  options?: LoadFileOptions<T>,
): Promise<T> {
  const { file, loader, ifMissing } = prepareLoad('load', path, options);
  return (await withFileBuffers(
    file,
    (buffers, size) => loader.readStream(buffers, size),
    ifMissing,
  )) as T;
}

/**
 * The synchronous form of {@link load}. Unlike `load`, it holds the whole of a compressed file in
 * memory. O(n).
 */
export function loadSync<T extends Collections<T> = HashMap<unknown, unknown>>(
  path: FilePath,
  options?: LoadFileOptions<T>,
): T {
  const { file, settings, loader, ifMissing } = prepareLoad('loadSync', path, options);
  return withFileBuffersSync(
    file,
    settings.limits,
    (buffers, size) => loader.readAll(buffers, size),
    ifMissing,
  ) as T;
}

function prepareLoad(
  where: string,
  path: FilePath,
  options: unknown,
): { file: string; settings: Settings; loader: SnapshotLoader; ifMissing: unknown } {
  const file = asPath(where, path);
  const settings = readOptions(where, options, [...READING, 'compress', 'allowMissing']);
  const ifMissing = settings.allowMissing ? settings.into : undefined;
  return { file, settings, loader: new SnapshotLoader(settings), ifMissing };
}
