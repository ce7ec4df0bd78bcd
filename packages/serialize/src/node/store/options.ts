import { show } from '@tuplekey/hash/internal';
import { membersOf } from '../../snapshot/members';
import { checkType, READING, type Settings } from '../../snapshot/options';
import { type LoadFileOptions, readFileOptions } from '../options';

/** Options for {@link openStore}. They include those of `load` and `save`. */
export interface StoreOptions<T> extends LoadFileOptions<T> {
  /** An empty collection, or an object of empty collections, to fill. It becomes `store.data`. */
  readonly into: T;
  /** Whether a missing file leaves `into` empty instead of being an error. The default is true. */
  readonly allowMissing?: boolean | undefined;
  /** The least time between the starts of two writes, in milliseconds. The default is 0. */
  readonly interval?: number | undefined;
  /**
   * For data that can be made again. If true, a file that is damaged, does not match `into` or has
   * a higher version counts as missing. An error of the file system is still thrown.
   */
  readonly discardInvalid?: boolean | undefined;
}

export interface StoreSettings extends Settings {
  readonly interval: number;
  readonly discardInvalid: boolean;
}

const NAMES = ['allowMissing', 'interval', 'discardInvalid'];

export function readStoreOptions(given: unknown): StoreSettings {
  const settings = readFileOptions('openStore', given, [...READING, ...NAMES]);
  if (settings.into === undefined) {
    throw new TypeError(
      'openStore needs the option into. Pass the empty collection, or object of collections, that the store should hold.',
    );
  }
  const options = given as StoreOptions<unknown>;
  const { allowMissing = true, interval = 0, discardInvalid = false } = options;
  checkType('discardInvalid', discardInvalid, 'boolean');
  if (!Number.isFinite(interval) || interval < 0) {
    throw new (typeof interval === 'number' ? RangeError : TypeError)(
      `The option interval must be a finite number of milliseconds, 0 or more, got ${show(interval)}.`,
    );
  }
  checkRenamed(settings);
  // With no version, loading would accept a newer file, and the next write would mark it as 0.
  return { ...settings, version: settings.version ?? 0, allowMissing, interval, discardInvalid };
}

/** A store reads its own files, so a name that it saves would be renamed again at every start. */
function checkRenamed({ into, renamed }: Settings): void {
  const members = membersOf(into, 'The option into must be');
  for (const [name, newName] of renamed) {
    if (!members.has(name) || newName === name) continue;
    throw new TypeError(
      `The options renamed and into both have ${show(name)}, so the store would ${newName === null ? 'drop' : 'rename'} that collection each time it opens. Give the collection in into another name.`,
    );
  }
}
