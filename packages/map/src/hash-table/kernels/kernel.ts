import type { KeyedRows } from '../keyed-rows';

/** The key is not there. */
export const MISSING = -1;
/** The kernel cannot tell, and has changed nothing. The table's general path decides. */
export const UNDECIDED = -2;

/**
 * A key's parts travel as arguments. The engine then reads them straight off the stack, and no code
 * of ours indexes the caller's array: an index that has met arrays of several kinds makes the engine
 * convert them, which costs more than the look-up. Arguments past the layout's width are ignored.
 */
export type Step = (this: KeyedRows, ...parts: unknown[]) => number;

/** Finds and adds flat keys in one kind of storage, without calling a comparer. */
export interface Kernel {
  /** The hash under which this storage files the parts, or UNDECIDED if they do not suit it. */
  readonly hash: Step;
  /** The key's row, MISSING or UNDECIDED. */
  readonly find: Step;
  /** The key's row, which is new if there was none. Any negative number means UNDECIDED. */
  readonly obtain: Step;
}
