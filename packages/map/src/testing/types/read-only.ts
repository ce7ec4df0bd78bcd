import type * as all from 'tuplekey';
import { MultiIndex } from 'tuplekey';
import { typeOf } from './same';

type K = [string, number];
// prettier-ignore
type Write =
  | 'set' | 'setAll' | 'add' | 'update' | 'getOrInsert' | 'getOrInsertComputed' | 'forceSet'
  | 'upsert' | 'replace' | 'insertAt' | 'move' | 'sort' | 'clear' | `delete${string}` | `pop${string}`
  | 'dropIndexes';

/** The writes that a read-only type lets through, and the reads that it leaves out. */
declare function flaws<Readonly, Full extends Readonly>(): (
  | Extract<keyof Readonly, Write>
  | Exclude<Extract<keyof Full, string>, keyof Readonly | Write | 'clone'>
)[];

// Every map is a ReadonlyHashMap, and not all of them have these two.
typeOf(flaws<all.ReadonlyHashMap<K, Date>, all.HashMap<K, Date>>()).is<
  ('filter' | 'mapValues')[]
>();
typeOf(flaws<all.ReadonlyHashSet<K>, all.HashSet<K>>()).is<never[]>();
typeOf(flaws<all.ReadonlyOrderedMap<K, Date>, all.OrderedMap<K, Date>>()).is<never[]>();
typeOf(flaws<all.ReadonlySortedMap<K, Date>, all.SortedMap<K, Date>>()).is<never[]>();
typeOf(flaws<all.ReadonlySortedSet<K>, all.SortedSet<K>>()).is<never[]>();
typeOf(flaws<all.ReadonlyMultiMap<K, Date>, all.MultiMap<K, Date>>()).is<never[]>();
typeOf(flaws<all.ReadonlyBiMap<K, Date>, all.BiMap<K, Date>>()).is<never[]>();
typeOf(flaws<all.ReadonlyTable<K, Date>, all.Table<K, Date>>()).is<never[]>();
typeOf(flaws<all.ReadonlyRuleMap<K, Date>, all.RuleMap<K, Date>>()).is<never[]>();
typeOf(flaws<all.ReadonlyPathMap<string, Date>, all.PathMap<string, Date>>()).is<never[]>();

const indexes = { time: { key: (date: Date) => date.getTime(), unique: true } } as const;
type Indexes = typeof indexes;
typeOf(flaws<all.ReadonlyMultiIndex<Date, Indexes>, all.MultiIndex<Date, Indexes>>()).is<never[]>();

const dates: all.ReadonlyMultiIndex<Date, Indexes> = new MultiIndex(indexes);
typeOf(dates.by.time.get(0)).is<Date | undefined>();
// @ts-expect-error an index is read-only too
dates.by.time.delete(0);

declare const pairs: all.ReadonlyBiMap<K, Date>;
// @ts-expect-error the inverse is read-only too
pairs.inverse.clear();

declare const paths: all.ReadonlyPathMap<string, Date>;
// @ts-expect-error a view is read-only too
paths.sub(['a']).clear();

declare const members: all.ReadonlyHashSet<K>;
export const nativeSet: ReadonlySet<K> = members;
export const nativeMap: ReadonlyMap<K, Date> = pairs;
