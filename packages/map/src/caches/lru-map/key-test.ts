import { copyWith, isPlainObject, type Untyped } from '@tuplekey/hash/internal';
import { ANY } from '../../keys/any';
import { KeyParts, partOf } from '../../keys/key-parts';

const COMPARERS = ['structural', 'tuple', 'array', 'record'];

/** Turns the argument of `deleteWhere`, a pattern or a function, into a test of keys. */
export function keyTestOf(pattern: unknown, comparer: Untyped): (key: unknown) => unknown {
  if (typeof pattern === 'function') return (key) => pattern(copyWith(comparer, key));
  const parts = new KeyParts(comparer, 'deleteWhere, unless it is given a function,', COMPARERS);
  const tests = parts.namesIn(pattern).map((name) => {
    const wanted = partOf(pattern, name);
    const part = parts.comparerOf(name);
    if (wanted !== ANY) parts.checkPart(name, wanted);
    return (key: unknown): boolean =>
      parts.has(key, name) && (wanted === ANY || part.equals(partOf(key, name), wanted));
  });
  // Unlike a Table, a cache under `structural` may also hold keys that have no parts.
  const hasParts = (key: unknown): boolean =>
    parts.isFixed || Array.isArray(key) || isPlainObject(key);
  return (key) => hasParts(key) && tests.every((test) => test(key));
}
