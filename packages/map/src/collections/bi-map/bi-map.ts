import type { Comparer, KeyLike } from '@tuplekey/hash';
import { copyWith, show, type WrittenKey } from '@tuplekey/hash/internal';
import type { ReadonlyHashMap, Undo } from '../../base/base-map';
import type { Blueprint } from '../../base/collection';
import { inValue } from '../../base/comparer-errors';
import { ConflictError } from '../../base/conflict-error';
import { RowMap } from '../../base/row-map';
import { Hidden, STATE, TABLE } from '../../base/hidden';
import type { Cursor } from '../../iteration/iterator';
import {
  type CollectionOptions,
  type OptionsAlone,
  type NoComparer,
  type TupleHint,
  readArguments,
} from '../../arguments/constructor';
import type { Entries, Items } from '../../arguments/iterables';
import { comparerOption } from '../../arguments/options';
import { HashTable } from '../../hash-table/hash-table';
import { TableCursor } from '../../hash-table/table-cursor';

/** The options of a {@link BiMap}. */
export interface BiMapOptions<K, V> extends CollectionOptions<K> {
  /** Decides whether two values are equal. The default is `structural`. */
  readonly valueComparer?: Comparer<V> | undefined;
}

/** A read-only view of a {@link BiMap}. */
export interface ReadonlyBiMap<K, V> extends ReadonlyHashMap<K, V> {
  /** The comparer that decides whether two values are equal. */
  readonly valueComparer: Comparer<V>;
  /** A live, read-only view of the same pairs, from value to key. */
  readonly inverse: ReadonlyBiMap<V, K>;
}

/** The counterpart of `NoComparer` for a `BiMap`'s values. */
type NoValueComparer = { readonly valueComparer?: undefined };

const OPTIONS = ['comparer', 'valueComparer', 'capacity'];

class PairCursor<K, V> extends TableCursor<K, V> {
  constructor(
    keys: HashTable,
    private readonly values: HashTable,
  ) {
    super(keys);
  }

  override value(): V {
    return this.values.keyAt(this.row) as V;
  }
}

/**
 * A one-to-one map, whose `inverse` finds the key of a value. It iterates in insertion order.
 *
 * Values are treated as keys are: they are compared by `valueComparer`, and copied when they are
 * stored and returned. `set` and the other writes throw a {@link ConflictError} if the value
 * already belongs to another key; `forceSet` removes that key instead.
 *
 * @example
 * ```ts
 * const seats = new BiMap<string, [row: number, seat: string]>();
 * seats.set('Ann', [12, 'A']).inverse.get([12, 'A']); // => 'Ann'
 * ```
 */
export class BiMap<K, V> extends RowMap<K, V> implements Map<K, V> {
  /** @internal The key in row r of `mirror` is the value for row r of `table`. */
  declare [STATE]: Hidden<{ readonly mirror: HashTable; inverse?: BiMap<V, K> }>;

  /** Creates a map from `entries`, or an empty map with the given options. O(n). */
  constructor(
    entriesOrOptions?: Entries<K, V> | OptionsAlone<BiMapOptions<K, V>> | null,
    options?: NoComparer<BiMapOptions<K, V>> & NoValueComparer,
  );
  /** Creates a map from `entries`, with the key type of `options.comparer`. O(n). */
  constructor(
    entries: Items<readonly [K | TupleHint, V]> | null | undefined,
    options: BiMapOptions<K, V> & NoValueComparer,
  );
  /** Creates a map from `entries`, with the value type of `options.valueComparer`. O(n). */
  constructor(
    entries: Items<readonly [K, V | TupleHint]> | null | undefined,
    options: NoComparer<BiMapOptions<K, V>>,
  );
  /** Creates a map from `entries`, with the key and value types of the two comparers. O(n). */
  constructor(
    entries: Items<readonly [K | TupleHint, V | TupleHint]> | null | undefined,
    options: BiMapOptions<K, V> | undefined,
  );
  constructor(first?: unknown, second?: unknown) {
    const { entries, options, comparer, capacity } = readArguments('BiMap', first, second, OPTIONS);
    super(new HashTable(comparer, 0, capacity));
    const mirror = new HashTable(comparerOption(options, 'valueComparer'), 0, capacity);
    this[STATE] = new Hidden({ mirror });
    this.fill(entries);
  }

  /** The comparer that decides whether two values are equal. */
  get valueComparer(): Comparer<V> {
    return this.mirror.comparer as Comparer<V>;
  }

  /**
   * A live view of the same pairs in the same order, from value to key. A write to either map
   * changes both. O(1).
   */
  get inverse(): BiMap<V, K> {
    const state = this[STATE].value;
    if (state.inverse === undefined) {
      state.inverse = new BiMap<V, K>();
      state.inverse[TABLE] = new Hidden(state.mirror);
      state.inverse[STATE] = new Hidden({ mirror: this.table, inverse: this });
    }
    return state.inverse;
  }

  /** Returns a copy of the key's value, or `undefined` if the key is absent. O(1). */
  override get(key: KeyLike<K>): V | undefined {
    const row = this.table.find(key);
    return row < 0 ? undefined : this.valueAt(row);
  }

  /**
   * Stores a pair and returns the map. If another key has this value, that key is removed. A new
   * key goes last, and an existing one keeps its position. O(1).
   */
  forceSet(key: KeyLike<K>, value: V): this {
    const written = this.table.write(key);
    const row = this.table.rowOf(written);
    this.pair(row < 0 ? written : row, value, true);
    written.release();
    this.tidy();
    return this;
  }

  /** Removes every pair and releases the memory. O(1). */
  override clear(): void {
    super.clear();
    this.mirror.clear();
  }

  /** Returns an independent map with the same pairs, order and comparers. O(n). */
  clone(): BiMap<K, V> {
    const copy = new BiMap<K, V>(this.blueprint().options);
    copy.table.copyFrom(this.table);
    copy.mirror.copyFrom(this.mirror);
    return copy;
  }

  /** @internal */
  private get mirror(): HashTable {
    return this[STATE].value.mirror;
  }

  /** @internal */
  get builtInKind(): string {
    return 'BiMap';
  }

  /** @internal */
  override get keyVersion(): number {
    return this.table.version + this.mirror.version;
  }

  /** @internal */
  override sharedPart(): unknown {
    return undefined;
  }

  /** @internal */
  blueprint(): Blueprint {
    return {
      kind: this.builtInKind,
      options: { comparer: this.comparer, valueComparer: this.valueComparer },
    };
  }

  /** @internal */
  override cursor(): Cursor<K, V> {
    return new PairCursor(this.table, this.mirror);
  }

  private writeValue(value: V): WrittenKey {
    try {
      return this.mirror.write(value);
    } catch (error) {
      throw inValue(error);
    }
  }

  /**
   * Pairs `value` with an existing key, given as its row, or with a new key. Returns the key's row.
   * Everything that can throw runs before the first write.
   */
  private pair(key: number | WrittenKey, value: V, mayEvict: boolean): number {
    const { table, mirror } = this;
    const { version } = table;
    const written = this.writeValue(value);
    const holder = mirror.rowOf(written);
    if (holder === key) {
      written.release();
      return holder;
    }
    if (holder >= 0 && !mayEvict) {
      throw new ConflictError(
        `The value ${show(value)} already belongs to the key ${show(table.keyAt(holder))}. Use forceSet() to remove that key and reassign the value.`,
        this.valueAt(holder),
      );
    }
    const mirrorVersion = mirror.version;
    mirror.prepare(written);
    if (typeof key !== 'number') table.prepare(key);
    table.guard(version);
    mirror.guard(mirrorVersion);
    if (holder >= 0) this.removeRow(holder);
    if (typeof key === 'number') mirror.rekey(key, written);
    else mirror.add(written);
    written.release();
    return typeof key === 'number' ? key : table.add(key);
  }

  /** @internal */
  protected override valueAt(row: number): V {
    return this.mirror.keyAt(row) as V;
  }

  /** @internal */
  protected override addRow(key: WrittenKey, value: V): number {
    return this.pair(key, value, false);
  }

  /** @internal */
  protected override assign(row: number, value: V): void {
    this.pair(row, value, false);
  }

  /** @internal */
  protected override rememberValue(row: number): Undo {
    const old = this.mirror.writtenAt(row);
    return () => this.mirror.rekey(row, old);
  }

  /** @internal */
  protected override copyValue(value: V): V {
    try {
      return copyWith(this.valueComparer, value);
    } catch (error) {
      throw inValue(error);
    }
  }

  /** @internal */
  protected override removeRow(row: number): void {
    super.removeRow(row);
    this.mirror.remove(row);
  }

  /** @internal */
  protected override tidy(): void {
    super.tidy();
    this.mirror.tidy();
  }
}
