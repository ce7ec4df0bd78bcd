export * from '@tuplekey/serialize/node';
