// The equality of the native `Map`, and a hash that agrees with it.
import { hashBigInt, hashNumber, hashString, salted } from './hashing';
import { idOf } from './object-ids';

export function hashReference(value: object, seed: number): number {
  return hashNumber(idOf(value), salted(seed, 1));
}

function hashSymbol(value: symbol, seed: number): number {
  if (Symbol.keyFor(value) === undefined) {
    try {
      return hashReference(value as unknown as object, seed);
    } catch {
      // Before ES2023, a symbol cannot be a WeakMap key. Hash its description instead.
    }
  }
  return hashString(value.description ?? '', salted(seed, 2));
}

/** Hashes primitives by value, and everything else by reference. */
export function hashIdentity(value: unknown, seed: number): number {
  if (typeof value === 'string') return hashString(value, seed);
  if (typeof value === 'number') return hashNumber(value, seed);
  if (typeof value === 'boolean') return hashNumber(+value, salted(seed, 3));
  if (value === undefined || value === null) return hashNumber(+(value === null), salted(seed, 4));
  if (typeof value === 'bigint') return hashBigInt(value, seed);
  return typeof value === 'symbol' ? hashSymbol(value, seed) : hashReference(value, seed);
}

/** The equality of the native `Map`: `===`, except that `NaN` equals itself. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** The identity function, and the `copy` method of comparers that do not copy. */
export function itself<T>(value: T): T {
  return value;
}
