import type { AnyComparer } from '@tuplekey/hash';
import { asComparer, recipeOf, show, type Untyped } from '@tuplekey/hash/internal';
import { checkOptions } from '@tuplekey/map/internal';
import { type Limits, readLimits, type SnapshotLimits } from '../format/limits';
import { isRebuildable } from '../schema/comparers';
import type { Codec } from '../values/codec';

/** How far writing or reading has come. */
export interface SnapshotProgress {
  /** The entries done so far. */
  readonly entries: number;
  /** The entries in the whole snapshot. */
  readonly totalEntries: number;
  /** The bytes done so far. */
  readonly bytes: number;
}

/** The part of an `AbortSignal` that snapshots use. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** The options for writing a snapshot. One object can serve for reading too. */
export interface SnapshotOptions {
  /** The plug-ins that the snapshot names. Only reading needs them. */
  readonly comparers?: readonly AnyComparer[] | undefined;
  /** Codecs for your own classes. The first one that claims a value stores it. */
  readonly codecs?: readonly Codec[] | undefined;
  /**
   * Your application's own version of its data, a whole number. Writing stores it, and the default
   * is 0. Reading with it refuses a snapshot with a higher one, and upgrades one with a lower one.
   */
  readonly version?: number | undefined;
  /** Bounds on depth and size. */
  readonly limits?: SnapshotLimits | undefined;
  /** An `AbortSignal`. The call stops at the next chunk, and throws the signal's reason. */
  readonly signal?: Signal | undefined;
  /** Called after each chunk, and at the end. */
  readonly onProgress?: ((progress: SnapshotProgress) => void) | undefined;
}

/** Declared as a method, so that a function may state the type of the entries that it expects. */
interface Migration {
  migrate(entry: unknown, from: number, name: string | undefined): unknown;
}

/** The options for reading a snapshot. */
export interface LoadOptions<T> extends SnapshotOptions {
  /**
   * An empty collection like the saved one, or an object of them, to fill and return. In an upgrade
   * it may differ from what was saved. A failure leaves all of it empty.
   */
  readonly into?: T | undefined;
  /**
   * Called in an upgrade with each entry as iteration gave it, the snapshot's version, and the
   * collection's name if it has one. It returns the entry to store, or `undefined` to drop it.
   */
  readonly migrate?: Migration['migrate'] | undefined;
}

/** Options, checked. */
export interface Settings {
  readonly comparers: ReadonlyMap<string, Untyped>;
  readonly codecs: ReadonlyMap<string, Codec>;
  readonly limits: Limits;
  readonly signal?: Signal;
  readonly onProgress?: (progress: SnapshotProgress) => void;
  readonly into?: unknown;
  readonly version?: number;
  readonly migrate?: Migration['migrate'];
  readonly compress: boolean;
  readonly allowMissing: boolean;
}

const SHARED = ['comparers', 'codecs', 'limits', 'signal', 'onProgress'];
/** What snapshots take besides the shared options, when writing and when reading. */
export const WRITING: readonly string[] = ['version'];
export const READING: readonly string[] = ['version', 'into', 'migrate'];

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
    compress: options.compress === true,
    allowMissing: options.allowMissing === true,
  };
}

/** Whether the caller's own code runs during a call that does not pause. */
export function hasCallbacks({ codecs, onProgress }: Settings): boolean {
  return codecs.size > 0 || onProgress !== undefined;
}

function checkType(option: string, value: unknown, type: 'function' | 'boolean'): void {
  if (value === undefined || typeof value === type) return;
  throw new TypeError(`The option ${option} must be a ${type}, got ${show(value)}.`);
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
