// Turns a caller's bounds, such as `{ gte, lt }`, into a range of a tree.
import { show } from '@tuplekey/hash/internal';
import type { ANY, Leading } from '../keys/any';
import { checkOptions, flagOption, type Options } from '../arguments/options';
import { boundOf, type Edge, prefixBound } from './edges';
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

/** The leading parts of a tuple or array, followed by `ANY` in place of the rest. */
type OpenKey<K> = K extends readonly unknown[]
  ? readonly [...Leading<K | Required<K>>, typeof ANY]
  : never;

/**
 * Selects a range of sorted keys. Pass at most one of `gt` and `gte`, and at most one of `lt` and
 * `lte`. A bound that is `undefined` is ignored. Bounds follow the comparer's order, so under
 * `descending`, `gt` selects smaller values.
 *
 * A bound is a whole key, or leading parts followed by `ANY`, and then only those parts are
 * compared: `lte: [2, ANY]` includes `[2, 'z']`, and `gt: [2, ANY]` excludes it.
 */
export interface RangeOptions<K> {
  /** Selects the keys that sort after this key. */
  readonly gt?: K | OpenKey<K> | undefined;
  /** Selects this key and the keys that sort after it. */
  readonly gte?: K | OpenKey<K> | undefined;
  /** Selects the keys that sort before this key. */
  readonly lt?: K | OpenKey<K> | undefined;
  /** Selects this key and the keys that sort before it. */
  readonly lte?: K | OpenKey<K> | undefined;
  /** Selects the keys that start with this prefix. It can be combined with the bounds. */
  readonly prefix?: KeyPrefix<K> | undefined;
  /** Iterates from the last selected key to the first. The default is false. */
  readonly reverse?: boolean | undefined;
  /** Skips this many of the selected entries, after `reverse`, in O(log n). The default is 0. */
  readonly offset?: number | undefined;
  /** Takes at most this many entries, after `offset`. The default is `Infinity`. */
  readonly limit?: number | undefined;
}

/** A caller's bounds, checked and copied. If they cross, `end` is less than `start`. */
export interface KeyRange {
  readonly start: Edge;
  readonly end: Edge;
  readonly isReverse: boolean;
  readonly offset: number;
  readonly limit: number;
}

export const WHOLE_TREE: KeyRange = {
  start: () => 0,
  end: (tree) => tree.size,
  isReverse: false,
  offset: 0,
  limit: Infinity,
};

const RANGE_OPTIONS = ['gt', 'gte', 'lt', 'lte', 'prefix', 'reverse', 'offset', 'limit'];
const PREFIX_ADVICE = 'Use range() with bounds such as gte and lt.';

function checkNotBoth(method: string, names: string, open: unknown, closed: unknown): void {
  if (open === undefined || closed === undefined) return;
  throw new TypeError(`${method} takes ${names}, not both.`);
}

function countOption(method: string, options: Options, name: string, fallback: number): number {
  const count = options[name];
  if (count === undefined || count === fallback) return fallback;
  if (Number.isInteger(count) && (count as number) >= 0) return count as number;
  throw new (typeof count === 'number' ? RangeError : TypeError)(
    `The ${name} of ${method} must be an integer of 0 or more, got ${show(count)}.`,
  );
}

/** Returns the range for the arguments of `withPrefix`. */
export function prefixRange(tree: KeyTree, prefix: unknown, options: unknown): KeyRange {
  const isReverse = flagOption(checkOptions('withPrefix', options, ['reverse']), 'reverse');
  const { before, after } = prefixBound(tree, prefix, PREFIX_ADVICE);
  return { start: before, end: after, isReverse, offset: 0, limit: Infinity };
}

/** Returns the range for the `bounds` that were passed to `method`. Throws if they are invalid. */
export function rangeOf(method: string, tree: KeyTree, bounds: unknown): KeyRange {
  const options = checkOptions(method, bounds, RANGE_OPTIONS);
  const { gt, gte, lt, lte, prefix } = options;
  checkNotBoth(method, 'gt or gte', gt, gte);
  checkNotBoth(method, 'lt or lte', lt, lte);
  const start =
    boundOf(method, 'gt', tree, gt)?.after ??
    boundOf(method, 'gte', tree, gte)?.before ??
    WHOLE_TREE.start;
  const end =
    boundOf(method, 'lt', tree, lt)?.before ??
    boundOf(method, 'lte', tree, lte)?.after ??
    WHOLE_TREE.end;
  const prefixed = prefix === undefined ? undefined : prefixBound(tree, prefix, PREFIX_ADVICE);
  return {
    start: prefixed ? (now) => Math.max(start(now), prefixed.before(now)) : start,
    end: prefixed ? (now) => Math.min(end(now), prefixed.after(now)) : end,
    isReverse: flagOption(options, 'reverse'),
    offset: countOption(method, options, 'offset', 0),
    limit: countOption(method, options, 'limit', Infinity),
  };
}

/** Consecutive positions: the lowest one, and how many there are. */
export interface Span {
  readonly first: number;
  readonly count: number;
}

/** Applies a range's offset and limit to the positions from `low` up to, but not including, `high`. */
export function pageOf({ isReverse, offset, limit }: KeyRange, low: number, high: number): Span {
  const count = Math.max(0, Math.min(high - low - offset, limit));
  return { first: isReverse ? high - offset - count : low + offset, count };
}

/** Returns the ranks that the `bounds` that were passed to `method` select. */
export function spanOf(method: string, tree: KeyTree, bounds: unknown): Span {
  const range = rangeOf(method, tree, bounds);
  return pageOf(range, range.start(tree), range.end(tree));
}
