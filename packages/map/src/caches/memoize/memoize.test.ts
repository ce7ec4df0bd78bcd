import { caseInsensitive, identity, number, record, tuple } from '@tuplekey/hash';
import { HashMap, LruMap, memoize, WeakTupleMap } from '../..';
import { runProgram } from '../../../../../tools/testing/program';
import { Blown } from '../../testing/probes';

describe.each([
  [undefined, HashMap],
  [{ max: 1000 }, LruMap],
  [{ ttl: 1e6 }, LruMap],
  [{ weak: true }, WeakTupleMap],
])('with %p', (options, Cache) => {
  it('remembers by the list of arguments, also a result of undefined', () => {
    const fn = jest.fn();
    const [memoized, empty] = [memoize(fn, options), []];
    for (const args of [[], [undefined], [empty], [], [undefined], [empty]]) memoized(...args);
    expect(fn.mock.calls).toStrictEqual([[], [undefined], [[]]]);
    expect(memoized.cache).toBeInstanceOf(Cache);
    memoized.cache.delete([]);
    memoized();
    expect(fn).toHaveBeenCalledTimes(4);
  });

  it('recurses, passes this on, and keeps the name and length', () => {
    let calls = 0;
    const paths = memoize(function count(x, y) {
      calls++;
      return x && y ? paths.call(this, x - 1, y) + paths.call(this, x, y - 1) : this.unit;
    }, options);
    expect([paths.call({ unit: 1 }, 16, 16), calls]).toEqual([601_080_390, 17 * 17 - 1]);
    expect([paths.call({ unit: 2 }, 1, 1), paths.name, paths.length]).toEqual([2, 'count', 2]);
  });

  it('remembers no throw and no rejection', async () => {
    const outcomes = [
      () => {
        throw new Blown();
      },
      () => Promise.reject(new Blown()),
      () => Object.assign(Promise.reject(new Blown()), { cancel() {} }),
      async () => 'v',
    ];
    const memoized = memoize(() => outcomes.shift()(), options);
    expect(() => memoized(1)).toThrow(Blown);
    await expect(memoized(1)).rejects.toThrow(Blown);
    expect(memoized(1).cancel).toBeDefined();
    await expect(memoized(1)).rejects.toThrow(Blown);
    expect([memoized(1) === memoized(1), await memoized(1)]).toEqual([true, 'v']);
  });

  it('keeps a newer result when an older promise is rejected', async () => {
    const memoized = memoize(() => Promise.reject(new Blown()), options);
    const old = memoized(1);
    memoized.cache.set([1], 'newer');
    await expect(old).rejects.toThrow(Blown);
    expect(memoized(1)).toBe('newer');
  });
});

it('caches a result under the arguments as they were at the call', () => {
  const drain = memoize((list) => list.splice(0).length);
  const list = [1, 2];
  expect([drain(list), drain(list), drain([1, 2]), drain.cache.size]).toEqual([2, 0, 2, 2]);
});

it('passes comparer, max and ttl to the cache', () => {
  const memoized = memoize((text) => text, { comparer: tuple(caseInsensitive), max: 1, ttl: 5000 });
  expect(['a', 'A', 'b', 'A'].map((text) => memoized(text))).toEqual(['a', 'a', 'b', 'A']);
  expect(memoized.cache.ttl).toBe(5000);
});

it('does not hide a rejection that the caller ignores', () => {
  const reported = runProgram(`
    import { memoize } from 'tuplekey';
    process.on('unhandledRejection', (error) => console.log(JSON.stringify(error.message)));
    memoize(async () => { throw new Error('ignored'); })();`);
  expect(reported).toBe('ignored');
});

it.each([
  [() => memoize(), 'memoize takes a function'],
  [() => memoize(String, { size: 1 }), 'It takes comparer, weak, key, max, ttl'],
  [() => memoize(String, { weak: true, max: 1 }), 'cannot combine weak with'],
  [() => memoize(String, { max: 0 }), 'max must be a whole number'],
])('refuses a bad argument (%#)', (make, message) => {
  expect(make).toThrow(message);
});

it.each([Promise, class Subclass extends Promise {}])(
  'can be retried from a catch of %p',
  async (Kind) => {
    let calls = 0;
    const fn = memoize(() => (calls++ === 0 ? Kind.reject(new Blown()) : Kind.resolve('ok')));
    expect(await fn().catch(() => fn())).toBe('ok');
  },
);

it('refuses a comparer that was meant for one argument', () => {
  for (const comparer of [identity, caseInsensitive, record({ id: number })]) {
    expect(() => memoize(String, { comparer })).toThrow('tuple(comparer)');
  }
});

it.each([{}, { catch: () => {} }])(
  'runs a lazy query once, whose other members are %p',
  async (members) => {
    let runs = 0;
    const then = (...handlers) => Promise.resolve(++runs).then(...handlers);
    const query = memoize(() => ({ ...members, then }));
    expect([await query(), await query(), runs]).toEqual([1, 1, 1]);
  },
);

it('does not pile up expired results under ttl alone', () => {
  jest.useFakeTimers();
  try {
    const fn = memoize((n) => n, { ttl: 100 });
    for (let n = 0; n < 5000; n++) jest.advanceTimersByTime(Math.sign(fn(n)));
    expect(fn.cache.size).toBeLessThanOrEqual(200);
    expect(fn.cache.has([4990])).toBe(true);
  } finally {
    jest.useRealTimers();
  }
});

describe.each([{}, { max: 9 }, { ttl: () => 1e6 }, { weak: true }])('key, with %p', (options) => {
  it('is given this and the arguments, and may reuse its list', async () => {
    const [list, fn] = [[], jest.fn(async (id) => id)];
    function key(id) {
      list.splice(0, 2, this.tenant, id);
      return list;
    }
    const memoized = memoize(fn, { ...options, key });
    const ask = (tenant) => Promise.all([1, 2, 1].map(memoized, { tenant }));
    expect([await ask('a'), await ask('a'), await ask('b')].join(' ')).toBe('1,2,1 1,2,1 1,2,1');
    expect([fn.mock.calls.length, await memoized.cache.get(['a', 1])]).toEqual([4, 1]);
  });

  it('must be a function that returns an array', () => {
    expect(() => memoize(String, { ...options, key: 'id' })).toThrow('key takes a function');
    expect(() => memoize(String, { ...options, key: (id) => id })(1)).toThrow('such as [id]');
  });
});

it('copies no large array that map passes, and still hands it to the function', () => {
  const ids = Array.from({ length: 100 }, () => 7);
  const fn = memoize((id, i = 0, all = []) => id + i + all.length);
  expect([ids.map(fn), fn.cache.size]).toEqual([ids.map((_, i) => 107 + i), 0]);
  const declared = memoize((id, i, all) => id + i + all.length);
  expect([ids.map(declared)[1], declared.cache.size]).toEqual([108, 100]);
});

it('caches a thenable that calls back synchronously', async () => {
  const done = (value) => ({ catch() {}, then: (next) => done(next(value)) });
  const fn = jest.fn(() => done(1));
  const memoized = memoize(fn, { max: 1 });
  expect([await memoized(), await memoized(), memoized.cache.size]).toEqual([1, 1, 1]);
  expect(fn).toHaveBeenCalledTimes(1);
});

describe('with a ttl function', () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  it('calls it with the result of a promise that was put in the cache', async () => {
    const { cache } = memoize(async (n) => n, { ttl: (n) => n });
    cache.set([1], Promise.resolve(20));
    await jest.advanceTimersByTimeAsync(0);
    expect([19, 1].map((ms) => (jest.advanceTimersByTime(ms), cache.has([1])))).toEqual([
      true,
      false,
    ]);
  });

  it('drops expired results behind a lasting one, even if every call is a hit', () => {
    const fn = memoize((n) => n, { ttl: (n) => (n < 2 ? Infinity : 5) });
    for (let n = 0; n < 300; n++) fn(n);
    jest.advanceTimersByTime(5);
    for (let n = 0; n < 1000; n++) fn(1);
    expect(fn.cache.size).toBe(2);
  });
});
