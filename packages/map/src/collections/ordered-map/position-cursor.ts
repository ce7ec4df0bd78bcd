import { VALUE } from '../../hash-table';
import type { Bookmark, PausableCursor } from '../../indexes/bookmarks';
import type { Cursor } from '../../iteration/iterator';
import type { Positions } from './positions';

/**
 * Visits the rows by position. Its own position is the gap after the row that it visited last, so
 * inserting or removing earlier rows makes it neither skip nor repeat one.
 */
export class PositionCursor<K, V> implements Cursor<K, V>, PausableCursor {
  row = -1;
  /** The position of the next row. It is stale while the cursor has a bookmark. */
  private next = 0;
  private bookmark: Bookmark | undefined = undefined;
  private cells: unknown[] = [];
  private at = 0;

  constructor(private readonly positions: Positions) {}

  advance(): boolean {
    const { positions } = this;
    if (positions.reader !== this) this.resume();
    if (this.next >= positions.tree.size) {
      positions.reader = undefined;
      return false;
    }
    if (this.at >= this.cells.length) {
      const { leaf, row } = positions.tree.placeAt(this.next);
      this.cells = leaf.cells;
      this.at = row;
    }
    this.row = this.cells[this.at++] as number;
    this.next++;
    return true;
  }

  fork(): PositionCursor<K, V> {
    this.resume();
    return Object.assign(new PositionCursor<K, V>(this.positions), {
      row: this.row,
      next: this.next,
    });
  }

  pause(): void {
    const { positions } = this;
    this.bookmark = positions.bookmarks.leave(this.row);
    this.cells = [];
    positions.reader = undefined;
  }

  private resume(): void {
    const { positions, bookmark } = this;
    if (positions.reader === this) return;
    positions.reader?.pause();
    if (bookmark) {
      this.row = positions.bookmarks.take(bookmark);
      this.next = positions.rankOf(this.row) + 1;
    }
    this.bookmark = undefined;
    positions.reader = this;
  }

  key(): K {
    return this.positions.table.keyAt(this.row) as K;
  }

  value(): V {
    return this.positions.table.get(this.row, VALUE) as V;
  }
}
