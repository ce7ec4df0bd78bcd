/*
 * A doubly linked list of a table's rows, from the least recently used (oldest) to the newest.
 *
 *   a row    | value | expiry | id | size, under maxSize | key |
 *   links    | row 0's older | row 0's newer | row 1's older | row 1's newer | ...
 *
 * - There are no dead rows: a removal moves the last row into the gap, so a full cache allocates
 *   nothing.
 * - A cursor's position is the gap after a row. Before a row is unlinked, the cursor that moved
 *   last saves its position as a bookmark, as every other open cursor already has.
 */
import { type HashTable, removeAndFill } from '../../hash-table';
import { type Bookmarks, type PausableCursor, START } from '../../indexes/bookmarks';
import { ExpiredRuns } from './expired-runs';

/** When the entry expires, by `Date.now()`, or undefined. */
export const EXPIRY = 1;
/**
 * A number that identifies the entry when its row moves. The first cursor to visit it assigns it.
 */
export const ID = 2;
export const CELLS = 3;
/** The result of `sizeOf`. Only a map with `maxSize` has this extra cell. */
export const SIZE = 3;

/** The link at either end of the list. */
export const NONE = START;

/** The initial length of `links`. A typed array this short is cheap to allocate. */
const FIRST_LINKS = 16;

export class RecencyList {
  oldest = NONE;
  private newest = NONE;
  private links = new Int32Array(FIRST_LINKS);
  /** The number of linked rows. It leaves out a row that the table has only just added. */
  protected listed = 0;
  /** Counts the moves of a row to the newest end, so that a cursor can detect reordering. */
  touches = 0;
  lastId = 0;
  /**
   * False until an entry has had an expiry time, so that a cache without `ttl` skips the checks.
   */
  protected mayExpire = false;
  /** Created by the first cursor. */
  bookmarks: Bookmarks | undefined = undefined;
  reader: PausableCursor | undefined = undefined;
  /** Created by the first cursor that reaches an expired entry. */
  private runs: ExpiredRuns | undefined = undefined;

  constructor(readonly table: HashTable) {}

  after(row: number): number {
    return row === START ? this.oldest : this.links[2 * row + 1];
  }

  /** The first row after `row` that has not expired. Amortized O(1). */
  liveAfter(row: number): number {
    let next = this.after(row);
    while (next !== NONE && this.isExpired(next)) {
      next = this.after((this.runs ??= new ExpiredRuns()).lastFrom(next, this));
    }
    return next;
  }

  /** Must be called before a row is unlinked or gets a new expiry time. */
  protected leaveRun(row: number): void {
    this.runs?.leave(row, this.links[2 * row], this.links[2 * row + 1]);
  }

  isExpired(row: number): boolean {
    if (!this.mayExpire) return false;
    const expiry = this.table.get(row, EXPIRY) as number | undefined;
    return expiry !== undefined && Date.now() >= expiry;
  }

  /** Links the row that the table has just added as the newest. Returns its row number. */
  protected list(): number {
    if (2 * this.listed === this.links.length) this.resize(4 * this.listed);
    this.append(this.listed);
    return this.listed++;
  }

  /**
   * Removes the oldest row, moves the row that the table has just added into its place, and links
   * that as the newest. Returns its new row number.
   */
  protected replaceOldest(): number {
    const row = this.oldest;
    this.unlink(row);
    removeAndFill(this.table, row);
    this.append(row);
    return row;
  }

  touch(row: number): void {
    if (row === this.newest) return;
    this.unlink(row);
    this.append(row);
    this.touches++;
  }

  protected remove(row: number): void {
    const { links } = this;
    this.unlink(row);
    const moved = removeAndFill(this.table, row);
    if (moved !== row) {
      if (this.bookmarks?.has(moved)) this.bookmarks.move(moved, row);
      this.runs?.renumber(moved, row);
      this.join(links[2 * moved], row);
      this.join(row, links[2 * moved + 1]);
    }
    if (16 * --this.listed + FIRST_LINKS < links.length) this.resize(4 * this.listed + FIRST_LINKS);
  }

  clear(): void {
    this.reader?.pause();
    this.bookmarks?.moveAll(() => START);
    this.table.clear();
    this.oldest = this.newest = NONE;
    this.listed = 0;
    this.runs = undefined;
    this.resize(FIRST_LINKS);
  }

  /** Makes this new, unused list a copy of `source`, with no cursors. */
  copyFrom(source: this): void {
    this.table.copyFrom(source.table);
    this.links = source.links.slice();
    this.oldest = source.oldest;
    this.newest = source.newest;
    this.listed = source.listed;
    this.lastId = source.lastId;
    this.mayExpire = source.mayExpire;
  }

  private resize(length: number): void {
    const links = new Int32Array(length);
    links.set(this.links.subarray(0, 2 * this.listed));
    this.links = links;
  }

  private append(row: number): void {
    this.join(this.newest, row);
    this.links[2 * row + 1] = NONE;
    this.newest = row;
  }

  private unlink(row: number): void {
    const older = this.links[2 * row];
    if (this.bookmarks !== undefined) this.stepBack(row, older);
    this.join(older, this.links[2 * row + 1]);
  }

  /** Before `row` is unlinked, moves the cursors positioned after it back to the `older` row. */
  private stepBack(row: number, older: number): void {
    this.leaveRun(row);
    this.reader?.pause();
    if (this.bookmarks!.has(row)) this.bookmarks!.move(row, older);
  }

  private join(older: number, newer: number): void {
    if (older === NONE) this.oldest = newer;
    else this.links[2 * older + 1] = newer;
    if (newer === NONE) this.newest = older;
    else this.links[2 * newer] = older;
  }
}
