// Turns the bounds that a caller gives into a stretch of a tree.
import { copyWith, prefixOrder, show } from '@tuplekey/hash/internal';
import type { Leading } from '../keys/any';
import { checkOptions, flagOption } from '../arguments/options';
import type { KeyTree } from './key-tree';

/** The start of a key: of a string, of bytes, or the leading parts of a tuple or array. */
export type KeyPrefix<K> = K extends string
  ? string
  : K extends readonly unknown[]
    ? Readonly<Leading<K>>
    : K extends Uint8Array
      ? K
      : K extends NonNullable<unknown> | null | undefined
        ? never
        : unknown;

/** A stretch of keys. Give at most one lower and one upper bound; `undefined` is no bound. */
export interface RangeOptions<K> {
  /** Only keys after this one. */
  readonly gt?: K | undefined;
  /** Only this key and those after it. */
  readonly gte?: K | undefined;
  /** Only keys before this one. */
  readonly lt?: K | undefined;
  /** Only this key and those before it. */
  readonly lte?: K | undefined;
  /** Only keys that start with this. */
  readonly prefix?: KeyPrefix<K> | undefined;
  /** Go from the last key to the first. */
  readonly reverse?: boolean | undefined;
}

/** How many keys now lie before one end of a stretch. */
type Edge = (tree: KeyTree) => number;

/** Bounds, checked and copied. `end` is below `start` where they cross. */
export interface KeyRange {
  readonly start: Edge;
  readonly end: Edge;
  readonly isReverse: boolean;
}

export const EVERY_KEY: KeyRange = { start: () => 0, end: (tree) => tree.size, isReverse: false };

const BOUNDS = ['gt', 'gte', 'lt', 'lte', 'prefix', 'reverse'];

/** The edge before `bound`, or with `isAfter` the one after it. */
function edgeAt(
  method: string,
  { order }: KeyTree,
  bound: unknown,
  isAfter: boolean,
): Edge | undefined {
  if (bound === undefined) return undefined;
  const { layout } = order;
  if (!layout.guesses && Array.isArray(bound) && bound.length < layout.arity) {
    throw new TypeError(
      `A bound of ${method} must be a whole key of ${layout.arity} parts, got ${show(bound)}. For leading parts, pass { prefix }.`,
    );
  }
  order.split(bound);
  const own = copyWith(layout.comparer, bound);
  return (tree) => tree.countBelow(own, isAfter);
}

function refuseBoth(method: string, names: string, open: unknown, closed: unknown): void {
  if (open === undefined || closed === undefined) return;
  throw new TypeError(`${method} takes ${names}, not both.`);
}

/** The keys that start with `prefix`. */
export function prefixRange({ order }: KeyTree, prefix: unknown, isReverse: boolean): KeyRange {
  const advice = 'Use range() with bounds such as gte and lt.';
  const sideOf = prefixOrder(order.layout.comparer, prefix, advice);
  return {
    start: (tree) => tree.countWhile((key) => sideOf(key) < 0),
    end: (tree) => tree.countWhile((key) => sideOf(key) <= 0),
    isReverse,
  };
}

/** The keys within the `bounds` that were given to `method`. Bad bounds are refused at once. */
export function rangeOf(method: string, tree: KeyTree, bounds: unknown): KeyRange {
  const options = checkOptions(method, bounds, BOUNDS);
  const { gt, gte, lt, lte, prefix } = options;
  refuseBoth(method, 'gt or gte', gt, gte);
  refuseBoth(method, 'lt or lte', lt, lte);
  const start =
    edgeAt(method, tree, gt, true) ?? edgeAt(method, tree, gte, false) ?? EVERY_KEY.start;
  const end = edgeAt(method, tree, lt, false) ?? edgeAt(method, tree, lte, true) ?? EVERY_KEY.end;
  const isReverse = flagOption(options, 'reverse');
  if (prefix === undefined) return { start, end, isReverse };
  const prefixed = prefixRange(tree, prefix, isReverse);
  return {
    start: (now) => Math.max(start(now), prefixed.start(now)),
    end: (now) => Math.min(end(now), prefixed.end(now)),
    isReverse,
  };
}

/** The rank of a stretch's first key, and how many keys it has. */
export function measure(tree: KeyTree, { start, end }: KeyRange): { first: number; count: number } {
  const first = start(tree);
  return { first, count: Math.max(0, end(tree) - first) };
}
