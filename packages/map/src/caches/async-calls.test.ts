import { LruMap, memoize, partial } from '..';
import { Blown } from '../testing/probes';

afterEach(() => jest.restoreAllMocks());

describe.each([{}, { max: 9 }, { weak: true }])('a function memoized with %p', (options) => {
  it('is not cached if it deletes its own key before its first await', async () => {
    const f = memoize(async (id) => (id === 1 && f.cache.delete([1]), await null, id), options);
    expect([await f(1), await f(2), f.cache.has([1]), f.cache.has([2])]).toEqual([
      1,
      2,
      false,
      true,
    ]);
  });
});

it.each([
  ['clear', (cache) => cache.clear()],
  ['a pattern', (cache) => cache.deleteWhere([partial({ id: 1 })])],
  ['a function', (cache) => cache.deleteWhere(([{ id }]) => id === 1)],
])('a memoized function that deletes its key by %s is not cached', async (_, invalidate) => {
  const f = memoize(async () => (invalidate(f.cache), await null, 'stale'), { max: 9 });
  expect([await f({ id: 1, page: 2 }), f.cache.size]).toEqual(['stale', 0]);
});

it.each(['ttl', 'sizeOf'])(
  'the caller of a Promise subclass gets the error of %s',
  async (name) => {
    class Cancellable extends Promise {
      #state = 'open';
      cancel() {
        return this.#state;
      }
    }
    const blow = () => {
      throw new Blown();
    };
    const options = name === 'ttl' ? { ttl: blow } : { maxSize: 9, sizeOf: blow };
    const f = memoize(() => Cancellable.resolve(1), options);
    const promise = f();
    expect([promise instanceof Cancellable, promise.cancel()]).toEqual([true, 'open']);
    await expect(promise).rejects.toThrow(Blown);
    expect(f.cache.size).toBe(0);
  },
);

it.each([{ max: 9 }, { maxSize: 9, sizeOf: () => 1 }])(
  'no clock is read under %p',
  async (limits) => {
    const [cache, f] = [new LruMap(limits), memoize(async (id) => id, limits)];
    const now = jest.spyOn(Date, 'now');
    const ask = () => [cache.getOrLoad([1], async () => 'a'), f('b')];
    const results = [...(await Promise.all([...ask(), ...ask()])), ...(await Promise.all(ask()))];
    cache.update([1], () => 'c');
    const reads = now.mock.calls.length;
    expect([results.join(''), cache.remainingTtl([1]), reads]).toEqual(['ababab', Infinity, 0]);
  },
);
