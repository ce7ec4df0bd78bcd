// What a release has stored must be found and read by every later one.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClientPool } from 'redis';
import { RedisMap } from '.';
import { HOST, RedisServer } from '../../../../tools/testing/redis-servers';
import { SAMPLES } from './testing/samples';
import { close, connect, listOf } from './testing/set-ups';

const fixture = JSON.parse(readFileSync(join(__dirname, '../../fixtures/redis-1.json'), 'utf8'));

let server;
let raw;
beforeAll(async () => {
  server = await RedisServer.start();
  raw = await connect({ library: 'ioredis' }, [server.port]);
});
afterEach(() => raw.flushall());
afterAll(() => {
  close(raw);
  return server.stop();
});

describe.each(SAMPLES.map((sample, i) => ({ ...sample, ...fixture.set[i] })))(
  '$redisKey',
  ({ name, comparer, key, value, redisKey, hex }) => {
    test('is written as pinned', async () => {
      await new RedisMap(raw, { name, comparer }).set(key, value);
      expect(await raw.keys('*')).toEqual([redisKey]);
      expect((await raw.getBuffer(redisKey)).toString('hex')).toBe(hex);
    });

    test('is read as pinned', async () => {
      await raw.set(redisKey, Buffer.from(hex, 'hex'));
      const entries = await listOf(new RedisMap(raw, { name, comparer }).entries());
      expect(entries).toStrictEqual([[key, value]]);
    });
  },
);

test('an update is read as pinned, and written as pinned except for its nonce and checksum', async () => {
  const { redisKey, hex } = fixture.update;
  const map = new RedisMap(raw, { name: 'hits' });
  await raw.set(redisKey, Buffer.from(hex, 'hex'));
  expect(await map.update('home', (n) => n)).toBe(1);
  const written = (await raw.getBuffer(redisKey)).toString('hex');
  const fixed = (text) => text.slice(0, 8) + text.slice(16, -16);
  expect(fixed(written)).toBe(fixed(hex));
  expect(written).not.toBe(hex);
});

test('a pool, and a user who may touch only our keys and not INFO, can do everything', async () => {
  await raw.acl('setuser', 'app', 'on', '>word', '~m:*', '+@all', '-@dangerous');
  const socket = { host: HOST, port: server.port };
  const pool = createClientPool({ socket, username: 'app', password: 'word' });
  await pool.connect();
  try {
    const [map, twin] = [1, 2].map(() => new RedisMap(pool, { name: 'm' }));
    await Promise.all([map, twin].map((each) => each.update('k', (n = 0) => n + 1)));
    expect(await listOf(map.entries())).toEqual([['k', 2]]);
    await map.clear();
    expect(await map.has('k')).toBe(false);
  } finally {
    await pool.close();
  }
});
