// The set operations of `HashSet` and `SortedSet`. They compare by the receiver's comparer.
import type { Comparer, KeyLike } from '@tuplekey/hash';
import { isObject, nativeKindOf, show } from '@tuplekey/hash/internal';
import type { Cursor } from '../iteration/iterator';
import { BLUEPRINT, type Blueprint, blueprintOf, isSubclassed } from './blueprint';
import { ABSENT, CURSOR, GET_OR_ABSENT } from './hidden';
import { unlessInvalidKey } from './values';

/** The argument of the set operations: any set or map, or an object with these three members. */
export interface SetLike<K> {
  /** The number of members. */
  readonly size: number;
  /** Returns true if `value` is a member. */
  has(value: KeyLike<K>): boolean;
  /** Returns an iterator over the members. */
  keys(): Iterator<K>;
}

export const HOLDS: unique symbol = /* @__PURE__ */ Symbol('holds');
export const KEEP_ONLY: unique symbol = /* @__PURE__ */ Symbol('keep only');

/** One of our sets. A user's subclass cannot override the members that are named by symbols. */
export interface OwnSet<K> extends SetLike<K>, Iterable<K> {
  readonly comparer: Comparer<K>;
  add(value: K): unknown;
  delete(value: K): boolean;
  clone(): OwnSet<K>;
  [BLUEPRINT](): Blueprint;
  /** Returns a cursor whose keys are the members. */
  [CURSOR](): Cursor<K>;
  /** Like `has`. */
  [HOLDS](value: K): boolean;
  /** Returns the stored member that equals `value`, or ABSENT. */
  [GET_OR_ABSENT](value: K): K | typeof ABSENT;
  /** Removes the members that fail `test` from this new set, which `test` cannot reach. */
  [KEEP_ONLY](test: (value: K) => unknown): this;
}

export function union<K>(set: OwnSet<K>, other: SetLike<unknown>): unknown {
  const result = set.clone();
  eachMember(checkSetLike<K>('union', other), (value) => result.add(value));
  return result;
}

export function intersection<K>(set: OwnSet<K>, other: SetLike<unknown>): unknown {
  const that = withSameEquality('intersection', set, other);
  const isSmaller = set.size <= that.size;
  if (isSmaller && !isSubclassed(set)) return filtered(set, (value) => that.has(value));
  const result = emptyLike(set);
  if (isSmaller) {
    // A subclass may have overridden the iterator.
    for (const value of set) if (that.has(value)) result.add(value);
    return result;
  }
  eachMember(that, (value) => {
    const own = unlessInvalidKey(() => set[GET_OR_ABSENT](value), ABSENT);
    if (own !== ABSENT) result.add(own as K);
  });
  return result;
}

export function difference<K>(set: OwnSet<K>, other: SetLike<unknown>): unknown {
  const that = withSameEquality('difference', set, other);
  const result = set.clone();
  // A subclass's `clone` may return a set that must see each deletion.
  if (isPlainSet(result) && set.size <= (isPlainSet(that) ? 2 : 1) * that.size) {
    return result[KEEP_ONLY]((value) => !that.has(value));
  }
  if (set.size <= that.size) eachMember(result, (value) => that.has(value) && result.delete(value));
  else eachMember(that, (value) => contains(set, value) && result.delete(value));
  return result;
}

export function symmetricDifference<K>(set: OwnSet<K>, other: SetLike<unknown>): unknown {
  const result = set.clone();
  eachMember(checkSetLike<K>('symmetricDifference', other), (value) =>
    set[HOLDS](value) ? result.delete(value) : result.add(value),
  );
  return result;
}

export function isSubsetOf<K>(set: OwnSet<K>, other: SetLike<unknown>): boolean {
  const that = withSameEquality('isSubsetOf', set, other);
  return set.size <= that.size && every(set, (value) => that.has(value));
}

export function isSupersetOf<K>(set: OwnSet<K>, other: SetLike<unknown>): boolean {
  const that = checkSetLike<K>('isSupersetOf', other);
  if (set.size < that.size && !hasOwnEquality(set, that)) return false;
  return every(that, (value) => contains(set, value));
}

export function isDisjointFrom<K>(set: OwnSet<K>, other: SetLike<unknown>): boolean {
  const that = withSameEquality('isDisjointFrom', set, other);
  return set.size <= that.size
    ? every(set, (value) => !that.has(value))
    : every(that, (value) => !contains(set, value));
}

/** Returns a set of the built-in class with the members of `set` that pass `test`. */
export function filtered<K>(set: OwnSet<K>, test: (value: K) => unknown): unknown {
  const { clone } = set[BLUEPRINT]().Class!.prototype as OwnSet<K>;
  return clone.call(set)[KEEP_ONLY](test);
}

function emptyLike<K>(set: OwnSet<K>): OwnSet<K> {
  const { Class, options } = set[BLUEPRINT]();
  return new Class!(null as never, options as never) as OwnSet<K>;
}

function checkSetLike<K>(method: string, other: SetLike<unknown>): SetLike<K> {
  const { size, has, keys } = (other ?? {}) as Partial<SetLike<K>>;
  if (Number(size) >= 0 && typeof has === 'function' && typeof keys === 'function') {
    return other as SetLike<K>;
  }
  throw new TypeError(
    `${method} takes a set, or an object with size, has and keys, got ${show(other)}. Wrap a list in new HashSet(list).`,
  );
}

/** Like `set.has`, but returns false for a value that the comparer rejects, and ignores overrides. */
function contains<K>(set: OwnSet<K>, value: K): boolean {
  return unlessInvalidKey(() => set[HOLDS](value), false);
}

/** Returns true if `other` is known to compare its members differently from `set`. */
function hasOwnEquality<K>(set: OwnSet<K>, other: SetLike<K>): boolean {
  const blueprint = blueprintOf(other);
  return blueprint
    ? !blueprint.kind.endsWith('Set') || blueprint.options.comparer !== set.comparer
    : isObject(other) && nativeKindOf(other) !== 'reference';
}

/**
 * Returns a set that has the members of `other` and compares as `set` does. If that takes a copy,
 * the copy leaves out the members that the comparer of `set` rejects.
 */
function withSameEquality<K>(method: string, set: OwnSet<K>, other: SetLike<unknown>): SetLike<K> {
  const that = checkSetLike<K>(method, other);
  if (hasOwnEquality(set, that)) {
    const copy = emptyLike(set);
    eachMember(that, (value) => unlessInvalidKey(() => copy.add(value), undefined));
    return copy;
  }
  if (blueprintOf(that)?.kind !== 'SortedSet' || set[BLUEPRINT]().kind === 'SortedSet') return that;
  // Under one comparer, a `HashSet` can hold members that have no order, such as symbols.
  const has = (value: KeyLike<K>): boolean => unlessInvalidKey(() => that.has(value), false);
  return { size: that.size, has, keys: () => that.keys() };
}

/** Whether `set` is a set of this copy of the library, with no overrides. */
function isPlainSet<K>(set: SetLike<K>): set is OwnSet<K> {
  return KEEP_ONLY in set && !isSubclassed(set);
}

function eachMember<K>(set: SetLike<K>, visit: (value: K) => unknown): void {
  if (!isPlainSet(set)) for (const value of membersOf(set)) visit(value);
  else for (const cursor = set[CURSOR](); cursor.advance();) visit(cursor.key());
}

function membersOf<K>(set: SetLike<K>): Iterable<K> {
  return { [Symbol.iterator]: () => set.keys() };
}

function every<K>(set: SetLike<K>, test: (value: K) => boolean): boolean {
  for (const value of membersOf(set)) if (!test(value)) return false;
  return true;
}
