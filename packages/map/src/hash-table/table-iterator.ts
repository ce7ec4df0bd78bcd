import { type CollectionIterator, ENTRIES, IteratorBase, KEYS, VALUES } from '../support/iterator';
import { listOf } from '../support/list-of';
import { type HashTable, VALUE } from './hash-table';
import { RowCursor } from './row-cursor';

/** The general iterator meets every kind of cursor, which keeps the engine from inlining any. */
class TableIterator extends IteratorBase {
  #cursor: RowCursor<HashTable> | undefined;
  readonly #yields: number;

  constructor(table: HashTable, yields: number) {
    super();
    this.#cursor = new RowCursor(table);
    this.#yields = yields;
  }

  next(): IteratorResult<unknown, undefined> {
    const cursor = this.#cursor;
    let value: unknown;
    const done = cursor === undefined || !cursor.advance();
    if (done) this.#cursor = undefined;
    else {
      const { rows, row } = cursor;
      const yields = this.#yields;
      const own = yields === KEYS ? undefined : rows.get(row, VALUE);
      value = yields === VALUES ? own : rows.keyAt(row);
      if (yields === ENTRIES) value = listOf(value, own);
    }
    return { value, done } as IteratorResult<unknown, undefined>;
  }
}

/** Iterates a table's KEYS, VALUES or ENTRIES in insertion order. */
export function iterateTable<T>(table: HashTable, yields: number): CollectionIterator<T> {
  return new TableIterator(table, yields) as never;
}
