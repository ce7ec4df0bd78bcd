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

// A combinator of arrays returns `Combined<read-only key> & Combined<key>`. It takes both, and
// TypeScript infers from the last. An alias for that would break users' declaration files.

/** The widest type that a comparer takes: its key type, in which any array may be read-only. */
export type ReadonlyKeyOf<C> = C extends {
  equals: { (a: infer T, b: never): boolean; (a: never, b: never): boolean };
}
  ? T
  : never;

/** A combinator's result: a comparer of `T` that has an order when all of `Parts` do. */
export type Combined<T, Parts> = [Parts] extends [{ compare(a: never, b: never): number }]
  ? OrderedBuiltInComparer<T>
  : BuiltInComparer<T>;
