import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Run } from './page';
import { type Figures, IS_QUICK, median, round, type Runner, type Suite } from './suite';

/** A shared machine has slow spells that outlast a process, so repeats lie a whole pass apart. */
const PASSES = IS_QUICK ? 1 : 3;
/** Longer measurements, the slowest libraries and the largest sizes, are taken once. */
const MAX_REPEATED_MS = 8000;

/** One task with its arguments, and what each of its processes measured. */
interface Job {
  readonly task: string;
  readonly args: unknown[];
  readonly results: Figures[];
  tookMs: number;
}

export const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export function output(program: string, args: string[]): string {
  return execFileSync(program, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  }).trim();
}

function perform(node: string, job: Job): void {
  const { task, args } = job;
  const flags = ['--expose-gc', '--max-old-space-size=8192'];
  const words = [task, JSON.stringify(args), ...(IS_QUICK ? ['--quick'] : [])];
  const start = performance.now();
  const figures: Figures = JSON.parse(output(node, [...flags, here('worker.js'), ...words]));
  job.tookMs = performance.now() - start;
  job.results.push(figures);
  const shown = Object.entries(figures).map(([name, value]) => `${name} ${round(value)}`);
  console.error(`  ${task} ${args.join(' ')}: ${shown.join(', ')}`);
}

function medians({ results }: Job): Figures {
  return Object.fromEntries(
    Object.keys(results[0]).map((name) => [name, median(results.map((each) => each[name]))]),
  );
}

/** Measures `suites` on the Node at the path `node`. */
export function runOn(node: string, suites: readonly Suite[]): Run {
  const version = output(node, ['--version']);
  const jobs = new Map<string, Job>();
  const runner: Runner = {
    measure({ name: task }, ...args) {
      const id = JSON.stringify([task, args]);
      let job = jobs.get(id);
      if (job === undefined) {
        jobs.set(id, (job = { task, args, results: [], tookMs: 0 }));
        perform(node, job);
      }
      return medians(job);
    },
  };
  suites.forEach((suite, i) => {
    console.error(`[${i + 1}/${suites.length}] ${suite.title}, Node ${version}`);
    suite.run(runner);
  });
  const repeated = [...jobs.values()].filter((job) => job.tookMs <= MAX_REPEATED_MS);
  for (let pass = 2; pass <= PASSES; pass++) {
    console.error(`Pass ${pass} of ${PASSES}, Node ${version}`);
    for (const job of repeated) perform(node, job);
  }
  return {
    version,
    sections: suites.map((suite) => ({ title: suite.title, ...suite.run(runner) })),
  };
}
