/*
 * An inverted index in which a row may have several keys, and may change them. A group is the set of
 * the rows that share a key.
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
 * - A group that has only ever had one row has no list, and keeps that row in `head`.
 * - `group.rows` is ascending, except for its last `late` items, which are sorted in on demand.
 * - A write first calls `obtain`, which runs comparers and may throw. It then calls `link`, or
 *   `release` if it failed, and those run no user code. Between writes no group is empty.
 */
import { DEAD, lowerBound } from '../../hash-table';
import type { Directory, DirectoryItem } from '../../indexes/directory';

/** The `rows` of a group that has no list. */
const NO_LIST: number[] = [];

export class Group implements DirectoryItem {
  home: unknown = undefined;
  /** How many rows are members. */
  size = 0;
  rows = NO_LIST;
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
/** A list may always have this many stale rows, so that a small group is not cleaned constantly. */
const MIN_STALE = 8;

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

export class Groups {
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

  constructor(readonly directory: Directory<Group>) {}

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

  /** Sets a row's groups, replacing any that it had, and drops the groups that become empty. */
  link(row: number, link: Link): void {
    const old = row < this.links.length ? this.links[row] : undefined;
    // This also keeps `links` from growing for rows that never have a group.
    if (old === link) return;
    this.setLink(row, link);
    if (link instanceof Group) {
      if (!includes(old, link)) this.join(link, row);
    } else if (link !== undefined) {
      for (const group of link) if (!includes(old, group)) this.join(group, row);
    }
    if (old instanceof Group) {
      if (!includes(link, old)) this.leave(old);
    } else if (old !== undefined) {
      for (const group of old) if (!includes(link, group)) this.leave(group);
    }
  }

  private setLink(row: number, link: Link): void {
    const { links } = this;
    // Holes could make V8 switch the array to dictionary mode.
    while (links.length < row) links.push(undefined);
    links[row] = link;
  }

  private join(group: Group, row: number): void {
    const { rows } = group;
    this.members++;
    if (group.size++ === 0) group.head = row;
    else if (rows === NO_LIST) {
      group.rows = group.head < row ? [group.head, row] : [row, group.head];
      group.head = 0;
    } else if (rows[rows.push(row) - 2] >= row || group.late > 0) group.late++;
  }

  private leave(group: Group): void {
    this.members--;
    if (--group.size === 0) {
      // An open cursor may still refer to the group.
      group.rows = NO_LIST;
      group.late = 0;
      this.directory.drop(group);
    } else if (group.rows.length > 2 * group.size + MIN_STALE) this.clean(group);
  }

  /**
   * Returns the group's rows in ascending order. The array is the group's own, so later writes may
   * append to it. Removing a row from the group does not remove it from this array.
   */
  rowsOf(group: Group): readonly number[] {
    if (group.rows === NO_LIST) return group.size > 0 ? [group.head] : NO_LIST;
    if (group.rows.length > group.size || group.late > 0) this.clean(group);
    return group.rows;
  }

  /** Returns the group's first row that is at least `row`, or -1. */
  rowFrom(group: Group, row: number): number {
    if (group.late > 0) this.sortIn(group);
    const { rows } = group;
    if (rows === NO_LIST) return group.size > 0 && group.head >= row ? group.head : -1;
    while (group.head < rows.length && !this.isMember(group, rows[group.head])) group.head++;
    let i = rows[group.head] >= row ? group.head : lowerBound(rows, row);
    while (i < rows.length && !this.isMember(group, rows[i])) i++;
    return i < rows.length ? rows[i] : -1;
  }

  /** Returns the group's last row that is less than `row`, or -1. */
  rowBefore(group: Group, row: number): number {
    if (group.late > 0) this.sortIn(group);
    const { rows } = group;
    if (rows === NO_LIST) return group.size > 0 && group.head < row ? group.head : -1;
    while (rows.length > 0 && !this.isMember(group, rows[rows.length - 1])) rows.pop();
    let i = lowerBound(rows, row) - 1;
    while (i >= 0 && !this.isMember(group, rows[i])) i--;
    return i >= 0 ? rows[i] : -1;
  }

  /** Renumbers the rows after a compaction. `moves` comes from `Rows.tidy`. */
  renumber(moves: Int32Array): void {
    this.links = this.links.filter((_, row) => moves[row] !== DEAD);
    // The lists are rewritten in place. Meanwhile `late` counts the rows that each has so far.
    let row = 0;
    const restart = (group: Group): void => void (group.late = 0);
    const list = (group: Group): void => {
      const { rows } = group;
      group.head = rows === NO_LIST ? row : 0;
      if (rows !== NO_LIST) rows[group.late] = row;
      if (++group.late < group.size) return;
      if (rows.length > group.size) rows.length = group.size;
      group.late = 0;
    };
    for (const link of this.links) eachGroup(link, restart);
    for (; row < this.links.length; row++) eachGroup(this.links[row], list);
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
    group.rows = group.late === 0 ? rows : [...new Set(rows)].sort((a, b) => a - b);
    group.head = 0;
    group.late = 0;
  }
}
