/*
 * An inverted index: which of a collection's rows share a key.
 *
 *   directory   key -> group            group.rows   | 2 | 5 (left) | 9 | ...
 *   links       row -> its group, or several
 *
 * - `links` is the truth. A row that leaves stays in the group's list until such rows outnumber the
 *   members, so leaving is O(1) and reading a group costs its size.
 * - A write first calls `obtain`, which runs comparers and may throw, and then `link` or `release`,
 *   which run none. Between writes no group is empty.
 */
import type { Directory, DirectoryItem } from './directory';
import { DEAD } from '../hash-table/rows';
import { lowerBound } from '../hash-table/lower-bound';

export class Group implements DirectoryItem {
  home: unknown = undefined;
  /** How many rows belong. */
  size = 0;
  rows: number[] = [];
  /** No row before this index belongs. */
  head = 0;
  /** How many rows end the list out of order, since an older one joined. They may be repeats. */
  late = 0;

  constructor(readonly id: number) {}
}

/** The groups of one row. A list holds no group twice. */
export type Link = Group | readonly Group[] | ReadonlySet<Group> | undefined;

/** Up to this many groups, a list is smaller than a set and as fast to search. */
const MAX_LISTED_GROUPS = 16;
/** Up to this many late rows, shifting the list for each is cheaper than sorting it. */
const MAX_SHIFTS = 64;

/** The link to `groups`, which may repeat. */
export function linkTo(groups: readonly Group[]): Link {
  if (groups.length <= 1) return groups[0];
  const distinct = new Set(groups);
  return distinct.size > MAX_LISTED_GROUPS ? distinct : [...distinct];
}

function includes(link: Link, group: Group): boolean {
  if (link === undefined || link instanceof Group) return link === group;
  return 'has' in link ? link.has(group) : link.includes(group);
}

function eachGroup(link: Link, visit: (group: Group) => void): void {
  if (link instanceof Group) visit(link);
  else link?.forEach(visit);
}

export class Groups<D extends Directory<Group> = Directory<Group>> {
  private links: Link[] = [];
  /** How many rows all groups have between them. */
  members = 0;
  private lastId = 0;
  /** Groups with lower ids went with a `clear`, which does not visit them. */
  private firstId = 0;
  private readonly create = (): Group => new Group(this.lastId++);

  constructor(readonly directory: D) {}

  /** The key's group, which is empty if it is new. */
  obtain(key: unknown): Group {
    return this.directory.obtain(key, this.create);
  }

  /** Drops those of the groups that are empty. */
  release(link: Link): void {
    eachGroup(link, (group) => {
      if (group.size === 0 && group.home !== undefined) this.directory.drop(group);
    });
  }

  /** Whether a group that was found before some writes still has rows. */
  isLive(group: Group): boolean {
    return group.size > 0 && group.id >= this.firstId;
  }

  /** The group of a row that has at most one. */
  groupOf(row: number): Group | undefined {
    return this.links[row] as Group | undefined;
  }

  /** Makes `link` the groups of a row, in place of any it had. */
  link(row: number, link: Link): void {
    const old = this.links[row];
    // The list stops at the last row that has had a group, so an index of nothing costs nothing.
    if (old === link) return;
    // Gaps would turn the list into a dictionary.
    while (this.links.length < row) this.links.push(undefined);
    this.links[row] = link;
    eachGroup(link, (group) => {
      if (includes(old, group)) return;
      this.members++;
      join(group, row);
    });
    eachGroup(old, (group) => {
      if (includes(link, group)) return;
      this.members--;
      if (--group.size === 0) this.directory.drop(group);
      if (group.rows.length > 2 * group.size) this.clean(group);
    });
  }

  /** The group's rows in ascending order. Later writes may add to the list, and remove nothing. */
  rowsOf(group: Group): readonly number[] {
    if (group.rows.length > group.size || group.late > 0) this.clean(group);
    return group.rows;
  }

  /** The group's first row from `row` on, or -1. */
  rowFrom(group: Group, row: number): number {
    if (group.late > 0) this.sortIn(group);
    const { rows } = group;
    while (group.head < rows.length && !this.holds(group, rows[group.head])) group.head++;
    let i = rows[group.head] >= row ? group.head : lowerBound(rows, row);
    while (i < rows.length && !this.holds(group, rows[i])) i++;
    return i < rows.length ? rows[i] : -1;
  }

  /** The group's last row before `row`, or -1. */
  rowBefore(group: Group, row: number): number {
    if (group.late > 0) this.sortIn(group);
    const { rows } = group;
    while (rows.length > 0 && !this.holds(group, rows[rows.length - 1])) rows.pop();
    let i = lowerBound(rows, row) - 1;
    while (i >= 0 && !this.holds(group, rows[i])) i--;
    return i >= 0 ? rows[i] : -1;
  }

  /** Follows a compaction of the collection's rows. */
  renumber(moves: Int32Array): void {
    this.links = this.links.filter((_, row) => moves[row] !== DEAD);
    for (const link of this.links) eachGroup(link, (group) => refill(group, []));
    this.links.forEach((link, row) => eachGroup(link, (group) => join(group, row)));
  }

  clear(): void {
    this.links = [];
    this.members = 0;
    this.firstId = this.lastId;
    this.directory.clear();
  }

  private holds(group: Group, row: number): boolean {
    return includes(this.links[row], group);
  }

  /** Moves the late rows to their places. */
  private sortIn(group: Group): void {
    if (group.late > MAX_SHIFTS) return this.clean(group);
    const { rows } = group;
    for (const row of rows.splice(rows.length - group.late)) {
      const at = lowerBound(rows, row);
      if (rows[at] !== row) rows.splice(at, 0, row);
      group.head = Math.min(group.head, at);
    }
    group.late = 0;
  }

  private clean(group: Group): void {
    const rows = group.rows.filter((row) => this.holds(group, row));
    refill(group, group.late === 0 ? rows : [...new Set(rows)].sort((a, b) => a - b));
  }
}

function refill(group: Group, rows: number[]): void {
  group.rows = rows;
  group.size = rows.length;
  group.head = 0;
  group.late = 0;
}

function join(group: Group, row: number): void {
  const { rows } = group;
  group.size++;
  // A first push would reserve 17 slots, and most groups stay small.
  if (rows.length === 0) group.rows = [row];
  else if (rows[rows.push(row) - 2] >= row || group.late > 0) group.late++;
}
