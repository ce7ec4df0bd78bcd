import { show } from '@tuplekey/hash/internal';
import { type Argument, bufferClass, type Connection, prefixText } from './connection';

/** The RESP type byte of a bulk string, which is its key in the option `typeMapping`. */
const BULK_STRING = 0x24;

interface Options {
  readonly keyPrefix?: Argument;
  readonly commandsQueueMaxLength?: number;
  /** A cluster's options for each of its nodes. */
  readonly defaults?: Options;
}

/** What a client, a pool and a cluster have in common. */
interface Common {
  readonly isOpen: boolean;
  /** Every client of the package has this, except a multi-database one. */
  readonly _self?: unknown;
  /**
   * The option `keyPrefix`, in versions that have it. Only this field has it on all three types.
   */
  readonly _keyPrefix?: Argument;
  readonly options?: Options;
  readonly _options?: Options;
  /** A multi-database client sends each command through the member that is active at the time. */
  readonly _mgr?: { readonly active: Common; readonly databases: readonly { client: Common }[] };
}

/** The part of a client or a pool from the package redis that is used. */
export interface NodeRedis extends Common {
  sendCommand(args: Argument[], options: object): Promise<unknown>;
}

/** The part of a cluster from the package redis that is used. */
export interface NodeRedisCluster extends Common {
  readonly masters: readonly unknown[];
  nodeClient(node: unknown): Promise<NodeRedis>;
  sendCommand(
    key: string,
    isReadonly: boolean,
    args: Argument[],
    options: object,
  ): Promise<unknown>;
}

function prefixOf(member: Common): string {
  if ('_keyPrefix' in member) return prefixText(member._keyPrefix);
  if (member._self && !(member.options ?? member._options)?.keyPrefix) return '';
  throw new TypeError(
    'RedisMap cannot tell which keyPrefix this client puts in front of keys. Pass a client, pool or cluster of the package redis itself, and set keyPrefix only in a version that has that option.',
  );
}

function checkSamePrefix(member: Common, keyPrefix: string): void {
  const own = prefixOf(member);
  if (own === keyPrefix) return;
  throw new TypeError(
    `The databases of a multi-database client need the same keyPrefix, got ${show(keyPrefix)} and ${show(own)}.`,
  );
}

function capacityOf({ options, _options }: Common): number {
  return (options ?? _options?.defaults)?.commandsQueueMaxLength || Infinity;
}

export function nodeRedisConnection(client: NodeRedis | NodeRedisCluster): Connection {
  const isCluster = 'nodeClient' in client;
  const manager = client._mgr;
  const members = manager?.databases?.map((database) => database.client) ?? [client];
  const keyPrefix = prefixOf(members[0]);
  for (const member of members) checkSamePrefix(member, keyPrefix);
  // This replaces the user's own mapping, for our commands alone.
  const options = { typeMapping: { [BULK_STRING]: bufferClass() } };
  const sendAsIs: Connection['send'] = isCluster
    ? (key, command, args) => client.sendCommand(key, false, [command, ...args], options)
    : (_, command, args) => client.sendCommand([command, ...args], options);
  // A database can be added later, with a prefix of its own.
  const send: Connection['send'] = manager
    ? async (key, command, args) => {
        checkSamePrefix(manager.active, keyPrefix);
        return sendAsIs(key, command, args);
      }
    : sendAsIs;
  return {
    isCluster,
    keyPrefix,
    capacity: Math.min(...members.map(capacityOf)),
    // sendCommand does not add the keyPrefix, so we do.
    key: (name) => keyPrefix + name,
    send,
    // This client never repeats a command: it rejects one whose connection closes.
    evalMarkingRepeats: (key, args) => send(key, 'eval', args),
    // This client already batches the commands of one event loop iteration.
    together: (issue) => issue(),
    async servers() {
      if (!isCluster) return [(command, ...args) => send('', command, args)];
      if (manager) checkSamePrefix(manager.active, keyPrefix);
      return client.masters.map(
        (node) =>
          async (...args) =>
            (await client.nodeClient(node)).sendCommand(args, options),
      );
    },
    isClosed: () => !client.isOpen,
  };
}
