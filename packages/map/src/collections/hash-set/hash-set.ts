import type { Comparer, KeyLike } from '@tuplekey/hash';
import { isObject, nativeKindOf, show } from '@tuplekey/hash/internal';
import { checkCallback } from '../../arguments/callbacks';
import {
  type CollectionOptions,
  type OptionsAlone,
  type NoComparer,
  type TupleHint,
  readArguments,
} from '../../arguments/constructor';
import type { Items } from '../../arguments/iterables';
import { BLUEPRINT, type Blueprint, blueprintOf } from '../../base/blueprint';
import { Collection, type ReadonlyCollection } from '../../base/collection';
import type { ItemType } from '../../base/contents';
import { Hidden, ITEM_TYPE, KEY_VERSION, KIND, TABLE } from '../../base/hidden';
import { unlessInvalidKey } from '../../base/values';
import { type HashTable, iterateTable, newTable, RowCursor, TableCursor } from '../../hash-table';
import { type CollectionIterator, ENTRIES, iterate, KEYS } from '../../iteration/iterator';

/** The argument of the set operations: any set or map, or an object with these three members. */
export interface SetLike<K> {
  /** The number of members. */
  readonly size: number;
  /** Returns true if `value` is a member. */
  has(value: KeyLike<K>): boolean;
  /** Returns an iterator over the members. */
  keys(): Iterator<K>;
}

/** A read-only view of a {@link HashSet}. */
export type ReadonlyHashSet<K> = Omit<HashSet<K>, 'add' | 'delete' | 'clear' | 'forEach'> &
  Pick<ReadonlySet<K>, 'forEach'>;

class MemberCursor<K> extends TableCursor<K, K> {
  override value(): K {
    return this.key();
  }
}

/**
 * A `Set` whose members are compared by value: tuples, records, or anything that a comparer
 * describes. It stores a copy of each member, and iterates in insertion order.
 *
 * The set operations compare by this set's comparer, and their results keep it. In their costs, n
 * is the size of this set and m the size of `other`. If `other` is a native collection, a map, or a
 * `HashSet` with another comparer, it is read in full, which adds O(m).
 *
 * @example
 * ```ts
 * const seen = new HashSet<[x: number, y: number]>();
 * seen.add([0, 1]).add([0, 1]).size; // => 1
 * ```
 */
export class HashSet<K> extends Collection<K> implements ReadonlyCollection<K> {
  /** @internal */
  declare [TABLE]: Hidden<HashTable>;

  /** Creates a set from `values`, or an empty set with the given options. O(n). */
  constructor(
    valuesOrOptions?: Iterable<K> | OptionsAlone<CollectionOptions<K>> | null,
    options?: NoComparer<CollectionOptions<K>>,
  );
  /** Creates a set from `values`, with the key type of `options.comparer`. O(n). */
  constructor(
    values: Items<K | TupleHint> | null | undefined,
    options: CollectionOptions<K> | undefined,
  );
  constructor(first?: unknown, second?: unknown) {
    const { entries, comparer, capacity } = readArguments('HashSet', first, second);
    super();
    this[TABLE] = new Hidden(newTable(comparer, 0, capacity));
    if (entries) for (const value of entries) this.add(value);
  }

  /** The number of members. O(1). */
  get size(): number {
    return this[TABLE].value.size;
  }

  /** The comparer that decides whether two members are equal. */
  get comparer(): Comparer<K> {
    return this[TABLE].value.comparer as Comparer<K>;
  }

  /** Returns true if a member equals `value`. O(1). */
  has(value: KeyLike<K>): boolean {
    return this[TABLE].value.find(value) >= 0;
  }

  /** Returns the stored member that equals `value`, or `undefined`. O(1). */
  get(value: KeyLike<K>): K | undefined {
    const row = this[TABLE].value.find(value);
    return row < 0 ? undefined : (this[TABLE].value.keyAt(row) as K);
  }

  /**
   * Adds a member at the end and returns the set. If an equal member is present, nothing changes.
   * O(1).
   */
  add(value: KeyLike<K>): this {
    this[TABLE].value.obtain(value);
    return this;
  }

  /** Removes a member, and returns true if it was present. The others keep their order. O(1). */
  delete(value: KeyLike<K>): boolean {
    const row = this[TABLE].value.find(value);
    if (row < 0) return false;
    this[TABLE].value.remove(row);
    this[TABLE].value.tidy();
    return true;
  }

  /** Removes every member and releases the memory. O(1). */
  clear(): void {
    this[TABLE].value.clear();
  }

  /** Returns an independent set with the same members, order and comparer. O(n). */
  clone(): HashSet<K> {
    const copy = new HashSet<K>({ comparer: this.comparer });
    copy[TABLE].value.copyFrom(this[TABLE].value);
    return copy;
  }

  /**
   * Returns a new set of the members that pass the type guard `test`, with the same order and
   * comparer. O(n).
   */
  filter<S extends K>(test: (value: K, same: K) => value is S): HashSet<S>;
  /**
   * Returns a new set of the members for which `test(value, value)` is truthy, with the same order
   * and comparer. O(n).
   */
  filter(test: (value: K, same: K) => unknown): HashSet<K>;
  filter(test: (value: K, same: K) => unknown): HashSet<K> {
    checkCallback('filter', test);
    return keepOnly(HashSet.prototype.clone.call(this), (value: K) => test(value, value));
  }

  /**
   * Calls `visit(value, value, set)` for each member in insertion order, including members that are
   * added meanwhile. O(n).
   */
  forEach(visit: (value: K, same: K, set: this) => void, thisArg?: unknown): void {
    checkCallback('forEach', visit);
    for (const value of this) visit.call(thisArg, value, value, this);
  }

  /** Returns an iterator over copies of the members, in insertion order. O(1) per step. */
  values(): CollectionIterator<K> {
    return iterateTable(this[KIND], this[TABLE].value, KEYS);
  }

  /** Returns an iterator over copies of the members, as `values` does. O(1) per step. */
  keys(): CollectionIterator<K> {
    return this.values();
  }

  /** Returns an iterator over `[value, value]` pairs, as `Set` does. O(1) per step. */
  entries(): CollectionIterator<[K, K]> {
    return iterate(this[KIND], new MemberCursor<K>(this[TABLE].value), ENTRIES);
  }

  /** Returns an iterator over copies of the members, as `values` does. O(1) per step. */
  [Symbol.iterator](): CollectionIterator<K> {
    return this.values();
  }

  /** Returns a new set of the members of either set, with those of this set first. O(n + m). */
  union<U>(other: SetLike<U>): HashSet<K | U> {
    const result = this.clone() as HashSet<K | U>;
    eachMember(checkSetLike('union', other), (value) => result.add(value));
    return result;
  }

  /**
   * Returns a new set of the members that are in both sets, in the order of the smaller set. Of two
   * equal members, the result has the one from this set. O(min(n, m)).
   */
  intersection<U>(other: SetLike<U>): HashSet<K & U> {
    const that = withSameEquality('intersection', this, other);
    if (this.size <= that.size) {
      const copy: HashSet<K> = HashSet.prototype.clone.call(this);
      return keepOnly(copy, (value) => that.has(value)) as HashSet<K & U>;
    }
    const result = new HashSet<K>({ comparer: this.comparer });
    const table = this[TABLE].value;
    for (const value of membersOf(that)) {
      const row = rowOf(this, value);
      if (row >= 0) result.add(table.keyAt(row) as K);
    }
    return result as HashSet<K & U>;
  }

  /** Returns a new set of the members that are not in `other`, in this set's order. O(n). */
  difference<U>(other: SetLike<U>): HashSet<K> {
    const that = withSameEquality('difference', this, other);
    const result = this.clone();
    // A subclass's `clone` may return a set that must see each deletion.
    if (isPlainSet(result) && this.size <= (isPlainSet(that) ? 2 : 1) * that.size) {
      return keepOnly(result, (value) => !that.has(value));
    }
    if (this.size <= that.size) {
      for (const value of result) if (that.has(value)) result.delete(value);
    } else {
      eachMember(that, (value) => contains(this, value) && result.delete(value));
    }
    return result;
  }

  /**
   * Returns a new set of the members that are in exactly one of the two sets, with those of this
   * set first. O(n + m).
   */
  symmetricDifference<U>(other: SetLike<U>): HashSet<K | U> {
    const result = this.clone();
    for (const value of membersOf(checkSetLike('symmetricDifference', other as SetLike<unknown>))) {
      if (this[TABLE].value.find(value) >= 0) result.delete(value as K);
      else result.add(value as K);
    }
    return result as HashSet<K | U>;
  }

  /** Returns true if every member of this set is in `other`. O(n). */
  isSubsetOf(other: SetLike<unknown>): boolean {
    const that = withSameEquality('isSubsetOf', this, other);
    return this.size <= that.size && every(this, (value) => that.has(value));
  }

  /** Returns true if every member of `other` is in this set. O(m). */
  isSupersetOf(other: SetLike<unknown>): boolean {
    const that = checkSetLike('isSupersetOf', other) as SetLike<K>;
    if (this.size < that.size && !hasOwnEquality(this, that)) return false;
    return every(membersOf(that), (value) => contains(this, value));
  }

  /** Returns true if the two sets have no member in common. O(min(n, m)). */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    const that = withSameEquality('isDisjointFrom', this, other);
    return this.size <= that.size
      ? every(this, (value) => !that.has(value))
      : every(membersOf(that), (value) => !contains(this, value));
  }

  /** Returns true if the two sets have equal members, in any order. O(n). */
  equals(other: SetLike<K>): boolean {
    return typeof other?.has === 'function' && other.size === this.size && this.isSubsetOf(other);
  }

  /** @internal */
  get [KIND](): string {
    return 'HashSet';
  }

  /** @internal */
  get [KEY_VERSION](): number {
    return this[TABLE].value.version;
  }

  /** @internal */
  override get [ITEM_TYPE](): ItemType {
    return 'keys';
  }

  /** @internal */
  [BLUEPRINT](): Blueprint {
    return { kind: this[KIND], Class: HashSet, options: { comparer: this.comparer } };
  }
}

function checkSetLike<K>(method: string, other: SetLike<K>): SetLike<K> {
  const { size, has, keys } = (other ?? {}) as Partial<SetLike<K>>;
  if (Number(size) >= 0 && typeof has === 'function' && typeof keys === 'function') return other;
  throw new TypeError(
    `${method} takes a set, or an object with size, has and keys, got ${show(other)}. Wrap a list in new HashSet(list).`,
  );
}

/** Removes the members that fail `test` from a new set, which `test` cannot reach. */
function keepOnly<K>(copy: HashSet<K>, test: (value: K) => unknown): HashSet<K> {
  const table = copy[TABLE].value;
  const failed: number[] = [];
  for (const cursor = new RowCursor(table); cursor.advance();) {
    if (!test(table.keyAt(cursor.row) as K)) failed.push(cursor.row);
  }
  table.removeAll(failed);
  return copy;
}

/** Returns a member's row, or -1, also for a value that the comparer rejects. */
function rowOf<K>(set: HashSet<K>, value: K): number {
  return unlessInvalidKey(() => set[TABLE].value.find(value), -1);
}

/** Like `set.has`, but returns false for a value that the comparer rejects, and ignores overrides. */
function contains<K>(set: HashSet<K>, value: K): boolean {
  return rowOf(set, value) >= 0;
}

/** Returns true if `other` is known to compare its members differently from `set`. */
function hasOwnEquality<K>(set: HashSet<K>, other: SetLike<K>): boolean {
  const blueprint = blueprintOf(other);
  return blueprint
    ? blueprint.kind !== 'HashSet' || blueprint.options.comparer !== set.comparer
    : isObject(other) && nativeKindOf(other) !== 'reference';
}

/**
 * Returns `other` if it compares as `set` does. Otherwise it copies `other` into a `HashSet` with
 * the comparer of `set`, leaving out the members that this comparer rejects.
 */
function withSameEquality<K>(method: string, set: HashSet<K>, other: SetLike<unknown>): SetLike<K> {
  const that = checkSetLike(method, other) as SetLike<K>;
  if (!hasOwnEquality(set, that)) return that;
  const copy = new HashSet<K>({ comparer: set.comparer });
  for (const value of membersOf(that)) unlessInvalidKey(() => copy.add(value), undefined);
  return copy;
}

/** Whether `set` is a `HashSet` of this copy of the library, with no overrides. */
function isPlainSet<K>(set: SetLike<K>): set is HashSet<K> {
  return Object.getPrototypeOf(set) === HashSet.prototype;
}

function eachMember<K>(set: SetLike<K>, visit: (value: K) => unknown): void {
  if (!isPlainSet(set)) for (const value of membersOf(set)) visit(value);
  else {
    for (const cursor = new MemberCursor<K>(set[TABLE].value); cursor.advance();) {
      visit(cursor.key());
    }
  }
}

function membersOf<K>(set: SetLike<K>): Iterable<K> {
  return { [Symbol.iterator]: () => set.keys() };
}

function every<K>(values: Iterable<K>, test: (value: K) => boolean): boolean {
  for (const value of values) if (!test(value)) return false;
  return true;
}
