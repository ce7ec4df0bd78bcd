// Jobs for the collections that replace nested Maps.
import type { Jobs, Pair, Part } from './job';

type Nested = Map<Part, Map<Part, number>>;

interface TrieNode {
  children?: Map<Part, TrieNode>;
  value?: number;
}

export const TABLE_JOBS: Jobs = {
  neighbours: {
    about: '`Table`: `distinct(1, [a])`',
    rival: 'The keys of an inner `Map`',
    floor: 0.3,
    ours: ({ firsts, seconds, heads }, { Table, ofPairs }) => {
      const table = new Table<Pair, number>(ofPairs);
      firsts.forEach((a, i) => table.set([a, seconds[i]], i));
      return () => heads.reduce<number>((sum, a) => sum + table.distinct(1, [a]).length, 0);
    },
    plain: ({ firsts, seconds, heads }) => {
      const nested: Nested = new Map(heads.map((a) => [a, new Map()]));
      firsts.forEach((a, i) => nested.get(a)!.set(seconds[i], i));
      return () => heads.reduce<number>((sum, a) => sum + [...nested.get(a)!.keys()].length, 0);
    },
  },

  'table-writes': {
    about: '`Table`: `set` with an index open, some `count` and `deleteWhere`',
    rival: 'Nested `Map`s',
    floor: 0.35,
    ours:
      ({ firsts, seconds, order }, { Table, ofPairs }) =>
      () => {
        const table = new Table<Pair, number>(ofPairs);
        let sum = 0;
        for (let n = 0; n < order.length; n++) {
          const i = order[n];
          table.set([firsts[i], seconds[i]], i);
          if (n % 8 === 0) sum += table.count([firsts[n]]);
          if (n % 64 === 0) sum += table.deleteWhere([firsts[n]]);
        }
        return sum;
      },
    plain:
      ({ firsts, seconds, order }) =>
      () => {
        const nested: Nested = new Map();
        let sum = 0;
        for (let n = 0; n < order.length; n++) {
          const i = order[n];
          let inner = nested.get(firsts[i]);
          if (inner === undefined) nested.set(firsts[i], (inner = new Map()));
          inner.set(seconds[i], i);
          if (n % 8 === 0) sum += nested.get(firsts[n])?.size ?? 0;
          if (n % 64 > 0) continue;
          sum += nested.get(firsts[n])?.size ?? 0;
          nested.delete(firsts[n]);
        }
        return sum;
      },
  },

  'table-select': {
    about: '`Table`: fill, then `select` by each of two parts',
    rival: 'Two nested `Map`s',
    floor: 0.9,
    ours:
      ({ firsts, seconds, order, heads }, { ANY, Table, ofPairs }) =>
      () => {
        const table = new Table<Pair, number>(ofPairs);
        for (const i of order) table.set([firsts[i], seconds[i]], i);
        let sum = 0;
        for (let n = 0; n < heads.length; n++) {
          for (const [, value] of table.select([heads[n]])) sum += value;
          for (const [, value] of table.select([ANY, seconds[n]])) sum += value;
        }
        return sum;
      },
    plain:
      ({ firsts, seconds, order, heads }) =>
      () => {
        const [byFirst, bySecond]: Nested[] = [new Map(), new Map()];
        const put = (nested: Nested, a: Part, b: Part, value: number): void => {
          let inner = nested.get(a);
          if (inner === undefined) nested.set(a, (inner = new Map()));
          inner.set(b, value);
        };
        for (const i of order) {
          put(byFirst, firsts[i], seconds[i], i);
          put(bySecond, seconds[i], firsts[i], i);
        }
        let sum = 0;
        for (let n = 0; n < heads.length; n++) {
          for (const [, value] of byFirst.get(heads[n])!) sum += value;
          for (const [, value] of bySecond.get(seconds[n])!) sum += value;
        }
        return sum;
      },
  },

  paths: {
    about: '`PathMap`: fill, get and iterate',
    rival: 'A trie of `Map`s',
    floor: 0.75,
    ours:
      ({ firsts, seconds, order, heads }, { PathMap, ofParts }) =>
      () => {
        const map = new PathMap<Part, number>(ofParts);
        for (const i of order) map.set([firsts[i], heads[i % 3], seconds[i], heads[i % 5]], i);
        let sum = 0;
        for (let i = 0; i < order.length; i++) {
          sum += map.get([firsts[i], heads[i % 3], seconds[i], heads[i % 5]])!;
        }
        for (const [path, value] of map) sum += path.length + value;
        return sum;
      },
    plain:
      ({ firsts, seconds, order, heads }) =>
      () => {
        const root: TrieNode = { children: undefined, value: undefined };
        for (const i of order) {
          let node = root;
          for (const part of [firsts[i], heads[i % 3], seconds[i], heads[i % 5]]) {
            let child = (node.children ??= new Map()).get(part);
            if (!child) {
              node.children.set(part, (child = { children: undefined, value: undefined }));
            }
            node = child;
          }
          node.value = i;
        }
        let sum = 0;
        for (let i = 0; i < order.length; i++) {
          let node = root;
          for (const part of [firsts[i], heads[i % 3], seconds[i], heads[i % 5]]) {
            node = node.children!.get(part)!;
          }
          sum += node.value!;
        }
        const visit = (node: TrieNode, path: Part[]): void => {
          if (node.value !== undefined) sum += path.length + node.value;
          node.children?.forEach((child, part) => visit(child, [...path, part]));
        };
        visit(root, []);
        return sum;
      },
  },

  'weak-pairs': {
    about: '`WeakTupleMap` of two objects',
    rival: 'Nested `WeakMap`s',
    floor: 0.6,
    ours: ({ order, heads }, { WeakTupleMap }) => {
      const objects = heads.map((head) => ({ head }));
      const { length } = objects;
      return () => {
        const map = new WeakTupleMap<[object, object], number>();
        for (const i of order) map.set([objects[i % length], objects[(i / length) | 0]], i);
        let sum = 0;
        for (const i of order) sum += map.get([objects[i % length], objects[(i / length) | 0]])!;
        return sum;
      };
    },
    plain: ({ order, heads }) => {
      const objects = heads.map((head) => ({ head }));
      const { length } = objects;
      return () => {
        const outer = new WeakMap<object, WeakMap<object, number>>();
        for (const i of order) {
          let inner = outer.get(objects[i % length]);
          if (!inner) outer.set(objects[i % length], (inner = new WeakMap()));
          inner.set(objects[(i / length) | 0], i);
        }
        let sum = 0;
        for (const i of order) {
          sum += outer.get(objects[i % length])!.get(objects[(i / length) | 0])!;
        }
        return sum;
      };
    },
  },

  'multi-map': {
    about: "`MultiMap` with keys of two parts: fill, and read each key's values",
    rival: 'A `Map` of arrays, with joined keys',
    floor: 1.2,
    ours:
      ({ firsts, seconds, order }, { MultiMap, ofPairs }) =>
      () => {
        const map = new MultiMap<Pair, number>(ofPairs);
        for (const i of order) map.add([firsts[i >> 3], seconds[i >> 3]], i);
        let sum = 0;
        for (let i = 0; i < order.length >> 3; i++) {
          for (const n of map.get([firsts[i], seconds[i]])) sum += n;
        }
        return sum;
      },
    plain:
      ({ firsts, seconds, order }) =>
      () => {
        const map = new Map<string, number[]>();
        for (const i of order) {
          const key = `${firsts[i >> 3]}|${seconds[i >> 3]}`;
          if (!map.get(key)?.push(i)) map.set(key, [i]);
        }
        let sum = 0;
        for (let i = 0; i < order.length >> 3; i++) {
          for (const n of map.get(`${firsts[i]}|${seconds[i]}`)!) sum += n;
        }
        return sum;
      },
  },

  'multi-index': {
    about: '`MultiIndex` with a unique and a shared key: add, get and delete',
    rival: 'A `Map`, and a `Map` of `Set`s',
    ours: ({ firsts, order, heads }, { MultiIndex, ofParts }) => {
      const records = order.map((id) => ({ id, tag: firsts[id] }));
      type Item = (typeof records)[number];
      return () => {
        const items = new MultiIndex({
          id: { key: (item: Item) => item.id, unique: true },
          tag: { key: (item: Item) => item.tag, ...ofParts },
        });
        for (const record of records) items.add(record);
        let sum = 0;
        for (const tag of heads) sum += items.by.tag.get(tag).length;
        for (let id = 0; id < records.length; id += 4) items.delete(items.by.id.get(id)!);
        return sum + items.size;
      };
    },
    plain: ({ firsts, order, heads }) => {
      const records = order.map((id) => ({ id, tag: firsts[id] }));
      type Item = (typeof records)[number];
      return () => {
        const byId = new Map<number, Item>();
        const byTag = new Map<Part, Set<Item>>();
        for (const record of records) {
          if (byId.has(record.id)) throw new Error('The id is taken.');
          byId.set(record.id, record);
          if (!byTag.get(record.tag)?.add(record)) byTag.set(record.tag, new Set([record]));
        }
        let sum = 0;
        for (const tag of heads) sum += [...byTag.get(tag)!].length;
        for (let id = 0; id < records.length; id += 4) {
          const record = byId.get(id)!;
          byId.delete(id);
          byTag.get(record.tag)!.delete(record);
        }
        return sum + byId.size;
      };
    },
  },

  rules: {
    about: '`RuleMap`: match, with fallbacks',
    rival: 'A `Map` of joined keys, tried in turn',
    ours: ({ firsts, seconds, order }, { ANY, RuleMap, ofPairs }) => {
      const rules = new RuleMap<Pair, number>(ofPairs).set([], 1);
      for (let i = 0; i < order.length; i += 7) rules.set([firsts[i], seconds[i]], i);
      for (let i = 0; i < order.length; i += 31) rules.set([ANY, seconds[i]], i);
      return () => order.reduce((sum, i) => sum + rules.match([firsts[i], seconds[i]])!, 0);
    },
    plain: ({ firsts, seconds, order }) => {
      const rules = new Map([['', 1]]);
      for (let i = 0; i < order.length; i += 7) rules.set(`${firsts[i]}|${seconds[i]}`, i);
      for (let i = 0; i < order.length; i += 31) rules.set(`*|${seconds[i]}`, i);
      const match = (a: Part, b: Part): number =>
        rules.get(`${a}|${b}`) ?? rules.get(`*|${b}`) ?? rules.get('')!;
      return () => order.reduce((sum, i) => sum + match(firsts[i], seconds[i]), 0);
    },
  },
};
