import type { Comparer, KeyLike } from '@tuplekey/hash';
import { copyWith, type Untyped } from '@tuplekey/hash/internal';
import { checkCallback } from '../arguments/callbacks';
import { checkGrouping, eachEntry, type Entries } from '../arguments/iterables';
import {
  type CollectionIterator,
  type Cursor,
  ENTRIES,
  iterate,
  KEYS,
  VALUES,
  type Visit,
} from '../iteration/iterator';
import { asStored } from '../keys/primitives';
import { blueprintOf } from './blueprint';
import { Collection, type ReadonlyCollection } from './collection';
import {
  ABSENT,
  COPY_KEY,
  COPY_VALUE,
  CURSOR,
  GET_OR_ABSENT,
  ITERATOR,
  KEY_VERSION,
  KIND,
  SET_COPIES,
} from './hidden';
import { unlessInvalidKey, valueComparerOf } from './values';

/**
 * A read-only view of a map whose keys are compared by value. It is a type only: the map behind it
 * can still change.
 */
export interface ReadonlyHashMap<K, V> extends ReadonlyMap<K, V>, ReadonlyCollection<[K, V]> {
  /** The comparer that decides which keys are equal. */
  readonly comparer: Comparer<K>;
  /** Returns the stored key that is equal to `key`, or `undefined` if there is none. */
  getKey(key: KeyLike<K>): K | undefined;
  /**
   * Returns true if `other` has the same keys with equal values, in any order. Values are compared
   * by `valueComparer`, or by content if it is omitted.
   */
  equals(other: ReadonlyMap<K, V>, valueComparer?: Comparer<V>): boolean;
  /** Iterates the `[key, value]` pairs, in the map's order. */
  [Symbol.iterator](): CollectionIterator<[K, V]>;
}

/** Reverts one write. It calls no comparer, so it cannot fail. */
export type Undo = () => void;

/**
 * Writes each entry to `map`. If a write throws, it reverts the earlier ones in reverse order, calls
 * `tidy`, and rethrows.
 */
export function allOrNone<K, V>(
  map: { readonly [KEY_VERSION]: number },
  entries: readonly [K, V][],
  write: (key: K, value: V) => Undo,
  tidy?: () => void,
): void {
  const undos: Undo[] = [];
  let version = map[KEY_VERSION];
  try {
    for (const [key, value] of entries) {
      undos.push(write(key, value));
      version = map[KEY_VERSION];
    }
  } catch (error) {
    // If a comparer has changed the map, the undos refer to places that now hold other entries.
    if (version === map[KEY_VERSION]) for (const undo of undos.reverse()) undo();
    tidy?.();
    throw error;
  }
}

/**
 * The methods that all maps share. Costs are counted in lookups, each of which costs as much as the
 * map's `get`. `C` is the type that the comparer takes: the key, or one part of it.
 */
export abstract class BaseMap<K, V, C = K> extends Collection<[K, V]> {
  /** The comparer that decides which keys are equal. */
  abstract get comparer(): Comparer<C>;
  /** Returns the key's value, or `undefined` if the key is missing. One lookup. */
  abstract get(key: KeyLike<K>): V | undefined;
  /** Returns true if the map has the key. One lookup. */
  abstract has(key: KeyLike<K>): boolean;
  /** Returns the stored key that is equal to `key`, or `undefined` if there is none. One lookup. */
  abstract getKey(key: KeyLike<K>): K | undefined;
  /**
   * Sets the key's value, and returns the map. If an equal key is stored, that key is kept. One
   * lookup.
   */
  abstract set(key: KeyLike<K>, value: V): this;
  /** Removes the key's entry. Returns true if there was one. One lookup. */
  abstract delete(key: KeyLike<K>): boolean;
  /** Returns a new map with the same entries, order and options. Values are not copied. O(n). */
  abstract clone(): BaseMap<K, V, C>;

  /** @internal */
  abstract [CURSOR](): Cursor<K, V>;
  /** @internal Sets the entries that `setAll` has copied. If one throws, none is set. */
  protected abstract [SET_COPIES](entries: readonly [K, V][]): void;

  /**
   * Returns the key's value. If the key is missing, it first stores `value`. At most three lookups.
   */
  getOrInsert(key: KeyLike<K>, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /**
   * Returns the key's value. If the key is missing, it first stores `compute(key)`. At most three
   * lookups.
   */
  getOrInsertComputed(key: KeyLike<K>, compute: (key: K) => V): V {
    checkCallback('getOrInsertComputed', compute);
    const found = this[GET_OR_ABSENT](key as K);
    if (found !== ABSENT) return found;
    const own = this[COPY_KEY](key as K);
    const value = compute(asStored(this.comparer as Untyped, key as K));
    this.set(own, value);
    return value;
  }

  /**
   * Stores and returns `change(value)`, where `value` is the key's current value, or `undefined` if
   * the key is missing. Two lookups.
   */
  update(key: KeyLike<K>, change: (value: V | undefined) => V): V {
    checkCallback('update', change);
    const old = this.get(key);
    const own = this[COPY_KEY](key as K);
    const value = change(old);
    this.set(own, value);
    return value;
  }

  /**
   * Sets each `[key, value]` pair in order, and returns the map. If it throws, for example on an
   * invalid key, the map is left unchanged. One lookup per pair.
   */
  setAll(entries: Entries<K, V>): this {
    // Copy all entries first, because the source may throw, reuse one key object, or write to this
    // map.
    const copies: [K, V][] = [];
    eachEntry(entries, (key, value) => copies.push([this[COPY_KEY](key), this[COPY_VALUE](value)]));
    this[SET_COPIES](copies);
    return this;
  }

  /** @internal */
  [GET_OR_ABSENT](key: K): V | typeof ABSENT {
    const found = this.get(key);
    return found !== undefined || this.has(key) ? (found as V) : ABSENT;
  }

  /** @internal Returns a copy of the key, which a callback cannot modify. */
  protected [COPY_KEY](key: K): K {
    return copyWith(this.comparer as Untyped, key) as K;
  }

  /** @internal */
  protected [COPY_VALUE](value: V): V {
    return value;
  }

  /** @internal Iterates the KEYS, VALUES or ENTRIES. */
  protected [ITERATOR]<T>(yields: number): CollectionIterator<T> {
    return iterate(this[KIND], this[CURSOR](), yields);
  }

  /**
   * Calls `visit(value, key, map)` for each entry, in the map's order. It sees writes made during
   * iteration. O(n).
   */
  forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkCallback('forEach', visit);
    const cursor = this[CURSOR]();
    if (cursor.each) return cursor.each(visit as Visit<K, V>, thisArg, this);
    while (cursor.advance()) visit.call(thisArg, cursor.value(), cursor.key(), this);
  }

  /** Iterates copies of the keys, in the map's order. O(1) per step. */
  keys(): CollectionIterator<K> {
    return this[ITERATOR](KEYS);
  }

  /** Iterates the values, in the map's order. O(1) per step. */
  values(): CollectionIterator<V> {
    return this[ITERATOR](VALUES);
  }

  /** Iterates the `[key, value]` pairs, in the map's order. The keys are copies. O(1) per step. */
  entries(): CollectionIterator<[K, V]> {
    return this[ITERATOR](ENTRIES);
  }

  /** Iterates the `[key, value]` pairs, as `entries` does. O(1) per step. */
  [Symbol.iterator](): CollectionIterator<[K, V]> {
    return this.entries();
  }

  /**
   * Returns true if `other` has the same keys with equal values, in any order. Keys are compared by
   * this map's comparer. Values are compared by `valueComparer`, or by content if it is omitted.
   * One lookup per entry.
   */
  equals(other: ReadonlyMap<K, V>, valueComparer?: Comparer<V>): boolean {
    const values = valueComparerOf(valueComparer);
    // Some collections have `get` but not one value per key. Those have no `getKey`.
    const isMap = typeof other?.get === 'function' && (!blueprintOf(other) || 'getKey' in other);
    if (!isMap) return false;
    // The size of an LruMap includes expired entries, so the loop below has to count them.
    let left = this.size;
    const mustCount = blueprintOf(other)?.kind === 'LruMap';
    if (other.size !== left && !mustCount) return false;
    // If `other` has another comparer, two of its keys could equal one of ours. So each match is
    // removed from a clone.
    const hasSameComparer = other instanceof BaseMap && other.comparer === this.comparer;
    const unmatched = hasSameComparer ? this : this.clone();
    for (const [key, value] of other) {
      const own = unlessInvalidKey(() => unmatched[GET_OR_ABSENT](key), ABSENT);
      if (own === ABSENT) return false;
      if (!values.equals(own, value)) return false;
      if (!hasSameComparer) unmatched.delete(key);
      left--;
    }
    return left === 0;
  }
}

/** Fills a new map through its `set`, which a subclass may have overridden. */
export function fill<K, V, C>(map: BaseMap<K, V, C>, entries: Entries<K, V> | undefined): void {
  if (entries) eachEntry(entries, (key, value) => map.set(key, value));
}

/** Appends each item to the array under the key `keyOf(item, index)`, and returns `groups`. */
export function groupInto<K, T, M extends BaseMap<K, T[]>>(
  groups: M,
  items: Iterable<T>,
  keyOf: (item: T, index: number) => K,
): M {
  checkGrouping(items, keyOf);
  let index = 0;
  for (const item of items) groups.getOrInsertComputed(keyOf(item, index++), newList).push(item);
  return groups;
}

const newList = <T>(): T[] => [];
