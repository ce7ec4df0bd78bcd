import { type Comparison, OURS } from '../results';

export function heldBytes(): number {
  // The memory of typed arrays is released one garbage collection after they become unreachable.
  gc!();
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const kept: unknown[] = [];

/** A separate function, so that no register of the caller still points at a dropped input. */
function keep(make: () => unknown, copies: number): void {
  for (let i = 0; i < copies; i++) kept.push(make());
}

/** The bytes that one result of `make` keeps alive, as a mean over `copies`. */
export function weigh(make: () => unknown, copies: number): number {
  keep(make, copies);
  const withCopies = heldBytes();
  kept.length = 0;
  return (withCopies - heldBytes()) / copies;
}

/** Makes a comparison from each contender's cost. */
export function compareCosts(
  measure: string,
  unit: Comparison['unit'],
  costs: Readonly<Record<string, number>>,
): Comparison {
  const standings = Object.entries(costs).map(([name, cost]) => [
    name,
    { cost, ratio: cost / costs[OURS] },
  ]);
  return { measure, unit, standings: Object.fromEntries(standings) };
}

export function compareBytes(measure: string, bytes: Readonly<Record<string, number>>): Comparison {
  return compareCosts(measure, 'bytes', bytes);
}
