import { type Group, Groups, linkTo } from '../../indexes/groups';
import type { Directory } from '../../indexes/directory';
import { VALUE } from '../../hash-table/hash-table';
import type { Rows } from '../../hash-table/rows';
import type { Cursor } from '../../iteration/iterator';
import { type Definition, keysOfRecord } from './definition';
import { GroupKeyCursor } from './key-cursors';
import type { OnTaken, RecordIndex } from './record-index';

/**
 * The general index, which allows several records per key and several keys per record. Its
 * directory determines whether it is hashed or sorted.
 */
export class GroupedIndex implements RecordIndex {
  readonly groups: Groups;
  private reserved: Group[] = [];

  constructor(
    readonly definition: Definition,
    directory: Directory<Group>,
    private readonly records: Rows,
  ) {
    this.groups = new Groups(directory);
  }

  reserve(record: unknown, onTaken: OnTaken): void {
    const { unique, name } = this.definition;
    for (const key of keysOfRecord(this.definition, record)) {
      if (key === undefined) continue;
      const group = this.groups.obtain(key);
      this.reserved.push(group);
      if (unique && group.size > 0) onTaken(this.groups.rowFrom(group, 0), key, name);
    }
  }

  commit(row: number): void {
    const { reserved } = this;
    this.reserved = [];
    this.groups.link(row, linkTo(reserved));
  }

  cancel(): void {
    this.groups.release(this.reserved);
    this.reserved = [];
  }

  remove(row: number): void {
    this.groups.link(row, undefined);
  }

  renumber(moves: Int32Array): void {
    this.groups.renumber(moves);
  }

  clear(): void {
    this.groups.clear();
  }

  has(key: unknown): boolean {
    return (this.groupOf(key)?.size ?? 0) > 0;
  }

  get(key: unknown): unknown {
    const records = this.rowsOf(key).map((row) => this.records.get(row, VALUE));
    return this.definition.unique ? records[0] : records;
  }

  keys(): Cursor {
    return new GroupKeyCursor(this.groups.directory.cursor());
  }

  rowsOf(key: unknown): readonly number[] {
    const group = this.groupOf(key);
    return group ? this.groups.rowsOf(group) : [];
  }

  private groupOf(key: unknown): Group | undefined {
    return key === undefined ? undefined : this.groups.directory.find(key);
  }
}
