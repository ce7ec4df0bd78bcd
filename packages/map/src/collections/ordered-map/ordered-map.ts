import type { KeyLike } from '@tuplekey/hash';
import { show, type WrittenKey } from '@tuplekey/hash/internal';
import { groupInto, type ReadonlyHashMap } from '../../base/base-map';
import type { Blueprint } from '../../base/collection';
import { ConflictError } from '../../base/conflict-error';
import { withOnly, withValues } from '../../base/derived';
import { RowMap } from '../../base/row-map';
import { Sealed, STATE } from '../../base/sealed';
import type { Cursor } from '../../iteration/iterator';
import { checkCallback } from '../../arguments/callbacks';
import {
  type CollectionOptions,
  type OptionsAlone,
  type TupleHint,
  readArguments,
} from '../../arguments/constructor';
import type { Entries, Items } from '../../arguments/iterables';
import { checkRankToWrite, rankToRead } from '../../arguments/rank';
import { HashTable } from '../../hash-table/hash-table';
import { PositionCursor } from './position-cursor';
import { Positions } from './positions';

/** An `OrderedMap` that cannot be changed through this type. */
export interface ReadonlyOrderedMap<K, V>
  extends
    ReadonlyHashMap<K, V>,
    Pick<OrderedMap<K, V>, 'at' | 'indexOf' | 'mapValues' | 'filter'> {}

/**
 * A `HashMap` whose entries have positions, as an array's items do. Look-ups are O(1); adding and
 * removing a key are O(log n).
 */
export class OrderedMap<K, V> extends RowMap<K, V> implements Map<K, V> {
  /** @internal */
  declare [STATE]: Sealed<Positions>;

  /** Makes a map of `entries`. O(n log n). Given only options, it starts empty. */
  constructor(entriesOrOptions?: Entries<K, V> | OptionsAlone<CollectionOptions<K>> | null);
  /** Makes a map of `entries`. O(n log n). */
  constructor(
    entries: Items<readonly [K | TupleHint, V]> | null | undefined,
    options: CollectionOptions<K> | undefined,
  );
  constructor(first?: unknown, second?: unknown) {
    const { entries, comparer, capacity } = readArguments('OrderedMap', first, second);
    super(new HashTable(comparer, 2, capacity));
    this[STATE] = new Sealed(new Positions(this.table));
    this.fill(entries);
  }

  /** Groups `items` under the key that `keyOf` gives for each. O(n log n). */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
  ): OrderedMap<K, T[]>;
  /** The same with options, whose comparer gives the key type. */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K | TupleHint,
    options: CollectionOptions<K> | undefined,
  ): OrderedMap<K, T[]>;
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: CollectionOptions<K>,
  ): OrderedMap<K, T[]> {
    return groupInto(new OrderedMap<K, T[]>(null, options), items, keyOf);
  }

  /** The entry at a position, or undefined. A negative one counts from the end. O(log n). */
  at(index: number): [K, V] | undefined {
    const rank = rankToRead(index, this.size);
    return rank < 0 ? undefined : this.entryAt(this.positions.rowAt(rank));
  }

  /** The key's position, or -1. O(log n). */
  indexOf(key: KeyLike<K>): number {
    const row = this.table.find(key);
    return row < 0 ? -1 : this.positions.rankOf(row);
  }

  /** Adds a new key at a position from 0 to `size`. A key that is there is a `ConflictError`. O(log n). */
  insertAt(index: number, key: KeyLike<K>, value: V): this {
    const written = this.table.write(key);
    const row = this.table.rowOf(written);
    checkRankToWrite('insertAt', index, this.size);
    if (row >= 0) {
      throw new ConflictError(
        `The key ${show(key)} is already at index ${this.positions.rankOf(row)}. Use move() to move it, or set() to change its value.`,
        this.table.keyAt(row),
      );
    }
    this.positions.insert(index, super.addRow(written, value));
    written.release();
    return this;
  }

  /** Removes and returns the entry at a position from 0 to `size - 1`. O(log n). */
  deleteAt(index: number): [K, V] {
    checkRankToWrite('deleteAt', index, this.size - 1);
    const { version } = this.table;
    const row = this.positions.rowAt(index);
    const entry = this.entryAt(row);
    this.table.guard(version);
    this.removeRow(row);
    this.tidy();
    return entry;
  }

  /** Moves a key so that it ends up at `index`, and says whether it was there. O(log n). */
  move(key: KeyLike<K>, index: number): boolean {
    const row = this.table.find(key);
    if (row < 0) return false;
    checkRankToWrite('move', index, this.size - 1);
    if (this.positions.rankOf(row) !== index) {
      this.positions.remove(row);
      this.positions.insert(index, row);
    }
    return true;
  }

  /** Sorts the entries in place. Ties keep their order. O(n log n). */
  sort(compareEntries: (a: [K, V], b: [K, V]) => number): this {
    checkCallback('sort', compareEntries);
    const { tree } = this.positions;
    const { version } = tree;
    const items: { row: number; entry: [K, V] }[] = [];
    for (const cursor = new PositionCursor(this.positions); cursor.advance();) {
      items.push({ row: cursor.row, entry: this.entryAt(cursor.row) });
    }
    items.sort((a, b) => compareEntries(a.entry, b.entry));
    if (version !== tree.version) {
      throw new TypeError(
        'The function given to sort added, removed or moved entries. It must only compare.',
      );
    }
    let rank = 0;
    this.positions.replaceRows(() => items[rank++].row);
    return this;
  }

  /** Removes every entry and gives the memory back. O(1). */
  override clear(): void {
    super.clear();
    this.positions.clear();
  }

  /** An independent map with the same entries, order and comparer. Values are shared. O(n). */
  clone(): OrderedMap<K, V> {
    const copy = new OrderedMap<K, V>({ comparer: this.comparer });
    copy.table.copyFrom(this.table);
    copy.positions.tree.copyFrom(this.positions.tree);
    return copy;
  }

  /** A new map with the same keys and comparer, and `change(value, key)` for each value. O(n). */
  mapValues<U>(change: (value: V, key: K) => U): OrderedMap<K, U> {
    return withValues(OrderedMap.prototype.clone.call(this), change);
  }

  /** A new map with the same comparer, of the entries that pass `test`. O(n), and O(log n) for each that fails. */
  filter<S extends V>(test: (value: V, key: K) => value is S): OrderedMap<K, S>;
  filter(test: (value: V, key: K) => unknown): OrderedMap<K, V>;
  filter(test: (value: V, key: K) => unknown): OrderedMap<K, V> {
    return withOnly(OrderedMap.prototype.clone.call(this), test);
  }

  /** @internal */
  private get positions(): Positions {
    return this[STATE].value;
  }

  /** @internal */
  get builtInKind(): string {
    return 'OrderedMap';
  }

  /** @internal */
  override get keyVersion(): number {
    return this.positions.tree.version;
  }

  /** @internal */
  blueprint(): Blueprint {
    return { kind: this.builtInKind, options: { comparer: this.comparer } };
  }

  /** @internal */
  override cursor(): Cursor<K, V> {
    return new PositionCursor(this.positions);
  }

  /** @internal */
  protected override addRow(key: WrittenKey, value: V): number {
    const row = super.addRow(key, value);
    this.positions.insert(this.size - 1, row);
    return row;
  }

  /** @internal */
  protected override removeRow(row: number): void {
    this.positions.remove(row);
    super.removeRow(row);
  }

  /** @internal */
  protected override tidy(): void {
    this.table.tidy((moves) => this.positions.replaceRows((row) => moves[row]));
  }
}
