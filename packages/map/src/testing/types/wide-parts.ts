// A comparer whose parts are wider than the key's, and `by` beside other callbacks.
import { array, by, type Comparer, identity, number, optional, string, tuple } from 'tuplekey';
import { HashMap, LruMap, structuralWith, Table, unordered } from 'tuplekey';
import { typeOf } from './same';

type Point = { x: number };
declare const plugIn: Comparer<Point>;

new Table<readonly [object, string], number>({ comparer: tuple(identity, string) });
new Table<readonly [Point, number], number>({ comparer: optional(tuple(plugIn, number)) });
new HashMap<readonly object[], number>({ comparer: array(identity) });
new HashMap<readonly object[], number>({ comparer: unordered(identity) });

// TypeScript resolves `by` after the callbacks beside it, so there the key needs its type stated.
const cache = new LruMap({
  max: 1,
  comparer: by((p: Point) => p.x),
  onEvict: (_, k: Point) => k.x,
});
typeOf([...cache.keys()]).is<Point[]>();
new LruMap<Point, string>({ max: 1, comparer: by((p) => typeOf(p).is<Point>()) });
export function generic<T extends Point>(): LruMap<T, string> {
  return new LruMap<T, string>({ max: 1, comparer: by((p) => p.x), onEvict: (_, k) => k.x });
}
new LruMap({ max: 1, comparer: structuralWith([[Error, by((error) => error.message)]]) });
