import type { Library } from '../method/builds';

/**
 * One task, written twice. Both versions must give the same answer. They are compiled anew for each
 * contender, so they may use nothing but their arguments and globals.
 */
export interface Program<Input = unknown> {
  /** What it does, for the page. */
  readonly about: string;
  input(): Input;
  readonly withTuplekey: (input: Input, lib: Library) => number | string;
  readonly withStrings: (input: Input) => number | string;
}
