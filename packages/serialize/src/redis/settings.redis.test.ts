// Clients and servers that are not set up in the default way.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMultiDbClient, createMultiDbClientPool, createSentinel } from 'redis';
import { RedisMap } from '.';
import { HOST, RedisServer, startNode, until } from '../../../../tools/testing/redis-servers';
import { slotOf } from './slots';
import { ownerOf } from './testing/faults';
import { listOf, SET_UPS, times, useServers } from './testing/set-ups';

const servers = useServers('--cluster-require-full-coverage', 'no');
const increment = (n = 0) => n + 1;
const CLUSTERS = SET_UPS.filter(({ isCluster }) => isCluster);
const open = async (...args) => new RedisMap(await servers.connect(...args), { name: 'sales' });

const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});
async function stoppedLater(starting) {
  const server = await starting;
  cleanUps.push(() => server.stop());
  return server;
}

async function startOneShard(...flags) {
  const node = await stoppedLater(startNode([], '--cluster-announce-ip', HOST, ...flags));
  await node.cli('cluster', 'addslotsrange', 0, 16383);
  await until('it serves', async () => /state:ok/.test(await node.cli('cluster', 'info')));
  return node;
}

/** Calls every method of two maps of one name, whose updates collide. */
async function useEverything(map, twin = map) {
  const keys = times(1200, (i) => [i % 2, i]);
  await map.setAll(keys.map((key) => [key, 0]));
  expect(await map.getMany([...keys, 'absent'])).toEqual([...keys.map(() => 0), undefined]);
  const count = async (each) => {
    for (let i = 0; i < 10; i++) await each.update('hits', increment);
  };
  await Promise.all([count(map), count(twin)]);
  expect([await map.get('hits'), await map.getOrLoad('long', () => 'x'.repeat(5000))]).toEqual([
    20,
    'x'.repeat(5000),
  ]);
  expect(await listOf(map.entries())).toHaveLength(1202);
  expect([await map.deleteWhere([0]), await map.deleteMany(keys)]).toEqual([600, 600]);
  expect([await map.delete('hits'), await map.count()]).toEqual([true, 1]);
  await map.clear();
  expect(await map.has('long')).toBe(false);
}

test('reads go to the primary, whatever the client would do with them', async () => {
  const primary = await startOneShard('--repl-diskless-sync-delay', '0');
  const replica = await stoppedLater(startNode([primary]));
  const id = await primary.cli('cluster', 'myid');
  await until('they have met', async () => (await replica.cli('cluster', 'nodes')).includes(id));
  await replica.cli('cluster', 'replicate', id);
  await until('the replica is listed', async () => {
    await primary.cli('incr', 'writes');
    const isUp = /state:ok/.test(await replica.cli('cluster', 'info'));
    return isUp && (await primary.cli('cluster', 'slots')).includes(`${replica.port}`);
  });
  // From here on the replica cannot log in, and falls behind.
  await replica.cli('config', 'set', 'masteruser', 'nobody', 'masterauth', 'wrong');
  await primary.cli('client', 'kill', 'type', 'replica');
  await primary.cli('set', 'late', 1);

  const variants = [
    ['redis', { useReplicas: true }],
    ['ioredis', { scaleReads: 'slave', keyPrefix: 'p:' }],
    ['ioredis', { scaleReads: (nodes) => nodes.at(-1), enableAutoPipelining: true }],
    ['ioredis-5', { scaleReads: 'slave', enableAutoPipelining: true }],
  ];
  for (const [library, options] of variants) {
    const client = await servers.connect({ library, isCluster: true }, options, [primary.port]);
    if (options.scaleReads) expect(await client.get('late')).toBeNull();
    await useEverything(new RedisMap(client, { name: 'm' }), new RedisMap(client, { name: 'm' }));
  }
});

test('a plain client works on a cluster of one shard', async () => {
  const { port } = await startOneShard();
  for (const library of ['redis', 'ioredis']) {
    await useEverything(await open({ library }, {}, [port]));
    // Each kind of bulk call may be the first to meet the slots.
    const fresh = () => open({ library }, {}, [port]);
    expect(await (await fresh()).getMany([1, 2])).toEqual([undefined, undefined]);
    expect(await (await fresh()).deleteMany([1, 2])).toBe(0);
  }
});

test.each([false, true])(
  'commandsQueueMaxLength is respected, where isCluster is %p',
  async (isCluster) => {
    const limit = { commandsQueueMaxLength: 20 };
    const setUp = { library: 'redis', isCluster };
    const client = await servers.connect(setUp, isCluster ? { defaults: limit } : limit);
    await useEverything(new RedisMap(client, { name: 'm', ttl: 600_000 }));
  },
);

test.each(CLUSTERS)('$title: a prefix with braces that are not a hash tag', async (setUp) => {
  for (const keyPrefix of ['a{}{b}:', 'é{:']) {
    const map = await open(setUp, { keyPrefix });
    await map.setAll(times(30, (i) => [i, i]));
    await servers.cluster[1].cli('client', 'kill', 'type', 'normal');
    expect(await map.count()).toBe(30);
    const key = `${keyPrefix}sales:#1`;
    expect(`${slotOf(key)}`).toBe(await servers.cluster[0].cli('cluster', 'keyslot', key));
  }
});

describe.each(SET_UPS)('$title', (setUp) => {
  const manual = readFileSync(join(__dirname, '../../../../docs/redis.md'), 'utf8');
  const advised = /^ACL SETUSER app (.*)$/m.exec(manual)[1];
  const withoutTime = 'on >secret ~sales:* +@read +@write +@scripting +@connection +cluster';

  test.each([advised, withoutTime])('everything works under the ACL %s', async (rules) => {
    const nodes = servers.nodesOf(setUp);
    for (const node of nodes) await node.cli('acl', 'setuser', 'app', 'reset', ...rules.split(' '));
    const user = { username: 'app', password: 'secret' };
    // The check of ioredis that a server is ready needs INFO.
    const ready = { ...user, enableReadyCheck: rules === advised };
    const options = {
      redis: setUp.isCluster ? { defaults: user } : user,
      ioredis: { ...ready, redisOptions: ready },
    }[setUp.library];
    await useEverything(await open(setUp, options), await open(setUp, options));
  });
});

test.each(CLUSTERS)(
  '$title: updates work while the shard of their queue is down',
  async (setUp) => {
    const maps = [await open(setUp), await open(setUp)];
    const down = await ownerOf(servers.cluster, 16383);
    const isDown = (name) => slotOf(name) > 11_000;
    const keys = times(40, (i) => i).filter((i) => slotOf(`sales:#${i}`) < 10_000);
    expect(keys.some((i) => isDown(`sales:!#${i}`))).toBe(true);
    await down.kill();
    try {
      for (const key of keys) await Promise.all(maps.map((map) => map.update(key, increment)));
      expect(await maps[0].getMany(keys)).toEqual(keys.map(() => 2));
    } finally {
      await down.run();
      await until('it serves', async () => /state:ok/.test(await down.cli('cluster', 'info')));
    }
  },
);

describe.each([createMultiDbClient, createMultiDbClientPool])('%p', (create) => {
  const member = (keyPrefix) => ({
    options: { socket: { host: HOST, port: servers.single[0].port }, keyPrefix },
  });
  const clientOf = (...prefixes) => create({ databases: prefixes.map(member) });

  test('each tenant uses only its own prefix', async () => {
    const clients = [clientOf('a:', 'a:').client, clientOf('b:').client];
    for (const client of clients) {
      await client.on('error', () => {}).connect();
      // Not destroy(): on a pool of the package redis, it leaves the three-second timer that closes
      // idle connections running, and Jest then reports that it did not exit.
      cleanUps.push(() => client.close());
    }
    await new RedisMap(clients[1].withTypeMapping({}), { name: 'm' }).set(1, 1);
    await useEverything(new RedisMap(clients[0], { name: 'm' }));
    expect(await servers.keys({})).toEqual(['b:m:#1']);
  });

  test('databases with different prefixes are refused', () => {
    const { client } = clientOf('a:', undefined);
    expect(() => new RedisMap(client, { name: 'm' })).toThrow('need the same keyPrefix');
  });
});

test('a client that is leased from a sentinel is refused', async () => {
  const watcher = await stoppedLater(RedisServer.startSentinel('main', servers.single[0]));
  const sentinelRootNodes = [{ host: HOST, port: watcher.port }];
  const sentinel = createSentinel({ name: 'main', sentinelRootNodes }).on('error', () => {});
  await sentinel.connect();
  cleanUps.push(() => sentinel.destroy());
  const lease = await sentinel.acquire();
  expect(() => new RedisMap(lease, { name: 'm' })).toThrow('sentinel client');
  lease.release();
});
