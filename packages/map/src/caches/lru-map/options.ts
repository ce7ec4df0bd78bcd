import { show } from '@tuplekey/hash/internal';
import { type Arguments, type CollectionOptions, MAX_ENTRIES } from '../../support/options';

/** The options of an `LruMap`. */
export interface LruMapOptions<K, V> extends CollectionOptions<K> {
  /** The most entries that it holds. A new one then evicts the oldest. */
  readonly max: number;
  /** For how many milliseconds after its last write an entry lives. The default is for ever. */
  readonly ttl?: number | undefined;
  /** Told of each entry that is evicted or found expired, once the map is whole again. */
  readonly onEvict?: ((value: V, key: K, reason: 'size' | 'expired') => void) | undefined;
}

export const OPTIONS = ['max', 'ttl', 'onEvict', 'comparer', 'capacity'];

/** A full map holds one more entry for a moment. */
export const LARGEST_MAX = MAX_ENTRIES - 1;

export function maxOption({ max }: Arguments['options']): number {
  if (Number.isInteger(max) && (max as number) >= 1 && (max as number) <= LARGEST_MAX) {
    return max as number;
  }
  throw new RangeError(
    `The option max must be a whole number from 1 to ${LARGEST_MAX}, got ${show(max)}.`,
  );
}

export function ttlOption({ ttl }: Arguments['options']): number | undefined {
  if (ttl === undefined || (typeof ttl === 'number' && ttl > 0)) return ttl;
  throw new RangeError(
    `The option ttl must be a number of milliseconds above 0, or Infinity, got ${show(ttl)}.`,
  );
}
