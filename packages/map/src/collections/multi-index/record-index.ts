import type { Rows } from '../../hash-table';
import type { Cursor } from '../../iteration/iterator';
import type { Definition } from './definition';

/** Called when the record in `row` already has a key that a unique index is asked to reserve. */
export type OnTaken = (row: number, key: unknown, index: string) => void;

/**
 * One index over the rows of a `MultiIndex`. A write calls `reserve` on every index, which runs all
 * user code, and then `commit` or `cancel` on each, which run none.
 */
export interface RecordIndex {
  readonly definition: Definition;
  /** Reads a record's keys and allocates their entries, which lookups do not see until `commit`. */
  reserve(record: unknown, onTaken: OnTaken): void;
  /** Indexes the record under the reserved keys, replacing the keys that its row had. */
  commit(row: number, record: unknown): void;
  cancel(): void;
  remove(row: number): void;
  /** Updates row numbers after a compaction. `moves` maps each old number to the new one. */
  renumber(moves: Int32Array): void;
  clear(): void;
  has(key: unknown): boolean;
  /** What `by.name.get` returns. */
  get(key: unknown): unknown;
  /** Returns a cursor over the keys that are in use, each once. */
  keys(records: Rows): Cursor;
  /** The rows under a key, in ascending order. */
  rowsOf(key: unknown): readonly number[];
}
