import type { Fields } from '../fields';
import { compareLists, compareNumbers, compareScalars } from '../order';
import { wrongKey } from '../wrong-key';
import { deeper, isObject, kindOf, type TypedArray, typedArrayName } from './kind';

/** Values of different types sort in this order. Snapshots of sorted maps list keys by it. */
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

function rankOf(value: unknown): number {
  const rank = TYPES.indexOf(
    value === null ? 'null' : isObject(value) ? kindOf(value) : typeof value,
  );
  if (rank >= 0) return rank;
  throw wrongKey(
    'made of primitives, dates, bytes, arrays and plain objects to have an order',
    value,
  );
}

/** Never skips a pair for being the same object, so `compare(x, x)` proves that `x` has an order. */
export function compareDeep(a: unknown, b: unknown, depth: number): number {
  if (typeof a === 'number' && typeof b === 'number') return compareNumbers(a, b);
  if (typeof a === 'string' && typeof b === 'string') return compareScalars(a, b);
  const rank = rankOf(a);
  const otherRank = rankOf(b);
  if (rank !== otherRank) return rank < otherRank ? -1 : 1;
  switch (TYPES[rank]) {
    case 'array':
      return compareItems(a as unknown[], b as unknown[], deeper(depth));
    case 'object':
      return compareItems(sortedFields(a as Fields), sortedFields(b as Fields), deeper(depth));
    case 'Date':
      return compareNumbers((a as Date).getTime(), (b as Date).getTime());
    case 'RegExp':
      return compareScalars(String(a), String(b));
    case 'ArrayBuffer':
      return compareItems(
        new Uint8Array(a as ArrayBuffer),
        new Uint8Array(b as ArrayBuffer),
        depth,
      );
    case 'typedArray':
      return (
        compareScalars(typedArrayName(a)!, typedArrayName(b)!) ||
        compareItems(a as TypedArray, b as TypedArray, depth)
      );
    default:
      return compareScalars(a as bigint, b as bigint);
  }
}

function compareItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>, depth: number): number {
  return compareLists(a, b, (x, y) => compareDeep(x, y, depth));
}

/** `name, value, name, value`, by name. */
function sortedFields(fields: Fields): unknown[] {
  const flat: unknown[] = [];
  for (const name of Object.keys(fields).sort()) flat.push(name, fields[name]);
  return flat;
}
