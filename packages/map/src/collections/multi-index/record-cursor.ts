import { RowCursor, type Rows, VALUE } from '../../hash-table';
import type { Group, Groups } from './groups';
import type { Cursor } from '../../iteration/iterator';
import type { KeyCursor } from '../../tree/key-cursor';

/** Visits the records in insertion order. */
export class RecordCursor extends RowCursor implements Cursor {
  key(): undefined {
    return undefined;
  }

  value(): unknown {
    return this.rows.get(this.row, VALUE);
  }
}

/**
 * Visits the records in a range of a sorted index, key by key. In reverse, the inherited `next`
 * holds the row visited last, which is the exclusive upper bound of the next step.
 */
export class RangeCursor extends RecordCursor {
  private group: Group | undefined = undefined;

  constructor(
    records: Rows,
    private readonly groups: Groups,
    private keys: KeyCursor<unknown, Group>,
  ) {
    super(records);
  }

  override fork(): this {
    const copy = super.fork();
    copy.keys = this.keys.fork();
    return copy;
  }

  override advance(): boolean {
    const { groups, keys } = this;
    // The key's group may have been dropped and created again since the last step.
    if (this.group && !groups.isLive(this.group)) this.group = keys.findAgain();
    this.catchUp();
    for (;;) {
      const { group, next } = this;
      if (group === undefined) this.row = -1;
      else this.row = keys.isReverse ? groups.rowBefore(group, next) : groups.rowFrom(group, next);
      if (this.row >= 0) break;
      if (!keys.advance()) return false;
      this.group = keys.value();
      this.next = keys.isReverse ? this.rows.end : 0;
    }
    this.next = keys.isReverse ? this.row : this.row + 1;
    return true;
  }
}
