import { show } from '@tuplekey/hash/internal';
import type { Options } from './options';

/**
 * The most entries that a hash table can hold, and so the largest `capacity`. A row number must fit
 * in the 30 bits of a hash, and removed rows can double the count of row numbers in use.
 */
export const MAX_ENTRIES = 2 ** 28;

/** Returns the option `capacity`, or 0 if it is not set. */
export function capacityOption({ capacity = 0 }: Options): number {
  const isNumber = typeof capacity === 'number';
  if (isNumber && Number.isInteger(capacity) && capacity >= 0 && capacity <= MAX_ENTRIES) {
    return capacity;
  }
  throw new (isNumber ? RangeError : TypeError)(
    `The option capacity must be a whole number from 0 to ${MAX_ENTRIES}, got ${show(capacity)}.`,
  );
}
