import { listOf } from '@tuplekey/hash/internal';
import { type CollectionIterator, CursorIterator, ENTRIES } from '../iteration/iterator';
import type { KeyCursor } from './key-cursor';

/**
 * Has its own `next`, which sees only one kind of cursor, so that V8 can inline the cursor's
 * methods.
 */
class TreeIterator extends CursorIterator<KeyCursor<unknown, unknown>> {
  override next(): IteratorResult<unknown, undefined> {
    const { cursor } = this;
    const done = cursor === undefined || !cursor.advance();
    const value = done ? this.end() : listOf(cursor.key(), cursor.value());
    return { value, done } as IteratorResult<unknown, undefined>;
  }
}

/** Iterates the entries in a range of a tree. */
export function iterateTree<K, V>(
  kind: string,
  cursor: KeyCursor<K, V>,
): CollectionIterator<[K, V]> {
  return new TreeIterator(kind, cursor, ENTRIES) as never;
}
