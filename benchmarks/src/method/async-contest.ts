// A contest between jobs that wait for a server. They take turns as in contest.ts.
import { type Comparison, OURS } from '../results';
import { median } from '../statistics';
import type { Pace } from './contest';

const WARM_UP_ROUNDS = 3;

/** Each job does `operations` operations, and must resolve to `expected`. */
export async function competeAsync(
  contest: { measure: string; operations: number; expected: unknown },
  jobs: Readonly<Record<string, () => Promise<unknown>>>,
  pace: Pace,
): Promise<Comparison> {
  const { measure, operations, expected } = contest;
  const names = Object.keys(jobs);
  const rounds: Record<string, number>[] = [];
  const end = performance.now() + pace.ms;
  while (rounds.length < WARM_UP_ROUNDS + pace.minRounds || performance.now() < end) {
    const round: Record<string, number> = {};
    for (const name of names.reverse()) {
      gc!({ type: 'minor' });
      const start = performance.now();
      const answer = await jobs[name]();
      round[name] = performance.now() - start;
      if (answer !== expected) throw new Error(`${measure}: ${name} answered ${answer}.`);
    }
    rounds.push(round);
  }
  const timed = rounds.slice(WARM_UP_ROUNDS);
  const standings = Object.keys(jobs).map((name) => [
    name,
    {
      cost: (median(timed.map((round) => round[name])) * 1e6) / operations,
      ratio: median(timed.map((round) => round[name] / round[OURS])),
    },
  ]);
  return { measure, unit: 'ns', standings: Object.fromEntries(standings) };
}
