import { type Columns, lookupsOf, supplier } from '../keys/columns';
import { compete, type Entrant, type Pace } from '../method/contest';
import type { Comparison } from '../results';
import { type Contender, loopsOf } from './contender';

/** The most lookups in one turn of `get`, which keeps turns short on the largest maps. */
const MAX_LOOKUPS = 500_000;
/** How many keys are checked after each turn of `set`. The turns of `get` check the rest. */
const SPOT_CHECKS = 64;

/** Compares filling a map with the keys of `columns`, and then finding them in it. */
export async function setAndGet(
  contenders: readonly Contender[],
  columns: Columns,
  isParsed: boolean,
  pace: Pace,
): Promise<Comparison[]> {
  const inserts = supplier(columns, isParsed);
  const lookups = lookupsOf(columns, isParsed, MAX_LOOKUPS);
  const spots = lookupsOf(columns, false, SPOT_CHECKS);
  const setters: Entrant<Columns>[] = [];
  const getters: Entrant<Columns>[] = [];
  for (const contender of contenders) {
    const { name } = contender;
    const { fill, find } = loopsOf(contender, columns.length);
    const { find: spotCheck } = loopsOf(contender, columns.length);
    let map: unknown;
    setters.push({
      name,
      prepare() {
        map = undefined;
        return inserts();
      },
      run: (keys) => void (map = fill(keys)),
      answer: () => spotCheck(map, spots.columns()),
    });
    getters.push({ name, prepare: lookups.columns, run: (keys) => find(map, keys) });
  }
  const size = columns[0].length;
  return [
    await compete(
      { measure: 'set', operations: size, expected: spots.checksum, entrants: setters },
      pace,
    ),
    await compete(
      {
        measure: 'get',
        isReading: true,
        operations: lookups.count,
        expected: lookups.checksum,
        entrants: getters,
      },
      pace,
    ),
  ];
}
