// `mapValues` and `filter` modify a new copy of the map, which the callback cannot reach. So they
// call no comparer, and a callback that writes to the original does not affect the result.
//
// Callers must make the copy with the built-in `clone`, not an override. These functions write to
// the rows directly, which would bypass any state that a user's subclass keeps.
import { checkCallback } from '../arguments/callbacks';
import { type HashTable, RowCursor, VALUE } from '../hash-table';
import { type Hidden, TABLE } from './hidden';

type OnTable = { readonly [TABLE]: Hidden<HashTable> };
type RowOrder = { readonly row: number; advance(): boolean };

/**
 * Replaces each value in `copy` by `change(value, key)`, and returns `copy`.
 *
 * @param order A cursor over the rows of `copy`, in the order in which `change` is to see them.
 */
export function withValues<K, V, M>(
  copy: OnTable,
  change: (value: V, key: K) => unknown,
  order: RowOrder = new RowCursor(copy[TABLE].value),
): M {
  checkCallback('mapValues', change);
  const table = copy[TABLE].value;
  while (order.advance()) {
    const { row } = order;
    table.set(row, VALUE, change(table.get(row, VALUE) as V, table.keyAt(row) as K));
  }
  return copy as M;
}

/** Removes the entries of `copy` that fail `test`, and returns `copy`. */
export function withOnly<K, V, M extends OnTable>(
  copy: M,
  test: (value: V, key: K) => unknown,
  order: RowOrder = new RowCursor(copy[TABLE].value),
): M {
  checkCallback('filter', test);
  const table = copy[TABLE].value;
  const failed: number[] = [];
  while (order.advance()) {
    const { row } = order;
    if (!test(table.get(row, VALUE) as V, table.keyAt(row) as K)) failed.push(row);
  }
  table.removeAll(failed);
  return copy;
}
