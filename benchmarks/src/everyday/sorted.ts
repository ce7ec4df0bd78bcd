// Jobs for SortedMap.
import type { Jobs, Pair } from './job';

export const SORTED_JOBS: Jobs = {
  'sorted-by': {
    about: '`SortedMap` under `by(parse, …)`: fill and get',
    rival: 'sorted-btree, with parsed keys',
    floor: 0.6,
    ours: ({ firsts, seconds, order }, { SortedMap, by, string, tuple }) => {
      const texts = order.map((i) => `${firsts[i]}/${seconds[i]}`);
      const comparer = by(
        (text: string) => text.split('/', 2) as [string, string],
        tuple(string, string),
      );
      return () => {
        const map = new SortedMap<string, number>({ comparer });
        for (const text of texts) map.set(text, text.length);
        return texts.reduce((sum, text) => sum + +map.has(text), 0);
      };
    },
    plain: ({ firsts, seconds, order, BTree, compare }) => {
      const texts = order.map((i) => `${firsts[i]}/${seconds[i]}`);
      return () => {
        const map = new BTree<Pair, number>(undefined, compare);
        for (const text of texts) map.set(text.split('/', 2) as Pair, text.length);
        return texts.reduce((sum, text) => sum + +map.has(text.split('/', 2) as Pair), 0);
      };
    },
  },

  'sorted-build': {
    about: '`new SortedMap(entries)`',
    rival: 'Sorting the array',
    floor: 0.75,
    ours: ({ firsts, seconds, order }, { SortedMap, ofPairs }) => {
      const entries = order.map((i): [Pair, number] => [[firsts[i], seconds[i]], i]);
      return () => new SortedMap<Pair, number>(entries, ofPairs).first()![1];
    },
    plain: ({ firsts, seconds, order, compare }) => {
      const entries = order.map((i): [Pair, number] => [[firsts[i], seconds[i]], i]);
      return () => entries.slice().sort((a, b) => compare(a[0], b[0]))[0][1];
    },
  },

  'sorted-fill': {
    about: '`SortedMap`: fill and get',
    rival: 'sorted-btree',
    ours:
      ({ firsts, seconds, order }, { SortedMap, ofPairs }) =>
      () => {
        const map = new SortedMap<Pair, number>(ofPairs);
        for (const i of order) map.set([firsts[i], seconds[i]], i);
        return order.reduce((sum, i) => sum + map.get([firsts[i], seconds[i]])!, 0);
      },
    plain:
      ({ firsts, seconds, order, BTree, compare }) =>
      () => {
        const map = new BTree<Pair, number>(undefined, compare);
        for (const i of order) map.set([firsts[i], seconds[i]], i);
        return order.reduce((sum, i) => sum + map.get([firsts[i], seconds[i]])!, 0);
      },
  },

  'sorted-scans': {
    about: '`SortedMap`: scans of about 50 entries',
    rival: 'sorted-btree',
    ours: ({ firsts, seconds, order, compare }, { SortedMap, ofPairs }) => {
      const keys = order.map((i): Pair => [firsts[i], seconds[i]]).sort(compare);
      const map = new SortedMap<Pair, number>(
        keys.map((key, i) => [key, i] as const),
        ofPairs,
      );
      return () => {
        let sum = 0;
        for (let i = 50; i < keys.length; i += 20) {
          for (const [, value] of map.range({ gte: keys[i - 50], lt: keys[i] })) sum += value;
        }
        return sum;
      };
    },
    plain: ({ firsts, seconds, order, BTree, compare }) => {
      const keys = order.map((i): Pair => [firsts[i], seconds[i]]).sort(compare);
      const map = new BTree<Pair, number>(
        keys.map((key, i) => [key, i]),
        compare,
      );
      return () => {
        let sum = 0;
        for (let i = 50; i < keys.length; i += 20) {
          map.forRange(keys[i - 50], keys[i], false, (_, value) => void (sum += value));
        }
        return sum;
      };
    },
  },

  'sorted-queue': {
    about: '`SortedMap` as a queue: `set` and `popFirst`',
    rival: 'sorted-btree',
    ours:
      ({ firsts, seconds, order }, { SortedMap, ofPairs }) =>
      () => {
        const map = new SortedMap<Pair, number>(ofPairs);
        let sum = 0;
        for (const i of order) {
          map.set([firsts[i], seconds[i]], i);
          if (map.size > 1000) sum += map.popFirst()![1];
        }
        return sum;
      },
    plain:
      ({ firsts, seconds, order, BTree, compare }) =>
      () => {
        const map = new BTree<Pair, number>(undefined, compare);
        let sum = 0;
        for (const i of order) {
          map.set([firsts[i], seconds[i]], i);
          if (map.size <= 1000) continue;
          const first = map.minKey()!;
          sum += map.get(first)!;
          map.delete(first);
        }
        return sum;
      },
  },
};
