import { DEAD, type HashTable, newTable, type Rows, VALUE } from '../../hash-table';
import type { Cursor } from '../../iteration/iterator';
import type { Definition } from './definition';
import { OwnKeyCursor } from './key-cursors';
import type { OnTaken, RecordIndex } from './record-index';

/** The cell that holds the record's row in the collection, or NONE in a reserved row. */
const OWNER = 1;
const NONE = -1;

/**
 * An unsorted, unique index with one key per record. It stores each record in its key's row, so a
 * lookup reads only this table.
 */
export class UniqueIndex implements RecordIndex {
  private readonly table: HashTable;
  /** For each row of the collection, the row of its key in `table`, or NONE. Later rows have none. */
  private ownRows: number[] = [];
  private reserved = NONE;

  constructor(
    readonly definition: Definition,
    capacity: number,
  ) {
    this.table = newTable(definition.comparer, 2, capacity);
  }

  reserve(record: unknown, onTaken: OnTaken): void {
    const { read } = this.definition;
    this.reserveKey(read(record), onTaken);
  }

  reserveKey(key: unknown, onTaken: OnTaken): void {
    const { table } = this;
    if (key === undefined) return;
    const own = table.obtain(key);
    if (table.get(own, OWNER) === undefined) table.set(own, OWNER, NONE);
    else onTaken(this.ownerOf(own), key, this.definition.name);
    this.reserved = own;
  }

  commit(row: number, record: unknown): void {
    const { table, ownRows, reserved } = this;
    const old = this.ownRowOf(row);
    if (old === NONE && reserved === NONE) return;
    while (ownRows.length < row) ownRows.push(NONE);
    if (reserved !== NONE) {
      // Take the key away from the record that `upsert` is about to remove.
      if (this.ownerOf(reserved) !== NONE) ownRows[this.ownerOf(reserved)] = NONE;
      table.set(reserved, VALUE, record);
      table.set(reserved, OWNER, row);
    }
    ownRows[row] = reserved;
    this.reserved = NONE;
    if (old !== reserved) this.drop(old);
  }

  cancel(): void {
    const { reserved } = this;
    this.reserved = NONE;
    if (reserved !== NONE && this.ownerOf(reserved) === NONE) this.drop(reserved);
  }

  remove(row: number): void {
    const own = this.ownRowOf(row);
    if (own === NONE) return;
    this.ownRows[row] = NONE;
    this.drop(own);
  }

  renumber(moves: Int32Array): void {
    this.ownRows = this.ownRows.filter((_, row) => moves[row] !== DEAD);
    this.ownRows.forEach((own, row) => own !== NONE && this.table.set(own, OWNER, row));
  }

  clear(): void {
    this.table.clear();
    this.ownRows = [];
  }

  has(key: unknown): boolean {
    return this.rowsOf(key).length > 0;
  }

  get(key: unknown): unknown {
    const found = key === undefined ? NONE : this.table.find(key);
    return found < 0 ? undefined : this.table.get(found, VALUE);
  }

  keys(records: Rows): Cursor {
    return new OwnKeyCursor(records, (row) => this.keyOf(row));
  }

  /** Returns a copy of the key of the record in `row` of the collection, or undefined. */
  keyOf(row: number): unknown {
    const own = this.ownRowOf(row);
    return own === NONE ? undefined : this.table.keyAt(own);
  }

  rowsOf(key: unknown): readonly number[] {
    const found = key === undefined ? NONE : this.table.find(key);
    return found < 0 || this.ownerOf(found) === NONE ? [] : [this.ownerOf(found)];
  }

  private ownRowOf(row: number): number {
    return row < this.ownRows.length ? this.ownRows[row] : NONE;
  }

  private ownerOf(own: number): number {
    return this.table.get(own, OWNER) as number;
  }

  private drop(own: number): void {
    if (own === NONE) return;
    const { table } = this;
    const { end } = table;
    table.remove(own);
    table.tidy();
    if (table.end === end) return;
    for (let row = 0; row < table.size; row++) this.ownRows[this.ownerOf(row)] = row;
  }
}
