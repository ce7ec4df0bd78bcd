/*
 * A key is flat when each part is a primitive that its comparer treats as `===` does. Such a key can
 * be hashed and compared without calling the comparer. Equal keys are either all flat or none is.
 */
import { equalityRecipeOf, type Untyped } from '@tuplekey/hash/internal';

/** Kernels take each part in a variable of its own, so wider keys do not count as flat. */
export const MAX_FLAT_PARTS = 6;

// One bit for each kind of primitive.
export const STRING = 1;
export const NUMBER = 2;
const BOOLEAN = 4;
const NULLISH = 8;
const BIGINT = 16;
const SYMBOL = 32;
const EVERY_KIND = 63;

/** The bit of a part's kind. It is 0 for objects and functions, and for `NaN`, which `===` misses. */
export const kindBit = (part: unknown): number => {
  if (typeof part === 'number') return part === part ? NUMBER : 0;
  if (typeof part === 'string') return STRING;
  if (typeof part === 'boolean') return BOOLEAN;
  if (part === null || part === undefined) return NULLISH;
  return typeof part === 'bigint' ? BIGINT : typeof part === 'symbol' ? SYMBOL : 0;
};

/** The bits of the kinds that a comparer takes and treats as `===` does. */
export function flatKindsOf(comparer: Untyped): number {
  const { type = '', parts = [], partComparer } = equalityRecipeOf(comparer) ?? {};
  if (partComparer) return EVERY_KIND;
  if (type === 'optional') return NULLISH | flatKindsOf(parts[0]);
  const kinds: Record<string, number | undefined> = {
    string: STRING,
    number: NUMBER,
    boolean: BOOLEAN,
    bigint: BIGINT,
    identity: EVERY_KIND,
  };
  return kinds[type] ?? 0;
}

/** `===`, written once for each common type so that the engine compiles a direct comparison. */
export const same = (cell: unknown, part: unknown): boolean => {
  if (typeof part === 'number') return typeof cell === 'number' && cell === part;
  if (typeof part === 'string') return typeof cell === 'string' && cell === part;
  return cell === part;
};
