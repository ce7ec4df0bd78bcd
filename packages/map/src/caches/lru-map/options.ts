import { show } from '@tuplekey/hash/internal';
import { MAX_ENTRIES } from '../../arguments/capacity';
import type { CollectionOptions } from '../../arguments/constructor';
import type { Options } from '../../arguments/options';

/** A lifetime in milliseconds, or a function that returns the lifetime of an entry. */
export type Ttl<K, V> = number | ((value: V, key: K) => number);

/** The options of an {@link LruMap}. */
export interface LruMapOptions<K, V> extends CollectionOptions<K> {
  /** The maximum number of entries. Adding one more evicts the least recently used entry. */
  readonly max: number;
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

/** The options of one call of `set` or `getOrLoad`. */
export interface WriteOptions<K, V> {
  /** The lifetime of this entry, instead of the map's `ttl`. It may be `Infinity`. */
  readonly ttl?: Ttl<K, V> | undefined;
}

export const OPTIONS = ['max', 'ttl', 'onEvict', 'comparer', 'capacity', 'loadTimeout'];

const MINUTE = 60_000;

/** One below the table's limit, because a full map adds the new row before it evicts the oldest. */
export const LARGEST_MAX = MAX_ENTRIES - 1;

export function maxOption({ max }: Options): number {
  if (Number.isInteger(max) && (max as number) >= 1 && (max as number) <= LARGEST_MAX) {
    return max as number;
  }
  throw new RangeError(
    `The option max must be a whole number from 1 to ${LARGEST_MAX}, got ${show(max)}.`,
  );
}

export function ttlOption<K, V>({ ttl }: Options): Ttl<K, V> | undefined {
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
