import { partial } from '@tuplekey/map';
import { RedisMap } from '.';
import { listOf, SET_UPS, times, useServers } from './testing/set-ups';

const servers = useServers();
const entries = (count) => times(count, (i) => [['a', i], i]);
const keysOf = (count) => entries(count).map(([key]) => key);

describe.each(SET_UPS)('$title', (setUp) => {
  async function filled(count) {
    const map = new RedisMap<unknown, number>(await servers.connect(setUp), { name: 'm' });
    await map.setAll(entries(count));
    return map;
  }

  test('an argument that could mean "some" deletes nothing', async () => {
    const map = await filled(2);
    for (const prefix of ['a', '', 7, true]) {
      await expect(map.clear(prefix)).rejects.toThrow('takes no prefix');
    }
    await expect(map.deleteMany(['a', 0], ['a', 1])).rejects.toThrow('plain object');
    await expect(map.deleteWhere(['a', partial({})])).rejects.toThrow('partial');
    await expect(map.deleteWhere([[partial({})]])).rejects.toThrow(TypeError);
    await expect(map.set([partial({})], 1)).rejects.toThrow(/partial/i);
    expect(await map.count()).toBe(2);
  });

  test('deleteMany stops at a signal, and takes an async iterable', async () => {
    const map = await filled(2100);
    const [reason, midway] = [new Error('enough'), new AbortController()];
    await expect(map.deleteMany(keysOf(9), { signal: AbortSignal.abort(reason) })).rejects.toBe(
      reason,
    );
    expect(await map.count()).toBe(2100);
    async function* abortLate() {
      yield* keysOf(1500);
      midway.abort(reason);
      yield* keysOf(2100);
    }
    await expect(map.deleteMany(abortLate(), { signal: midway.signal })).rejects.toBe(reason);
    expect(await map.count()).toBe(1100);
    await expect(map.getMany(map.keys())).rejects.toThrow('got an async iterable');
    expect([await map.deleteMany(map.keys()), await map.count()]).toEqual([1100, 0]);
  });

  test('count marks no key as used', async () => {
    const [map, raw] = [await filled(1), await servers.raw(setUp)];
    const name = 'm:#["a",0]';
    await raw.restore(name, 0, await raw.dumpBuffer(name), 'REPLACE', 'IDLETIME', 5000);
    expect([await map.count(), await map.count(['a'])]).toEqual([1, 1]);
    expect(await raw.object('IDLETIME', name)).toBeGreaterThanOrEqual(4990);
  });

  test.each(['~m:* -@scripting', '%R~m:* +@scripting'])(
    'a user with %s can read',
    async (rules) => {
      await (await filled(3)).set('long', 'x'.repeat(5000) as never);
      const all = `reset on >secret +@read +@connection +info +cluster ${rules}`.split(' ');
      for (const node of servers.nodesOf(setUp)) await node.cli('acl', 'setuser', 'reader', ...all);
      const user = { username: 'reader', password: 'secret' };
      const options = { ...user, defaults: user, redisOptions: user };
      const map = new RedisMap(await servers.connect(setUp, options), { name: 'm' });
      expect(await map.getMany([['a', 2], 'absent', 'long'])).toEqual([
        2,
        undefined,
        'x'.repeat(5000),
      ]);
      expect([await map.count(), (await listOf(map.entries(['a']))).length]).toEqual([4, 3]);
      await expect(map.delete('long')).rejects.toThrow('NOPERM');
    },
  );
});

test.each(['ioredis', 'ioredis-5', 'iovalkey'])(
  'a cluster of %s with auto-pipelining takes concurrent calls, in order',
  async (library) => {
    const client = await servers.connect(
      { library, isCluster: true },
      { enableAutoPipelining: true, keyPrefix: 'p' },
    );
    const map = new RedisMap(client, { name: 'm' });
    const keys = keysOf(40);
    const each = (call) => Promise.all(keys.map(call));
    expect(await each((key) => (void map.set(key, 1), map.delete(key)))).toEqual(
      keys.map(() => true),
    );
    await each((key) => map.getOrLoad(key, () => 1));
    expect(await each((key) => map.update(key, (n) => n + 1))).toEqual(keys.map(() => 2));
    expect([await map.count(), await map.deleteMany(keys.slice(10))]).toEqual([40, 30]);
    expect(await map.deleteWhere(['a'])).toBe(10);
  },
);
