import {
  type CollectionOptions,
  type OptionsAlone,
  type NoComparer,
  type TupleHint,
  readArguments,
} from '../../arguments/constructor';
import type { Entries, Items } from '../../arguments/iterables';
import { groupInto, type ReadonlyHashMap, fill } from '../../base/base-map';
import { BLUEPRINT, type Blueprint } from '../../base/blueprint';
import { withOnly, withValues } from '../../base/derived';
import { Hidden, KIND, STATE, TABLE } from '../../base/hidden';
import { RowMap } from '../../base/row-map';
import { type HashTable, newTable } from '../../hash-table';
import type { CollectionIterator } from '../../iteration/iterator';
import { KeyParts } from '../../keys/key-parts';
import type { QueryPattern } from '../../keys/partial';
import { QUERYABLE_COMPARERS } from '../../keys/query';
import { distinctParts } from './distinct';
import { iterateMatches } from './match-cursor';
import { NEEDS_TEST, Queries } from './queries';
import { matchingRows, passingRows } from './tested';

type Position<N> = N extends `${infer P extends number}` ? P : never;

/** The name of a part of a key: a position in a tuple, or a field name of a record. */
export type PartOf<K> = unknown extends K
  ? number | string
  : K extends readonly unknown[]
    ? number extends K['length']
      ? number
      : Position<keyof K>
    : keyof K & string;

/** The type of the part that `P` names. */
export type PartAt<K, P> = unknown extends K ? unknown : K extends unknown ? K[P & keyof K] : never;

/** A read-only view of a {@link Table}. */
export interface ReadonlyTable<K, V>
  extends
    ReadonlyHashMap<K, V>,
    Pick<Table<K, V>, 'select' | 'count' | 'distinct' | 'mapValues' | 'filter'> {}

/**
 * A map of tuple or record keys that can be queried by any of their parts. A query takes a pattern:
 * a tuple that is cut short or contains {@link ANY}, or some of a record's fields. It iterates in
 * insertion order.
 *
 * The first query by a given combination of parts builds an index in O(n). From then on, adding or
 * removing a key updates that index in O(1). A pattern with a {@link partial} costs one test for each
 * entry that matches its other parts.
 *
 * @example
 * ```ts
 * const sales = new Table<[region: string, month: string], number>();
 * sales.set(['north', 'march'], 5).set(['south', 'march'], 2);
 * sales.count([ANY, 'march']); // => 2
 * ```
 */
export class Table<K, V> extends RowMap<K, V> implements Map<K, V> {
  /** @internal */
  declare [STATE]: Hidden<Queries>;

  /** Creates a table from `entries`, or an empty table with the given options. O(n). */
  constructor(
    entriesOrOptions?: Entries<K, V> | OptionsAlone<CollectionOptions<K>> | null,
    options?: NoComparer<CollectionOptions<K>>,
  );
  /** Creates a table from `entries`, with the key type of `options.comparer`. O(n). */
  constructor(
    entries: Items<readonly [K | TupleHint, V]> | null | undefined,
    options: CollectionOptions<K> | undefined,
  );
  constructor(first?: unknown, second?: unknown) {
    const { entries, comparer, capacity } = readArguments('Table', first, second);
    super(newTable(comparer, 1, capacity));
    const parts = new KeyParts(comparer, 'Table', QUERYABLE_COMPARERS);
    this[STATE] = new Hidden(new Queries(this[TABLE].value, parts));
    fill(this, entries);
  }

  /**
   * Returns a table from each key that `keyOf` returns to an array of the items with that key. Keys
   * are in order of first appearance. O(n).
   */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: NoComparer<CollectionOptions<K>>,
  ): Table<K, T[]>;
  /**
   * Groups `items` by the key that `keyOf` returns, in a table with the given options. The key type
   * is inferred from `options.comparer`. O(n).
   */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K | TupleHint,
    options: CollectionOptions<K> | undefined,
  ): Table<K, T[]>;
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: CollectionOptions<K>,
  ): Table<K, T[]> {
    return groupInto(new Table<K, T[]>(null, options), items, keyOf);
  }

  /**
   * Returns an iterator over the entries that match `pattern`, in insertion order, including those
   * that are added meanwhile. O(results), after O(n) for the first query by these parts.
   */
  select(pattern: QueryPattern<K>): CollectionIterator<[K, V]> {
    return iterateMatches(this[TABLE].value, this[STATE].value, pattern);
  }

  /**
   * Returns the number of entries that match `pattern`. O(1), after O(n) for the first query by
   * these parts.
   */
  count(pattern: QueryPattern<K>): number {
    const index = this[STATE].value.indexOf(pattern);
    if (index !== NEEDS_TEST) return index?.find(pattern)?.size ?? 0;
    return matchingRows(this[TABLE].value, this[STATE].value, pattern).length;
  }

  /**
   * Removes the entries that match `pattern`, and returns their number. The others keep their
   * order. O(results), after O(n) for the first query by these parts.
   *
   * @param pattern A pattern, or a function that returns true for the keys to remove. A function is
   *   called for every key, in O(n), before any is removed.
   */
  deleteWhere(pattern: QueryPattern<K> | ((key: K) => unknown)): number {
    const table = this[TABLE].value;
    const rows =
      typeof pattern === 'function'
        ? passingRows(table, pattern as (key: unknown) => unknown)
        : rowsOf(table, this[STATE].value, pattern);
    if (rows.length > 0) table.removeAll(rows);
    return rows.length;
  }

  /**
   * Returns the distinct values of one part among the keys that match `pattern`, or among all keys,
   * in order of first appearance. O(r log r) for r results, however many entries have them, after
   * O(n) for the first such query.
   *
   * @param part A position in a tuple, or a field name of a record.
   */
  distinct<P extends PartOf<K>>(part: P, pattern?: QueryPattern<K>): PartAt<K, P>[] {
    const queries = this[STATE].value;
    queries.parts.comparerOf(part);
    return distinctParts(queries, part, pattern) as PartAt<K, P>[];
  }

  /** Releases the indexes that queries have built. A later query builds its index again. O(1). */
  dropIndexes(): void {
    this[STATE].value.drop();
  }

  /**
   * Returns an independent table with the same entries, order and comparer. Values and indexes are
   * not copied. O(n).
   */
  clone(): Table<K, V> {
    const copy = new Table<K, V>({ comparer: this.comparer });
    copy[TABLE].value.copyFrom(this[TABLE].value);
    return copy;
  }

  /**
   * Returns a new table with the same keys, order and comparer, and `change(value, key)` as each
   * value. O(n).
   */
  mapValues<U>(change: (value: V, key: K) => U): Table<K, U> {
    return withValues(Table.prototype.clone.call(this), change);
  }

  /**
   * Returns a new table of the entries that pass the type guard `test`, with the same order and
   * comparer. O(n).
   */
  filter<S extends V>(test: (value: V, key: K) => value is S): Table<K, S>;
  /**
   * Returns a new table of the entries for which `test(value, key)` is truthy, with the same order
   * and comparer. O(n).
   */
  filter(test: (value: V, key: K) => unknown): Table<K, V>;
  filter(test: (value: V, key: K) => unknown): Table<K, V> {
    return withOnly(Table.prototype.clone.call(this), test);
  }

  /** @internal */
  get [KIND](): string {
    return 'Table';
  }

  /** @internal */
  [BLUEPRINT](): Blueprint {
    return { kind: this[KIND], Class: Table, options: { comparer: this.comparer } };
  }
}

function rowsOf(table: HashTable, queries: Queries, pattern: unknown): readonly number[] {
  const index = queries.indexOf(pattern);
  if (index === NEEDS_TEST) return matchingRows(table, queries, pattern);
  const chain = index?.find(pattern);
  return chain === undefined ? [] : index!.chains.rowsOf(chain);
}
