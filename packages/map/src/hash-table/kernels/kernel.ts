import type { KeyedRows } from '../keyed-rows';

/**
 * Finds or adds a flat key in one form of storage, and calls no comparer. It is one function with
 * few calls inside, because a call costs about as much as hashing a part.
 *
 * A key's parts arrive as arguments, through `apply`, so that no hot code indexes the caller's array.
 * An index that has met arrays of several kinds makes the engine convert them, which costs more than
 * the look-up. That leaves no argument for what the kernel is to do, so it asks `takeIntent`.
 * Arguments past the layout's width are ignored.
 */
export type Kernel = (
  this: KeyedRows,
  a?: unknown,
  b?: unknown,
  c?: unknown,
  d?: unknown,
  e?: unknown,
  f?: unknown,
) => number;

/** The table has been used since the kernel was chosen, by a getter on the key. */
export const STALE = 0;
/** Give the key's row, or MISSING. */
export const FIND = 1;
/** Give the key's row, which is new if there was none. */
export const OBTAIN = 2;
/** Give the hash under which this storage files the key. */
export const HASH = 3;

export const MISSING = -1;
/** The kernel cannot tell, and has changed nothing. The table's general path decides. */
export const UNDECIDED = -2;
