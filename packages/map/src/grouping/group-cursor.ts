import type { HashTable } from '../hash-table/hash-table';
import { TableCursor } from '../hash-table/table-cursor';
import type { Group, Groups } from './groups';

/** Walks the rows of a table that lie in one key's group, even if that group comes and goes. */
export class GroupCursor<K, V> extends TableCursor<K, V> {
  private version = -1;
  /** The group's rows as they were at `version`. */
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
      if (group) this.members = this.groups.rowsOf(group);
      this.version = version;
    }
    this.row = this.version === version ? (this.members[this.at++] ?? -1) : this.seek();
    this.next = this.row + 1;
    return this.row >= 0;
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
