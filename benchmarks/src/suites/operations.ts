// What a map does besides `set` and `get`.
import { type Keyed, loop, loopsOf } from '../contenders/contender';
import { plain } from '../contenders/ours';
import { JOINED } from '../contenders/workarounds';
import { type Columns, lookupsOf, pick, supplier } from '../keys/columns';
import { times } from '../keys/random';
import { WORKLOADS } from '../keys/workloads';
import { compete, type Entrant } from '../method/contest';
import { ownCopy } from '../method/own-code';
import type { Comparison } from '../results';
import { shorter, type Suite } from './suite';

type AnyMap = Map<unknown, number>;

/** Half of a workload's keys are stored. The other half are like them, and absent. */
interface Keys {
  readonly count: number;
  readonly width: number;
  readonly stored: Columns;
  /** The stored keys in another order. */
  readonly again: Columns;
  readonly absent: Columns;
}

function halve(columns: Columns): Keys {
  const count = columns[0].length >> 1;
  const half = (first: number): Columns =>
    supplier(
      pick(
        columns,
        times(count, (i) => 2 * i + first),
      ),
      false,
    )();
  const stored = half(0);
  const again = lookupsOf(stored, false).columns();
  return { count, width: columns.length, stored, again, absent: half(1) };
}

function sumOfValues(map: AnyMap): number {
  let sum = 0;
  for (const value of map.values()) sum = (sum + value) | 0;
  return sum;
}

function sumOfEntries(map: Map<{ length: number }, number>): number {
  let sum = 0;
  for (const [key, value] of map) if (key.length > 0) sum = (sum + value) | 0;
  return sum;
}

/** Makes one contender's side of a comparison. `filled` gives a new map of the stored keys. */
type Operation = (side: Keyed, keys: Keys, filled: () => AnyMap) => Omit<Entrant<AnyMap>, 'name'>;

function iteration(sum: (map: never) => number): Operation {
  return (_side, _keys, filled) => {
    const [map, ownSum] = [filled(), ownCopy(sum)];
    return { run: () => ownSum(map as never) };
  };
}

const OPERATIONS: Readonly<Record<string, Operation>> = {
  miss({ key }, { width, absent }, filled) {
    const map = filled();
    const countMisses = loop(width, (parts) => `if (!map.has(${key(parts)})) sum++;`);
    return { run: () => countMisses(map, absent) };
  },
  update(side, { width, again }, filled) {
    const count = loop(
      width,
      (parts) =>
        side === JOINED
          ? `const key = ${side.key(parts)}; map.set(key, (map.get(key) ?? 0) + 1);`
          : `map.update(${side.key(parts)}, increment);`,
      { increment: ownCopy((n: number = 0): number => n + 1) },
    );
    return {
      prepare: filled,
      run: (map) => (count(map, again), map),
      answer: (map) => sumOfValues(map as AnyMap),
    };
  },
  delete({ key }, { width, again }, filled) {
    const deleteAll = loop(width, (parts) => `if (map.delete(${key(parts)})) sum++;`);
    return { prepare: filled, run: (map) => `${deleteAll(map, again)} ${map.size}` };
  },
  churn({ key, set }, { width, stored, absent }, filled) {
    const replaceAll = loop(
      2 * width,
      (parts) => `if (map.delete(${key(parts.slice(0, width))})) sum++; ${set(parts.slice(width))}`,
    );
    const oldAndNew = [...stored, ...absent];
    return { prepare: filled, run: (map) => `${replaceAll(map, oldAndNew)} ${map.size}` };
  },
  values: iteration(sumOfValues),
  entries: iteration(sumOfEntries),
};

export const operations: Suite = {
  name: 'operations',
  subjects: ['grid', 'coordinates', 'places', 'uuids'],
  async measure(subject, { builds, pace }) {
    const keys = halve(WORKLOADS[subject].columns());
    const comparisons: Comparison[] = [];
    for (const [measure, operation] of Object.entries(OPERATIONS)) {
      // The native Map goes first, so that its answer is the one the others must give.
      const entrants = [JOINED, ...builds.map(plain)].map((side) => {
        const { fill } = loopsOf(side, keys.width);
        return { name: side.name, ...operation(side, keys, () => fill(keys.stored) as AnyMap) };
      });
      comparisons.push(await compete({ measure, operations: keys.count, entrants }, shorter(pace)));
    }
    return comparisons;
  },
};
