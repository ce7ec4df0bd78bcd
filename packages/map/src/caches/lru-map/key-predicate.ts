import type { Untyped } from '@tuplekey/hash/internal';
import { KeyParts, typeOfComparer } from '../../keys/key-parts';
import { type KeyTest, matcherOf, QUERYABLE_COMPARERS, readQuery, testBy } from '../../keys/query';

/** Turns the argument of `deleteWhere`, a pattern or a function, into a predicate on keys. */
export function keyPredicateOf(pattern: unknown, comparer: Untyped): KeyTest {
  if (typeof pattern === 'function') return testBy(pattern as KeyTest, comparer);
  const type = typeOfComparer(comparer);
  if (!QUERYABLE_COMPARERS.includes(type)) {
    throw new TypeError(
      `A pattern needs tuple or record keys, and this map's keys are compared whole, as its comparer is ${type}. Pass a function instead.`,
    );
  }
  const parts = new KeyParts(comparer, 'deleteWhere', QUERYABLE_COMPARERS);
  return matcherOf(parts, readQuery(parts, pattern));
}
