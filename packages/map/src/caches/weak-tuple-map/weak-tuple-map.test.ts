import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { WeakTupleMap } from '../..';
import { forSeeds, times } from '../../testing/random';

it('agrees with a Map of numbered parts', () => {
  const parts = [
    {},
    {},
    [],
    () => 1,
    0,
    NaN,
    'a',
    undefined,
    Symbol('s'),
    10n,
    'a'.repeat(20_000),
    'a'.repeat(20_001),
  ];
  forSeeds(20, (random) => {
    const [map, model, span] = [new WeakTupleMap(), new Map(), random.pick([2, 5, parts.length])];
    for (let step = 0; step < 600; step++) {
      const numbers = random.list(0, 3, () => random.below(span));
      const [key, id] = [numbers.map((n) => parts[n]), numbers.join()];
      const value = random.oneIn(9) ? undefined : step;
      const method = random.pick(['set', 'get', 'has', 'delete', 'delete', 'getOrInsertComputed']);
      if (method === 'set') {
        assert.equal(map.set(key, value).get(key), model.set(id, value).get(id));
      } else if (method !== 'getOrInsertComputed') {
        assert.equal(map[method](key), model[method](id));
      } else {
        if (!model.has(id)) model.set(id, value);
        assert.equal(
          map[method](key, () => value),
          model.get(id),
        );
      }
      key.fill('reused');
    }
  });
});

it('stores the value even after a callback that reuses the key or empties its branch', () => {
  const [a, b] = times(2, () => ({}));
  const map = new WeakTupleMap([[[a, b, 1], 'old']]);
  const key = [a, b, 2];
  map.getOrInsertComputed(key, () => (map.delete([a, b, 1]), (key[2] = 3), 'new'));
  expect([1, 2, 3].map((n) => map.get([a, b, n]))).toEqual([undefined, 'new', undefined]);
});

it('takes only arrays, and prints as WeakMap does', () => {
  expect(() => new WeakTupleMap().get({})).toThrow('must be an array, such as');
  expect([inspect(new WeakTupleMap()), `${new WeakTupleMap()}`]).toEqual([
    'WeakTupleMap { <items unknown> }',
    '[object WeakTupleMap]',
  ]);
});

it('tells apart long keys that differ only in where their objects are', () => {
  const object = {};
  const keys = [0, 1, 39].map((at) =>
    Array.from({ length: 40 }, (_, i) => (i === at ? object : 1)),
  );
  const map = new WeakTupleMap(keys.map((key, i) => [key, i]));
  expect(keys.map((key) => map.get(key))).toEqual([0, 1, 2]);
  expect(keys.map((key) => [map.delete(key), map.has(key)])).toEqual(keys.map(() => [true, false]));
});
