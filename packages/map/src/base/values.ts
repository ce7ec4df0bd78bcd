// How a collection's `equals` method compares values.
import { structural } from '@tuplekey/hash';
import {
  asComparer,
  isInvalidKeyError,
  kindOf,
  structuralMethods,
  type Untyped,
} from '@tuplekey/hash/internal';
import { blueprintOf } from './blueprint';

interface Comparable {
  readonly size: number;
  equals(other: unknown): boolean;
}

/** The pairs of collections being compared now. It stops the recursion if one contains itself. */
const comparing: [Comparable, Comparable][] = [];

function sameCollection(a: Comparable, b: Comparable): boolean {
  if (blueprintOf(a)!.kind !== blueprintOf(b)!.kind) return false;
  if (comparing.some(([x, y]) => x === a && y === b)) return true;
  comparing.push([a, b]);
  try {
    return a.equals(b);
  } finally {
    comparing.pop();
  }
}

/**
 * Like `structural`, but with no limit on size, and with this library's collections compared by
 * content.
 */
const byContent = /* @__PURE__ */ structuralMethods({
  comparers: [{ hash: (collection: Comparable) => collection.size, equals: sameCollection }],
  classify(value) {
    const kind = typeof value === 'function' ? 'reference' : kindOf(value);
    // 0 selects the first of `comparers`.
    return kind !== 'array' && kind !== 'object' && blueprintOf(value) ? 0 : kind;
  },
  isForValues: true,
});

/** Returns the comparer for values, given the optional second argument of `equals`. */
export function valueComparerOf(given: unknown): Untyped {
  return given === undefined || given === structural
    ? byContent
    : asComparer(given, 'The second argument of equals');
}

/**
 * Returns `use()`, or `otherwise` if it throws because a comparer rejects a key. It is for keys
 * that may be of the wrong type, such as those of another collection.
 */
export function unlessInvalidKey<T, O>(use: () => T, otherwise: O): T | O {
  try {
    return use();
  } catch (error) {
    if (isInvalidKeyError(error)) return otherwise;
    throw error;
  }
}
