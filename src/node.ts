/**
 * Saving collections to files, and loading them again.
 *
 * @module tuplekey/node
 */
export * from '@tuplekey/serialize/node';
