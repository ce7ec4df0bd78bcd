import { type Comparer, structural } from '@tuplekey/hash';
import { asComparer, isObject, isPlainObject, show, type Untyped } from '@tuplekey/hash/internal';
import { nearName } from './near-name';

/** The most entries a table takes: hashes have 30 bits, and a row number must fit under them. */
export const MAX_ENTRIES = 2 ** 28;

/** The options that collections share. */
export interface CollectionOptions<K> {
  /** What makes two keys equal. The default is `structural`. */
  readonly comparer?: Comparer<K> | undefined;
  /** How many entries to expect. It spares some growing, and is no limit. */
  readonly capacity?: number | undefined;
}

/** The entries a map is made from. */
export type Entries<K, V> = Iterable<readonly [K, V]>;

/** The options `O` in a constructor's first place, where anything iterable is read as entries. */
export type OptionsAlone<O> = O & { readonly [Symbol.iterator]?: undefined };

export type { TupleHint } from '@tuplekey/hash/internal';

/** Any iterable. Naming arrays too makes TypeScript point at the wrong item of an array literal. */
export type Items<T> = readonly T[] | Iterable<T>;

/** A constructor's arguments, checked. */
export interface Arguments {
  readonly entries: Iterable<never> | undefined;
  readonly options: Readonly<Record<string, unknown>>;
  readonly comparer: Untyped;
  readonly capacity: number;
}

export const COMMON_OPTIONS = ['comparer', 'capacity'];
const NO_OPTIONS = {};

export function isIterable(value: unknown): value is Iterable<never> {
  return typeof (value as Iterable<never> | null | undefined)?.[Symbol.iterator] === 'function';
}

/** Returns `options` if it is a plain object with only the `known` fields, or gives `advice`. */
export function checkOptions(
  where: string,
  options: unknown,
  known: readonly string[],
  advice = '',
): Readonly<Record<string, unknown>> {
  if (options === undefined || options === null) return NO_OPTIONS;
  if (isObject(options) && 'equals' in options && 'hash' in options) {
    throw new TypeError(`${where} takes its comparer inside the options: pass { comparer }.`);
  }
  if (!isPlainObject(options)) {
    throw new TypeError(`${where} takes its options as a plain object, got ${show(options)}.`);
  }
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue;
    const meant = nearName(name, known);
    // Data in the first place is read as options. Beside a real option, it is no data.
    const isData = !known.some((each) => each in options);
    const fix = meant ? ` Did you mean ${meant}?` : isData ? advice : '';
    throw new TypeError(
      `${where} has no option ${show(name)}. It takes ${known.join(', ')}.${fix}`,
    );
  }
  return options;
}

/** An object of data in the first place is read as options. */
function adviceOnData(kind: string): string {
  return kind === 'PathMap' || kind === 'RuleMap'
    ? ` To fill it from an object, use ${kind}.fromObject(object).`
    : ' To fill it from an object, use an iterable, such as Object.entries(object).';
}

/** Reads `(entries?, options?)` or `(options)`. */
export function readArguments(
  kind: string,
  first: unknown,
  second: unknown,
  known: readonly string[] = COMMON_OPTIONS,
): Arguments {
  const hasEntries = first === undefined || first === null || isIterable(first);
  if (!hasEntries && (second !== undefined || !isObject(first))) {
    throw new TypeError(
      `${kind} takes iterable entries first and options last, got ${show(first)}.`,
    );
  }
  const options = hasEntries
    ? checkOptions(kind, second, known)
    : checkOptions(kind, first, known, adviceOnData(kind));
  return {
    entries: hasEntries ? (first ?? undefined) : undefined,
    options,
    comparer: comparerOption(options, 'comparer'),
    capacity: capacityOption(options),
  };
}

/** @param of Whose option it is, as in ' of the index "id"', where that is not plain. */
export function comparerOption(options: Arguments['options'], name: string, of = ''): Untyped {
  const comparer = options[name];
  return comparer === undefined ? structural : asComparer(comparer, `The option ${name}${of}`);
}

export function flagOption(options: Arguments['options'], name: string, of = ''): boolean {
  const flag = options[name] ?? false;
  if (typeof flag === 'boolean') return flag;
  throw new TypeError(`The option ${name}${of} must be true or false, got ${show(flag)}.`);
}

function capacityOption({ capacity = 0 }: Arguments['options']): number {
  const isNumber = typeof capacity === 'number';
  if (isNumber && Number.isInteger(capacity) && capacity >= 0 && capacity <= MAX_ENTRIES) {
    return capacity;
  }
  throw new (isNumber ? RangeError : TypeError)(
    `The option capacity must be a whole number from 0 to ${MAX_ENTRIES}, got ${show(capacity)}.`,
  );
}

export function checkCallback(method: string, callback: unknown): void {
  if (typeof callback === 'function') return;
  throw new TypeError(`${method} takes a function, got ${show(callback)}.`);
}

/** Checks the arguments of a `groupBy`. */
export function checkGrouping(items: unknown, keyOf: unknown): void {
  if (!isIterable(items)) {
    throw new TypeError(`groupBy takes an iterable of items first, got ${show(items)}.`);
  }
  checkCallback('groupBy', keyOf);
}

/** Calls `visit` with each `[key, value]` of `entries`. */
export function eachEntry<K, V>(entries: Entries<K, V>, visit: (key: K, value: V) => void): void {
  if (!isIterable(entries)) {
    throw new TypeError(`Entries must be an iterable of [key, value] pairs, got ${show(entries)}.`);
  }
  for (const entry of entries as Entries<K, V>) {
    if (!isObject(entry)) {
      throw new TypeError(`Each entry must be a [key, value] pair, got ${show(entry)}.`);
    }
    visit(entry[0], entry[1]);
  }
}
