/* eslint-disable @typescript-eslint/no-unused-vars */
import { changedByComparer } from '../arguments/callbacks';
import type { KeyedRows } from './storage/keyed-rows';
import { movesOf } from './storage/rows';

/**
 * Keeps other structures, such as an index or an order, in step with a table's rows. A subclass
 * overrides the methods that it needs. Only `prepare` may run user code or throw. `Plan` is whatever
 * `prepare` wants to pass on to `added`.
 */
export class Follower<Plan = unknown> {
  /** Called before a row is added for `key`. If it throws, it must have changed nothing. */
  prepare(key: unknown): Plan {
    return undefined as Plan;
  }

  /** Called instead of `added` if the row is not added after all. */
  cancel(plan: Plan): void {}

  added(row: number, plan: Plan): void {}

  /** Called before a row is removed. */
  removing(row: number): void {}

  /** Called after a compaction. `moves[row]` is an old row's new number, or DEAD. */
  renumber(moves: Int32Array): void {}

  /** Called after all rows were removed. */
  clear(): void {}

  /**
   * For the table: runs the steps of adding a key that can throw, and returns the plan. After this,
   * `addRow` cannot fail.
   */
  admit(rows: KeyedRows, key: unknown, wordCount: number, refCount: number): Plan {
    const { version } = rows;
    const isReady = rows.index.room > 0 && rows.keys.hasPlaceFor(rows.end, wordCount, refCount);
    if (!isReady) rows.reserve(wordCount, refCount);
    const plan = this.prepare(key);
    if (version === rows.version) return plan;
    this.cancel(plan);
    throw changedByComparer();
  }

  /** For the table: reports a compaction of `end` rows, whose survivors had the numbers `kept`. */
  compacted(kept: Int32Array, end: number): void {
    this.renumber(movesOf(kept, end));
  }
}
