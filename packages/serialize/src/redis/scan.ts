/*
 * SCAN finds every key that stays on one running server. It misses keys if the server restarts under
 * the cursor, or if they move to a node that has been scanned already. So the servers are surveyed
 * before and after each pass, and passes repeat until one was undisturbed.
 */
import { messageOf, SnapshotError } from '../format/error';
import type { Connection, Server } from './clients/connection';
import { literally } from './names';
import { tagFor, type View, viewOf } from './slots';

/** How many keys a server looks at for one page. */
const PAGE = '1000';
/** How often a client is sent to a node that it does not know, and how long it has to learn of it. */
const INTRODUCTIONS = 20;
const INTRODUCTION_MS = 50;

interface Survey {
  readonly servers: readonly Server[];
  /** A text that changes when a server restarts or a slot changes hands. */
  readonly state: string;
  readonly isMoving: boolean;
}

async function infoOf(server: Server): Promise<string> {
  try {
    return String(await server('info', 'server'));
  } catch (error) {
    // Some hosts keep INFO from ordinary users, who can still scan.
    if (/^(NOPERM|ERR unknown command)/.test(messageOf(error))) return '';
    throw error;
  }
}

async function askView(server: Server): Promise<View> {
  return viewOf(String(await server('cluster', 'nodes')));
}

/** A client for one server would scan only its own node of a cluster, and miss the other entries. */
async function refuseOneOfMany(server: Server, info: string): Promise<void> {
  if (!/^\w+_mode:cluster/m.test(info) || (await askView(server)).holders.size <= 1) return;
  throw new TypeError(
    'The client is for one server, but that server is a node of a cluster. Connect with createCluster from redis, or Cluster from ioredis.',
  );
}

/** @param head What the keys start with that the user may ask about. */
async function survey(connection: Connection, head: string): Promise<Survey> {
  for (let tries = 0; tries < INTRODUCTIONS; tries++) {
    const servers = await connection.servers();
    const [infos, views] = await Promise.all([
      Promise.all(servers.map(infoOf)),
      Promise.all(connection.isCluster ? servers.map(askView) : []),
    ]);
    if (!connection.isCluster) await refuseOneOfMany(servers[0], infos[0]);
    const runs = infos.map((info) => /^run_id:(\w+)/m.exec(info)?.[1]);
    const unknown = views
      .flatMap(({ holders }) => [...holders])
      .find(([holder]) => !views.some(({ id }) => id === holder));
    if (servers.length > 0 && unknown === undefined) {
      const state = [...runs, ...views.map(({ share }) => share)].sort().join('\n');
      return { servers, state, isMoving: views.some(({ isMoving }) => isMoving) };
    }
    // Both clients learn of a new node only when a command is redirected to it.
    const key = connection.key(head + tagFor(unknown?.[1] ?? 0));
    await connection.send(key, 'exists', [key]);
    await new Promise((resolve) => setTimeout(resolve, INTRODUCTION_MS));
  }
  throw new SnapshotError(
    'changed',
    'The cluster has a node that the client does not know, so a scan would miss entries. Try again, or connect anew.',
  );
}

/** Pages of the names that match `pattern`, without the client's prefix. A name may come twice. */
export async function* scan(
  connection: Connection,
  head: string,
  pattern: string,
): AsyncGenerator<string[], void> {
  const { keyPrefix } = connection;
  const match = literally(keyPrefix) + pattern;
  let before = await survey(connection, head);
  // While the same slots are on their way, a key moves at most once, so one of two passes meets it.
  for (let calmPasses = 0; calmPasses < (before.isMoving ? 2 : 1);) {
    for (const server of before.servers) {
      let cursor = '0';
      do {
        const reply = await server('scan', cursor, 'MATCH', match, 'COUNT', PAGE);
        const [next, keys] = reply as [unknown, unknown[]];
        cursor = String(next);
        if (keys.length > 0) yield keys.map((key) => String(key).slice(keyPrefix.length));
      } while (cursor !== '0');
    }
    const after = await survey(connection, head);
    calmPasses = after.state === before.state ? calmPasses + 1 : 0;
    before = after;
  }
}
