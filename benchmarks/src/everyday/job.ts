import type BTree from 'sorted-btree';
import type { Comparer } from 'tuplekey';
import type { Library } from '../method/builds';

export type Part = string | number;
export type Pair = [Part, Part];

/** What a job works on. Row `i` is the pair `[firsts[i], seconds[i]]`, and no two rows are equal. */
export interface Rows {
  readonly firsts: readonly Part[];
  readonly seconds: readonly Part[];
  /** The row numbers, shuffled. */
  readonly order: readonly number[];
  /** Each first part, once. */
  readonly heads: readonly Part[];
  readonly BTree: typeof BTree;
  /** Orders pairs as `structural` does. */
  readonly compare: (a: Pair, b: Pair) => number;
}

/** The library, and the options to give its collections for keys that are pairs or single parts. */
export interface Kit extends Library {
  readonly ofPairs: { comparer?: Comparer<Pair> };
  readonly ofParts: { comparer?: Comparer<Part> };
}

/**
 * One everyday job, written twice. Each side prepares its data, and returns the function to time.
 * The sides are compiled anew for each contender, so they may use nothing but their arguments.
 */
export interface EverydayJob {
  /** What it does, and what the plain code uses, for the page. */
  readonly about: string;
  readonly rival: string;
  /** The lowest acceptable speed relative to the plain code. */
  readonly floor?: number;
  readonly ours: (rows: Rows, kit: Kit) => () => number;
  readonly plain: (rows: Rows) => () => number;
}

export type Jobs = Readonly<Record<string, EverydayJob>>;
