import { listOf } from '@tuplekey/hash/internal';
import { type CollectionIterator, CursorIterator, KEYS, VALUES } from '../iteration/iterator';
import type { HashTable } from './hash-table';
import { TableCursor } from './table-cursor';

type Step = IteratorResult<unknown, undefined>;

// There is one class for each kind of item. A `next` that has met keys grows too large for the engine to
// inline, and a loop over values would then take twice as long.

class ValueIterator extends CursorIterator<TableCursor<unknown, unknown>> {
  override next(): Step {
    const { cursor } = this;
    const done = cursor === undefined || !cursor.advance();
    return { value: done ? this.end() : cursor.value(), done } as Step;
  }
}

class KeyIterator extends CursorIterator<TableCursor<unknown, unknown>> {
  override next(): Step {
    const { cursor } = this;
    const done = cursor === undefined || !cursor.advance();
    return { value: done ? this.end() : cursor.key(), done } as Step;
  }
}

class EntryIterator extends CursorIterator<TableCursor<unknown, unknown>> {
  override next(): Step {
    const { cursor } = this;
    const done = cursor === undefined || !cursor.advance();
    return { value: done ? this.end() : listOf(cursor.key(), cursor.value()), done } as Step;
  }
}

/** Iterates a table's KEYS, VALUES or ENTRIES in insertion order. */
export function iterateTable<T>(
  kind: string,
  table: HashTable,
  yields: number,
): CollectionIterator<T> {
  const cursor = new TableCursor(table);
  if (yields === VALUES) return new ValueIterator(kind, cursor, yields) as never;
  if (yields === KEYS) return new KeyIterator(kind, cursor, yields) as never;
  return new EntryIterator(kind, cursor, yields) as never;
}
