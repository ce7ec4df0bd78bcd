// Pluggable equality against keys written by hand. A job fills a map, then looks every row up.
import { HashMap as EsfxHashMap } from '@esfx/collections-hashmap';
import { parser } from '../keys/columns';
import { COMPARER_JOBS, type ComparerJob, JOB_SCOPE } from '../keys/comparer-jobs';
import { permutation } from '../keys/random';
import { loadBrowserBuild } from '../method/builds';
import { compete, type Entrant } from '../method/contest';
import { compile } from '../method/own-code';
import { BY_HAND, ESFX } from '../results';
import type { Suite } from './suite';

type Rows = readonly unknown[];

/** The source of a job's loops. The answer sums the number of the last row with each key. */
function loops(store: string, read: string): string {
  return `([rows, lookups]) => {
    const map = create();
    for (let i = 0; i < rows.length; i++) { const r = rows[i]; ${store}; }
    let answer = 0;
    for (let i = 0; i < lookups.length; i++) { const r = lookups[i]; answer += ${read}; }
    return answer;
  }`;
}

function loopsFor(key: ComparerJob['byHand']): string {
  if (typeof key === 'string') return loops(`map.set(${key}, i)`, `map.get(${key})`);
  const [outer, inner] = key;
  return loops(
    `let inner = map.get(${outer}); if (!inner) map.set(${outer}, (inner = new Map())); inner.set(${inner}, i)`,
    `map.get(${outer}).get(${inner})`,
  );
}

/** The rows to store, and equal rows to look up, which are shuffled copies. */
function inputOf(job: ComparerJob): [Rows, Rows] {
  const copy = parser(job.rows());
  const [rows, others] = [copy(), copy()];
  const lookups = permutation(rows.length, 2).map(
    (i) => job.vary?.(others[i] as never) ?? others[i],
  );
  return [rows, parser(lookups)()];
}

export const comparers: Suite = {
  name: 'comparers',
  subjects: Object.keys(COMPARER_JOBS),
  async measure(subject, { builds, pace, hasLibraries }) {
    const job = COMPARER_JOBS[subject];
    const input = inputOf(job);
    function entrant(name: string, key: ComparerJob['byHand'], create: () => unknown): Entrant {
      const run = compile<(rows: [Rows, Rows]) => number>(loopsFor(key), { ...JOB_SCOPE, create });
      return { name, run: () => run(input) };
    }
    const entrants = [...builds, await loadBrowserBuild()].map(({ name, lib }) => {
      const comparer = job.comparer?.(lib);
      return entrant(name, job.key, () => new lib.HashMap({ comparer }));
    });
    entrants.push(entrant(BY_HAND, job.byHand, () => new Map()));
    const { equaler } = job;
    if (equaler && hasLibraries) {
      entrants.push(entrant(ESFX, job.key, () => new EsfxHashMap(equaler)));
    }
    return [await compete({ measure: 'job', operations: 2 * input[0].length, entrants }, pace)];
  },
};
