import { type Argument, type Connection, prefixText } from './connection';

/** The part of ioredis's `Command` that is used. */
interface Command {
  readonly args: Argument[];
  /** Returns the bytes to send. ioredis calls it once for each attempt. */
  toWritable(socket: unknown): unknown;
  reject(error: Error): void;
}

/** The part of ioredis's `Redis` and `Cluster` that is used. */
export interface IoRedis {
  readonly isCluster: boolean;
  readonly status: string;
  readonly options: {
    readonly keyPrefix?: Argument;
    readonly scaleReads?: unknown;
    readonly enableAutoPipelining?: boolean;
  };
  readonly stream?: { cork(): void; uncork(): void };
  readonly [command: `${string}Buffer`]: (args: Argument[]) => Promise<unknown>;
  sendCommand(command: Command): Promise<unknown>;
  nodes(role: 'master'): IoRedis[];
}

/** The commands that `scaleReads` would send to a replica. The first argument is the only key. */
const READS = ['get', 'getrange', 'strlen', 'exists', 'type'];
/** A script always goes to the primary. */
const READ_AT_PRIMARY = 'return redis.call(ARGV[1], KEYS[1], unpack(ARGV, 2))';

/** Avoids `callBuffer`, where ioredis 5 with auto-pipelining loses the command name and crashes. */
function call(client: IoRedis, command: string, args: Argument[]): Promise<unknown> {
  return client[`${command}Buffer`](args);
}

/**
 * ioredis resends a command if its connection closes before the reply. We detect that on the
 * command object, because the client's events do not distinguish it from a redirection or from
 * another connection closing.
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
  // Wrap reject only after sending, when a cluster has installed its own to follow redirections.
  const { reject } = command;
  command.reject = (error) => {
    if (error.name === 'ReplyError') unanswered--;
    reject.call(command, error);
  };
  return reply;
}

export function ioredisConnection(client: IoRedis): Connection {
  const { isCluster } = client;
  const prototype = (Object.getPrototypeOf(client) ?? {}) as Partial<IoRedis>;
  const { evalBuffer } = prototype;
  if (!evalBuffer || !client.options || typeof client.sendCommand !== 'function') {
    throw new TypeError(
      'RedisMap cannot tell what this wrapper of an ioredis client does to keys and commands. Pass the Redis or Cluster itself.',
    );
  }
  prefixText(client.options.keyPrefix);
  const primaries = (): IoRedis[] => (isCluster ? client.nodes('master') : [client]);
  // Called with one of these as `this`, a method of the client builds its command and hands it over,
  // with no auto-pipelining.
  const options = Object.create(client.options, {
    enableAutoPipelining: { value: false },
  }) as object;
  const marking = {
    options,
    sendCommand: (command: Command) => sendMarkingRepeats(client, command),
  };
  const direct = { options, sendCommand: (command: Command) => client.sendCommand(command) };
  // Before version 5.11, a cluster's auto-pipelining takes a script's text for its key, and sends it
  // to the wrong node. Our other commands avoid it too, so that a script cannot overtake them.
  const send = (command: string, args: Argument[]): Promise<unknown> =>
    isCluster && client.options.enableAutoPipelining
      ? prototype[`${command}Buffer`]!.call(direct, args)
      : call(client, command, args);
  return {
    isCluster,
    // ioredis reads this option again for each command.
    get keyPrefix() {
      return prefixText(client.options.keyPrefix);
    },
    capacity: Infinity,
    key: (name) => name,
    send: (key, command, args) =>
      isCluster && client.options.scaleReads !== 'master' && READS.includes(command)
        ? send('eval', [READ_AT_PRIMARY, '1', key, command, ...args.slice(1)])
        : send(command, args),
    evalMarkingRepeats: (_, args) => evalBuffer.call(marking, args),
    // Cork the sockets, because a pipeline() cannot span the nodes of a cluster.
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
      // A cluster client knows its nodes only once it is ready. Any command waits for that.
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
