import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chart } from './chart';
import { page, summary } from './page';
import { here, output, runOn } from './run';
import { IS_QUICK } from './suite';
import { SUITES } from './suites';

const USAGE = `Usage: npm run bench -- [--quick] [--node PATH]... [SUITE]...

  SUITE        ${SUITES.map((suite) => suite.name).join(', ')}
  --quick      Fewer samples and smaller sizes: about two minutes for all suites.
  --node PATH  The Node to measure. A full run takes this one and Node 24, others this one.

A full run takes about an hour, and rewrites docs/performance.md and its chart. Keep the machine
idle meanwhile.`;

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
