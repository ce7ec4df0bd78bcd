import type { Comparer, OrderedBuiltInComparer, OrderedCompositeComparer } from '../core/comparer';
import { commonFormOf } from './common-form';
import { asComparer, builtIn, type Untyped } from '../core/recipe';
import { show } from '../core/show';
import { structural } from './structural';
import { isInvalidKeyError } from '../core/wrong-key';
import { delegate } from './wrappers';

/**
 * The equality of `inner` (`structural` by default), in the order of a comparison function such as
 * `new Intl.Collator('fr').compare`. Where that gives 0 for different keys, `inner`'s order decides.
 */
export function orderedBy<T>(compare: (a: T, b: T) => number): OrderedBuiltInComparer<T>;
/**
 * Never called. Trying it makes TypeScript type a `by(…)` in the second place first, which it would
 * otherwise put off, so that `compare` needs no annotations.
 */
export function orderedBy(compare: () => never, inner: never): never;
/** The equality of `inner`, in the order of `compare`. Where that ties different keys, `inner` decides. */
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
  const commonForm = commonFormOf(part) as (value: unknown) => T;
  const methods: Untyped = {
    ...delegate(part),
    compare(a, b) {
      // `inner` goes first, so that it is the one to name a key that does not fit.
      const isEqual = part.equals(a, b);
      const order: unknown = compare(commonForm(a), commonForm(b));
      if (typeof order !== 'number') {
        throw new TypeError(
          `The function given to orderedBy() must return a number, as (a, b) => a - b does, got ${show(order)}.`,
        );
      }
      // As in Array.prototype.sort, NaN is a tie.
      return isEqual ? 0 : Math.sign(order) || breakTie(part, a, b);
    },
  };
  // Passed apart, since it has an order even where `inner` has none.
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
    `The function given to orderedBy() ties the different keys ${show(a)} and ${show(b)}, and their comparer cannot order them. Make the function break the tie, as by an id.`,
    { cause },
  );
}
