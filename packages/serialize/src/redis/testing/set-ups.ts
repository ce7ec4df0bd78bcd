import * as ioredis6 from 'ioredis';
import * as ioredis5 from 'ioredis-5';
import * as iovalkey from 'iovalkey';
import { createClient, createCluster } from 'redis';
import { HOST, RedisServer, startCluster } from '../../../../../tools/testing/redis-servers';

/** Each client, on one server and on a cluster. */
export const SET_UPS = ['redis', 'ioredis'].flatMap((library) =>
  [false, true].map((isCluster) => ({
    library,
    isCluster,
    title: `${library} on ${isCluster ? 'a cluster' : 'one server'}`,
  })),
);

/** A connected client. Its connection errors reach the test through its commands. */
export async function connect({ library, isCluster }, ports, options = {}) {
  const [port] = ports;
  const socket = { host: HOST, port, reconnectStrategy: 20 };
  const quick = { lazyConnect: true, ...options };
  const { Cluster, Redis } = { 'ioredis-5': ioredis5, iovalkey }[library] ?? ioredis6;
  const nodeRedis = () =>
    isCluster
      ? createCluster({
          rootNodes: ports.map((port) => ({ socket: { ...socket, port } })),
          ...options,
        })
      : createClient({ socket, ...options });
  const ioredis = () =>
    isCluster
      ? new Cluster([{ host: HOST, port }], quick)
      : new Redis({ host: HOST, port, retryStrategy: () => 20, ...quick });
  const client = (library === 'redis' ? nodeRedis() : ioredis()).on('error', () => {});
  await client.connect();
  return client;
}

export function close(client) {
  if (client.callBuffer) client.disconnect();
  else if (client.isOpen) client.destroy();
}

/** Runs a server and a cluster for the tests of one file, and closes the clients of each test. */
export function useServers(...flags) {
  const clients = [];
  const servers = {
    single: [],
    cluster: [],
    nodesOf: ({ isCluster }) => (isCluster ? servers.cluster : servers.single),
    portsOf: (setUp) => servers.nodesOf(setUp).map(({ port }) => port),
    async connect(setUp, options, ports = servers.portsOf(setUp)) {
      const client = await connect(setUp, ports, options);
      clients.push(client);
      return client;
    },
    /** A client for reading and writing Redis keys directly. */
    raw: ({ isCluster }) => servers.connect({ library: 'ioredis', isCluster }),
    /** The Redis keys on each node. */
    keysByNode: (setUp) =>
      Promise.all(
        servers
          .nodesOf(setUp)
          .map(async (node) => (await node.cli('keys', '*')).split('\n').filter(Boolean)),
      ),
    keys: async (setUp) => (await servers.keysByNode(setUp)).flat().sort(),
  };
  const all = () => [...servers.single, ...servers.cluster];
  beforeAll(async () => {
    servers.single = [await RedisServer.start(...flags)];
    servers.cluster = await startCluster(...flags);
  });
  afterEach(async () => {
    clients.splice(0).forEach(close);
    await Promise.all(all().map((node) => node.cli('flushall')));
  });
  afterAll(() => Promise.all(all().map((node) => node.stop())));
  return servers;
}

export async function listOf(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

export function times(count, make) {
  return Array.from({ length: count }, (_, i) => make(i));
}

export function snapshotError(code, text = '') {
  return { name: 'SnapshotError', code, message: expect.stringContaining(text) };
}
