import { readFileSync, writeFileSync } from 'node:fs';
import { fromRoot } from '../paths';
import { ratios, type Run, select } from '../results';
import { chart } from './chart';
import { meanWithRange } from './figures';
import * as tables from './tables';

function markdown([heading, ...rows]: tables.Table): string {
  return [heading, heading.map(() => '---'), ...rows]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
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
