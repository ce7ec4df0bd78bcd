import { string } from '@tuplekey/hash';
import { LruMap } from '@tuplekey/map';
import { deserialize, serialize, serializeChunks } from '..';
import { forgeVersion } from '../testing/forge';
import { expectFailure, mapHolding, reload } from '../testing/helpers';

beforeEach(() => jest.useFakeTimers({ now: 1000 }));
afterEach(() => jest.useRealTimers());

/** `a` expires at 1100, `b` at 1010 and `c` never. `a` is the newest. */
function sample() {
  const cache = new LruMap({ max: 3, ttl: 100 });
  cache.set('a', 1).set('b', 2, { ttl: 10 }).set('c', 3, { ttl: Infinity }).get('a');
  return cache;
}

const keysAt = (now, cache) => (jest.setSystemTime(now), [...cache.keys()].join(''));

it.each([
  ['on its own', reload],
  ['as a value', (cache) => reload(mapHolding(cache)).get('k')],
])('keeps its order, its bounds and each expiry time, %s', (_, again) => {
  const loaded = again(sample());
  expect([loaded.max, loaded.ttl]).toEqual([3, 100]);
  expect([1009, 1010, 1100].map((now) => keysAt(now, loaded))).toEqual(['bca', 'ca', 'c']);
});

it('leaves out what has expired, when saving and when loading', () => {
  const cache = sample();
  jest.setSystemTime(1010);
  const [bytes, nested] = [serialize(cache), serialize(mapHolding(cache))];
  expect([cache.size, deserialize(bytes).size]).toEqual([3, 2]);
  jest.setSystemTime(1100);
  expect([deserialize(bytes).size, deserialize(nested).get('k').size]).toEqual([1, 1]);
});

it('may expire while it is written', () => {
  const cache = new LruMap({ max: 9000, ttl: 5 });
  for (let i = 0; i < 9000; i++) cache.set(i, i);
  const buffers = [...serializeChunks(cache, { onProgress: () => jest.setSystemTime(2000) })];
  jest.setSystemTime(1000);
  expect(deserialize(Buffer.concat(buffers)).size).toBe(9000);
});

it('fills an into with other bounds, keeps the newest, and does not call onEvict while loading', () => {
  const onEvict = jest.fn();
  const into = deserialize(serialize(sample()), { into: new LruMap({ max: 2, onEvict }) });
  expect([keysAt(1000, into), keysAt(1100, into), into.ttl]).toEqual(['ca', 'c', undefined]);
  expect(onEvict).not.toHaveBeenCalled();
  jest.setSystemTime(1000);
  into.set('d', 4);
  expect(onEvict.mock.calls).toEqual([[3, 'c', 'size']]);
});

it('needs an into with the same comparer', () => {
  const into = new LruMap({ max: 3, comparer: string });
  expectFailure(() => deserialize(serialize(sample()), { into }), 'mismatch', 'comparer: string');
});

describe('from another writer', () => {
  const load = ({ version = 2, keys = ['a', 'b'], expiry = null, ...bounds }) => {
    const options = { comparer: 'string', max: 2, ttl: null, ...bounds };
    const chunk = [2, ...[keys, [1, 2], [null, expiry]].map((items) => ['values', items])];
    const count = 2;
    return deserialize(
      forgeVersion(version, [{ kind: 'LruMap', options, count }, chunk, { count }]),
    );
  };

  it('loads', () => expect(keysAt(1000, load({ expiry: 1001 }))).toBe('ab'));

  it.each([
    [{ version: 1 }, 'corrupt'],
    ...[0, 1, 2.5, 2 ** 40, null, '2'].map((max) => [{ max }, 'corrupt']),
    ...[0, -1, NaN, true].map((ttl) => [{ ttl }, 'corrupt']),
    ...[NaN, Infinity, '5', [5]].map((expiry) => [{ expiry }, 'corrupt']),
    [{ keys: ['a', 'a'] }, 'duplicate'],
    [{ keys: ['a', 1] }, 'comparer'],
  ])('is refused with %j', (change, code) => expectFailure(() => load(change), code));
});
