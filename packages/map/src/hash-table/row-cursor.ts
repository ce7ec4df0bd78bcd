import { forkOf } from '../iteration/iterator';
import { Numbering } from './numbering';
import type { Rows } from './rows';

/** Until the first compaction, a row's serial is its number. */
const FIRST_NUMBERING = /* @__PURE__ */ new Numbering([], 0);

/**
 * Visits the live rows in order. Like a `Map` iterator, it sees rows added later, skips rows
 * removed earlier, and survives compaction.
 */
export class RowCursor<R extends Rows = Rows> {
  /** The current row, valid until the next write. */
  row = -1;
  /** The first row that has not been visited, under `numbering`. */
  protected next = 0;
  private numbering: Numbering;

  constructor(readonly rows: R) {
    this.numbering = rows.numbering ??= FIRST_NUMBERING;
  }

  fork(): this {
    return forkOf(this);
  }

  /** Translates `next` to the current numbering, if the rows were compacted since the last step. */
  protected catchUp(): void {
    const current = this.rows.numbering!;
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
    const { rows } = this;
    if (rows.numbering !== this.numbering) this.catchUp();
    if (rows.size !== rows.end) this.skipDead();
    return (this.row = this.next++) < rows.end;
  }

  private skipDead(): void {
    const { rows } = this;
    let row = Math.max(this.next, rows.first);
    while (row < rows.end && !rows.isLive(row)) row++;
    this.next = row;
  }
}
