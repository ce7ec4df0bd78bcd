import { type Argument, type Connection, prefixText } from './connection';

/** The part of ioredis's `Command` that is used. */
interface Command {
  readonly args: Argument[];
  /** Gives the bytes to send. It is called once for each sending. */
  toWritable(socket: unknown): unknown;
  reject(error: Error): void;
}

/** The part of ioredis's `Redis` and `Cluster` that is used. */
export interface IoRedis {
  readonly isCluster: boolean;
  readonly status: string;
  readonly options: { readonly keyPrefix?: Argument; readonly scaleReads?: unknown };
  readonly stream?: { cork(): void; uncork(): void };
  readonly [command: `${string}Buffer`]: (args: Argument[]) => Promise<unknown>;
  sendCommand(command: Command): Promise<unknown>;
  nodes(role: 'master'): IoRedis[];
}

/** The commands that `scaleReads` would send to a replica. Each is sent with one key, its first argument. */
const READS = ['get', 'getrange', 'strlen', 'exists'];
/** A script always goes to the primary. */
const READ_AT_PRIMARY = 'return redis.call(ARGV[1], KEYS[1], unpack(ARGV, 2))';

/** Not `callBuffer`: with auto-pipelining, ioredis 5 loses its command's name and ends the process. */
function call(client: IoRedis, command: string, args: Argument[]): Promise<unknown> {
  return client[`${command}Buffer`](args);
}

/**
 * ioredis sends a command again when its connection closes before the answer. Only the command itself
 * can tell that from the closing of some other connection, or from a redirection.
 */
function sendMarkingRepeats(client: IoRedis, command: Command): Promise<unknown> {
  const { toWritable, args } = command;
  const mark = args.length;
  let unanswered = 0;
  command.toWritable = (socket) => {
    if (unanswered++ > 0) command.args[mark] = 'repeat';
    return toWritable.call(command, socket);
  };
  const reply = client.sendCommand(command);
  // Only now, because a cluster has put its own reject in place, which follows redirections.
  const { reject } = command;
  command.reject = (error) => {
    if (error.name === 'ReplyError') unanswered--;
    reject.call(command, error);
  };
  return reply;
}

export function ioredisConnection(client: IoRedis): Connection {
  const { isCluster } = client;
  const { evalBuffer } = (Object.getPrototypeOf(client) ?? {}) as Partial<IoRedis>;
  if (!evalBuffer || !client.options || typeof client.sendCommand !== 'function') {
    throw new TypeError(
      'RedisMap cannot tell what this wrapper of an ioredis client does to keys and commands. Pass the Redis or Cluster itself.',
    );
  }
  prefixText(client.options.keyPrefix);
  const primaries = (): IoRedis[] => (isCluster ? client.nodes('master') : [client]);
  // The client's own evalBuffer, called on this, builds a command and hands it to us.
  const standIn = {
    options: Object.create(client.options, { enableAutoPipelining: { value: false } }) as object,
    sendCommand: (command: Command) => sendMarkingRepeats(client, command),
  };
  return {
    isCluster,
    // ioredis reads this option anew for each command.
    get keyPrefix() {
      return prefixText(client.options.keyPrefix);
    },
    capacity: Infinity,
    key: (name) => name,
    send: (key, command, args) =>
      isCluster && client.options.scaleReads !== 'master' && READS.includes(command)
        ? call(client, 'eval', [READ_AT_PRIMARY, '1', key, command, ...args.slice(1)])
        : call(client, command, args),
    evalMarkingRepeats: (_, args) => evalBuffer.call(standIn, args),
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
      if (isCluster && client.status !== 'ready') await call(client, 'ping', []);
      return primaries().map(
        (node) =>
          (command, ...args) =>
            call(node, command, args),
      );
    },
    isClosed: () => client.status === 'end',
  };
}
