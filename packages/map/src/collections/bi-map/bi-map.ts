import type { Comparer, KeyLike } from '@tuplekey/hash';
import { copyWith, show } from '@tuplekey/hash/internal';
import { checkCallback } from '../../arguments/callbacks';
import {
  type CollectionOptions,
  type OptionsAlone,
  type NoComparer,
  type TupleHint,
  readArguments,
} from '../../arguments/constructor';
import type { Entries, Items } from '../../arguments/iterables';
import { comparerOption } from '../../arguments/options';
import { allOrNone, type ReadonlyHashMap, type Undo, fill } from '../../base/base-map';
import { BLUEPRINT, type Blueprint } from '../../base/blueprint';
import { inValue } from '../../base/comparer-errors';
import { ConflictError } from '../../base/conflict-error';
import type { ItemType } from '../../base/contents';
import {
  ABSENT,
  COPY_VALUE,
  CURSOR,
  GET_OR_ABSENT,
  Hidden,
  ITEM_TYPE,
  ITERATOR,
  KEY_VERSION,
  KIND,
  SET_COPIES,
  STATE,
  TABLE,
} from '../../base/hidden';
import { RowMap } from '../../base/row-map';
import {
  type HashTable,
  newTable,
  type PairRules,
  rememberKey,
  setPair,
  TableCursor,
} from '../../hash-table';
import { type CollectionIterator, type Cursor, iterate } from '../../iteration/iterator';
import { asStored } from '../../keys/primitives';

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

/** For `forceSet`, which removes the pair that has the value. */
const EVICTING: PairRules = { explainValue: inValue, onTaken() {} };

const STRICT: PairRules = {
  explainValue: inValue,
  onTaken(keys, values, holder, value) {
    throw new ConflictError(
      `The value ${show(value)} already belongs to the key ${show(keys.keyAt(holder))}. Use forceSet() to remove that key and reassign the value.`,
      values.keyAt(holder),
    );
  },
};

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
    super(newTable(comparer, 0, capacity));
    const mirror = newTable(comparerOption(options, 'valueComparer'), 0, capacity);
    this[STATE] = new Hidden({ mirror });
    fill(this, entries);
  }

  /** The comparer that decides whether two values are equal. */
  get valueComparer(): Comparer<V> {
    return this[STATE].value.mirror.comparer as Comparer<V>;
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
      state.inverse[STATE] = new Hidden({ mirror: this[TABLE].value, inverse: this });
    }
    return state.inverse;
  }

  /** Returns a copy of the key's value, or `undefined` if the key is absent. O(1). */
  override get(key: KeyLike<K>): V | undefined {
    const row = this[TABLE].value.find(key);
    return row < 0 ? undefined : (this[STATE].value.mirror.keyAt(row) as V);
  }

  /**
   * Stores a pair and returns the map. A new key goes last, and an existing one keeps its position.
   * O(1).
   *
   * @throws {@link ConflictError} if another key has this value.
   */
  override set(key: KeyLike<K>, value: V): this {
    setPair(this[TABLE].value, this[STATE].value.mirror, key, value, STRICT);
    return this;
  }

  /** Returns the key's value. If the key is absent, it first adds it last, with `value`. O(1). */
  override getOrInsert(key: KeyLike<K>, value: V): V {
    const found = this[GET_OR_ABSENT](key as K);
    if (found !== ABSENT) return found;
    setPair(this[TABLE].value, this[STATE].value.mirror, key, value, STRICT);
    return value;
  }

  /** Returns the key's value. If the key is absent, it first adds it with `compute(key)`. O(1). */
  override getOrInsertComputed(key: KeyLike<K>, compute: (key: K) => V): V {
    checkCallback('getOrInsertComputed', compute);
    const found = this[GET_OR_ABSENT](key as K);
    return found === ABSENT
      ? setComputed(this, key as K, compute, asStored(this[TABLE].value.comparer, key as K))
      : found;
  }

  /** Stores and returns `change(value)`, where `value` is `undefined` for a new key. O(1). */
  override update(key: KeyLike<K>, change: (value: V | undefined) => V): V {
    checkCallback('update', change);
    const found = this[GET_OR_ABSENT](key as K);
    return setComputed(this, key as K, change, found === ABSENT ? undefined : found);
  }

  /** Removes the key's pair, and keeps the order of the others. Returns true if there was one. O(1). */
  override delete(key: KeyLike<K>): boolean {
    const row = this[TABLE].value.find(key);
    if (row < 0) return false;
    removePair(this, row);
    tidy(this);
    return true;
  }

  /**
   * Stores a pair and returns the map. If another key has this value, that key is removed. A new
   * key goes last, and an existing one keeps its position. O(1).
   */
  forceSet(key: KeyLike<K>, value: V): this {
    setPair(this[TABLE].value, this[STATE].value.mirror, key, value, EVICTING);
    tidy(this);
    return this;
  }

  /** Removes every pair and releases the memory. O(1). */
  override clear(): void {
    super.clear();
    this[STATE].value.mirror.clear();
  }

  /** Returns an independent map with the same pairs, order and comparers. O(n). */
  clone(): BiMap<K, V> {
    const copy = new BiMap<K, V>(this[BLUEPRINT]().options);
    copy[TABLE].value.copyFrom(this[TABLE].value);
    copy[STATE].value.mirror.copyFrom(this[STATE].value.mirror);
    return copy;
  }

  /** @internal */
  get [KIND](): string {
    return 'BiMap';
  }

  /** @internal */
  override get [KEY_VERSION](): number {
    return this[TABLE].value.version + this[STATE].value.mirror.version;
  }

  /** @internal */
  override get [ITEM_TYPE](): ItemType {
    return 'copied pairs';
  }

  /** @internal */
  [BLUEPRINT](): Blueprint {
    return {
      kind: this[KIND],
      Class: BiMap,
      options: { comparer: this.comparer, valueComparer: this.valueComparer },
    };
  }

  /** @internal */
  override [CURSOR](): Cursor<K, V> {
    return new PairCursor(this[TABLE].value, this[STATE].value.mirror);
  }

  /** @internal */
  protected override [ITERATOR]<T>(yields: number): CollectionIterator<T> {
    return iterate(this[KIND], this[CURSOR](), yields);
  }

  /** @internal */
  override [GET_OR_ABSENT](key: K): V | typeof ABSENT {
    const row = this[TABLE].value.find(key);
    return row < 0 ? ABSENT : (this[STATE].value.mirror.keyAt(row) as V);
  }

  /** @internal */
  protected override [SET_COPIES](entries: readonly [K, V][]): void {
    allOrNone(
      this,
      entries,
      (key, value) => setUndoably(this, key, value),
      () => tidy(this),
    );
  }

  /** @internal */
  protected override [COPY_VALUE](value: V): V {
    try {
      return copyWith(this.valueComparer, value);
    } catch (error) {
      throw inValue(error);
    }
  }
}

function setComputed<K, V, A>(map: BiMap<K, V>, key: K, compute: (from: A) => V, from: A): V {
  // The callback may modify the caller's key object.
  const own = copyWith(map[TABLE].value.comparer, key);
  const value = compute(from);
  setPair(map[TABLE].value, map[STATE].value.mirror, own, value, STRICT);
  return value;
}

/** Like `set`, but returns a function that reverts the write. */
function setUndoably<K, V>(map: BiMap<K, V>, key: K, value: V): Undo {
  const known = map[TABLE].value.find(key);
  const undo = known < 0 ? undefined : rememberKey(map[STATE].value.mirror, known);
  const row = setPair(map[TABLE].value, map[STATE].value.mirror, key, value, STRICT);
  return undo ?? (() => removePair(map, row));
}

function removePair<K, V>(map: BiMap<K, V>, row: number): void {
  map[TABLE].value.remove(row);
  map[STATE].value.mirror.remove(row);
}

/** The two tables have the same dead rows, so they compact together. */
function tidy<K, V>(map: BiMap<K, V>): void {
  map[TABLE].value.tidy();
  map[STATE].value.mirror.tidy();
}
