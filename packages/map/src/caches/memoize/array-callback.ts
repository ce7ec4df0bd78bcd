// `ids.map(memoized)` also passes each index and the whole array. Putting those in the key would
// copy the array once per item, which takes quadratic memory. Leaving them out would be wrong too,
// because a default or rest parameter can read them. So such a call bypasses the cache.
import { isPlainObject, isReference } from '@tuplekey/hash/internal';

/** Copying a collection this small into each key does no harm. */
const SMALL = 32;

/** Counting an object's fields takes O(n), so a large object is counted only once. */
const largeObjects = /* @__PURE__ */ new WeakSet<object>();

/**
 * Returns true if the last arguments are an item, its index or key, and a large collection that
 * contains it, as `map`, `forEach` and `reduce` pass them.
 *
 * @param declared The function's `length`. If it has a parameter for the collection, the result is
 *   false.
 */
export function isCallbackOverLarge(args: readonly unknown[], declared: number): boolean {
  const { length } = args;
  if (length <= declared || length < 3 || length > 4) return false;
  const all = args[length - 1];
  if (!isReference(all)) return false;
  const item = args[length - 3];
  const place = args[length - 2];
  if (all instanceof Map) return all.size > SMALL && Object.is(all.get(place), item);
  if (all instanceof Set) return all.size > SMALL && Object.is(place, item) && all.has(item);
  if (typeof place !== 'number' && typeof place !== 'string') return false;
  if (Array.isArray(all) || ArrayBuffer.isView(all)) {
    return (all as unknown[]).length > SMALL && Object.is(Reflect.get(all, place), item);
  }
  if (!isPlainObject(all) || !Object.is(Reflect.get(all, place), item)) return false;
  if (!largeObjects.has(all) && Object.keys(all).length > SMALL) largeObjects.add(all);
  return largeObjects.has(all);
}
