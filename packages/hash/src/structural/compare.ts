import { type Fields, symbolFields } from '../core/fields';
import { compareLists, compareNumbers, compareScalars } from '../core/order';
import { inPart, wrongKey } from '../core/wrong-key';
import { isReference, type TypedArray, typedArrayName } from '../core/kind';
import type { Walk } from './walk';

/**
 * Values of different types sort in this order, followed by the classes of a `structuralWith` in
 * the order listed. Stored data depends on this order, so it must not change.
 */
const TYPES = [
  'undefined',
  'null',
  'boolean',
  'number',
  'bigint',
  'string',
  'Date',
  'RegExp',
  'ArrayBuffer',
  'typedArray',
  'array',
  'object',
];

function rankOf(value: unknown, walk: Walk): number {
  const kind = value === null ? 'null' : isReference(value) ? walk.kindOf(value) : typeof value;
  const rank = typeof kind === 'number' ? TYPES.length + kind : TYPES.indexOf(kind);
  if (rank >= 0) return rank;
  throw wrongKey(
    'made of primitives, dates, bytes, arrays and plain objects to have an order',
    value,
  );
}

/**
 * Has no early exit for `a === b`, so callers can use `compare(x, x)` to check that `x` is
 * sortable.
 */
export function compareDeep(a: unknown, b: unknown, depth: number, walk: Walk): number {
  if (typeof a === 'number' && typeof b === 'number') return compareNumbers(a, b);
  if (typeof a === 'string' && typeof b === 'string') return compareScalars(a, b);
  const rank = rankOf(a, walk);
  const otherRank = rankOf(b, walk);
  if (rank !== otherRank) return rank < otherRank ? -1 : 1;
  if (rank >= TYPES.length) return walk.comparer(rank - TYPES.length).compare!(a, b);
  switch (TYPES[rank]) {
    case 'array':
      return compareItems(
        a as unknown[],
        b as unknown[],
        walk.enter(depth, (a as []).length),
        walk,
      );
    case 'object':
      return compareFields(a as Fields, b as Fields, depth, walk);
    case 'Date':
      return compareNumbers((a as Date).getTime(), (b as Date).getTime());
    case 'RegExp':
      return compareScalars(String(a), String(b));
    case 'ArrayBuffer':
      walk.countBytes(depth, (a as ArrayBuffer).byteLength);
      return compareLists(
        new Uint8Array(a as ArrayBuffer),
        new Uint8Array(b as ArrayBuffer),
        compareNumbers,
      );
    case 'typedArray':
      walk.countBytes(depth, (a as Uint8Array).byteLength);
      return (
        compareScalars(typedArrayName(a)!, typedArrayName(b)!) ||
        compareItems(a as TypedArray, b as TypedArray, depth, walk)
      );
    default:
      return compareScalars(a as bigint, b as bigint);
  }
}

function compareItems(
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
  depth: number,
  walk: Walk,
): number {
  return compareLists(a, b, (x, y, i) => comparePart(x, y, i, depth, walk));
}

/** Compares two objects as the lists [name, value, name, value, …], with the names sorted. */
function compareFields(a: Fields, b: Fields, depth: number, walk: Walk): number {
  const names = sortedNames(a, walk);
  const below = walk.enter(depth, names.length);
  return compareLists(
    names,
    sortedNames(b, walk),
    (name, other) =>
      compareScalars(name, other) || comparePart(a[name], b[name], name, below, walk),
  );
}

function comparePart(
  a: unknown,
  b: unknown,
  part: number | string,
  depth: number,
  walk: Walk,
): number {
  try {
    return compareDeep(a, b, depth, walk);
  } catch (error) {
    throw inPart(error, part);
  }
}

function sortedNames(fields: Fields, walk: Walk): string[] {
  const hasSymbols = walk.keyFields(fields, symbolFields(fields)).length > 0;
  if (!hasSymbols) return walk.keyFields(fields, Object.keys(fields)).sort();
  throw wrongKey('free of symbol-named fields to have an order', fields);
}
