/*
 * The indexes behind a table's queries. Each is built by the first query that needs it, and kept in
 * step from then on. Patterns that give the same parts share an index, unless some key lacks a part
 * that one of them names. A pattern that names a part which no key has builds nothing.
 */
import type { HashTable } from '../../hash-table/hash-table';
import { RowCursor } from '../../hash-table/row-cursor';
import type { Group, Groups } from '../../indexes/groups';
import { ANY } from '../../keys/any';
import { type KeyParts, type PartName, partOf } from '../../keys/key-parts';
import { Census } from './census';
import { Nesting } from './nesting';
import { comparerOfParts, PartIndex } from './part-index';

/** A pattern, checked. */
export interface Query {
  /** The parts that it has values for, and those values. */
  readonly given: readonly PartName[];
  readonly values: readonly unknown[];
  /** The parts for which it has `ANY`. */
  readonly open: readonly PartName[];
}

/** The rows that match a query. */
export interface Matches {
  readonly groups: Groups;
  readonly group: Group;
}

export const EVERY_KEY: Query = { given: [], values: [], open: [] };

export class Queries {
  private readonly indexes = new Map<string, PartIndex>();
  private readonly nestings: Nesting[] = [];
  private census: Census | undefined = undefined;

  constructor(
    private readonly table: HashTable,
    readonly parts: KeyParts,
  ) {}

  /** Whether writes have nothing to keep in step. */
  get isIdle(): boolean {
    return this.indexes.size === 0 && this.census === undefined;
  }

  /** Checks a pattern, so that a bad one builds no index. */
  read(pattern: unknown): Query {
    const query = { given: [] as PartName[], values: [] as unknown[], open: [] as PartName[] };
    for (const name of this.parts.namesIn(pattern)) {
      const value = partOf(pattern, name);
      if (value === ANY) {
        this.parts.comparerOf(name);
        query.open.push(name);
      } else {
        this.parts.checkPart(name, value);
        query.given.push(name);
        query.values.push(value);
      }
    }
    return query;
  }

  /** The same query, safe from later changes to the pattern's objects. */
  detach(query: Query): Query {
    const values = comparerOfParts(this.parts, query.given).copy!(query.values) as unknown[];
    return { ...query, values };
  }

  matches({ given, values, open }: Query): Matches | undefined {
    const index = this.indexFor(given, open);
    const group = index?.find(values);
    return group && { groups: index!.groups, group };
  }

  /** For each value of `part` among the matches, the first row that has it. */
  firstRows(query: Query, part: PartName): number[] {
    const { given, open } = query;
    const { version } = this.table;
    const names = given.includes(part) ? given : [...given, part].sort(byName);
    const others = open.filter((name) => name !== part);
    const inner = this.indexFor(names, others)?.groups;
    const matches = inner && this.matches({ ...query, open: others });
    this.table.guard(version);
    return matches ? this.nestingOf(matches.groups, inner).firstRowsWithin(matches.group) : [];
  }

  /** The index for these parts, or undefined if no key can match. */
  private indexFor(given: readonly PartName[], open: readonly PartName[]): PartIndex | undefined {
    let needed: readonly PartName[] = [];
    if (!this.parts.isFixed) {
      const census = this.census ?? this.takeCensus();
      const isAbsent = (name: PartName): boolean => census.countOf(name) === 0;
      if (given.some(isAbsent) || open.some(isAbsent)) return undefined;
      needed = neededOf(
        given,
        open.filter((name) => census.countOf(name) < this.table.size),
      );
    }
    const id = JSON.stringify([given, needed]);
    return this.indexes.get(id) ?? this.build(id, new PartIndex(this.parts, { given, needed }));
  }

  private eachRow(visit: (row: number) => void): void {
    const { version } = this.table;
    for (const cursor = new RowCursor(this.table); cursor.advance(); this.table.guard(version)) {
      visit(cursor.row);
    }
  }

  private takeCensus(): Census {
    const census = new Census();
    this.eachRow((row) => census.add(row, census.outlineOf(this.table.keyAt(row))));
    return (this.census = census);
  }

  private build(id: string, index: PartIndex): PartIndex {
    this.eachRow((row) => index.groups.link(row, index.obtain(this.table.keyAt(row))));
    this.indexes.set(id, index);
    return index;
  }

  private nestingOf(outer: Groups, inner: Groups): Nesting {
    const known = this.nestings.find((each) => each.outer === outer && each.inner === inner);
    if (known) return known;
    const nesting = new Nesting(outer, inner);
    this.eachRow((row) => nesting.add(row));
    this.nestings.push(nesting);
    return nesting;
  }

  /** Files a new key under the row that `addRow` gives it. All or nothing. */
  add(key: unknown, addRow: () => number): number {
    const { table, census } = this;
    const { version } = table;
    const indexes = [...this.indexes.values()];
    const groups: (Group | undefined)[] = [];
    try {
      const outline = census?.outlineOf(key);
      for (const index of indexes) groups.push(index.obtain(key));
      table.guard(version);
      const row = addRow();
      census?.add(row, outline!);
      indexes.forEach((index, i) => index.groups.link(row, groups[i]));
      for (const nesting of this.nestings) nesting.add(row);
      return row;
    } catch (error) {
      groups.forEach((group, i) => indexes[i].groups.release(group));
      throw error;
    }
  }

  remove(row: number): void {
    this.census?.remove(row);
    for (const nesting of this.nestings) nesting.remove(row);
    for (const index of this.indexes.values()) index.groups.link(row, undefined);
  }

  renumber(moves: Int32Array): void {
    this.census?.renumber(moves);
    for (const index of this.indexes.values()) index.groups.renumber(moves);
  }

  drop(): void {
    if (this.isIdle) return;
    this.indexes.clear();
    this.nestings.length = 0;
    this.census = undefined;
    // Open cursors then ask again, and a query that a comparer has interrupted fails.
    this.table.version++;
  }

  clear(): void {
    this.census?.clear();
    for (const nesting of this.nestings) nesting.clear();
    for (const index of this.indexes.values()) index.groups.clear();
  }
}

/** The order of `namesIn`, so that one set of parts has one index. */
function byName(a: PartName, b: PartName): number {
  return a < b ? -1 : 1;
}

/** An array that has a position has all before it, so only the last can matter. */
function neededOf(given: readonly PartName[], open: readonly PartName[]): readonly PartName[] {
  const last = open.at(-1);
  if (typeof last !== 'number') return open;
  return given.some((name) => typeof name === 'number' && name > last) ? [] : [last];
}
