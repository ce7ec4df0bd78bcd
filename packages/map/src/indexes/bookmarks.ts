/** The row of a bookmark that stands before all rows. */
export const START = -1;

/** The gap after a row, where one or more cursors wait. */
export interface Bookmark {
  row: number;
  users: number;
  readonly age: number;
  /** The bookmark that took its cursors over. Always an older one, so chains stay short. */
  merged: Bookmark | undefined;
}

/** A cursor whose place the next write would spoil. */
export interface PausableCursor {
  /** Makes it leave a bookmark. */
  pause(): void;
}

/** At most one bookmark a row, so cursors that are never finished cost no more than the rows do. */
export class Bookmarks {
  private byRow = new Map<number, Bookmark>();
  private made = 0;

  has(row: number): boolean {
    return this.byRow.size > 0 && this.byRow.has(row);
  }

  leave(row: number): Bookmark {
    return this.put({ row, users: 1, age: this.made++, merged: undefined }, row);
  }

  /** Gives a bookmark up, and says after which row it now stands. */
  take(mark: Bookmark): number {
    while (mark.merged) mark = mark.merged;
    if (--mark.users === 0) this.byRow.delete(mark.row);
    return mark.row;
  }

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
      const [older, newer] = other.age < mark.age ? [other, mark] : [mark, other];
      older.users += newer.users;
      mark = newer.merged = older;
    }
    mark.row = row;
    this.byRow.set(row, mark);
    return mark;
  }
}
