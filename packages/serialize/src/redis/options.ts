import { type Comparer, structural } from '@tuplekey/hash';
import { asComparer, isPlainObject, show, type Untyped } from '@tuplekey/hash/internal';
import { checkOptions, loadTimeoutOption } from '@tuplekey/map/internal';
import type { Limits, SnapshotLimits } from '../format/limits';
import { readOptions, type Signal } from '../snapshot/options';
import type { Codec } from '../values/codec';

/**
 * Options for a {@link RedisMap}. All processes that share a map must use the same `name`,
 * `comparer` and `codecs`.
 */
export interface RedisMapOptions<K> {
  /** The prefix of the map's Redis keys. Maps with the same name share their entries. */
  readonly name: string;
  /**
   * Decides which keys are equal. The default is `structural`. A plug-in must implement
   * `canonical`, because each key is converted with `keyToString`.
   */
  readonly comparer?: Comparer<K> | undefined;
  /** Codecs for your own classes, in keys and in values. */
  readonly codecs?: readonly Codec[] | undefined;
  /** Limits on the nesting depth and size of each entry. `entries` has no effect here. */
  readonly limits?: SnapshotLimits | undefined;
  /** How many milliseconds an entry lives after it is set. The default is `Infinity`. */
  readonly ttl?: number | undefined;
  /**
   * How long `getOrLoad` shares a running load with later calls, in milliseconds. After that the
   * next call starts a new load; no promise is rejected. With a `ttl`, the default is one minute or
   * the `ttl`, whichever is longer. Without one there is no limit.
   */
  readonly loadTimeout?: number | undefined;
}

/** Options for the `RedisMap` methods that scan the database, and for `deleteMany`. */
export interface ScanOptions {
  /** An `AbortSignal`. The call stops at once, and throws the signal's reason. */
  readonly signal?: Signal | undefined;
}

/** Validated options. */
export interface RedisSettings {
  readonly name: string;
  readonly comparer: Untyped;
  readonly codecs: ReadonlyMap<string, Codec>;
  readonly limits: Limits;
  readonly ttl: number;
  readonly loadTimeout: number | undefined;
}

export function readRedisOptions(given: unknown): RedisSettings {
  const known = ['name', 'comparer', 'codecs', 'limits', 'ttl', 'loadTimeout'];
  const {
    name,
    comparer = structural,
    ttl,
    loadTimeout,
    ...rest
  } = checkOptions('RedisMap', given, known);
  // UTF-8 encodes all lone surrogates alike, so different names could collide.
  if (typeof name !== 'string' || name === '' || /\p{Surrogate}/u.test(name)) {
    throw new TypeError(
      `RedisMap needs the option name, well-formed text such as 'sales', got ${show(name)}.`,
    );
  }
  const { codecs, limits } = readOptions('RedisMap', rest);
  return {
    name,
    comparer: asComparer(comparer, 'The option comparer'),
    codecs,
    limits,
    ttl: readTtl(ttl, Infinity),
    loadTimeout: loadTimeoutOption({ loadTimeout }),
  };
}

/** Returns the `ttl` in the options of one call of `method`, or `fallback` if there is none. */
export function ttlOfWrite(method: string, options: unknown, fallback: number): number {
  return options === undefined
    ? fallback
    : readTtl(checkOptions(method, options, ['ttl']).ttl, fallback);
}

export function signalOf(method: string, options: unknown): Signal | undefined {
  return readOptions(method, checkOptions(method, options, ['signal'])).signal;
}

/** Parses the arguments `(prefix?, options?)`, where the options may also come first. */
export function readScanArguments(
  method: string,
  first: unknown,
  second: unknown,
): [prefix: unknown, signal: Signal | undefined] {
  const isOptions =
    second === undefined &&
    isPlainObject(first) &&
    Object.keys(first).every((name) => name === 'signal');
  return isOptions ? [undefined, signalOf(method, first)] : [first, signalOf(method, second)];
}

function readTtl(ttl: unknown, fallback: number): number {
  if (ttl === undefined) return fallback;
  const isNumber = typeof ttl === 'number';
  if (isNumber && ttl > 0 && (ttl <= Number.MAX_SAFE_INTEGER || ttl === Infinity)) {
    return Math.ceil(ttl);
  }
  throw new (isNumber ? RangeError : TypeError)(
    `The option ttl must be a number of milliseconds above 0 and below 2^53, or Infinity, got ${show(ttl)}.`,
  );
}
