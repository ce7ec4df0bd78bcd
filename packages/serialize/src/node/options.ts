import { show } from '@tuplekey/hash/internal';
import {
  type LoadOptions,
  readOptions,
  type Settings,
  type SnapshotOptions,
} from '../snapshot/options';

/** Options for {@link save} and {@link saveSync}. The same object can be passed when loading. */
export interface SaveOptions extends SnapshotOptions {
  /** Whether to compress the file with gzip. Loading ignores it, and detects gzip by itself. */
  readonly compress?: boolean | undefined;
  /**
   * The permissions of a new file, such as `0o600`, whatever the umask. A file that already exists
   * keeps its own. Loading ignores it.
   */
  readonly mode?: number | undefined;
}

/** Options for {@link load} and {@link loadSync}. */
export interface LoadFileOptions<T> extends LoadOptions<T>, SaveOptions {
  /**
   * If true and the file does not exist, loading returns the option `into`, empty, instead of
   * throwing. It needs `into`, and suppresses no other error.
   */
  readonly allowMissing?: boolean | undefined;
}

const MAX_MODE = 0o777;

/** Validates the options of a function on files. `more` names those that only some of them take. */
export function readFileOptions(where: string, given: unknown, more: readonly string[]): Settings {
  const settings = readOptions(where, given, [...more, 'compress', 'mode']);
  const mode = (given as SaveOptions | undefined)?.mode;
  if (mode !== undefined && !(Number.isInteger(mode) && mode >= 0 && mode <= MAX_MODE)) {
    throw new (typeof mode === 'number' ? RangeError : TypeError)(
      `The option mode must be a number from 0 to 0o777, such as 0o600, got ${show(mode)}.`,
    );
  }
  return { ...settings, mode };
}
