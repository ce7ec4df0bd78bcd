import type { HashTable } from '../../hash-table/hash-table';
import { TableCursor } from '../../hash-table/table-cursor';
import type { Matches } from './queries';

/**
 * Visits the rows that match a query, even if their group is dropped and created again meanwhile.
 */
export class GroupCursor<K, V> extends TableCursor<K, V> {
  private version = -1;
  /**
   * The group's list of rows at `version`. A row leaves a group only by being deleted, so skipping
   * dead rows is enough.
   */
  private members: readonly number[] = [];
  private at = 0;

  /** @param findMatches Returns the current matches. */
  constructor(
    table: HashTable,
    private readonly findMatches: () => Matches | undefined,
  ) {
    super(table);
  }

  override advance(): boolean {
    const { version } = this.rows;
    if (this.version === -1) {
      const matches = this.matches();
      // Avoid `rowsOf`: it compacts the list, so a loop that reads one entry and deletes it would
      // be quadratic.
      if (matches && matches.groups.rowFrom(matches.group, 0) >= 0) {
        this.members = matches.group.rows;
        this.at = matches.group.head;
      }
      this.version = version;
    }
    this.row = this.version === this.rows.version ? this.step() : this.seek();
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
  private seek(): number {
    const matches = this.matches();
    return matches ? matches.groups.rowFrom(matches.group, this.next) : -1;
  }

  private matches(): Matches | undefined {
    const matches = this.findMatches();
    this.catchUp();
    return matches;
  }
}
