import type { WrittenKey } from '@tuplekey/hash/internal';
import type { Follower } from '../follower';
import type { KeyFormat } from '../storage/key-format';
import type { KeyedRows } from '../storage/keyed-rows';

/** Returns the value to store. `update` passes it the old value, and `compute` passes it the key. */
export type Callback = (from: never) => unknown;

/** See choice.ts. */
export interface PathChooser {
  /** Lets a key that the table's path did not handle count towards another path. */
  sample(table: PathTable, key: WrittenKey): void;
}

/** What a path needs of a table, besides its storage. */
export interface PathTable extends KeyedRows {
  readonly format: KeyFormat & { readonly fastPaths: PathChooser | undefined };
  readonly follower: Follower | undefined;
  path: Path;
  /** Counts down the calls that the compiled path does not handle. Below 0, one is sampled. */
  untilSample: number;
  /** The number of calls between samples. It starts small, so that a tiny table is sampled too. */
  sampleGap: number;
  /**
   * How many calls a form needs for this table to compile it. It doubles each time, so that one
   * table with keys of many forms cannot use up the limit on compiled code.
   */
  busyCalls: number;
  find(key: unknown): number;
  obtain(key: unknown): number;
}

/**
 * One implementation of the table operations that involve a user's key. door.ts describes them. Each
 * path passes the keys that it does not handle to the next, and all give the same results:
 *
 *   compiled code, for one form  -->  FLAT_PATH, for arrays of primitives  -->  GENERAL_PATH
 */
export interface Path {
  find(table: PathTable, key: unknown): number;
  obtain(table: PathTable, key: unknown, value: unknown): number;
  update(table: PathTable, key: unknown, change: Callback): unknown;
  compute(table: PathTable, key: unknown, compute: Callback): unknown;
  keyAt(table: PathTable, row: number): unknown;
}
