/**
 * Collections, comparers, caches and snapshots. This entry point needs nothing from Node.
 *
 * @module tuplekey
 */
export * from '@tuplekey/hash';
export * from '@tuplekey/map';
export * from '@tuplekey/serialize';
