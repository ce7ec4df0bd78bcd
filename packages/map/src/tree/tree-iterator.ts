import { listOf } from '@tuplekey/hash/internal';
import { type CollectionIterator, CursorIterator, KEYS, VALUES } from '../iteration/iterator';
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

class TreeValueIterator extends CursorIterator<KeyCursor<unknown, unknown>> {
  override next(): IteratorResult<unknown, undefined> {
    const { cursor } = this;
    const done = cursor === undefined || !cursor.advance();
    const value = done ? this.end() : cursor.value();
    return { value, done } as IteratorResult<unknown, undefined>;
  }
}

/** Iterates the KEYS, VALUES or ENTRIES in a range of a tree. */
export function iterateTree<T>(
  kind: string,
  cursor: KeyCursor<unknown, unknown>,
  yields: number,
): CollectionIterator<T> {
  if (yields === VALUES) return new TreeValueIterator(kind, cursor, yields) as never;
  if (yields === KEYS) return new TreeKeyIterator(kind, cursor, yields) as never;
  return new TreeIterator(kind, cursor, yields) as never;
}
