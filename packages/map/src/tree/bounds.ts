// Turns a caller's bounds, such as `{ gte, lt }`, into a range of a tree.
import { prefixOrder, show } from '@tuplekey/hash/internal';
import type { Leading } from '../keys/any';
import { layoutOf } from '../keys/layout';
import { checkOptions, flagOption } from '../arguments/options';
import type { KeyTree } from './key-tree';

/**
 * A prefix of a key: the start of a string or a byte array, or the leading parts of a tuple or
 * array.
 */
export type KeyPrefix<K> = K extends string
  ? string
  : K extends readonly unknown[]
    ? Readonly<Leading<K>>
    : K extends Uint8Array
      ? K
      : K extends NonNullable<unknown> | null | undefined
        ? never
        : unknown;

/**
 * Selects a range of sorted keys. Pass at most one of `gt` and `gte`, and at most one of `lt` and
 * `lte`. A bound that is `undefined` is ignored. Bounds follow the comparer's order, so under
 * `descending`, `gt` selects smaller values.
 */
export interface RangeOptions<K> {
  /** Selects the keys that sort after this key. */
  readonly gt?: K | undefined;
  /** Selects this key and the keys that sort after it. */
  readonly gte?: K | undefined;
  /** Selects the keys that sort before this key. */
  readonly lt?: K | undefined;
  /** Selects this key and the keys that sort before it. */
  readonly lte?: K | undefined;
  /** Selects the keys that start with this prefix. It can be combined with the bounds. */
  readonly prefix?: KeyPrefix<K> | undefined;
  /** Iterates from the last selected key to the first. The default is false. */
  readonly reverse?: boolean | undefined;
}

/**
 * One end of a range. It returns how many keys are before that end now, so it stays valid across
 * writes.
 */
type Edge = (tree: KeyTree) => number;

/** A caller's bounds, checked and copied. If they cross, `end` is less than `start`. */
export interface KeyRange {
  readonly start: Edge;
  readonly end: Edge;
  readonly isReverse: boolean;
}

export const WHOLE_TREE: KeyRange = { start: () => 0, end: (tree) => tree.size, isReverse: false };

const RANGE_OPTIONS = ['gt', 'gte', 'lt', 'lte', 'prefix', 'reverse'];

/**
 * Returns the edge just before `bound`, or just after it if `isAfter`. Undefined if there is no
 * bound.
 */
function edgeAt(method: string, tree: KeyTree, bound: unknown, isAfter: boolean): Edge | undefined {
  if (bound === undefined) return undefined;
  const layout = tree.selection ? layoutOf(tree.comparer) : tree.order.layout;
  if (!layout.guesses && Array.isArray(bound) && bound.length < layout.arity) {
    throw new TypeError(
      `A bound of ${method} must be a whole key of ${layout.arity} parts, got ${show(bound)}. For leading parts, pass { prefix }.`,
    );
  }
  const own = tree.order.layout.copy(tree.sortKeyOf(bound));
  return (now) => now.countBefore(now.search(own), isAfter);
}

function checkNotBoth(method: string, names: string, open: unknown, closed: unknown): void {
  if (open === undefined || closed === undefined) return;
  throw new TypeError(`${method} takes ${names}, not both.`);
}

/** Returns the range of the keys that start with `prefix`. */
export function prefixRange(
  { comparer, selection }: KeyTree,
  prefix: unknown,
  isReverse: boolean,
): KeyRange {
  const advice = 'Use range() with bounds such as gte and lt.';
  // The comparer's own order is made in any case, because it checks the prefix.
  let sideOf = prefixOrder(comparer, prefix, advice);
  if (selection) sideOf = prefixOrder(selection.comparer, selection.select(prefix), advice);
  return {
    start: (tree) => tree.countWhile((key) => sideOf(key) < 0),
    end: (tree) => tree.countWhile((key) => sideOf(key) <= 0),
    isReverse,
  };
}

/** Returns the range for the `bounds` that were passed to `method`. Throws if they are invalid. */
export function rangeOf(method: string, tree: KeyTree, bounds: unknown): KeyRange {
  const options = checkOptions(method, bounds, RANGE_OPTIONS);
  const { gt, gte, lt, lte, prefix } = options;
  checkNotBoth(method, 'gt or gte', gt, gte);
  checkNotBoth(method, 'lt or lte', lt, lte);
  const start =
    edgeAt(method, tree, gt, true) ?? edgeAt(method, tree, gte, false) ?? WHOLE_TREE.start;
  const end = edgeAt(method, tree, lt, false) ?? edgeAt(method, tree, lte, true) ?? WHOLE_TREE.end;
  const isReverse = flagOption(options, 'reverse');
  if (prefix === undefined) return { start, end, isReverse };
  const prefixed = prefixRange(tree, prefix, isReverse);
  return {
    start: (now) => Math.max(start(now), prefixed.start(now)),
    end: (now) => Math.min(end(now), prefixed.end(now)),
    isReverse,
  };
}

/** Returns the rank of a range's first key, and how many keys the range has. */
export function measure(tree: KeyTree, { start, end }: KeyRange): { first: number; count: number } {
  const first = start(tree);
  return { first, count: Math.max(0, end(tree) - first) };
}
