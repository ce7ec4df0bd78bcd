import { caseInsensitive, number, record, string, tuple } from 'tuplekey';
import { ANY, RuleMap, Table } from 'tuplekey';
import { typeOf } from './same';

type Key = [site: string, year: number, isOpen: boolean];

const table = new Table<Key, Date>();
typeOf([...table.select([ANY, 2026])]).is<[Key, Date][]>();
typeOf(table.count([]) + table.count(['a']) + table.deleteWhere(['a', ANY, true])).is<number>();
typeOf(table.distinct(1, ['a'])).is<number[]>();
typeOf(table.distinct(2)).is<boolean[]>();
// @ts-expect-error a part of the wrong type
table.select([ANY, '2026']);
// @ts-expect-error too many parts
table.count(['a', 1, true, ANY]);
// @ts-expect-error undefined is not a wildcard
table.count([undefined, 1]);
// @ts-expect-error no such part
table.distinct(3);
// @ts-expect-error ANY is for patterns
table.set([ANY, 1, true], new Date());

const points = new Table({ comparer: record({ name: string, x: number }) });
typeOf(points.distinct('name', { x: 1 })).is<string[]>();
points.select({ name: ANY });
// @ts-expect-error no such field
points.select({ y: 1 });
// @ts-expect-error a field of the wrong type
points.count({ x: '1' });
// @ts-expect-error no such field
points.distinct('y');

typeOf(new Table<string[], number>().distinct(7, [ANY, 'a'])).is<string[]>();
typeOf(new Table<readonly [string, number], 0>().distinct(1, ['a'])).is<number[]>();
typeOf(new Table<[string, number?], 0>().distinct(0, [ANY, 1])).is<string[]>();

const rules = new RuleMap<[string, number], string>({ comparer: tuple(caseInsensitive, number) });
rules.set([], 'all').set(['a'], 'a').set([ANY, 1], 'one');
typeOf(rules.match(['a', 1])).is<string | undefined>();
typeOf(rules.matchAll(['a', 1])[0][1]).is<string>();
new RuleMap<number[], string>([[[1, ANY, 2], 'deep']]).match([1]);
// @ts-expect-error a part of the wrong type
rules.set([1], 'x');
// @ts-expect-error too many parts
rules.set(['a', 1, 2], 'x');
// @ts-expect-error match takes a key, not a pattern
rules.match([ANY, 1]);
