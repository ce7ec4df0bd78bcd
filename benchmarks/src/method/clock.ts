import Benchmark from 'benchmark';

interface Deferred {
  readonly benchmark: { work(): void };
  resolve(): void;
}

/** The milliseconds that one call of `work` takes, by Benchmark.js. */
export function clock(work: () => void): Promise<number> {
  return new Promise((resolve, reject) => {
    const options = {
      // A benchmark that is not deferred is first run untimed, which would use up the turn's input.
      defer: true,
      delay: 0,
      minTime: Number.MIN_VALUE,
      minSamples: 1,
      maxTime: -1,
      work(): void {
        // Benchmark.js would retry after an exception, so it must not see one.
        try {
          work();
        } catch (error) {
          reject(error);
        }
      },
      // Benchmark.js compiles this function's text, so it can reach only its argument.
      fn(deferred: Deferred): void {
        deferred.benchmark.work();
        deferred.resolve();
      },
      onComplete: (): void => resolve(bench.stats.mean * 1000),
    };
    const bench: Benchmark = new Benchmark(options);
    bench.run();
  });
}
