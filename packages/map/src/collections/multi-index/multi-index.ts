import type { Comparer } from '@tuplekey/hash';
import { type Fields, setField, show } from '@tuplekey/hash/internal';
import { checkCallback } from '../../arguments/callbacks';
import { type CollectionOptions, readArguments } from '../../arguments/constructor';
import { BLUEPRINT, type Blueprint, blueprintOf } from '../../base/blueprint';
import { Collection, type ReadonlyCollection } from '../../base/collection';
import { ConflictError } from '../../base/conflict-error';
import type { ItemType } from '../../base/contents';
import { Hidden, ITEM_TYPE, KEY_VERSION, KIND, STATE } from '../../base/hidden';
import { sameValues } from '../../base/same-values';
import { valueComparerOf } from '../../base/values';
import { type CollectionIterator, iterate, VALUES } from '../../iteration/iterator';
import { checkIndexesFirst, type Definition, keysOfRecord, readDefinitions } from './definition';
import { viewOf } from './index-view';
import { RecordCursor } from './record-cursor';
import type { RecordIndex } from './record-index';
import { NEW, Records } from './records';
import type { CheckedIndexes, Index, IndexDefinitions, ReadonlyIndex } from './types';

/** A read-only view of a {@link MultiIndex}. */
export interface ReadonlyMultiIndex<T, I extends IndexDefinitions<T> = IndexDefinitions<T>>
  extends ReadonlyCollection<T>, Pick<MultiIndex<T, I>, 'has' | 'values'> {
  /** The indexes by name, for lookups such as `books.by.id.get(7)`. */
  readonly by: { readonly [N in keyof I]: ReadonlyIndex<T, I[N]> };
  /** Calls `visit(record, record, collection)` for each record, in insertion order. O(n). */
  forEach(
    visit: (record: T, same: T, collection: ReadonlyMultiIndex<T, I>) => void,
    thisArg?: unknown,
  ): void;
  /**
   * Returns true if `other` has equal records, each the same number of times, in any order. O(n).
   */
  equals(other: ReadonlyCollection<T>, valueComparer?: Comparer<T>): boolean;
}

/** Returns a frozen object with one field per index. */
function byName(records: Records, describe: (index: RecordIndex) => unknown): Fields {
  const fields: Fields = {};
  for (const index of records.indexes) setField(fields, index.definition.name, describe(index));
  return Object.freeze(fields);
}

/**
 * A collection of records that can be looked up through several indexes, like a database table. It
 * stores the records themselves, not copies, and compares them by identity. It iterates in
 * insertion order.
 *
 * A write updates all indexes or, if it throws, none. Indexing or removing a record costs O(1) for
 * each of its keys in a hashed index, and O(log n) for each in a sorted one.
 *
 * @example
 * ```ts
 * type Book = { id: number; tags: string[] };
 * const books = new MultiIndex({
 *   id: { key: (book: Book) => book.id, unique: true },
 *   tag: { keys: (book: Book) => book.tags },
 * });
 * books.add({ id: 1, tags: ['sea'] }).by.tag.get('sea').length; // => 1
 * ```
 */
export class MultiIndex<
  T,
  I extends IndexDefinitions<T> = IndexDefinitions<T>,
> extends Collection<T> {
  /** The indexes by name, for lookups such as `books.by.id.get(7)`. */
  declare readonly by: { readonly [N in keyof I]: Index<T, I[N]> };
  /** @internal */
  declare [STATE]: Hidden<Records>;

  /**
   * Creates a collection with the given indexes, and adds `records` to it. `options.comparer` is
   * the default for indexes that have no comparer of their own.
   */
  constructor(
    indexes: I & IndexDefinitions<T> & NoInfer<CheckedIndexes<I>>,
    records?: Iterable<T> | null,
    options?: CollectionOptions<unknown>,
  );
  /**
   * Creates an empty collection with the given indexes. `options.comparer` is the default for
   * indexes that have no comparer of their own.
   */
  constructor(
    indexes: I & IndexDefinitions<T> & NoInfer<CheckedIndexes<I>>,
    options: CollectionOptions<unknown>,
  );
  constructor(indexes: unknown, first?: unknown, second?: unknown) {
    checkIndexesFirst(indexes);
    const { entries, comparer, capacity } = readArguments('MultiIndex', first, second);
    super();
    const records = new Records(readDefinitions(indexes, comparer), capacity);
    this[STATE] = new Hidden(records);
    const by = byName(records, (index) => viewOf(records, index));
    Object.defineProperty(this, 'by', { value: by, writable: true, configurable: true });
    if (entries) for (const record of entries) this.add(record);
  }

  /** The number of records. O(1). */
  get size(): number {
    return this[STATE].value.rows.size;
  }

  /** Returns true if this record, compared by identity, is in the collection. O(1). */
  has(record: T): boolean {
    return this[STATE].value.rowOf(record) !== NEW;
  }

  /**
   * Adds a record at the end and returns the collection. O(1) per key, or O(log n) in a sorted
   * index.
   *
   * @throws {@link ConflictError} if the record is already present, or another record has one of
   * its unique keys.
   */
  add(record: T): this {
    checkAbsent(this, record);
    this[STATE].value.put(record, NEW);
    return this;
  }

  /**
   * Adds a record at the end or, if it is already present, indexes it again in its position. Other
   * records that have one of its unique keys are removed, and returned as an array. O(1) per key of
   * these records, or O(log n) in a sorted index.
   */
  upsert(record: T): T[] {
    return this[STATE].value.upsert(record, this[STATE].value.rowOf(record)) as T[];
  }

  /**
   * Replaces `old` with `next` in the same position, and returns the collection. After mutating a
   * record, call `replace(record, record)` to update the indexes. O(1) per key, or O(log n) in a
   * sorted index.
   *
   * @throws `RangeError` if `old` is not in the collection.
   * @throws {@link ConflictError} if `next` is another record of the collection, or another record
   * has one of its unique keys.
   */
  replace(old: T, next: T): this {
    const row = this[STATE].value.rowOf(old);
    if (row === NEW) {
      throw new RangeError(
        `replace cannot find the record ${show(old)}. Records are compared by identity: pass the same object that was added, or use upsert().`,
      );
    }
    if (this[STATE].value.rowOf(next) !== row) checkAbsent(this, next);
    this[STATE].value.put(next, row);
    return this;
  }

  /**
   * Removes this record, compared by identity, and returns true if it was present. The others keep
   * their order. O(1) per key, or O(log n) in a sorted index.
   */
  delete(record: T): boolean {
    const row = this[STATE].value.rowOf(record);
    if (row !== NEW) this[STATE].value.remove([row]);
    return row !== NEW;
  }

  /** Removes every record and releases the memory. O(1) per index. */
  clear(): void {
    this[STATE].value.clear();
  }

  /** Returns an iterator over the records, in insertion order. O(1) per step. */
  values(): CollectionIterator<T> {
    return iterate(this[KIND], new RecordCursor(this[STATE].value.rows), VALUES);
  }

  /** Returns an iterator over the records, as `values` does. O(1) per step. */
  [Symbol.iterator](): CollectionIterator<T> {
    return this.values();
  }

  /**
   * Calls `visit(record, record, collection)` for each record in insertion order, including records
   * that are added meanwhile. O(n).
   */
  forEach(visit: (record: T, same: T, collection: this) => void, thisArg?: unknown): void {
    checkCallback('forEach', visit);
    for (const record of this) visit.call(thisArg, record, record, this);
  }

  /**
   * Returns an independent collection with the same records, order and indexes. The records are not
   * copied, and their keys are read again, so it costs as much as adding each record.
   */
  clone(): MultiIndex<T, I> {
    const given = ({ read, many, unique, sorted, comparer }: Definition): object => ({
      [many ? 'keys' : 'key']: read,
      unique,
      sorted,
      comparer,
    });
    return new MultiIndex<T, I>(
      byName(this[STATE].value, (index) => given(index.definition)) as never,
      this,
    );
  }

  /**
   * Returns true if `other` has equal records, each the same number of times, in any order. Records
   * are compared by content, or by `valueComparer`. O(n).
   */
  equals(other: ReadonlyCollection<T>, valueComparer?: Comparer<T>): boolean {
    const comparer = valueComparerOf(valueComparer);
    if (blueprintOf(other)?.kind !== 'MultiIndex' || other.size !== this.size) return false;
    return sameValues([...this], [...other], comparer);
  }

  /** @internal */
  get [KIND](): string {
    return 'MultiIndex';
  }

  /** @internal */
  get [KEY_VERSION](): number {
    return this[STATE].value.rows.version;
  }

  /** @internal */
  override get [ITEM_TYPE](): ItemType {
    return 'records';
  }

  /** @internal */
  [BLUEPRINT](): Blueprint {
    const options = byName(this[STATE].value, ({ definition }) => {
      const { unique, sorted, many, comparer } = definition;
      const keysOf = (record: unknown): Iterable<unknown> => keysOfRecord(definition, record);
      return { unique, sorted, many, comparer, keysOf };
    });
    return { kind: this[KIND], Class: MultiIndex, options };
  }
}

function checkAbsent<T>(collection: { has(record: T): boolean }, record: T): void {
  if (!collection.has(record)) return;
  throw new ConflictError(
    `The record ${show(record)} has already been added. After changing it in place, call replace(record, record).`,
    record,
  );
}
