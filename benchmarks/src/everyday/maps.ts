// Jobs for the hashed maps and sets, against a native Map or Set with joined keys.
import type { Jobs, Pair, Part } from './job';

const JOINED = 'A `Map` with joined keys';

export const MAP_JOBS: Jobs = {
  'filter-map': {
    about: '`filter`, then `mapValues`',
    rival: 'One loop into a new `Map`',
    floor: 0.4,
    ours: ({ firsts, seconds }, { HashMap, ofPairs }) => {
      const map = new HashMap<Pair, number>(ofPairs);
      firsts.forEach((a, i) => map.set([a, seconds[i]], i));
      return () => map.filter((n) => n % 2 === 0).mapValues((n) => n + 1).size;
    },
    plain: ({ firsts, seconds }) => {
      const map = new Map(firsts.map((a, i) => [`${a}|${seconds[i]}`, i]));
      return () => {
        const result = new Map<string, number>();
        for (const [key, n] of map) if (n % 2 === 0) result.set(key, n + 1);
        return result.size;
      };
    },
  },

  values: {
    about: 'Iterating over values',
    rival: 'A `Map`',
    floor: 0.55,
    ours: ({ firsts, seconds }, { HashMap, ofPairs }) => {
      const map = new HashMap<Pair, number>(ofPairs);
      firsts.forEach((a, i) => map.set([a, seconds[i]], i));
      return () => {
        let sum = 0;
        for (const value of map.values()) sum = (sum + value) | 0;
        return sum;
      };
    },
    plain: ({ firsts, seconds }) => {
      const map = new Map(firsts.map((a, i) => [`${a}|${seconds[i]}`, i]));
      return () => {
        let sum = 0;
        for (const value of map.values()) sum = (sum + value) | 0;
        return sum;
      };
    },
  },

  entries: {
    about: 'Iterating over entries, taking the key apart',
    rival: 'A `Map` whose values hold the key',
    ours: ({ firsts, seconds }, { HashMap, ofPairs }) => {
      const map = new HashMap<Pair, number>(ofPairs);
      firsts.forEach((a, i) => map.set([a, seconds[i]], i));
      return () => {
        let sum = 0;
        for (const [[a, b], value] of map) if (a !== b) sum = (sum + value) | 0;
        return sum;
      };
    },
    plain: ({ firsts, seconds }) => {
      const map = new Map(firsts.map((a, i) => [`${a}|${seconds[i]}`, { a, b: seconds[i], i }]));
      return () => {
        let sum = 0;
        for (const { a, b, i } of map.values()) if (a !== b) sum = (sum + i) | 0;
        return sum;
      };
    },
  },

  'for-each': {
    about: '`forEach`, using the values',
    rival: 'A `Map`',
    ours: ({ firsts, seconds }, { HashMap, ofPairs }) => {
      const map = new HashMap<Pair, number>(ofPairs);
      firsts.forEach((a, i) => map.set([a, seconds[i]], i));
      return () => {
        let sum = 0;
        map.forEach((value) => (sum = (sum + value) | 0));
        return sum;
      };
    },
    plain: ({ firsts, seconds }) => {
      const map = new Map(firsts.map((a, i) => [`${a}|${seconds[i]}`, i]));
      return () => {
        let sum = 0;
        map.forEach((value) => (sum = (sum + value) | 0));
        return sum;
      };
    },
  },

  clone: {
    about: '`clone` of a `MultiMap`',
    rival: 'Copying a `Map` of arrays',
    ours: ({ firsts, seconds }, { MultiMap, ofParts }) => {
      const map = new MultiMap<Part, Part>(ofParts);
      firsts.forEach((a, i) => map.add(a, seconds[i]));
      return () => map.clone().keyCount;
    },
    plain: ({ firsts, seconds, heads }) => {
      const map = new Map<Part, Part[]>(heads.map((a) => [a, []]));
      firsts.forEach((a, i) => map.get(a)!.push(seconds[i]));
      return () => {
        const copy = new Map<Part, Part[]>();
        for (const [key, values] of map) copy.set(key, values.slice());
        return copy.size;
      };
    },
  },

  'set-algebra': {
    about: '`union`, `intersection` and `difference`',
    rival: '`Set`s of joined keys',
    floor: 0.75,
    ours: ({ firsts, seconds, order }, { HashSet, ofPairs }) => {
      const [a, b] = [2, 3].map((step) => {
        const set = new HashSet<Pair>(ofPairs);
        for (const i of order) if (i % step === 0) set.add([firsts[i], seconds[i]]);
        return set;
      });
      return () => a.union(b).size + b.intersection(a).size + a.difference(b).size;
    },
    plain: ({ firsts, seconds, order }) => {
      const [a, b] = [2, 3].map(
        (step) =>
          new Set(order.filter((i) => i % step === 0).map((i) => `${firsts[i]}|${seconds[i]}`)),
      );
      return () => {
        const [union, both, rest] = [new Set(a), new Set(), new Set()];
        for (const key of b) union.add(key);
        for (const key of b) if (a.has(key)) both.add(key);
        for (const key of a) if (!b.has(key)) rest.add(key);
        return union.size + both.size + rest.size;
      };
    },
  },

  'bi-map': {
    about: '`BiMap`: fill, and get both ways',
    rival: 'Two `Map`s with joined keys',
    ours:
      ({ firsts, seconds, order }, { BiMap, ofPairs }) =>
      () => {
        const map = new BiMap<Pair, number>(ofPairs);
        for (const i of order) map.set([firsts[i], seconds[i]], i);
        let sum = 0;
        for (const i of order) {
          sum += map.get([firsts[i], seconds[i]])! + map.inverse.get(i)!.length;
        }
        return sum;
      },
    plain:
      ({ firsts, seconds, order }) =>
      () => {
        const [forward, inverse] = [new Map<string, number>(), new Map<number, Pair>()];
        for (const i of order) {
          if (inverse.has(i)) throw new Error('The value is taken.');
          forward.set(`${firsts[i]}|${seconds[i]}`, i);
          inverse.set(i, [firsts[i], seconds[i]]);
        }
        let sum = 0;
        for (const i of order) {
          sum += forward.get(`${firsts[i]}|${seconds[i]}`)! + inverse.get(i)!.length;
        }
        return sum;
      },
  },

  'ordered-map': {
    about: '`OrderedMap`: fill, get, and read by index',
    rival: 'A `Map` and an array of its keys',
    ours:
      ({ firsts, seconds, order }, { OrderedMap, ofPairs }) =>
      () => {
        const map = new OrderedMap<Pair, number>(ofPairs);
        for (const i of order) map.set([firsts[i], seconds[i]], i);
        let sum = 0;
        for (const i of order) {
          sum += map.get([firsts[i], seconds[i]])! + (i % 8 ? 0 : map.at(i)![1]);
        }
        return sum;
      },
    plain:
      ({ firsts, seconds, order }) =>
      () => {
        const map = new Map<string, number>();
        const keys: string[] = [];
        for (const i of order) {
          const key = `${firsts[i]}|${seconds[i]}`;
          if (!map.has(key)) keys.push(key);
          map.set(key, i);
        }
        let sum = 0;
        for (const i of order) {
          sum += map.get(`${firsts[i]}|${seconds[i]}`)! + (i % 8 ? 0 : map.get(keys[i])!);
        }
        return sum;
      },
  },

  grouping: {
    about: '`groupBy`',
    rival: JOINED,
    ours:
      ({ firsts, seconds, order }, { HashMap, ofPairs }) =>
      () =>
        HashMap.groupBy(order, (i): Pair => [firsts[i >> 3], seconds[i >> 3]], ofPairs).size,
    plain:
      ({ firsts, seconds, order }) =>
      () => {
        const groups = new Map<string, number[]>();
        for (const i of order) {
          const key = `${firsts[i >> 3]}|${seconds[i >> 3]}`;
          if (!groups.get(key)?.push(i)) groups.set(key, [i]);
        }
        return groups.size;
      },
  },

  window: {
    about: 'A sliding window: `set` one key, and `delete` an older one',
    rival: JOINED,
    ours:
      ({ firsts, seconds }, { HashMap, ofPairs }) =>
      () => {
        const map = new HashMap<Pair, Part>(ofPairs);
        for (let i = 0; i < firsts.length; i++) {
          map.set([firsts[i], seconds[i]], i);
          if (i >= 1000) map.delete([firsts[i - 1000], seconds[i - 1000]]);
        }
        return map.size;
      },
    plain:
      ({ firsts, seconds }) =>
      () => {
        const map = new Map<string, Part>();
        for (let i = 0; i < firsts.length; i++) {
          map.set(`${firsts[i]}|${seconds[i]}`, i);
          if (i >= 1000) map.delete(`${firsts[i - 1000]}|${seconds[i - 1000]}`);
        }
        return map.size;
      },
  },
};
