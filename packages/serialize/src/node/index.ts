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

/** The options for writing a file. One object can serve for reading too. */
export interface SaveOptions extends SnapshotOptions {
  /** Whether to pack the file with gzip. Reading ignores it, and opens both kinds of file. */
  readonly compress?: boolean | undefined;
}

/** The options for reading a file. */
export interface LoadFileOptions<T> extends LoadOptions<T>, SaveOptions {
  /** Whether to give `into`, empty, if there is no such file. It hides no other error. */
  readonly allowMissing?: boolean | undefined;
}

/**
 * Writes the snapshot of a collection, or of a plain object of collections, to a file, a chunk at a
 * time. Whatever happens, the path holds the old file or the new one, whole. The file has the entries
 * of this call's moment, or of a later save that took its place. A value is read when its turn comes,
 * so do not change one in place until the promise settles. In an `exit` handler, use `saveSync`.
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
 * `save` that blocks until the file is in place, for `exit` handlers and scripts. No `save` that was
 * called earlier replaces what it wrote.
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
 * Reads the collection, or object of collections, in a snapshot file, a chunk at a time. `T` is your
 * claim about it, and is not checked: pass `into` to have the kind and comparer checked.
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

/** `load` that blocks. It holds a compressed file in memory whole, where `load` streams it. */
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
