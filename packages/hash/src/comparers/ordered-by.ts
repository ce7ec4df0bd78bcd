import type { Comparer, OrderedBuiltInComparer, OrderedCompositeComparer } from '../core/comparer';
import { representativeUnder } from './representative';
import { asComparer, builtIn, type Untyped } from '../core/recipe';
import { show } from '../core/show';
import { structural } from './structural';
import { isInvalidKeyError } from '../core/wrong-key';
import { delegate } from './wrappers';

/**
 * Returns a comparer that sorts keys with `compare`, and has the equality of {@link structural}. If
 * `compare` returns 0 for two different keys, the order of `structural` breaks the tie.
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
  const representative = representativeUnder(part) as (value: unknown) => T;
  const methods: Untyped = {
    ...delegate(part),
    compare(a, b) {
      // Call `inner` first, so that an invalid key gets its clear error, not one from `compare`.
      const isEqual = part.equals(a, b);
      const order: unknown = compare(representative(a), representative(b));
      if (typeof order !== 'number') {
        throw new TypeError(
          `The function given to orderedBy() must return a number, like (a, b) => a - b, got ${show(order)}.`,
        );
      }
      // As in Array.prototype.sort, NaN is a tie.
      return isEqual ? 0 : Math.sign(order) || breakTie(part, a, b);
    },
  };
  // The part is not passed as the third argument, because `builtIn` would then remove `compare`
  // when `inner` has no order.
  return builtIn('orderedBy', methods, [], { parts: [part] });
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
