import type { HashTable } from '../../hash-table/hash-table';
import { TableCursor } from '../../hash-table/table-cursor';
import type { Group, Groups } from '../../indexes/groups';

/** Walks the rows of a table that lie in one key's group, even if that group comes and goes. */
export class GroupCursor<K, V> extends TableCursor<K, V> {
  private version = -1;
  /** The group's list as it was at `version`. A row leaves a table's group only by dying. */
  private members: readonly number[] = [];
  private at = 0;

  constructor(
    table: HashTable,
    private readonly groups: Groups,
    private readonly probe: unknown,
  ) {
    super(table);
  }

  override advance(): boolean {
    const { version } = this.rows;
    if (this.version === -1) {
      const group = this.group();
      // Not `rowsOf`: a caller who takes one entry and deletes it would clean the list every time.
      if (group && this.groups.rowFrom(group, 0) >= 0) {
        this.members = group.rows;
        this.at = group.head;
      }
      this.version = version;
    }
    this.row = this.version === version ? this.step() : this.seek();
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
    const group = this.group();
    return group ? this.groups.rowFrom(group, this.next) : -1;
  }

  private group(): Group | undefined {
    const group = this.groups.directory.find(this.probe);
    this.catchUp();
    return group;
  }
}
