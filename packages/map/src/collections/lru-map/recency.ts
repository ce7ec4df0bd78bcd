/*
 * The rows of a table in a list from the oldest to the newest, linked through their cells.
 *
 *   a row   | value | older | newer | expiry | id | the key |
 *
 * - No row is dead: the last row fills the place of a removed one, so a full cache allocates nothing.
 * - A cursor stands after a row. Before the list changes, the cursor that moved last leaves a bookmark.
 */
import type { HashTable } from '../../hash-table/hash-table';
import { Bookmarks, type Reader, START } from '../../indexes/bookmarks';

const OLDER = 1;
const NEWER = 2;
/** When the entry expires, by `Date.now()`, or undefined. */
export const EXPIRY = 3;
/** Given by the first cursor that passes the entry. */
export const ID = 4;
export const CELLS = 5;

/** Past either end of the list. */
export const NONE = START;

export class Recency {
  oldest = NONE;
  private newest = NONE;
  /** How often an entry has been made the newest again. */
  touches = 0;
  lastId = 0;
  readonly bookmarks = new Bookmarks();
  reader: Reader | undefined = undefined;

  constructor(readonly table: HashTable) {}

  after(row: number): number {
    return row === START ? this.oldest : (this.table.get(row, NEWER) as number);
  }

  /** False for a row that has just been added to the table. */
  isListed(row: number): boolean {
    return this.table.get(row, OLDER) !== undefined;
  }

  /** Whether the row's entry has expired. It asks the time only if the entry has a limit. */
  isExpired(row: number): boolean {
    const expiry = this.table.get(row, EXPIRY) as number | undefined;
    return expiry !== undefined && Date.now() >= expiry;
  }

  /** Puts a row that is not in the list at its end. */
  append(row: number): void {
    this.join(this.newest, row);
    this.join(row, NONE);
  }

  touch(row: number): void {
    if (row === this.newest) return;
    this.unlink(row);
    this.append(row);
    this.touches++;
  }

  remove(row: number): void {
    const { table } = this;
    this.unlink(row);
    const moved = table.removeAndFill(row);
    if (moved === row) return;
    if (this.bookmarks.has(moved)) this.bookmarks.move(moved, row);
    this.join(table.get(row, OLDER) as number, row);
    this.join(row, table.get(row, NEWER) as number);
  }

  clear(): void {
    this.reader?.pause();
    this.bookmarks.moveAll(() => START);
    this.table.clear();
    this.oldest = this.newest = NONE;
  }

  private unlink(row: number): void {
    const older = this.table.get(row, OLDER) as number;
    this.reader?.pause();
    if (this.bookmarks.has(row)) this.bookmarks.move(row, older);
    this.join(older, this.table.get(row, NEWER) as number);
  }

  private join(older: number, newer: number): void {
    if (older === NONE) this.oldest = newer;
    else this.table.set(older, NEWER, newer);
    if (newer === NONE) this.newest = older;
    else this.table.set(newer, OLDER, older);
  }
}
