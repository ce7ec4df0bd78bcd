import { ColumnReader } from '../hash-table/column-reader';
import type { HashTable } from '../hash-table/hash-table';
import { blueprintOf } from './collection';
import { type Sealed, TABLE } from './sealed';

/** The kinds whose entries are just the rows of one table, in its order. */
const PLAIN_KINDS = ['HashMap', 'HashSet', 'Table'];

/** A reader of a collection's columns, if it has them and this copy of the library made it. */
export function columnReaderOf(collection: object): ColumnReader | undefined {
  const table = (collection as { [TABLE]?: Sealed<HashTable> })[TABLE]?.value;
  const isPlain = table && PLAIN_KINDS.includes(blueprintOf(collection)!.kind);
  return isPlain ? new ColumnReader(table) : undefined;
}
