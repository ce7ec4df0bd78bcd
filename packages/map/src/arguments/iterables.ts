// The types and checks of iterable arguments.
import { isObject, show } from '@tuplekey/hash/internal';
import { checkCallback } from './callbacks';

/** Any iterable of `[key, value]` pairs, such as an array of pairs or another map. */
export type Entries<K, V> = Iterable<readonly [K, V]>;

/**
 * Any iterable. Arrays are listed separately so that a type error in an array literal is reported
 * at the offending item.
 */
export type Items<T> = readonly T[] | Iterable<T>;

export function isIterable(value: unknown): value is Iterable<never> {
  return typeof (value as Iterable<never> | null | undefined)?.[Symbol.iterator] === 'function';
}

/** Checks the arguments of a `groupBy`. */
export function checkGrouping(items: unknown, keyOf: unknown): void {
  if (!isIterable(items)) {
    throw new TypeError(`groupBy takes an iterable of items first, got ${show(items)}.`);
  }
  checkCallback('groupBy', keyOf);
}

/** Calls `visit` for each `[key, value]` pair of `entries`. Throws on an item that is not an object. */
export function eachEntry<K, V>(entries: Entries<K, V>, visit: (key: K, value: V) => void): void {
  if (!isIterable(entries)) {
    throw new TypeError(`Entries must be an iterable of [key, value] pairs, got ${show(entries)}.`);
  }
  for (const entry of entries as Entries<K, V>) {
    if (!isObject(entry)) {
      throw new TypeError(`Each entry must be a [key, value] pair, got ${show(entry)}.`);
    }
    visit(entry[0], entry[1]);
  }
}
