// Finds the primitives that a comparer compares as `===` does, for which it need not be called.
import {
  BIGINT,
  BOOLEAN,
  NULLISH,
  NUMBER,
  STRING,
  SYMBOL,
  type Untyped,
  writerOf,
} from '@tuplekey/hash/internal';

/** Returns the `Writer.kinds` bit for a value's type, or 0 for an object, a function or `NaN`. */
export const kindBit = (part: unknown): number => {
  if (typeof part === 'number') return part === part ? NUMBER : 0;
  if (typeof part === 'string') return STRING;
  if (typeof part === 'boolean') return BOOLEAN;
  if (part === null || part === undefined) return NULLISH;
  return typeof part === 'bigint' ? BIGINT : typeof part === 'symbol' ? SYMBOL : 0;
};

/** Returns the bits of the primitive types that a comparer accepts and compares as `===` does. */
export function primitiveKindsOf(comparer: Untyped): number {
  return writerOf(comparer).kinds;
}

/** Turns a key of -0 into 0, as `Map` does, unless the comparer distinguishes them. */
export function asStored<K>(comparer: Untyped, key: K): K {
  return Object.is(key, -0) && comparer.equals(key, 0) ? (0 as K) : key;
}
