import { HashMap, HashSet, MultiIndex, OrderedMap, PathMap, RuleMap, SortedMap } from 'tuplekey';
import { number, orderedBy, type RangeOptions, string, Table, tuple } from 'tuplekey';
import { typeOf } from './same';

type K = [string, number];
const isDate = (value: unknown): value is Date => value instanceof Date;

typeOf(new HashMap<K, number>().mapValues((n, [s]) => s + n)).is<HashMap<K, string>>();
typeOf(new OrderedMap<K, number>().mapValues(String)).is<OrderedMap<K, string>>();
typeOf(new SortedMap<K, number>().mapValues(String)).is<SortedMap<K, string>>();
typeOf(new Table<K, number>().mapValues(String)).is<Table<K, string>>();
typeOf(new HashMap<K, Date | null>().filter(isDate)).is<HashMap<K, Date>>();
typeOf(new SortedMap<K, number>().filter((n, [, m]) => n > m)).is<SortedMap<K, number>>();
typeOf(new HashSet<Date | null>().filter(isDate)).is<HashSet<Date>>();

const sorted = new SortedMap<K, number>();
typeOf(sorted.popFirst()).is<[K, number] | undefined>();
typeOf(sorted.countRange({ prefix: ['a'], lt: ['a', 1] })).is<number>();
// @ts-expect-error a prefix of the wrong type
sorted.deleteRange({ prefix: [1] });
declare const narrow: RangeOptions<['a', 1]>;
export const wide: RangeOptions<K> = narrow;

const { by } = new MultiIndex({ at: { key: (row: { at: K }) => row.at, sorted: true } });
typeOf([...by.at.keys()]).is<K[]>();
by.at.range({ prefix: ['a'] });

typeOf(PathMap.fromObject({ 1: 'a' })).is<PathMap<string, unknown>>();
PathMap.fromObject({ 1: 'a' }, { part: Number }).get([1]);
RuleMap.fromObject<K, boolean>({}, { part: (name, depth) => (depth ? Number(name) : name) });

const { compare } = new Intl.Collator('fr');
typeOf(new SortedMap({ comparer: orderedBy(compare) })).is<SortedMap<string, unknown>>();
typeOf(new SortedMap({ comparer: orderedBy(compare, string) })).is<SortedMap<string, unknown>>();
const bySecond = orderedBy((a, b) => a[1] - b[1], tuple(string, number));
typeOf(new SortedMap({ comparer: bySecond })).is<SortedMap<K, unknown>>();
new SortedMap<readonly ['a' | 'b', number], Date>({ comparer: bySecond });
new SortedMap<number, Date>({ comparer: orderedBy((a, b) => b - a) });
// @ts-expect-error a function of other keys
orderedBy(compare, number);
