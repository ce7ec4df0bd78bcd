import type { Comparer } from '@tuplekey/hash';
import { type Fields, setField, show } from '@tuplekey/hash/internal';
import {
  type Blueprint,
  blueprintOf,
  Collection,
  type ReadonlyCollection,
} from '../../base/collection';
import { ConflictError } from '../../base/conflict-error';
import { type CollectionIterator, iterate, KEYS, VALUES } from '../../iteration/iterator';
import { checkCallback } from '../../arguments/callbacks';
import { type CollectionOptions, readArguments } from '../../arguments/constructor';
import { sameValues } from '../../base/same-values';
import { valueComparerOf } from '../../base/values';
import { Sealed, STATE } from '../../base/sealed';
import { checkIndexesFirst, type Definition, keysOfRecord, readDefinitions } from './definition';
import { RecordCursor } from './record-cursor';
import type { RecordIndex } from './record-index';
import { NEW, Records } from './records';
import type { CheckedIndexes, Index, IndexDefinitions, ReadonlyIndex } from './types';

/** A `MultiIndex` that cannot be changed through this type. */
export interface ReadonlyMultiIndex<T, I extends IndexDefinitions<T> = IndexDefinitions<T>>
  extends ReadonlyCollection<T>, Pick<MultiIndex<T, I>, 'has' | 'values'> {
  /** The indexes, by name. */
  readonly by: { readonly [N in keyof I]: ReadonlyIndex<T, I[N]> };
  /** Calls `visit(record, record, collection)` for each record. */
  forEach(
    visit: (record: T, same: T, collection: ReadonlyMultiIndex<T, I>) => void,
    thisArg?: unknown,
  ): void;
  /** Whether `other` has equal records equally often, in any order. */
  equals(other: ReadonlyCollection<T>, valueComparer?: Comparer<T>): boolean;
}

function viewOf(records: Records, index: RecordIndex): object {
  return Object.freeze({
    get: (key: unknown) => index.get(key),
    has: (key: unknown) => index.has(key),
    delete(key: unknown) {
      const rows = index.rowsOf(key);
      records.remove(rows);
      return rows.length > 0;
    },
    keys: () => iterate('MultiIndex', index.keys(records.rows), KEYS),
    range: (options: unknown) => iterate('MultiIndex', records.range(index, options), VALUES),
  });
}

/** An object with one field an index. */
function byName(records: Records, describe: (index: RecordIndex) => unknown): Fields {
  const fields: Fields = {};
  for (const index of records.indexes) setField(fields, index.definition.name, describe(index));
  return Object.freeze(fields);
}

/**
 * Records filed under several keys at once. It holds the caller's own records, told apart by
 * identity. A write happens in all indexes or in none, and costs O(1) for each key in a hash index
 * and O(log n) for each in a sorted one.
 */
export class MultiIndex<
  T,
  I extends IndexDefinitions<T> = IndexDefinitions<T>,
> extends Collection<T> {
  /** The indexes, by name. */
  declare readonly by: { readonly [N in keyof I]: Index<T, I[N]> };
  /** @internal */
  declare [STATE]: Sealed<Records>;

  /** Makes a collection of `records`. The option `comparer` serves indexes that name none. */
  constructor(
    indexes: I & IndexDefinitions<T> & NoInfer<CheckedIndexes<I>>,
    records?: Iterable<T> | null,
    options?: CollectionOptions<unknown>,
  );
  /** Makes an empty collection. */
  constructor(
    indexes: I & IndexDefinitions<T> & NoInfer<CheckedIndexes<I>>,
    options: CollectionOptions<unknown>,
  );
  constructor(indexes: unknown, first?: unknown, second?: unknown) {
    checkIndexesFirst(indexes);
    const { entries, comparer, capacity } = readArguments('MultiIndex', first, second);
    super();
    const records = new Records(readDefinitions(indexes, comparer), capacity);
    this[STATE] = new Sealed(records);
    const by = byName(records, (index) => viewOf(records, index));
    Object.defineProperty(this, 'by', { value: by, writable: true, configurable: true });
    if (entries) for (const record of entries) this.add(record);
  }

  /** How many records there are. O(1). */
  get size(): number {
    return this.records.rows.size;
  }

  /** Whether this very record is there. O(1). */
  has(record: T): boolean {
    return this.records.rowOf(record) !== NEW;
  }

  /** Adds a record at the end. One that is there, or a taken unique key, is a `ConflictError`. One write. */
  add(record: T): this {
    this.checkAbsent(record);
    this.records.file(record, NEW, false);
    return this;
  }

  /** Adds a record, or files it again, and removes and returns the records in its way. One write each. */
  upsert(record: T): T[] {
    return this.records.file(record, this.records.rowOf(record), true) as T[];
  }

  /** Puts `next` in the place of `old`. Pass one record twice after changing it in place. One write. */
  replace(old: T, next: T): this {
    const row = this.records.rowOf(old);
    if (row === NEW) {
      throw new RangeError(
        `replace cannot find the record ${show(old)}. Pass the very object that was added, or use upsert().`,
      );
    }
    if (this.records.rowOf(next) !== row) this.checkAbsent(next);
    this.records.file(next, row, false);
    return this;
  }

  /** Removes this very record from every index, and says whether it was there. One write. */
  delete(record: T): boolean {
    const row = this.records.rowOf(record);
    if (row !== NEW) this.records.remove([row]);
    return row !== NEW;
  }

  /** Removes every record and gives the memory back. O(1) an index. */
  clear(): void {
    this.records.clear();
  }

  /** Iterates the records in insertion order. O(1) a step. */
  values(): CollectionIterator<T> {
    return iterate(this.builtInKind, new RecordCursor(this.records.rows), VALUES);
  }

  /** The same as `values`. O(1) a step. */
  [Symbol.iterator](): CollectionIterator<T> {
    return this.values();
  }

  /** Calls `visit(record, record, collection)` for each record, as `Set` does. O(n). */
  forEach(visit: (record: T, same: T, collection: this) => void, thisArg?: unknown): void {
    checkCallback('forEach', visit);
    for (const record of this) visit.call(thisArg, record, record, this);
  }

  /** An independent collection of the same records, filed by their keys as they are now. One write each. */
  clone(): MultiIndex<T, I> {
    const given = ({ read, many, unique, sorted, comparer }: Definition): object => ({
      [many ? 'keys' : 'key']: read,
      unique,
      sorted,
      comparer,
    });
    return new MultiIndex<T, I>(
      byName(this.records, (index) => given(index.definition)) as never,
      this,
    );
  }

  /** Whether `other` has equal records equally often, in any order. O(n). */
  equals(other: ReadonlyCollection<T>, valueComparer?: Comparer<T>): boolean {
    const comparer = valueComparerOf(valueComparer);
    if (blueprintOf(other)?.kind !== 'MultiIndex' || other.size !== this.size) return false;
    return sameValues([...this], [...other], comparer);
  }

  /** @internal */
  private get records(): Records {
    return this[STATE].value;
  }

  /** @internal */
  get builtInKind(): string {
    return 'MultiIndex';
  }

  /** @internal */
  get keyVersion(): number {
    return this.records.rows.version;
  }

  /** @internal */
  override sharedPart(record: unknown): unknown {
    return record;
  }

  /** @internal */
  blueprint(): Blueprint {
    const options = byName(this.records, ({ definition }) => {
      const { unique, sorted, many, comparer } = definition;
      const keysOf = (record: unknown): Iterable<unknown> => keysOfRecord(definition, record);
      return { unique, sorted, many, comparer, keysOf };
    });
    return { kind: this.builtInKind, options };
  }

  /** @internal */
  protected override get hasPairs(): boolean {
    return false;
  }

  private checkAbsent(record: T): void {
    if (!this.has(record)) return;
    throw new ConflictError(
      `The record ${show(record)} is already there. After changing it in place, call replace(record, record).`,
      record,
    );
  }
}
