/**
 * An idea of equality. A plain `{ hash, equals }` is a complete plug-in; `checkComparer` tries its
 * laws.
 */
export interface Comparer<T> {
  /** Equal values give equal hashes under one seed. It may ignore the seed, and may be weak. */
  hash(value: T, seed: number): number;
  /** Reflexive, symmetric and transitive. */
  equals(a: T, b: T): boolean;
  /** A total order that gives 0 exactly where `equals` holds. Sorted collections need it. */
  compare?(a: T, b: T): number;
  /** An equal value that later changes to `value` do not reach. Without it, keys are shared. */
  copy?(value: T): T;
  /** Plain data that is structurally equal exactly where `equals` holds. `keyToString` needs it. */
  canonical?(value: T): unknown;
  /** How a snapshot refers to this comparer. */
  readonly name?: string;
}

/** A comparer that has an order. */
export interface OrderedComparer<T> extends Comparer<T> {
  compare(a: T, b: T): number;
}

/** A built-in comparer. Its copies keep their type, so it also serves narrower key types. */
export interface BuiltInComparer<T> extends Comparer<T> {
  copy<U extends T>(value: U): U;
}

/** A built-in comparer that has an order. */
export interface OrderedBuiltInComparer<T> extends BuiltInComparer<T> {
  compare(a: T, b: T): number;
}

/** A comparer of any key type: the constraint for code that is generic over comparers. */
export interface AnyComparer {
  hash(value: never, seed: number): number;
  equals(a: never, b: never): boolean;
}

/** The key type of a comparer. */
export type KeyOf<C> = C extends { equals(a: infer T, b: never): boolean } ? T : never;

/**
 * What a method takes for a key of type `K`: a `K`, or the same with read-only arrays, as `as const`
 * makes. `Depth` ends the search for arrays in a recursive type.
 */
export type KeyLike<K, Depth extends 0[] = []> =
  | K
  | (K extends string | number | bigint | boolean | symbol
      ? never
      : Depth['length'] extends 6
        ? never
        : K extends readonly unknown[]
          ? { readonly [I in keyof K]: KeyLike<K[I], [...Depth, 0]> }
          : K extends Record<string, unknown>
            ? Exclude<{ [N in keyof K]: KeyLike<K[N], [...Depth, 0]> }, K>
            : never);

/**
 * No value has this type. Beside a key type in a union, it makes TypeScript read the array literals
 * in a key as tuples, so that `['a', 1]` does not widen a comparer's key type to `(string | number)[]`.
 */
export interface TupleHint {
  readonly 0: TupleHint;
  readonly [part: string]: TupleHint;
}

/** A combinator's comparer, which also takes its keys with read-only arrays. */
export interface CompositeComparer<T> extends BuiltInComparer<T> {
  // TypeScript accepts a key that fits either overload, and infers the key type from the last.
  hash(value: KeyLike<T>, seed: number): number;
  hash(value: T, seed: number): number;
  equals(a: KeyLike<T>, b: KeyLike<T>): boolean;
  equals(a: T, b: T): boolean;
  copy<U extends KeyLike<T>>(value: U): U;
  copy<U extends T>(value: U): U;
  canonical?(value: KeyLike<T>): unknown;
  canonical?(value: T): unknown;
}

/** A combinator's comparer that has an order. */
export interface OrderedCompositeComparer<T> extends CompositeComparer<T> {
  compare(a: KeyLike<T>, b: KeyLike<T>): number;
  compare(a: T, b: T): number;
}

/** A `CompositeComparer` of `T` that has an order when all of `Parts` do. */
export type Composite<T, Parts> = [Parts] extends [{ compare(a: never, b: never): number }]
  ? OrderedCompositeComparer<T>
  : CompositeComparer<T>;

/** The widest type that a comparer takes: its key type, in which any array may be read-only. */
export type ReadonlyKeyOf<C> = C extends {
  equals: { (a: infer T, b: never): boolean; (a: never, b: never): boolean };
}
  ? T
  : never;

/** A built-in comparer of `T` that has an order when all of `Parts` do. */
export type Combined<T, Parts> = [Parts] extends [{ compare(a: never, b: never): number }]
  ? OrderedBuiltInComparer<T>
  : BuiltInComparer<T>;
