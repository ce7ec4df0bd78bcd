import { groupInto, type ReadonlyHashMap } from '../../base/base-map';
import { type Blueprint, hide } from '../../base/collection';
import { RowMap } from '../../base/row-map';
import { type CollectionIterator, entriesOf } from '../../support/iterator';
import { type CollectionOptions, type Entries, readArguments } from '../../support/options';
import { GroupCursor } from './group-cursor';
import type { Group } from '../../indexes/groups';
import { ANY, type Pattern } from '../../keys/any';
import { KeyParts, type PartName, partOf } from '../../keys/key-parts';
import { PartIndex, type Shape } from './part-index';
import { HashTable } from '../../hash-table/hash-table';
import { RowCursor } from '../../hash-table/row-cursor';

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
  extends ReadonlyHashMap<K, V>, Pick<Table<K, V>, 'select' | 'count' | 'distinct'> {}

const COMPARERS = ['structural', 'tuple', 'array', 'record'];

/**
 * A `HashMap` of tuple or record keys that can be asked by any of their parts. The first query of a
 * shape builds an index in O(n), and each later write keeps it up in O(1).
 */
export class Table<K, V> extends RowMap<K, V> implements Map<K, V> {
  /** @internal */
  declare readonly parts: KeyParts;
  /** @internal By shape, in the order they were built, which puts a wider index first. */
  declare readonly indexes: Map<string, PartIndex>;

  /** Makes a table of `entries`. O(n). */
  constructor(entries?: Entries<K, V> | null, options?: CollectionOptions<K>);
  /** Makes an empty table. */
  constructor(options: CollectionOptions<K>);
  constructor(first?: unknown, second?: unknown) {
    const { entries, comparer, capacity } = readArguments('Table', first, second);
    super(new HashTable(comparer, 1, capacity));
    hide(this as Table<K, V>, 'parts', new KeyParts(comparer, 'Table', COMPARERS));
    hide(this as Table<K, V>, 'indexes', new Map());
    this.fill(entries);
  }

  /** Groups `items` under the key that `keyOf` gives for each. O(n). */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: CollectionOptions<K>,
  ): Table<K, T[]> {
    return groupInto(new Table<K, T[]>(null, options), items, keyOf);
  }

  /** Iterates the entries that match, in insertion order, and sees writes made meanwhile. O(results). */
  select(pattern: Pattern<K>): CollectionIterator<[K, V]> {
    const index = this.indexFor(this.shapeOf(pattern));
    return entriesOf(new GroupCursor<K, V>(this.table, index.groups, index.probeOf(pattern)));
  }

  /** How many entries match. O(1). */
  count(pattern: Pattern<K>): number {
    return this.groupIn(this.indexFor(this.shapeOf(pattern)), pattern)?.size ?? 0;
  }

  /** Removes the entries that match, and says how many. O(results). */
  deleteWhere(pattern: Pattern<K>): number {
    const index = this.indexFor(this.shapeOf(pattern));
    const group = this.groupIn(index, pattern);
    const rows = group ? index.groups.rowsOf(group) : [];
    for (const row of rows) this.removeRow(row);
    this.tidy();
    return rows.length;
  }

  /**
   * The different values of one part among the entries that match, in order of first appearance.
   * O(r log r) for r values, however many entries have them.
   */
  distinct<P extends PartOf<K>>(part: P, pattern?: Pattern<K>): PartAt<K, P>[] {
    this.parts.comparerOf(part);
    const { given, needed } =
      pattern === undefined ? { given: [], needed: [] } : this.shapeOf(pattern);
    const wider = this.indexFor({ given, needed });
    const index = this.indexFor({ given: [...given, part], needed: [...needed, part] }, wider);
    const group = this.groupIn(wider, pattern);
    const rows = group ? index.firstRowsWithin(group) : [];
    return rows.map((row) => partOf(this.table.keyAt(row), part) as PartAt<K, P>);
  }

  /** Removes every entry and gives the memory back. O(1). */
  override clear(): void {
    super.clear();
    for (const index of this.indexes.values()) index.clear();
  }

  /** An independent table with the same entries and comparer, and no index yet. O(n). */
  clone(): Table<K, V> {
    const copy = new Table<K, V>({ comparer: this.comparer });
    copy.table.copyFrom(this.table);
    return copy;
  }

  /** @internal */
  blueprint(): Blueprint {
    return { kind: 'Table', options: { comparer: this.comparer } };
  }

  /** Checks a pattern, so that a bad one builds no index. */
  private shapeOf(pattern: unknown): Shape {
    const names = this.parts.namesIn(pattern);
    const given: PartName[] = [];
    for (const name of names) {
      const value = partOf(pattern, name);
      if (value === ANY) this.parts.comparerOf(name);
      else this.parts.checkPart(name, value);
      if (value !== ANY) given.push(name);
    }
    return { given, needed: this.parts.isFixed ? [] : names };
  }

  private indexFor(shape: Shape, wider?: PartIndex): PartIndex {
    const id = JSON.stringify([shape.given, shape.needed, wider !== undefined]);
    return this.indexes.get(id) ?? this.build(id, new PartIndex(this.parts, shape, wider));
  }

  private build(id: string, index: PartIndex): PartIndex {
    const { table } = this;
    const { version } = table;
    for (const cursor = new RowCursor(table); cursor.advance();) {
      const group = index.obtain(table.keyAt(cursor.row));
      table.guard(version);
      index.add(cursor.row, group);
    }
    this.indexes.set(id, index);
    return index;
  }

  private groupIn(index: PartIndex, pattern: unknown): Group | undefined {
    return index.groups.directory.find(index.probeOf(pattern));
  }

  /** @internal */
  protected override addRow(key: K, miss: number, value: V): number {
    this.parts.checkKey(key);
    if (this.indexes.size === 0) return super.addRow(key, miss, value);
    const { version } = this.table;
    const indexes = [...this.indexes.values()];
    const groups: (Group | undefined)[] = [];
    try {
      for (const index of indexes) groups.push(index.obtain(key));
      this.table.guard(version);
      const row = super.addRow(key, miss, value);
      indexes.forEach((index, i) => index.add(row, groups[i]));
      return row;
    } catch (error) {
      groups.forEach((group, i) => indexes[i].groups.release(group));
      throw error;
    }
  }

  /** @internal */
  protected override removeRow(row: number): void {
    if (this.indexes.size > 0) {
      for (const index of [...this.indexes.values()].reverse()) index.remove(row);
    }
    super.removeRow(row);
  }

  /** @internal */
  protected override tidy(): void {
    if (this.indexes.size === 0) return super.tidy();
    this.table.tidy((moves) => this.indexes.forEach((index) => index.groups.renumber(moves)));
  }
}
