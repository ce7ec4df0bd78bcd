import { copyWith, isPlainObject, type Untyped } from '@tuplekey/hash/internal';
import { KeyParts, partOf } from '../../keys/key-parts';
import { QUERYABLE_COMPARERS, readQuery } from '../../keys/query';

/** Turns the argument of `deleteWhere`, a pattern or a function, into a predicate on keys. */
export function keyPredicateOf(pattern: unknown, comparer: Untyped): (key: unknown) => unknown {
  if (typeof pattern === 'function') return (key) => pattern(copyWith(comparer, key));
  const caller = 'deleteWhere, unless it is given a function,';
  const parts = new KeyParts(comparer, caller, QUERYABLE_COMPARERS);
  const { given, values, wildcards } = readQuery(parts, pattern);
  const comparers = given.map((name) => parts.comparerOf(name));
  // Unlike a Table, a cache under `structural` may also hold keys that have no parts.
  const hasParts = (key: unknown): boolean =>
    parts.isFixed || Array.isArray(key) || isPlainObject(key);
  return (key) =>
    hasParts(key) &&
    wildcards.every((name) => parts.has(key, name)) &&
    given.every(
      (name, i) => parts.has(key, name) && comparers[i].equals(partOf(key, name), values[i]),
    );
}
