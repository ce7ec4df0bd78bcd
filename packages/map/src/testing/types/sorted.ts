import {
  ANY,
  by,
  HashSet,
  MultiIndex,
  MultiMap,
  number,
  SortedMap,
  SortedSet,
  string,
  tuple,
} from 'tuplekey';
import type { RangeOptions, ReadonlyHashSet, ReadonlySortedSet } from 'tuplekey';
import { typeOf } from './same';

type Event = [time: number, id: string];
const events = new SortedSet<Event>();
const lastHour: RangeOptions<Event> = { gte: [1, ANY], lt: [2, ANY], offset: 40, limit: 20 };

typeOf([...events.range(lastHour), ...events.withPrefix([1])]).is<Event[]>();
typeOf([events.first(), events.popLast(), events.floor([1, 'a'])]).is<(Event | undefined)[]>();
typeOf(events.union(new HashSet([1]))).is<SortedSet<Event | number>>();
typeOf(new SortedSet([1, 'a']).filter((n) => typeof n === 'number')).is<SortedSet<number>>();
new SortedSet({ comparer: tuple(number, string, number) }).countRange({ gt: [1, 'a', ANY] });
new SortedMap<string[], 0>().deleteRange({ lte: ['a', 'b', ANY] });
new SortedSet<[number, string?]>().range({ gt: [1, ANY], lte: [1, 'a', ANY] });
new SortedSet<[number, string, number?]>().range({ gt: [1, ANY], lte: [1, 'a', ANY] });
export const views: [ReadonlySortedSet<Event>, ReadonlyHashSet<Event>, ReadonlySet<Event>] = [
  events,
  events,
  events,
];

// @ts-expect-error a short bound needs ANY
events.range({ gte: [1] });
// @ts-expect-error ANY comes last
events.range({ gte: [ANY, 'a'] });
// @ts-expect-error a part of the wrong type
events.range({ gte: ['a', ANY] });
// @ts-expect-error a number has no parts
new SortedSet<number>().range({ gte: [ANY] });

type Player = { name: string; score: number };
declare const ada: Player;
const { by: indexes } = new MultiIndex({
  name: { key: (p: Player) => p.name, unique: true },
  score: { key: (p: Player) => [p.score, p.name] as const, sorted: true },
});
typeOf([indexes.score.first(), indexes.score.at(-1)]).is<(Player | undefined)[]>();
typeOf([indexes.score.indexOf(ada), indexes.score.countRange({ lt: [7, ANY] })]).is<number[]>();
typeOf([indexes.name.count('Ada'), new MultiMap<string, 0>().count('a')]).is<number[]>();
// @ts-expect-error the index is not sorted
indexes.name.first();

const byName = by((p: Player) => p.name, undefined, { copy: (p) => ({ ...p }) });
typeOf(new SortedSet({ comparer: byName }).first()).is<Player | undefined>();
// @ts-expect-error a copy is a whole key
by((p: Player) => p.name, string, { copy: (p: Player) => p.name });
