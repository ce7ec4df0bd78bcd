import { caseInsensitive, number, tuple } from '@tuplekey/hash';
import { HashMap } from '@tuplekey/map';
import fc from 'fast-check';
import { RedisMap } from '.';
import { until } from '../../../../tools/testing/redis-servers';
import { listOf, SET_UPS, snapshotError, times, useServers } from './testing/set-ups';

const servers = useServers();
const comparer = tuple(caseInsensitive, number);

/** A load that the test settles. */
function manualLoad() {
  const load = jest.fn(
    () => new Promise((resolve, reject) => Object.assign(load, { resolve, reject })),
  );
  return Object.assign(load, { started: () => until('the load has started', () => load.resolve) });
}

describe.each(SET_UPS)('$title', (setUp) => {
  let client;
  let raw;
  const open = (options) => new RedisMap(client, { name: 'm', ...options });
  beforeEach(async () => {
    [client, raw] = await Promise.all([servers.connect(setUp), servers.raw(setUp)]);
  });

  test('calls by prefix and on many keys agree with a HashMap, and leave other maps unchanged', async () => {
    const key = fc.tuple(fc.constantFrom('a', 'A', 'ab', 'a*', '{a}'), fc.constantFrom(1, 10));
    const method = fc.constantFrom('getOrLoad', 'deleteMany', 'deleteWhere', 'count', 'keys');
    const steps = fc.array(fc.tuple(method, key, fc.integer({ min: 1, max: 2 }), fc.array(key)));
    const [map, neighbour] = ['m', 'm:'].map((name) => open({ name, comparer }));
    await neighbour.set(['a', 1], 1);
    const property = fc.asyncProperty(steps, async (steps) => {
      const model = new HashMap({ comparer });
      await map.clear();
      for (const [i, [method, key, length, keys]] of steps.entries()) {
        const prefix = key.slice(0, length);
        const matches = [...model.keys()].filter((each) =>
          comparer.equals(each, [key[0], prefix[1] ?? each[1]]),
        );
        const remove = (some) => some.filter((each) => model.delete(each)).length;
        if (method === 'deleteMany') expect(await map.deleteMany(keys)).toBe(remove(keys));
        if (method === 'deleteWhere') expect(await map.deleteWhere(prefix)).toBe(remove(matches));
        if (method === 'count') expect(await map.count(prefix)).toBe(matches.length);
        if (method === 'keys') {
          expect((await listOf(map.keys(prefix))).sort()).toEqual(matches.sort());
        }
        for (const each of method === 'getOrLoad' ? keys : keys.slice(0, 2)) {
          if (!model.has(each)) model.set(each, i);
          expect(await map.getOrLoad(each, () => i)).toBe(model.get(each));
        }
      }
      expect(await map.count()).toBe(model.size);
    });
    await fc.assert(property, { numRuns: 12 });
    expect(await neighbour.count()).toBe(1);
  });

  test('counting and deleting span many batches', async () => {
    const map = open();
    await map.setAll(times(3600, (i) => [[i % 3, i], i]));
    expect(await map.deleteMany(times(3600, (i) => [0, i]))).toBe(1200);
    expect(await map.deleteWhere([1])).toBe(1200);
    expect(await map.count()).toBe(1200);
  });

  test('a wrong argument deletes nothing, and foreign data stays', async () => {
    const map = open({ comparer });
    await map.set(['a', 1], 1);
    const calls = [
      [() => map.deleteWhere([]), 'at least one'],
      [() => map.deleteWhere(), 'at least one'],
      [() => map.deleteWhere(['a'], { signal: 1 }), 'must be an AbortSignal'],
      [() => map.deleteMany('ab'), 'iterable of keys'],
      [() => map.deleteMany([...times(1500, (i) => ['a', i]), ['a']]), 'key'],
      [() => map.clear({ prefix: ['b'] }), 'no option "prefix"'],
      [() => map.clear(new AbortController().signal), 'plain object'],
      [() => map.count({ city: 'a' }), 'A prefix is an array'],
      [() => map.getOrLoad(['a', 1], 1), 'takes a function'],
      [() => map.getOrLoad(['a', 1], () => 1, { ttl: 0 }), 'ttl must be'],
    ];
    for (const [call, text] of calls) await expect(call()).rejects.toThrow(text);
    expect(await map.count()).toBe(1);

    await raw.set('m:#["a",2]', '');
    const error = snapshotError('not-a-snapshot', '["a",2]');
    await expect(map.getOrLoad(['a', 2], () => 1)).rejects.toMatchObject(error);
    await expect(map.deleteMany([['a', 2]])).rejects.toMatchObject(error);
    await expect(map.deleteWhere(['a'])).rejects.toMatchObject(error);
    expect(await servers.keys(setUp)).toEqual(['m:#["a",2]']);
    await raw.sadd('m:#["a",3]', 'x');
    await expect(map.count()).rejects.toMatchObject(snapshotError('not-a-snapshot', '["a",3]'));
  });

  test('getOrLoad shares a load, stores no failure, and gives each caller a copy', async () => {
    const map = open({ ttl: 600_000 });
    const failing = jest.fn(() => Promise.reject(new Error('no')));
    const failures = await Promise.allSettled(times(5, () => map.getOrLoad(1, failing)));
    expect(failures.map(({ reason }) => reason.message)).toEqual(times(5, () => 'no'));
    expect(failing.mock.calls).toEqual([[1]]);

    const load = jest.fn(() => ({ a: 1 }));
    const values = await Promise.all(times(5, () => map.getOrLoad(1, load, { ttl: 120_000 })));
    expect([values[4], new Set(values).size, load.mock.calls.length]).toEqual([{ a: 1 }, 5, 1]);
    await map.getOrLoad(2, () => undefined);
    expect(await map.getOrLoad(2, load)).toBeUndefined();
    const minutes = async (key) => Math.round((await raw.pttl(`m:#${key}`)) / 60_000);
    expect([await minutes(1), await minutes(2)]).toEqual([2, 10]);
  });

  test('getOrLoad loads the key as it was at the call, even if the caller reuses it', async () => {
    const map = open({ comparer });
    const key = ['Oslo', 0];
    const calls = times(3, (i) => map.getOrLoad(Object.assign(key, { 1: i }), (k) => k.join()));
    key.length = 0;
    expect(await Promise.all(calls)).toEqual(['Oslo,0', 'Oslo,1', 'Oslo,2']);
    expect(await map.get(['Oslo', 1])).toBe('Oslo,1');

    const unchanged = ['Lima', 1];
    expect(await map.getOrLoad(unchanged, (k) => k === unchanged)).toBe(true);
  });

  test('getOrLoad returns the value that was stored first, and a hit waits for no load', async () => {
    const [map, other] = [open(), new RedisMap(raw, { name: 'm' })];
    const load = manualLoad();
    const slow = map.getOrLoad(1, load);
    await load.started();
    expect(await other.getOrLoad(1, () => 'first')).toBe('first');
    expect(await map.getOrLoad(1, load)).toBe('first');
    load.resolve('second');
    expect([await slow, await map.get(1)]).toEqual(['first', 'first']);
  });

  test('a signal stops every call that scans', async () => {
    const map = open();
    await map.setAll(times(5, (i) => [['a', i], i]));
    const reason = new Error('enough');
    const aborted = { signal: AbortSignal.abort(reason) };
    const calls = (options) => [
      listOf(map.entries(options)),
      listOf(map.keys(['a'], options)),
      map.count(undefined, options),
      map.deleteWhere(['a'], options),
      map.clear(options),
    ];
    const expectStopped = (all) =>
      Promise.all(all.map((call) => expect(call).rejects.toBe(reason)));
    await expectStopped(calls(aborted));

    const midway = new AbortController();
    const keys = map.keys({ signal: midway.signal });
    await keys.next();
    midway.abort(reason);
    await expectStopped([keys.next()]);

    await Promise.all(servers.nodesOf(setUp).map((node) => node.cli('client', 'pause', 300)));
    const waiting = new AbortController();
    const hanging = calls({ signal: waiting.signal });
    setTimeout(() => waiting.abort(reason), 20);
    await expectStopped(hanging);
    expect(await map.count()).toBe(5);
  });

  test('values of every length come back from a bulk read', async () => {
    const map = open();
    const lengths = [...times(300, (i) => i), ...times(40, (i) => 65_500 + i)];
    const values = lengths.map((length) => 'x'.repeat(length));
    await map.setAll(values.entries());
    expect(await map.getMany(values.keys())).toEqual(values);
  });

  test('large values are read in replies that evict nothing, and count fetches none', async () => {
    const map = open();
    const nodes = servers.nodesOf(setUp);
    const figures = (section, name) =>
      Promise.all(
        nodes.map(async (node) =>
          Number(new RegExp(`^${name}:(\\d+)`, 'm').exec(await node.cli('info', section))[1]),
        ),
      );
    const sent = async () =>
      (await figures('stats', 'total_net_output_bytes')).reduce((a, b) => a + b);
    // Some lengths are just below and just above the preview that is fetched from a cluster.
    const lengthOf = (i) => (i % 2 ? 110_000 : 4000 + i / 2);
    await map.setAll(times(900, (i) => [i, 'x'.repeat(lengthOf(i))]));
    const used = await figures('memory', 'used_memory');
    const limit = (node, bytes) =>
      node.cli('config', 'set', 'maxmemory', bytes, 'maxmemory-policy', 'allkeys-lru');
    await Promise.all(nodes.map((node, i) => limit(node, used[i] + 6e6)));
    try {
      const values = await map.getMany([...times(900, (i) => i), 'absent']);
      expect(values.map((value) => value?.length)).toEqual([...times(900, lengthOf), undefined]);
      const entries = await listOf(map.entries());
      expect(entries.filter(([i, value]) => value.length === lengthOf(i))).toHaveLength(900);
      const before = await sent();
      expect(await map.count()).toBe(900);
      expect((await sent()) - before).toBeLessThan(100_000);
    } finally {
      await Promise.all(nodes.map((node) => limit(node, 0)));
    }
  });
});
