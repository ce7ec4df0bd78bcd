// The queries that no index can answer alone, because they test each key: by a pattern with a
// `partial`, or by a function.
import { checkUnchanged } from '../../arguments/callbacks';
import { type HashTable, RowCursor } from '../../hash-table';
import { testBy } from '../../keys/query';
import { cursorOver } from './match-cursor';
import type { Queries } from './queries';

export function matchingRows(table: HashTable, queries: Queries, pattern: unknown): number[] {
  const rows: number[] = [];
  for (const cursor = cursorOver(table, queries, pattern); cursor.advance();) rows.push(cursor.row);
  return rows;
}

/** Returns the rows whose keys pass `test`, which may throw or use the table. */
export function passingRows(table: HashTable, test: (key: unknown) => unknown): number[] {
  const keys: unknown[] = [];
  for (const cursor = new RowCursor(table); cursor.advance();) keys.push(table.keyAt(cursor.row));
  const passed = keys.filter(testBy(test, table.comparer));
  const { version } = table;
  const rows = passed.map((key) => table.find(key)).filter((row) => row >= 0);
  checkUnchanged(version, table.version);
  return rows;
}
