/*
 * The indexes behind a table's queries. Each is built by the first query that needs it, and updated
 * by every later write.
 *
 * Patterns with values for the same parts share an index: `['north']` and `['south', ANY]` do,
 * unless some keys are too short to match the `ANY`. A pattern that names a part which no key has
 * builds no index.
 */
import { checkUnchanged } from '../../arguments/callbacks';
import { Follower, type HashTable, RowCursor } from '../../hash-table';
import { type Chain, type Chains, NONE } from '../../indexes/chains';
import { ANY } from '../../keys/any';
import { itemAt, type KeyParts, type PartName, partOf } from '../../keys/key-parts';
import { isPartial } from '../../keys/partial';
import { readQuery } from '../../keys/query';
import { checkKey } from './check-key';
import { PartCounts, type PartList } from './part-counts';
import { PartIndex } from './part-index';
import { Subgroups } from './subgroups';

/** Where a new key goes: its chain in each index, and its parts. */
interface Plan {
  readonly chains: (Chain | undefined)[];
  readonly partList: PartList | undefined;
}

/** An array pattern of up to this length finds its index by a bit mask of its given positions. */
const MAX_MASKED = 8;

/** The answer for a pattern with a `partial`, whose matches no index holds. See tested.ts. */
export const NEEDS_TEST = null;

export class Queries extends Follower<Plan | undefined> {
  private indexes: PartIndex[] = [];
  /** By bit mask, the indexes that need no parts besides the given positions. */
  private byMask: (PartIndex | undefined)[] = [];
  private subgroupings: Subgroups[] = [];
  private partCounts: PartCounts | undefined = undefined;

  constructor(
    private readonly table: HashTable,
    readonly parts: KeyParts,
  ) {
    super();
    table.follower = this;
  }

  /**
   * Returns the index for a pattern, or undefined if no key can match. It throws on an invalid
   * pattern, except that it may leave the values for the index's `find` to check.
   */
  indexOf(pattern: unknown): PartIndex | undefined | typeof NEEDS_TEST {
    const isMasked = Array.isArray(pattern) && pattern.length <= MAX_MASKED;
    if (!isMasked || !this.allHaveLength(pattern.length)) return this.indexOfAny(pattern);
    let mask = 0;
    for (let i = 0; i < pattern.length; i++) {
      const part = itemAt(pattern, i);
      if (isPartial(part)) return NEEDS_TEST;
      if (part !== ANY) mask |= 1 << i;
    }
    return this.byMask[mask] ?? (this.byMask[mask] = this.indexOfAny(pattern) ?? undefined);
  }

  private indexOfAny(pattern: unknown): PartIndex | undefined | typeof NEEDS_TEST {
    const { given, wildcards, tests } = readQuery(this.parts, pattern);
    return tests.length > 0 || isPartial(pattern) ? NEEDS_TEST : this.indexFor(given, wildcards);
  }

  /** Whether every key is known to be an array of at least this length. */
  private allHaveLength(length: number): boolean {
    const { parts, partCounts } = this;
    if (parts.isFixed) return parts.type === 'tuple' && length <= parts.count;
    return length === 0 || partCounts?.countOf(length - 1) === this.table.size;
  }

  /**
   * Returns the distinct values of `part` among the keys that match `pattern`, in order of first
   * appearance.
   */
  distinct(part: PartName, pattern: unknown): unknown[] | typeof NEEDS_TEST {
    const index = pattern === undefined ? undefined : this.indexOf(pattern);
    if (index === NEEDS_TEST) return NEEDS_TEST;
    if (index === undefined || !this.isLastPart(index.given, part)) {
      return this.firstRows(pattern, part).map((row) => this.partAt(row, part));
    }
    // The pattern gives all the other parts, so no two matches can share this one.
    const chain = index.find(pattern);
    const values = new Array<unknown>(chain?.size ?? 0);
    for (let i = 0, row = chain?.first ?? NONE; i < values.length; row = index.chains.after(row)) {
      values[i++] = this.partAt(row, part);
    }
    return values;
  }

  private partAt(row: number, part: PartName): unknown {
    const { table } = this;
    return typeof part === 'number' ? table.partAt(row, part) : partOf(table.keyAt(row), part);
  }

  /** Whether every key has just the parts in `given`, and `part` as one more. */
  private isLastPart(given: readonly PartName[], part: PartName): boolean {
    const count = given.length + 1;
    for (let i = 0; i < given.length; i++) if (given[i] === part) return false;
    if (this.parts.isFixed) return count === this.parts.count;
    const { size } = this.table;
    return (
      this.parts.decideEquality &&
      this.partCounts!.total === count * size &&
      this.partCounts!.countOf(part) === size &&
      this.allHave(given)
    );
  }

  private allHave(names: readonly PartName[]): boolean {
    for (let i = 0; i < names.length; i++) {
      if (this.partCounts!.countOf(names[i]) !== this.table.size) return false;
    }
    return true;
  }

  /** For each value of `part` among the keys that match `pattern`, the first row that has it. */
  private firstRows(pattern: unknown, part: PartName): readonly number[] {
    const { given, wildcards } =
      pattern === undefined ? { given: [], wildcards: [] } : readQuery(this.parts, pattern);
    const { version } = this.table;
    const names = (given as PartName[]).includes(part) ? given : [...given, part].sort(byName);
    const others = wildcards.filter((name) => name !== part);
    const inner = this.indexFor(names, others);
    const outer = inner && this.indexFor(given, others);
    const chain = outer?.find(pattern);
    checkUnchanged(version, this.table.version);
    return chain ? this.subgroupsOf(outer!.chains, inner!.chains).firstRowsWithin(chain) : [];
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
    return (
      this.indexes.find((index) => index.isFor(given, needed)) ??
      this.build(new PartIndex(this.parts, given, needed))
    );
  }

  private eachRow(visit: (row: number) => void): void {
    const { table } = this;
    const { version } = table;
    for (const cursor = new RowCursor(table); cursor.advance();) {
      visit(cursor.row);
      checkUnchanged(version, table.version);
    }
  }

  private countParts(): PartCounts {
    const partCounts = new PartCounts(this.parts);
    this.eachRow((row) => partCounts.add(row, partCounts.partListOf(this.table.keyAt(row))));
    return (this.partCounts = partCounts);
  }

  private build(index: PartIndex): PartIndex {
    index.chains.reserve(this.table.end);
    this.eachRow((row) => index.chains.add(row, index.obtain(this.table.keyAt(row))));
    this.indexes.push(index);
    return index;
  }

  private subgroupsOf(outer: Chains, inner: Chains): Subgroups {
    const known = this.subgroupings.find((each) => each.outer === outer && each.inner === inner);
    if (known) return known;
    const subgroups = new Subgroups(outer, inner);
    this.eachRow((row) => subgroups.add(row));
    this.subgroupings.push(subgroups);
    return subgroups;
  }

  /** True if there is nothing for a write to update. */
  private get isIdle(): boolean {
    return this.indexes.length === 0 && this.partCounts === undefined;
  }

  override prepare(key: unknown): Plan | undefined {
    checkKey(this.parts, key);
    if (this.isIdle) return undefined;
    const { indexes } = this;
    const chains = new Array<Chain | undefined>(indexes.length);
    try {
      // A comparer may run a query that appends an index, which this loop then reaches too.
      for (let i = 0; i < indexes.length; i++) chains[i] = indexes[i].obtain(key);
      return { chains, partList: this.partCounts?.partListOf(key) };
    } catch (error) {
      this.cancel({ chains, partList: undefined });
      throw error;
    }
  }

  override cancel(plan: Plan | undefined): void {
    this.indexes.forEach(({ chains }, i) => chains.release(plan?.chains[i]));
  }

  override added(row: number, plan: Plan | undefined): void {
    if (plan === undefined) return;
    const { indexes, subgroupings } = this;
    this.partCounts?.add(row, plan.partList!);
    for (let i = 0; i < indexes.length; i++) indexes[i].chains.add(row, plan.chains[i]);
    for (let i = 0; i < subgroupings.length; i++) subgroupings[i].add(row);
  }

  override removing(row: number): void {
    const { indexes, subgroupings } = this;
    this.partCounts?.remove(row);
    for (let i = 0; i < subgroupings.length; i++) subgroupings[i].remove(row);
    for (let i = 0; i < indexes.length; i++) indexes[i].chains.remove(row);
  }

  override renumber(moves: Int32Array): void {
    this.partCounts?.renumber(moves);
    for (const index of this.indexes) index.chains.renumber(moves);
  }

  override clear(): void {
    this.partCounts?.clear();
    for (const subgroups of this.subgroupings) subgroups.clear();
    for (const index of this.indexes) index.chains.clear();
  }

  drop(): void {
    if (this.isIdle) return;
    this.indexes = [];
    this.byMask = [];
    this.subgroupings = [];
    this.partCounts = undefined;
    // This makes open cursors repeat their query, and fails a query whose comparer called `drop`.
    this.table.invalidate();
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
  const last = wildcards[wildcards.length - 1];
  if (typeof last !== 'number') return wildcards;
  return given.some((name) => typeof name === 'number' && name > last) ? [] : [last];
}
