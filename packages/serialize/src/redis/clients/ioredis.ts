import { type Argument, type Connection, prefixText } from './connection';

/** The part of ioredis's `Redis` and `Cluster` that is used. */
export interface IoRedis {
  readonly isCluster: boolean;
  readonly options: { readonly keyPrefix?: Argument };
  readonly stream?: { cork(): void; uncork(): void };
  readonly [command: `${string}Buffer`]: (args: Argument[]) => Promise<unknown>;
  nodes(role: 'all' | 'master'): IoRedis[];
  on(event: string, listener: (node: IoRedis) => void): unknown;
}

/** Kept by client, so that any number of maps add one listener to it. */
const closings = /* @__PURE__ */ new WeakMap<IoRedis, { count: number }>();

/** When a connection closes, ioredis sends the commands that had no answer again. */
function closingsOf(client: IoRedis): number {
  const known = closings.get(client);
  if (known) return known.count;
  const tally = { count: 0 };
  const watch = (node: IoRedis): unknown => node.on('close', () => tally.count++);
  closings.set(client, tally);
  watch(client);
  if (client.isCluster) {
    client.nodes('all').forEach(watch);
    client.on('+node', watch);
  }
  return tally.count;
}

/** Not `callBuffer`: with auto-pipelining, ioredis 5 loses its command's name and ends the process. */
function call(client: IoRedis, command: string, args: Argument[]): Promise<unknown> {
  return client[`${command}Buffer`](args);
}

export function ioredisConnection(client: IoRedis): Connection {
  const { isCluster } = client;
  const primaries = (): IoRedis[] => (isCluster ? client.nodes('master') : [client]);
  return {
    isCluster,
    keyPrefix: prefixText(client.options.keyPrefix),
    key: (name) => name,
    send: (_, command, args) => call(client, command, args),
    // A pipeline() of its own could not span the nodes of a cluster.
    together(issue) {
      const streams = primaries().map((node) => node.stream);
      for (const stream of streams) stream?.cork();
      try {
        return issue();
      } finally {
        for (const stream of streams) stream?.uncork();
      }
    },
    async servers() {
      // A cluster client knows its nodes only once it is ready, which a command waits for.
      if (isCluster) await call(client, 'ping', []);
      return primaries().map(
        (node) =>
          (command, ...args) =>
            call(node, command, args),
      );
    },
    resends: () => closingsOf(client),
  };
}
