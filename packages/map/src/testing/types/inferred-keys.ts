// A comparer determines the key type, whatever the other arguments are.
import * as t from 'tuplekey';
import { array, by, date, number, optional, record, string, structuralWith, tuple } from 'tuplekey';
import { typeOf } from './same';

type Key = [string, number];
const comparer = tuple(string, number);
const options = { comparer };
const rows = [{ city: 'Oslo', year: 2026 }];
type Row = (typeof rows)[number];

typeOf(new t.HashMap([[['a', 1], 2]], { comparer })).is<t.HashMap<Key, number>>();
typeOf(
  new t.HashSet(
    [
      ['a', 1],
      ['b', 2],
    ],
    options,
  ),
).is<t.HashSet<Key>>();
typeOf(new t.OrderedMap([[['a', 1], 2]], options)).is<t.OrderedMap<Key, number>>();
typeOf(new t.SortedMap([[['a', 1], 2]], options)).is<t.SortedMap<Key, number>>();
typeOf(new t.MultiMap([[['a', 1], 2]], options)).is<t.MultiMap<Key, number>>();
typeOf(new t.Table([[['a', 1], 2]], options)).is<t.Table<Key, number>>();
typeOf(
  new t.RuleMap(
    [
      [['a', t.ANY], 2],
      [['a', 1], 3],
    ],
    options,
  ),
).is<t.RuleMap<Key, number>>();
typeOf(new t.PathMap([[[['a', 1]], 2]], options)).is<t.PathMap<Key, number>>();
typeOf(
  new t.BiMap(
    [
      [
        ['a', 1],
        ['b', 2],
      ],
    ],
    { comparer, valueComparer: comparer },
  ),
).is<t.BiMap<Key, Key>>();
typeOf(t.HashMap.groupBy(rows, (r) => [r.city, r.year], options)).is<t.HashMap<Key, Row[]>>();
typeOf(t.OrderedMap.groupBy(rows, (r) => [r.city, r.year], options)).is<t.OrderedMap<Key, Row[]>>();
typeOf(t.SortedMap.groupBy(rows, (r) => [r.city, r.year], options)).is<t.SortedMap<Key, Row[]>>();
typeOf(t.Table.groupBy(rows, (r) => [r.city, r.year], options)).is<t.Table<Key, Row[]>>();
typeOf(t.MultiMap.groupBy(rows, (r) => [r.city, r.year], options)).is<t.MultiMap<Key, Row>>();
typeOf(new t.HashSet([[1, 2]], { comparer: array(number) })).is<t.HashSet<number[]>>();
typeOf(new t.HashSet([{ at: ['a', 1] }], { comparer: record({ at: comparer }) })).is<
  t.HashSet<{ at: Key }>
>();
new t.HashSet([['a', 1]], { comparer: tuple(optional(string), number) }).has([null, 1]);
new t.HashSet(
  [
    ['a', null],
    [null, 1],
  ],
  { comparer: tuple(optional(string), optional(number)) },
).has(['a', 1]);
typeOf(new t.LruMap([[['a', 1], 2]], { comparer, max: 9 })).is<t.LruMap<Key, number>>();
typeOf(t.LruMap.groupBy(rows, (r) => [r.city, r.year], { comparer, max: 9 })).is<
  t.LruMap<Key, Row[]>
>();
// @ts-expect-error swapped parts in a lookup
new t.HashMap([[['a', 1], 2]], { comparer }).get([1, 'a']);
// @ts-expect-error swapped parts in the entries
new t.HashMap([[[1, 'a'], 2]], { comparer });
// @ts-expect-error swapped parts in a group's key
t.HashMap.groupBy(rows, (r) => [r.year, r.city], { comparer });
// @ts-expect-error swapped parts in a key to encode
t.keyToString([1, 'a'], comparer);

// Options that hold no comparer leave an array literal an array.
type Cells = number[];
const few = { capacity: 9 };
typeOf(new t.HashMap([[[1, 2], 3]], few)).is<t.HashMap<Cells, number>>();
typeOf(new t.HashMap([[[1, 2], 3]], undefined)).is<t.HashMap<Cells, number>>();
typeOf(new t.HashSet([[1, 2]], {})).is<t.HashSet<Cells>>();
typeOf(new t.OrderedMap([[[1, 2], 3]], few)).is<t.OrderedMap<Cells, number>>();
typeOf(new t.SortedMap([[[1, 2], 3]], few)).is<t.SortedMap<Cells, number>>();
typeOf(new t.MultiMap([[[1, 2], 3]], { distinct: true })).is<t.MultiMap<Cells, number>>();
typeOf(new t.Table([[[1, 2], 3]], few)).is<t.Table<Cells, number>>();
typeOf(new t.PathMap([[[[1, 2]], 3]], few)).is<t.PathMap<Cells, number>>();
typeOf(new t.LruMap([[[1, 2], 3]], { max: 9 })).is<t.LruMap<Cells, number>>();
typeOf(new t.BiMap([[[1], [2]]], few)).is<t.BiMap<Cells, Cells>>();
typeOf(new t.BiMap([[['a', 1], [2]]], { comparer })).is<t.BiMap<Key, Cells>>();
typeOf(new t.BiMap([[[2], ['a', 1]]], { valueComparer: comparer })).is<t.BiMap<Cells, Key>>();
typeOf(t.HashMap.groupBy(rows, (r) => [r.year], few)).is<t.HashMap<Cells, Row[]>>();
typeOf(t.OrderedMap.groupBy(rows, (r) => [r.year], few)).is<t.OrderedMap<Cells, Row[]>>();
typeOf(t.SortedMap.groupBy(rows, (r) => [r.year], few)).is<t.SortedMap<Cells, Row[]>>();
typeOf(t.Table.groupBy(rows, (r) => [r.year], few)).is<t.Table<Cells, Row[]>>();
typeOf(t.MultiMap.groupBy(rows, (r) => [r.year], { sorted: true })).is<t.MultiMap<Cells, Row>>();
typeOf(t.LruMap.groupBy(rows, (r) => [r.year], { max: 9 })).is<t.LruMap<Cells, Row[]>>();

// Without options, and with declared types, the entries determine the key type.
typeOf(new t.HashSet([[1, 2]])).is<t.HashSet<number[]>>();
declare const wide: [(string | number)[], number][];
declare const narrow: Map<readonly ['a' | 'b', number], number>;
typeOf(new t.HashMap(wide, options)).is<t.HashMap<(string | number)[], number>>();
typeOf(new t.HashMap(narrow, options)).is<t.HashMap<readonly ['a' | 'b', number], number>>();
export const declared: t.HashSet<Key> = new t.HashSet({ comparer });
export const anyLength: t.Comparer<number[]> = tuple(number, number);

// A collection has a `comparer`, but is not read as options.
typeOf(new t.HashMap(new t.PathMap<string, 1>())).is<t.HashMap<readonly string[], 1>>();
typeOf(new t.HashSet(new t.HashMap<string, 1>())).is<t.HashSet<[string, 1]>>();

// A key may be `as const`, at any depth.
const key = ['a', 1] as const;
declared.add(key).has(key);
new t.HashMap({ comparer }).set(key, 1).update(key, () => 2);
new t.OrderedMap({ comparer }).insertAt(0, key, 1).indexOf(key);
new t.SortedMap({ comparer }).set(key, 1).floor(key);
new t.MultiMap({ comparer }).add(key, 1).get(key);
new t.BiMap({ comparer }).forceSet(key, 1).get(key);
new t.Table({ comparer }).set(key, 1).select(key);
new t.RuleMap({ comparer }).set(key, 1).match(key);
new t.PathMap({ comparer }).set([key], 1).sub([key]);
new t.LruMap({ comparer, max: 9 }).set(key, 1).getOrLoad(key, () => 2);
const nested = [{ at: [key] }] as const;
new t.HashSet({ comparer: tuple(record({ at: array(comparer) })) }).has(nested);
// @ts-expect-error swapped parts, as const
declared.has([1, 'a'] as const);

// Generic code, subclasses, recursive keys and wider views need no casts.
export const first = <K, V>(map: t.HashMap<K, V>, at: K): V | undefined => map.get(at);
export const lists = <T>(item: t.Comparer<T>): t.Comparer<readonly T[]> => array(item);
export const pairs = <T>(item: t.Comparer<T>): t.Comparer<[T, T]> => tuple(item, item);
export const asNative = <K, V>(map: t.HashMap<K, V>): Map<K, V> => map;
export class Counter<K> extends t.HashMap<K, number> {
  override get(at: K): number {
    return super.get(at) ?? 0;
  }
}
type Json = string | number | Json[] | { [name: string]: Json };
new t.HashSet<Json>().add({ a: [1, { b: ['c'] }] });
export const wider: t.HashMap<string, number> = new t.HashMap<'a', number>();
export const widest: t.HashSet<unknown> = declared;

// In structuralWith, a class determines the type of its comparer.
declare class Link {
  href: string;
}
declare const isLink: (value: unknown) => value is Link;
structuralWith([
  [Link, by((link) => (typeOf(link).is<Link>(), link.href))],
  [Date, by((day) => day.getUTCDay())],
  [{ is: isLink }, by((link) => link.href)],
  [{ is: (value) => 'href' in value }, by(String)],
  [{ is: (value) => 'href' in value }, by((link: Link) => link.href)],
  [Link, record({ href: string })],
]).compare(1, 2);
const listed = [
  [Link, by(String)],
  [Date, date],
] as const;
structuralWith(listed, { ignoreUndefined: true });
structuralWith([], { ignoreUndefined: true }).compare(1, 2);
// @ts-expect-error a comparer of another class
structuralWith([[Link, date]]);
// @ts-expect-error a tuple has no order if one of its parts has none
structuralWith([[Link, t.identity]]).compare(1, 2);

// The type of either argument of orderedBy is inferred from the other.
t.orderedBy(
  (a, b) => a.href.length - b.href.length,
  by((link: Link) => link.href),
);
t.orderedBy(
  (a: Link, b: Link) => a.href.length - b.href.length,
  by((link) => link.href),
);
t.orderedBy((a, b) => a[1] - b[1], tuple(string, number));
