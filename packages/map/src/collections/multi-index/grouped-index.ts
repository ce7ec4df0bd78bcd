import { type Rows, VALUE } from '../../hash-table';
import type { Directory } from '../../indexes/directory';
import { type Group, Groups, linkTo } from './groups';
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
  /** The reserved group, or for an index with `keys` the list of them. */
  private reserved: Group | Group[] | undefined = undefined;

  constructor(
    readonly definition: Definition,
    directory: Directory<Group>,
    private readonly records: Rows,
  ) {
    this.groups = new Groups(directory);
  }

  reserve(record: unknown, onTaken: OnTaken): void {
    const { many, read } = this.definition;
    if (!many) return this.reserveKey(read(record), onTaken);
    this.reserved = [];
    for (const key of keysOfRecord(this.definition, record)) this.reserveKey(key, onTaken);
  }

  private reserveKey(key: unknown, onTaken: OnTaken): void {
    if (key === undefined) return;
    const { unique, many, name } = this.definition;
    const group = this.groups.obtain(key);
    if (many) (this.reserved as Group[]).push(group);
    else this.reserved = group;
    if (unique && group.size > 0) onTaken(this.groups.rowAt(group, 0), key, name);
  }

  commit(row: number): void {
    const { reserved } = this;
    this.reserved = undefined;
    this.groups.link(row, Array.isArray(reserved) ? linkTo(reserved) : reserved);
  }

  cancel(): void {
    this.groups.release(this.reserved);
    this.reserved = undefined;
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
    return this.count(key) > 0;
  }

  count(key: unknown): number {
    return this.groupOf(key)?.size ?? 0;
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
