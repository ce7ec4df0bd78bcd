import type { AnyComparer } from '@tuplekey/hash';
import { asComparer, recipeOf, show, type Untyped } from '@tuplekey/hash/internal';
import { checkOptions } from '@tuplekey/map/internal';
import { type Limits, readLimits, type SnapshotLimits } from '../format/limits';
import { isRebuilt } from '../schema/comparers';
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
  /** Bounds on depth and size. */
  readonly limits?: SnapshotLimits | undefined;
  /** An `AbortSignal`. The call stops at the next chunk, and throws the signal's reason. */
  readonly signal?: Signal | undefined;
  /** Called after each chunk, and at the end. */
  readonly onProgress?: ((progress: SnapshotProgress) => void) | undefined;
}

/** The options for reading a snapshot. */
export interface LoadOptions<T> extends SnapshotOptions {
  /** An empty collection like the saved one, to fill and return. A failure leaves it empty. */
  readonly into?: T | undefined;
}

/** Options, checked. */
export interface Settings {
  readonly comparers: ReadonlyMap<string, Untyped>;
  readonly codecs: ReadonlyMap<string, Codec>;
  readonly limits: Limits;
  readonly signal?: Signal;
  readonly onProgress?: (progress: SnapshotProgress) => void;
  readonly into?: unknown;
}

const SHARED = ['comparers', 'codecs', 'limits', 'signal', 'onProgress'];

export function readOptions(where: string, given: unknown, ...more: string[]): Settings {
  const options = checkOptions(where, given, [...SHARED, ...more]);
  const { signal, onProgress, into } = options as LoadOptions<unknown>;
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    throw new TypeError(`The option signal must be an AbortSignal, got ${show(signal)}.`);
  }
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw new TypeError(`The option onProgress must be a function, got ${show(onProgress)}.`);
  }
  return {
    comparers: byName('comparers', options.comparers, asComparer),
    codecs: byName('codecs', options.codecs, asCodec),
    limits: readLimits(options.limits),
    signal,
    onProgress,
    into,
  };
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
        recipe?.parts.length && isRebuilt(recipe.type)
          ? 'Combinations are rebuilt from the snapshot, so pass only the named plug-ins in it'
          : 'Give it one, so a snapshot can find it';
      throw new TypeError(`${option}[${i}] has no name. ${advice}.`);
    }
    if ((found.get(name) ?? item) !== item) {
      throw new TypeError(`Two ${option} are named ${show(name)}. Give each a name of its own.`);
    }
    found.set(name, item);
  }
  return found;
}
