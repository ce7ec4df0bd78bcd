import { type ColumnReader, type HashTable, newColumnReader } from '../hash-table';
import { type Hidden, KIND, TABLE } from './hidden';

/** The collections whose entries are exactly the rows of one hash table, in row order. */
const PLAIN_TABLES = ['HashMap', 'HashSet', 'Table'];

/**
 * Returns a column reader for one of PLAIN_TABLES. Returns undefined for any other collection, and
 * for one from another loaded copy of the library.
 */
export function columnReaderOf(collection: object): ColumnReader | undefined {
  const own = collection as { [TABLE]: Hidden<HashTable>; [KIND]: string };
  return PLAIN_TABLES.includes(own[KIND]) ? newColumnReader(own[TABLE].value) : undefined;
}
