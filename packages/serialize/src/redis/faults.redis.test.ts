import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { RedisMap } from '.';
import { HOST, startNode, until, untilFormed } from '../../../../tools/testing/redis-servers';
import { slotOf } from './slots';
import { moveSlotIn, ownerOf, repeating, startLossyRelay } from './testing/faults';
import { listOf, SET_UPS, snapshotError, times, useServers } from './testing/set-ups';

const servers = useServers('--appendonly', 'yes', '--appendfsync', 'always');
const increment = (n = 0) => n + 1;
const open = async (setUp, ...rest) =>
  new RedisMap(await servers.connect(setUp, ...rest), { name: 'm' });

const moveSlot = (...args) => moveSlotIn(servers.cluster, ...args);

/** A map whose entries are all in one slot, so that one move carries them all. */
async function inOneSlot(setUp, tag, count) {
  const map = await open(setUp, { keyPrefix: `{${tag}}` });
  await map.setAll(times(count, (i) => [i, 0]));
  const slot = Number(await servers.cluster[0].cli('cluster', 'keyslot', tag));
  const owner = await ownerOf(servers.cluster, slot);
  return { map, slot, owner, others: servers.cluster.filter((node) => node !== owner) };
}

describe.each(SET_UPS)('$title', (setUp) => {
  test('a server that is killed and restarted loses nothing acknowledged', async () => {
    const map = await open(setUp);
    const nodes = servers.nodesOf(setUp);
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
      await servers.single[0].kill();
      await servers.single[0].run();
    }
    expect(seen.sort((a, b) => a - b)).toEqual(times(3000, (i) => i));
  });

  /** Updates through a relay that loses the answer to the write, after `meanwhile` has run. */
  async function updateUnanswered(meanwhile, library = setUp.library) {
    const relay = await startLossyRelay(servers.single[0].port, meanwhile);
    const map = await open({ library }, {}, [relay.port]);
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

  test('an update whose answer is lost counts once, even after a later update', async () => {
    const other = await open(setUp);
    const { reason } = await updateUnanswered(() => other.update('k', (n) => n + 10));
    if (setUp.library === 'ioredis') expect(reason).toMatchObject(snapshotError('changed', 'once'));
    else expect(reason.message).toMatch(/closed/i);
    expect(await other.get('k')).toBe(11);
  });

  const libraries = setUp.library === 'ioredis' ? ['ioredis', 'ioredis-5'] : ['redis'];
  test.each(libraries.flatMap((library) => [undefined, 5].map((old) => [library, old])))(
    'under %s, such an update is not repeated after another process restores the old value %p',
    async (library, old) => {
      const other = await open(setUp);
      const restore = () => (old === undefined ? other.delete('k') : other.set('k', old));
      await restore();
      const { reason } = await updateUnanswered(restore, library);
      if (library === 'redis') expect(reason.message).toMatch(/closed/i);
      else expect(reason).toMatchObject(snapshotError('changed', 'once'));
      expect(await other.get('k')).toBe(old);
    },
  );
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
    // In any scan order, one of the two moves goes to a node that was already scanned.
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

  test('a scan misses nothing when a node restarts between its pages', async () => {
    const map = await open(setUp);
    await map.setAll(times(6000, (i) => [i, i]));
    const seen = [];
    for await (const key of map.keys()) {
      if (seen.push(key) !== 1) continue;
      const slot = Number(await servers.cluster[0].cli('cluster', 'keyslot', `m:#${key}`));
      const node = await ownerOf(servers.cluster, slot);
      await node.kill();
      await node.run();
    }
    expect(seen.sort((a, b) => a - b)).toEqual(times(6000, (i) => i));
  });

  test('an update that loses a race tries again, though another connection closed', async () => {
    const [map, rival] = [await open(setUp), await open(setUp)];
    await map.setAll(times(30, (i) => [i, 0]));
    const slot = Number(await servers.cluster[0].cli('cluster', 'keyslot', 'm:#0'));
    const owner = await ownerOf(servers.cluster, slot);
    await rival.set(0, 10);
    const bytes = await (await servers.raw(setUp)).getBuffer('m:#0');
    await rival.set(0, 0);
    const change = jest.fn(increment).mockImplementationOnce((n) => {
      const other = servers.cluster.find((node) => node !== owner);
      const cli = (node, args, input) =>
        execFileSync('redis-cli', ['-h', HOST, '-p', `${node.port}`, ...args], { input });
      cli(owner, ['-x', 'set', 'm:#0'], bytes);
      cli(other, ['client', 'kill', 'type', 'normal']);
      // The answer to the write must come after the client has noticed.
      cli(owner, ['client', 'pause', '100']);
      return n + 1;
    });
    expect(await map.update(0, change)).toBe(11);
  });

  test('a scan visits again only the slots that moved, and clear keeps new entries in the other slots', async () => {
    const map = await open(setUp);
    await map.setAll(times(300, (i) => [i, i]));
    const slot = slotOf('m:#0');
    const owner = await ownerOf(servers.cluster, slot);
    const [target, bystander] = servers.cluster.filter((node) => node !== owner);
    const scansOf = async (node) =>
      Number(/cmdstat_scan:calls=(\d+)/.exec(await node.cli('info', 'commandstats'))?.[1] ?? 0);
    const before = await scansOf(bystander);
    const seen = [];
    for await (const key of map.keys()) {
      if (seen.push(key) === 1) await moveSlot(slot, owner, target);
    }
    expect([seen.length, new Set(seen).size]).toEqual([300, 300]);
    expect((await scansOf(bystander)) - before).toBe(1);

    // A slot that stays half moved needs a second pass. These writes come between the two.
    const late = times(300, (i) => [i + 1000, i]).filter(([key]) => slotOf(`m:#${key}`) !== slot);
    await moveSlot(slot, target, owner, async () => {
      const clearing = map.clear();
      await until('all are gone', async () => (await servers.keys(setUp)).length === 0);
      await map.setAll(late);
      await clearing;
    });
    expect(await map.count()).toBe(late.length);
  });

  test('a map under a hash tag is scanned whatever happens to the other nodes', async () => {
    const { map, others } = await inOneSlot(setUp, 'app', 5);
    await others[0].cli('client', 'kill', 'type', 'normal');
    expect(await map.count()).toBe(5);
    await others[1].kill();
    try {
      expect(await listOf(map.entries())).toHaveLength(5);
      await map.clear();
      expect(await map.count()).toBe(0);
    } finally {
      await others[1].run();
      await untilFormed(servers.cluster);
    }
  });

  test('a scan reaches a node that joined after the client connected', async () => {
    const { map, slot, owner } = await inOneSlot(setUp, `joined ${setUp.library}`, 5);
    const bystander = await open(setUp, { keyPrefix: '{app}:' });
    await bystander.set(1, 1);
    const node = await startNode(servers.cluster);
    servers.cluster.push(node);
    await untilFormed(servers.cluster);
    await moveSlot(slot, owner, node);
    expect(await listOf(bystander.entries())).toEqual([[1, 1]]);
    expect(await listOf(map.entries())).toHaveLength(5);
  });
});
