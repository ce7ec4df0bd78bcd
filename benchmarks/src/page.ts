import { readFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { isMet, type Report, round, type Table } from './suite';

/** Everything measured on one version of Node. */
export interface Run {
  readonly version: string;
  readonly sections: readonly (Report & { title: string })[];
}

function markdown(rows: Table['rows']): string {
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === 'number' ? round(cell) : cell)),
  );
  const widths = cells[0].map((_, i) => Math.max(3, ...cells.map((row) => row[i].length)));
  const line = (row: string[]): string =>
    `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`;
  return [cells[0], widths.map((width) => '-'.repeat(width)), ...cells.slice(1)]
    .map(line)
    .join('\n');
}

/** The table of targets, with a column for each run. */
export function summary(runs: readonly Run[]): string {
  const targets = runs.map((run) => run.sections.flatMap((section) => section.targets));
  const rows = targets[0].map(({ label, is, goal }, i) => [
    label,
    `${is} ${goal}`,
    ...targets.map((run) => round(run[i].value) + (isMet(run[i]) ? '' : ' **missed**')),
  ]);
  return markdown([
    ['Measure', 'Target', ...runs.map(({ version }) => `Node ${version}`)],
    ...rows,
  ]);
}

/** docs/performance.md: the template's words around this run's figures. */
export function page(runs: readonly Run[]): string {
  const [{ version, sections }] = runs;
  const losses = sections.flatMap((section) => section.losses ?? []);
  const details = sections.map(({ title, tables }) =>
    [`### ${title}`, ...tables.flatMap(({ caption, rows }) => [caption, markdown(rows)])].join(
      '\n\n',
    ),
  );
  const fills: Record<string, string> = {
    hardware: `${cpus().length} cores of ${cpus()[0].model.trim()} and ${Math.round(totalmem() / 2 ** 30)} GiB, ${process.platform} ${process.arch}`,
    version,
    targets: summary(runs),
    losses: losses.map((line) => `- ${line}`).join('\n') || 'Nothing in this run.',
    details: details.join('\n\n'),
  };
  const template = readFileSync(new URL('../page-template.md', import.meta.url), 'utf8');
  return template.replace(/\{\{(\w+)\}\}/g, (_, name: string) => fills[name]);
}
