import Benchmark from 'benchmark';
import { IS_QUICK, median } from './suite';

interface Timed {
  prepare(): void;
  work(): void;
}

/**
 * Nanoseconds an operation: the median time of `work`, which does `operations` of them and must
 * return `expected`. `prepare` runs before each call, outside the clock.
 */
export function time(
  operations: number,
  expected: number,
  work: () => number,
  prepare: () => void = () => {},
): number {
  const timed: Timed = {
    prepare,
    work() {
      const answer = work();
      if (answer !== expected) throw new Error(`Wrong answer: ${answer}, not ${expected}`);
    },
  };
  const bench = new Benchmark({
    ...timed,
    setup(this: Timed) {
      this.prepare();
    },
    fn(this: Timed) {
      this.work();
    },
    // One call a sample: each call is a whole batch, and needs its own preparation.
    minTime: 1e-9,
    minSamples: operations > 2e6 ? 2 : IS_QUICK ? 3 : 5,
    maxTime: IS_QUICK ? 0.03 : 0.3,
  } as Benchmark.Options).run();
  if (bench.error) throw bench.error;
  return (median(bench.stats.sample) * 1e9) / operations;
}

export function heldBytes(): number {
  gc!();
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const kept: unknown[] = [];

/** The bytes that the result of `make` keeps alive. */
export function weigh(make: () => unknown): number {
  const before = heldBytes();
  kept.push(make());
  const bytes = heldBytes() - before;
  kept.pop();
  return bytes;
}
