import type { Comparer, TupleHint } from '../core/comparer';
import { asComparer } from '../core/recipe';
import { encodeContent, type Encoder } from './content';
import { encoderOf } from './encoders';

const encoders = /* @__PURE__ */ new WeakMap<object, Encoder>();

/**
 * Converts a key to a readable string. Two keys have the same string exactly when they are equal
 * under `comparer` ({@link structural} by default), in every process and in every later release.
 * Under the default comparer, a JSON value becomes canonical JSON as defined by RFC 8785.
 *
 * @throws A `TypeError` if part of the key is compared by identity, by its own `equals` method, or
 * by a plug-in that has no `canonical` method.
 *
 * @example
 * ```ts
 * keyToString({ year: 2026, city: 'Oslo' }); // '{"city":"Oslo","year":2026}'
 * ```
 */
export function keyToString<K>(key: K | TupleHint, comparer?: Comparer<K>): string {
  if (comparer === undefined) return encodeContent(key);
  let encode = encoders.get(comparer);
  if (encode === undefined) {
    encode = encoderOf(asComparer(comparer, 'The second argument of keyToString()'));
    encoders.set(comparer, encode);
  }
  return encode(key);
}
