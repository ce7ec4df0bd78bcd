import { show } from '@tuplekey/hash/internal';
import { ignoreRejection, messageOf } from '../format/snapshot-error';
import { Refusal } from '../format/refusal';

/**
 * Converts values of your own type `T` to and from data `D` that a snapshot or a `RedisMap` can
 * store. Pass the same codecs in the option `codecs` when writing and when reading. All three
 * methods must be synchronous.
 *
 * @example
 * ```ts
 * const url: Codec<URL, string> = {
 *   name: 'url',
 *   is: (value) => value instanceof URL,
 *   encode: (value) => value.href,
 *   decode: (href) => new URL(href),
 * };
 * ```
 */
export interface Codec<T = unknown, D = unknown> {
  /** The name that is stored with each value, by which reading finds this codec. */
  readonly name: string;
  /** Returns true if `value` is a `T`. Writing calls it for every object, function and symbol. */
  is(value: unknown): boolean;
  /** Returns the data to store for `value`. The data may contain values that need other codecs. */
  encode(value: T): D;
  /**
   * Rebuilds a value from its stored `data`. Validate `data` if you do not trust the snapshot.
   * Writing also calls this method, to check that the value will load, so it should have no side
   * effects.
   */
  decode(data: D): T;
}

/** Returns the result of a codec's method, and throws if that result is a promise. */
export function rejectPromise<T>(result: T): T {
  if (!(result instanceof Promise)) return result;
  void ignoreRejection(result);
  throw new TypeError('it returned a promise, but codecs must be synchronous');
}

/** Calls a codec's method while saving, and turns any exception into a `Refusal`. */
export function callCodec(codec: Codec, method: 'is' | 'encode', value: unknown): unknown {
  try {
    return rejectPromise(codec[method](value));
  } catch (cause) {
    const problem = `caused an error in the ${method} method of the codec ${show(codec.name)} (${messageOf(cause)})`;
    throw new Refusal('codec', problem, { cause });
  }
}
