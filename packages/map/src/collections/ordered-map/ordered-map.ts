import type { KeyLike } from '@tuplekey/hash';
import { show } from '@tuplekey/hash/internal';
import { checkCallback, checkUnchanged } from '../../arguments/callbacks';
import {
  type CollectionOptions,
  type OptionsAlone,
  type NoComparer,
  type TupleHint,
  readArguments,
} from '../../arguments/constructor';
import type { Entries, Items } from '../../arguments/iterables';
import { checkRankToWrite, rankToRead } from '../../arguments/rank';
import { groupInto, type ReadonlyHashMap, fill } from '../../base/base-map';
import { BLUEPRINT, type Blueprint } from '../../base/blueprint';
import { ConflictError } from '../../base/conflict-error';
import { withOnly, withValues } from '../../base/derived';
import {
  ABSENT,
  CURSOR,
  Hidden,
  ITERATOR,
  KEY_VERSION,
  KIND,
  STATE,
  TABLE,
} from '../../base/hidden';
import { entryAt, RowMap } from '../../base/row-map';
import { newTable, VALUE } from '../../hash-table';
import { type CollectionIterator, type Cursor, iterate } from '../../iteration/iterator';
import { PositionCursor } from './position-cursor';
import { Positions } from './positions';

/** A read-only view of an {@link OrderedMap}. */
export interface ReadonlyOrderedMap<K, V>
  extends
    ReadonlyHashMap<K, V>,
    Pick<OrderedMap<K, V>, 'at' | 'indexOf' | 'mapValues' | 'filter'> {}

/**
 * A map whose keys are compared by value, and whose entries can also be read, inserted and moved by
 * index, as in an array. It iterates by index, and `set` adds a new key at the end.
 *
 * Looking up a key or replacing its value is O(1). Adding or removing a key is O(log n), also in
 * the methods that it shares with {@link HashMap}.
 *
 * @example
 * ```ts
 * const playlist = new OrderedMap<[artist: string, track: number], string>();
 * playlist.set(['Holst', 4], 'Jupiter').insertAt(0, ['Bach', 2], 'Air');
 * playlist.indexOf(['Holst', 4]); // => 1
 * ```
 */
export class OrderedMap<K, V> extends RowMap<K, V> implements Map<K, V> {
  /** @internal */
  declare [STATE]: Hidden<Positions>;

  /** Creates a map from `entries`, or an empty map with the given options. O(n log n). */
  constructor(
    entriesOrOptions?: Entries<K, V> | OptionsAlone<CollectionOptions<K>> | null,
    options?: NoComparer<CollectionOptions<K>>,
  );
  /** Creates a map from `entries`, with the key type of `options.comparer`. O(n log n). */
  constructor(
    entries: Items<readonly [K | TupleHint, V]> | null | undefined,
    options: CollectionOptions<K> | undefined,
  );
  constructor(first?: unknown, second?: unknown) {
    const { entries, comparer, capacity } = readArguments('OrderedMap', first, second);
    super(newTable(comparer, 2, capacity));
    this[STATE] = new Hidden(new Positions(this[TABLE].value));
    fill(this, entries);
  }

  /**
   * Returns a map from each key that `keyOf` returns to an array of the items with that key. Keys
   * are in order of first appearance. O(n log n).
   */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: NoComparer<CollectionOptions<K>>,
  ): OrderedMap<K, T[]>;
  /**
   * Groups `items` by the key that `keyOf` returns, in a map with the given options. The key type
   * is inferred from `options.comparer`. O(n log n).
   */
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

  /**
   * Returns the entry at `index`, or `undefined` if there is none. A negative index counts from the
   * end. O(log n).
   */
  at(index: number): [K, V] | undefined {
    const rank = rankToRead(index, this.size);
    return rank < 0 ? undefined : entryAt<K, V>(this[TABLE].value, this[STATE].value.rowAt(rank));
  }

  /** Returns the key's index, or -1 if it is absent. O(log n). */
  indexOf(key: KeyLike<K>): number {
    const row = this[TABLE].value.find(key);
    return row < 0 ? -1 : this[STATE].value.rankOf(row);
  }

  /**
   * Inserts a new key at `index`, shifting later entries up by one, and returns the map. O(log n).
   *
   * @throws `RangeError` unless `index` is an integer from 0 to `size`.
   * @throws {@link ConflictError} if the key is already present.
   */
  insertAt(index: number, key: KeyLike<K>, value: V): this {
    const positions = this[STATE].value;
    const { table } = positions;
    checkRankToWrite('insertAt', index, this.size);
    const row = table.obtain(key, ABSENT);
    if (table.get(row, VALUE) !== ABSENT) {
      throw new ConflictError(
        `The key ${show(key)} is already at index ${positions.rankOf(row)}. Use move() to move it, or set() to change its value.`,
        table.keyAt(row),
      );
    }
    table.set(row, VALUE, value);
    // The row was added last. A getter in the key may have removed others meanwhile.
    if (index < this.size - 1) positions.move(row, index);
    return this;
  }

  /**
   * Removes and returns the entry at `index`, shifting later entries down by one. O(log n).
   *
   * @throws `RangeError` unless `index` is an integer from 0 to `size - 1`.
   */
  deleteAt(index: number): [K, V] {
    checkRankToWrite('deleteAt', index, this.size - 1);
    const table = this[TABLE].value;
    const { version } = table;
    const row = this[STATE].value.rowAt(index);
    const entry = entryAt<K, V>(table, row);
    checkUnchanged(version, table.version);
    table.remove(row);
    table.tidy();
    return entry;
  }

  /**
   * Moves a key so that it ends up at `index`. The other entries keep their relative order. Returns
   * false if the key is absent. O(log n).
   *
   * @throws `RangeError` if the key is present and `index` is not an integer from 0 to `size - 1`.
   */
  move(key: KeyLike<K>, index: number): boolean {
    const row = this[TABLE].value.find(key);
    if (row < 0) return false;
    checkRankToWrite('move', index, this.size - 1);
    const positions = this[STATE].value;
    if (positions.rankOf(row) !== index) positions.move(row, index);
    return true;
  }

  /** Sorts the entries in place, and returns the map. The sort is stable. O(n log n). */
  sort(compareEntries: (a: [K, V], b: [K, V]) => number): this {
    checkCallback('sort', compareEntries);
    const { tree } = this[STATE].value;
    const { version } = tree;
    const items: { row: number; entry: [K, V] }[] = [];
    for (const cursor = new PositionCursor(this[STATE].value); cursor.advance();) {
      items.push({ row: cursor.row, entry: entryAt<K, V>(this[TABLE].value, cursor.row) });
    }
    items.sort((a, b) => compareEntries(a.entry, b.entry));
    if (version !== tree.version) {
      throw new TypeError(
        'The function given to sort added, removed or moved entries. It must only compare.',
      );
    }
    let rank = 0;
    this[STATE].value.replaceRows(() => items[rank++].row);
    return this;
  }

  /**
   * Returns an independent map with the same entries, order and comparer. Values are not copied.
   * O(n).
   */
  clone(): OrderedMap<K, V> {
    const copy = new OrderedMap<K, V>({ comparer: this.comparer });
    copy[TABLE].value.copyFrom(this[TABLE].value);
    copy[STATE].value.tree.copyFrom(this[STATE].value.tree);
    return copy;
  }

  /**
   * Returns a new map with the same keys, order and comparer, and `change(value, key)` as each
   * value. O(n).
   */
  mapValues<U>(change: (value: V, key: K) => U): OrderedMap<K, U> {
    const copy: OrderedMap<K, V> = OrderedMap.prototype.clone.call(this);
    return withValues(copy, change, new PositionCursor(copy[STATE].value));
  }

  /**
   * Returns a new map of the entries that pass the type guard `test`, with the same order and
   * comparer. O(n), plus O(log n) for each entry left out.
   */
  filter<S extends V>(test: (value: V, key: K) => value is S): OrderedMap<K, S>;
  /**
   * Returns a new map of the entries for which `test(value, key)` is truthy, with the same order
   * and comparer. O(n), plus O(log n) for each entry left out.
   */
  filter(test: (value: V, key: K) => unknown): OrderedMap<K, V>;
  filter(test: (value: V, key: K) => unknown): OrderedMap<K, V> {
    const copy: OrderedMap<K, V> = OrderedMap.prototype.clone.call(this);
    return withOnly(copy, test, new PositionCursor(copy[STATE].value));
  }

  /** @internal */
  get [KIND](): string {
    return 'OrderedMap';
  }

  /** @internal */
  override get [KEY_VERSION](): number {
    return this[STATE].value.tree.version;
  }

  /** @internal */
  [BLUEPRINT](): Blueprint {
    return { kind: this[KIND], Class: OrderedMap, options: { comparer: this.comparer } };
  }

  /** @internal */
  override [CURSOR](): Cursor<K, V> {
    return new PositionCursor(this[STATE].value);
  }

  /** @internal */
  protected override [ITERATOR]<T>(yields: number): CollectionIterator<T> {
    return iterate(this[KIND], this[CURSOR](), yields);
  }
}
