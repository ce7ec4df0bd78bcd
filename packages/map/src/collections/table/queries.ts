/*
 * The indexes behind a table's queries. Each is built by the first query that needs it, and updated
 * by every later write.
 *
 * Patterns with values for the same parts share an index: `['north']` and `['south', ANY]` do,
 * unless some keys are too short to match the `ANY`. A pattern that names a part which no key has
 * builds no index.
 */
import { isPlainObject, sameList, sameValueZero, symbolFields } from '@tuplekey/hash/internal';
import { checkUnchanged } from '../../arguments/callbacks';
import { Follower, type HashTable, partAt } from '../../hash-table';
import type { Chain, Chains } from '../../indexes/chains';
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

/** The most lists of fields whose index is remembered. They are searched in turn. */
const MAX_FIELD_LISTS = 16;

/** The answer for a pattern with a `partial`, whose matches no index holds. See tested.ts. */
export const NEEDS_TEST = null;

export class Queries extends Follower<Plan | undefined> {
  private indexes: PartIndex[] = [];
  /** By bit mask, the indexes that need no parts besides the given positions. */
  private byMask: (PartIndex | undefined)[] = [];
  /** The indexes that patterns of fields have used, with those fields in each pattern's order. */
  private byFields: { readonly names: readonly string[]; readonly index: PartIndex }[] = [];
  private subgroupings: Subgroups[] = [];
  private partCounts: PartCounts | undefined = undefined;

  constructor(
    readonly table: HashTable,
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
    if (!Array.isArray(pattern)) return this.indexOfFields(pattern);
    if (pattern.length > MAX_MASKED || !this.allHaveLength(pattern.length)) {
      return this.indexOfAny(pattern);
    }
    let mask = 0;
    for (let i = 0; i < pattern.length; i++) {
      const part = itemAt(pattern, i);
      if (isPartial(part)) return NEEDS_TEST;
      if (part !== ANY) mask |= 1 << i;
    }
    return this.byMask[mask] ?? (this.byMask[mask] = this.indexOfAny(pattern) ?? undefined);
  }

  /** Remembers the index for a pattern that has a value in each of its fields. */
  private indexOfFields(pattern: unknown): PartIndex | undefined | typeof NEEDS_TEST {
    if (!isPlainObject(pattern) || symbolFields(pattern).length > 0) {
      return this.indexOfAny(pattern);
    }
    const names = Object.keys(pattern);
    for (const name of names) {
      const part = pattern[name];
      if (part === undefined || part === ANY || isPartial(part)) return this.indexOfAny(pattern);
    }
    for (const known of this.byFields) {
      if (sameList(known.names, names, sameValueZero)) return known.index;
    }
    const index = this.indexOfAny(pattern);
    if (index && this.byFields.length < MAX_FIELD_LISTS) this.byFields.push({ names, index });
    return index;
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

  /** Returns one part of a row's key. */
  partAt(row: number, part: PartName): unknown {
    const { table } = this;
    return typeof part === 'number' ? partAt(table, row, part) : partOf(table.keyAt(row), part);
  }

  /** Whether every key has just the parts in `given`, and `part` as one more. */
  isLastPart(given: readonly PartName[], part: PartName): boolean {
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

  /** The index for these parts, or undefined if no key can match. */
  indexFor(given: readonly PartName[], wildcards: readonly PartName[]): PartIndex | undefined {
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

  private countParts(): PartCounts {
    const partCounts = new PartCounts(this.parts);
    const { table } = this;
    const { version } = table;
    for (let row = table.first; row < table.end; row++) {
      if (table.isLive(row)) partCounts.add(row, partCounts.partListOf(table.keyAt(row)));
      checkUnchanged(version, table.version);
    }
    return (this.partCounts = partCounts);
  }

  private build(index: PartIndex): PartIndex {
    const { table } = this;
    const { version } = table;
    const { chains, given, needed } = index;
    // An index of one part that every key has can read that part without rebuilding the keys.
    const isOnePart =
      given.length === 1 && needed.length === 0 && (this.parts.isFixed || this.allHave(given));
    chains.reserve(table.end);
    for (let row = table.first; row < table.end; row++) {
      if (!table.isLive(row)) continue;
      const chain = isOnePart
        ? chains.obtain(this.partAt(row, given[0]))
        : index.obtain(table.keyAt(row));
      checkUnchanged(version, table.version);
      chains.add(row, chain);
    }
    this.indexes.push(index);
    return index;
  }

  knownSubgroups(outer: Chains, part: PartName): Subgroups | undefined {
    for (const each of this.subgroupings) {
      if (each.outer === outer && each.part === part) return each;
    }
    return undefined;
  }

  subgroupsOf(outer: Chains, inner: Chains, part: PartName): Subgroups {
    const known = this.subgroupings.find((each) => each.outer === outer && each.inner === inner);
    if (known) return known;
    const subgroups = new Subgroups(outer, inner, part);
    for (let row = this.table.first; row < this.table.end; row++) subgroups.add(row);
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
    this.byFields = [];
    this.subgroupings = [];
    this.partCounts = undefined;
    // This makes open cursors repeat their query, and fails a query whose comparer called `drop`.
    this.table.invalidate();
  }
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
