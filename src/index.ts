export * from '@tuplekey/hash';
export * from '@tuplekey/map';
