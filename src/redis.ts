/**
 * A map with value keys that is stored on a Redis server or cluster.
 *
 * @module tuplekey/redis
 */
export * from '@tuplekey/serialize/redis';
