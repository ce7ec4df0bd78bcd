// What can go wrong when keys are written to a shared buffer, and stored as words.
import { array, by, caseInsensitive, number, record, string, tuple } from '@tuplekey/hash';
import fc from 'fast-check';
import { inspect } from 'node:util';
import { HashMap, HashSet, LruMap } from '..';
import { comparerAndKeys } from '../../../hash/src/testing/comparers';
import { checkWhole } from '../testing/check-whole';
import { times } from '../testing/random';
import { BUSY_CALLS } from './paths/choice';

it('agrees with a list for random comparers, before and after its fast path is compiled', () => {
  const property = fc.property(comparerAndKeys(10), ([comparer, keys]) => {
    const firstOf = keys.map((key) => keys.findIndex((other) => comparer.equals(other, key)));
    const rounds = times(2, () => {
      const map = new HashMap([[keys[0], 0]], { comparer });
      for (let i = 0; i < BUSY_CALLS; i++) map.get(keys[0]);
      map.clear();
      keys.forEach((key, i) => map.update(key, (first = i) => first));
      expect(keys.map((key) => map.getOrInsert(key, -1))).toEqual(firstOf);
      map.delete(keys[1]);
      expect(keys.map((key) => map.has(key))).toEqual(firstOf.map((at) => at !== firstOf[1]));
      keys.forEach((key, i) => map.getOrInsertComputed(key, () => i));
      checkWhole(map);
      return inspect([...map], { depth: null });
    });
    expect(rounds[1]).toBe(rounds[0]);
  });
  fc.assert(property, { numRuns: 250 });
});

describe.each([10, 2 * BUSY_CALLS])('in a map of %i', (size) => {
  it('user code may use any map, this one too, while a key is half written', () => {
    const other = new HashSet();
    let depth = 0;
    const select = (id) => {
      if (depth++ === 0) {
        other.add([id, 'a long enough string', [id]]);
        map.has(['other', -id, 'text']);
        expect(() => map.has(['other', 1, 2])).toThrow('key[2] must be a string');
      }
      depth--;
      return id;
    };
    const map = new HashMap({ comparer: tuple(string, by(select, number), string) });
    times(size, (i) => map.set([`first ${i}`, i, 'last'], i));
    expect(times(size, (i) => map.get([`first ${i}`, i, 'last']))).toEqual(times(size, (i) => i));
    expect(other.size).toBe(size);
  });

  it('an error names the part, also from inside a plug-in', () => {
    const plugIn = { hash: (it, seed) => string.hash(it, seed), equals: (a, b) => a === b };
    const map = new HashMap({ comparer: record({ at: tuple(number, plugIn) }) });
    times(size, (i) => map.set({ at: [i, 'a'] }, i));
    expect(() => map.get({ at: ['1', 'a'] })).toThrow('key.at[0] must be a number');
    expect(() => map.set({ at: [1, 2] }, 0)).toThrow('key.at[1] must be a string');
    expect(map.size).toBe(size);
  });

  it.each(['hash', 'equals', 'copy'])('a plug-in whose %s writes to the map throws', (method) => {
    const methods = {
      hash: (it) => it.id >> 1,
      equals: (a, b) => a.id === b.id,
      copy: (it) => ({ ...it }),
    };
    let isArmed = false;
    const meddle = (...args) => (isArmed && map.clear(), methods[method](...args));
    const map = new HashMap({ comparer: { ...methods, [method]: meddle } });
    times(size, (i) => map.set({ id: 2 * i }, i));
    isArmed = true;
    expect(() => map.set({ id: 1 }, 0)).toThrow('A comparer changed the collection');
  });
});

it('keys of many lengths survive deletion and eviction', () => {
  const keyOf = (i) => times(1 + (i % 40), (j) => `Part ${i} ${j}`);
  const comparer = array(caseInsensitive);
  const [map, cache] = [new HashMap({ comparer }), new LruMap({ comparer, max: 50 })];
  for (let i = 0; i < 2000; i++) {
    map.set(keyOf(i), i).delete(keyOf(Math.max(i - 50, 0)));
    cache.set(keyOf(i), i);
  }
  const expected = times(50, (i) => [keyOf(1950 + i), 1950 + i]);
  expect([[...map], [...cache], checkWhole(map), checkWhole(cache)]).toEqual([
    expected,
    expected,
    1,
    2,
  ]);
});

it('no set operation calls the has of a subclass', () => {
  class Strict extends HashSet {
    has() {
      throw new Error('The override was called.');
    }
  }
  const set = new Strict([1, 2, 3]);
  const sizes = [new Set([2]), new Set([2, 3, 4, 5])].map((other) => [
    ...['union', 'intersection', 'difference', 'symmetricDifference'].map(
      (it) => set[it](other).size,
    ),
    ...['isSubsetOf', 'isSupersetOf', 'isDisjointFrom', 'equals'].map((it) => set[it](other)),
  ]);
  expect(sizes).toEqual([
    [3, 1, 2, 2, false, true, false, false],
    [5, 2, 1, 3, false, false, false, false],
  ]);
});

it('draws no random number after loading, and still gives each table its own seed', () => {
  const random = jest.spyOn(Math, 'random');
  const seeds = new Set();
  const hash = (_, seed) => (seeds.add(seed), 0);
  times(100, () => new HashSet([1], { comparer: { hash, equals: Object.is } }));
  new HashSet([new Set(times(20, String)), new Set(times(20, String))]);
  const calls = random.mock.calls.length;
  random.mockRestore();
  expect([calls, seeds.size]).toEqual([0, 100]);
});
