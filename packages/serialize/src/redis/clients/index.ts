import { isObject, show } from '@tuplekey/hash/internal';
import type { Connection } from './connection';
import { type IoRedis, ioredisConnection } from './ioredis';
import { type NodeRedis, nodeRedisConnection } from './node-redis';

/**
 * A client, pool or cluster from the package `redis` (5 or later), or a `Redis` or `Cluster` from
 * `ioredis`. The members listed here only distinguish those from other objects, so that this
 * library need not depend on either package.
 */
export type RedisClient =
  | { sendCommand(...args: never[]): unknown; withTypeMapping(...args: never[]): unknown }
  | { callBuffer(...args: never[]): unknown; readonly status: string };

export function connectionOf(client: unknown): Connection {
  const has = (method: string): boolean =>
    isObject(client) && typeof Reflect.get(client, method) === 'function';
  // An ioredis pipeline has callBuffer too, but no connect.
  if (has('callBuffer') && has('connect')) return ioredisConnection(client as IoRedis);
  // A sentinel client resends commands without our being able to tell. The lease from its acquire()
  // has _execute, like a cluster, but no nodeClient.
  if (has('getSentinelNode') || (has('_execute') && !has('nodeClient'))) {
    throw new TypeError(
      'RedisMap does not take a sentinel client from the package redis, which may send an update twice. Use a sentinel client from ioredis instead.',
    );
  }
  if (has('sendCommand') && has('withTypeMapping')) return nodeRedisConnection(client as NodeRedis);
  // Do not print the argument, because a client's fields or a URL may contain a password.
  const got = isObject(client) ? 'another object' : client ? `a ${typeof client}` : show(client);
  throw new TypeError(
    has('then')
      ? 'RedisMap takes a client, got a promise. Await it first.'
      : `RedisMap takes a connected client from the package redis (5 or later) or ioredis, got ${got}.`,
  );
}
