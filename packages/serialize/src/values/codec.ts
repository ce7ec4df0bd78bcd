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
export function atOnce<T>(result: T): T {
  if (!(result instanceof Promise)) return result;
  // Nobody will await it, and its own failure must not end the process.
  result.catch(() => {});
  throw new TypeError('it returned a promise, but codecs must be synchronous');
}
