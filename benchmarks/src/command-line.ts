import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Job } from './jobs';
import { COMPARER_JOBS } from './keys/comparer-jobs';
import { WORKLOADS } from './keys/workloads';
import type { Pace } from './method/contest';
import { PROGRAMS } from './programs';
import { MAIN_SUITES, SUITES } from './suites';
import type { Suite } from './suites/suite';

const USUAL_PACE: Pace = { ms: 1000, minRounds: 7 };
const QUICK_PACE: Pace = { ms: 150, minRounds: 3 };

export const USAGE = `Usage: npm run bench -- [OPTION]... [NAME]...

A NAME is a suite, a workload, a comparer job, a program, or one subject of a suite, such as memory/urls.
  Suites     ${SUITES.map(({ name }) => name).join(' ')}
  Workloads  ${Object.keys(WORKLOADS).join(' ')}
             One with strings runs with reused and with newly parsed ones. To pick: urls:reused, urls:parsed.
  Comparers  ${Object.keys(COMPARER_JOBS).join(' ')}
  Programs   ${Object.keys(PROGRAMS).join(' ')}

  --against DIR   Add the build in the dist folder DIR to every comparison.
  --node PATH     Measure on this Node instead of Node 24. It may be repeated.
  --no-libraries  Leave the other libraries out of set-get, where they take most of the time.
  --quick         Take fewer rounds, and leave out the largest size.
  --render        Rewrite the page from the last full run's saved results, measuring nothing.

With no NAME and no option but --node, the run is a full one: every suite on Node 24, then
set-get, comparers and programs on this Node. It takes about twenty minutes, saves its results in
benchmarks/results, and rewrites docs/performance.md and its chart. Keep the machine idle.`;

export interface Command {
  readonly action: 'help' | 'render' | 'full run' | 'partial run';
  readonly nodes: readonly string[] | undefined;
  readonly jobs: readonly Job[];
}

function isNamed(name: string, suite: Suite, subject: string): boolean {
  const prefixes = MAIN_SUITES.includes(suite) ? ['', `${suite.name}/`] : [`${suite.name}/`];
  const [workload] = subject.split(':');
  return (
    name === suite.name ||
    prefixes.some((prefix) => name === prefix + subject || name === prefix + workload)
  );
}

/** Throws an error that says what is wrong with `args`, if anything is. */
export function parseCommand(args: string[]): Command {
  const { values, positionals: names } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      against: { type: 'string' },
      node: { type: 'string', multiple: true },
      'no-libraries': { type: 'boolean' },
      quick: { type: 'boolean' },
      render: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  // npm runs this from the benchmarks folder, and records where it was called.
  const absolute = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);
  const against = values.against === undefined ? undefined : absolute(values.against);
  if (against !== undefined && !existsSync(join(against, 'index.mjs'))) {
    throw new Error(`${against} holds no index.mjs.`);
  }

  const all = SUITES.flatMap((suite) => suite.subjects.map((subject) => ({ suite, subject })));
  const unknown = names.find((name) => !all.some((it) => isNamed(name, it.suite, it.subject)));
  if (unknown !== undefined) throw new Error(`Nothing is called "${unknown}".`);

  const hasLibraries = !values['no-libraries'];
  const pace = values.quick ? QUICK_PACE : USUAL_PACE;
  const jobs = all
    .filter((it) => names.length === 0 || names.some((name) => isNamed(name, it.suite, it.subject)))
    .filter(({ suite, subject }) => !(values.quick && suite.slowSubjects?.includes(subject)))
    .map(({ suite, subject }) => ({ suite: suite.name, subject, pace, hasLibraries, against }));
  const isFull = names.length === 0 && hasLibraries && !values.quick && against === undefined;
  return {
    action: values.help ? 'help' : values.render ? 'render' : isFull ? 'full run' : 'partial run',
    nodes: values.node?.map((node) => (/[\\/]/.test(node) ? absolute(node) : node)),
    jobs,
  };
}
