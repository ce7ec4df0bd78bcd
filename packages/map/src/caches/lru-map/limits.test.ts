// The limits other than `max`. model.test.ts checks them under random operations.
import { LruMap, memoize } from '../..';
import { Blown } from '../../testing/probes';
import { times } from '../../testing/random';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const byLength = { maxSize: 10, sizeOf: (text) => text.length };

describe('sizeOf', () => {
  const WRITES = {
    set: (map, key) => map.set(key, 'bad'),
    update: (map, key) => map.update(key, () => 'bad'),
    keepTtl: (map, key) => map.update(key, () => 'bad', { keepTtl: true }),
    setAll: (map, key) =>
      map.setAll([
        ['c', 'long text'],
        [key, 'bad'],
      ]),
  };
  const blow = () => {
    throw new Blown();
  };

  it.each([
    [blow, Blown],
    [() => NaN, RangeError],
    [() => -1, RangeError],
    [() => Infinity, RangeError],
    [() => '3', TypeError],
    [() => undefined, TypeError],
  ])('leaves the map as it was if it is %s', async (fail, type) => {
    const onEvict = jest.fn();
    const sizeOf = (text) => (text === 'bad' ? fail() : text.length);
    const map = new LruMap({ maxSize: 10, sizeOf, ttl: 100, onEvict });
    map.set('a', 'aaaa').set('b', 'bbbbb');
    jest.advanceTimersByTime(10);
    for (const write of Object.values(WRITES)) {
      for (const key of ['a', 'new']) expect(() => write(map, key)).toThrow(type);
    }
    await expect(map.getOrLoad('new', () => 'bad')).rejects.toThrow(type);
    expect([[...map.values()], map.totalSize, map.remainingTtl('a')]).toEqual([
      ['aaaa', 'bbbbb'],
      9,
      90,
    ]);
    expect(onEvict).not.toHaveBeenCalled();
  });

  it('is asked once a write, with the value and the key, and not again for a copy', async () => {
    const sizeOf = jest.fn(() => 1);
    const map = new LruMap({ maxSize: 9, sizeOf }).set([1], 'a').setAll([[[2], 'b']]);
    map.update([1], () => 'c', { keepTtl: true });
    await map.getOrLoad([3], async () => 'd');
    expect([map.clone().totalSize, map.filter((value) => value !== 'b').totalSize]).toEqual([3, 2]);
    expect(sizeOf.mock.calls).toEqual([
      ['a', [1]],
      ['b', [2]],
      ['c', [1]],
      ['d', [3]],
    ]);
  });

  it('has a total that does not drift', () => {
    const map = new LruMap({ maxSize: 1e15, sizeOf: (size) => size }).set('a', 0.1).set('b', 0.2);
    for (let i = 0; i < 1000; i++) map.set('large', 1e14 + i / 8).delete('large');
    expect(map.totalSize).toBeCloseTo(0.3, 9);
  });

  it('measures the result of a memoized promise', async () => {
    const repeat = memoize(async (count) => 'x'.repeat(count), byLength);
    await Promise.all([4, 5, 11, 3].map((count) => repeat(count)));
    expect([[...repeat.cache.keys()], repeat.cache.totalSize]).toEqual([[[5], [3]], 8]);
  });
});

it('a value past maxSize removes the old one and evicts nothing, also in setAll', () => {
  const onEvict = jest.fn();
  const map = new LruMap({ ...byLength, onEvict }).set('a', 'aa').set('b', 'bb').set('c', 'cc');
  map.set('a', 'x'.repeat(11)).setAll([['b', 'x'.repeat(11)]]);
  expect([[...map], map.totalSize, onEvict.mock.calls]).toEqual([[['c', 'cc']], 2, []]);
});

it.each([
  [{}, 'It may be left out only if ttl or maxSize is given'],
  [{ maxSize: 5 }, 'sizeOf is missing'],
  [{ max: 5, sizeOf: () => 1 }, 'maxSize is missing'],
  [{ ...byLength, maxSize: 0 }, 'maxSize must be a number above 0'],
  [{ ...byLength, maxSize: NaN }, 'maxSize must be a number above 0'],
  [{ ...byLength, sizeOf: 1 }, 'sizeOf takes a function'],
])('refuses the options %p', (options, message) => {
  expect(() => new LruMap(options)).toThrow(message);
});

it('with no max, writes remove the expired entries, and no timer is set', () => {
  const map = new LruMap({ ttl: 10 }).set('pinned', 0, { ttl: Infinity });
  const sizes = times(3000, (i) => (jest.advanceTimersByTime(1), map.set(i, i).size));
  expect([map.max, map.has('pinned'), jest.getTimerCount()]).toEqual([Infinity, true, 0]);
  expect(Math.max(...sizes)).toBeLessThan(25);
});

it('keepTtl gives a counter a fixed window', () => {
  const hits = new LruMap({ ttl: 100 });
  const hit = () => (
    jest.advanceTimersByTime(40),
    hits.update(['ip'], (n = 0) => n + 1, { keepTtl: true })
  );
  expect(times(7, hit)).toEqual([1, 2, 3, 1, 2, 3, 1]);
  expect(() => hits.update(['ip'], () => 0, { keepTtl: 1 })).toThrow('true or false');
});

it.each([
  [
    { max: 2 },
    [
      ['c', ['c1']],
      ['a', ['a1', 'a2']],
    ],
  ],
  [{ maxSize: 2, sizeOf: (group) => group.length }, [['a', ['a1', 'a2']]]],
])('groupBy keeps whole groups under %p', (limits, groups) => {
  expect([...LruMap.groupBy(['a1', 'b1', 'c1', 'a2'], (s) => s[0], limits)]).toEqual(groups);
});
