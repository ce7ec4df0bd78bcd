import { isObject, show } from '@tuplekey/hash/internal';
import type { Connection } from './connection';
import { type IoRedis, ioredisConnection } from './ioredis';
import { type NodeRedis, nodeRedisConnection } from './node-redis';

/**
 * A client, pool or cluster from the package `redis`, or a `Redis` or `Cluster` from `ioredis`.
 * The members here only tell those from other objects.
 */
export type RedisClient =
  | { sendCommand(...args: never[]): unknown; withTypeMapping(...args: never[]): unknown }
  | { callBuffer(...args: never[]): unknown; readonly status: string };

export function connectionOf(client: unknown): Connection {
  const has = (method: string): boolean =>
    isObject(client) && typeof Reflect.get(client, method) === 'function';
  // A pipeline of ioredis has its commands too, but cannot be connected.
  if (has('callBuffer') && has('connect')) return ioredisConnection(client as IoRedis);
  // A sentinel client repeats commands unseen. What its acquire() gives has _execute, as a cluster does.
  if (has('getSentinelNode') || (has('_execute') && !has('nodeClient'))) {
    throw new TypeError(
      'RedisMap does not take a sentinel client from the package redis, which may send an update twice. Use a sentinel client from ioredis instead.',
    );
  }
  if (has('sendCommand') && has('withTypeMapping')) return nodeRedisConnection(client as NodeRedis);
  // The fields of a client, and a URL, may hold a password.
  const got = isObject(client) ? 'another object' : client ? `a ${typeof client}` : show(client);
  throw new TypeError(
    has('then')
      ? 'RedisMap takes a client, got a promise. Await it first.'
      : `RedisMap takes a connected client from the package redis (5 or later) or ioredis, got ${got}.`,
  );
}
