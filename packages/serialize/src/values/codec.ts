import { show } from '@tuplekey/hash/internal';
import { ignoreRejection, messageOf } from '../format/error';
import { Refusal } from '../format/refusal';

/** Stores values of your own type `T` as data `D` that a snapshot can hold. */
export interface Codec<T = unknown, D = unknown> {
  /** How a snapshot refers to this codec. */
  readonly name: string;
  /** Whether `value` is a `T`. It is asked about every object, function and symbol. */
  is(value: unknown): boolean;
  /** The data to store. It may hold values that need codecs of their own. */
  encode(value: T): D;
  /** The value again. `data` comes from the snapshot, so check it if you do not trust that. */
  decode(data: D): T;
}

/** Returns what a codec's method gave, unless that is a promise. */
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
    const problem = `made ${method} of the codec ${show(codec.name)} throw (${messageOf(cause)})`;
    throw new Refusal('codec', problem, { cause });
  }
}
