import type { Comparer, KeyLike } from '@tuplekey/hash';
import { copyWith, type Untyped } from '@tuplekey/hash/internal';
import { blueprintOf, Collection, type ReadonlyCollection } from './collection';
import {
  type CollectionIterator,
  type Cursor,
  ENTRIES,
  iterate,
  KEYS,
  VALUES,
} from '../iteration/iterator';
import { checkCallback } from '../arguments/callbacks';
import { checkGrouping, eachEntry, type Entries } from '../arguments/iterables';
import { unlessInvalidKey, valueComparerOf } from './values';

/** Stands for no entry, where undefined may be a value. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol('absent');

/** A map of value keys that cannot be changed through this type. */
export interface ReadonlyHashMap<K, V> extends ReadonlyMap<K, V>, ReadonlyCollection<[K, V]> {
  /** What makes two keys equal. */
  readonly comparer: Comparer<K>;
  /** The stored spelling of a key, or undefined. */
  getKey(key: KeyLike<K>): K | undefined;
  /** Whether `other` has equal keys with equal values, in any order. */
  equals(other: ReadonlyMap<K, V>, valueComparer?: Comparer<V>): boolean;
  [Symbol.iterator](): CollectionIterator<[K, V]>;
}

/** Takes back one write. It calls no comparer, so it cannot fail. */
export type Undo = () => void;

/** Writes each entry. If one throws, it takes the others back, last first, and then calls `tidy`. */
export function allOrNone<K, V>(
  entries: readonly [K, V][],
  write: (key: K, value: V) => Undo,
  tidy?: () => void,
): void {
  const undos: Undo[] = [];
  try {
    for (const [key, value] of entries) undos.push(write(key, value));
  } catch (error) {
    for (const undo of undos.reverse()) undo();
    tidy?.();
    throw error;
  }
}

/**
 * The methods that all maps share. "One look-up" is O(1) in a hashed map, O(log n) in a `SortedMap`,
 * and one step a part in a `PathMap`. `C` is what the comparer takes.
 */
export abstract class BaseMap<K, V, C = K> extends Collection<[K, V]> {
  /** What makes two keys equal. */
  abstract get comparer(): Comparer<C>;
  /** The key's value, or undefined. One look-up. */
  abstract get(key: KeyLike<K>): V | undefined;
  /** Whether the key is there. One look-up. */
  abstract has(key: KeyLike<K>): boolean;
  /** The stored spelling of a key, or undefined. One look-up. */
  abstract getKey(key: KeyLike<K>): K | undefined;
  /** Stores a value. A key that is there keeps its place and its first spelling. One look-up. */
  abstract set(key: KeyLike<K>, value: V): this;
  /** Removes a key, and says whether it was there. One look-up. */
  abstract delete(key: KeyLike<K>): boolean;
  /** An independent map with the same entries, order and options. Values are shared. O(n). */
  abstract clone(): BaseMap<K, V, C>;

  /** @internal */
  abstract cursor(): Cursor<K, V>;
  /** @internal Sets entries that `setAll` has copied: all of them or, if one throws, none. */
  protected abstract setCopies(entries: readonly [K, V][]): void;

  /** The key's value, after storing `value` if the key was not there. At most two look-ups. */
  getOrInsert(key: KeyLike<K>, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The key's value, after storing `compute(key)` if it was not there. At most three look-ups. */
  getOrInsertComputed(key: KeyLike<K>, compute: (key: K) => V): V {
    checkCallback('getOrInsertComputed', compute);
    const found = this.getOrAbsent(key as K);
    if (found !== ABSENT) return found;
    const own = this.copyKey(key as K);
    const value = compute(this.asStored(key as K));
    this.set(own, value);
    return value;
  }

  /** Stores and returns `change(value)`, where `value` is undefined for a new key. Two look-ups. */
  update(key: KeyLike<K>, change: (value: V | undefined) => V): V {
    checkCallback('update', change);
    const old = this.get(key);
    const own = this.copyKey(key as K);
    const value = change(old);
    this.set(own, value);
    return value;
  }

  /** Sets every entry or, if one throws, none. One look-up an entry. */
  setAll(entries: Entries<K, V>): this {
    // The source is read to its end first: it may throw, reuse one key object, or write to this map.
    const copies: [K, V][] = [];
    eachEntry(entries, (key, value) => copies.push([this.copyKey(key), this.copyValue(value)]));
    this.setCopies(copies);
    return this;
  }

  /** @internal */
  getOrAbsent(key: K): V | typeof ABSENT {
    const found = this.get(key);
    return found !== undefined || this.has(key) ? (found as V) : ABSENT;
  }

  /** @internal Like `Map`, a collection stores 0 for a key of -0, unless its comparer tells them apart. */
  protected asStored(key: K): K {
    return Object.is(key, -0) && (this.comparer as Untyped).equals(key, 0) ? (0 as K) : key;
  }

  /** @internal A key that user code running meanwhile cannot change. */
  protected copyKey(key: K): K {
    return copyWith(this.comparer as Untyped, key) as K;
  }

  /** @internal */
  protected copyValue(value: V): V {
    return value;
  }

  /** @internal Iterates the KEYS, VALUES or ENTRIES. */
  protected openIterator<T>(yields: number): CollectionIterator<T> {
    return iterate(this.builtInKind, this.cursor(), yields);
  }

  /** @internal Fills a new map. */
  protected fill(entries: Entries<K, V> | undefined): void {
    if (entries) eachEntry(entries, (key, value) => this.set(key, value));
  }

  /** Calls `visit(value, key, map)` for each entry, and sees writes made meanwhile. O(n). */
  forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkCallback('forEach', visit);
    const cursor = this.cursor();
    while (cursor.advance()) visit.call(thisArg, cursor.value(), cursor.key(), this);
  }

  /** Iterates copies of the keys. O(1) a step. */
  keys(): CollectionIterator<K> {
    return this.openIterator(KEYS);
  }

  /** Iterates the values. O(1) a step. */
  values(): CollectionIterator<V> {
    return this.openIterator(VALUES);
  }

  /** Iterates `[key, value]` pairs. O(1) a step. */
  entries(): CollectionIterator<[K, V]> {
    return this.openIterator(ENTRIES);
  }

  /** Iterates `[key, value]` pairs. O(1) a step. */
  [Symbol.iterator](): CollectionIterator<[K, V]> {
    return this.entries();
  }

  /** Whether `other` has equal keys with equal values, in any order. One look-up an entry. */
  equals(other: ReadonlyMap<K, V>, valueComparer?: Comparer<V>): boolean {
    const values = valueComparerOf(valueComparer);
    // A HashSet and a MultiMap have a get too, but are no maps of one value a key.
    const isMap = typeof other?.get === 'function' && (!blueprintOf(other) || 'getKey' in other);
    if (!isMap) return false;
    // Where `other.size` is only an upper bound, counting its entries below decides.
    let left = this.size;
    if (other.size !== left && !(other as Partial<this>).isSizeUpperBound) return false;
    // Under another comparer, two of its keys could match one of ours. Each may be used only once.
    const isAlike = other instanceof BaseMap && other.comparer === this.comparer;
    const unmatched = isAlike ? this : this.clone();
    for (const [key, value] of other) {
      const own = unlessInvalidKey(() => unmatched.getOrAbsent(key), ABSENT);
      if (own === ABSENT) return false;
      if (!values.equals(own, value)) return false;
      if (!isAlike) unmatched.delete(key);
      left--;
    }
    return left === 0;
  }
}

/** Fills `groups` with the items under the key that `keyOf` gives for each. */
export function groupInto<K, T, M extends BaseMap<K, T[]>>(
  groups: M,
  items: Iterable<T>,
  keyOf: (item: T, index: number) => K,
): M {
  checkGrouping(items, keyOf);
  let index = 0;
  for (const item of items) groups.getOrInsertComputed(keyOf(item, index++), () => []).push(item);
  return groups;
}
