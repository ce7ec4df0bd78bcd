import { execFileSync } from 'node:child_process';
import { arch, cpus, platform, totalmem } from 'node:os';
import type { Pace } from './method/contest';
import { fromRoot } from './paths';
import { resultLine } from './report/console';
import type { Comparison, Result, Run } from './results';

/** What one process is told to measure. */
export interface Job {
  readonly suite: string;
  readonly subject: string;
  readonly pace: Pace;
  readonly hasLibraries: boolean;
  readonly against: string | undefined;
}

const WORKER = ['--expose-gc', '--max-old-space-size=8192', fromRoot('benchmarks/dist/worker.js')];

function output(program: string, args: readonly string[]): string {
  return execFileSync(program, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  }).trim();
}

/** The path of a Node 24: this one, or the one that the repository's script fetches. */
export function node24(): string {
  const { execPath, version } = process;
  return version.startsWith('v24.')
    ? execPath
    : output(execPath, [fromRoot('tools/scripts/node24.mjs')]);
}

function hardware(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus().length} cores of ${cpus()[0].model.trim()} and ${memory} GiB, ${platform()} ${arch()}`;
}

/**
 * Runs `jobs` one after another on the Node at the path `node`, printing each result as it comes.
 */
export function runJobs(node: string, jobs: readonly Job[]): Run {
  const version = output(node, ['--version']);
  console.log(
    `\nNode ${version}. Our cost, then each contender's cost over ours: above 1, we lead.`,
  );
  const results: Result[] = [];
  for (const job of jobs) {
    const { suite, subject } = job;
    if (suite !== results.at(-1)?.suite) console.log(`\n${suite}`);
    const comparisons: Comparison[] = JSON.parse(output(node, [...WORKER, JSON.stringify(job)]));
    for (const comparison of comparisons) {
      const result = { suite, subject, ...comparison };
      results.push(result);
      console.log(resultLine(result));
    }
  }
  return { version, hardware: hardware(), results };
}
