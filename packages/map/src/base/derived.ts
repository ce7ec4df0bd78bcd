// `mapValues` and `filter` modify a new copy of the map, which the callback cannot reach. So they
// call no comparer, and a callback that writes to the original does not affect the result.
//
// Callers must make the copy with the built-in `clone`, not an override. These functions write to
// the rows directly, which would bypass any state that a user's subclass keeps.
import { VALUE } from '../hash-table/hash-table';
import type { Cursor } from '../iteration/iterator';
import { checkCallback } from '../arguments/callbacks';
import type { RowMap } from './row-map';

type CursorWithRow<K, V> = Cursor<K, V> & { readonly row: number };

/** Replaces each value in `copy` by `change(value, key)`, and returns `copy`. */
export function withValues<K, V, M>(copy: RowMap<K, V>, change: (value: V, key: K) => unknown): M {
  checkCallback('mapValues', change);
  for (const cursor = copy.cursor() as CursorWithRow<K, V>; cursor.advance();) {
    copy.table.set(cursor.row, VALUE, change(cursor.value(), cursor.key()));
  }
  return copy as M;
}

/** Removes the entries of `copy` that fail `test`, and returns `copy`. */
export function withOnly<K, V, M extends RowMap<K, V>>(
  copy: M,
  test: (value: V, key: K) => unknown,
): M {
  checkCallback('filter', test);
  const failed: number[] = [];
  for (const cursor = copy.cursor() as CursorWithRow<K, V>; cursor.advance();) {
    if (!test(cursor.value(), cursor.key())) failed.push(cursor.row);
  }
  copy.removeRows(failed);
  return copy;
}
