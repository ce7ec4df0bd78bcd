// The queries that no index can answer alone, because they test each key: by a pattern with a
// `partial`, or by a function.
import { checkUnchanged } from '../../arguments/callbacks';
import { type HashTable, newTable, RowCursor } from '../../hash-table';
import { type PartName, partOf } from '../../keys/key-parts';
import { testBy } from '../../keys/query';
import { cursorOver } from './match-cursor';
import type { Queries } from './queries';

export function matchingRows(table: HashTable, queries: Queries, pattern: unknown): number[] {
  const rows: number[] = [];
  for (const cursor = cursorOver(table, queries, pattern); cursor.advance();) rows.push(cursor.row);
  return rows;
}

/** Returns the distinct values of `part` among the matching keys, in order of first appearance. */
export function distinctParts(
  table: HashTable,
  queries: Queries,
  part: PartName,
  pattern: unknown,
): unknown[] {
  const rows = matchingRows(table, queries, pattern);
  const { version } = table;
  const seen = newTable(queries.parts.comparerOf(part), 1, 0);
  const values: unknown[] = [];
  for (const row of rows) {
    const key = table.keyAt(row);
    if (queries.parts.has(key, part)) seen.obtain(partOf(key, part));
    if (seen.size > values.length) values.push(partOf(key, part));
    checkUnchanged(version, table.version);
  }
  return values;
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
