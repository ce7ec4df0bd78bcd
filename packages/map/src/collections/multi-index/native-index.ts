import { DEAD, type Rows } from '../../hash-table';
import type { Cursor } from '../../iteration/iterator';
import { primitiveKindsOf, kindBit } from '../../keys/primitives';
import type { Definition } from './definition';
import { OwnKeyCursor } from './key-cursors';
import type { OnTaken, RecordIndex } from './record-index';
import { UniqueIndex } from './unique-index';

const NONE = -1;

/**
 * A unique index whose keys may be primitives, such as ids. Those go in a native `Map`, which is
 * the fastest table for them. Any other key goes in a `UniqueIndex`.
 */
export class NativeIndex implements RecordIndex {
  private readonly records = new Map<unknown, unknown>();
  private readonly others: UniqueIndex;
  private readonly kinds: number;
  /** For each row of the collection, its key in `records`, or undefined. */
  private rowKeys: unknown[] = [];
  private reserved: unknown = undefined;
  /** The row that holds the reserved key now, or NONE. */
  private holder = NONE;

  /** @param rowOf Returns a record's row in the collection. */
  constructor(
    readonly definition: Definition,
    capacity: number,
    private readonly rowOf: (record: unknown) => number,
  ) {
    this.others = new UniqueIndex(definition, capacity);
    this.kinds = primitiveKindsOf(definition.comparer);
  }

  reserve(record: unknown, onTaken: OnTaken): void {
    const { read, name } = this.definition;
    const key = read(record);
    if (!this.isNative(key)) return this.others.reserveKey(key, onTaken);
    // Like a Map, the index stores -0 as 0.
    this.reserved = key === 0 ? 0 : key;
    this.holder = this.holderOf(key);
    if (this.holder !== NONE) onTaken(this.holder, key, name);
  }

  commit(row: number, record: unknown): void {
    const { rowKeys: keys, reserved, holder } = this;
    // Take the key away from the record that `upsert` is about to remove.
    if (holder !== NONE) keys[holder] = undefined;
    if (row < keys.length && keys[row] !== undefined) this.records.delete(keys[row]);
    if (reserved !== undefined) this.records.set(reserved, record);
    keys[row] = reserved;
    this.forgetReserved();
    this.others.commit(row, record);
  }

  cancel(): void {
    this.forgetReserved();
    this.others.cancel();
  }

  remove(row: number): void {
    if (this.rowKeys[row] !== undefined) this.records.delete(this.rowKeys[row]);
    this.rowKeys[row] = undefined;
    this.others.remove(row);
  }

  renumber(moves: Int32Array): void {
    this.rowKeys = this.rowKeys.filter((_, row) => moves[row] !== DEAD);
    this.others.renumber(moves);
  }

  clear(): void {
    this.records.clear();
    this.rowKeys = [];
    this.others.clear();
  }

  has(key: unknown): boolean {
    return this.isNative(key) ? this.records.has(key) : this.others.has(key);
  }

  get(key: unknown): unknown {
    return this.isNative(key) ? this.records.get(key) : this.others.get(key);
  }

  keys(records: Rows): Cursor {
    return new OwnKeyCursor(records, (row) => {
      const key = this.rowKeys[row];
      return key === undefined ? this.others.keyOf(row) : key;
    });
  }

  rowsOf(key: unknown): readonly number[] {
    if (!this.isNative(key)) return this.others.rowsOf(key);
    const row = this.holderOf(key);
    return row === NONE ? [] : [row];
  }

  private holderOf(key: unknown): number {
    return this.records.has(key) ? this.rowOf(this.records.get(key)) : NONE;
  }

  private isNative(key: unknown): boolean {
    return (kindBit(key) & this.kinds) !== 0;
  }

  private forgetReserved(): void {
    this.reserved = undefined;
    this.holder = NONE;
  }
}
