import { forkOf } from '../../iteration/iterator';
import { Numbering } from './numbering';
import type { Rows } from './rows';

/** The members of `Rows` that only read, or that set a cell. */
export type RowView = Readonly<
  Pick<Rows, 'size' | 'end' | 'first' | 'version' | 'get' | 'set' | 'isLive'>
>;

/** Until the first compaction, a row's serial is its number. */
const FIRST_NUMBERING = /* @__PURE__ */ new Numbering([], 0);

/**
 * Visits the live rows in order. Like a `Map` iterator, it sees rows added later, skips rows
 * removed earlier, and survives compaction.
 */
export class RowCursor<R extends RowView = RowView> {
  /** The current row, valid until the next write. */
  row = -1;
  /** The first row that has not been visited, under `numbering`. */
  protected next = 0;
  private numbering: Numbering;
  /** While the rows have the version `denseAt`, those from `next` up to `denseEnd` are all live. */
  private denseAt = -1;
  private denseEnd = 0;

  constructor(readonly rows: R) {
    this.numbering = (rows as RowView as Rows).numbering ??= FIRST_NUMBERING;
  }

  fork(): this {
    return forkOf(this);
  }

  /** Translates `next` to the current numbering, if the rows were compacted since the last step. */
  protected catchUp(): void {
    const current = (this.rows as RowView as Rows).numbering!;
    if (current === this.numbering) return;
    this.next = current.rowOf(this.numbering.serialOf(this.next));
    this.numbering = current;
  }

  /** Makes `row` valid again after writes. The current row must not have been removed. */
  refresh(): void {
    this.catchUp();
    this.row = this.next - 1;
  }

  advance(): boolean {
    if (this.next >= this.denseEnd || this.denseAt !== this.rows.version) return this.seek();
    this.row = this.next++;
    return true;
  }

  private seek(): boolean {
    const { rows } = this;
    this.catchUp();
    let row = Math.max(this.next, rows.first);
    while (row < rows.end && !rows.isLive(row)) row++;
    this.denseAt = rows.version;
    this.denseEnd = rows.end - rows.first === rows.size ? rows.end : 0;
    this.row = row;
    this.next = row + 1;
    return row < rows.end;
  }
}
