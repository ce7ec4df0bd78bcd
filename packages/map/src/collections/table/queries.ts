/*
 * The indexes behind a table's queries. Each is built by the first query that needs it, and updated
 * by every later write.
 *
 * Patterns with values for the same parts share an index: `['north']` and `['south', ANY]` do,
 * unless some keys are too short to match the `ANY`. A pattern that names a part which no key has
 * builds no index.
 */
import type { HashTable } from '../../hash-table/hash-table';
import { RowCursor } from '../../hash-table/row-cursor';
import type { Group, Groups } from '../../indexes/groups';
import type { KeyParts, PartName } from '../../keys/key-parts';
import type { Query } from '../../keys/query';
import { PartCounts } from './part-counts';
import { Subgroups } from './subgroups';
import { comparerOfParts, PartIndex } from './part-index';

/** The rows that match a query. */
export interface Matches {
  readonly groups: Groups;
  readonly group: Group;
}

export const EVERY_KEY: Query = { given: [], values: [], wildcards: [] };

export class Queries {
  private readonly indexes = new Map<string, PartIndex>();
  private readonly subgroupings: Subgroups[] = [];
  private partCounts: PartCounts | undefined = undefined;

  constructor(
    private readonly table: HashTable,
    readonly parts: KeyParts,
  ) {}

  /** True if there is nothing for a write to update. */
  get isIdle(): boolean {
    return this.indexes.size === 0 && this.partCounts === undefined;
  }

  /** Returns a copy of the query that is unaffected by later mutation of the pattern's objects. */
  detach(query: Query): Query {
    const values = comparerOfParts(this.parts, query.given).copy!(query.values) as unknown[];
    return { ...query, values };
  }

  matches({ given, values, wildcards }: Query): Matches | undefined {
    const index = this.indexFor(given, wildcards);
    const group = index?.find(values);
    return group && { groups: index!.groups, group };
  }

  /** For each value of `part` among the matches, the first row that has it. */
  firstRows(query: Query, part: PartName): number[] {
    const { given, wildcards } = query;
    const { version } = this.table;
    const names = given.includes(part) ? given : [...given, part].sort(byName);
    const others = wildcards.filter((name) => name !== part);
    const inner = this.indexFor(names, others)?.groups;
    const matches = inner && this.matches({ ...query, wildcards: others });
    this.table.guard(version);
    return matches ? this.subgroupsOf(matches.groups, inner).firstRowsWithin(matches.group) : [];
  }

  /** The index for these parts, or undefined if no key can match. */
  private indexFor(
    given: readonly PartName[],
    wildcards: readonly PartName[],
  ): PartIndex | undefined {
    let needed: readonly PartName[] = [];
    if (!this.parts.isFixed) {
      const partCounts = this.partCounts ?? this.countParts();
      const isAbsent = (name: PartName): boolean => partCounts.countOf(name) === 0;
      if (given.some(isAbsent) || wildcards.some(isAbsent)) return undefined;
      needed = neededOf(
        given,
        wildcards.filter((name) => partCounts.countOf(name) < this.table.size),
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

  private countParts(): PartCounts {
    const partCounts = new PartCounts();
    this.eachRow((row) => partCounts.add(row, partCounts.partListOf(this.table.keyAt(row))));
    return (this.partCounts = partCounts);
  }

  private build(id: string, index: PartIndex): PartIndex {
    this.eachRow((row) => index.groups.link(row, index.obtain(this.table.keyAt(row))));
    this.indexes.set(id, index);
    return index;
  }

  private subgroupsOf(outer: Groups, inner: Groups): Subgroups {
    const known = this.subgroupings.find((each) => each.outer === outer && each.inner === inner);
    if (known) return known;
    const subgroups = new Subgroups(outer, inner);
    this.eachRow((row) => subgroups.add(row));
    this.subgroupings.push(subgroups);
    return subgroups;
  }

  /** Indexes a new key under the row that `addRow` returns. If it throws, nothing has changed. */
  add(key: unknown, addRow: () => number): number {
    const { table, partCounts } = this;
    const { version } = table;
    const indexes = [...this.indexes.values()];
    const groups: (Group | undefined)[] = [];
    try {
      const partList = partCounts?.partListOf(key);
      for (const index of indexes) groups.push(index.obtain(key));
      table.guard(version);
      const row = addRow();
      partCounts?.add(row, partList!);
      indexes.forEach((index, i) => index.groups.link(row, groups[i]));
      for (const subgroups of this.subgroupings) subgroups.add(row);
      return row;
    } catch (error) {
      groups.forEach((group, i) => indexes[i].groups.release(group));
      throw error;
    }
  }

  remove(row: number): void {
    this.partCounts?.remove(row);
    for (const subgroups of this.subgroupings) subgroups.remove(row);
    for (const index of this.indexes.values()) index.groups.link(row, undefined);
  }

  renumber(moves: Int32Array): void {
    this.partCounts?.renumber(moves);
    for (const index of this.indexes.values()) index.groups.renumber(moves);
  }

  drop(): void {
    if (this.isIdle) return;
    this.indexes.clear();
    this.subgroupings.length = 0;
    this.partCounts = undefined;
    // This makes open cursors repeat their query, and fails a query whose comparer called `drop`.
    this.table.version++;
  }

  clear(): void {
    this.partCounts?.clear();
    for (const subgroups of this.subgroupings) subgroups.clear();
    for (const index of this.indexes.values()) index.groups.clear();
  }
}

/** The order of `namesIn`, so that one set of parts has one index. */
function byName(a: PartName, b: PartName): number {
  return a < b ? -1 : 1;
}

/**
 * Reduces the `ANY` parts to those that an index must check. An array that has one position has all
 * earlier ones, so only the last can matter.
 */
function neededOf(given: readonly PartName[], wildcards: readonly PartName[]): readonly PartName[] {
  const last = wildcards.at(-1);
  if (typeof last !== 'number') return wildcards;
  return given.some((name) => typeof name === 'number' && name > last) ? [] : [last];
}
