// Random orders and bounds for keys of two parts, with a model of what the bounds select.
import { by, descending, number, optional, tuple } from '@tuplekey/hash';
import { ANY } from '../keys/any';
import type { Random } from './random';

const SIDES = { gt: (c) => c > 0, gte: (c) => c >= 0, lt: (c) => c < 0, lte: (c) => c <= 0 };

/** A comparer of numbers below `span`, with a function that gives each value's place in its order. */
function randomPart(random: Random, span: number, depth = 0) {
  const kind = depth > 2 ? 'plain' : random.pick(['plain', 'by', 'descending', 'optional']);
  const make = () => random.below(span);
  if (kind === 'plain') return { comparer: number, make, place: (n) => n };
  if (kind === 'by') return { comparer: by((n) => -n, number), make, place: (n) => -n };
  const inner = randomPart(random, span, depth + 1);
  if (kind === 'descending') {
    return { ...inner, comparer: descending(inner.comparer), place: (n) => -inner.place(n) };
  }
  return {
    comparer: optional(inner.comparer),
    make: () => (random.oneIn(5) ? random.pick([null, undefined]) : inner.make()),
    place: (n) => (n === undefined ? -2e6 : n === null ? -1e6 : inner.place(n)),
  };
}

/** Returns a random comparer of pairs, whose parts have about `spans` values each. */
export function randomOrder(random: Random, spans: readonly [number, number]) {
  const isDefault = random.oneIn(5);
  const parts = spans.map((span) => randomPart(random, span, isDefault ? Infinity : 0));
  const sign = !isDefault && random.oneIn(3) ? -1 : 1;
  const typed = tuple(...parts.map(({ comparer }) => comparer));
  const key = () => parts.map(({ make }) => make());
  /** `b` may have fewer parts, or end with ANY. */
  const compare = (a, b) => {
    for (let i = 0; i < b.length && b[i] !== ANY; i++) {
      const order = parts[i].place(a[i]) - parts[i].place(b[i]);
      if (order !== 0) return sign * order;
    }
    return 0;
  };
  const bound = () =>
    random.oneIn(2) ? key() : [...key().slice(0, random.pick([0, 1, 1, 1, 2])), ANY];
  return {
    comparer: isDefault ? undefined : sign < 0 ? descending(typed) : typed,
    key,
    compare,
    /** Random options for a range of about `size` entries. */
    bounds(size: number) {
      const sides = [random.pick(['gt', 'gte', '', '']), random.pick(['lt', 'lte', '', ''])];
      const count = () => (random.oneIn(3) ? undefined : random.below(random.pick([3, size + 2])));
      return {
        ...Object.fromEntries(sides.filter(Boolean).map((side) => [side, bound()])),
        prefix: random.oneIn(5) ? key().slice(0, 1) : undefined,
        reverse: random.oneIn(2),
        offset: count(),
        limit: count(),
      };
    },
    isWithin: (k, bounds) =>
      compare(k, bounds.prefix ?? []) === 0 &&
      Object.keys(SIDES).every((side) => !bounds[side] || SIDES[side](compare(k, bounds[side]))),
  };
}

/** Applies `reverse`, `offset` and `limit` to a sorted array. */
export function pageOf(items, { reverse, offset = 0, limit = Infinity }) {
  return (reverse ? items.toReversed() : items).slice(offset, offset + limit);
}

/**
 * Returns a function that gives what an open range must yield next.
 *
 * @param select Returns the items that are within the bounds now, in ascending order.
 */
export function follower(select, compare, { reverse, offset = 0, limit = Infinity }) {
  let last;
  return () => {
    const items = pageOf(select(), { reverse });
    const isAhead = (item) => compare(item, last) * (reverse ? -1 : 1) > 0;
    if (limit-- <= 0) return undefined;
    return (last = last === undefined ? items[offset] : items.find(isAhead));
  };
}
