import type { Comparer, KeyLike } from '@tuplekey/hash';
import { isObject, nativeKindOf, show } from '@tuplekey/hash/internal';
import {
  type Blueprint,
  blueprintOf,
  Collection,
  type ReadonlyCollection,
} from '../../base/collection';
import { type CollectionIterator, ENTRIES, iterate, KEYS } from '../../iteration/iterator';
import { checkCallback } from '../../arguments/callbacks';
import {
  type CollectionOptions,
  type OptionsAlone,
  type TupleHint,
  readArguments,
} from '../../arguments/constructor';
import type { Items } from '../../arguments/iterables';
import { unlessInvalidKey } from '../../base/values';
import { Sealed, TABLE } from '../../base/sealed';
import { HashTable } from '../../hash-table/hash-table';
import { TableCursor } from '../../hash-table/table-cursor';
import { iterateTable } from '../../hash-table/table-iterator';

/** What the set operations take: any set or map, or an object with these three members. */
export interface SetLike<K> {
  readonly size: number;
  has(value: KeyLike<K>): boolean;
  keys(): Iterator<K>;
}

/** A `HashSet` that cannot be changed through this type. */
export type ReadonlyHashSet<K> = Omit<HashSet<K>, 'add' | 'delete' | 'clear' | 'forEach'> &
  Pick<ReadonlySet<K>, 'forEach'>;

class MemberCursor<K> extends TableCursor<K, K> {
  override value(): K {
    return this.key();
  }
}

/**
 * A `Set` whose members are values: tuples, records, or anything a comparer describes. Its set
 * operations go by its own comparer, also when `other` is a native `Set`.
 */
export class HashSet<K> extends Collection<K> implements ReadonlyCollection<K> {
  /** @internal */
  declare [TABLE]: Sealed<HashTable>;

  /** Makes a set of `values`. O(n). Given only options, it starts empty. */
  constructor(valuesOrOptions?: Iterable<K> | OptionsAlone<CollectionOptions<K>> | null);
  /** Makes a set of `values`. O(n). */
  constructor(
    values: Items<K | TupleHint> | null | undefined,
    options: CollectionOptions<K> | undefined,
  );
  constructor(first?: unknown, second?: unknown) {
    const { entries, comparer, capacity } = readArguments('HashSet', first, second);
    super();
    this[TABLE] = new Sealed(new HashTable(comparer, 0, capacity));
    if (entries) for (const value of entries) this.add(value);
  }

  /** @internal */
  get table(): HashTable {
    return this[TABLE].value;
  }

  /** How many members there are. O(1). */
  get size(): number {
    return this.table.size;
  }

  /** What makes two members equal. */
  get comparer(): Comparer<K> {
    return this.table.comparer as Comparer<K>;
  }

  /** Whether an equal member is there. O(1). */
  has(value: KeyLike<K>): boolean {
    return this.table.find(value) >= 0;
  }

  /** The stored member that equals `value`, or undefined. O(1). */
  get(value: KeyLike<K>): K | undefined {
    const row = this.table.find(value);
    return row < 0 ? undefined : (this.table.keyAt(row) as K);
  }

  /** Adds a member at the end, unless an equal one is there. O(1). */
  add(value: KeyLike<K>): this {
    this.table.obtain(value);
    return this;
  }

  /** Removes a member, and says whether it was there. O(1). */
  delete(value: KeyLike<K>): boolean {
    const row = this.table.find(value);
    if (row < 0) return false;
    this.table.remove(row);
    this.table.tidy();
    return true;
  }

  /** Removes every member and gives the memory back. O(1). */
  clear(): void {
    this.table.clear();
  }

  /** An independent set with the same members and comparer. O(n). */
  clone(): HashSet<K> {
    const copy = new HashSet<K>({ comparer: this.comparer });
    copy.table.copyFrom(this.table);
    return copy;
  }

  /** A new set with the same comparer, of the members that pass `test`. O(n). */
  filter<S extends K>(test: (value: K, same: K) => value is S): HashSet<S>;
  filter(test: (value: K, same: K) => unknown): HashSet<K>;
  filter(test: (value: K, same: K) => unknown): HashSet<K> {
    checkCallback('filter', test);
    const copy: HashSet<K> = HashSet.prototype.clone.call(this);
    for (const cursor = new MemberCursor<K>(copy.table); cursor.advance();) {
      const value = cursor.key();
      if (!test(value, value)) copy.table.remove(cursor.row);
    }
    copy.table.tidy();
    return copy;
  }

  /** Calls `visit(value, value, set)` for each member, and sees writes made meanwhile. O(n). */
  forEach(visit: (value: K, same: K, set: this) => void, thisArg?: unknown): void {
    checkCallback('forEach', visit);
    for (const value of this) visit.call(thisArg, value, value, this);
  }

  /** Iterates copies of the members. O(1) a step. */
  values(): CollectionIterator<K> {
    return iterateTable(this.builtInKind, this.table, KEYS);
  }

  /** The same as `values`. O(1) a step. */
  keys(): CollectionIterator<K> {
    return this.values();
  }

  /** Iterates `[value, value]` pairs, as `Set` does. O(1) a step. */
  entries(): CollectionIterator<[K, K]> {
    return iterate(this.builtInKind, new MemberCursor<K>(this.table), ENTRIES);
  }

  /** The same as `values`. O(1) a step. */
  [Symbol.iterator](): CollectionIterator<K> {
    return this.values();
  }

  /** A new set of the members of either. O(n + m). */
  union<U>(other: SetLike<U>): HashSet<K | U> {
    const result = this.clone() as HashSet<K | U>;
    for (const value of membersOf(checkSetLike('union', other))) result.add(value);
    return result;
  }

  /** A new set of the members of both, in this set's spelling. O(min(n, m)). */
  intersection<U>(other: SetLike<U>): HashSet<K & U> {
    const that = alike('intersection', this, other);
    const result = new HashSet<K>({ comparer: this.comparer });
    if (this.size <= that.size) {
      for (const value of this) if (that.has(value)) result.add(value);
    } else {
      for (const value of membersOf(that)) {
        if (holds(this, value)) result.add(HashSet.prototype.get.call(this, value));
      }
    }
    return result as HashSet<K & U>;
  }

  /** A new set of the members that `other` lacks. O(n). */
  difference<U>(other: SetLike<U>): HashSet<K> {
    const that = alike('difference', this, other);
    const result = this.clone();
    if (this.size <= that.size) {
      for (const value of result) if (that.has(value)) result.delete(value);
    } else {
      for (const value of membersOf(that)) if (holds(this, value)) result.delete(value);
    }
    return result;
  }

  /** A new set of the members of exactly one of the two. O(n + m). */
  symmetricDifference<U>(other: SetLike<U>): HashSet<K | U> {
    const result = this.clone();
    for (const value of membersOf(checkSetLike('symmetricDifference', other as SetLike<unknown>))) {
      if (this.table.find(value) >= 0) result.delete(value as K);
      else result.add(value as K);
    }
    return result as HashSet<K | U>;
  }

  /** Whether `other` has every member of this set. O(n). */
  isSubsetOf(other: SetLike<unknown>): boolean {
    const that = alike('isSubsetOf', this, other);
    return this.size <= that.size && every(this, (value) => that.has(value));
  }

  /** Whether this set has every member of `other`. O(m). */
  isSupersetOf(other: SetLike<unknown>): boolean {
    const that = checkSetLike('isSupersetOf', other) as SetLike<K>;
    if (this.size < that.size && !hasOwnEquality(this, that)) return false;
    return every(membersOf(that), (value) => holds(this, value));
  }

  /** Whether the two share no member. O(min(n, m)). */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    const that = alike('isDisjointFrom', this, other);
    return this.size <= that.size
      ? every(this, (value) => !that.has(value))
      : every(membersOf(that), (value) => !holds(this, value));
  }

  /** Whether the two have equal members, in any order. O(n). */
  equals(other: SetLike<K>): boolean {
    return typeof other?.has === 'function' && other.size === this.size && this.isSubsetOf(other);
  }

  /** @internal */
  get builtInKind(): string {
    return 'HashSet';
  }

  /** @internal */
  get keyVersion(): number {
    return this.table.version;
  }

  /** @internal */
  override sharedPart(): unknown {
    return undefined;
  }

  /** @internal */
  override get isPlainTable(): boolean {
    return true;
  }

  /** @internal */
  blueprint(): Blueprint {
    return { kind: this.builtInKind, options: { comparer: this.comparer } };
  }

  /** @internal */
  protected override get hasPairs(): boolean {
    return false;
  }
}

function checkSetLike<K>(method: string, other: SetLike<K>): SetLike<K> {
  const { size, has, keys } = (other ?? {}) as Partial<SetLike<K>>;
  if (Number(size) >= 0 && typeof has === 'function' && typeof keys === 'function') return other;
  throw new TypeError(
    `${method} takes a set, or an object with size, has and keys, got ${show(other)}. Wrap a list in new HashSet(list).`,
  );
}

/** Whether `set` has a member of another set, which may not even fit the comparer. */
function holds<K>(set: HashSet<K>, value: K): boolean {
  return unlessInvalidKey(() => set.table.find(value) >= 0, false);
}

/** Whether `other` is known to tell its members apart in another way than `set` does. */
function hasOwnEquality<K>(set: HashSet<K>, other: SetLike<K>): boolean {
  const blueprint = blueprintOf(other);
  return blueprint
    ? blueprint.kind !== 'HashSet' || blueprint.options.comparer !== set.comparer
    : isObject(other) && nativeKindOf(other) !== 'reference';
}

/** Those members of `other` that fit the comparer of `set`, with a `has` that agrees with it. */
function alike<K>(method: string, set: HashSet<K>, other: SetLike<unknown>): SetLike<K> {
  const that = checkSetLike(method, other) as SetLike<K>;
  if (!hasOwnEquality(set, that)) return that;
  const copy = new HashSet<K>({ comparer: set.comparer });
  for (const value of membersOf(that)) unlessInvalidKey(() => copy.add(value), undefined);
  return copy;
}

function membersOf<K>(set: SetLike<K>): Iterable<K> {
  return { [Symbol.iterator]: () => set.keys() };
}

function every<K>(values: Iterable<K>, test: (value: K) => boolean): boolean {
  for (const value of values) if (!test(value)) return false;
  return true;
}
