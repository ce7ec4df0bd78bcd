// `mapValues` and `filter` work on a new copy, which no callback can reach. So they call no
// comparer, and a callback that writes to the original disturbs nothing. The copy comes from
// the library's own `clone`, since a subclass may keep state that these writes would pass by.
import { VALUE } from '../hash-table/hash-table';
import type { Cursor } from '../iteration/iterator';
import { checkCallback } from '../arguments/callbacks';
import type { RowMap } from './row-map';

type RowCursor<K, V> = Cursor<K, V> & { readonly row: number };

/** Gives each entry of `copy` the value `change(value, key)`. */
export function withValues<K, V, M>(copy: RowMap<K, V>, change: (value: V, key: K) => unknown): M {
  checkCallback('mapValues', change);
  for (const cursor = copy.cursor() as RowCursor<K, V>; cursor.advance();) {
    copy.table.set(cursor.row, VALUE, change(cursor.value(), cursor.key()));
  }
  return copy as M;
}

/** Removes the entries of `copy` that fail `test`. */
export function withOnly<K, V, M extends RowMap<K, V>>(
  copy: M,
  test: (value: V, key: K) => unknown,
): M {
  checkCallback('filter', test);
  const failed: number[] = [];
  for (const cursor = copy.cursor() as RowCursor<K, V>; cursor.advance();) {
    if (!test(cursor.value(), cursor.key())) failed.push(cursor.row);
  }
  copy.removeRows(failed);
  return copy;
}
