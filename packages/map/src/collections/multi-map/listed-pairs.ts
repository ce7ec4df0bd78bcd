import { number, tuple } from '@tuplekey/hash';
import type { Untyped } from '@tuplekey/hash/internal';
import type { Cursor } from '../../iteration/iterator';
import { type Group, Groups } from '../../indexes/groups';
import { HashDirectory } from '../../indexes/hash-directory';
import { HashTable, VALUE } from '../../hash-table/hash-table';
import { RowCursor } from '../../hash-table/row-cursor';
import { Rows } from '../../hash-table/rows';
import type { Pairs } from './pairs';

/** The storage of an unsorted `MultiMap`: one row per pair in insertion order, grouped by key. */
export class ListedPairs<K, V> implements Pairs<K, V> {
  private readonly rows: Rows;
  /** With `distinct`, this is `rows` itself: a hash table keyed by `[group id, value]`. */
  private readonly unique: HashTable | undefined;
  private readonly groups: Groups<HashDirectory<Group>>;

  constructor(
    comparer: Untyped,
    private readonly valueComparer: Untyped,
    isDistinct: boolean,
    capacity: number,
  ) {
    this.unique = isDistinct ? new HashTable(tuple(number, valueComparer), 1, capacity) : undefined;
    this.rows = this.unique ?? new Rows(1);
    this.groups = new Groups(new HashDirectory(comparer, capacity));
  }

  get size(): number {
    return this.rows.size;
  }

  get version(): number {
    return this.rows.version;
  }

  get keyCount(): number {
    return this.groups.directory.table.size;
  }

  add(key: K, value: V): void {
    const { rows, groups, unique } = this;
    const { version } = rows;
    const group = groups.obtain(key);
    try {
      const pair = unique?.write([group.id, value]);
      rows.guard(version);
      const isKnown = pair !== undefined && unique!.rowOf(pair) >= 0;
      const row = isKnown ? -1 : pair ? unique!.add(pair) : rows.append();
      pair?.release();
      if (isKnown) return;
      rows.set(row, VALUE, value);
      groups.link(row, group);
    } finally {
      if (group.size === 0) groups.release(group);
    }
  }

  get(key: K): V[] {
    const group = this.groups.directory.find(key);
    return group ? this.valuesOf(group) : [];
  }

  has(key: K): boolean {
    return this.groups.directory.find(key) !== undefined;
  }

  hasEntry(key: K, value: V): boolean {
    return this.rowOf(key, value) >= 0;
  }

  delete(key: K): boolean {
    const group = this.groups.directory.find(key);
    if (group) this.remove(this.groups.rowsOf(group));
    return group !== undefined;
  }

  deleteEntry(key: K, value: V): boolean {
    const row = this.rowOf(key, value);
    if (row >= 0) this.remove([row]);
    return row >= 0;
  }

  clear(): void {
    this.rows.clear();
    this.groups.clear();
  }

  cursor(cursor = new RowCursor(this.rows)): Cursor<K, V> {
    return {
      fork: () => this.cursor(cursor.fork()),
      advance: () => cursor.advance(),
      key: () => this.keyAt(cursor.row),
      value: () => this.valueAt(cursor.row),
    };
  }

  /** Visits each key at its first pair, so the order of the keys follows from that of the pairs. */
  groupCursor(cursor = new RowCursor(this.rows), seen = new HashTable(number, 0)): Cursor<K, V[]> {
    return {
      fork: () => {
        const copy = new HashTable(number, 0);
        copy.copyFrom(seen);
        return this.groupCursor(cursor.fork(), copy);
      },
      advance: () => {
        while (cursor.advance()) {
          const { id } = this.groups.groupOf(cursor.row)!;
          const { size } = seen;
          if (seen.obtain(id) === size) return true;
        }
        return false;
      },
      key: () => this.keyAt(cursor.row),
      value: () => this.valuesOf(this.groups.groupOf(cursor.row)!),
    };
  }

  /** The first row with this key and value, or a negative number. */
  private rowOf(key: K, value: V): number {
    const { groups, rows, unique } = this;
    const group = groups.directory.find(key);
    if (group === undefined) return -1;
    if (unique) return unique.find([group.id, value]);
    const { version } = rows;
    for (let row = groups.rowFrom(group, 0); row >= 0; row = groups.rowFrom(group, row + 1)) {
      const isEqual = this.valueComparer.equals(this.valueAt(row), value);
      rows.guard(version);
      if (isEqual) return row;
    }
    return -1;
  }

  private remove(rows: readonly number[]): void {
    for (const row of rows) {
      this.groups.link(row, undefined);
      this.rows.remove(row);
    }
    this.rows.tidy((moves) => this.groups.renumber(moves));
  }

  private keyAt(row: number): K {
    return this.groups.directory.keyOf(this.groups.groupOf(row)!) as K;
  }

  private valueAt(row: number): V {
    return this.rows.get(row, VALUE) as V;
  }

  private valuesOf(group: Group): V[] {
    return this.groups.rowsOf(group).map((row) => this.valueAt(row));
  }
}
