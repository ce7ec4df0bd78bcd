import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import {
  array,
  by,
  caseInsensitive,
  identity,
  keyToString,
  number,
  optional,
  record,
  string,
  structuralWith,
  tuple,
} from '@tuplekey/hash';
import { ANY, HashMap, LruMap, partial, RuleMap, SortedMap, Table } from '..';
import { checkWhole } from '../testing/check-whole';
import { Blown } from '../testing/probes';
import { forSeeds, times } from '../testing/random';

const entriesOf = (keys) => keys.map((key, i) => [key, i]);
const tableOf = (keys, comparer?) => new Table(entriesOf(keys), { comparer });
const valuesOf = (entries) => [...entries].map(([, value]) => value);

it('matches what a recursive filter matches, in every query of a Table and in an LruMap', () => {
  const given = new Map();
  const has = (value, name) => Object.hasOwn(value, name);
  const matchesParts = (value, parts) =>
    Object.keys(parts).every((name) => has(value, name) && matches(value[name], parts[name]));
  function matches(value, pattern) {
    const parts = given.get(pattern);
    if (!parts) return pattern === ANY || isDeepStrictEqual(value, pattern);
    const isSameKind = typeof value === 'object' && Array.isArray(value) === Array.isArray(parts);
    return value !== null && isSameKind && matchesParts(value, parts);
  }
  let found = 0;
  forSeeds(150, (random) => {
    const container = (make, most) => {
      const items = random.list(0, most, make);
      return random.oneIn(2) ? items : Object.fromEntries(items.map((it, i) => ['abc'[i], it]));
    };
    const value = (depth) =>
      depth === 0 || random.oneIn(3)
        ? random.pick([0, 0, 'a', null, undefined])
        : container(() => value(depth - 1), 3);
    const wrap = (parts) => {
      const made = partial(parts);
      given.set(made, parts);
      return made;
    };
    const part = (depth) =>
      depth > 0 && !random.oneIn(3)
        ? wrap(container(() => part(depth - 1), 2))
        : random.pick([ANY, value(1)]);
    const table = tableOf(times(60, () => container(() => value(2), 3)));
    for (let step = 0; step < 6; step++) {
      const parts = container(() => part(2), 2);
      const pattern = random.oneIn(5) ? wrap(parts) : parts;
      const test = ([key]) =>
        pattern === parts ? matchesParts(key, parts) : matches(key, pattern);
      const [hits, rest] = [[...table].filter(test), [...table].filter((entry) => !test(entry))];
      const name = random.pick([0, 1, 'a']);
      const distinct = hits
        .filter(([key]) => has(key, name))
        .map(([key]) => key[name])
        .filter((it, i, all) => all.findIndex((other) => isDeepStrictEqual(it, other)) === i);
      assert.deepEqual([[...table.select(pattern)], table.count(pattern)], [hits, hits.length]);
      assert.deepEqual(table.distinct(name, pattern), distinct);
      for (const map of [new LruMap(table, { max: 99 }), step % 2 ? table : table.clone()]) {
        assert.deepEqual([map.deleteWhere(pattern), [...map]], [hits.length, rest]);
      }
      if (Object.values(parts).some((it) => given.has(it))) found += hits.length;
    }
    checkWhole(table);
  });
  expect(found).toBeGreaterThan(200);
});

it('compares each value by the comparer of its place', () => {
  const filter = optional(record({ by: caseInsensitive, tags: array(caseInsensitive) }));
  const keys = [
    [1, { by: 'Ann', tags: ['X', 'y'] }],
    [1, { by: 'Bob', tags: [] }],
    [1, undefined],
  ];
  const table = tableOf(keys, tuple(number, filter));
  const select = (parts) => valuesOf(table.select([1, partial(parts)]));
  expect([{ by: 'ANN' }, { tags: partial(['x']) }, { tags: [] }, {}].map(select)).toEqual([
    [0],
    [0],
    [1],
    [0, 1],
  ]);
  expect(() => select({ by: 7 })).toThrow('key[1].by must be a string');
  expect(() => select({ at: 7 })).toThrow('no part "at"');
  expect(() => select(['Ann'])).toThrow('must be a plain object');
});

it('follows structuralWith', () => {
  const comparer = structuralWith([[URL, by(String)]], { ignoreUndefined: true, strict: true });
  const table = tableOf([[{ url: new URL('a:b'), n: undefined }], [{ n: 1 }]], comparer);
  const counts = [{ url: new URL('a:b') }, { n: ANY }, { n: undefined }];
  expect(counts.map((parts) => table.count([partial(parts)]))).toEqual([1, 1, 2]);
});

it('selects by the pattern as it was at the call, and sees later writes', () => {
  const table = tableOf([[{ ids: [1] }], [{ ids: [2] }], [{ ids: [1], n: 1 }]]);
  const parts = { ids: [1] };
  const selected = table.select([partial(parts)]);
  parts.ids[0] = 2;
  expect(selected.next().value[1]).toBe(0);
  table.set([{ ids: [1], n: 2 }], 3).delete([{ ids: [1], n: 1 }]);
  expect(valuesOf(selected)).toEqual([3]);
});

it('cancels the running loads that it matches', async () => {
  const cache = new LruMap({ max: 9 });
  const loads = ['open', 'done'].map((status) => cache.getOrLoad([{ status, n: 1 }], () => status));
  cache.deleteWhere([partial({ status: 'open' })]);
  await Promise.all(loads);
  expect([...cache.values()]).toEqual(['done']);
});

describe('is refused', () => {
  const some = partial({ a: 1 });

  it.each([
    ['a HashMap', () => new HashMap().set([{ deep: some }], 1)],
    ['a lookup', () => new HashMap([[[1], 1]]).get([some])],
    ['an LruMap', () => new LruMap({ max: 1 }).set(some, 1)],
    ['a Table', () => tableOf([[some]], tuple(identity))],
    ['a RuleMap', () => new RuleMap({ comparer: tuple(identity) }).set([some], 1)],
    ['a match', () => new RuleMap().match([some])],
    ['a value that is compared whole', () => tableOf([[1]]).count([{ filter: some }])],
  ])('as a key of %s', (_, use) => expect(use).toThrow('is a partial(), which cannot be stored'));

  it('as a key of a SortedMap', () =>
    expect(() => new SortedMap().set([some], 1)).toThrow(TypeError));

  it.each([string, identity, by(JSON.stringify), { ...string }])(
    'under a comparer without parts (%#), even by an empty map',
    (part) => {
      const comparer = tuple(part);
      for (const map of [new Table({ comparer }), new LruMap({ max: 1, comparer })]) {
        expect(() => map.deleteWhere([some])).toThrow('key[0] is compared whole');
      }
    },
  );

  it.each([[1], [null], [new Date(0)], [some]])('around %p', (parts) => {
    expect(() => partial(parts)).toThrow('partial takes a plain object');
  });

  it('if it is cyclic or past the limits on keys', () => {
    const nest = (count, wrap) => times(count, () => 0).reduce(wrap, 0);
    const [loop, plainLoop] = [{}, {}];
    loop.self = partial(loop);
    plainLoop.self = plainLoop;
    const table = tableOf([[{}]]);
    for (const bad of [
      loop.self,
      partial(plainLoop),
      nest(20_000, (inner) => partial([inner])),
      nest(100, (inner) => partial([inner, inner])),
      partial(Array(1000).fill(nest(18, (inner) => [inner, inner]))),
    ]) {
      expect(() => table.deleteWhere([bad])).toThrow(/cycle|more than 1000000 nested/);
    }
    expect([table.count([nest(200, (inner) => partial([inner]))]), table.size]).toEqual([0, 1]);
  });
});

it('Table.deleteWhere takes a function, which may use the table, change its key or throw', () => {
  const table = tableOf(times(40, (i) => [i, i % 2]));
  expect(table.count([ANY, 1])).toBe(20);
  const fail = ([n]) => {
    if (n === 9) throw new Blown();
    return true;
  };
  expect(() => table.deleteWhere(fail)).toThrow(Blown);
  expect(table.size).toBe(40);
  const test = (key) => (key[0] < 30 && table.delete(key), key.pop() === 1);
  expect([table.deleteWhere(test), valuesOf(table)]).toEqual([5, [30, 32, 34, 36, 38]]);
  expect(table.count([ANY, 1])).toBe(0);
  checkWhole(table);
});

it('deleteWhere refuses an async function, and deletes nothing', () => {
  for (const map of [tableOf([[1], [2]]), new LruMap(entriesOf([[1], [2]]), { max: 5 })]) {
    expect(() => map.deleteWhere(async () => false)).toThrow('returned a promise');
    expect(map.size).toBe(2);
  }
});

it('has no key string', () => {
  expect(() => keyToString(['a', partial({ n: 1 })])).toThrow('key[1] is a partial()');
});
