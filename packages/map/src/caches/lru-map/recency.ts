/*
 * The rows of a table in a list from the oldest to the newest.
 *
 *   a row   | value | expiry | id | the key |        links   | row 0's older, newer | row 1's | ...
 *
 * - No row is dead: the last row fills the place of a removed one, so a full cache allocates nothing.
 * - A cursor stands after a row. Before the list changes, the cursor that moved last leaves a bookmark.
 */
import type { HashTable } from '../../hash-table/hash-table';
import { type Bookmarks, type PausableCursor, START } from '../../indexes/bookmarks';
import { ExpiredRuns } from './expired-runs';

/** When the entry expires, by `Date.now()`, or undefined. */
export const EXPIRY = 1;
/** Given by the first cursor that passes the entry. */
export const ID = 2;
export const CELLS = 3;

/** Past either end of the list. */
export const NONE = START;

/** A typed array this short is cheap to make. */
const FIRST_LINKS = 16;

export class Recency {
  oldest = NONE;
  private newest = NONE;
  private links = new Int32Array(FIRST_LINKS);
  /** How many rows are in the list. A row that the table has just added is not. */
  protected listed = 0;
  /** How often an entry has been made the newest again. */
  touches = 0;
  lastId = 0;
  /** False until some entry has had a time of expiry. */
  protected mayExpire = false;
  /** Made by the first cursor. */
  bookmarks: Bookmarks | undefined = undefined;
  reader: PausableCursor | undefined = undefined;
  /** Made by the first cursor that meets an expired entry. */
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

  /** To be called before a row leaves its place, or gets a new time of expiry. */
  protected leaveRun(row: number): void {
    this.runs?.leave(row, this.links[2 * row], this.links[2 * row + 1]);
  }

  isExpired(row: number): boolean {
    if (!this.mayExpire) return false;
    const expiry = this.table.get(row, EXPIRY) as number | undefined;
    return expiry !== undefined && Date.now() >= expiry;
  }

  /** Puts the row that the table has just added at the end of the list. Returns its number. */
  protected list(): number {
    if (2 * this.listed === this.links.length) this.resize(4 * this.listed);
    this.append(this.listed);
    return this.listed++;
  }

  /** Puts that row in the place of the oldest, and makes it the newest. Returns its new number. */
  protected replaceOldest(): number {
    const row = this.oldest;
    this.unlink(row);
    this.table.removeAndFill(row);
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
    const moved = this.table.removeAndFill(row);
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

  /** Moves the cursors that stand after a row which is about to leave its place. */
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
