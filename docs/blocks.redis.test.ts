import { execFileSync } from 'node:child_process';
import { ROOT } from '../tools/testing/program';
import { HOST, RedisServer, startCluster } from '../tools/testing/redis-servers';
import { BLOCKS, needsRedis, useBlocks } from './testing/blocks';

const blocks = BLOCKS.filter(needsRedis);
const check = useBlocks(blocks);

const servers = [];
const urlOf = (index) => `redis://${HOST}:${servers[index].port}`;
beforeAll(async () => {
  servers.push(await RedisServer.start());
  servers.push(...(await startCluster()));
});
afterAll(() => Promise.all(servers.map((server) => server.stop())));

test.each(blocks)('$title compiles, runs and does what it says', (block) =>
  check(block, { REDIS_URL: urlOf(0), REDIS_CLUSTER_URL: urlOf(1) }),
);

test('the example counts every flight, on one server and on a cluster', () => {
  const example = ['--import', 'tsx', 'docs/examples/flights-redis.mts'];
  const [single, cluster] = [[urlOf(0)], [urlOf(1), '--cluster']].map((args) =>
    execFileSync(process.execPath, [...example, ...args], { cwd: ROOT, encoding: 'utf8' }),
  );
  expect(single).toMatch(/^20000 flights, [1-9]\d+ of them from SFO/);
  expect(cluster).toBe(single);
});
