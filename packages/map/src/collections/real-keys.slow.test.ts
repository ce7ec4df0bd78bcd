import * as comparers from '@tuplekey/hash';
import { reactive } from '@vue/reactivity';
import * as collections from '..';
import { checkWhole } from '../testing/check-whole';
import { errorOf } from '../testing/probes';
import { times } from '../testing/random';
import { subjectsOf } from '../testing/subjects';

const { by, number, string, structuralWith, tuple } = comparers;
const { ANY, BiMap, HashMap, HashSet, MultiMap, PathMap, RuleMap, SortedMap, Table } = collections;
const subjects = subjectsOf({ ...comparers, ...collections });
const [gt, lt] = [Symbol('gt'), Symbol('lt')];

/** A map that has already met 0, 3 or 40 keys of one form; each size takes a different code path. */
const pasts = (keyOf, options = {}) =>
  [0, 3, 40].map(
    (count) =>
      new HashMap(
        times(count, (i) => [keyOf(i), i]),
        options,
      ),
  );

describe('symbol-named fields', () => {
  it.each([
    ['nested', (symbol, n) => ({ age: { [symbol]: n } }), (i) => ({ age: { n: i } })],
    ['beside integers', (symbol, n) => ({ x: 1, y: 0, [symbol]: n }), (i) => ({ x: i, y: 0 })],
    ['beside strings', (symbol, n) => ({ x: '1', [symbol]: n }), (i) => ({ x: `${i}` })],
    ['in a tuple', (symbol, n) => [1, { [symbol]: n }], (i) => [i, {}]],
  ])('distinguish keys, %s', (_, keyOf, other) => {
    for (const map of pasts(other)) {
      expect(map.has(keyOf(gt, 18))).toBe(false);
      map.set(keyOf(gt, 18), 'adults');
      const asked = [keyOf(gt, 18), keyOf(lt, 5), keyOf(gt, 5)];
      expect(asked.map((key) => map.get(key))).toEqual(['adults', undefined, undefined]);
      expect([...map.keys()].at(-1)).toStrictEqual(keyOf(gt, 18));
      checkWhole(map);
    }
  });

  it('that hold a hook are ignored', () => {
    for (const map of pasts((x) => ({ x }))) {
      expect(map.set({ x: 1, [gt]: () => 1 }, 'v').get({ x: 1 })).toBe('v');
    }
  });

  it('are refused where they would be dropped', () => {
    const table = new Table([[{ a: 1 }, 1]]);
    expect(() => table.deleteWhere({ [gt]: 1 })).toThrow('symbol-named field');
    expect(() => new SortedMap().set([{ [gt]: 1 }], 1)).toThrow(
      'key[0] must be free of symbol-named',
    );
    expect(() => PathMap.fromObject({ a: { b: 1, [gt]: 2 } })).toThrow('Symbol(gt) at ["a"]');
  });
});

it("a change to Vue's reactive Set makes another key", () => {
  for (const map of pasts((i) => ['q', i])) {
    const tags = reactive(new Set(['a']));
    map.set(['q', tags], 'v');
    tags.add('b');
    expect([map.get(['q', tags]), map.get(['q', new Set(['a'])])]).toEqual([undefined, 'v']);
  }
});

it("Fastify's queries are plain data", () => {
  const query = (fields) => Object.assign(Object.create(Object.create(null)), fields);
  for (const map of [...pasts((i) => ({ p: `${i}` })), new SortedMap(), new Table()]) {
    map.set(query({ p: '2' }), 'v');
    expect([map.get(query({ p: '2' })), map.get({ p: '2' })]).toEqual(['v', 'v']);
  }
  expect(new Table([[{ p: '2' }, 1]]).count(query({ p: '2' }))).toBe(1);
  expect([...PathMap.fromObject(query({ a: query({ b: 1 }) }))]).toEqual([[['a', 'b'], 1]]);
});

describe.each(Object.entries(subjects))('%s', (name, { create, item, add }) => {
  it('refuses a key that doubles at each level, and stays consistent', () => {
    let part = [1];
    for (let i = 0; i < 40; i++) part = [part, part];
    const collection = create([item(1)]);
    expect(errorOf(() => add(collection, item(2, [part, 0])))).toBeInstanceOf(RangeError);
    expect([...collection]).toEqual([item(1)]);
  });

  it('takes listed classes by value under structuralWith', () => {
    const url = (n) => new URL(`a:${n}`);
    const collection = create([], structuralWith([[URL, by(String)]], { strict: true }));
    add(collection, item(1, [1, url(1)]));
    const has = (key) => (name === 'MultiIndex' ? collection.by.id : collection).has(key);
    expect([has([1, url(1)]), has([1, url(2)])]).toEqual([true, false]);
    expect(() => has([1, new Error()])).toThrow('key[1] is an instance of Error');
  });
});

describe('structuralWith as the comparer of whole keys', () => {
  class Vector extends Array {}
  const url = (n) => new URL(`a:${n}`);
  const comparer = structuralWith([[URL, by(String)]]);

  it('finds keys with and without instances, whatever came first', () => {
    for (const map of [
      ...pasts((i) => [i, 0], { comparer }),
      ...pasts((at) => ({ at }), { comparer }),
    ]) {
      const keys = () => [url(1), [url(1), 0], { at: url(1) }, { at: [{ url: url(1) }] }, [1, 0]];
      keys().forEach((key, i) => map.set(key, i));
      expect(keys().map((key) => map.get(key))).toEqual([0, 1, 2, 3, 4]);
      checkWhole(map);
    }
  });

  it('does not split an instance of a listed kind of array', () => {
    const bySum = structuralWith([[Vector, by(([x, y]) => x + y)]]);
    for (const map of pasts((i) => [i, 0], { comparer: bySum })) {
      map.set(Vector.of(1, 0), 'sum').set([1, 0], 'plain');
      expect([map.get(Vector.of(0, 1)), map.get([1, 0])]).toEqual(['sum', 'plain']);
    }
  });

  it('works with patterns and prefixes', () => {
    const entries = times(3, (i) => [[url(i >> 1), i], i]);
    expect(new Table(entries, { comparer }).count([url(0)])).toBe(2);
    expect(new RuleMap([[[ANY, url(1)], 'v']], { comparer }).match([0, url(1)])).toBe('v');
    expect([...new SortedMap(entries, { comparer }).withPrefix([url(1)])]).toEqual([entries[2]]);
  });
});

describe('equals', () => {
  const typed = { comparer: tuple(number, number) };
  const [ours, theirs] = [[[[1, 2], 'v']], [[['a', 2], 'v']]];

  it.each(['HashMap', 'OrderedMap', 'SortedMap', 'BiMap', 'Table', 'RuleMap', 'MultiMap'])(
    'on a typed %s is false for keys that do not fit',
    (kind) => {
      const Class = collections[kind];
      const others = [theirs, [[[1, 2, 3], 'v']]].map((entries) => new Class(entries));
      expect(others.map((other) => new Class(ours, typed).equals(other))).toEqual([false, false]);
    },
  );

  it('is false for keys that are not paths, have no order, or hold a cycle', () => {
    const loop = [];
    loop.push(loop);
    const maps = [new PathMap(ours, { comparer: number }), new SortedMap(ours), new HashMap(ours)];
    for (const key of ['a', ['a'], new Set(), loop]) {
      expect(maps.map((map) => map.equals(new Map([[key, 'v']])))).toEqual([false, false, false]);
    }
  });

  it('and the set operations ignore members that the comparer rejects', () => {
    const set = new HashSet(['a', 'b'], { comparer: string });
    const setLike = (members) => ({
      size: 1,
      has: (x) => members.includes(x),
      keys: () => members.values(),
    });
    expect([set.equals(new Set(['a', 1])), set.isSubsetOf(new Set(['a', 'b', 1]))]).toEqual([
      false,
      true,
    ]);
    for (const other of [new HashSet([1]), setLike([1])]) {
      expect([set.isSupersetOf(other), set.isDisjointFrom(other)]).toEqual([false, true]);
      expect([set.intersection(other).size, set.difference(other).size]).toEqual([0, 2]);
    }
  });

  it.each(Object.entries(subjects))(
    'takes a %s among the values by content',
    (_, { create, item }) => {
      for (const Class of [HashMap, SortedMap, MultiMap, BiMap]) {
        const holding = (n) => new Class([['k', { list: [create([item(n)])] }]]);
        expect([holding(1).equals(holding(1)), holding(1).equals(holding(2))]).toEqual([
          true,
          false,
        ]);
      }
    },
  );

  it('distinguishes kinds of collection, and terminates on one that holds itself', () => {
    const holding = (Class) => new HashMap([['k', new Class()]]);
    expect(holding(HashMap).equals(holding(SortedMap))).toBe(false);
    const [a, b] = times(2, () => new HashMap());
    expect(a.set('self', a).equals(b.set('self', b))).toBe(true);
    expect(a.set('n', 1).equals(b.set('n', 2))).toBe(false);
  });

  it('puts no limit on the size of values, and blames a cycle on the value', () => {
    const large = () => new HashMap([['k', times(1_100_000, () => [])]]);
    expect(large().equals(large())).toBe(true);
    const cyclic = (loop = []) => (loop.push(loop), new HashMap([['k', loop]]));
    expect(() => cyclic().equals(cyclic())).toThrow('A value contains a cycle');
  });
});

describe.each(['HashMap', 'OrderedMap', 'SortedMap', 'BiMap'])('a callback on a %s', (kind) => {
  const Class = collections[kind];

  it('may reuse the key of an entry that is there', () => {
    const key = [1, 1];
    const map = new Class([[key, 10]]);
    map.update(key, (value) => ((key[0] = 2), map.set(key, 99), value + 1));
    expect([map.get([1, 1]), map.get([2, 1])]).toEqual([11, 99]);
  });

  it('may catch the throw of a first write', () => {
    const buffer = new ArrayBuffer(2);
    const detached = new Uint16Array(buffer);
    structuredClone(buffer, { transfer: [buffer] });
    const map = new Class();
    map.getOrInsertComputed([1, 2], () => (errorOf(() => map.set([detached, 1, 2], 0)), 'v'));
    expect([...map.set([1, 2], 'w')]).toEqual([[[1, 2], 'w']]);
  });

  it('gets 0 for a key of -0, unless the comparer distinguishes them', () => {
    const signed = by((n) => 1 / n);
    const given = (options) => new Class(options).getOrInsertComputed(-0, (key) => key);
    expect([given({}), given({ comparer: number }), given({ comparer: signed })]).toEqual([
      0, 0, -0,
    ]);
  });
});

it("an update survives a change of its key through a BiMap's inverse", () => {
  const map = new BiMap([['a', 1]]);
  map.update('a', () => (map.inverse.set(1, 'b'), 2));
  expect(Object.fromEntries(map)).toEqual({ a: 2, b: 1 });
});

it('withPrefix goes backwards on request, and refuses other options', () => {
  const map = new SortedMap(['a', 'ba', 'bb', 'c'].map((key) => [key, 0]));
  expect([...map.withPrefix('b', { reverse: true })].map(([key]) => key)).toEqual(['bb', 'ba']);
  expect(() => map.withPrefix('b', { gt: 'ba' })).toThrow('withPrefix has no option "gt"');
});
