import { show } from '@tuplekey/hash/internal';
import { MAX_ENTRIES } from '../../arguments/capacity';
import type { CollectionOptions } from '../../arguments/constructor';
import type { Options } from '../../arguments/options';

/** A number of milliseconds, or a function that gives one for an entry. */
export type Ttl<K, V> = number | ((value: V, key: K) => number);

/** The options of an `LruMap`. */
export interface LruMapOptions<K, V> extends CollectionOptions<K> {
  /** The most entries that it holds. A new one then evicts the oldest. */
  readonly max: number;
  /**
   * For how many milliseconds after its last write an entry lives. The default is for ever. A function
   * is asked at each write, and an answer of 0 or less means that the value is not kept.
   */
  readonly ttl?: Ttl<K, V> | undefined;
  /** For how many milliseconds a running load is shared. With a `ttl`, the default is that or a minute, whichever is longer. */
  readonly loadTimeout?: number | undefined;
  /** Told of each entry that is evicted or found expired, once the map is whole again. */
  readonly onEvict?: ((value: V, key: K, reason: 'size' | 'expired') => void) | undefined;
}

/** The options of one write. */
export interface WriteOptions<K, V> {
  /** Takes the place of the map's `ttl`. */
  readonly ttl?: Ttl<K, V> | undefined;
}

export const OPTIONS = ['max', 'ttl', 'onEvict', 'comparer', 'capacity', 'loadTimeout'];

const MINUTE = 60_000;

/** A full map holds one more entry for a moment. */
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
  return durationOption('ttl', ttl, 'Infinity, or a function that gives one');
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

/** The time limit of a load whose result will live for `ttl`. */
export function loadTimeoutFor<K, V>(
  given: number | undefined,
  ttl: Ttl<K, V> | undefined,
): number {
  return given ?? (typeof ttl === 'function' ? MINUTE : Math.max(MINUTE, ttl ?? Infinity));
}

/** Asks a `ttl` function, and checks its answer. */
export function lifeOf<K, V>(ttl: (value: V, key: K) => number, value: V, key: K): number {
  const life: unknown = ttl(value, key);
  if (typeof life === 'number' && !Number.isNaN(life)) return life;
  throw new (typeof life === 'number' ? RangeError : TypeError)(
    `The ttl function must return a number of milliseconds, Infinity, or 0 to keep nothing, got ${show(life)}.`,
  );
}
