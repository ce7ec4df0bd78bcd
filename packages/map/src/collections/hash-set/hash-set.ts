import type { Comparer, KeyLike } from '@tuplekey/hash';
import { checkCallback } from '../../arguments/callbacks';
import {
  type CollectionOptions,
  type OptionsAlone,
  type NoComparer,
  type TupleHint,
  readArguments,
} from '../../arguments/constructor';
import type { Items } from '../../arguments/iterables';
import { BaseSet } from '../../base/base-set';
import { BLUEPRINT, type Blueprint } from '../../base/blueprint';
import type { ReadonlyCollection } from '../../base/collection';
import { ABSENT, CURSOR, GET_OR_ABSENT, Hidden, KEY_VERSION, KIND, TABLE } from '../../base/hidden';
import {
  difference,
  filtered,
  HOLDS,
  intersection,
  KEEP_ONLY,
  type SetLike,
  symmetricDifference,
  union,
} from '../../base/set-operations';
import { type HashTable, iterateTable, newTable, RowCursor, TableCursor } from '../../hash-table';
import { type CollectionIterator, type Cursor, KEYS } from '../../iteration/iterator';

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
 * set with another comparer, it is read in full, which adds O(m).
 *
 * @example
 * ```ts
 * const seen = new HashSet<[x: number, y: number]>();
 * seen.add([0, 1]).add([0, 1]).size; // => 1
 * ```
 */
export class HashSet<K> extends BaseSet<K> implements ReadonlyCollection<K> {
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
    return filtered<K>(this, (value) => test(value, value)) as HashSet<K>;
  }

  /** Returns an iterator over copies of the members, in insertion order. O(1) per step. */
  values(): CollectionIterator<K> {
    return iterateTable(this[KIND], this[TABLE].value, KEYS);
  }

  /** Returns a new set of the members of either set, with those of this set first. O(n + m). */
  union<U>(other: SetLike<U>): HashSet<K | U> {
    return union<K>(this, other) as HashSet<K | U>;
  }

  /**
   * Returns a new set of the members that are in both sets, in the order of the smaller set. Of two
   * equal members, the result has the one from this set. O(min(n, m)).
   */
  intersection<U>(other: SetLike<U>): HashSet<K & U> {
    return intersection<K>(this, other) as HashSet<K & U>;
  }

  /** Returns a new set of the members that are not in `other`, in this set's order. O(n). */
  difference<U>(other: SetLike<U>): HashSet<K> {
    return difference<K>(this, other) as HashSet<K>;
  }

  /**
   * Returns a new set of the members that are in exactly one of the two sets, with those of this
   * set first. O(n + m).
   */
  symmetricDifference<U>(other: SetLike<U>): HashSet<K | U> {
    return symmetricDifference<K>(this, other) as HashSet<K | U>;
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
  [BLUEPRINT](): Blueprint {
    return { kind: this[KIND], Class: HashSet, options: { comparer: this.comparer } };
  }

  /** @internal */
  [CURSOR](): Cursor<K, K> {
    return new MemberCursor<K>(this[TABLE].value);
  }

  /** @internal */
  [HOLDS](value: K): boolean {
    return this[TABLE].value.find(value) >= 0;
  }

  /** @internal */
  [GET_OR_ABSENT](value: K): K | typeof ABSENT {
    const row = this[TABLE].value.find(value);
    return row < 0 ? ABSENT : (this[TABLE].value.keyAt(row) as K);
  }

  /** @internal */
  [KEEP_ONLY](test: (value: K) => unknown): this {
    const table = this[TABLE].value;
    const failed: number[] = [];
    for (const cursor = new RowCursor(table); cursor.advance();) {
      if (!test(table.keyAt(cursor.row) as K)) failed.push(cursor.row);
    }
    table.removeAll(failed);
    return this;
  }
}
