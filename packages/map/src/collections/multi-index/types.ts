import type { AnyComparer, Comparer, KeyOf, ReadonlyKeyOf } from '@tuplekey/hash';
import type { CollectionIterator } from '../../iteration/iterator';
import type { RangeOptions } from '../../tree/bounds';

/**
 * Defines one index of a {@link MultiIndex} over records of type `T`. Give either `key` or `keys`.
 */
export type IndexDefinition<T> = {
  /** If true, adding a second record with the same key throws a `ConflictError`. */
  readonly unique?: boolean;
  /** If true, the keys are kept in the comparer's order, for ranges and ranks. */
  readonly sorted?: boolean;
  /**
   * Decides whether two keys are equal. The default is the collection's option `comparer`, or
   * `structural`.
   */
  readonly comparer?: AnyComparer;
} & (
  | {
      /**
       * Returns the record's key, or `undefined` to leave the record out of this index. `null` is
       * an ordinary key.
       */
      readonly key: (record: T) => unknown;
      /** Cannot be combined with `key`. */
      readonly keys?: undefined;
    }
  | {
      /**
       * Returns all the keys of the record, such as its tags. With `unique`, each of them
       * identifies the record, like an alias.
       */
      readonly keys: (record: T) => (Iterable<unknown> & object) | undefined;
      /** Cannot be combined with `keys`. */
      readonly key?: undefined;
    }
);

/** The index definitions of a {@link MultiIndex}, by name. */
export type IndexDefinitions<T> = Readonly<Record<string, IndexDefinition<T>>>;

/** The key type that an index's `key` or `keys` function returns. */
type Given<D> = D extends { key: (record: never) => infer K }
  ? Exclude<K, undefined>
  : D extends { keys: (record: never) => Iterable<infer K> | undefined }
    ? Exclude<K, undefined>
    : never;

/** The key type of an index: that of its comparer, if known, or else what its function returns. */
export type IndexKey<D> = D extends { comparer: infer C }
  ? unknown extends KeyOf<C>
    ? Given<D>
    : Readonly<KeyOf<C>>
  : Given<D>;

/** Makes it a type error if an index's comparer does not accept what its key function returns. */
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

/** The lookup methods of one index of a `MultiIndex`. */
export type ReadonlyIndex<T, D> = {
  /**
   * In a unique index, returns the record with this key, or `undefined`. In any other, returns a
   * new array of the records with this key, in insertion order. O(1), or O(log n) in a sorted
   * index, plus the number of results.
   */
  get(
    key: IndexKey<D>,
  ): D extends { unique: true }
    ? T | undefined
    : readonly T[] | (true extends D['unique' & keyof D] ? T | undefined : never);
  /** Returns true if some record has this key. O(1), or O(log n) in a sorted index. */
  has(key: IndexKey<D>): boolean;
  /** Returns the number of records with this key. O(1), or O(log n) in a sorted index. */
  count(key: IndexKey<D>): number;
  /**
   * Returns an iterator over the keys in use, each once. They are in key order if the index is
   * sorted. O(1) per step.
   */
  keys(): CollectionIterator<IndexKey<D>>;
} & (D extends { sorted: true }
  ? {
      /**
       * Returns an iterator over the records whose keys are within the bounds, in key order, with
       * ties in insertion order. A record appears once for each of its keys in the range. O(log n)
       * per step.
       */
      range(options?: RangeOptions<IndexKey<D>>): CollectionIterator<T>;
      /** Returns the number of records that `range` would yield. O(log n). */
      countRange(bounds?: RangeOptions<IndexKey<D>>): number;
      /** Returns the first record in the order of `range`, or `undefined`. O(log n). */
      first(): T | undefined;
      /** Returns the last record in the order of `range`, or `undefined`. O(log n). */
      last(): T | undefined;
      /**
       * Returns the record at `index` in the order of `range`, or `undefined`. A negative index
       * counts from the end. O(log n).
       */
      at(index: number): T | undefined;
      /**
       * Returns the record's first index in the order of `range`, or -1 if it is not in this index.
       * Records are compared by identity. O(log n) for each of the record's keys.
       */
      indexOf(record: T): number;
    }
  : unknown);

/** One index of a `MultiIndex`, with its lookup methods and `delete`. */
export type Index<T, D> = ReadonlyIndex<T, D> & {
  /**
   * Removes the records with this key from the whole collection, and returns true if there were
   * any. It costs as much as deleting each of them.
   */
  delete(key: IndexKey<D>): boolean;
};
