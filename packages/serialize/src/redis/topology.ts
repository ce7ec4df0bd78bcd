// Finds out which servers may hold a map's keys, and whether a scan of them can be trusted.
import { messageOf, SnapshotError } from '../format/snapshot-error';
import type { Connection, Server } from './clients/connection';
import { hashTagOf, slotOf, SLOTS, suffixFor, type View, viewOf } from './slots';
import { ignore, settlesWithin } from './timing';

/** How long to wait for all nodes, before checking whether the slow ones are needed at all. */
const FIRST_WAIT_MS = 100;
/** How long to wait for a node whose answer is needed. */
const ANSWER_MS = 4000;
/** How long to wait for the client to discover a node through a redirection. */
const DISCOVERY_MS = 1000;

/** A server at one moment. */
interface Node {
  readonly server: Server;
  readonly view: View;
  /** Changes when the server restarts. */
  readonly runId: string | undefined;
  /** Changes when the server migrates keys away. `undefined` if INFO is not available. */
  readonly migrations: string | undefined;
}

/** Where the keys of one slot may be. */
export interface SlotPlacement {
  /** The ids of the nodes. There are several while the slot migrates. */
  readonly holders: readonly string[];
  /** Changes when the holders or the direction of a migration change. */
  readonly fingerprint: string;
}

/** The servers at one moment. A standalone server is treated as a node with all keys in slot 0. */
export interface Topology {
  readonly nodes: ReadonlyMap<string, Node>;
  /** Indexed by hash slot. */
  readonly placements: readonly SlotPlacement[];
}

/** Returns the hash slots that may contain a map's keys. */
export function slotsOf({ isCluster, keyPrefix }: Connection): number[] {
  if (!isCluster) return [0];
  return hashTagOf(keyPrefix) ? [slotOf(keyPrefix)] : [...Array(SLOTS).keys()];
}

/**
 * Whether a node kept its keys between `before` and `after`, in the slots that it holds in both. A
 * slot that migrated away and back would have changed both the node's migration count and its
 * epoch.
 */
export function wasStable(id: string, before: Topology, after: Topology): boolean {
  const [was, is] = [before.nodes.get(id), after.nodes.get(id)];
  if (!was || !is || was.runId !== is.runId) return false;
  const sentNone = is.migrations !== undefined && is.migrations === was.migrations;
  return sentNone || is.view.epoch === was.view.epoch;
}

async function infoOf(server: Server, section: string): Promise<string | undefined> {
  try {
    return String(await server('info', section));
  } catch (error) {
    // Some providers deny INFO to ordinary users. Scanning works without it.
    if (/^(NOPERM|ERR unknown command)/.test(messageOf(error))) return undefined;
    throw error;
  }
}

function runIdOf(info = ''): string | undefined {
  return /^run_id:(\w+)/m.exec(info)?.[1];
}

async function askView(server: Server): Promise<View> {
  return viewOf(String(await server('cluster', 'nodes')));
}

async function askNode(server: Server): Promise<Node> {
  const runId = runIdOf(await infoOf(server, 'server'));
  const view = await askView(server);
  const stats = await infoOf(server, 'commandstats');
  const migrations = stats && String(stats.match(/^cmdstat_\S*(migrat|syncslots)\S*?:calls=\d+/gm));
  return { server, view, runId, migrations };
}

function topologyOf(nodes: readonly Node[]): Topology {
  const placements = Array<SlotPlacement>(SLOTS).fill({ holders: [], fingerprint: '' });
  const claims = new Map(
    nodes.flatMap(({ view }) => view.claims).map((claim) => [JSON.stringify(claim), claim]),
  );
  for (const { holder, first, last, isArriving } of claims.values()) {
    const mark = `${isArriving ? '>' : ' '}${holder}`;
    // Neighbouring slots share one object.
    let [old, next]: (SlotPlacement | undefined)[] = [];
    for (let slot = first; slot <= last; slot++) {
      if (placements[slot] !== old) {
        old = placements[slot];
        const marks = new Set([...old.fingerprint.split(','), mark]);
        next = {
          holders: [...new Set([...old.holders, holder])],
          fingerprint: [...marks].sort().join(),
        };
      }
      placements[slot] = next!;
    }
  }
  return { nodes: new Map(nodes.map((node) => [node.view.id, node])), placements };
}

async function singleServerTopology(server: Server): Promise<Topology> {
  const info = await infoOf(server, 'server');
  if (/^\w+_mode:cluster/m.test(info ?? '')) {
    // A client for one server would scan only its own node, and miss the other entries.
    const { claims } = await askView(server);
    if (new Set(claims.map(({ holder }) => holder)).size > 1) {
      throw new TypeError(
        'The client is for one server, but that server is a node of a cluster. Connect with createCluster from redis, or Cluster from ioredis.',
      );
    }
  }
  const claims = [{ holder: '', first: 0, last: 0, isArriving: false }];
  const view = { id: '', epoch: '', claims };
  return topologyOf([{ server, view, runId: runIdOf(info), migrations: undefined }]);
}

/** Returns one of `slots` that is held by a node that has not answered, if there is one. */
function unreachedSlot(
  { nodes, placements }: Topology,
  slots: readonly number[],
): number | undefined {
  if (nodes.size === 0) return slots[0];
  return slots.find((slot) => !placements[slot].holders.every((id) => nodes.has(id)));
}

/**
 * Reads the topology from the servers. Only those that hold `slots` must answer. If one of them
 * does not, this makes the client discover that node for the next attempt, and throws.
 *
 * @param head The start of the map's names. An ACL may forbid commands on any other key.
 */
export async function readTopology(
  connection: Connection,
  head: string,
  slots: readonly number[],
): Promise<Topology> {
  const servers = await connection.servers();
  if (!connection.isCluster) return singleServerTopology(servers[0]);
  const nodes: Node[] = [];
  const errors: unknown[] = [];
  const asking = Promise.all(
    servers.map((server) =>
      askNode(server).then(
        (node) => nodes.push(node),
        (error: unknown) => errors.push(error),
      ),
    ),
  );
  // A command for a dead node can stay pending forever, even after a replica has taken over.
  const isOver = await settlesWithin(asking, FIRST_WAIT_MS);
  let found = topologyOf(nodes);
  if (!isOver && unreachedSlot(found, slots) !== undefined) {
    await settlesWithin(asking, ANSWER_MS);
    found = topologyOf(nodes);
  }
  const slot = unreachedSlot(found, slots);
  if (slot === undefined) return found;

  // Both clients learn of a node only when a command is redirected to it.
  const key = connection.key(head + suffixFor(connection.keyPrefix + head, slot));
  const discovery = connection.send(key, 'exists', [key]).then(ignore, (error: unknown) => {
    errors.push(error);
  });
  await settlesWithin(discovery, DISCOVERY_MS);
  if (errors.length > 0) throw errors[0];
  throw new SnapshotError(
    'changed',
    'The cluster has a node that the client cannot reach, so a scan would miss entries. Try again, or reconnect.',
  );
}
