import assert from 'node:assert/strict';
import fc from 'fast-check';
import { LruMap, memoize } from '..';
import { Blown } from '../testing/probes';
import { Random, times } from '../testing/random';

let now;
beforeEach(() => {
  now = 0;
  jest.useFakeTimers({ doNotFake: ['nextTick'] });
  Date.now = () => now;
});
afterEach(() => jest.useRealTimers());

const drain = () => new Promise((resolve) => process.nextTick(resolve));

/** Each returns a cache, and a function that requests a key from it. */
const USERS = {
  'getOrLoad in a subclass that overrides set'(options, load) {
    class Subclass extends LruMap {
      set = (...args) => super.set(...args);
    }
    const cache = new Subclass({ max: 1e6, ...options });
    return [cache, (key) => cache.getOrLoad(key, load)];
  },
  getOrLoad(options, load) {
    const cache = new LruMap({ max: 1e6, ...options });
    return [cache, (key) => cache.getOrLoad(key, load)];
  },
  memoize(options, load) {
    const memoized = memoize((...key) => load(key), options);
    return [memoized.cache, (key) => memoized(...key)];
  },
};

it.each(['getOrLoad', 'memoize'])(
  '%s stores nothing that the ttl function invalidated',
  async (name) => {
    const [cache, ask] = USERS[name]({ ttl: () => (cache.clear(), 5) }, async () => 'old');
    expect([await ask([1]), cache.size]).toEqual(['old', 0]);
  },
);

it('stores a result through a set that deletes the key first', async () => {
  class Replacing extends LruMap {
    set = (key, value) => (this.delete(key), super.set(key, value));
  }
  const cache = new Replacing({ max: 9 });
  expect([await cache.getOrLoad([1], () => 'new'), cache.get([1])]).toEqual(['new', 'new']);
});

describe.each(Object.keys(USERS))('%s', (name) => {
  function open(options) {
    const loads = [];
    const load = (key) => new Promise((resolve, reject) => loads.push({ key, resolve, reject }));
    const [cache, ask] = USERS[name](options, load);
    return { cache, ask, loads };
  }

  async function play(random) {
    const lifeOf = random.pick([() => 50, (value) => (value % 4) * 30]);
    const [max, loadTimeout] = [random.pick([1, 2, 9]), random.pick([20, 70, Infinity])];
    const { cache, ask, loads } = open({ max, ttl: lifeOf, loadTimeout });
    const keys = times(4, (i) => [i >> 1, i & 1]);
    // The model: what each key was last given, and every load, with whether it may still be stored.
    const [entries, started, answers] = [new Map(), [], []];
    const store = (key, value) => entries.set(key, { value, expiry: now + lifeOf(value) });
    const invalidate = (test, before = Infinity) => {
      for (const key of keys.filter(test)) entries.delete(key);
      for (const load of started) if (test(load.key) && load.id < before) load.counts = false;
    };
    const call = (key) => {
      const newest = started.findLast((load) => load.key === key);
      const isShared = newest?.counts && !newest.outcome && now < newest.at + loadTimeout;
      const hit = cache.has(key) ? { outcome: entries.get(key).value } : undefined;
      if (!hit && !isShared) started.push({ key, id: started.length, at: now, counts: true });
      const answer = { from: hit ?? (isShared ? newest : started.at(-1)) };
      const note = (got) => (answer.got = got);
      answers.push(answer);
      Promise.resolve(ask(key)).then(note, note);
      assert.equal(loads.length, started.length);
    };
    const end = async (isFailure, value) => {
      const running = started.filter((load) => !load.outcome);
      if (running.length === 0) return;
      const load = random.pick(running);
      load.outcome = isFailure ? new Blown() : value;
      loads[load.id][isFailure ? 'reject' : 'resolve'](load.outcome);
      await drain();
      if (isFailure || !load.counts) return;
      invalidate((key) => key === load.key, load.id);
      store(load.key, value);
      assert.equal(cache.has(load.key), lifeOf(value) > 0);
    };
    for (let step = 1; step <= 150; step++) {
      const [key, action] = [random.pick(keys), random.below(20)];
      const is = (other) => other === key;
      if (action < 7) call(key);
      else if (action < 12) await end(action < 9, step);
      else if (action < 16) now += random.below(30);
      else if (action === 16) void [cache.delete(key), invalidate(is)];
      else if (action === 17) void [cache.set(key, step), invalidate(is), store(key, step)];
      else if (action === 18) void [cache.deleteWhere([key[0]]), invalidate(([a]) => a === key[0])];
      else if (random.oneIn(3)) void [cache.clear(), invalidate(() => true)];
      for (const each of keys) {
        const entry = entries.get(each);
        const expected = entry && now < entry.expiry ? entry.value : undefined;
        // With fewer places than keys, an entry may also have been evicted.
        if (cache.has(each) || max >= keys.length) assert.equal(await cache.peek(each), expected);
      }
    }
    await drain();
    for (const { got, from } of answers) assert.equal(got, from.outcome);
  }

  it('agrees with a model of calls, results, failures, invalidations and time', async () => {
    const seeds = fc.noBias(fc.noShrink(fc.integer()));
    await fc.assert(fc.asyncProperty(seeds, (seed) => play(new Random(seed))));
  });

  it('neither expires nor evicts a running call, and counts the time from its result', async () => {
    const { cache, ask, loads } = open({ max: 1, ttl: 200 });
    const asked = [ask([1]), ask([2])];
    now = 300;
    asked.push(ask([1]));
    loads[0].resolve('one');
    await asked[2];
    now = 499;
    expect([await ask([1]), loads.length]).toEqual(['one', 2]);
    now = 500;
    expect(cache.has([1])).toBe(false);
  });

  it.each([
    [{ ttl: 5 }, 60_000],
    [{ ttl: () => 5 }, 60_000],
    [{ ttl: 90_000 }, 90_000],
    [{ loadTimeout: 7 }, 7],
    [{ max: 5 }, Infinity],
  ])('with %p, shares a hung load for %d ms, and sets no timer', (options, limit) => {
    const { ask, loads } = open(options);
    const counts = [0, Math.min(limit - 1, 1e12), Math.min(limit, 1e13)].map((time) => {
      now = time;
      void ask([1]);
      return loads.length;
    });
    expect([counts, jest.getTimerCount()]).toEqual([[1, 1, limit === Infinity ? 1 : 2], 0]);
  });

  it('stores a late result among thousands, but not after an invalidation', async () => {
    const { cache, ask, loads } = open({ loadTimeout: 10 });
    const asked = times(4200, (i) => ask([i]));
    now = 10;
    void ask([1]);
    const isStored = async (i) => (loads[i].resolve('late'), await asked[i], cache.has([i]));
    expect([await isStored(0), await isStored(1)]).toEqual([true, true]);
    cache.deleteWhere([2]);
    cache.delete([4198]);
    expect(await Promise.all([2, 4198, 4199].map(isStored))).toEqual([false, false, true]);
  });

  it('rejects if the ttl function throws, and blocks no key', async () => {
    const { cache, ask, loads } = open({ ttl: (value) => value.life });
    const first = ask([1]);
    loads[0].resolve(null);
    await expect(first).rejects.toThrow(TypeError);
    void ask([1]);
    expect([cache.size, loads.length]).toEqual([0, 2]);
  });

  it.each([0, -1, NaN, '5', null])('refuses a loadTimeout of %p', (loadTimeout) => {
    expect(() => open({ loadTimeout })).toThrow('loadTimeout must be a number of milliseconds');
  });
});
