import { copyWith, recipeOf, type Untyped } from '../core/recipe';
import { compareLists } from '../core/order';
import { typedArrayName } from '../core/kind';
import { foldCase } from './case-folding';
import { decompose } from './text';
import { asString } from './scalars';
import { inPart, wrongKey } from '../core/wrong-key';

/** Gives 0 for keys that start with some prefix, and otherwise the side of them a key sorts on. */
export type PrefixOrder = (key: unknown) => number;

/**
 * The keys that start with `prefix` under an ordered comparer: the start of a string or of bytes,
 * or the leading parts of an array. They are neighbours in every built-in order.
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
    `A prefix needs keys that are strings, bytes, tuples or arrays in a built-in order, not ${type ?? 'a plug-in'}. ${advice}`,
  );
}

function isSequence(value: unknown): value is string | unknown[] {
  return typeof value === 'string' || Array.isArray(value) || typedArrayName(value) !== undefined;
}

function leadingSlice(comparer: Untyped, prefix: unknown): PrefixOrder {
  comparer.compare!(prefix, prefix);
  if (!isSequence(prefix)) throw wrongKey('a string or an array to be a prefix', prefix);
  const own = comparer.copy!(prefix);
  const { length } = prefix;
  return (key) => comparer.compare!(isSequence(key) ? key.slice(0, length) : key, own);
}

function leadingParts(parts: readonly Untyped[], prefix: unknown): PrefixOrder {
  if (!Array.isArray(prefix) || prefix.length > parts.length) {
    throw wrongKey(`an array of at most ${parts.length} parts to be a prefix`, prefix);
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
