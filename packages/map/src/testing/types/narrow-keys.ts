// A comparer also works for a narrower key type: a read-only, literal or branded one.
import * as t from 'tuplekey';
import { array, descending, named, number, optional, record, string, structural } from 'tuplekey';
import { tuple, unordered } from 'tuplekey';
import { typeOf } from './same';

type Id = number & { readonly brand: 'Id' };
type Key = readonly [Id, 'N' | 'S'];
const comparer = tuple(number, string);

export const collections = [
  new t.HashMap<Key, number>({ comparer }),
  new t.HashMap<Key, number>([], { comparer }),
  new t.HashSet<Key>({ comparer }),
  new t.OrderedMap<Key, number>({ comparer }),
  new t.SortedMap<Key, number>({ comparer: descending(comparer) }),
  new t.MultiMap<Key, Key>({ comparer, valueComparer: comparer }),
  new t.BiMap<Key, Key>({ comparer, valueComparer: comparer }),
  new t.Table<Key, number>({ comparer }),
  new t.RuleMap<Key, number>({ comparer }),
  new t.PathMap<Key, number>({ comparer }),
  new t.LruMap<Key, number>({ comparer, max: 1 }),
  new t.HashMap<[Id, 'N' | 'S'], number>({ comparer }),
  new t.HashMap<Id, number>({ comparer: number }),
  new t.HashSet<readonly [string, { page: Id }]>({ comparer: tuple(string, structural) }),
  new t.HashSet<readonly Id[]>({ comparer: array(number) }),
  new t.HashSet<readonly Key[]>({ comparer: unordered(comparer) }),
  new t.HashSet<{ readonly at: Key; tags?: readonly 'a'[] }>({
    comparer: named('place', record({ at: comparer, tags: optional(array(string)) })),
  }),
];

declare const key: Key;
export const annotated: t.Comparer<Key> = comparer;
t.keyToString(key, comparer);
t.keyToString([1, 'N'] as const, comparer);
t.memoize((id: Id, side: 'N' | 'S') => `${id}${side}`, { comparer });
typeOf(t.HashMap.groupBy<Key, Key>([key], (item) => item, { comparer }).size).is<number>();
typeOf(
  new t.MultiIndex({ at: { key: (row: { at: Key }) => row.at, comparer } }).by.at.has(key),
).is<boolean>();

// An inferred key type is exactly that of the comparer, with no `readonly` added.
typeOf(new t.HashSet({ comparer })).is<t.HashSet<[number, string]>>();
typeOf(new t.HashSet({ comparer: array(comparer) })).is<t.HashSet<[number, string][]>>();
typeOf(new t.HashSet({ comparer: record({ at: comparer }) })).is<
  t.HashSet<{ at: [number, string] }>
>();
typeOf(comparer.copy([1, 'a'])).is<[number, string]>();
declare const inferred: t.KeyOf<typeof comparer>;
typeOf(inferred).is<[number, string]>();

// @ts-expect-error swapped parts
new t.HashMap<Key, number>({ comparer: tuple(string, number) });
// @ts-expect-error a missing part
new t.HashMap<Key, number>({ comparer: tuple(number) });
// @ts-expect-error swapped parts, further in
new t.HashSet<readonly Key[]>({ comparer: array(tuple(string, number)) });
// @ts-expect-error a plain number is not an Id
new t.HashSet<Key>({ comparer }).has([1, 'N']);

// A callback inside the options gets its types from the collection's.
type User = { id: Id };
new t.HashSet<User>({ comparer: t.by((user) => user.id) });
new t.HashMap<User, Date>({ comparer: t.by((user) => user.id) });
new t.BiMap<Key, User>({ valueComparer: t.by((user) => user.id) });
new t.MultiMap<Key, User>({ valueComparer: t.by((user) => user.id) });
export const users: t.SortedMap<User, Date> = new t.SortedMap({
  comparer: t.orderedBy((a, b) => a.id - b.id),
});
// @ts-expect-error a field that users lack
new t.OrderedMap<User, Date>({ comparer: t.by((user) => user.name) });
// @ts-expect-error options cannot be passed twice
new t.HashMap<Key, Date>({ comparer }, { comparer });
