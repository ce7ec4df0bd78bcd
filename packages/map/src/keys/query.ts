import { copyWith, type Fields, isObject, setField } from '@tuplekey/hash/internal';
import { ANY } from './any';
import { type KeyParts, type PartName, partOf } from './key-parts';

/** The types of comparer whose keys can be queried by a pattern. */
export const QUERYABLE_COMPARERS = ['structural', 'tuple', 'array', 'record'];

/** A checked pattern. */
export interface Query {
  /** The parts for which the pattern has values, and those values. */
  readonly given: readonly PartName[];
  readonly values: readonly unknown[];
  /** The parts for which it has `ANY`. A matching key must have these parts too. */
  readonly wildcards: readonly PartName[];
}

/** Throws if the pattern names a part that keys cannot have, or has an invalid value for one. */
export function readQuery(parts: KeyParts, pattern: unknown): Query {
  const query = { given: [] as PartName[], values: [] as unknown[], wildcards: [] as PartName[] };
  for (const name of parts.namesIn(pattern)) {
    const value = partOf(pattern, name);
    if (value === ANY) {
      parts.comparerOf(name);
      query.wildcards.push(name);
    } else {
      parts.checkPart(name, value);
      query.given.push(name);
      query.values.push(value);
    }
  }
  return query;
}

/** Returns an equal pattern that is unaffected by later changes to `pattern` or its objects. */
export function copyOfPattern(parts: KeyParts, pattern: unknown): unknown {
  if (Array.isArray(pattern) && pattern.constructor === Array) {
    const copy = pattern.slice();
    if (!copy.some(isObject)) return copy;
  }
  const { given, values, wildcards } = readQuery(parts, pattern);
  const copy = (Array.isArray(pattern) ? [] : {}) as Fields;
  given.forEach((name, i) =>
    setField(copy, `${name}`, copyWith(parts.comparerOf(name), values[i])),
  );
  for (const name of wildcards) setField(copy, `${name}`, ANY);
  return copy;
}
