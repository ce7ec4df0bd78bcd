import { ANY, LruMap, type LruMapOptions, memoize, partial, type Pattern } from 'tuplekey';
import { RuleMap, Table } from 'tuplekey';
import { typeOf } from './same';

interface Filter {
  status: 'open' | 'done';
  page: number;
  tags: string[];
  owner?: { id: number; name: string };
}
type Key = [name: string, filter: Filter];

const table = new Table<Key, number>();
table.count(['todos', partial({ status: 'open' })]);
table.count([ANY, partial({ page: ANY, tags: ['a'], owner: partial({ id: 1 }) })]);
table.count(partial(['todos', partial({ tags: partial(['a']) })]));
const open = partial({ status: 'open', tags: ['a'] });
typeOf(table.distinct(0, [ANY, open])).is<string[]>();
typeOf(table.deleteWhere(([, filter]) => filter.page > 1)).is<number>();
// @ts-expect-error a value of the wrong type
table.count(['todos', partial({ status: 'shut' })]);
// @ts-expect-error no such field
table.count(['todos', partial({ status: 'open', pgae: 1 })]);
// @ts-expect-error no such field further in
table.count(['todos', partial({ owner: partial({ id: 1, nmae: '' }) })]);
// @ts-expect-error a string has no parts
table.count([partial({ length: 1 })]);
// @ts-expect-error a value outside partial is whole
table.count(['todos', partial({ owner: { id: 1 } })]);
// @ts-expect-error it is not a key
table.set(['todos', open], 1);
// @ts-expect-error nor is it a rule
new RuleMap<Key, number>().set(['todos', open], 1);

new Table<unknown[], number>().count(['todos', partial({ any: partial([1]) })]);
new Table<[string, object], number>().count(['todos', partial({ any: 1 })]);
new Table<{ at: [number, number] }, number>().count({ at: partial([1]) });
export const countIn = <K>(any: Table<K, 0>, pattern: Pattern<K>): number => any.count(pattern);

const pages = new LruMap<Key | ['user', number], string>({
  maxSize: 100,
  sizeOf: (html) => html.length,
});
pages.deleteWhere(['todos', partial({ status: 'open' })]);
typeOf(pages.remainingTtl(['user', 1])).is<number | undefined>();
new LruMap<string, number>({ ttl: 5 }).update('a', (n = 0) => n + 1, { keepTtl: true });
export const maxOf = (options: LruMapOptions<string, number>): number => options.max;
// @ts-expect-error no limit
new LruMap<string, number>({});
// @ts-expect-error maxSize needs sizeOf
new LruMap<string, number>({ maxSize: 1 });

const read = memoize(async (path: string) => path, { maxSize: 9, sizeOf: (text) => text.length });
typeOf(read.cache).is<LruMap<[path: string], Promise<string>>>();
