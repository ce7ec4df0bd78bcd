import { OURS, ratios, type Result, type Run, select } from '../results';
import { figure, meanWithRange } from './figures';
import { targetsOf } from './targets';

/** Prints more digits than the page does, because these figures are used to compare two builds. */
const precise = (value: number): string => value.toFixed(value >= 10 ? 1 : 2);

export function resultLine({ subject, measure, unit, standings }: Result): string {
  const { [OURS]: ours, ...rivals } = standings;
  const cost = `${ours.cost < 100 ? ours.cost.toFixed(1) : figure(ours.cost)} ${unit}`;
  const others = Object.entries(rivals).map(([name, { ratio }]) => `${name} ${precise(ratio)}`);
  return `  ${subject.padEnd(16)} ${measure.padEnd(7)} ${cost.padStart(13)}   ${others.join('  ')}`;
}

function distinct(words: readonly string[]): string[] {
  return [...new Set(words)];
}

function meanLines(run: Run): string[] {
  return distinct(run.results.map(({ suite }) => suite)).flatMap((suite) =>
    distinct(select(run, suite).map(({ measure }) => measure)).flatMap((measure) => {
      const results = select(run, suite, measure);
      if (results.length === 1) return [];
      const rivals = distinct(results.flatMap(({ standings }) => Object.keys(standings)));
      const means = rivals
        .filter((name) => name !== OURS)
        .map((name) => `${name} ${meanWithRange(ratios(results, name), precise)}`);
      return `  ${suite} ${measure}: ${means.join(', ')}`;
    }),
  );
}

function targetLines(run: Run): string[] {
  return targetsOf(run).map(({ label, value, bound, goal }) => {
    const isMet = bound === 'at least' ? value >= goal : value <= goal;
    return `  ${isMet ? 'met   ' : 'MISSED'} ${precise(value).padStart(6)}  ${`${bound} ${goal}`.padEnd(13)} ${label}`;
  });
}

/** Prints the means of a run, and the targets that it has figures for. */
export function summary(run: Run): string {
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? ['', title, ...lines] : [];
  return [
    ...section('Geometric means', meanLines(run)),
    ...section('Targets, over what was measured', targetLines(run)),
  ].join('\n');
}
