// The arguments of a collection's constructor: `(entries?, options?)` or `(options)`.
import type { Comparer } from '@tuplekey/hash';
import { isObject, show, type Untyped } from '@tuplekey/hash/internal';
import { capacityOption } from './capacity';
import { isIterable } from './iterables';
import { checkOptions, comparerOption, type Options } from './options';

export type { TupleHint } from '@tuplekey/hash/internal';

/** The constructor options that the collections have in common. */
export interface CollectionOptions<K> {
  /** Decides which keys are equal. The default is `structural`. */
  readonly comparer?: Comparer<K> | undefined;
  /**
   * The expected number of entries. It is a hint that avoids repeated resizing as the collection
   * fills, and is not a limit.
   */
  readonly capacity?: number | undefined;
}

/**
 * The options `O` as a constructor's only argument. They must not be iterable, because an iterable
 * first argument is read as the entries.
 */
export type OptionsAlone<O> = O & { readonly [Symbol.iterator]?: undefined };

/**
 * The options `O` without a comparer. Such a call has its own overload, with no `TupleHint`, so that
 * the key `[1, 2]` is inferred as `number[]`, as it is when there are no options.
 *
 * When the entries do not fit a comparer, TypeScript may report this overload's failure instead of
 * the other's. No value has the string type below, which is there to make that error readable.
 */
export type NoComparer<O> = Omit<O, 'comparer'> & {
  readonly comparer?: ('a comparer that fits the keys' & Comparer<never>) | undefined;
};

/** A constructor's arguments, with the common options checked and defaulted. */
export interface Arguments {
  readonly entries: Iterable<never> | undefined;
  readonly options: Options;
  readonly comparer: Untyped;
  readonly capacity: number;
}

export const COMMON_OPTIONS = ['comparer', 'capacity'];

/**
 * Reads `(entries?, options?)` or `(options)`.
 *
 * @param kind The class to name in errors.
 * @param known The names of all the options that the class takes.
 * @param dataAdvice Appended to the error for a call like `new X({ a: 1 })`, whose data is read as
 *   options.
 */
export function readArguments(
  kind: string,
  first: unknown,
  second: unknown,
  known: readonly string[] = COMMON_OPTIONS,
  dataAdvice = ' To fill it from an object, use an iterable, such as Object.entries(object).',
): Arguments {
  const hasEntries = first === undefined || first === null || isIterable(first);
  if (!hasEntries && (second !== undefined || !isObject(first))) {
    throw new TypeError(
      `${kind} takes iterable entries first and options last, got ${show(first)}.`,
    );
  }
  const options = hasEntries
    ? checkOptions(kind, second, known)
    : checkOptions(kind, first, known, dataAdvice);
  return {
    entries: hasEntries ? (first ?? undefined) : undefined,
    options,
    comparer: comparerOption(options, 'comparer'),
    capacity: capacityOption(options),
  };
}
