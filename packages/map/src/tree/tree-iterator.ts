import { listOf } from '@tuplekey/hash/internal';
import { type CollectionIterator, CursorIterator, ENTRIES } from '../iteration/iterator';
import type { KeyCursor } from './key-cursor';

class KeyIterator extends CursorIterator<KeyCursor<unknown, unknown>> {
  override next(): IteratorResult<unknown, undefined> {
    const { cursor } = this;
    const done = cursor === undefined || !cursor.advance();
    const value = done ? this.end() : listOf(cursor.key(), cursor.value());
    return { value, done } as IteratorResult<unknown, undefined>;
  }
}

/** Iterates the entries of a stretch of a tree. */
export function iterateTree<K, V>(
  kind: string,
  cursor: KeyCursor<K, V>,
): CollectionIterator<[K, V]> {
  return new KeyIterator(kind, cursor, ENTRIES) as never;
}
