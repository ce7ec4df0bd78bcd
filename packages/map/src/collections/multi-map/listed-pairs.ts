import { number, tuple } from '@tuplekey/hash';
import type { Untyped } from '@tuplekey/hash/internal';
import { changedByComparer, checkUnchanged } from '../../arguments/callbacks';
import { Follower, type HashTable, newTable, RowCursor, Rows, VALUE } from '../../hash-table';
import { type Group, Groups, valuesOf } from '../../indexes/groups';
import { HashDirectory } from '../../indexes/hash-directory';
import type { Cursor } from '../../iteration/iterator';
import type { Pairs } from './pairs';

type KeyGroups = Groups<HashDirectory<Group>>;

class Renumbering extends Follower {
  constructor(private readonly groups: KeyGroups) {
    super();
  }

  override renumber(moves: Int32Array): void {
    this.groups.renumber(moves);
  }
}

class PairCursor<K, V> extends RowCursor implements Cursor<K, V> {
  constructor(
    rows: Rows | HashTable,
    private readonly groups: KeyGroups,
  ) {
    super(rows);
  }

  key(): K {
    return this.groups.directory.keyAt(this.groups.groupOf(this.row)!.home as number) as K;
  }

  value(): V {
    return this.rows.get(this.row, VALUE) as V;
  }
}

/** The storage of an unsorted `MultiMap`: one row per pair in insertion order, grouped by key. */
export class ListedPairs<K, V> implements Pairs<K, V> {
  private readonly rows: Rows | HashTable;
  /** With `distinct`, this is `rows` itself: a hash table keyed by `[group id, value]`. */
  private readonly unique: HashTable | undefined;
  private readonly groups: KeyGroups;

  constructor(
    comparer: Untyped,
    private readonly valueComparer: Untyped,
    isDistinct: boolean,
    capacity: number,
  ) {
    this.unique = isDistinct ? newTable(tuple(number, valueComparer), 1, capacity) : undefined;
    this.rows = this.unique ?? new Rows(1);
    this.groups = new Groups(new HashDirectory(comparer));
    if (this.unique) this.unique.follower = new Renumbering(this.groups);
  }

  get size(): number {
    return this.rows.size;
  }

  get version(): number {
    return this.rows.version;
  }

  get keyCount(): number {
    return this.groups.directory.size;
  }

  add(key: K, value: V): void {
    const { rows, groups, unique } = this;
    const { version } = rows;
    const group = groups.obtain(key);
    if (unique !== undefined || version !== rows.version)
      return this.addChecked(group, value, version);
    const row = (rows as Rows).append();
    rows.set(row, VALUE, value);
    groups.add(row, group);
  }

  /** Adds a distinct pair. It throws if user code has changed the rows since `version`. */
  private addChecked(group: Group, value: V, version: number): void {
    const { groups, unique } = this;
    try {
      checkUnchanged(version, this.rows.version);
      const row = unique!.obtain([group.id, value], value);
      if (groups.groupOf(row) !== undefined) return;
      if (groups.directory.holds(group)) return groups.add(row, group);
      // A getter in the value has deleted the key.
      unique!.remove(row);
      throw changedByComparer();
    } finally {
      if (groups.directory.holds(group)) groups.release(group);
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

  copyFrom(source: this): void {
    this.rows.copyFrom(source.rows as Rows & HashTable);
    this.groups.copyFrom(source.groups);
  }

  cursor(): PairCursor<K, V> {
    return new PairCursor(this.rows, this.groups);
  }

  /** Visits each key at its first pair, so the order of the keys follows from that of the pairs. */
  groupCursor(cursor = this.cursor(), seen = newTable(number, 0)): Cursor<K, V[]> {
    return {
      fork: () => {
        const copy = newTable(number, 0);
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
      key: () => cursor.key(),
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
      const isEqual = this.valueComparer.equals(rows.get(row, VALUE), value);
      checkUnchanged(version, rows.version);
      if (isEqual) return row;
    }
    return -1;
  }

  private remove(rows: readonly number[]): void {
    for (const row of rows) {
      this.groups.remove(row);
      this.rows.remove(row);
    }
    if (this.unique) this.unique.tidy();
    else this.rows.tidy((moves) => this.groups.renumber(moves));
  }

  private valuesOf(group: Group): V[] {
    return valuesOf(this.rows, this.groups.rowsOf(group)) as V[];
  }
}
