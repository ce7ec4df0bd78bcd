import assert from 'node:assert/strict';
import { LruMap } from '../..';
import { checkWhole } from '../../testing/check-whole';
import { forSeeds, times } from '../../testing/random';

let now;
const realNow = Date.now;
beforeEach(() => {
  now = 0;
  Date.now = () => now;
});
afterEach(() => (Date.now = realNow));

const keysAt = (time, map) => ((now = time), [...map.keys()].join(''));

describe('a ttl function', () => {
  it('is called for each kind of write, also in a clone', () => {
    const map = new LruMap([['a', 1]], { max: 9, ttl: (value) => value }).clone();
    map
      .set('b', 2)
      .setAll([['c', 3]])
      .getOrInsert('d', 4);
    map.update('e', () => 5);
    map.set('f', 0, { ttl: 6 });
    expect(times(7, (time) => keysAt(time, map).length)).toEqual([6, 5, 4, 3, 2, 1, 0]);
  });

  it('is given complete groups by groupBy', () => {
    const groups = LruMap.groupBy('aab', (x) => x, { max: 9, ttl: (group) => group.length });
    expect([keysAt(0, groups), keysAt(1, groups)]).toEqual(['ab', 'a']);
  });

  it('keeps no value for 0 or less, removes the old one, and evicts nothing', () => {
    const onEvict = jest.fn();
    const map = new LruMap(Object.entries({ a: 5, b: 5, c: 5 }), {
      max: 3,
      ttl: (n) => n,
      onEvict,
    });
    map.set('d', 0).set('a', -1);
    map.setAll([...Object.entries({ e: 0, b: 0, f: 0 }), ['f', 1]]);
    expect([keysAt(0, map), map.size, onEvict.mock.calls]).toEqual(['cf', 2, []]);
    checkWhole(map);
  });

  it.each([
    [() => assert.fail('blown'), 'blown'],
    [() => NaN, 'must return a number of milliseconds'],
    [() => undefined, 'must return a number of milliseconds'],
  ])('leaves the map as it was when it fails (%#)', (bad, error) => {
    const map = new LruMap({ max: 2, ttl: (n) => (n ? 9 : bad()) }).set('a', 1).set('b', 1);
    expect(() => map.set('c', 0)).toThrow(error);
    expect(() => map.update('a', () => 0)).toThrow(error);
    expect(() => map.setAll(Object.entries({ a: 2, c: 0 }))).toThrow(error);
    expect([...map].join(' ')).toBe('a,1 b,1');
  });
});

it("keeps an entry's own ttl through getOrLoad and update", async () => {
  const map = new LruMap({ max: 9 }).set('a', 1, { ttl: 20 });
  await map.getOrLoad('b', () => 1, { ttl: 20 });
  await expect(map.getOrLoad('c', () => 1, { ttl: 0 })).rejects.toThrow(RangeError);
  now = 10;
  map.update('a', (n) => n + 1);
  expect([keysAt(19, map), keysAt(20, map)]).toEqual(['ba', '']);
});

it('stores a loaded value through the set of a subclass', async () => {
  class Doubling extends LruMap {
    set = (key, value, options) => super.set(key, 2 * value, options);
  }
  const map = new Doubling({ max: 9 });
  await map.getOrLoad('a', () => 1, { ttl: 5 });
  expect([map.get('a'), keysAt(5, map)]).toEqual([2, '']);
});

it('filter and mapValues keep the order and each time of expiry', () => {
  const onEvict = jest.fn();
  const map = new LruMap({ max: 3, ttl: (n) => n, onEvict }).set('a', 9).set('b', 5).set('c', 7);
  const some = map.filter((n, key) => (map.get(key), n < 9));
  const texts = map.mapValues((n, key) => key + n);
  expect([[...texts.values()], texts.max]).toEqual([['a9', 'b5', 'c7'], 3]);
  expect([keysAt(4, some), keysAt(5, some), keysAt(7, texts)]).toEqual(['bc', 'c', 'a']);
  texts.set('d', 'no number');
  expect([some.set('e', 0).has('e'), onEvict.mock.calls]).toEqual([false, []]);
  expect(() => map.filter()).toThrow('filter takes a function');
});

it.each([0, 1, 3])('finds a live entry behind %d runs of expired ones and more in O(1)', (pins) => {
  const map = new LruMap({ max: 1e4 });
  for (let i = 0; i < 4000; i++) {
    map.set(i, i, { ttl: i >= 2000 || (i % 500 === 499 && i < 500 * pins) ? Infinity : 1 });
  }
  let looks = 0;
  Date.now = () => (looks++, 1);
  for (let i = 2000; i < 2500; i++) {
    const keys = map.keys();
    times(pins, () => keys.next());
    assert.equal(keys.next().value, i);
    map.delete(i);
  }
  expect(looks).toBeLessThan(2000 + 500 * 6 * (pins + 1));
});

it('jumps over no live entry, whatever happens to the expired ones and the clock', () => {
  forSeeds(30, (random) => {
    const [map, model] = [new LruMap({ max: 99 }), new Map()];
    let open = map.keys();
    for (let step = 0; step < 600; step++) {
      const [key, ttl] = [random.below(60), random.oneIn(12) ? 500 : 3];
      if (random.oneIn(5)) now += random.oneIn(30) ? -20 : 2;
      model.delete(key);
      if (random.oneIn(4)) map.delete(key);
      else void [map.set(key, 0, { ttl }), model.set(key, now + ttl)];
      if (open.next().done) open = map.keys();
      if (!random.oneIn(3)) continue;
      const live = [...model.keys()].filter((each) => now < model.get(each));
      assert.equal([...map.keys()].join(), live.join());
    }
  });
});
