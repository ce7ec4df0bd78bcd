import { copyWith, recipeOf, type Untyped } from '../core/recipe';
import { compareLists } from '../core/order';
import { typedArrayName } from '../core/kind';
import { foldCase } from './case-folding';
import { decompose } from './text';
import { asString } from './scalars';
import { inPart, wrongKey } from '../core/wrong-key';

/**
 * Returns 0 for a key that starts with a given prefix, a negative number for a key that sorts
 * before all such keys, and a positive number for a key that sorts after them.
 */
export type PrefixOrder = (key: unknown) => number;

/**
 * Returns the `PrefixOrder` of `prefix`, which is the start of a string or byte array, or the first
 * parts of an array. In every built-in order, the keys that share a prefix are adjacent.
 *
 * @param advice Ends the error message if the comparer does not support prefixes.
 */
export function prefixOrder(comparer: Untyped, prefix: unknown, advice: string): PrefixOrder {
  const { type, parts = [] } = recipeOf(comparer) ?? {};
  switch (type) {
    case 'named':
      return prefixOrder(parts[0], prefix, advice);
    case 'descending': {
      const inner = prefixOrder(parts[0], prefix, advice);
      return (key) => -inner(key);
    }
    case 'optional': {
      const inner = prefixOrder(parts[0], prefix, advice);
      return (key) => (key == null ? -1 : inner(key));
    }
    case 'normalized': {
      const inner = prefixOrder(parts[0], decompose(prefix), advice);
      return (key) => inner(decompose(key));
    }
    case 'caseInsensitive': {
      const folded = foldCase(asString(prefix));
      return (key) =>
        foldCase(key as string).startsWith(folded) ? 0 : comparer.compare!(key, prefix);
    }
    case 'tuple':
      return leadingParts(parts, prefix);
    case 'structural':
    case 'structuralWith':
    case 'string':
    case 'bytes':
    case 'array':
      return leadingSlice(comparer, prefix);
    case undefined:
    case 'identity':
    case 'number':
    case 'boolean':
    case 'bigint':
    case 'date':
    case 'unordered':
    case 'record':
    case 'by':
    case 'orderedBy':
      break;
    default:
      void (type satisfies never);
  }
  throw new TypeError(
    `A prefix needs string, byte, tuple or array keys in a built-in order, but the comparer is ${type ? `"${type}"` : 'a plug-in'}. ${advice}`,
  );
}

function isSequence(value: unknown): value is string | unknown[] {
  return typeof value === 'string' || Array.isArray(value) || typedArrayName(value) !== undefined;
}

function leadingSlice(comparer: Untyped, prefix: unknown): PrefixOrder {
  // Throws if the comparer rejects the prefix, or cannot sort it.
  comparer.compare!(prefix, prefix);
  if (!isSequence(prefix)) throw wrongKey('a string or an array when used as a prefix', prefix);
  const own = comparer.copy!(prefix);
  const { length } = prefix;
  return (key) => comparer.compare!(isSequence(key) ? key.slice(0, length) : key, own);
}

function leadingParts(parts: readonly Untyped[], prefix: unknown): PrefixOrder {
  if (!Array.isArray(prefix) || prefix.length > parts.length) {
    throw wrongKey(`an array of length at most ${parts.length} when used as a prefix`, prefix);
  }
  const own = Array.from(prefix, (part: unknown, i) => {
    try {
      parts[i].compare!(part, part);
      return copyWith(parts[i], part);
    } catch (error) {
      throw inPart(error, i);
    }
  });
  return (key) =>
    compareLists((key as unknown[]).slice(0, own.length), own, (a, b, i) =>
      parts[i].compare!(a, b),
    );
}
