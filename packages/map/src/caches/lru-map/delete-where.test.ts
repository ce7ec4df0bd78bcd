import assert from 'node:assert/strict';
import { caseInsensitive, number, record, string, tuple } from '@tuplekey/hash';
import { ANY, LruMap, Table } from '../..';
import { checkWhole } from '../../testing/check-whole';
import { forSeeds } from '../../testing/random';

const cacheOf = (keys, options = {}) =>
  new LruMap(
    keys.map((key, i) => [key, i]),
    { max: 99, ...options },
  );

it('removes what a Table removes', () => {
  forSeeds(100, (random) => {
    const shaped = (parts) => (random.oneIn(3) ? { ...parts } : parts);
    const some = (parts) => shaped(random.list(0, 3, () => random.pick(parts)));
    const cache = cacheOf(random.list(0, 40, () => some([0, 'a', undefined, [1]])));
    const [table, pattern] = [new Table(cache), some([0, 'a', undefined, [1], ANY, ANY])];
    assert.deepEqual(
      [cache.deleteWhere(pattern), [...cache]],
      [table.deleteWhere(pattern), [...table]],
    );
    checkWhole(cache);
  });
});

it('matches each part by its own comparer, and skips keys without parts', () => {
  const tuples = cacheOf(
    [
      ['Acme', 1],
      ['b', 1],
    ],
    { comparer: tuple(caseInsensitive, number) },
  );
  const records = cacheOf([{ id: 1, at: 2 }], { comparer: record({ id: number, at: number }) });
  const mixed = cacheOf([null, 'acme', 7, ['a']]);
  expect([tuples.deleteWhere(['ACME']), records.deleteWhere({ at: 2 })]).toEqual([1, 1]);
  expect([mixed.deleteWhere(['a']), mixed.deleteWhere({ length: 4 })]).toEqual([1, 0]);
  expect(() => tuples.deleteWhere([1])).toThrow('must be a string');
  expect(() => tuples.deleteWhere([ANY, ANY, 1])).toThrow('no part 2');
  expect(() => mixed.deleteWhere('acme')).toThrow('A pattern must be');
  expect(() => cacheOf([], { comparer: string }).deleteWhere(['a'])).toThrow(
    'is string. Pass a function',
  );
});

it('takes a function, which may use the map, change its key or throw', () => {
  const onEvict = jest.fn();
  const cache = cacheOf([[1], [2], [3]], { onEvict });
  expect(() => cache.deleteWhere(([n]) => n < 3 || assert.fail('blown'))).toThrow('blown');
  expect(cache.deleteWhere((key) => cache.get(key) > 0 && key.pop())).toBe(2);
  expect([[...cache.keys()], onEvict.mock.calls]).toEqual([[[1]], []]);
});

it('cancels the running loads of matching keys, and no others', async () => {
  const cache = cacheOf([]);
  const loads = ['acme', 'zeta'].map((tenant) => cache.getOrLoad([tenant, 7], async () => 'admin'));
  expect(cache.deleteWhere(([tenant]) => tenant === 'acme')).toBe(0);
  expect([await Promise.all(loads), [...cache.keys()]]).toEqual([
    ['admin', 'admin'],
    [['zeta', 7]],
  ]);
});
