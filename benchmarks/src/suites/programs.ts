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
    // A program is one comparison where a workload is two, so it can have the time of both.
    return [
      await compete({ measure: 'run', operations: 1, entrants }, { ...pace, ms: 2 * pace.ms }),
    ];
  },
};
