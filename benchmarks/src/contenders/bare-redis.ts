// Each Redis client by itself, with a joined key and a JSON value.
import { Cluster, Redis } from 'ioredis';
import { createClient, createCluster } from 'redis';
import type { RedisClient } from 'tuplekey/redis';
import { HOST } from '../../../tools/testing/redis-servers';

export interface Bare {
  readonly client: RedisClient;
  get(key: string): Promise<string | null>;
  set(key: string, text: string): Promise<unknown>;
  /** Sends the commands as one pipeline. */
  getMany(keys: string[]): Promise<unknown[]>;
  setMany(entries: [key: string, text: string][]): Promise<unknown>;
  close(): unknown;
}

/** A pipeline cannot span a cluster, so on a cluster the commands are sent concurrently instead. */
function withoutPipeline(commands: Omit<Bare, 'getMany' | 'setMany'>): Bare {
  return {
    ...commands,
    getMany: (keys) => Promise.all(keys.map((key) => commands.get(key))),
    setMany: (entries) => Promise.all(entries.map(([key, text]) => commands.set(key, text))),
  };
}

function ioredisCommands(client: Redis | Cluster): Bare {
  return withoutPipeline({
    client,
    get: (key) => client.get(key),
    set: (key, text) => client.set(key, text),
    close: () => client.disconnect(),
  });
}

export const BARE_CLIENTS: Readonly<Record<string, (port: number) => Promise<Bare>>> = {
  async redis(port) {
    const client = await createClient({ socket: { host: HOST, port } }).connect();
    return {
      client,
      get: (key) => client.get(key),
      set: (key, text) => client.set(key, text),
      getMany(keys) {
        const pipeline = client.multi();
        for (const key of keys) pipeline.get(key);
        return pipeline.execAsPipeline();
      },
      setMany(entries) {
        const pipeline = client.multi();
        for (const [key, text] of entries) pipeline.set(key, text);
        return pipeline.execAsPipeline();
      },
      close: () => client.destroy(),
    };
  },
  async ioredis(port) {
    const client = new Redis(port, HOST);
    return {
      ...ioredisCommands(client),
      async getMany(keys) {
        const pipeline = client.pipeline();
        for (const key of keys) pipeline.get(key);
        return (await pipeline.exec())!.map(([, text]) => text);
      },
      setMany(entries) {
        const pipeline = client.pipeline();
        for (const [key, text] of entries) pipeline.set(key, text);
        return pipeline.exec();
      },
    };
  },
  async 'redis-cluster'(port) {
    const client = await createCluster({ rootNodes: [{ socket: { host: HOST, port } }] }).connect();
    return withoutPipeline({
      client,
      get: (key) => client.get(key),
      set: (key, text) => client.set(key, text),
      close: () => client.destroy(),
    });
  },
  'ioredis-cluster': async (port) => ioredisCommands(new Cluster([{ host: HOST, port }])),
};
