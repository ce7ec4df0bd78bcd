// How `equals` compares values.
import { structural } from '@tuplekey/hash';
import {
  asComparer,
  isInvalidKeyError,
  kindOf,
  structuralMethods,
  type Untyped,
} from '@tuplekey/hash/internal';
import { blueprintOf } from './collection';

interface Comparable {
  readonly size: number;
  equals(other: unknown): boolean;
}

/** The pairs of collections that are being compared, so that one which holds itself ends. */
const open: [Comparable, Comparable][] = [];

function sameCollection(a: Comparable, b: Comparable): boolean {
  if (blueprintOf(a)!.kind !== blueprintOf(b)!.kind) return false;
  if (open.some(([x, y]) => x === a && y === b)) return true;
  open.push([a, b]);
  try {
    return a.equals(b);
  } finally {
    open.pop();
  }
}

/** `structural` with no limit on size, under which our collections go by content. */
const byContent = /* @__PURE__ */ structuralMethods({
  comparers: [{ hash: (collection: Comparable) => collection.size, equals: sameCollection }],
  classify(value) {
    const kind = typeof value === 'function' ? 'reference' : kindOf(value);
    return kind !== 'array' && kind !== 'object' && blueprintOf(value) ? 0 : kind;
  },
  isForValues: true,
});

/** The comparer that the second argument of `equals` stands for. */
export function valueComparerOf(given: unknown): Untyped {
  return given === undefined || given === structural
    ? byContent
    : asComparer(given, 'The second argument of equals');
}

/** What `use` gives, or `otherwise` if a key from another collection does not fit our comparer. */
export function unlessInvalidKey<T, O>(use: () => T, otherwise: O): T | O {
  try {
    return use();
  } catch (error) {
    if (isInvalidKeyError(error)) return otherwise;
    throw error;
  }
}
