import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { HOST, until } from '../../../../../tools/testing/redis-servers';

/** Runs `step` in a loop, and returns a function that ends the loop. */
export function repeating(step) {
  let isOver = false;
  const loop = (async () => {
    for (let i = 0; !isOver; i++) await step(i);
  })();
  loop.catch(() => {});
  return () => ((isOver = true), loop);
}

/** Moves a slot as redis-cli does, and calls `halfWay` while its keys are on both nodes. */
export async function moveSlotIn(nodes, slot, from, to, halfWay) {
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
  for (const node of nodes) {
    await until('all nodes agree', async () => (await ownerOf(nodes, slot, node)) === to);
  }
}

/** Returns the node that owns `slot`, according to `observer`. */
export async function ownerOf(nodes, slot, observer = nodes[0]) {
  const owns = (range) => {
    const [low, high = low] = range.split('-').map(Number);
    return low <= slot && slot <= high;
  };
  const lines = (await observer.cli('cluster', 'nodes')).split('\n');
  const line = lines.find((line) => line.split(' ').slice(8).some(owns));
  return nodes.find(({ port }) => line?.includes(`:${port}@`));
}

/**
 * Starts a TCP relay to a server. When the reply to an update's first write arrives, the relay runs
 * `meanwhile` and then closes the connection without forwarding the reply.
 */
export async function startLossyRelay(port, meanwhile) {
  let hasCut = false;
  const relay = createServer((near) => {
    const far = connect(port, HOST);
    let isDoomed = false;
    near.on('data', (bytes) => {
      if (!hasCut && bytes.includes('KEEPTTL')) hasCut = isDoomed = true;
      far.write(bytes);
    });
    far.on('data', (bytes) => (isDoomed ? meanwhile().then(() => near.end()) : near.write(bytes)));
    for (const end of [near, far]) end.on('error', () => {});
    near.on('close', () => far.destroy());
  }).listen(0, HOST);
  await once(relay, 'listening');
  return { port: relay.address().port, close: () => relay.close() };
}
