import { type Argument, bufferClass, type Connection, prefixText, type Server } from './connection';

/** The type byte of a bulk string, by which the package redis maps replies. */
const BULK_STRING = 0x24;

interface Prefixed {
  /** The one place where a client, a pool and a cluster all give their option `keyPrefix`. */
  readonly _keyPrefix?: Argument;
}

/** The part of a client or a pool from the package redis that is used. */
export interface NodeRedis extends Prefixed {
  sendCommand(args: Argument[], options: object): Promise<unknown>;
}

/** The same of a cluster. */
export interface NodeRedisCluster extends Prefixed {
  readonly masters: readonly unknown[];
  nodeClient(node: unknown): Promise<NodeRedis>;
  sendCommand(
    key: string,
    isReadonly: boolean,
    args: Argument[],
    options: object,
  ): Promise<unknown>;
}

export function nodeRedisConnection(client: NodeRedis | NodeRedisCluster): Connection {
  const isCluster = 'nodeClient' in client;
  const keyPrefix = prefixText(client._keyPrefix);
  // This replaces the user's own mapping, for our commands alone.
  const options = { typeMapping: { [BULK_STRING]: bufferClass() } };
  const serverOf =
    (node: NodeRedis): Server =>
    (...args) =>
      node.sendCommand(args, options);
  return {
    isCluster,
    keyPrefix,
    // sendCommand leaves its arguments as they are.
    key: (name) => keyPrefix + name,
    send: isCluster
      ? (key, command, args) => client.sendCommand(key, false, [command, ...args], options)
      : (_, command, args) => client.sendCommand([command, ...args], options),
    // This client gathers the commands of one turn of the event loop by itself.
    together: (issue) => issue(),
    async servers() {
      if (!isCluster) return [serverOf(client)];
      const nodes = await Promise.all(client.masters.map((node) => client.nodeClient(node)));
      return nodes.map(serverOf);
    },
    // It rejects a command whose connection closes.
    resends: () => 0,
  };
}
