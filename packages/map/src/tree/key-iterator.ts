import { type CollectionIterator, IteratorBase } from '../support/iterator';
import { listOf } from '../support/list-of';
import type { KeyCursor } from './key-cursor';

/** The general iterator meets every kind of cursor, which keeps the engine from inlining any. */
class KeyIterator extends IteratorBase {
  #cursor: KeyCursor<unknown, unknown> | undefined;

  constructor(cursor: KeyCursor<unknown, unknown>) {
    super();
    this.#cursor = cursor;
  }

  next(): IteratorResult<unknown, undefined> {
    const cursor = this.#cursor;
    const done = cursor === undefined || !cursor.advance();
    if (done) this.#cursor = undefined;
    const value = done ? undefined : listOf(cursor.key(), cursor.value());
    return { value, done } as IteratorResult<unknown, undefined>;
  }
}

/** Iterates the entries of a stretch of a tree. */
export function iterateTree<K, V>(cursor: KeyCursor<K, V>): CollectionIterator<[K, V]> {
  return new KeyIterator(cursor) as never;
}
