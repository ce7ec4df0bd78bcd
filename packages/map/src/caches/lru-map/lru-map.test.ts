import assert from 'node:assert/strict';
import { caseInsensitive, number, tuple } from '@tuplekey/hash';
import { LRUCache } from 'lru-cache';
import { HashMap, LruMap } from '../..';
import { checkWhole } from '../../testing/check-whole';
import { Blown } from '../../testing/probes';
import { forSeeds, times } from '../../testing/random';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

it('agrees with lru-cache step for step', () => {
  forSeeds(10, (random) => {
    const [max, ours, theirs] = [random.pick([1, 5, 40, 300]), [], []];
    const map = new LruMap({ max, onEvict: (value) => ours.push(value) });
    const cache = new LRUCache({
      max,
      dispose: (value, _, why) => why === 'evict' && theirs.push(value),
    });
    for (let step = 1; step <= 3000; step++) {
      const key = [random.below(max), random.pick([...'ab'])];
      const method = random.pick(['set', 'set', 'set', 'get', 'get', 'has', 'peek', 'delete']);
      if (method === 'set') assert.equal(map.set(key, step).size, cache.set(`${key}`, step).size);
      else assert.equal(map[method](key), cache[method](`${key}`));
      assert.deepEqual([map.size, ours.splice(0)], [cache.size, theirs.splice(0)]);
    }
    assert.deepEqual([...map.keys()].map(String), [...cache.rkeys()]);
    checkWhole(map);
  });
});

it('expires an entry ttl after its last write, and sets no timer', () => {
  const map = new LruMap(
    [
      ['a', 1],
      ['b', 2],
    ],
    { max: 9, ttl: 100 },
  ).set('c', 3, { ttl: Infinity });
  jest.advanceTimersByTime(99);
  expect([map.get('a'), map.update('b', (n) => n + 1)]).toEqual([1, 3]);
  jest.advanceTimersByTime(1);
  expect([map.size, [...map.keys()], jest.getTimerCount()]).toEqual([3, ['c', 'b'], 0]);
  const live = new HashMap([
    ['b', 3],
    ['c', 3],
  ]);
  expect([map.equals(live), live.equals(map), live.set('a', 1).equals(map)]).toEqual([
    true,
    true,
    false,
  ]);
  expect([map.getOrInsert('a', 5), map.size]).toEqual([5, 3]);
});

it('equals its live entries even if it is from a release that has no isSizeUpperBound', () => {
  const older = new LruMap({ max: 9 }).set('live', 1).set('expired', 2, { ttl: 100 });
  Object.defineProperty(older, 'isSizeUpperBound', { value: undefined });
  jest.advanceTimersByTime(100);
  const map = new HashMap([['live', 1]]);
  expect([older.size, map.equals(older), new HashMap().equals(older)]).toEqual([2, true, false]);
});

it.each([
  ['get', (map, key) => map.get(key)],
  ['set', (map, key) => map.set(key, 0)],
  ['a loop of its own', (map) => [...map].forEach(([key]) => map.get(key))],
])('visits each entry once in a loop that calls %s', (_, use) => {
  const map = new LruMap(
    times(50, (i) => [[i], i]),
    { max: 50 },
  );
  const seen = [];
  for (const [key] of map) if (seen.push(key[0]) < 100) use(map, key);
  expect(seen).toEqual(times(50, (i) => i));
});

it('keeps its order through equals, and through a callback that throws', () => {
  const map = new LruMap(
    [
      ['a', 1],
      ['b', 2],
    ],
    { max: 2 },
  );
  expect(
    map.equals(
      new Map([
        ['b', 2],
        ['a', 1],
      ]),
    ),
  ).toBe(true);
  expect(() =>
    map.update('a', () => {
      throw new Blown();
    }),
  ).toThrow(Blown);
  expect([...map.keys()]).toEqual(['a', 'b']);
});

it('evicts nothing for a setAll that fails', () => {
  const onEvict = jest.fn();
  const map = new LruMap(
    [
      [1, 'a'],
      [2, 'b'],
    ],
    { max: 2, comparer: number, onEvict },
  );
  expect(() =>
    map.setAll([
      [1, 'A'],
      [3, 'c'],
      ['x', 'd'],
    ]),
  ).toThrow(TypeError);
  expect([[...map], onEvict.mock.calls]).toEqual([
    [
      [1, 'a'],
      [2, 'b'],
    ],
    [],
  ]);
  expect([
    ...map.setAll([
      [3, 'c'],
      [1, 'A'],
    ]),
  ]).toEqual([
    [3, 'c'],
    [1, 'A'],
  ]);
  expect(onEvict.mock.calls).toEqual([['b', 2, 'size']]);
});

describe('onEvict', () => {
  it('is called for every entry even if it throws, and leaves the map consistent', () => {
    const onEvict = jest.fn(() => {
      throw new Blown();
    });
    const map = new LruMap({ max: 2, onEvict });
    expect(() => map.setAll(times(5, (i) => [i, i]))).toThrow(Blown);
    expect([onEvict.mock.calls.map(([value]) => value), [...map.keys()]]).toEqual([
      [0, 1, 2],
      [3, 4],
    ]);
    checkWhole(map);
  });

  it('may use the map', () => {
    const sizes = [];
    const map = new LruMap({
      max: 2,
      onEvict(value, key) {
        sizes.push(map.size);
        if (value === 'pinned') map.set(key, value);
      },
    });
    map.set([0], 'pinned').set([1], 'a').set([2], 'b');
    expect([[...map.values()], sizes]).toEqual([
      ['b', 'pinned'],
      [2, 2],
    ]);
    checkWhole(map);
  });
});

it.each([
  [{}, 'max must be a whole number from 1 to'],
  ...[0, -1, 1.5, NaN, '8'].map((max) => [{ max }, 'max must be a whole number from 1']),
  ...[0, -1, NaN, '8', null].map((ttl) => [
    { max: 1, ttl },
    'ttl must be a number of milliseconds above 0',
  ]),
])('refuses %p', (options, message) => {
  expect(() => new LruMap(options)).toThrow(RangeError);
  expect(() => new LruMap(options)).toThrow(message);
});

it('refuses bad options of set before it writes', () => {
  const map = new LruMap({ max: 1 });
  expect(() => map.set('a', 1, { ttl: -1 })).toThrow(RangeError);
  expect(() => map.set('a', 1, 500)).toThrow('set takes its options as a plain object');
  expect(() => new LruMap({ max: 1, onEvict: 1 })).toThrow('onEvict');
  expect(map.size).toBe(0);
});

describe('getOrLoad', () => {
  function slowLoader() {
    const ends = [];
    const load = jest.fn(() => new Promise((resolve, reject) => ends.push({ resolve, reject })));
    return { ends, load };
  }

  it('shares one load between equal keys, and keeps its result', async () => {
    const map = new LruMap({ max: 9, comparer: tuple(caseInsensitive) });
    const { ends, load } = slowLoader();
    const key = ['a'];
    const asked = [map.getOrLoad(key, load), map.getOrLoad(['A'], load)];
    key[0] = load.mock.calls[0][0][0] = 'changed';
    expect(map.size).toBe(0);
    ends[0].resolve(undefined);
    await Promise.all([...asked, asked[0].then(() => map.getOrLoad(['a'], load))]);
    expect([[...map], load.mock.calls.length]).toStrictEqual([[[['a'], undefined]], 1]);
  });

  it('caches neither a throw nor a rejection', async () => {
    const map = new LruMap({ max: 9, comparer: number });
    await expect(map.getOrLoad(1, () => Promise.reject(new Blown()))).rejects.toThrow(Blown);
    await expect(
      map.getOrLoad(1, () => {
        throw new Blown();
      }),
    ).rejects.toThrow(Blown);
    await expect(map.getOrLoad('x', () => 1)).rejects.toThrow('must be a number');
    expect([map.size, await map.getOrLoad(1, () => 'v'), map.size]).toEqual([0, 'v', 1]);
  });

  it.each([
    ['set', (map) => map.set([1], 'set'), ['set']],
    ['setAll', (map) => map.setAll([[[1], 'set']]), ['set']],
    ['update', (map) => map.update([1], () => 'set'), ['set']],
    ['delete', (map) => map.delete([1]), []],
    ['clear', (map) => map.clear(), []],
    ['a write to another key', (map) => map.set([2], 'other'), ['other', 'late']],
  ])(
    'returns the result after %s, and stores it only if its key is untouched',
    async (_, write, values) => {
      const [outside, inside] = times(2, () => new LruMap({ max: 9 }));
      const late = [
        outside.getOrLoad([1], async () => 'late'),
        inside.getOrLoad([1], () => (write(inside), 'late')),
      ];
      write(outside);
      expect(await Promise.all(late)).toEqual(['late', 'late']);
      expect([[...outside.values()], [...inside.values()]]).toEqual([values, values]);
    },
  );

  it('lets a newer load win over one from before a delete', async () => {
    const map = new LruMap({ max: 9 });
    const { ends, load } = slowLoader();
    const old = map.getOrLoad('k', load);
    map.delete('k');
    const fresh = map.getOrLoad('k', load);
    ends[0].resolve('old');
    expect([await old, map.has('k')]).toEqual(['old', false]);
    ends[1].resolve('fresh');
    expect([await fresh, map.get('k')]).toEqual(['fresh', 'fresh']);
  });
});
