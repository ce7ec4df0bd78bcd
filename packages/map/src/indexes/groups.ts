/*
 * An inverted index. A group is the set of a collection's rows that share a key.
 *
 *   directory    key -> group
 *   links        row -> its group, or its groups
 *
 *   group.rows   | 1 (stale) | 2 | 5 (stale) | 9 | 4 |          size = 3
 *                              ^ head              ^ late = 1
 *
 * Invariants:
 * - `links` decides membership. `group.rows` lists every member, and may also list stale rows that
 *   have left. Those are dropped once they outnumber the members, so leaving is amortized O(1) and
 *   reading a group is O(size).
 * - `group.rows` is ascending, except for its last `late` items, which are sorted in on demand.
 * - A write first calls `obtain`, which runs comparers and may throw. It then calls `link`, or
 *   `release` if it failed, and those run no user code. Between writes no group is empty.
 */
import type { Directory, DirectoryItem } from './directory';
import { DEAD } from '../hash-table/rows';
import { lowerBound } from '../hash-table/lower-bound';

export class Group implements DirectoryItem {
  home: unknown = undefined;
  /** How many rows are members. */
  size = 0;
  rows: number[] = [];
  /** Every item of `rows` before this index is stale. */
  head = 0;
  /** How many items at the end of `rows` may be out of order, or duplicates of earlier ones. */
  late = 0;

  constructor(readonly id: number) {}
}

/** The groups of one row, without duplicates. */
export type Link = Group | readonly Group[] | ReadonlySet<Group> | undefined;

/** Up to this many groups, a list is smaller than a set and as fast to search. */
const MAX_LISTED_GROUPS = 16;
/** Up to this many late rows, shifting the list for each is cheaper than sorting it. */
const MAX_SHIFTS = 64;

/** Returns the link to `groups`, which may contain duplicates. */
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
  /** The sum of the sizes of all groups. */
  members = 0;
  private lastId = 0;
  /**
   * Groups with lower ids were removed by `clear`, which leaves their `size` unchanged to stay
   * O(1).
   */
  private firstId = 0;
  private readonly create = (): Group => new Group(this.lastId++);

  constructor(readonly directory: D) {}

  /** Returns the key's group, adding an empty one if there is none. */
  obtain(key: unknown): Group {
    return this.directory.obtain(key, this.create);
  }

  /** Undoes `obtain` after a failed write, by dropping those of the groups that are empty. */
  release(link: Link): void {
    eachGroup(link, (group) => {
      if (group.size === 0 && group.home !== undefined) this.directory.drop(group);
    });
  }

  /** Whether a group that was looked up before some writes is still in use. */
  isLive(group: Group): boolean {
    return group.size > 0 && group.id >= this.firstId;
  }

  /** Returns a row's group. The row must not be in more than one. */
  groupOf(row: number): Group | undefined {
    return this.links[row] as Group | undefined;
  }

  /** Sets a row's groups, replacing any that it had, and drops the groups that become empty. */
  link(row: number, link: Link): void {
    const old = this.links[row];
    // This also keeps `links` from growing for rows that never have a group.
    if (old === link) return;
    // Holes could make V8 switch the array to dictionary mode.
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

  /**
   * Returns the group's rows in ascending order. The array is the group's own, so later writes may
   * append to it. Removing a row from the group does not remove it from this array.
   */
  rowsOf(group: Group): readonly number[] {
    if (group.rows.length > group.size || group.late > 0) this.clean(group);
    return group.rows;
  }

  /** Returns the group's first row that is at least `row`, or -1. */
  rowFrom(group: Group, row: number): number {
    if (group.late > 0) this.sortIn(group);
    const { rows } = group;
    while (group.head < rows.length && !this.isMember(group, rows[group.head])) group.head++;
    let i = rows[group.head] >= row ? group.head : lowerBound(rows, row);
    while (i < rows.length && !this.isMember(group, rows[i])) i++;
    return i < rows.length ? rows[i] : -1;
  }

  /** Returns the group's last row that is less than `row`, or -1. */
  rowBefore(group: Group, row: number): number {
    if (group.late > 0) this.sortIn(group);
    const { rows } = group;
    while (rows.length > 0 && !this.isMember(group, rows[rows.length - 1])) rows.pop();
    let i = lowerBound(rows, row) - 1;
    while (i >= 0 && !this.isMember(group, rows[i])) i--;
    return i >= 0 ? rows[i] : -1;
  }

  /** Renumbers the rows after a compaction. `moves` comes from `Rows.tidy`. */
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

  private isMember(group: Group, row: number): boolean {
    return includes(this.links[row], group);
  }

  /** Moves the late rows to their sorted positions. */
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

  /** Replaces `group.rows` by a new, sorted array of just the members. */
  private clean(group: Group): void {
    const rows = group.rows.filter((row) => this.isMember(group, row));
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
  // In V8 a first `push` allocates space for 17 items, and most groups stay small.
  if (rows.length === 0) group.rows = [row];
  else if (rows[rows.push(row) - 2] >= row || group.late > 0) group.late++;
}
