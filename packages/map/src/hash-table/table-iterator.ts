import { listOf } from '@tuplekey/hash/internal';
import { type CollectionIterator, CursorIterator, KEYS, VALUES } from '../iteration/iterator';
import type { HashTable } from './door';
import { ValueCursor } from './storage/row-cursor';
import { TableCursor } from './table-cursor';

type Result = IteratorResult<unknown, undefined>;

// Values, keys and entries each have their own class. A shared `next` that had also rebuilt keys
// would be too large for V8 to inline, and a loop over values would take twice as long.

class ValueIterator extends CursorIterator<ValueCursor> {
  override next(): Result {
    const { cursor } = this;
    const done = cursor === undefined || !cursor.advance();
    return { value: done ? this.end() : cursor.value(), done } as Result;
  }
}

class KeyIterator extends CursorIterator<TableCursor<unknown, unknown>> {
  override next(): Result {
    const { cursor } = this;
    const done = cursor === undefined || !cursor.advance();
    return { value: done ? this.end() : cursor.key(), done } as Result;
  }
}

class EntryIterator extends CursorIterator<TableCursor<unknown, unknown>> {
  override next(): Result {
    const { cursor } = this;
    const done = cursor === undefined || !cursor.advance();
    return { value: done ? this.end() : listOf(cursor.key(), cursor.value()), done } as Result;
  }
}

/** Iterates a table's KEYS, VALUES or ENTRIES in insertion order. */
export function iterateTable<T>(
  kind: string,
  table: HashTable,
  yields: number,
): CollectionIterator<T> {
  if (yields === VALUES) {
    return new ValueIterator(kind, new ValueCursor(table as never), yields) as never;
  }
  const cursor = new TableCursor(table);
  if (yields === KEYS) return new KeyIterator(kind, cursor, yields) as never;
  return new EntryIterator(kind, cursor, yields) as never;
}
