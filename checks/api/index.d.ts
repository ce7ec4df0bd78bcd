// The public API of 'tuplekey'. Written by: node checks/api.mjs --update

export declare const ANY: unique symbol;

export interface AnyComparer {
  hash(value: never, seed: number): number;
  equals(a: never, b: never): boolean;
}

export declare function array<C extends AnyComparer>(item: C): Combined<KeyOf<C>[], C>;

export declare const bigint: OrderedBuiltInComparer<bigint>;

export declare class BiMap<K, V> extends HashedMap<K, V> implements Map<K, V> {
  constructor(entries?: Entries<K, V> | null, options?: BiMapOptions<K, V>);
  constructor(options: BiMapOptions<K, V>);
  get valueComparer(): Comparer<V>;
  get inverse(): BiMap<V, K>;
  get(key: K): V | undefined;
  forceSet(key: K, value: V): this;
  clear(): void;
  clone(): BiMap<K, V>;
}

export interface BiMapOptions<K, V> extends CollectionOptions<K> {
  readonly valueComparer?: Comparer<V>;
}

export declare const boolean: OrderedBuiltInComparer<boolean>;

export interface BuiltInComparer<T> extends Comparer<T> {
  copy<U extends T>(value: U): U;
}

export declare function by<T, S, C extends Comparer<S> = Comparer<S> & typeof structural>(
  select: (value: T) => S,
  inner?: C,
): Combined<T, C>;

export declare const bytes: OrderedBuiltInComparer<Uint8Array>;

export declare const caseInsensitive: OrderedBuiltInComparer<string>;

export declare function checkComparer<T>(
  comparer: Comparer<T>,
  groups: Iterable<Iterable<NoInfer<T>>>,
): HashSpread;

export interface Codec<T = unknown, D = unknown> {
  readonly name: string;
  is(value: unknown): boolean;
  encode(value: T): D;
  decode(data: D): T;
}

export type CollectionIterator<T> = ReturnType<ReadonlyMap<never, T>['values']>;

export interface CollectionOptions<K> {
  readonly comparer?: Comparer<K>;
  readonly capacity?: number;
}

export declare function combine(hash: number, part: number): number;

export type Combined<T, Parts> = [Parts] extends [
  {
    compare(a: never, b: never): number;
  },
]
  ? OrderedBuiltInComparer<T>
  : BuiltInComparer<T>;

export interface Comparer<T> {
  hash(value: T, seed: number): number;
  equals(a: T, b: T): boolean;
  compare?(a: T, b: T): number;
  copy?(value: T): T;
  readonly name?: string;
}

export declare class ComparerError extends Error {
  readonly name = 'ComparerError';
  readonly law: ComparerLaw;
  readonly values: readonly unknown[];
  constructor(law: ComparerLaw, values: readonly unknown[], problem: string);
}

export type ComparerLaw =
  'reflexive' | 'symmetric' | 'transitive' | 'groups' | 'hash' | 'order' | 'copy';

export declare class ConflictError extends Error {
  readonly name = 'ConflictError';
  readonly key: unknown;
  readonly index: string | undefined;
  constructor(message: string, key?: unknown, index?: string);
}

export declare const date: OrderedBuiltInComparer<Date>;

export declare function descending<C extends AnyComparer>(inner: C): Combined<KeyOf<C>, C>;

export declare function deserialize<
  T extends ReadonlyCollection<unknown> = HashMap<unknown, unknown>,
>(bytes: Uint8Array | ArrayBuffer, options?: LoadOptions<T>): T;

export declare function deserializeStream<
  T extends ReadonlyCollection<unknown> = HashMap<unknown, unknown>,
>(
  chunks: Iterable<Uint8Array | ArrayBuffer> | AsyncIterable<Uint8Array | ArrayBuffer>,
  options?: LoadOptions<T>,
): Promise<T>;

export declare function hashBytes(value: Uint8Array, seed: number): number;

export declare class HashMap<K, V> extends HashedMap<K, V> implements Map<K, V> {
  constructor(entries?: Entries<K, V> | null, options?: CollectionOptions<K>);
  constructor(options: CollectionOptions<K>);
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: CollectionOptions<K>,
  ): HashMap<K, T[]>;
  clone(): HashMap<K, V>;
}

export declare function hashNumber(value: number, seed: number): number;

export declare class HashSet<K> extends Collection<K> implements ReadonlyCollection<K> {
  constructor(values?: Iterable<K> | null, options?: CollectionOptions<K>);
  constructor(options: CollectionOptions<K>);
  get size(): number;
  get comparer(): Comparer<K>;
  has(value: K): boolean;
  get(value: K): K | undefined;
  add(value: K): this;
  delete(value: K): boolean;
  clear(): void;
  clone(): HashSet<K>;
  forEach(visit: (value: K, same: K, set: this) => void, thisArg?: unknown): void;
  values(): CollectionIterator<K>;
  keys(): CollectionIterator<K>;
  entries(): CollectionIterator<[K, K]>;
  [Symbol.iterator](): CollectionIterator<K>;
  union<U>(other: SetLike<U>): HashSet<K | U>;
  intersection<U>(other: SetLike<U>): HashSet<K & U>;
  difference<U>(other: SetLike<U>): HashSet<K>;
  symmetricDifference<U>(other: SetLike<U>): HashSet<K | U>;
  isSubsetOf(other: SetLike<unknown>): boolean;
  isSupersetOf(other: SetLike<unknown>): boolean;
  isDisjointFrom(other: SetLike<unknown>): boolean;
  equals(other: SetLike<K>): boolean;
}

export interface HashSpread {
  readonly groups: number;
  readonly distinctHashes: number;
  readonly largestCollision: number;
}

export declare function hashString(value: string, seed: number): number;

export declare const identity: BuiltInComparer<unknown>;

export type IndexDefinition<T> = {
  readonly unique?: boolean;
  readonly sorted?: boolean;
  readonly comparer?: AnyComparer;
} & (
  | {
      readonly key: (record: T) => unknown;
      readonly keys?: undefined;
    }
  | {
      readonly keys: (record: T) => (Iterable<unknown> & object) | undefined;
      readonly key?: undefined;
    }
);

export type IndexDefinitions<T> = Readonly<Record<string, IndexDefinition<T>>>;

export type KeyOf<C> = C extends {
  equals(a: infer T, b: never): boolean;
}
  ? T
  : never;

export interface LoadOptions<T> extends SnapshotOptions {
  readonly into?: T;
}

export declare class MultiIndex<
  T,
  I extends IndexDefinitions<T> = IndexDefinitions<T>,
> extends Collection<T> {
  readonly by: {
    readonly [N in keyof I]: Index<T, I[N]>;
  };
  constructor(
    indexes: I & IndexDefinitions<T> & NoInfer<CheckedIndexes<I>>,
    records?: Iterable<T> | null,
    options?: CollectionOptions<unknown>,
  );
  constructor(
    indexes: I & IndexDefinitions<T> & NoInfer<CheckedIndexes<I>>,
    options: CollectionOptions<unknown>,
  );
  get size(): number;
  has(record: T): boolean;
  add(record: T): this;
  upsert(record: T): T[];
  replace(old: T, next: T): this;
  delete(record: T): boolean;
  clear(): void;
  values(): CollectionIterator<T>;
  [Symbol.iterator](): CollectionIterator<T>;
  forEach(visit: (record: T, same: T, collection: this) => void, thisArg?: unknown): void;
  clone(): MultiIndex<T, I>;
  equals(other: ReadonlyCollection<T>, valueComparer?: Comparer<T>): boolean;
}

export declare class MultiMap<K, V> extends Collection<[K, V]> {
  constructor(entries?: Entries<K, V> | null, options?: MultiMapOptions<K, V>);
  constructor(options: MultiMapOptions<K, V>);
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: MultiMapOptions<K, T>,
  ): MultiMap<K, T>;
  get size(): number;
  get keyCount(): number;
  get comparer(): Comparer<K>;
  get valueComparer(): Comparer<V>;
  add(key: K, value: V): this;
  get(key: K): readonly V[];
  has(key: K): boolean;
  hasEntry(key: K, value: V): boolean;
  delete(key: K): boolean;
  deleteEntry(key: K, value: V): boolean;
  clear(): void;
  groups(): CollectionIterator<[K, readonly V[]]>;
  keys(): CollectionIterator<K>;
  values(): CollectionIterator<V>;
  entries(): CollectionIterator<[K, V]>;
  [Symbol.iterator](): CollectionIterator<[K, V]>;
  forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void;
  clone(): MultiMap<K, V>;
  equals(other: ReadonlyMultiMap<K, V>, valueComparer?: Comparer<V>): boolean;
}

export interface MultiMapOptions<K, V> extends CollectionOptions<K> {
  readonly valueComparer?: Comparer<V>;
  readonly distinct?: boolean;
  readonly sorted?: boolean;
}

export declare function named<C extends AnyComparer>(name: string, inner: C): Combined<KeyOf<C>, C>;

export declare function normalized<C extends Comparer<string> = typeof string>(
  inner?: C,
): Combined<string, C>;

export declare const number: OrderedBuiltInComparer<number>;

export declare function optional<C extends AnyComparer>(
  inner: C,
): Combined<KeyOf<C> | null | undefined, C>;

export interface OrderedBuiltInComparer<T> extends BuiltInComparer<T> {
  compare(a: T, b: T): number;
}

export interface OrderedComparer<T> extends Comparer<T> {
  compare(a: T, b: T): number;
}

export declare class OrderedMap<K, V> extends HashedMap<K, V> implements Map<K, V> {
  constructor(entries?: Entries<K, V> | null, options?: CollectionOptions<K>);
  constructor(options: CollectionOptions<K>);
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: CollectionOptions<K>,
  ): OrderedMap<K, T[]>;
  at(index: number): [K, V] | undefined;
  indexOf(key: K): number;
  insertAt(index: number, key: K, value: V): this;
  deleteAt(index: number): [K, V];
  move(key: K, index: number): boolean;
  sort(compareEntries: (a: [K, V], b: [K, V]) => number): this;
  clear(): void;
  clone(): OrderedMap<K, V>;
}

export declare class PathMap<P, V> extends BaseMap<readonly P[], V, P> {
  constructor(entries?: Entries<readonly P[], V> | null, options?: CollectionOptions<P>);
  constructor(options: CollectionOptions<P>);
  static fromObject<V = unknown>(
    nested: object,
    options?: CollectionOptions<string>,
  ): PathMap<string, V>;
  get size(): number;
  get comparer(): Comparer<P>;
  get(path: readonly P[]): V | undefined;
  has(path: readonly P[]): boolean;
  getKey(path: readonly P[]): readonly P[] | undefined;
  set(path: readonly P[], value: V): this;
  delete(path: readonly P[]): boolean;
  clear(): void;
  children(path?: readonly P[]): P[];
  entriesUnder(prefix: readonly P[]): CollectionIterator<[readonly P[], V]>;
  deleteUnder(prefix: readonly P[]): number;
  longestPrefix(path: readonly P[]): [readonly P[], V] | undefined;
  sub(prefix: readonly P[]): PathMap<P, V>;
  toObject(): Record<string, unknown>;
  clone(): PathMap<P, V>;
}

export type Pattern<K> = unknown extends K
  ? readonly unknown[] | object
  : K extends readonly unknown[]
    ? Readonly<
        Leading<{
          [P in keyof K]: K[P] | typeof ANY;
        }>
      >
    : Loosened<K>;

export interface RangeOptions<K> {
  readonly gt?: K;
  readonly gte?: K;
  readonly lt?: K;
  readonly lte?: K;
  readonly reverse?: boolean;
}

export interface ReadonlyBiMap<K, V> extends ReadonlyHashMap<K, V> {
  readonly valueComparer: Comparer<V>;
  readonly inverse: ReadonlyBiMap<V, K>;
}

export interface ReadonlyCollection<T> {
  readonly size: number;
  toJSON(): T[];
  [Symbol.iterator](): CollectionIterator<T>;
}

export interface ReadonlyHashMap<K, V> extends ReadonlyMap<K, V>, ReadonlyCollection<[K, V]> {
  readonly comparer: Comparer<K>;
  getKey(key: K): K | undefined;
  equals(other: ReadonlyMap<K, V>, valueComparer?: Comparer<V>): boolean;
  [Symbol.iterator](): CollectionIterator<[K, V]>;
}

export type ReadonlyHashSet<K> = Omit<HashSet<K>, 'add' | 'delete' | 'clear' | 'forEach'> &
  Pick<ReadonlySet<K>, 'forEach'>;

export interface ReadonlyMultiIndex<T, I extends IndexDefinitions<T> = IndexDefinitions<T>>
  extends ReadonlyCollection<T>, Pick<MultiIndex<T, I>, 'has' | 'values'> {
  readonly by: {
    readonly [N in keyof I]: ReadonlyIndex<T, I[N]>;
  };
  forEach(
    visit: (record: T, same: T, collection: ReadonlyMultiIndex<T, I>) => void,
    thisArg?: unknown,
  ): void;
  equals(other: ReadonlyCollection<T>, valueComparer?: Comparer<T>): boolean;
}

export interface ReadonlyMultiMap<K, V>
  extends ReadonlyCollection<[K, V]>, Pick<MultiMap<K, V>, Reads$2> {
  forEach(visit: (value: V, key: K, map: ReadonlyMultiMap<K, V>) => void, thisArg?: unknown): void;
  equals(other: ReadonlyMultiMap<K, V>, valueComparer?: Comparer<V>): boolean;
}

export interface ReadonlyOrderedMap<K, V>
  extends ReadonlyHashMap<K, V>, Pick<OrderedMap<K, V>, 'at' | 'indexOf'> {}

export interface ReadonlyPathMap<P, V>
  extends Omit<ReadonlyHashMap<readonly P[], V>, 'comparer'>, Pick<PathMap<P, V>, Reads$1> {
  sub(prefix: readonly P[]): ReadonlyPathMap<P, V>;
}

export interface ReadonlyRuleMap<K extends readonly unknown[], V>
  extends
    Omit<ReadonlyHashMap<Pattern<K>, V>, 'comparer'>,
    Pick<RuleMap<K, V>, 'comparer' | 'match' | 'matchAll'> {}

export interface ReadonlySortedMap<K, V>
  extends ReadonlyHashMap<K, V>, Pick<SortedMap<K, V>, Reads> {}

export interface ReadonlyTable<K, V>
  extends ReadonlyHashMap<K, V>, Pick<Table<K, V>, 'select' | 'count' | 'distinct'> {}

export declare function record<F extends Record<string, AnyComparer>>(
  fields: F,
): Combined<RecordKey<F>, F[keyof F]>;

export type RecordKey<F> = {
  [N in keyof F as undefined extends KeyOf<F[N]> ? never : N]: KeyOf<F[N]>;
} & {
  [N in keyof F as undefined extends KeyOf<F[N]> ? N : never]?: KeyOf<F[N]>;
} extends infer Key
  ? {
      [N in keyof Key]: Key[N];
    }
  : never;

export declare class RuleMap<K extends readonly unknown[], V> extends HashedMap<Pattern<K>, V, K> {
  constructor(rules?: Entries<Pattern<K>, V> | null, options?: CollectionOptions<K>);
  constructor(options: CollectionOptions<K>);
  get comparer(): Comparer<K>;
  match(key: Readonly<K>): V | undefined;
  matchAll(key: Readonly<K>): [Pattern<K>, V][];
  clear(): void;
  clone(): RuleMap<K, V>;
}

export declare function serialize(
  collection: ReadonlyCollection<unknown>,
  options?: SnapshotOptions,
): Bytes;

export declare function serializeChunks(
  collection: ReadonlyCollection<unknown>,
  options?: SnapshotOptions,
): IterableIterator<Bytes>;

export interface SetLike<K> {
  readonly size: number;
  has(value: K): boolean;
  keys(): Iterator<K>;
}

export declare class SnapshotError extends Error {
  readonly code: SnapshotErrorCode;
  readonly name = 'SnapshotError';
  constructor(
    code: SnapshotErrorCode,
    message: string,
    options?: {
      cause?: unknown;
    },
  );
}

export type SnapshotErrorCode =
  | 'not-a-snapshot'
  | 'version'
  | 'truncated'
  | 'corrupt'
  | 'limit'
  | 'unsupported'
  | 'comparer'
  | 'codec'
  | 'mismatch'
  | 'duplicate'
  | 'changed';

export interface SnapshotLimits {
  readonly depth?: number;
  readonly entrySize?: number;
  readonly entries?: number;
  readonly bytes?: number;
}

export interface SnapshotOptions {
  readonly comparers?: readonly AnyComparer[];
  readonly codecs?: readonly Codec[];
  readonly limits?: SnapshotLimits;
  readonly signal?: Signal;
  readonly onProgress?: (progress: SnapshotProgress) => void;
}

export interface SnapshotProgress {
  readonly entries: number;
  readonly totalEntries: number;
  readonly bytes: number;
}

export declare class SortedMap<K, V> extends BaseMap<K, V> implements Map<K, V> {
  constructor(entries?: Entries<K, V> | null, options?: CollectionOptions<K>);
  constructor(options: CollectionOptions<K>);
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: CollectionOptions<K>,
  ): SortedMap<K, T[]>;
  get size(): number;
  get comparer(): Comparer<K>;
  get(key: K): V | undefined;
  has(key: K): boolean;
  getKey(key: K): K | undefined;
  set(key: K, value: V): this;
  delete(key: K): boolean;
  clear(): void;
  first(): [K, V] | undefined;
  last(): [K, V] | undefined;
  floor(key: K): [K, V] | undefined;
  ceiling(key: K): [K, V] | undefined;
  lower(key: K): [K, V] | undefined;
  higher(key: K): [K, V] | undefined;
  at(index: number): [K, V] | undefined;
  indexOf(key: K): number;
  range(options?: RangeOptions<K>): CollectionIterator<[K, V]>;
  withPrefix(prefix: KeyPrefix<K>): CollectionIterator<[K, V]>;
  clone(): SortedMap<K, V>;
}

export declare const string: OrderedBuiltInComparer<string>;

export declare const structural: OrderedBuiltInComparer<unknown>;

export declare class Table<K, V> extends HashedMap<K, V> implements Map<K, V> {
  constructor(entries?: Entries<K, V> | null, options?: CollectionOptions<K>);
  constructor(options: CollectionOptions<K>);
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: CollectionOptions<K>,
  ): Table<K, T[]>;
  select(pattern: Pattern<K>): CollectionIterator<[K, V]>;
  count(pattern: Pattern<K>): number;
  deleteWhere(pattern: Pattern<K>): number;
  distinct<P extends PartOf<K>>(part: P, pattern?: Pattern<K>): PartAt<K, P>[];
  clear(): void;
  clone(): Table<K, V>;
}

export declare function tuple<P extends AnyComparer[]>(
  ...parts: P
): Combined<
  {
    [I in keyof P]: KeyOf<P[I]>;
  },
  P[number]
>;

export declare function unordered<C extends AnyComparer>(item: C): Combined<KeyOf<C>[], C>;

// Not exported, but part of the signatures above.

declare abstract class BaseMap<K, V, C = K> extends Collection<[K, V]> {
  abstract get comparer(): Comparer<C>;
  abstract get(key: K): V | undefined;
  abstract has(key: K): boolean;
  abstract getKey(key: K): K | undefined;
  abstract set(key: K, value: V): this;
  abstract delete(key: K): boolean;
  abstract clone(): BaseMap<K, V, C>;
  getOrInsert(key: K, value: V): V;
  getOrInsertComputed(key: K, compute: (key: K) => V): V;
  update(key: K, change: (value: V | undefined) => V): V;
  setAll(entries: Entries<K, V>): this;
  forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void;
  keys(): CollectionIterator<K>;
  values(): CollectionIterator<V>;
  entries(): CollectionIterator<[K, V]>;
  [Symbol.iterator](): CollectionIterator<[K, V]>;
  equals(other: ReadonlyMap<K, V>, valueComparer?: Comparer<V>): boolean;
}

type Bytes = ReturnType<Uint8Array['slice']>;

type CheckedIndexes<I> = {
  readonly [N in keyof I]: I[N] extends {
    comparer: infer C;
  }
    ? unknown extends KeyOf<C>
      ? unknown
      : [Given<I[N]>] extends [
            Readonly<KeyOf<C>> | (KeyOf<C> extends readonly (infer P)[] ? readonly P[] : never),
          ]
        ? unknown
        : {
            comparer: Comparer<Given<I[N]>>;
          }
    : unknown;
};

declare abstract class Collection<T> implements ReadonlyCollection<T> {
  constructor();
  abstract get size(): number;
  abstract [Symbol.iterator](): CollectionIterator<T>;
  abstract clear(): void;
  get [Symbol.toStringTag](): string;
  toJSON(): T[];
}

type Entries<K, V> = Iterable<readonly [K, V]>;

type Given<D> = D extends {
  key: (record: never) => infer K;
}
  ? Exclude<K, undefined>
  : D extends {
        keys: (record: never) => Iterable<infer K> | undefined;
      }
    ? Exclude<K, undefined>
    : never;

declare abstract class HashedMap<K, V, C = K> extends BaseMap<K, V, C> {
  get size(): number;
  get comparer(): Comparer<C>;
  get(key: K): V | undefined;
  has(key: K): boolean;
  getKey(key: K): K | undefined;
  set(key: K, value: V): this;
  getOrInsert(key: K, value: V): V;
  getOrInsertComputed(key: K, compute: (key: K) => V): V;
  update(key: K, change: (value: V | undefined) => V): V;
  delete(key: K): boolean;
  clear(): void;
}

type Index<T, D> = ReadonlyIndex<T, D> & {
  delete(key: IndexKey<D>): boolean;
};

type IndexKey<D> = D extends {
  comparer: infer C;
}
  ? unknown extends KeyOf<C>
    ? Given<D>
    : Readonly<KeyOf<C>>
  : Given<D>;

type KeyPrefix<K> = unknown extends K
  ? unknown
  : K extends string
    ? string
    : K extends readonly unknown[]
      ? Readonly<Partial<K>>
      : Extract<K, Uint8Array>;

type Leading<K extends readonly unknown[]> = K extends readonly [...infer Rest, unknown]
  ? K | Leading<Rest>
  : K;

type Loosened<K> = {
  readonly [P in keyof K]?: K[P] | typeof ANY;
};

type PartAt<K, P> = unknown extends K ? unknown : K extends unknown ? K[P & keyof K] : never;

type PartOf<K> = unknown extends K
  ? number | string
  : K extends readonly unknown[]
    ? number extends K['length']
      ? number
      : Position<keyof K>
    : keyof K & string;

type Position<N> = N extends `${infer P extends number}` ? P : never;

type ReadonlyIndex<T, D> = {
  get(key: IndexKey<D>): D extends {
    unique: true;
  }
    ? T | undefined
    : readonly T[] | (true extends D['unique' & keyof D] ? T | undefined : never);
  has(key: IndexKey<D>): boolean;
} & (D extends {
  sorted: true;
}
  ? {
      range(options?: RangeOptions<IndexKey<D>>): CollectionIterator<T>;
    }
  : unknown);

type Reads =
  | 'first'
  | 'last'
  | 'floor'
  | 'ceiling'
  | 'lower'
  | 'higher'
  | 'at'
  | 'indexOf'
  | 'range'
  | 'withPrefix';

type Reads$1 = 'comparer' | 'children' | 'entriesUnder' | 'longestPrefix' | 'toObject';

type Reads$2 =
  | 'keyCount'
  | 'comparer'
  | 'valueComparer'
  | 'get'
  | 'has'
  | 'hasEntry'
  | 'groups'
  | 'keys'
  | 'values'
  | 'entries';

interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}
