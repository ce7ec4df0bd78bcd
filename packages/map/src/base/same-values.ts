import { unordered } from '@tuplekey/hash';
import type { Untyped } from '@tuplekey/hash/internal';

/** Whether two lists contain equal values the same number of times, in any order. */
export function sameValues(
  a: readonly unknown[],
  b: readonly unknown[],
  comparer: Untyped,
): boolean {
  return unordered(comparer).equals(a as unknown[], b as unknown[]);
}
