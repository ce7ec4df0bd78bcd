import type { AnyComparer, Comparer, KeyOf, ReadonlyKeyOf } from '@tuplekey/hash';
import type { CollectionIterator } from '../../iteration/iterator';
import type { RangeOptions } from '../../tree/bounds';

/** How one index of a `MultiIndex` files records of type `T`. Give `key` or `keys`. */
export type IndexDefinition<T> = {
  /** Refuse a second record under one key. */
  readonly unique?: boolean;
  /** Keep the keys in order, for `range`. */
  readonly sorted?: boolean;
  /** What makes two keys equal. The default is the collection's `comparer`, or `structural`. */
  readonly comparer?: AnyComparer;
} & (
  | {
      /** The record's key. `undefined` keeps it out of this index. */
      readonly key: (record: T) => unknown;
      readonly keys?: undefined;
    }
  | {
      /** The record's keys. With `unique`, they are aliases. */
      readonly keys: (record: T) => (Iterable<unknown> & object) | undefined;
      readonly key?: undefined;
    }
);

/** The indexes of a `MultiIndex`, by name. */
export type IndexDefinitions<T> = Readonly<Record<string, IndexDefinition<T>>>;

type Given<D> = D extends { key: (record: never) => infer K }
  ? Exclude<K, undefined>
  : D extends { keys: (record: never) => Iterable<infer K> | undefined }
    ? Exclude<K, undefined>
    : never;

/** The key type of an index: its comparer's if that is typed, else what its function returns. */
export type IndexKey<D> = D extends { comparer: infer C }
  ? unknown extends KeyOf<C>
    ? Given<D>
    : Readonly<KeyOf<C>>
  : Given<D>;

/** Refuses, at compile time, a comparer that does not take what the key function returns. */
export type CheckedIndexes<I> = {
  readonly [N in keyof I]: I[N] extends { comparer: infer C }
    ? unknown extends KeyOf<C>
      ? unknown
      : [Given<I[N]>] extends [
            | Readonly<KeyOf<C>>
            | ReadonlyKeyOf<C>
            | (KeyOf<C> extends readonly (infer P)[] ? readonly P[] : never),
          ]
        ? unknown
        : { comparer: Comparer<Given<I[N]>> }
    : unknown;
};

/** One index of a `MultiIndex`, to read by. "One look-up" is O(1), or O(log n) if it is sorted. */
export type ReadonlyIndex<T, D> = {
  /** The key's record; or, if the index is not unique, its records in a new array. One look-up. */
  get(
    key: IndexKey<D>,
  ): D extends { unique: true }
    ? T | undefined
    : readonly T[] | (true extends D['unique' & keyof D] ? T | undefined : never);
  /** Whether a record has the key. One look-up. */
  has(key: IndexKey<D>): boolean;
  /** Iterates the keys that records have, each once, and in order if it is sorted. O(1) a step. */
  keys(): CollectionIterator<IndexKey<D>>;
} & (D extends { sorted: true }
  ? {
      /** Iterates the records within bounds, by key and then by insertion. O(log n) a step. */
      range(options?: RangeOptions<IndexKey<D>>): CollectionIterator<T>;
    }
  : unknown);

/** One index of a `MultiIndex`, to read and delete by. */
export type Index<T, D> = ReadonlyIndex<T, D> & {
  /** Removes the key's records from every index, and says whether there were any. O(records). */
  delete(key: IndexKey<D>): boolean;
};
