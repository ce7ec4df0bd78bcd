import { once } from 'node:events';
import { connect as dial, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { RedisMap } from '.';
import { HOST, startNode, until, untilFormed } from '../../../../testing/redis-servers';
import { listOf, SET_UPS, snapshotError, times, useServers } from './testing/set-ups';

const world = useServers('--appendonly', 'yes', '--appendfsync', 'always');
const increment = (n = 0) => n + 1;
const open = async (setUp, ...rest) =>
  new RedisMap(await world.connect(setUp, ...rest), { name: 'm' });

/** Runs `step` in a loop, and gives a function that ends the loop. */
function repeating(step) {
  let isOver = false;
  const loop = (async () => {
    for (let i = 0; !isOver; i++) await step(i);
  })();
  loop.catch(() => {});
  return () => ((isOver = true), loop);
}

/** Moves a slot as redis-cli does, and calls `halfWay` while its keys are on both nodes. */
async function moveSlot(slot, from, to, halfWay) {
  const [source, target] = await Promise.all([from, to].map((n) => n.cli('cluster', 'myid')));
  const migrate = async (count) => {
    const keys = await from.cli('cluster', 'getkeysinslot', slot, count);
    if (keys) await from.cli('migrate', HOST, to.port, '', 0, 5000, 'keys', ...keys.split('\n'));
    return keys;
  };
  await to.cli('cluster', 'setslot', slot, 'importing', source);
  await from.cli('cluster', 'setslot', slot, 'migrating', target);
  await migrate(2);
  await halfWay?.();
  while (await migrate(100));
  for (const node of [to, from]) await node.cli('cluster', 'setslot', slot, 'node', target);
  for (const node of world.cluster) {
    await until('all nodes agree', async () => (await ownerOf(slot, node)) === to);
  }
}

async function ownerOf(slot, witness = world.cluster[0]) {
  const owns = (range) => {
    const [low, high = low] = range.split('-').map(Number);
    return low <= slot && slot <= high;
  };
  const lines = (await witness.cli('cluster', 'nodes')).split('\n');
  const line = lines.find((line) => line.split(' ').slice(8).some(owns));
  return world.cluster.find(({ port }) => line?.includes(`:${port}@`));
}

/** A map whose entries all lie in one slot, so that one move carries them all. */
async function inOneSlot(setUp, tag, count) {
  const map = await open(setUp, { keyPrefix: `{${tag}}` });
  await map.setAll(times(count, (i) => [i, 0]));
  const slot = Number(await world.cluster[0].cli('cluster', 'keyslot', tag));
  const owner = await ownerOf(slot);
  return { map, slot, owner, others: world.cluster.filter((node) => node !== owner) };
}

describe.each(SET_UPS)('$title', (setUp) => {
  test('a server that is killed and restarted loses nothing acknowledged', async () => {
    const map = await open(setUp);
    const nodes = world.nodesOf(setUp);
    const fixed = times(12, (i) => ['fixed', i]);
    await map.setAll(fixed.map((key) => [key, true]));
    const written = [];
    const reads = new Set();
    const counters = times(6, () => ({ done: 0, unknown: 0 }));
    const pause = () => sleep(20);
    const loops = [
      repeating((i) => map.set(i, i).then(() => written.push(i), pause)),
      repeating((i) => map.get(fixed[i % 12]).then((value) => reads.add(value), pause)),
      repeating(() => map.getMany(fixed).then((all) => all.forEach((x) => reads.add(x)), pause)),
      ...counters.map((counter, i) =>
        repeating(() =>
          map.update(['count', i], increment).then(
            () => counter.done++,
            () => pause(counter.unknown++),
          ),
        ),
      ),
    ];
    const progress = async () => {
      const before = counters.map(({ done }) => done);
      await until('all count on', () => counters.every(({ done }, i) => done > before[i] + 3));
    };
    try {
      await progress();
      await nodes.at(-1).kill();
      await sleep(100);
      await nodes.at(-1).run();
      if (setUp.isCluster) await untilFormed(nodes);
      await progress();
    } finally {
      await Promise.all(loops.map((stop) => stop()));
    }
    expect([...reads]).toEqual([true]);
    expect(await map.getMany(written)).toEqual(written);
    for (const [i, { done, unknown }] of counters.entries()) {
      const count = await map.get(['count', i]);
      expect(count).toBeGreaterThanOrEqual(done);
      expect(count).toBeLessThanOrEqual(done + unknown);
    }
  });
});

describe.each(SET_UPS.filter(({ isCluster }) => !isCluster))('$title', (setUp) => {
  test('a scan misses nothing when the server restarts between its pages', async () => {
    const map = await open(setUp);
    await map.setAll(times(3000, (i) => [i, i]));
    const seen = [];
    for await (const [key] of map.entries()) {
      if (seen.push(key) !== 1500) continue;
      await world.single[0].kill();
      await world.single[0].run();
    }
    expect(seen.sort((a, b) => a - b)).toEqual(times(3000, (i) => i));
  });

  /** Updates through a relay that loses the answer to the write, after `meanwhile` has run. */
  async function updateUnanswered(meanwhile) {
    let hasCut = false;
    const relay = createServer((near) => {
      const far = dial(world.single[0].port, HOST);
      let isDoomed = false;
      near.on('data', (bytes) => {
        if (!hasCut && bytes.includes('KEEPTTL')) hasCut = isDoomed = true;
        far.write(bytes);
      });
      far.on('data', (bytes) =>
        isDoomed ? meanwhile().then(() => near.end()) : near.write(bytes),
      );
      for (const end of [near, far]) end.on('error', () => {});
      near.on('close', () => far.destroy());
    }).listen(0, HOST);
    await once(relay, 'listening');
    const map = await open(setUp, {}, [relay.address().port]);
    const [outcome] = await Promise.allSettled([map.update('k', increment)]);
    relay.close();
    return outcome;
  }

  test('an update whose answer is lost counts once', async () => {
    const { value, reason } = await updateUnanswered(async () => {});
    if (setUp.library === 'ioredis') expect(value).toBe(1);
    else expect(reason.message).toMatch(/closed/i);
    expect(await (await open(setUp)).get('k')).toBe(1);
  });

  test('and still once if another process has built on it', async () => {
    const other = await open(setUp);
    const { reason } = await updateUnanswered(() => other.update('k', (n) => n + 10));
    if (setUp.library === 'ioredis') expect(reason).toMatchObject(snapshotError('changed', 'once'));
    else expect(reason.message).toMatch(/closed/i);
    expect(await other.get('k')).toBe(11);
  });
});

describe.each(SET_UPS.filter(({ isCluster }) => isCluster))('$title', (setUp) => {
  test('a slot that moves during traffic loses nothing and hides nothing', async () => {
    const { map, slot, owner, others } = await inOneSlot(setUp, 'busy', 8);
    const twin = await open(setUp, { keyPrefix: '{busy}' });
    const keys = times(8, (i) => i);
    const counts = keys.map(() => 0);
    const count = (each) => async (i) => {
      await each.update(i % 8, increment);
      counts[i % 8]++;
    };
    const loops = [
      repeating(count(map)),
      repeating(count(twin)),
      repeating(async () => expect(await map.getMany(keys)).not.toContain(undefined)),
    ];
    const halfWay = async () => {
      await map.setAll([['new', 1]]);
      expect(await listOf(map.entries())).toHaveLength(9);
      expect(await map.delete('new')).toBe(true);
    };
    try {
      await moveSlot(slot, owner, others[0], halfWay);
      await moveSlot(slot, others[0], others[1], halfWay);
    } finally {
      await Promise.all(loops.map((stop) => stop()));
    }
    expect(await map.getMany(keys)).toEqual(counts);
    expect(Math.min(...counts)).toBeGreaterThan(0);
  });

  test('a scan finds entries that move to a node it has passed', async () => {
    const { map, slot, owner, others } = await inOneSlot(setUp, 'scanned', 1500);
    // Whatever the order of the nodes, a round trip holds a move against it.
    for (const [from, to] of [
      [owner, others[0]],
      [others[0], owner],
    ]) {
      const seen = [];
      for await (const [key] of map.entries()) {
        if (seen.push(key) === 1) await moveSlot(slot, from, to);
      }
      expect([seen.length, new Set(seen).size]).toEqual([1500, 1500]);
    }
  });

  test('a scan reaches a node that joined after the client connected', async () => {
    const { map, slot, owner } = await inOneSlot(setUp, `joined ${setUp.library}`, 5);
    const node = await startNode(world.cluster);
    world.cluster.push(node);
    await untilFormed(world.cluster);
    await moveSlot(slot, owner, node);
    expect(await listOf(map.entries())).toHaveLength(5);
  });
});
