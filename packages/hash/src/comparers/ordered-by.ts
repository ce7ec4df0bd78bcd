import type { Comparer, OrderedBuiltInComparer, OrderedCompositeComparer } from '../core/comparer';
import { representativeUnder } from './representative';
import { contains, isNotANumber } from '../core/contains';
import { isObject, isPlainObject } from '../core/kind';
import { asComparer, builtIn, equalityRecipeOf, type Untyped } from '../core/recipe';
import { sameValueZero } from '../core/same-value';
import { show } from '../core/show';
import { structural } from './structural';
import { isInvalidKeyError } from '../core/wrong-key';
import { delegate } from './wrappers';

/**
 * Returns a comparer that sorts keys with `compare`, and has the equality of {@link structural}. If
 * `compare` returns 0 for two different keys, or the same sign in both directions, the order of
 * `structural` breaks the tie. A key for which `compare` returns `NaN` sorts last.
 *
 * @example
 * ```ts
 * const french = orderedBy(new Intl.Collator('fr').compare);
 * ```
 */
export function orderedBy<T>(compare: (a: T, b: T) => number): OrderedBuiltInComparer<T>;
/**
 * Not for calling. This overload only guides inference: it makes TypeScript resolve a `by(…)` in
 * the second argument first, so that the parameters of `compare` need no annotations.
 *
 * @hidden
 */
export function orderedBy(compare: () => never, inner: never): never;
/**
 * Returns a comparer that sorts keys with `compare`, and has the equality of `inner`. If `compare`
 * returns 0 for two different keys, the order of `inner` breaks the tie. If `inner` cannot order
 * them either, the comparison throws a `TypeError`.
 */
export function orderedBy<T>(
  compare: (a: T, b: T) => number,
  inner: Comparer<T> | undefined,
): OrderedCompositeComparer<T>;
export function orderedBy<T>(
  compare: (a: T, b: T) => number,
  inner?: Comparer<T>,
): OrderedBuiltInComparer<T> {
  if (typeof compare !== 'function') {
    throw new TypeError(
      `orderedBy() takes a function first, such as (a, b) => a - b or collator.compare, got ${show(compare)}.`,
    );
  }
  const part = asComparer(
    inner === undefined ? structural : inner,
    'The second argument of orderedBy()',
  );
  const representative = representativeUnder(part);
  const readsAllData = comparesAllData(part);
  const ask: Order = (a, b) => {
    const order: unknown = compare(a as T, b as T);
    if (typeof order === 'number') return Math.sign(order);
    throw new TypeError(
      `The function given to orderedBy() must return a number, like (a, b) => a - b, got ${show(order)}.`,
    );
  };
  const methods: Untyped = {
    ...delegate(part),
    compare(a, b) {
      // Call `inner` first, so that an invalid key gets its clear error, not one from `compare`.
      const isEqual = !(part === structural && differInAField(a, b)) && part.equals(a, b);
      const x = representative(a);
      const y = representative(b);
      const forward = ask(x, y);
      if (isEqual) return 0;
      if (readsAllData && (holdsNaN(x) || holdsNaN(y))) {
        const [isLateX, isLateY] = [hidesNaN(x, ask), hidesNaN(y, ask)];
        if (isLateX || isLateY) return +isLateX - +isLateY || breakTie(part, a, b);
      }
      // A function such as `a > b ? 1 : -1` shows a tie only by giving one answer both ways.
      let order = forward - ask(y, x);
      if (order !== order) order = lateness(x, ask) - lateness(y, ask);
      return Math.sign(order) || breakTie(part, a, b);
    },
  };
  // The part is not passed as the third argument, because `builtIn` would then remove `compare`
  // when `inner` has no order.
  return builtIn('orderedBy', methods, [], {
    parts: [part],
    givesNaN: (key) => lateness(representative(key), ask) >= UNORDERED + FINITE,
  });
}

type Order = (a: unknown, b: unknown) => number;

/** Whether equal keys have representatives with the same content, which is not so under `by`. */
function comparesAllData(comparer: Untyped): boolean {
  const recipe = equalityRecipeOf(comparer);
  if (recipe === undefined || recipe.type === 'by' || recipe.type === 'identity') return false;
  return recipe.parts.every(comparesAllData);
}

/** A quick test for two plain objects. If it is true, they are not structurally equal. */
function differInAField(a: unknown, b: unknown): boolean {
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  for (const name in a) {
    const value = a[name];
    if (!isObject(value) && !sameValueZero(value, b[name])) return Object.hasOwn(a, name);
  }
  return false;
}

function holdsNaN(key: unknown): boolean {
  if (!Array.isArray(key) && !isPlainObject(key)) return isNotANumber(key);
  // This runs in every comparison, so a flat key is searched here, with no allocation.
  let isFlat = true;
  if (Array.isArray(key)) for (const part of key) isFlat &&= part === part && !isObject(part);
  else for (const name in key) isFlat &&= key[name] === key[name] && !isObject(key[name]);
  return !isFlat && contains(key, isNotANumber, isPlainObject);
}

/**
 * Whether the user's function ties a NaN in this key with two numbers that it tells apart. Both
 * `a < b` and `a.p - b.p || a.q - b.q` do that. No order allows it, so such a key sorts last.
 */
function hidesNaN(key: unknown, ask: Order): boolean {
  if (!holdsNaN(key)) return false;
  try {
    const [low, high] = [withoutNaN(key, 1), withoutNaN(key, 2 ** 40)];
    const ties = (other: unknown): boolean => sameValueZero(ask(key, other), ask(other, key));
    return ask(low, high) !== ask(high, low) && ties(low) && ties(high);
  } catch {
    // The function need not accept these invented keys.
    return false;
  }
}

/** Returns a copy of plain data, with `number` in place of each NaN and each invalid date's time. */
function withoutNaN(value: unknown, number: number): unknown {
  if (isNotANumber(value)) return typeof value === 'number' ? number : new Date(number);
  if (Array.isArray(value)) return value.map((item) => withoutNaN(item, number));
  if (!isPlainObject(value)) return value;
  const fields = Object.entries(value).map(([name, item]) => [name, withoutNaN(item, number)]);
  return Object.fromEntries(fields);
}

// The weights of `lateness`.
const UNORDERED = 4;
const FINITE = 2;

/**
 * Orders two keys for which the user's function returned NaN. A key that also gives NaN against
 * itself is the cause, and sorts last. `a - b` does that for an infinity too, which has its own
 * place in the order, so a key that holds one must sort before those that have no number at all.
 */
function lateness(key: unknown, ask: Order): number {
  const holds = (test: (value: unknown) => boolean): boolean => contains(key, test, () => true);
  const isInfinite = holds((value) => value === Infinity || value === -Infinity);
  return UNORDERED * +Number.isNaN(ask(key, key)) + FINITE * +!isInfinite + +holds(isNotANumber);
}

function breakTie(inner: Untyped, a: unknown, b: unknown): number {
  let cause: unknown;
  try {
    if (inner.compare) return inner.compare(a, b);
  } catch (error) {
    if (!isInvalidKeyError(error)) throw error;
    cause = error;
  }
  throw new TypeError(
    `The function given to orderedBy() returned a tie for the different keys ${show(a)} and ${show(b)}, and the inner comparer cannot order them. Make the function break the tie, for example by comparing ids.`,
    { cause },
  );
}
