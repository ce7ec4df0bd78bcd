/*
 * An inverted index in which a row may have several keys, and may change them. A group is the set of
 * the rows that share a key.
 *
 *   directory    key -> group
 *   links        row -> its group, or its groups
 *
 *   group.rows   | 1 (stale) | 2 | 5 (stale) | 9 | 4 |          size = 3
 *                                                  ^ late = 1
 *
 * Invariants:
 * - `links` decides membership. `group.rows` lists every member, and may also list stale rows that
 *   have left. Those are dropped once they outnumber the members, so leaving is amortized O(1) and
 *   reading a group is O(size).
 * - A group that has only ever had one row has no list, and keeps that row in `only`.
 * - `group.rows` is ascending, except for its last `late` items.
 * - Reading a group by rank needs an exact list. A small group's list is cleaned for that. A large
 *   group gets `ranks`, and keeps them until its list is next cleaned, which takes as long as
 *   building them. So that too is amortized O(log n) per write.
 * - A write first calls `obtain`, which runs comparers and may throw. It then calls `link`, or
 *   `release` if it failed, and those run no user code. Between writes no group is empty.
 */
import { DEAD, lowerBound } from '../../hash-table';
import type { Directory, DirectoryItem } from '../../indexes/directory';
import { TreeDirectory } from '../../indexes/tree-directory';
import { RowRanks } from './ranks/row-ranks';

/** The `rows` of a group that has no list. */
const NO_LIST: number[] = [];

export class Group implements DirectoryItem {
  home: unknown = undefined;
  /** How many rows are members. */
  size = 0;
  rows = NO_LIST;
  /** The row of a group that has no list. */
  only = 0;
  /** How many items at the end of `rows` may be out of order, or duplicates of earlier ones. */
  late = 0;
  ranks: RowRanks | undefined = undefined;

  constructor(readonly id: number) {}
}

/** The groups of one row, without duplicates. */
export type Link = Group | readonly Group[] | ReadonlySet<Group> | undefined;

/** Up to this many groups, a list is smaller than a set and as fast to search. */
const MAX_LISTED_GROUPS = 16;
/** Up to this many rows, cleaning a group's list after each write is as cheap as keeping `ranks`. */
const MAX_UNRANKED = 32;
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

/** Whether a group's list has just its members, in order. */
function isExact({ rows, size, late }: Group): boolean {
  return rows.length === size && late === 0;
}

function eachGroup(link: Link, visit: (group: Group) => void): void {
  if (link instanceof Group) visit(link);
  else link?.forEach(visit);
}

export class Groups {
  private links: Link[] = [];
  /** The sum of the sizes of all groups. */
  members = 0;
  /** Changes whenever a row joins or leaves a group. */
  version = 0;
  private lastId = 0;
  /**
   * Groups with lower ids were removed by `clear`, which leaves their `size` unchanged to stay
   * O(1).
   */
  private firstId = 0;
  private readonly create = (): Group => new Group(this.lastId++);

  /** The directory, if it is sorted. It weighs each group by its size. */
  readonly sorted: TreeDirectory<Group> | undefined;

  constructor(readonly directory: Directory<Group>) {
    this.sorted = directory instanceof TreeDirectory ? directory : undefined;
  }

  /** Returns the groups that a row is in. */
  groupsOf(row: number): Iterable<Group> {
    const link = this.links[row];
    return link instanceof Group ? [link] : (link ?? []);
  }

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
    this.version++;
    this.setLink(row, link);
    if (link instanceof Group) {
      if (!includes(old, link)) this.join(link, row);
    } else if (link !== undefined) {
      for (const group of link) if (!includes(old, group)) this.join(group, row);
    }
    if (old instanceof Group) {
      if (!includes(link, old)) this.leave(old, row);
    } else if (old !== undefined) {
      for (const group of old) if (!includes(link, group)) this.leave(group, row);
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
    this.sorted?.reweigh(group, 1);
    group.ranks?.changed.push(row);
    if (group.size++ === 0) group.only = row;
    else if (rows === NO_LIST) {
      group.rows = group.only < row ? [group.only, row] : [row, group.only];
    } else if (rows[rows.push(row) - 2] >= row || group.late > 0) group.late++;
  }

  private leave(group: Group, row: number): void {
    this.members--;
    this.sorted?.reweigh(group, -1);
    group.ranks?.changed.push(row);
    if (--group.size === 0) {
      // An open cursor may still refer to the group.
      group.rows = NO_LIST;
      group.late = 0;
      group.ranks = undefined;
      this.directory.drop(group);
    } else if (group.rows.length > 2 * group.size + MIN_STALE) this.clean(group);
  }

  /**
   * Returns the group's rows in ascending order. The array is the group's own, so later writes may
   * append to it. Removing a row from the group does not remove it from this array.
   */
  rowsOf(group: Group): readonly number[] {
    if (group.rows === NO_LIST) return group.size > 0 ? [group.only] : NO_LIST;
    if (!isExact(group)) this.clean(group);
    return group.rows;
  }

  /** Returns how many of the group's rows are less than `row`. */
  countBelow(group: Group, row: number): number {
    if (group.rows === NO_LIST) return group.size > 0 && group.only < row ? 1 : 0;
    return this.ranksOf(group)?.read().countBelow(row) ?? lowerBound(group.rows, row);
  }

  /** Returns the group's row of that rank in ascending order, or -1 if there is none. */
  rowAt(group: Group, rank: number): number {
    if (rank < 0 || rank >= group.size) return -1;
    if (group.rows === NO_LIST) return group.only;
    if (isExact(group)) return group.rows[rank];
    return this.ranksOf(group)?.read().rowAt(rank) ?? group.rows[rank];
  }

  /** Renumbers the rows after a compaction. `moves` comes from `movesOf`. */
  renumber(moves: Int32Array): void {
    this.links = this.links.filter((_, row) => moves[row] !== DEAD);
    // The lists are rewritten in place. Meanwhile `late` counts the rows that each has so far.
    let row = 0;
    const restart = (group: Group): void => {
      group.late = 0;
      group.ranks = undefined;
    };
    const list = (group: Group): void => {
      const { rows } = group;
      if (rows === NO_LIST) group.only = row;
      else rows[group.late] = row;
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
    this.version++;
    this.firstId = this.lastId;
    this.directory.clear();
  }

  private isMember(group: Group, row: number): boolean {
    return includes(this.links[row], group);
  }

  /** Returns a large group's `ranks`. For a small group, it makes the list exact instead. */
  private ranksOf(group: Group): RowRanks | undefined {
    const end = this.links.length;
    if (group.ranks && end <= group.ranks.capacity) return group.ranks;
    const rows = this.rowsOf(group);
    if (group.size <= MAX_UNRANKED) return undefined;
    return (group.ranks = new RowRanks(rows, end, (row) => this.isMember(group, row)));
  }

  /** Replaces `group.rows` by a new, sorted array of just the members. */
  private clean(group: Group): void {
    const rows = group.rows.filter((row) => this.isMember(group, row));
    if (group.late > 0) rows.sort((a, b) => a - b);
    // A row that left and joined again is listed twice.
    group.rows = rows.length > group.size ? rows.filter((row, i) => row !== rows[i + 1]) : rows;
    group.late = 0;
    group.ranks = undefined;
  }
}
