// The cursors behind an index's `keys()`.
import { RowCursor, type Rows } from '../../hash-table';
import type { Group } from './groups';
import type { Cursor } from '../../iteration/iterator';

/** Visits the key of each record in a unique index, skipping the records that have none. */
export class OwnKeyCursor extends RowCursor implements Cursor {
  private current: unknown = undefined;

  constructor(
    records: Rows,
    private readonly keyOf: (row: number) => unknown,
  ) {
    super(records);
  }

  override advance(): boolean {
    while (super.advance()) if ((this.current = this.keyOf(this.row)) !== undefined) return true;
    return false;
  }

  key(): unknown {
    return this.current;
  }

  value(): undefined {
    return undefined;
  }
}

/**
 * Visits the keys of a directory, skipping the empty groups that an unfinished write has reserved.
 */
export class GroupKeyCursor implements Cursor {
  constructor(private readonly groups: Cursor<unknown, Group>) {}

  advance(): boolean {
    while (this.groups.advance()) if (this.groups.value().size > 0) return true;
    return false;
  }

  key(): unknown {
    return this.groups.key();
  }

  value(): undefined {
    return undefined;
  }

  fork(): Cursor {
    return new GroupKeyCursor(this.groups.fork());
  }
}
