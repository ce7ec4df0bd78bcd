// The timed loops. Each is written out with its key in place, as a caller would write it: a key made
// behind a shared helper hides from the engine what ordinary code shows it.
import { add } from './suite';
import type { Columns, Key, Workload } from './workloads';

/** One way to key a map by two or three parts. */
export interface Contender<M = unknown> {
  fill(keys: Columns): M;
  /** The sum of the values found for `keys`. */
  sum(map: M, keys: Columns): number;
}

export interface MapLike<K> {
  set(key: K, value: number): unknown;
  get(key: K): number | undefined;
}

/** Keys such as `[a, b]`. */
export function byTuple<M extends MapLike<Key>>(
  { arity }: Workload,
  create: () => M,
): Contender<M> {
  return {
    fill({ a, b, c }) {
      const map = create();
      if (arity === 2) for (let i = 0; i < a.length; i++) map.set([a[i], b[i]], i);
      else for (let i = 0; i < a.length; i++) map.set([a[i], b[i], c[i]], i);
      return map;
    },
    sum(map, { a, b, c }) {
      let sum = 0;
      if (arity === 2) for (let i = 0; i < a.length; i++) sum = add(sum, map.get([a[i], b[i]]));
      else for (let i = 0; i < a.length; i++) sum = add(sum, map.get([a[i], b[i], c[i]]));
      return sum;
    },
  };
}

/** Keys such as `{ a, b }`. */
export function byObject<M extends MapLike<object>>(
  { arity }: Workload,
  create: () => M,
): Contender<M> {
  return {
    fill({ a, b, c }) {
      const map = create();
      if (arity === 2) for (let i = 0; i < a.length; i++) map.set({ a: a[i], b: b[i] }, i);
      else for (let i = 0; i < a.length; i++) map.set({ a: a[i], b: b[i], c: c[i] }, i);
      return map;
    },
    sum(map, { a, b, c }) {
      let sum = 0;
      if (arity === 2) {
        for (let i = 0; i < a.length; i++) sum = add(sum, map.get({ a: a[i], b: b[i] }));
      } else {
        for (let i = 0; i < a.length; i++) sum = add(sum, map.get({ a: a[i], b: b[i], c: c[i] }));
      }
      return sum;
    },
  };
}

/** Keys such as `"a|b"`. */
export function byJoining<M extends MapLike<string>>(
  { arity }: Workload,
  create: () => M,
): Contender<M> {
  return {
    fill({ a, b, c }) {
      const map = create();
      if (arity === 2) for (let i = 0; i < a.length; i++) map.set(`${a[i]}|${b[i]}`, i);
      else for (let i = 0; i < a.length; i++) map.set(`${a[i]}|${b[i]}|${c[i]}`, i);
      return map;
    },
    sum(map, { a, b, c }) {
      let sum = 0;
      if (arity === 2) {
        for (let i = 0; i < a.length; i++) sum = add(sum, map.get(`${a[i]}|${b[i]}`));
      } else for (let i = 0; i < a.length; i++) sum = add(sum, map.get(`${a[i]}|${b[i]}|${c[i]}`));
      return sum;
    },
  };
}

/** A map that turns each key into another before using it. */
export function converting<K, Inner>(map: MapLike<Inner>, convert: (key: K) => Inner): MapLike<K> {
  return { set: (key, value) => map.set(convert(key), value), get: (key) => map.get(convert(key)) };
}
