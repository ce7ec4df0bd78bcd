import { number, tuple } from '@tuplekey/hash';
import type { Untyped } from '@tuplekey/hash/internal';
import { checkUnchanged } from '../../arguments/callbacks';
import { type HashTable, newTable, TableCursor, VALUE } from '../../hash-table';
import type { Cursor } from '../../iteration/iterator';
import { type Selection, selectionOf } from '../../keys/selection';
import type { Place } from '../../tree/counted-tree';
import { KeyCursor } from '../../tree/key-cursor';
import { KeyTree } from '../../tree/key-tree';
import type { Pairs } from './pairs';

/**
 * The storage of a sorted `MultiMap`: a hash table with one tree per key. A tree is keyed by
 * `[value, arrival number]`, so that equal values stay in insertion order.
 */
export class SortedPairs<K, V> implements Pairs<K, V> {
  size = 0;
  version = 0;
  private readonly table: HashTable;
  private readonly order: Untyped;
  /** The trees hold each value as their item, so their keys need only what is selected from it. */
  private readonly selection: Selection | undefined;
  /**
   * The next arrival number. With `distinct` it stays 0, so equal values are one key of the tree.
   */
  private arrivals = 0;

  constructor(
    comparer: Untyped,
    valueComparer: Untyped,
    private readonly isDistinct: boolean,
    capacity: number,
  ) {
    this.table = newTable(comparer, 1, capacity);
    this.selection = selectionOf(valueComparer);
    this.order = tuple(this.selection?.comparer ?? valueComparer, number);
  }

  get keyCount(): number {
    return this.table.size;
  }

  add(key: K, value: V): void {
    const { table } = this;
    const { version } = table;
    const sortKey = this.sortKeyOf(value);
    const row = table.find(key);
    const tree = row < 0 ? new KeyTree(this.order) : this.treeAt(row);
    const arrival = [sortKey, this.isDistinct ? 0 : this.arrivals++];
    const search = tree.find(arrival);
    if (search.isFound) return;
    tree.add(search, arrival, value);
    if (row < 0) {
      checkUnchanged(version, table.version);
      table.set(table.obtain(key), VALUE, tree);
    }
    this.size++;
    this.version++;
  }

  get(key: K): V[] {
    const row = this.table.find(key);
    return row < 0 ? [] : this.valuesAt(row);
  }

  has(key: K): boolean {
    return this.table.find(key) >= 0;
  }

  count(key: K): number {
    const row = this.table.find(key);
    return row < 0 ? 0 : this.treeAt(row).size;
  }

  hasEntry(key: K, value: V): boolean {
    return this.placeOf(this.table.find(key), value) !== undefined;
  }

  delete(key: K): boolean {
    const row = this.table.find(key);
    if (row >= 0) this.removeKey(row);
    return row >= 0;
  }

  deleteEntry(key: K, value: V): boolean {
    const row = this.table.find(key);
    const place = this.placeOf(row, value);
    if (place === undefined) return false;
    this.treeAt(row).remove(place);
    this.size--;
    this.version++;
    if (this.treeAt(row).size === 0) this.removeKey(row);
    return true;
  }

  clear(): void {
    // Emptying the trees stops the cursors inside them.
    for (const keys = new TableCursor<K, KeyTree>(this.table); keys.advance();) {
      keys.value().clear();
    }
    this.table.clear();
    this.size = 0;
    this.version++;
  }

  copyFrom(source: this): void {
    const { table } = this;
    table.copyFrom(source.table);
    for (const keys = new TableCursor<K, KeyTree>(table); keys.advance();) {
      const tree = new KeyTree(this.order);
      tree.copyFrom(keys.value());
      table.set(keys.row, VALUE, tree);
    }
    this.size = source.size;
    this.arrivals = source.arrivals;
  }

  cursor(
    keys = new TableCursor<K, KeyTree>(this.table),
    values?: Cursor<unknown, V>,
  ): Cursor<K, V> {
    return {
      fork: () => this.cursor(keys.fork(), values?.fork()),
      advance() {
        if (values?.advance()) return true;
        return keys.advance() && (values = new KeyCursor<unknown, V>(keys.value())).advance();
      },
      key() {
        keys.refresh();
        return keys.key();
      },
      value: () => values!.value(),
    };
  }

  groupCursor(keys = new TableCursor<K, KeyTree>(this.table)): Cursor<K, V[]> {
    return {
      fork: () => this.groupCursor(keys.fork()),
      advance: () => keys.advance(),
      key: () => keys.key(),
      value: () => this.valuesAt(keys.row),
    };
  }

  /** Finds the first value equal to `value` under the key in `row`, which is negative if absent. */
  private placeOf(row: number, value: V): Place | undefined {
    if (row < 0) return undefined;
    const { version } = this.table;
    const tree = this.treeAt(row);
    const sortKey = this.sortKeyOf(value);
    const rank = tree.countBelow([sortKey, -1], false);
    const isThere = rank < tree.countBelow([sortKey, Infinity], false);
    checkUnchanged(version, this.table.version);
    return isThere ? tree.placeAt(rank) : undefined;
  }

  private sortKeyOf(value: V): unknown {
    return this.selection ? this.selection.select(value) : value;
  }

  private removeKey(row: number): void {
    this.size -= this.treeAt(row).size;
    this.version++;
    this.treeAt(row).clear();
    this.table.remove(row);
    this.table.tidy();
  }

  private treeAt(row: number): KeyTree {
    return this.table.get(row, VALUE) as KeyTree;
  }

  private valuesAt(row: number): V[] {
    const values: V[] = [];
    for (const at = new KeyCursor<unknown, V>(this.treeAt(row)); at.advance();) {
      values.push(at.value());
    }
    return values;
  }
}
