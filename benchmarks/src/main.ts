import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { chart } from './chart';
import { page, type Run, summary } from './page';
import { type Figures, IS_QUICK, round, type Runner, type Suite } from './suite';
import { SUITES } from './suites';

const USAGE = `Usage: npm run bench -- [--quick] [--node PATH]... [SUITE]...

  SUITE        ${SUITES.map((suite) => suite.name).join(', ')}
  --quick      Fewer samples and smaller sizes: about two minutes for all suites.
  --node PATH  The Node to measure. A full run takes this one and Node 24, others this one.

A full run rewrites docs/performance.md and its chart. Keep the machine idle meanwhile.`;

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

function output(program: string, args: string[]): string {
  return execFileSync(program, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  }).trim();
}

function runOn(node: string, suites: readonly Suite[]): Run {
  const version = output(node, ['--version']);
  const done = new Map<string, Figures>();
  const runner: Runner = {
    measure(task, ...args) {
      const id = `${task.name} ${args.join(' ')}`;
      if (!done.has(id)) {
        const flags = ['--expose-gc', '--max-old-space-size=8192'];
        const figures: Figures = JSON.parse(
          output(node, [
            ...flags,
            here('worker.js'),
            task.name,
            JSON.stringify(args),
            ...(IS_QUICK ? ['--quick'] : []),
          ]),
        );
        done.set(id, figures);
        const shown = Object.entries(figures).map(([name, value]) => `${name} ${round(value)}`);
        console.error(`  ${id}: ${shown.join(', ')}`);
      }
      return done.get(id)!;
    },
  };
  const sections = suites.map((suite, i) => {
    console.error(`[${i + 1}/${suites.length}] ${suite.title}, Node ${version}`);
    return { title: suite.title, ...suite.run(runner) };
  });
  return { version, sections };
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean', default: false },
    node: { type: 'string', multiple: true },
    help: { type: 'boolean' },
  },
});
const unknown = positionals.find((word) => !SUITES.some(({ name }) => name.includes(word)));
if (values.help || unknown) {
  console.log(unknown ? `No suite matches "${unknown}".\n\n${USAGE}` : USAGE);
  process.exit(unknown ? 2 : 0);
}

const isFull = positionals.length === 0 && !values.quick;
const suites = SUITES.filter(
  ({ name }) => positionals.length === 0 || positionals.some((word) => name.includes(word)),
);
const nodes = values.node ?? [process.execPath];
if (isFull && !values.node && !process.version.startsWith('v24.')) {
  nodes.push(output(process.execPath, [here('../../scripts/node24.mjs')]));
}
const runs = nodes.map((node) => runOn(node, suites));
console.log(summary(runs));
if (IS_QUICK) console.log('\nA quick run is small and noisy. The targets are set for a full one.');
if (isFull) {
  writeFileSync(here('../../docs/performance.md'), page(runs));
  writeFileSync(here('../../docs/performance.svg'), chart(runs[0]));
  console.log('\nWrote docs/performance.md and docs/performance.svg.');
}
