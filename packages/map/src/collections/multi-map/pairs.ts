import type { Cursor } from '../../iteration/iterator';

/** How a `MultiMap` stores its pairs. Each write is all or nothing. */
export interface Pairs<K, V> {
  readonly size: number;
  readonly keyCount: number;
  /** Changes whenever a pair is added or removed. */
  readonly version: number;
  add(key: K, value: V): void;
  /** Returns a new array. */
  get(key: K): V[];
  has(key: K): boolean;
  count(key: K): number;
  hasEntry(key: K, value: V): boolean;
  delete(key: K): boolean;
  deleteEntry(key: K, value: V): boolean;
  clear(): void;
  /** Makes these new, unused pairs a copy of `source`, which has the same options. */
  copyFrom(source: this): void;
  cursor(): Cursor<K, V>;
  groupCursor(): Cursor<K, V[]>;
}
