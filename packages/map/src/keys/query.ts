// Checks a pattern, and tests keys against it.
import {
  copyWith,
  equalityRecipeOf,
  type Fields,
  inPart,
  isObject,
  isPlainObject,
  keyError,
  setField,
  type Untyped,
} from '@tuplekey/hash/internal';
import { isThenable } from '../arguments/callbacks';
import { ANY } from './any';
import { KeyParts, type PartName, partOf, typeOfComparer } from './key-parts';
import { isPartial, type PartialOf, partsOf, unwrapped } from './partial';

/** The types of comparer whose keys can be queried by a pattern. */
export const QUERYABLE_COMPARERS = ['structural', 'tuple', 'array', 'record'];

export type KeyTest = (key: unknown) => boolean;

/** Returns a test that calls a user's function with a copy of the key, for `deleteWhere`. */
export function testBy(test: (key: never) => unknown, comparer: Untyped): KeyTest {
  return (key) => {
    const result = test(copyWith(comparer, key) as never);
    if (!isThenable(result)) return !!result;
    throw new TypeError(
      'The function given to deleteWhere returned a promise, which would match every key. Make it synchronous.',
    );
  };
}

/** A checked pattern. */
export interface Query {
  /** Whether its parts are named by position. */
  readonly isArray: boolean;
  /** The parts for which the pattern has values, and those values. */
  readonly given: readonly PartName[];
  readonly values: readonly unknown[];
  /** The parts for which it has `ANY` or a `partial`. A matching key must have these parts too. */
  readonly wildcards: readonly PartName[];
  /** What its `partial`s ask of a key that matches the rest. They hold private copies. */
  readonly tests: readonly KeyTest[];
}

/**
 * Throws if the pattern names a part that keys cannot have, or has an invalid value for one.
 *
 * @param isBounded Whether the pattern is already known to be within the limits on keys.
 */
export function readQuery(parts: KeyParts, pattern: unknown, isBounded = false): Query {
  if (isPartial(pattern)) return readPartial(parts, pattern, isBounded);
  const [given, wildcards]: PartName[][] = [[], []];
  const values: unknown[] = [];
  const tests: KeyTest[] = [];
  for (const name of parts.namesIn(pattern)) {
    const value = partOf(pattern, name);
    if (value === ANY || isPartial(value)) {
      const comparer = parts.comparerOf(name);
      wildcards.push(name);
      if (value !== ANY) tests.push(testOfPart(comparer, name, value, isBounded));
    } else {
      parts.checkPart(name, value);
      given.push(name);
      values.push(value);
    }
  }
  return { isArray: Array.isArray(pattern), given, values, wildcards, tests };
}

function readPartial(parts: KeyParts, pattern: PartialOf<object>, isBounded: boolean): Query {
  // Only a structural comparer nests without end. Hashing enforces its limits on depth and size.
  const isStructural = parts.type === 'structural';
  if (isStructural && !isBounded) parts.comparer.hash(unwrapped(pattern), 0);
  const query = readQuery(parts, partsOf(pattern), isStructural);
  if (!isStructural) return query;
  return { ...query, tests: [query.isArray ? Array.isArray : isPlainObject, ...query.tests] };
}

function testOfPart(
  comparer: Untyped,
  name: PartName,
  pattern: PartialOf<object>,
  isBounded: boolean,
): KeyTest {
  try {
    const parts = partsUnder(comparer);
    const query = readPartial(parts, pattern, isBounded);
    const matches = matcherOf(parts, { ...query, values: copiesOfValues(parts, query) });
    return (key) => matches(partOf(key, name));
  } catch (error) {
    throw inPart(error, name);
  }
}

/** Describes the values of one part of a key. Throws if they have no parts of their own. */
function partsUnder(comparer: Untyped): KeyParts {
  const type = typeOfComparer(comparer);
  if (type === 'optional') return partsUnder(equalityRecipeOf(comparer)!.parts[0]);
  if (QUERYABLE_COMPARERS.includes(type)) return new KeyParts(comparer, 'partial', [type]);
  throw keyError(
    ` is compared whole, as its comparer is ${type}, so partial() cannot look inside it`,
    'Give the whole value, or compare this part with structural, tuple, array or record',
  );
}

function copiesOfValues(parts: KeyParts, { given, values }: Query): unknown[] {
  return given.map((name, i) => copyWith(parts.comparerOf(name), values[i]));
}

/** Returns a test of whether a value matches the whole query. One that has no parts does not. */
export function matcherOf(parts: KeyParts, { given, values, wildcards, tests }: Query): KeyTest {
  const comparers = given.map((name) => parts.comparerOf(name));
  return (key) =>
    (parts.isFixed ? isObject(key) : Array.isArray(key) || isPlainObject(key)) &&
    wildcards.every((name) => parts.has(key, name)) &&
    given.every(
      (name, i) => parts.has(key, name) && comparers[i].equals(partOf(key, name), values[i]),
    ) &&
    tests.every((test) => test(key));
}

/** Returns a private copy of a query's pattern, with `ANY` in place of each `partial`. */
export function indexedPattern(parts: KeyParts, query: Query): unknown {
  const copy = (query.isArray ? [] : {}) as Fields;
  copiesOfValues(parts, query).forEach((value, i) => setField(copy, `${query.given[i]}`, value));
  for (const name of query.wildcards) setField(copy, `${name}`, ANY);
  return copy;
}
