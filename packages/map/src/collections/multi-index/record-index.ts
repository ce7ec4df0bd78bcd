import type { Rows } from '../../hash-table/rows';
import type { Cursor } from '../../iteration/iterator';
import type { Definition } from './definition';

/** Called for a unique key that the record in `row` already holds. */
export type OnTaken = (row: number, key: unknown, index: string) => void;

/**
 * One index over the rows of a `MultiIndex`. A write calls `reserve` on every index, which runs all
 * user code, and then `commit` or `cancel` on each, which run none.
 */
export interface RecordIndex {
  readonly definition: Definition;
  /** Makes room for a record's keys. Readers do not see it. */
  reserve(record: unknown, onTaken: OnTaken): void;
  /** Files the record under the reserved keys, in place of those that its row had. */
  commit(row: number, record: unknown): void;
  cancel(): void;
  remove(row: number): void;
  /** Follows a compaction of the rows. */
  renumber(moves: Int32Array): void;
  clear(): void;
  has(key: unknown): boolean;
  /** What `by.name.get` returns. */
  get(key: unknown): unknown;
  /** A cursor whose keys are those that some record has, each once. */
  keys(records: Rows): Cursor;
  /** The rows under a key, in ascending order. */
  rowsOf(key: unknown): readonly number[];
}
