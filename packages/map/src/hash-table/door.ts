import type { Untyped } from '@tuplekey/hash/internal';
import type { Follower } from './follower';
import type { RowView } from './storage/row-cursor';

/**
 * What code outside this folder can do with a hash table, besides the functions of index.ts. A row
 * number is valid until the next `tidy`, `removeAll` or `clear`. A write that throws has changed nothing.
 */
export interface HashTable extends RowView {
  readonly comparer: Untyped;
  /** Is told of every row that is added, removed or renumbered. */
  follower: Follower | undefined;

  /** Returns the key's row, or -1. */
  find(key: unknown): number;
  /**
   * Returns the key's row, adding one if the key is missing. A new row's cells are empty, except
   * that `value` is stored in its VALUE cell.
   */
  obtain(key: unknown, value?: unknown): number;
  /** Stores and returns `change(value)`, with `undefined` for a missing key's value. */
  update(key: unknown, change: (value: never) => unknown): unknown;
  /** Returns the key's value, after storing `compute(key)` if the key was missing. */
  compute(key: unknown, compute: (key: never) => unknown): unknown;

  /** Returns the row's key, as a copy that the caller may modify. */
  keyAt(row: number): unknown;

  /** Removes a row, and renumbers none. Call `tidy` once the whole write is done. */
  remove(row: number): void;
  /** Compacts the rows if most are dead, in amortized O(1) per removal. */
  tidy(): void;
  /** Removes the given rows, and tidies. */
  removeAll(rows: readonly number[]): void;
  clear(): void;

  /** Sizes the index for more than `rows` rows. */
  reindex(rows: number): void;
  /** Changes `version`, so that open cursors and unfinished writes notice a change in the follower. */
  invalidate(): void;
  /** Makes this new table a copy of `source`, with the same row numbers. It keeps its own follower. */
  copyFrom(source: HashTable): void;
}
