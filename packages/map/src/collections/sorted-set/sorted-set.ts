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
import { rankToRead } from '../../arguments/rank';
import { BaseSet } from '../../base/base-set';
import { BLUEPRINT, type Blueprint } from '../../base/blueprint';
import type { ReadonlyCollection } from '../../base/collection';
import { ABSENT, CURSOR, GET_OR_ABSENT, Hidden, KEY_VERSION, KIND, STATE } from '../../base/hidden';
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
import { type CollectionIterator, type Cursor, KEYS } from '../../iteration/iterator';
import { refuseCompareFunction, requireOrder } from '../../keys/key-order';
import {
  type KeyPrefix,
  type KeyRange,
  prefixRange,
  rangeOf,
  type RangeOptions,
  spanOf,
} from '../../tree/bounds';
import type { Place } from '../../tree/counted-tree';
import { KeyCursor } from '../../tree/key-cursor';
import { KeyTree } from '../../tree/key-tree';
import { deleteRange, keepRows, pop, readAfter, readAt, readBefore } from '../../tree/queries';
import { iterateTree } from '../../tree/tree-iterator';

/** A read-only view of a {@link SortedSet}. */
export type ReadonlySortedSet<K> = Omit<
  SortedSet<K>,
  'add' | 'delete' | 'clear' | 'popFirst' | 'popLast' | 'deleteRange' | 'forEach'
> &
  Pick<ReadonlySet<K>, 'forEach'>;

class MemberCursor<K> extends KeyCursor<K, K> {
  override value(): K {
    return this.key();
  }
}

/**
 * A set that keeps its members sorted by its comparer, for range, prefix, rank and nearest-member
 * queries. It stores a copy of each member, and each operation on one member is O(log n).
 *
 * The set operations compare by this set's comparer, and return a `SortedSet` that keeps it. In
 * their costs, n is the size of this set and m the size of `other`. If `other` is a native
 * collection, a map, or a set with another comparer, it is read in full, which adds m insertions.
 *
 * @example
 * ```ts
 * const events = new SortedSet<[time: number, id: string]>();
 * events.add([20, 'b']).add([10, 'a']).add([30, 'c']);
 * [...events.range({ gt: [10, ANY], limit: 1 })]; // => [[20, 'b']]
 * ```
 */
export class SortedSet<K> extends BaseSet<K> implements ReadonlyCollection<K> {
  /** @internal */
  declare [STATE]: Hidden<KeyTree>;

  /**
   * Creates a set from `values`, or an empty set with the given options. O(n log n).
   *
   * @throws `TypeError` if the comparer has no `compare` method.
   */
  constructor(
    valuesOrOptions?: Iterable<K> | OptionsAlone<CollectionOptions<K>> | null,
    options?: NoComparer<CollectionOptions<K>>,
  );
  /**
   * Creates a set from `values`, with the key type of `options.comparer`. O(n log n).
   *
   * @throws `TypeError` if the comparer has no `compare` method.
   */
  constructor(
    values: Items<K | TupleHint> | null | undefined,
    options: CollectionOptions<K> | undefined,
  );
  constructor(first?: unknown, second?: unknown) {
    refuseCompareFunction('SortedSet', first, second);
    const { entries, comparer } = readArguments('SortedSet', first, second);
    super();
    this[STATE] = new Hidden(new KeyTree(requireOrder(comparer, 'SortedSet'), { hasItems: false }));
    if (entries) for (const value of entries) this.add(value);
  }

  /** The number of members. O(1). */
  get size(): number {
    return this[STATE].value.size;
  }

  /** The comparer that orders the members. */
  get comparer(): Comparer<K> {
    return this[STATE].value.comparer as Comparer<K>;
  }

  /** Returns true if a member equals `value`. O(log n). */
  has(value: KeyLike<K>): boolean {
    return this[STATE].value.find(value).isFound;
  }

  /** Returns the stored member that equals `value`, or `undefined`. O(log n). */
  get(value: KeyLike<K>): K | undefined {
    const member = this[GET_OR_ABSENT](value as K);
    return member === ABSENT ? undefined : member;
  }

  /**
   * Adds a member in its sorted position and returns the set. If an equal member is present,
   * nothing changes. O(log n).
   */
  add(value: KeyLike<K>): this {
    const tree = this[STATE].value;
    const search = tree.find(value);
    if (!search.isFound) tree.add(search, value, undefined);
    return this;
  }

  /** Removes a member, and returns true if it was present. O(log n). */
  delete(value: KeyLike<K>): boolean {
    return this[STATE].value.delete(value);
  }

  /** Removes every member and releases the memory. O(1). */
  clear(): void {
    this[STATE].value.clear();
  }

  /** Returns an iterator over copies of the members, in sorted order. O(1) per step. */
  values(): CollectionIterator<K> {
    return membersIn(this);
  }

  /** Returns the first member, or `undefined` if the set is empty. O(log n). */
  first(): K | undefined {
    return readAt(this[STATE].value, 0, memberAt<K>);
  }

  /** Returns the last member, or `undefined` if the set is empty. O(log n). */
  last(): K | undefined {
    return readAt(this[STATE].value, this.size - 1, memberAt<K>);
  }

  /** Removes and returns the first member, or returns `undefined` if the set is empty. O(log n). */
  popFirst(): K | undefined {
    return pop(this[STATE].value, 'first', memberAt<K>);
  }

  /** Removes and returns the last member, or returns `undefined` if the set is empty. O(log n). */
  popLast(): K | undefined {
    return pop(this[STATE].value, 'last', memberAt<K>);
  }

  /** Returns the last member that equals or sorts before `value`, or `undefined`. O(log n). */
  floor(value: KeyLike<K>): K | undefined {
    return readBefore(this[STATE].value, value, true, memberAt<K>);
  }

  /** Returns the first member that equals or sorts after `value`, or `undefined`. O(log n). */
  ceiling(value: KeyLike<K>): K | undefined {
    return readAfter(this[STATE].value, value, true, memberAt<K>);
  }

  /** Returns the last member that sorts strictly before `value`, or `undefined`. O(log n). */
  lower(value: KeyLike<K>): K | undefined {
    return readBefore(this[STATE].value, value, false, memberAt<K>);
  }

  /** Returns the first member that sorts strictly after `value`, or `undefined`. O(log n). */
  higher(value: KeyLike<K>): K | undefined {
    return readAfter(this[STATE].value, value, false, memberAt<K>);
  }

  /**
   * Returns the member at `index` in sorted order, or `undefined` if there is none. A negative
   * index counts from the end. O(log n).
   */
  at(index: number): K | undefined {
    return readAt(this[STATE].value, rankToRead(index, this.size), memberAt<K>);
  }

  /** Returns the member's index in sorted order, or -1 if it is absent. O(log n). */
  indexOf(value: KeyLike<K>): number {
    return this[STATE].value.indexOf(value);
  }

  /**
   * Returns a lazy iterator over the members within the bounds, such as `{ gte: 10, lt: 20 }`, in
   * sorted order or in reverse. O(log n) to start, then O(1) per step.
   */
  range(options?: RangeOptions<K>): CollectionIterator<K> {
    return membersIn(this, rangeOf('range', this[STATE].value, options));
  }

  /** Returns the number of members that `range` would yield. O(log n). */
  countRange(bounds?: RangeOptions<K>): number {
    return spanOf('countRange', this[STATE].value, bounds).count;
  }

  /**
   * Removes the members that `range` would yield, and returns their number. A bound of `undefined`
   * is no bound, so `{ lt: undefined }` removes everything. O(log n) per removed member.
   *
   * @throws `RangeError` if a bound holds `NaN` or an invalid date.
   */
  deleteRange(bounds: RangeOptions<K>): number {
    return deleteRange(this[STATE].value, bounds);
  }

  /**
   * Returns a lazy iterator over the members that start with `prefix`, in sorted order or in
   * reverse. The prefix is the start of a string or of bytes, or the leading parts of a tuple or
   * array. O(log n) to start, then O(1) per step.
   */
  withPrefix(
    prefix: KeyPrefix<K>,
    options?: Pick<RangeOptions<K>, 'reverse'>,
  ): CollectionIterator<K> {
    return membersIn(this, prefixRange(this[STATE].value, prefix, options));
  }

  /** Returns an independent set with the same members and comparer. O(n). */
  clone(): SortedSet<K> {
    const copy = new SortedSet<K>({ comparer: this.comparer });
    copy[STATE].value.copyFrom(this[STATE].value);
    return copy;
  }

  /**
   * Returns a new set of the members that pass the type guard `test`, with the same comparer. O(n),
   * plus O(log n) for each member left out.
   */
  filter<S extends K>(test: (value: K, same: K) => value is S): SortedSet<S>;
  /**
   * Returns a new set of the members for which `test(value, value)` is truthy, with the same
   * comparer. O(n), plus O(log n) for each member left out.
   */
  filter(test: (value: K, same: K) => unknown): SortedSet<K>;
  filter(test: (value: K, same: K) => unknown): SortedSet<K> {
    checkCallback('filter', test);
    return filtered<K>(this, (value) => test(value, value)) as SortedSet<K>;
  }

  /** Returns a new set of the members of either set. O(n), plus m insertions. */
  union<U>(other: SetLike<U>): SortedSet<K | U> {
    return union<K>(this, other) as SortedSet<K | U>;
  }

  /**
   * Returns a new set of the members that are in both sets. Of two equal members, the result has
   * the one from this set. It makes min(n, m) lookups.
   */
  intersection<U>(other: SetLike<U>): SortedSet<K & U> {
    return intersection<K>(this, other) as SortedSet<K & U>;
  }

  /** Returns a new set of the members that are not in `other`. O(n), plus up to n lookups. */
  difference<U>(other: SetLike<U>): SortedSet<K> {
    return difference<K>(this, other) as SortedSet<K>;
  }

  /** Returns a new set of the members that are in exactly one of the sets. O(n), plus m writes. */
  symmetricDifference<U>(other: SetLike<U>): SortedSet<K | U> {
    return symmetricDifference<K>(this, other) as SortedSet<K | U>;
  }

  /** @internal */
  get [KIND](): string {
    return 'SortedSet';
  }

  /** @internal */
  get [KEY_VERSION](): number {
    return this[STATE].value.version;
  }

  /** @internal */
  [BLUEPRINT](): Blueprint {
    return { kind: this[KIND], Class: SortedSet, options: { comparer: this.comparer } };
  }

  /** @internal */
  [CURSOR](): Cursor<K, K> {
    return new MemberCursor<K>(this[STATE].value);
  }

  /** @internal */
  [HOLDS](value: K): boolean {
    return this[STATE].value.find(value).isFound;
  }

  /** @internal */
  [GET_OR_ABSENT](value: K): K | typeof ABSENT {
    const search = this[STATE].value.find(value);
    return search.isFound ? memberAt<K>(this[STATE].value, search) : ABSENT;
  }

  /** @internal */
  [KEEP_ONLY](test: (value: K) => unknown): this {
    keepRows(
      this[STATE].value,
      Array.from(membersIn(this), (value) => test(value)),
    );
    return this;
  }
}

function membersIn<K>(set: SortedSet<K>, range?: KeyRange): CollectionIterator<K> {
  return iterateTree(set[KIND], new KeyCursor(set[STATE].value, range), KEYS);
}

function memberAt<K>(tree: KeyTree, place: Place): K {
  return tree.keyAt(place) as K;
}
