import { show } from '@tuplekey/hash/internal';
import { MAX_ENTRIES } from '../../arguments/capacity';
import { checkCallback } from '../../arguments/callbacks';
import type { CollectionOptions } from '../../arguments/constructor';
import { checkOptions, flagOption, type Options } from '../../arguments/options';

/** A lifetime in milliseconds, or a function that returns the lifetime of an entry. */
export type Ttl<K, V> = number | ((value: V, key: K) => number);

/** The options of an {@link LruMap}. It needs at least one of `max`, `maxSize` and `ttl`. */
export interface CacheOptions<K, V> extends CollectionOptions<K> {
  /**
   * The maximum number of entries, from 1 to 2^28 - 1, or `Infinity`. Adding one more evicts the
   * least recently used entry. With no limit, each write removes a few expired entries.
   */
  readonly max?: number | undefined;
  /**
   * The most that the sizes of the entries may add up to. It needs `sizeOf`. A value that is larger
   * by itself evicts nothing and is not stored, and the key's old value is removed.
   */
  readonly maxSize?: number | undefined;
  /**
   * Returns the size of an entry, in the unit of `maxSize`: a finite number of 0 or more. It is
   * called once for each write, so a later change to the value is not noticed.
   */
  readonly sizeOf?: ((value: V, key: K) => number) | undefined;
  /**
   * How long an entry lives after its last write, in milliseconds. By default it never expires. A
   * function is called at each write; if it returns 0 or less, the value is not stored and the
   * key's old value is removed.
   */
  readonly ttl?: Ttl<K, V> | undefined;
  /**
   * How long `getOrLoad` shares a running load with later calls, in milliseconds. After that the
   * next call starts a new load; no promise is rejected. With a `ttl`, the default is one minute or
   * the `ttl`, whichever is longer. Without one there is no limit.
   */
  readonly loadTimeout?: number | undefined;
  /**
   * Called for each entry that is evicted (`'size'`) or found to have expired (`'expired'`). It
   * runs after the change is complete, so it may use the map. Deleting a live entry or clearing the
   * map does not call it.
   */
  readonly onEvict?: ((value: V, key: K, reason: 'size' | 'expired') => void) | undefined;
}

/** The options of an {@link LruMap} that is limited by its number of entries. */
export interface LruMapOptions<K, V> extends CacheOptions<K, V> {
  /** The maximum number of entries. Adding one more evicts the least recently used entry. */
  readonly max: number;
}

/** At least one of the options that keep a cache from growing for ever. */
export type Limit =
  | { readonly max: number }
  | { readonly ttl: NonNullable<unknown> }
  | { readonly maxSize: number; readonly sizeOf: NonNullable<unknown> };

/** The options of one call of `update`. */
export interface UpdateOptions {
  /**
   * `true` keeps the expiry time of an existing entry. `false` starts the map's `ttl` again, or
   * removes the expiry time if the map has none. By default the time is kept only if the map has no
   * `ttl`. In a `RedisMap`, the default is `true`.
   */
  readonly keepTtl?: boolean | undefined;
}

/** The options of one call of `set` or `getOrLoad`. */
export interface WriteOptions<K, V> {
  /** The lifetime of this entry, instead of the map's `ttl`. It may be `Infinity`. */
  readonly ttl?: Ttl<K, V> | undefined;
}

/** The checked options of a map, apart from those of its table. */
export interface Settings<K, V> extends Omit<CacheOptions<K, V>, keyof CollectionOptions<K>> {
  readonly max: number;
}

export const LIMITS = ['max', 'ttl', 'maxSize', 'sizeOf', 'loadTimeout'];
export const OPTIONS = [
  'max',
  'ttl',
  'maxSize',
  'sizeOf',
  'onEvict',
  'comparer',
  'capacity',
  'loadTimeout',
];

const MINUTE = 60_000;

/** One below the table's limit, because a full map adds the new row before it evicts the oldest. */
export const LARGEST_MAX = MAX_ENTRIES - 1;

export function readSettings<K, V>(options: Options): Settings<K, V> {
  const { sizeOf, onEvict } = options as CacheOptions<K, V>;
  if (sizeOf !== undefined) checkCallback('The option sizeOf', sizeOf);
  if (onEvict !== undefined) checkCallback('The option onEvict', onEvict);
  const maxSize = maxSizeOption(options);
  const [max, ttl] = [maxOption(options), ttlOption<K, V>(options)];
  return { max, ttl, maxSize, sizeOf, loadTimeout: loadTimeoutOption(options), onEvict };
}

function maxOption({ max, ttl, maxSize }: Options): number {
  if (max === Infinity || (max === undefined && (ttl !== undefined || maxSize !== undefined))) {
    return Infinity;
  }
  if (Number.isInteger(max) && (max as number) >= 1 && (max as number) <= LARGEST_MAX) {
    return max as number;
  }
  const advice = max === undefined ? ' It may be left out only if ttl or maxSize is given.' : '';
  throw new RangeError(
    `The option max must be a whole number from 1 to ${LARGEST_MAX}, or Infinity, got ${show(max)}.${advice}`,
  );
}

function maxSizeOption({ maxSize, sizeOf }: Options): number | undefined {
  if ((maxSize === undefined) !== (sizeOf === undefined)) {
    throw new TypeError(
      `The options maxSize and sizeOf go together, and ${sizeOf ? 'maxSize' : 'sizeOf'} is missing. Write, for example, { maxSize: 1e6, sizeOf: (text) => text.length }.`,
    );
  }
  if (maxSize === undefined) return undefined;
  if (typeof maxSize === 'number' && maxSize > 0 && maxSize <= Number.MAX_SAFE_INTEGER) {
    return maxSize;
  }
  throw new RangeError(
    `The option maxSize must be a number above 0 and below 2^53, got ${show(maxSize)}.`,
  );
}

/** Returns the option `keepTtl` of an `update`, or undefined if it is not set. */
export function keepTtlOption(given: unknown): boolean | undefined {
  if (given === undefined) return undefined;
  const options = checkOptions('update', given, ['keepTtl']);
  return options.keepTtl === undefined ? undefined : flagOption(options, 'keepTtl');
}

/** Returns the option `ttl` of one write, or undefined if it is not set. */
export function writeTtlOption<K, V>(method: string, given: unknown): Ttl<K, V> | undefined {
  return given === undefined ? undefined : ttlOption<K, V>(checkOptions(method, given, ['ttl']));
}

function ttlOption<K, V>({ ttl }: Options): Ttl<K, V> | undefined {
  if (typeof ttl === 'function') return ttl as Ttl<K, V>;
  return durationOption('ttl', ttl, 'Infinity, or a function that returns one');
}

export function loadTimeoutOption({ loadTimeout }: Options): number | undefined {
  return durationOption('loadTimeout', loadTimeout, 'or Infinity');
}

function durationOption(name: string, given: unknown, others: string): number | undefined {
  if (given === undefined || (typeof given === 'number' && given > 0)) return given;
  throw new RangeError(
    `The option ${name} must be a number of milliseconds above 0, ${others}, got ${show(given)}.`,
  );
}

/** The time limit of a load: the option `loadTimeout` if it was given, or the default for `ttl`. */
export function loadTimeoutFor<K, V>(
  given: number | undefined,
  ttl: Ttl<K, V> | undefined,
): number {
  return given ?? (typeof ttl === 'function' ? MINUTE : Math.max(MINUTE, ttl ?? Infinity));
}

/** Calls a `ttl` function, and checks its result. */
export function callTtl<K, V>(ttl: (value: V, key: K) => number, value: V, key: K): number {
  const life: unknown = ttl(value, key);
  if (typeof life === 'number' && !Number.isNaN(life)) return life;
  throw new (typeof life === 'number' ? RangeError : TypeError)(
    `The ttl function must return a number of milliseconds, Infinity, or 0 to not store the value, got ${show(life)}.`,
  );
}

/** Calls a `sizeOf` function, and checks its result. */
export function callSizeOf<K, V>(sizeOf: (value: V, key: K) => number, value: V, key: K): number {
  const size: unknown = sizeOf(value, key);
  if (typeof size === 'number' && size >= 0 && size < Infinity) return size;
  throw new (typeof size === 'number' ? RangeError : TypeError)(
    `The sizeOf function must return a finite number of 0 or more, got ${show(size)}.`,
  );
}
