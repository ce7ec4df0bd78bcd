import { number, record, structural, tuple } from '@tuplekey/hash';
import { NULL } from '@tuplekey/hash/internal';
import { HashMap, HashSet } from '..';
import { forSeeds, times } from '../testing/random';
import { checkTable } from './check-table';
import { HashTable } from './hash-table';

const pairs = (count) => times(count, (i) => [i, 1]);

function tableOf(keys, comparer = structural) {
  const table = new HashTable(comparer, 1);
  for (const key of keys) table.obtain(key);
  return table;
}

describe('the stored keys', () => {
  it.each([
    ['integers', pairs(40)],
    ['integers in objects', times(40, (i) => ({ x: i, y: 0 }))],
    ['a fraction, first', [[0.5, 1], ...pairs(40)]],
    ['a timestamp, last', [...pairs(40), [1.7e12, 1]]],
    ['an integer that is also a tag', [...pairs(40), [NULL, 1], [null, 1]]],
    ['-0', [...pairs(40), [7, -0]]],
    ['a string', [...pairs(40), [1, '1']]],
    ['another form', [...pairs(40), [1, 1, 1], [{ a: 1 }, 1], { a: 1 }]],
    ['refs that span two pages', [['a'], ...times(3, (n) => times(1500, (i) => `${n} ${i}`))]],
    ['bytes', [Buffer.of(1), Uint8Array.of(2), Uint8Array.of(1, 2, 3, 4, 255)]],
  ])('are rebuilt unchanged, for %s', (_, keys) => {
    const table = tableOf(keys);
    checkTable(table);
    expect(keys.map((_, row) => table.keyAt(row))).toStrictEqual(keys);
  });

  it('do not match a key that only resembles a pair of integers', () => {
    const table = tableOf([...pairs(40), [null, 1]]);
    const keys = [[0.5, 1], ['0', 1], [NaN, 1], [NULL, 1], [0], [-0, 1]];
    expect(keys.map((key) => table.find(key))).toEqual([-1, -1, -1, -1, -1, 0]);
  });

  it('can change in form and size without moving an open iterator', () => {
    const set = new HashSet(pairs(3000));
    const members = set.values();
    const later = [[0.5, 1], ...times(200, (i) => [`${'-'.repeat(i % 50)}${i}-----`, 1])];
    const seen = later.map((key) => (set.add(key), members.next().value));
    expect([...seen, ...members]).toEqual([...pairs(3000), ...later]);
  });
});

describe('a key with its own methods or getters', () => {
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

it('a subclass keeps its overrides, also once its fast path is compiled', () => {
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
  ['fast path', (table) => (table.find = () => -1)],
  ['number of slots', ({ index }) => (index.slots[index.slots.indexOf(0, index.base)] = 1)],
  ['room', (table) => (table.index.room += 1000)],
])('the consistency check notices a wrong %s', (what, damage) => {
  const table = tableOf(pairs(40), tuple(number, number));
  damage(table);
  expect(() => checkTable(table)).toThrow(what);
});

it('iterates the values of several pages as a Map does, under writes', () => {
  forSeeds(5, (random) => {
    const entries = times(5000, (i) => [i, i]);
    const maps = [new HashMap(entries), new Map(entries)];
    const iterators = maps.map((map) => map.values());
    const seen = [[], []];
    for (let done = false; !done;) {
      const key = random.below(6000);
      if (random.oneIn(300)) for (const map of maps) map.set(key, -key);
      if (random.oneIn(900)) for (const map of maps) times(3000, (i) => map.delete(key - i));
      iterators.forEach((iterator, i) => seen[i].push(iterator.next()));
      done = seen[1].at(-1).done;
    }
    expect(seen[0]).toEqual(seen[1]);
  });
});
