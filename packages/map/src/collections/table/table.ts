import { type WrittenKey } from '@tuplekey/hash/internal';
import { groupInto, type ReadonlyHashMap } from '../../base/base-map';
import type { Blueprint } from '../../base/collection';
import { withOnly, withValues } from '../../base/derived';
import { RowMap } from '../../base/row-map';
import { Sealed, STATE } from '../../base/sealed';
import { type CollectionIterator, ENTRIES, iterate } from '../../iteration/iterator';
import {
  type CollectionOptions,
  type OptionsAlone,
  type TupleHint,
  readArguments,
} from '../../arguments/constructor';
import type { Entries, Items } from '../../arguments/iterables';
import { checkKey } from './check-key';
import { GroupCursor } from './group-cursor';
import type { Pattern } from '../../keys/any';
import { KeyParts, partOf } from '../../keys/key-parts';
import { EVERY_KEY, Queries } from './queries';
import { HashTable } from '../../hash-table/hash-table';

type Position<N> = N extends `${infer P extends number}` ? P : never;

/** What names a part of a key: a position in a tuple, or a field of a record. */
export type PartOf<K> = unknown extends K
  ? number | string
  : K extends readonly unknown[]
    ? number extends K['length']
      ? number
      : Position<keyof K>
    : keyof K & string;

/** The type of the part that `P` names. */
export type PartAt<K, P> = unknown extends K ? unknown : K extends unknown ? K[P & keyof K] : never;

/** A `Table` that cannot be changed through this type. */
export interface ReadonlyTable<K, V>
  extends
    ReadonlyHashMap<K, V>,
    Pick<Table<K, V>, 'select' | 'count' | 'distinct' | 'mapValues' | 'filter'> {}

const COMPARERS = ['structural', 'tuple', 'array', 'record'];

/**
 * A `HashMap` of tuple or record keys that can be asked by any of their parts. The first query of a
 * shape builds an index in O(n), and each later write keeps it up in O(1).
 */
export class Table<K, V> extends RowMap<K, V> implements Map<K, V> {
  /** @internal */
  declare [STATE]: Sealed<Queries>;

  /** Makes a table of `entries`. O(n). Given only options, it starts empty. */
  constructor(entriesOrOptions?: Entries<K, V> | OptionsAlone<CollectionOptions<K>> | null);
  /** Makes a table of `entries`. O(n). */
  constructor(
    entries: Items<readonly [K | TupleHint, V]> | null | undefined,
    options: CollectionOptions<K> | undefined,
  );
  constructor(first?: unknown, second?: unknown) {
    const { entries, comparer, capacity } = readArguments('Table', first, second);
    super(new HashTable(comparer, 1, capacity));
    this[STATE] = new Sealed(new Queries(this.table, new KeyParts(comparer, 'Table', COMPARERS)));
    this.fill(entries);
  }

  /** Groups `items` under the key that `keyOf` gives for each. O(n). */
  static groupBy<K, T>(items: Iterable<T>, keyOf: (item: T, index: number) => K): Table<K, T[]>;
  /** The same with options, whose comparer gives the key type. */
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

  /** Iterates the entries that match, in insertion order, and sees writes made meanwhile. O(results). */
  select(pattern: Pattern<K>): CollectionIterator<[K, V]> {
    const queries = this.partQueries;
    const query = queries.detach(queries.read(pattern));
    const cursor = new GroupCursor(this.table, () => queries.matches(query));
    return iterate(this.builtInKind, cursor, ENTRIES);
  }

  /** How many entries match. O(1). */
  count(pattern: Pattern<K>): number {
    return this.partQueries.matches(this.partQueries.read(pattern))?.group.size ?? 0;
  }

  /** Removes the entries that match, and says how many. O(results). */
  deleteWhere(pattern: Pattern<K>): number {
    const matches = this.partQueries.matches(this.partQueries.read(pattern));
    const rows = matches?.groups.rowsOf(matches.group) ?? [];
    this.removeRows(rows);
    return rows.length;
  }

  /**
   * The different values of one part among the entries that match, in order of first appearance.
   * O(r log r) for r values, however many entries have them.
   */
  distinct<P extends PartOf<K>>(part: P, pattern?: Pattern<K>): PartAt<K, P>[] {
    const queries = this.partQueries;
    queries.parts.comparerOf(part);
    const rows = queries.firstRows(pattern === undefined ? EVERY_KEY : queries.read(pattern), part);
    return rows.map((row) => partOf(this.table.keyAt(row), part) as PartAt<K, P>);
  }

  /** Gives the memory of the queries' indexes back. A later query builds its own again. O(1). */
  dropIndexes(): void {
    this.partQueries.drop();
  }

  /** Removes every entry and gives the memory back. O(1). */
  override clear(): void {
    super.clear();
    this.partQueries.clear();
  }

  /** An independent table with the same entries and comparer, and no index yet. O(n). */
  clone(): Table<K, V> {
    const copy = new Table<K, V>({ comparer: this.comparer });
    copy.table.copyFrom(this.table);
    return copy;
  }

  /** A new table with the same keys and comparer, and `change(value, key)` for each value. O(n). */
  mapValues<U>(change: (value: V, key: K) => U): Table<K, U> {
    return withValues(Table.prototype.clone.call(this), change);
  }

  /** A new table with the same comparer, of the entries that pass `test`. O(n). */
  filter<S extends V>(test: (value: V, key: K) => value is S): Table<K, S>;
  filter(test: (value: V, key: K) => unknown): Table<K, V>;
  filter(test: (value: V, key: K) => unknown): Table<K, V> {
    return withOnly(Table.prototype.clone.call(this), test);
  }

  /** @internal */
  private get partQueries(): Queries {
    return this[STATE].value;
  }

  /** @internal */
  get builtInKind(): string {
    return 'Table';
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
  protected override addRow(key: WrittenKey, value: V): number {
    const queries = this.partQueries;
    const plain = this.table.format.keyOf(key);
    checkKey(queries.parts, plain);
    if (queries.isIdle) return super.addRow(key, value);
    return queries.add(plain, () => super.addRow(key, value));
  }

  /** @internal */
  protected override removeRow(row: number): void {
    this.partQueries.remove(row);
    super.removeRow(row);
  }

  /** @internal */
  protected override tidy(): void {
    if (this.partQueries.isIdle) super.tidy();
    else this.table.tidy((moves) => this.partQueries.renumber(moves));
  }
}
