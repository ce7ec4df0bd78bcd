import { loadBrowserBuild } from '../method/builds';
import { compete } from '../method/contest';
import { ownCopy } from '../method/own-code';
import { COLLECTION_PROGRAMS, PROGRAMS } from '../programs';
import type { Program } from '../programs/program';
import type { Suite } from './suite';

const suiteOf = (suite: string, all: Readonly<Record<string, Program>>): Suite => ({
  name: suite,
  subjects: Object.keys(all),
  async measure(subject, { builds, pace }) {
    const program = all[subject];
    const input = program.input();
    const withStrings = ownCopy(program.withStrings);
    const entrants = [...builds, await loadBrowserBuild()].map(({ name, lib }) => {
      const withTuplekey = ownCopy(program.withTuplekey);
      return { name, run: () => withTuplekey(input, lib) };
    });
    entrants.push({ name: 'strings', run: () => withStrings(input) });
    // A workload has two comparisons (set and get) and a program has one, so it gets twice the time.
    return [
      await compete({ measure: 'run', operations: 1, entrants }, { ...pace, ms: 2 * pace.ms }),
    ];
  },
});

export const programs = suiteOf('programs', PROGRAMS);
export const collectionPrograms = suiteOf('collection-programs', COLLECTION_PROGRAMS);
