import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { RedisMap } from '.';
import { until } from '../../../../tools/testing/redis-servers';
import { listOf, SET_UPS, times, useServers } from './testing/set-ups';

const servers = useServers();
const increment = (n = 0) => n + 1;

describe.each(SET_UPS)('$title', (setUp) => {
  let client;
  let raw;
  const open = (options) => new RedisMap(client, { name: 'm', ...options });
  beforeEach(async () => {
    [client, raw] = await Promise.all([servers.connect(setUp), servers.raw(setUp)]);
  });

  test('updates in one process run in order, and one that fails leaves no trace', async () => {
    const map = open();
    const key = ['list'];
    const results = Promise.allSettled(
      times(600, (i) =>
        map.update(key, (list = []) => {
          list.push(i);
          if (i % 3 === 1) throw new Error('no');
          return list;
        }),
      ),
    );
    key[0] = 'changed';
    const kept = times(600, (i) => i).filter((i) => i % 3 !== 1);
    expect((await results).flatMap(({ value }) => value?.at(-1) ?? [])).toEqual(kept);
    expect(await listOf(map.entries())).toEqual([[['list'], kept]]);
  });

  test('several processes count through update, and each number is returned once', async () => {
    const job = JSON.stringify({ setUp, ports: servers.portsOf(setUp), processes: 3, rounds: 75 });
    const args = ['--import', 'tsx', join(__dirname, 'testing/counting-process.ts'), job];
    const runs = await Promise.all(times(3, () => promisify(execFile)(process.execPath, args)));
    const seen = runs.flatMap(({ stdout }) => JSON.parse(stdout)).sort((a, b) => a - b);
    expect(seen).toEqual(times(450, (i) => i + 1));
    expect(await open({ name: 'shared' }).get(['hits'])).toBe(450);
  });

  test('an update that always loses the race still gets its turn', async () => {
    // Its rivals complete whole updates between its read and its write.
    const method = client.callBuffer ? 'callBuffer' : 'sendCommand';
    const send = client[method].bind(client);
    client[method] = async (...args) => {
      await new Promise((resolve) => setTimeout(resolve, 25));
      return send(...args);
    };
    let isDone = false;
    let count = 0;
    const rivals = times(3, async () => {
      const rival = new RedisMap(raw, { name: 'm' });
      for (; !isDone; count++) await rival.update('k', increment);
    });
    const slow = jest.fn((n = 0) => n + 1e6);
    await open().update('k', slow);
    isDone = true;
    await Promise.all(rivals);
    // Each rival can have one write under way when the queue forms.
    expect(slow.mock.calls.length).toBeLessThanOrEqual(5);
    expect(await open().get('k')).toBe(1e6 + count);
    await until('the queue is gone', async () => (await servers.keys(setUp)).length === 1);
  });

  test('the place of a process that died in the queue expires', async () => {
    await raw.hset('m:!#"k"', 'dead', `1 ${Date.now() + 150}`);
    expect(await open().update('k', increment)).toBe(1);
    await until('the queue is gone', async () => (await raw.exists('m:!#"k"')) === 0);
  });
});
