import { number, record, structural, tuple } from '@tuplekey/hash';
import { HashMap, HashSet } from '..';
import { times } from '../testing/random';
import { checkTable } from './check-table';
import { FEW, FLOATS, INTEGERS, PRIMITIVES } from './forms';
import { HashTable } from './hash-table';

const pairs = (count) => times(count, (i) => [i, 1]);

function tableOf(keys, comparer = structural) {
  const table = new HashTable(comparer, 1);
  for (const key of keys) table.obtain(key);
  return table;
}

describe('the form of storage', () => {
  it.each([
    ['few keys', pairs(12), FEW],
    ['integers', pairs(13), INTEGERS],
    ['integers in objects', times(40, (i) => ({ x: i, y: 0 })), INTEGERS],
    ['a fraction, first', [[0.5, 1], ...pairs(40)], FLOATS],
    ['a timestamp, last', [...pairs(40), [1.7e12, 1]], FLOATS],
    ['the word that marks a dead row', [...pairs(40), [-(2 ** 31), 1]], FLOATS],
    ['four parts with a fraction', times(40, (i) => [i, 1, 2, 0.5]), PRIMITIVES],
    ['-0', [...pairs(40), [7, -0]], PRIMITIVES],
    ['a string', [...pairs(40), [1, '1']], PRIMITIVES],
    ['another shape', [...pairs(40), [1, 1, 1]], PRIMITIVES],
  ])('for %s gives every key back as it was', (_, keys, form) => {
    const table = tableOf(keys);
    checkTable(table);
    expect(table.form).toBe(form);
    expect(keys.map((_, row) => table.keyAt(row))).toStrictEqual(keys);
  });

  it('does not widen for a look-up', () => {
    const table = tableOf(pairs(40));
    const rows = [[0.5, 1], ['0', 1], [NaN, 1], [0], [-0, 1]].map((key) => table.find(key));
    expect([rows.map((row) => Math.max(row, -1)), table.form]).toEqual([
      [-1, -1, -1, -1, 0],
      INTEGERS,
    ]);
  });

  it('starts again after clear', () => {
    const table = tableOf(times(40, String));
    table.clear();
    pairs(40).forEach((key) => table.obtain(key));
    expect(table.form).toBe(INTEGERS);
  });

  it('leaves open iterators where they were', () => {
    const set = new HashSet(pairs(3000));
    const members = set.values();
    const later = [[0.5, 1], ...times(200, (i) => [`${'-'.repeat(i % 50)}${i}-----`, 1])];
    const seen = later.map((key) => (set.add(key), members.next().value));
    expect([...seen, ...members]).toEqual([...pairs(3000), ...later]);
  });
});

describe('a key that is read through code', () => {
  it('is not read through an `at` of its own', () => {
    class Vector extends Array {
      at = () => 0;
    }
    const map = new HashMap(pairs(40).map((key, i) => [key, i]));
    expect(map.get(Vector.of(7, 1))).toBe(7);
    expect(map.update(Object.setPrototypeOf([99, 1], null), () => 5)).toBe(5);
  });

  it('cannot corrupt the map from a getter', () => {
    const map = new HashMap({ comparer: record({ x: number, y: number }) });
    times(40, (x) => map.set({ x, y: 0 }, x));
    let isArmed = true;
    const key = {
      x: 1,
      get y() {
        if (isArmed) map.clear();
        isArmed = false;
        return 2;
      },
    };
    expect([...map.set(key, 'v')]).toEqual([[{ x: 1, y: 2 }, 'v']]);
  });

  it('stores no inherited method for a missing field', () => {
    const comparer = record({ id: number, toString: structural });
    expect([...new HashSet([{ id: 1 }], { comparer })]).toStrictEqual([
      { id: 1, toString: undefined },
    ]);
  });
});

it('a subclass keeps its overrides, however large and busy it gets', () => {
  const calls = { get: 0, set: 0 };
  class Counted extends HashMap {
    get(key) {
      return (calls.get++, super.get(key));
    }
    set(key, value) {
      return (calls.set++, super.set(key, value));
    }
  }
  const map = new Counted(pairs(3000).map((key, i) => [key, i]));
  expect(pairs(3000).map((key) => map.get(key))).toEqual(times(3000, (i) => i));
  expect(calls).toEqual({ get: 3000, set: 3000 });
});

it.each([
  ['size', (table) => table.size++],
  ['first row', (table) => table.first++],
  ['row for a key', (table) => table.seed++],
  ['kernel', (table) => (table.kernels = { locate: () => -1 })],
  ['number of slots', (table) => (table.words[table.words.indexOf(0)] = 1)],
  ['room', (table) => (table.room += 1000)],
  ['form', (table) => (table.form = FLOATS)],
])('the consistency check notices a wrong %s', (what, damage) => {
  const table = tableOf(pairs(40), tuple(number, number));
  damage(table);
  expect(() => checkTable(table)).toThrow(what);
});
