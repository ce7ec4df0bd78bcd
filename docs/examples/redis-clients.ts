// Every kind of client is accepted as it is, with no cast. The type checker reads this; nothing runs it.
import type { Cluster, Redis } from 'ioredis';
import { createClient, createClientPool, createCluster, RESP_TYPES } from 'redis';
import type { RedisClientType, RedisClusterType } from 'redis';
import { caseInsensitive, number, tuple } from 'tuplekey';
import { RedisMap } from 'tuplekey/redis';

declare const given: Redis | Cluster | RedisClientType | RedisClusterType;
const comparer = tuple(caseInsensitive, number);

export const [sales] = [
  given,
  createClient(),
  createClient({ RESP: 2 }).withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer }),
  createClientPool(),
  createCluster({ rootNodes: [] }),
].map((client) => new RedisMap<[string, number], number>(client, { name: 'sales', comparer }));

sales.entries(['oslo']);
// @ts-expect-error: the first part is a string
sales.entries([2026]);
// @ts-expect-error: a promise of a client is not a client
new RedisMap(createClient().connect(), { name: 'sales' });

const { signal } = new AbortController();
sales.keys({ signal });
sales.count(['oslo'], { signal });
// @ts-expect-error: the first part is a string
sales.deleteWhere([2026]);
// @ts-expect-error: a load gives the map's values
sales.getOrLoad(['oslo', 2026], () => 'many');
