// Each collection against the plain code that it replaces, on generated and on real rows.
import sortedBTree from 'sorted-btree';
import type { Jobs, Kit, Pair, Part, Rows } from '../everyday/job';
import { MAP_JOBS } from '../everyday/maps';
import { SORTED_JOBS } from '../everyday/sorted';
import { TABLE_JOBS } from '../everyday/tables';
import { places } from '../keys/datasets';
import { permutation, randomInts, times } from '../keys/random';
import { type Library, loadBrowserBuild } from '../method/builds';
import { compete } from '../method/contest';
import { ownCopy } from '../method/own-code';
import { BY_HAND, type Comparison } from '../results';
import { shorter, type Suite } from './suite';

export const EVERYDAY_JOBS: Jobs = { ...TABLE_JOBS, ...MAP_JOBS, ...SORTED_JOBS };

const BTree = (sortedBTree as unknown as { default: Rows['BTree'] }).default;

function comparePairs(a: Pair, b: Pair): number {
  if (a[0] !== b[0]) return a[0] < b[0] ? -1 : 1;
  return a[1] === b[1] ? 0 : a[1] < b[1] ? -1 : 1;
}

function rowsOf(pairs: readonly Pair[]): Rows {
  const distinct = [...new Map(pairs.map((pair) => [pair.join('|'), pair])).values()];
  const firsts = distinct.map(([a]) => a);
  return {
    firsts,
    seconds: distinct.map(([, b]) => b),
    order: permutation(distinct.length, 3),
    heads: [...new Set(firsts)],
    BTree,
    compare: ownCopy(comparePairs),
  };
}

/** The edges of a graph in which each node has six. */
function edges(): Pair[] {
  const random = randomInts(5);
  return times(30_000, (i): Pair => [(i / 6) | 0, random(5000)]);
}

const towns = (): Pair[] =>
  places().map(({ state, county, city }) => [`${county}, ${state}`, city]);

function kitOf(lib: Library, type: 'number' | 'string' | undefined): Kit {
  if (type === undefined) return { ...lib, ofPairs: {}, ofParts: {} };
  const comparer = lib[type] as import('tuplekey').Comparer<Part>;
  return { ...lib, ofPairs: { comparer: lib.tuple(comparer, comparer) }, ofParts: { comparer } };
}

/** The rows, and the comparer of their parts if the collections are given one. */
const VARIANTS = {
  integers: [edges, undefined],
  'integers, typed': [edges, 'number'],
  strings: [towns, undefined],
  'strings, typed': [towns, 'string'],
} as const;

export const everyday: Suite = {
  name: 'everyday',
  subjects: Object.keys(EVERYDAY_JOBS),
  async measure(subject, { builds, pace }) {
    const job = EVERYDAY_JOBS[subject];
    const allBuilds = [...builds, await loadBrowserBuild()];
    const comparisons: Comparison[] = [];
    for (const [measure, [pairs, type]] of Object.entries(VARIANTS)) {
      const rows = rowsOf(pairs());
      const entrants = [
        { name: BY_HAND, run: ownCopy(job.plain)(rows) },
        ...allBuilds.map(({ name, lib }) => ({
          name,
          run: ownCopy(job.ours)(rows, kitOf(lib, type)),
        })),
      ];
      comparisons.push(
        await compete({ measure, operations: rows.order.length, entrants }, shorter(pace)),
      );
    }
    return comparisons;
  },
};
