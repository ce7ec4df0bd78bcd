// The kinds of primitive that a comparer treats as `===` does, so that it need not be asked.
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

/** The bit of a part's kind. It is 0 for objects and functions, and for `NaN`, which `===` misses. */
export const kindBit = (part: unknown): number => {
  if (typeof part === 'number') return part === part ? NUMBER : 0;
  if (typeof part === 'string') return STRING;
  if (typeof part === 'boolean') return BOOLEAN;
  if (part === null || part === undefined) return NULLISH;
  return typeof part === 'bigint' ? BIGINT : typeof part === 'symbol' ? SYMBOL : 0;
};

/** The bits of the kinds that a comparer takes and treats as `===` does. */
export function primitiveKindsOf(comparer: Untyped): number {
  return writerOf(comparer).kinds;
}
