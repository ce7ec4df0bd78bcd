import type { AnyComparer } from '@tuplekey/hash';
import { asComparer, isPlainObject, recipeOf, show, type Untyped } from '@tuplekey/hash/internal';
import { checkOptions } from '@tuplekey/map/internal';
import { type Limits, readLimits, type SnapshotLimits } from '../format/limits';
import { isRebuildable } from '../schema/comparers';
import type { Codec } from '../values/codec';

/** The progress of writing or reading a snapshot, as passed to the option `onProgress`. */
export interface SnapshotProgress {
  /** The number of entries written or read so far. */
  readonly entries: number;
  /** The number of entries in the whole snapshot. */
  readonly totalEntries: number;
  /** The number of uncompressed bytes written or read so far. */
  readonly bytes: number;
}

/** The members of `AbortSignal` that the library uses. Any `AbortSignal` fits this type. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** Options for writing a snapshot. The same object can be passed when reading. */
export interface SnapshotOptions {
  /**
   * The named comparers that the snapshot's collections use. Built-in comparers and their
   * combinations need not be listed. Writing ignores this option.
   */
  readonly comparers?: readonly AnyComparer[] | undefined;
  /** Codecs for your own classes. The first whose `is` returns true for a value encodes it. */
  readonly codecs?: readonly Codec[] | undefined;
  /**
   * Your application's version number for its data, a whole number. Writing stores it, with a
   * default of 0. When it is passed for reading, a snapshot with a higher version is rejected, and
   * one with a lower version is upgraded: see {@link LoadOptions.migrate}.
   */
  readonly version?: number | undefined;
  /** Limits on the nesting depth and size of the snapshot. */
  readonly limits?: SnapshotLimits | undefined;
  /** An `AbortSignal`. The call stops at the next chunk, and throws the signal's reason. */
  readonly signal?: Signal | undefined;
  /** Called after each chunk of entries, and once at the end. */
  readonly onProgress?: ((progress: SnapshotProgress) => void) | undefined;
}

/**
 * The signature of the option `migrate`. It is declared as a method so that your function may
 * annotate `entry` with the type that it expects.
 */
interface Migration {
  migrate(entry: unknown, from: number, name: string | undefined): unknown;
}

/** Options for reading a snapshot into a `T`. */
export interface LoadOptions<T> extends SnapshotOptions {
  /**
   * An empty collection, or an object of empty collections, to fill and return. Its kind, comparers
   * and options must match the snapshot's, except in an upgrade. If loading fails, every collection
   * in it is left empty.
   */
  readonly into?: T | undefined;
  /**
   * Converts each entry in an upgrade, which is when the snapshot's version is lower than the
   * option `version`. An upgrade needs the option `into`.
   *
   * The function receives the entry as iterating the saved collection yielded it, the snapshot's
   * version, and the collection's name (`undefined` if it was saved on its own). It returns the
   * entry to store, or `undefined` to drop it, and must be synchronous. Without it, entries are
   * stored unchanged.
   */
  readonly migrate?: Migration['migrate'] | undefined;
  /**
   * For a snapshot of several collections. It maps a saved name to the name to load it under, or to
   * `null` to drop that collection unread. A name that the snapshot lacks is ignored. `migrate`
   * receives the new name.
   */
  readonly renamed?: Readonly<Record<string, string | null>> | undefined;
}

/** Validated options. */
export interface Settings {
  readonly comparers: ReadonlyMap<string, Untyped>;
  readonly codecs: ReadonlyMap<string, Codec>;
  readonly limits: Limits;
  readonly signal?: Signal;
  readonly onProgress?: (progress: SnapshotProgress) => void;
  readonly into?: unknown;
  readonly version?: number;
  readonly migrate?: Migration['migrate'];
  readonly renamed: ReadonlyMap<string, string | null>;
  readonly compress: boolean;
  readonly mode?: number;
  readonly allowMissing: boolean;
}

const SHARED = ['comparers', 'codecs', 'limits', 'signal', 'onProgress'];
/** The option names that are allowed besides `SHARED`, when writing and when reading. */
export const WRITING: readonly string[] = ['version'];
export const READING: readonly string[] = ['version', 'into', 'migrate', 'renamed'];

export function readOptions(where: string, given: unknown, more: readonly string[] = []): Settings {
  const options = checkOptions(where, given, [...SHARED, ...more]);
  const { signal, onProgress, into, version, migrate } = options as LoadOptions<unknown>;
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    throw new TypeError(`The option signal must be an AbortSignal, got ${show(signal)}.`);
  }
  checkType('onProgress', onProgress, 'function');
  checkType('migrate', migrate, 'function');
  checkType('compress', options.compress, 'boolean');
  checkType('allowMissing', options.allowMissing, 'boolean');
  if (version !== undefined && !(Number.isSafeInteger(version) && version >= 0)) {
    throw new (typeof version === 'number' ? RangeError : TypeError)(
      `The option version must be a whole number from 0 to 2^53 - 1, got ${show(version)}.`,
    );
  }
  if (migrate !== undefined && version === undefined) {
    throw new TypeError(
      'The option migrate needs the option version, which is the version to upgrade to. Pass both.',
    );
  }
  if (options.allowMissing && into === undefined) {
    throw new TypeError(
      'The option allowMissing needs the option into, which is returned when there is no file. Pass both.',
    );
  }
  return {
    comparers: byName('comparers', options.comparers, asComparer),
    codecs: byName('codecs', options.codecs, asCodec),
    limits: readLimits(options.limits),
    signal,
    onProgress,
    into,
    version,
    migrate,
    renamed: readRenamed(options.renamed),
    compress: options.compress === true,
    allowMissing: options.allowMissing === true,
  };
}

/**
 * Whether callbacks of the caller run even during a synchronous call, and could change the data.
 */
export function hasCallbacks({ codecs, onProgress }: Settings): boolean {
  return codecs.size > 0 || onProgress !== undefined;
}

export function checkType(option: string, value: unknown, type: 'function' | 'boolean'): void {
  if (value === undefined || typeof value === type) return;
  throw new TypeError(`The option ${option} must be a ${type}, got ${show(value)}.`);
}

function readRenamed(given: unknown = {}): Map<string, string | null> {
  if (!isPlainObject(given)) {
    throw new TypeError(
      `The option renamed must be a plain object, such as { oldName: 'newName' }, got ${show(given)}.`,
    );
  }
  const renamed = new Map(Object.entries(given));
  for (const [name, newName] of renamed) {
    if (typeof newName === 'string' || newName === null) continue;
    throw new TypeError(
      `The option renamed must map ${show(name)} to its new name, or to null to drop it, got ${show(newName)}.`,
    );
  }
  return renamed as Map<string, string | null>;
}

function asCodec(value: unknown, where: string): Codec {
  const { is, encode, decode } = (value ?? {}) as Partial<Codec>;
  if ([is, encode, decode].every((method) => typeof method === 'function')) return value as Codec;
  throw new TypeError(`${where} must have the methods is, encode and decode, got ${show(value)}.`);
}

function byName<T extends { readonly name?: string }>(
  option: string,
  list: unknown = [],
  check: (value: unknown, where: string) => T,
): Map<string, T> {
  if (!Array.isArray(list)) {
    throw new TypeError(`The option ${option} must be an array, got ${show(list)}.`);
  }
  const found = new Map<string, T>();
  for (const [i, value] of list.entries()) {
    const item = check(value, `${option}[${i}]`);
    const { name } = item;
    if (typeof name !== 'string' || name === '') {
      const recipe = recipeOf(item);
      const advice =
        recipe?.parts.length && isRebuildable(recipe.type)
          ? 'A combination of comparers is rebuilt from the snapshot, so pass only the named plug-ins in it'
          : 'Give it a name, by which the snapshot can refer to it';
      throw new TypeError(`${option}[${i}] has no name. ${advice}.`);
    }
    if ((found.get(name) ?? item) !== item) {
      throw new TypeError(`Two ${option} are named ${show(name)}. Give each a name of its own.`);
    }
    found.set(name, item);
  }
  return found;
}
