// Checks and copies one bound or prefix, and finds its place in a tree.
import {
  contains,
  type Fields,
  getField,
  isNotANumber,
  isPlainObject,
  prefixOrder,
  recipeOf,
  show,
  type Untyped,
} from '@tuplekey/hash/internal';
import { ANY } from '../keys/any';
import type { KeyTree } from './key-tree';

/**
 * One end of a range. It returns how many keys are before that end now, so it stays valid across
 * writes.
 */
export type Edge = (tree: KeyTree) => number;

/** The edges on either side of the keys that equal a bound, or that start with a prefix. */
export interface Bound {
  readonly before: Edge;
  readonly after: Edge;
  /** What the keys are compared with. */
  readonly sortKey: unknown;
}

const OPEN_ADVICE = 'A bound that ends with ANY is compared as a prefix, so pass a whole key.';

/** @param advice Ends the error message if the comparer does not support prefixes. */
export function prefixBound(tree: KeyTree, prefix: unknown, advice: string): Bound {
  const { comparer, selection } = tree;
  if (Array.isArray(prefix)) refuseWildcards(prefix);
  // The comparer's own order is made in any case, because it checks the prefix.
  let sideOf = prefixOrder(comparer, prefix, advice);
  const sortKey = selection ? selection.select(prefix) : prefix;
  if (selection) sideOf = prefixOrder(selection.comparer, sortKey, advice);
  return {
    before: (now) => now.countWhile((key) => sideOf(key) < 0),
    after: (now) => now.countWhile((key) => sideOf(key) <= 0),
    sortKey,
  };
}

/** Reads the option `name` of `method`, such as `gte`. Returns undefined if it is not set. */
export function boundOf(
  method: string,
  name: string,
  tree: KeyTree,
  given: unknown,
): Bound | undefined {
  if (given === undefined) return undefined;
  // A key of plain numbers and strings can have none of the faults below.
  if (!tree.selection && tree.order.isInline(given)) return around(tree.order.layout.copy(given));
  const isOpen = Array.isArray(given) && given.at(-1) === ANY;
  const bound = isOpen
    ? prefixBound(tree, given.slice(0, -1), OPEN_ADVICE)
    : keyBound(method, tree, given);
  const { sortKey } = bound;
  const isUnordered =
    contains(sortKey, isNotANumber, isPlainObject) || givesNaN(tree.order.layout.comparer, sortKey);
  if (!isUnordered) return bound;
  // NaN is a valid key, so a reader may continue from a stored one.
  if (method !== 'deleteRange' && bound.after(tree) > bound.before(tree)) return bound;
  throw new RangeError(
    `The bound ${name} of ${method} must not hold or compare as NaN or an invalid date, which sort after all others, got ${show(given)}. Check how it was computed.`,
  );
}

/** Whether a function given to `orderedBy` returns NaN for a sort key, or for one of its parts. */
function givesNaN(comparer: Untyped, key: unknown): boolean {
  const recipe = recipeOf(comparer);
  if (recipe?.givesNaN) return recipe.givesNaN(key);
  const { type, parts = [], fields } = recipe ?? {};
  if (type === 'tuple' || type === 'array') {
    return (key as unknown[]).some((part, i) => givesNaN(parts[type === 'tuple' ? i : 0], part));
  }
  if (fields) return fields.some((name, i) => givesNaN(parts[i], getField(key as Fields, name)));
  const isWrapper =
    type === 'named' || type === 'descending' || (type === 'optional' && key != null);
  return isWrapper && givesNaN(parts[0], key);
}

function keyBound(method: string, tree: KeyTree, key: unknown): Bound {
  if (Array.isArray(key) && key.includes(ANY)) refuseWildcards(key);
  let sortKey: unknown;
  try {
    sortKey = tree.order.layout.copy(tree.sortKeyOf(key));
  } catch (error) {
    refuseWildcards(key);
    refuseShortTuple(method, tree.comparer, key);
    throw error;
  }
  // A plug-in, or a function given to `orderedBy`, may accept anything.
  refuseWildcards(sortKey);
  return around(sortKey);
}

function around(sortKey: unknown): Bound {
  return {
    before: (now) => now.countBefore(now.search(sortKey), false),
    after: (now) => now.countBefore(now.search(sortKey), true),
    sortKey,
  };
}

const isWildcard = (value: unknown): boolean => value === ANY;

function refuseWildcards(value: unknown): void {
  if (!contains(value, isWildcard, isPlainObject)) return;
  throw new TypeError(
    'In a range, ANY may only be the last item of gt, gte, lt or lte, as in [2, ANY], where it stands for all the remaining parts.',
  );
}

function refuseShortTuple(method: string, comparer: Untyped, key: unknown): void {
  const { type, parts = [] } = recipeOf(comparer) ?? {};
  if (type === 'named' || type === 'descending' || type === 'optional') {
    refuseShortTuple(method, parts[0], key);
  } else if (type === 'tuple' && Array.isArray(key) && key.length < parts.length) {
    throw new TypeError(
      `A bound of ${method} must be a whole key of ${parts.length} parts, got ${show(key)}. To compare only the leading parts, end the bound with ANY, or pass { prefix }.`,
    );
  }
}
