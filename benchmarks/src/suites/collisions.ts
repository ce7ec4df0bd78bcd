import { HOSTILE_KEYS, randomLike } from '../../../tools/testing/hostile-keys';
import { type Contender, loopsOf } from '../contenders/contender';
import { plain } from '../contenders/ours';
import { columnsOf, type Key, lookupsOf, supplier } from '../keys/columns';
import { compete, type Entrant } from '../method/contest';
import { shorter, type Suite } from './suite';

/**
 * Insertion order matters: some families first make the table sample positions, then collide there.
 */
function fillAndFind(contender: Contender, keys: readonly Key[]): Entrant {
  const columns = columnsOf(keys);
  const { fill, find } = loopsOf(contender, columns.length);
  const inserts = supplier(columns, false);
  const lookups = lookupsOf(columns, false);
  return { name: contender.name, run: () => find(fill(inserts()), lookups.columns()) };
}

export const collisions: Suite = {
  name: 'collisions',
  subjects: Object.keys(HOSTILE_KEYS),
  async measure(family, { builds, pace }) {
    const keys = HOSTILE_KEYS[family]();
    const entrants = [
      ...builds.map((build) => fillAndFind(plain(build), keys)),
      fillAndFind({ ...plain(builds[0]), name: 'random' }, randomLike(keys)),
    ];
    const expected = lookupsOf(columnsOf(keys), false).checksum;
    const contest = { measure: 'set+get', operations: keys.length, expected, entrants };
    return [await compete(contest, shorter(pace))];
  },
};
