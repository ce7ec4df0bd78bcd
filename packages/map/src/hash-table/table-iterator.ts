import {
  type CollectionIterator,
  CursorIterator,
  ENTRIES,
  KEYS,
  VALUES,
} from '../support/iterator';
import { listOf } from '../support/list-of';
import { type HashTable, VALUE } from './hash-table';
import { TableCursor } from './table-cursor';

class TableIterator extends CursorIterator<TableCursor<unknown, unknown>> {
  override next(): IteratorResult<unknown, undefined> {
    const { cursor, yields } = this;
    let value: unknown;
    const done = cursor === undefined || !cursor.advance();
    if (done) this.cursor = undefined;
    else {
      const { rows, row } = cursor;
      const own = yields === KEYS ? undefined : rows.get(row, VALUE);
      value = yields === VALUES ? own : rows.keyAt(row);
      if (yields === ENTRIES) value = listOf(value, own);
    }
    return { value, done } as IteratorResult<unknown, undefined>;
  }
}

/** Iterates a table's KEYS, VALUES or ENTRIES in insertion order. */
export function iterateTable<T>(
  kind: string,
  table: HashTable,
  yields: number,
): CollectionIterator<T> {
  return new TableIterator(kind, new TableCursor(table), yields) as never;
}
