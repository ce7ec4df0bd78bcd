export * from '@tuplekey/serialize/redis';
