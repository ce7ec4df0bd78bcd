import { caseInsensitive, number, record, string, tuple } from 'tuplekey';
import { BiMap, HashMap, HashSet, MultiMap, OrderedMap, PathMap, SortedMap, Table } from 'tuplekey';
import { typeOf } from './same';

type Key = [string, number];
const comparer = tuple(caseInsensitive, number);

// The key type is inferred from the comparer or the entries.
typeOf(new HashMap({ comparer })).is<HashMap<Key, unknown>>();
typeOf(new HashMap([['a', 1]])).is<HashMap<string, number>>();
typeOf(new HashSet({ comparer: record({ x: number }) })).is<HashSet<{ x: number }>>();
typeOf(HashMap.groupBy(['a'], (s) => s.length)).is<HashMap<number, string[]>>();
typeOf(MultiMap.groupBy(['a'], (s) => s.length)).is<MultiMap<number, string>>();
typeOf(new HashSet([1]).union(new Set(['a']))).is<HashSet<number | string>>();

const map = new HashMap<Key, number>({ comparer });
typeOf(map.update(['a', 1], (n = 0) => n + 1)).is<number>();
typeOf([...map]).is<[Key, number][]>();
// @ts-expect-error a part of the wrong type
map.get(['a', 'b']);
// @ts-expect-error a missing part
map.set(['a'], 1);
// @ts-expect-error the value may be undefined
map.update(['a', 1], (n) => n + 1);
// @ts-expect-error a comparer of other keys
new HashMap<Key, number>({ comparer: tuple(number, number) });
// @ts-expect-error an unknown option
new HashMap<Key, number>({ compare: comparer });

export const natives: Map<Key, number>[] = [
  map,
  new OrderedMap<Key, number>(),
  new SortedMap<Key, number>(),
  new BiMap<Key, number>(),
  new Table<Key, number>(),
];
export const readonlyKeys = new HashMap<readonly [string, number], number>({ comparer });

typeOf(new OrderedMap<Key, number>().at(0)).is<[Key, number] | undefined>();
typeOf(new BiMap<Key, number>().inverse).is<BiMap<number, Key>>();
typeOf(new MultiMap<Key, number>().get(['a', 1])).is<readonly number[]>();
// @ts-expect-error a comparer of other values
new BiMap<Key, number>({ valueComparer: string });

const sorted = new SortedMap<Key, number>();
typeOf([...sorted.withPrefix(['a']), ...sorted.range({ gt: ['a', 1] })]).is<[Key, number][]>();
new SortedMap<'ab' | 'ac', number>().withPrefix('a');
// @ts-expect-error a prefix of the wrong type
sorted.withPrefix([1]);
// @ts-expect-error a prefix cannot skip a part
sorted.withPrefix([undefined, 1]);
// @ts-expect-error a bound is a whole key
sorted.range({ gt: 'a' });
// @ts-expect-error numbers have no prefixes
new SortedMap<number, number>().withPrefix(1);

const paths = new PathMap<string, number>({ comparer: caseInsensitive });
typeOf(paths.children(['a'])).is<string[]>();
typeOf(paths.sub(['a']).get(['b'])).is<number | undefined>();
typeOf(new PathMap([[['a'], 1]])).is<PathMap<string, number>>();
// @ts-expect-error a path is an array
paths.get('a');
// @ts-expect-error the comparer is for one part
new PathMap<string, number>({ comparer: tuple(string) });
