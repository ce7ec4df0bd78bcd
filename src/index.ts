export * from '@tuplekey/hash';
export * from '@tuplekey/map';
export * from '@tuplekey/serialize';
