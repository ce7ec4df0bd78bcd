/*
 * Keeps cursors in place in a collection whose order is not that of its row numbers.
 *
 *   order       START   row 4   row 0   row 7
 *   bookmarks         ^               ^               each is the gap after a row
 *
 * The cursor that moved last needs no bookmark. Before the order changes, the collection pauses
 * that cursor, which then leaves one. When a row leaves its place, the collection moves that row's
 * bookmark to the row before.
 *
 * Invariant: a row has at most one bookmark, which cursors share. So abandoned cursors never cost
 * more memory than the rows do.
 */

/** The `row` of a bookmark that is before the first row. */
export const START = -1;

/** The gap after a row, where one or more cursors wait. */
export interface Bookmark {
  row: number;
  /** How many cursors wait here. */
  cursors: number;
  /** Counts up as bookmarks are created, so an older bookmark has a lower number. */
  readonly serial: number;
  /** The bookmark that this one was merged into: always an older one, which keeps chains short. */
  merged: Bookmark | undefined;
}

/** A cursor whose position the next write could invalidate. */
export interface PausableCursor {
  /** Saves the cursor's position as a bookmark. */
  pause(): void;
}

export class Bookmarks {
  private byRow = new Map<number, Bookmark>();
  private nextSerial = 0;

  has(row: number): boolean {
    return this.byRow.size > 0 && this.byRow.has(row);
  }

  /** Adds a cursor to the bookmark after `row`, and returns that bookmark. */
  leave(row: number): Bookmark {
    return this.put({ row, cursors: 1, serial: this.nextSerial++, merged: undefined }, row);
  }

  /** Removes a cursor from a bookmark, and returns the row that the bookmark now follows. */
  take(mark: Bookmark): number {
    while (mark.merged) mark = mark.merged;
    if (--mark.cursors === 0) this.byRow.delete(mark.row);
    return mark.row;
  }

  /** Moves the bookmark of row `from`, which must have one, and merges it with any at `to`. */
  move(from: number, to: number): void {
    this.put(this.byRow.get(from)!, to);
    this.byRow.delete(from);
  }

  moveAll(change: (row: number) => number): void {
    const old = this.byRow;
    this.byRow = new Map();
    for (const [row, mark] of old) this.put(mark, change(row));
  }

  private put(mark: Bookmark, row: number): Bookmark {
    const other = this.byRow.get(row);
    if (other) {
      const [older, newer] = other.serial < mark.serial ? [other, mark] : [mark, other];
      older.cursors += newer.cursors;
      mark = newer.merged = older;
    }
    mark.row = row;
    this.byRow.set(row, mark);
    return mark;
  }
}
