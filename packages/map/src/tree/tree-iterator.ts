import { listOf } from '@tuplekey/hash/internal';
import { type CollectionIterator, CursorIterator, ENTRIES, KEYS } from '../iteration/iterator';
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

class TreeKeyIterator extends CursorIterator<KeyCursor<unknown, unknown>> {
  override next(): IteratorResult<unknown, undefined> {
    const { cursor } = this;
    const done = cursor === undefined || !cursor.advance();
    const value = done ? this.end() : cursor.key();
    return { value, done } as IteratorResult<unknown, undefined>;
  }
}

/** Iterates the keys in a range of a tree. */
export function iterateKeys<K>(kind: string, cursor: KeyCursor<K, unknown>): CollectionIterator<K> {
  return new TreeKeyIterator(kind, cursor, KEYS) as never;
}

/** Iterates the entries in a range of a tree. */
export function iterateTree<K, V>(
  kind: string,
  cursor: KeyCursor<K, V>,
): CollectionIterator<[K, V]> {
  return new TreeIterator(kind, cursor, ENTRIES) as never;
}
