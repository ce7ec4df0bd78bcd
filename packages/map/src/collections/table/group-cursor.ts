import type { HashTable } from '../../hash-table/hash-table';
import { TableCursor } from '../../hash-table/table-cursor';
import type { Matches } from './queries';

/** Walks the rows of a table that match a query, even if their group comes and goes. */
export class GroupCursor<K, V> extends TableCursor<K, V> {
  private version = -1;
  /** The group's list as it was at `version`. A row leaves a table's group only by dying. */
  private members: readonly number[] = [];
  private at = 0;

  /** @param ask Gives the matches as they are now. */
  constructor(
    table: HashTable,
    private readonly ask: () => Matches | undefined,
  ) {
    super(table);
  }

  override advance(): boolean {
    const { version } = this.rows;
    if (this.version === -1) {
      const matches = this.matches();
      // Not `rowsOf`: a caller who takes one entry and deletes it would clean the list every time.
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

  /** After a write each step searches, because cleaning the list each time would cost its length. */
  private seek(): number {
    const matches = this.matches();
    return matches ? matches.groups.rowFrom(matches.group, this.next) : -1;
  }

  private matches(): Matches | undefined {
    const matches = this.ask();
    this.catchUp();
    return matches;
  }
}
