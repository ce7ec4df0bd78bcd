/**
 * Defines when two keys are equal, and how to hash them. Any object with `hash` and `equals`
 * methods is a comparer; one that you write yourself is called a plug-in. Test a plug-in with
 * {@link checkComparer}.
 *
 * @example
 * ```ts
 * const lastDigit: Comparer<number> = {
 *   hash: (n) => n % 10,
 *   equals: (a, b) => a % 10 === b % 10,
 * };
 * ```
 */
export interface Comparer<T> {
  /**
   * Returns a number that is the same for equal values and the same `seed`. It may ignore the seed,
   * and its bits need not be well distributed.
   */
  hash(value: T, seed: number): number;
  /** Returns true if `a` and `b` are the same key. Must be reflexive, symmetric and transitive. */
  equals(a: T, b: T): boolean;
  /**
   * Returns a negative number if `a` sorts before `b`, and a positive number if it sorts after.
   * Must be a total order that returns 0 exactly when `equals` returns true. Sorted collections
   * require this method.
   */
  compare?(a: T, b: T): number;
  /**
   * Returns an equal value that is not affected by later changes to `value`. Without this method, a
   * collection stores the caller's own object, which must then not change.
   */
  copy?(value: T): T;
  /**
   * Converts a value to plain data. Two results must be equal under {@link structural} exactly when
   * `equals` returns true for the values. {@link keyToString} requires this method of a plug-in.
   */
  canonical?(value: T): unknown;
  /** The name that a snapshot stores, and that identifies this comparer when the snapshot loads. */
  readonly name?: string;
}

/** A comparer with a `compare` method, as sorted collections require. */
export interface OrderedComparer<T> extends Comparer<T> {
  compare(a: T, b: T): number;
}

/**
 * A comparer provided by this library. Its `copy` returns the type that it was given, so it can
 * also be used for subtypes of `T`.
 */
export interface BuiltInComparer<T> extends Comparer<T> {
  copy<U extends T>(value: U): U;
}

/** A {@link BuiltInComparer} with a `compare` method, as sorted collections require. */
export interface OrderedBuiltInComparer<T> extends BuiltInComparer<T> {
  compare(a: T, b: T): number;
}

/** A comparer of any key type. Use it as a generic constraint: `<C extends AnyComparer>`. */
export interface AnyComparer {
  hash(value: never, seed: number): number;
  equals(a: never, b: never): boolean;
}

/** The key type of the comparer `C`. For example, `KeyOf<typeof date>` is `Date`. */
export type KeyOf<C> = C extends { equals(a: infer T, b: never): boolean } ? T : never;

/**
 * The type that methods accept for a key of type `K`: either `K`, or `K` with read-only arrays,
 * such as `as const` produces. Do not pass `Depth`, which limits the recursion to six levels.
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
 * An inference hint that no value can satisfy. In a union with a key type, it makes TypeScript
 * infer array literals as tuples, so that `['a', 1]` does not widen a comparer's key type to
 * `(string | number)[]`.
 */
export interface TupleHint {
  readonly 0: TupleHint;
  readonly [part: string]: TupleHint;
}

/**
 * A comparer built from others, such as the result of {@link tuple} or {@link record}. Its methods
 * also accept keys whose arrays are read-only.
 */
export interface CompositeComparer<T> extends BuiltInComparer<T> {
  // TypeScript accepts a key that fits either overload, and infers the key type from the last.
  hash(value: KeyLike<T>, seed: number): number;
  hash(value: T, seed: number): number;
  equals(a: KeyLike<T>, b: KeyLike<T>): boolean;
  equals(a: T, b: T): boolean;
  copy<U extends KeyLike<T>>(value: U): U;
  copy<U extends T>(value: U): U;
  compare?(a: KeyLike<T>, b: KeyLike<T>): number;
  compare?(a: T, b: T): number;
  canonical?(value: KeyLike<T>): unknown;
  canonical?(value: T): unknown;
}

/** A {@link CompositeComparer} with a `compare` method, as sorted collections require. */
export interface OrderedCompositeComparer<T> extends CompositeComparer<T> {
  compare(a: KeyLike<T>, b: KeyLike<T>): number;
  compare(a: T, b: T): number;
}

/**
 * A {@link CompositeComparer} of `T` that has `compare` if all the comparers in `Parts` have it.
 */
export type Composite<T, Parts> = [Parts] extends [{ compare(a: never, b: never): number }]
  ? OrderedCompositeComparer<T>
  : CompositeComparer<T>;

/**
 * The widest type that the comparer `C` accepts: its key type, in which any array may be
 * read-only.
 */
export type ReadonlyKeyOf<C> = C extends {
  equals: { (a: infer T, b: never): boolean; (a: never, b: never): boolean };
}
  ? T
  : never;

/** A {@link BuiltInComparer} of `T` that has `compare` if all the comparers in `Parts` have it. */
export type Combined<T, Parts> = [Parts] extends [{ compare(a: never, b: never): number }]
  ? OrderedBuiltInComparer<T>
  : BuiltInComparer<T>;
