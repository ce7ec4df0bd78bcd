import { compete } from '../method/contest';
import { ownCopy } from '../method/own-code';
import { PROGRAMS } from '../programs';
import type { Suite } from './suite';

export const programs: Suite = {
  name: 'programs',
  subjects: Object.keys(PROGRAMS),
  async measure(subject, { builds, pace }) {
    const program = PROGRAMS[subject];
    const input = program.input();
    const withStrings = ownCopy(program.withStrings);
    const entrants = builds.map(({ name, lib }) => {
      const withTuplekey = ownCopy(program.withTuplekey);
      return { name, run: () => withTuplekey(input, lib) };
    });
    entrants.push({ name: 'strings', run: () => withStrings(input) });
    // A workload has two comparisons (set and get) and a program has one, so it gets twice the time.
    return [
      await compete({ measure: 'run', operations: 1, entrants }, { ...pace, ms: 2 * pace.ms }),
    ];
  },
};
