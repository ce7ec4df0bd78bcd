import type { Build } from '../method/builds';
import type { Pace } from '../method/contest';
import type { Comparison } from '../results';

export interface Context {
  /** This checkout's build, followed by the one that `--against` names, if any. */
  readonly builds: readonly Build[];
  readonly pace: Pace;
  readonly hasLibraries: boolean;
}

export interface Suite {
  readonly name: string;
  /** Each subject is measured in a process of its own. */
  readonly subjects: readonly string[];
  /** Subjects that take a minute, which `--quick` leaves out. */
  readonly slowSubjects?: readonly string[];
  measure(subject: string, context: Context): Promise<Comparison[]>;
}

/** The pace for suites of many comparisons with few contenders, whose rounds are short. */
export function shorter(pace: Pace): Pace {
  return { ...pace, ms: pace.ms / 4 };
}
