import fc from 'fast-check';

/** A small seeded generator, for runs too long to be worth shrinking. */
export class Random {
  constructor(private state: number) {}

  /** Returns an integer from 0 to `limit - 1`. */
  below(limit: number): number {
    let x = (this.state = (this.state + 0x9e3779b9) | 0);
    x = imul(x ^ (x >>> 16), 0x21f0aaad);
    x = imul(x ^ (x >>> 15), 0x735a2d97);
    return ((x ^ (x >>> 15)) >>> 0) % limit;
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** A list of `least` to `most` items. */
  list<T>(least: number, most: number, make: (index: number) => T): T[] {
    return times(least + this.below(most - least + 1), make);
  }
}

// Globals are slow to reach from inside jest's sandbox.
const { imul } = Math;

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/**
 * Runs `check` with `runs` seeds. The environment variable SEED picks other seeds, and RUNS scales
 * their number.
 */
export function forSeeds(runs: number, check: (random: Random) => void): void {
  const numRuns = Math.ceil((runs * (fc.readConfigureGlobal().numRuns ?? 100)) / 100);
  const seeds = fc.noBias(fc.noShrink(fc.integer()));
  fc.assert(
    fc.property(seeds, (seed) => void check(new Random(seed))),
    { numRuns, includeErrorInReport: true },
  );
}
