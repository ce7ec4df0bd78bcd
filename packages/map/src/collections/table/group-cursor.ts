import { listOf } from '@tuplekey/hash/internal';
import { type HashTable, TableCursor } from '../../hash-table';
import { type CollectionIterator, CursorIterator, ENTRIES } from '../../iteration/iterator';
import type { Queries } from './queries';

const NO_ROWS: readonly number[] = [];

/**
 * Visits the rows that match a pattern, even if their group is dropped and created again meanwhile.
 */
class GroupCursor extends TableCursor<unknown, unknown> {
  private readonly version: number;
  /**
   * The group's list of rows at `version`. A row leaves a group only by being deleted, so skipping
   * dead rows is enough.
   */
  private readonly members: readonly number[] = NO_ROWS;
  private at = 0;

  /** @param pattern A private copy. */
  constructor(
    table: HashTable,
    private readonly queries: Queries,
    private readonly pattern: unknown,
  ) {
    super(table);
    this.version = table.version;
    const index = queries.indexOf(pattern);
    const group = index?.find(pattern);
    if (group === undefined) return;
    // Avoid `rowsOf` for a list: it compacts the list, so a loop that reads one entry and deletes it
    // would be quadratic.
    const first = index!.groups.rowFrom(group, 0);
    this.members = group.size === 1 ? [first] : group.rows;
    this.at = group.size === 1 ? 0 : group.head;
  }

  override advance(): boolean {
    this.row = this.version === this.rows.version ? this.step() : this.search();
    this.next = this.row + 1;
    return this.row >= 0;
  }

  private step(): number {
    const { members, rows } = this;
    while (this.at < members.length) {
      const row = members[this.at++];
      if (rows.isLive(row)) return row;
    }
    return -1;
  }

  /**
   * After a write, each step does a binary search, because compacting the list would be O(length).
   */
  private search(): number {
    const index = this.queries.indexOf(this.pattern);
    const group = index?.find(this.pattern);
    this.catchUp();
    return group ? index!.groups.rowFrom(group, this.next) : -1;
  }
}

/** Has its own `next`, so that V8 can inline the cursor's methods. */
class GroupIterator extends CursorIterator<GroupCursor> {
  override next(): IteratorResult<unknown, undefined> {
    const { cursor } = this;
    const done = cursor === undefined || !cursor.advance();
    const value = done ? this.end() : listOf(cursor.key(), cursor.value());
    return { value, done } as IteratorResult<unknown, undefined>;
  }
}

/** Iterates the entries that match `pattern`, which must be a private copy. */
export function iterateMatches<T>(
  table: HashTable,
  queries: Queries,
  pattern: unknown,
): CollectionIterator<T> {
  return new GroupIterator('Table', new GroupCursor(table, queries, pattern), ENTRIES) as never;
}
