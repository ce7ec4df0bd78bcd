import { readFileSync, writeFileSync } from 'node:fs';
import { fromRoot } from '../paths';
import { BY_HAND, ratios, type Result, type Run, select } from '../results';
import { chart } from './chart';
import { meanWithRange } from './figures';
import * as tables from './tables';

/** A smaller gap than this is within the noise of a run, and is not called a loss. */
const LOSS = 0.9;

function markdown([heading, ...rows]: tables.Table): string {
  return [heading, heading.map(() => '---'), ...rows]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
}

function losses(results: readonly Result[], rival: string): string {
  const lost = results.filter(({ standings }) => standings[rival].ratio < LOSS);
  const names = new Set(lost.map(({ subject }) => `\`${subject}\``));
  return names.size > 0 ? [...names].join(', ') : 'none';
}

function valuesOf(runs: readonly Run[]): Record<string, string> {
  const [run] = runs;
  const collisions = ratios(select(run, 'collisions'), 'random').map((ratio) => 1 / ratio);
  return {
    ...Object.fromEntries(Object.entries(tables).map(([name, of]) => [name, markdown(of(runs))])),
    version: run.version,
    hardware: run.hardware,
    workloadCount: `${select(run, 'set-get', 'get').length}`,
    familyCount: `${collisions.length}`,
    collisions: meanWithRange(collisions),
    setsLostToNested: losses(select(run, 'set-get', 'set'), 'nested'),
    getsLostToNested: losses(select(run, 'set-get', 'get'), 'nested'),
    workloadsLostToJoined: losses(select(run, 'set-get'), 'joined'),
    jobsLost: losses(select(run, 'comparers'), BY_HAND),
    programsLost: losses(select(run, 'programs'), 'strings'),
  };
}

/** Rewrites the performance page and its chart. The first of `runs` gives the headline figures. */
export async function writePage(runs: readonly Run[]): Promise<void> {
  const values = valuesOf(runs);
  const template = readFileSync(fromRoot('benchmarks/page-template.md'), 'utf8');
  const page = template.replace(/{{(\w+)}}/g, (placeholder, name: string) => {
    if (!(name in values)) throw new Error(`Nothing fills ${placeholder} in the page's template.`);
    return values[name];
  });
  const { format } = await import('prettier');
  const options = { parser: 'markdown', proseWrap: 'always', printWidth: 100 } as const;
  writeFileSync(fromRoot('docs/performance.md'), await format(page, options));
  writeFileSync(fromRoot('docs/performance.svg'), chart(runs[0]));
  console.log('\nWrote docs/performance.md and docs/performance.svg.');
}
