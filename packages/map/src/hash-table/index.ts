// The only module of this folder that other code may import. See docs/architecture.md. What `HashMap`
// does not need is a function and not a method, so that a bundler can drop it.
import type { Untyped } from '@tuplekey/hash/internal';
import { ColumnReader } from './columns/column-reader';
import type { HashTable } from './door';
import { HashTable as Implementation } from './hash-table';

export type { ColumnReader, Columns } from './columns/column-reader';
export type { HashTable } from './door';
export { Follower } from './follower';
export { partAt, sharedKeyAt } from './read-keys';
export { removeAndFill } from './remove-and-fill';
export { lowerBound } from './storage/lower-bound';
export { RowCursor, type RowView } from './storage/row-cursor';
export { DEAD, movesOf, Rows, VALUE } from './storage/rows';
export { TableCursor } from './table-cursor';
export { iterateTable } from './table-iterator';
export { type PairRules, rememberKey, setPair } from './table-pair';

/**
 * @param ownCells How many cells each row has for the table's owner. A map uses one for the value.
 * @param capacity How many rows to expect. It takes effect when the table outgrows its first index.
 */
export function newTable(comparer: Untyped, ownCells: number, capacity = 0): HashTable {
  return new Implementation(comparer, ownCells, capacity);
}

export function newColumnReader(table: HashTable): ColumnReader {
  return new ColumnReader(table as Implementation);
}
