import type { WrittenKey } from '@tuplekey/hash/internal';
import type { Follower } from '../follower';
import type { KeyedRows } from '../storage/keyed-rows';

/** Returns the value to store. `update` passes it the old value, and `compute` passes it the key. */
export type Callback = (from: never) => unknown;

/** What a path needs of a table, besides its storage. hash-table.ts describes these members. */
export interface PathTable extends KeyedRows {
  readonly follower: Follower | undefined;
  untilSample: number;
  sample(key: WrittenKey): void;
  prepare(key: unknown, wordCount: number, refCount: number): unknown;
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
