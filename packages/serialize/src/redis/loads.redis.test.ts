import { RedisMap } from '.';
import { until } from '../../../../tools/testing/redis-servers';
import { SET_UPS, useServers } from './testing/set-ups';

const servers = useServers();
afterEach(() => jest.restoreAllMocks());

/** Starts a load that the test settles, and waits until it runs. */
async function startLoad(map, key) {
  let finish;
  const result = map.getOrLoad(key, () => new Promise((resolve) => (finish = resolve)));
  await until('the load has started', () => finish);
  return (value) => (finish(value), result);
}

describe.each(SET_UPS)('$title', (setUp) => {
  const open = async (options = {}) =>
    new RedisMap(await servers.connect(setUp), { name: 'm', ...options });
  const KEY = ['a', 1];

  test.each([
    ['delete', (map) => map.delete(KEY)],
    ['deleteMany', (map) => map.deleteMany([KEY])],
    ['deleteWhere', (map) => map.deleteWhere(['a'])],
    ['deleteWhere by the whole key', (map) => map.deleteWhere(KEY)],
    ['clear', (map) => map.clear()],
    ['set', (map) => map.set(KEY, 'set')],
    ['setAll', (map) => map.setAll([[KEY, 'set']])],
    ['update', (map) => map.update(KEY, () => 'set')],
  ])('after %s, an older load is neither joined nor stored', async (_, write) => {
    const [map, other] = [await open(), await open()];
    const finishOld = await startLoad(map, KEY);
    await write(map);
    // As if the written entry had expired, which the first map cannot know.
    await other.delete(KEY);
    const finishNew = await startLoad(map, KEY);
    expect([await finishOld('old'), await map.has(KEY)]).toEqual(['old', false]);
    expect([await finishNew('new'), await map.get(KEY)]).toEqual(['new', 'new']);
  });

  test('a load returns the value that was set meanwhile, and outlives other deletions', async () => {
    const map = await open();
    const finishes = [await startLoad(map, KEY), await startLoad(map, ['a', 12])];
    await map.deleteWhere(KEY);
    await map.set(KEY, 'set');
    expect(await Promise.all(finishes.map((finish) => finish('late')))).toEqual(['set', 'late']);
    expect(await map.get(['a', 12])).toBe('late');
  });

  test.each([
    [{ loadTimeout: 20_000 }, 20_000],
    [{ ttl: 30_000 }, 60_000],
  ])('with %p, a hung load is shared for %d ms', async (options, limit) => {
    const map = await open(options);
    let now = Date.now();
    const finishHung =
      (jest.spyOn(Date, 'now').mockImplementation(() => now), await startLoad(map, KEY));
    now += limit - 1;
    const joined = map.getOrLoad(KEY, () => 'joined');
    await map.has(KEY);
    now += 1;
    expect(await map.getOrLoad(KEY, () => 'new')).toBe('new');
    expect([await finishHung('hung'), await joined]).toEqual(['new', 'new']);
    await expect(open({ loadTimeout: 0 })).rejects.toThrow('loadTimeout must be a number');
  });

  test('keepTtl keeps an expiry or starts the ttl again, also in one shared write', async () => {
    const [timed, endless, raw] = [
      await open({ ttl: 600_000 }),
      await open(),
      await servers.raw(setUp),
    ];
    const minutesAfter = async (map, ...options) => {
      await map.set(1, 0, { ttl: 120_000 });
      await Promise.all(options.map((each) => map.update(1, (n) => n + 1, each)));
      expect(await map.get(1)).toBe(options.length);
      const left = await raw.pttl('m:#1');
      return left < 0 ? Infinity : Math.round(left / 60_000);
    };
    const [keep, restart] = [{ keepTtl: true }, { keepTtl: false }];
    expect(await minutesAfter(timed, undefined, keep, {})).toBe(2);
    expect(await minutesAfter(timed, keep, restart, keep)).toBe(10);
    expect(await minutesAfter(endless, restart)).toBe(Infinity);
    await timed.update(2, () => 1, keep);
    expect(await raw.pttl('m:#2')).toBeGreaterThan(500_000);
    await expect(timed.update(2, () => 1, { keepTtl: 1 })).rejects.toThrow('true or false');
  });
});
