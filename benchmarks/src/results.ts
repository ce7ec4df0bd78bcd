// The results that the measuring processes return, from which the console and the page are made.

/** The contender that every other is compared with. */
export const OURS = 'ours';
/** The build that `--against` names. */
export const AGAINST = 'against';

/** Our build for browsers, which compiles no code. */
export const BROWSER = 'browser';
/** A native `Map` with a key written by hand. */
export const BY_HAND = 'by hand';
export const ESFX = '@esfx';

export interface Standing {
  /** Nanoseconds per operation, bytes per entry or a count, depending on the comparison's unit. */
  readonly cost: number;
  /** This contender's cost over ours, so above 1 means that we are ahead. */
  readonly ratio: number;
}

export type Standings = Readonly<Record<string, Standing>>;

export interface Comparison {
  readonly measure: string;
  readonly unit: 'ns' | 'bytes' | 'writes';
  readonly standings: Standings;
}

export interface Result extends Comparison {
  readonly suite: string;
  readonly subject: string;
}

export interface Run {
  readonly version: string;
  readonly hardware: string;
  readonly results: readonly Result[];
}

export function select(run: Run, suite: string, measure?: string): Result[] {
  return run.results.filter(
    (result) => result.suite === suite && (measure === undefined || result.measure === measure),
  );
}

/** The ratio of the best of `contenders`, from each comparison that any of them took part in. */
export function ratios(results: readonly Comparison[], ...contenders: string[]): number[] {
  return results.flatMap(({ standings }) => {
    const present = contenders.filter((name) => name in standings);
    return present.length > 0 ? Math.min(...present.map((name) => standings[name].ratio)) : [];
  });
}

/** For each job, the rival's time over that of our build for browsers. */
export function browserLeads(jobs: readonly Comparison[], rival = BY_HAND): number[] {
  return jobs.map(({ standings }) => standings[rival].ratio / standings[BROWSER].ratio);
}
