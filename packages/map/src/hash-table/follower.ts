/* eslint-disable @typescript-eslint/no-unused-vars */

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
}
