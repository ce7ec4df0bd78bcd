import { forkOf } from '../../iteration/iterator';
import { NO_CELLS, pageOf, placeInPage } from './cells';
import { Numbering } from './numbering';
import { type Rows, VALUE } from './rows';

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
  protected denseAt = -1;
  protected denseEnd = 0;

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

/** Visits just the values of the rows. It reads a run of live rows straight from their page of cells. */
export class ValueCursor extends RowCursor<Rows> {
  private page: unknown[] = NO_CELLS[0];
  /** In `page`: the current value, and the last one of the run. */
  private at = 0;
  private stop = 0;

  override advance(): boolean {
    if (this.at === this.stop || this.denseAt !== this.rows.version) return this.startRun();
    this.at++;
    return true;
  }

  private startRun(): boolean {
    // `next` was moved past the whole run, which a write may have cut short.
    this.next -= this.stop - this.at;
    if (!super.advance()) return false;
    const { cells, stride } = this.rows;
    const cell = this.row * stride + VALUE;
    this.page = pageOf(cells, cell, 1)!;
    this.at = placeInPage(cell);
    const more =
      stride === 1 ? Math.min(this.denseEnd - this.next, this.page.length - 1 - this.at) : 0;
    this.stop = this.at + Math.max(more, 0);
    this.next += this.stop - this.at;
    return true;
  }

  key(): undefined {
    return undefined;
  }

  value(): unknown {
    return this.page[this.at];
  }
}
