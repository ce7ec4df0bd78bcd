import assert from 'node:assert';
import { inspect } from 'node:util';
import * as comparers from '@tuplekey/hash';
import { configureStore } from '@reduxjs/toolkit';
import { dequal } from 'dequal';
import fastDeepEqual from 'fast-deep-equal';
import { isEqual } from 'lodash';
import { compareStructural } from 'mobx';
import * as collections from '..';
import { checkWhole } from '../testing/check-whole';
import { times } from '../testing/random';
import { subjectsOf } from '../testing/subjects';

const subjects = subjectsOf({ ...comparers, ...collections });

/** Freezes everything reachable through own fields, including non-enumerable ones. */
function deepFreeze(value, seen = new Set()) {
  if (Object(value) !== value || typeof value === 'function' || seen.has(value)) return value;
  seen.add(Object.freeze(value));
  for (const name of Reflect.ownKeys(value)) deepFreeze(value[name], seen);
  return value;
}

function passes(test) {
  try {
    return test() !== false;
  } catch {
    return false;
  }
}

describe.each(Object.entries(subjects))('%s', (name, { create, item, add, has, remove }) => {
  const kind = name.split(',')[0];
  const of = (...numbers) => create(numbers.map((n) => item(n)));

  it.each([
    ['dequal', dequal],
    ['fast-deep-equal', fastDeepEqual],
    ["MobX's structural comparer", compareStructural],
    ["Node's loose deepEqual", (a, b) => passes(() => assert.deepEqual(a, b))],
  ])('%s compares the entries', (_, same) => {
    const churned = of(9, 1, 2);
    remove(churned, 9);
    const others = [of(1, 2), of(), of(1), of(1, 3)];
    expect(others.map((other) => same({ churned }, { churned: other }))).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  it("lodash's isEqual never calls it equal to one with other entries", () => {
    expect([of(), of(1), of(1, 3)].filter((other) => isEqual(of(1, 2), other))).toEqual([]);
  });

  it("passes Redux Toolkit's mutation check until it is changed in place", () => {
    const collection = of(1, 2);
    const store = configureStore({
      reducer: (state = { collection }) => state,
      middleware: (defaults) => defaults({ serializableCheck: false }),
    });
    times(3, () => store.dispatch({ type: 'nothing' }));
    remove(collection, 2);
    add(collection, item(3));
    expect(() => store.dispatch({ type: 'nothing' })).toThrow(/mutation/);
  });

  it.each([3, 100])('can be read when deeply frozen, at %i entries', (count) => {
    const numbers = times(count, (i) => i + 1);
    const frozen = deepFreeze(of(...numbers));
    expect([...frozen]).toEqual(numbers.map((n) => item(n)));
    expect([has(frozen, 2), has(frozen, 0), frozen.equals(frozen.clone())]).toEqual([
      true,
      false,
      true,
    ]);
    expect(inspect(frozen)).toBe(inspect(of(...numbers)));
    expect(checkWhole(frozen)).toBeGreaterThan(0);
  });

  it('has iterators that can be deeply frozen without freezing its storage', () => {
    const collection = of(1, 2);
    const iterator = deepFreeze(collection[Symbol.iterator]());
    add(collection, item(3));
    expect([...iterator]).toEqual([1, 2, 3].map((n) => item(n)));
  });

  it('has a prototype that can be printed', () => {
    const { prototype } = collections[kind];
    expect(Object.prototype.toString.call(prototype)).toBe(`[object ${kind}]`);
    expect(inspect(prototype)).toContain(kind);
  });

  it("prints an iterator as Map's, and leaves it where it was", () => {
    const collection = of(...times(40, (i) => i + 1));
    for (const method of ['keys', 'values', 'entries'].filter((each) => collection[each])) {
      const [iterator, rest] = [collection[method](), [...collection[method]()].slice(37)];
      times(37, () => iterator.next());
      const label = `[${kind} ${method === 'entries' ? 'Entries' : 'Iterator'}]`;
      const words = (text) => text.replace(/\s+/g, ' ');
      const printed = `${label} { ${rest.map((each) => inspect(each, { depth: 1 })).join(', ')} }`;
      expect(times(2, () => words(inspect(iterator)))).toEqual(times(2, () => words(printed)));
      expect(String(iterator)).toBe(`[object ${kind} Iterator]`);
      expect([[...iterator], inspect(iterator)]).toEqual([rest, `${label} {}`]);
    }
  });
});

it('a replaced value shows in deep equality', () => {
  const map = new collections.HashMap([['k', 1]]);
  const held = Object.values(map);
  expect(dequal(map.set('k', 2), new collections.HashMap([['k', 2]]))).toBe(true);
  expect(held).toEqual([[['k', 1]]]);
});

it('the reads that build something work on a frozen collection', () => {
  const { ANY, BiMap, MultiIndex, PathMap, Table } = collections;
  const entries = [[['a', 'b'], 1]];
  const [biMap, table, paths] = [BiMap, Table, PathMap].map((Class) =>
    deepFreeze(new Class(entries)),
  );
  const records = deepFreeze(new MultiIndex({ n: { key: (n) => n, sorted: true } }, [2, 1]));
  expect([biMap.inverse.get(1), biMap.inverse.inverse === biMap]).toEqual([['a', 'b'], true]);
  expect([table.count([ANY, 'b']), table.distinct(0), paths.sub(['a']).size]).toEqual([
    1,
    ['a'],
    1,
  ]);
  expect([...records.by.n.range()]).toEqual([1, 2]);
});

it('the iterators of queries print what they have left', () => {
  const { MultiIndex, SortedMap, Table } = collections;
  const entries = times(3, (i) => [['a', i], i]);
  const records = new MultiIndex({ n: { key: (n) => n >> 1, sorted: true } }, [0, 1, 2]);
  const iterators = [
    new Table(entries).select(['a']),
    new SortedMap(entries).withPrefix(['a']),
    records.by.n.range(),
  ];
  expect(
    iterators.map((each) => (each.next(), inspect(each, { maxArrayLength: 1, depth: 0 }))),
  ).toEqual([
    '[Table Entries] { [Array], ... more items }',
    '[SortedMap Entries] { [Array], ... more items }',
    '[MultiIndex Iterator] { 1, ... more items }',
  ]);
  expect(iterators.map((each) => [...each].length)).toEqual([2, 2, 2]);
});
