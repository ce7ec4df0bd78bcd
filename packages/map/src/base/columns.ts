import { ColumnReader } from '../hash-table/column-reader';
import type { HashTable } from '../hash-table/hash-table';
import type { Collection } from './collection';
import { type Hidden, TABLE } from './hidden';

/**
 * Returns a column reader for a collection whose entries are exactly the rows of one hash table.
 * Returns undefined for any other collection, and for one from another loaded copy of the library.
 */
export function columnReaderOf(collection: object): ColumnReader | undefined {
  const table = (collection as { [TABLE]?: Hidden<HashTable> })[TABLE]?.value;
  const isPlain = table && (collection as Collection<unknown>).isPlainTable;
  return isPlain ? new ColumnReader(table) : undefined;
}
