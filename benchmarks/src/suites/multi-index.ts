// Records under two unique keys, a number and a string, against two native Maps kept by hand.
import { parser } from '../keys/columns';
import { places } from '../keys/datasets';
import { permutation } from '../keys/random';
import type { Library } from '../method/builds';
import { compete, type Entrant } from '../method/contest';
import { ownCopy } from '../method/own-code';
import type { Comparison } from '../results';
import { shorter, type Suite } from './suite';

interface Row {
  readonly id: number;
  readonly zip: string;
}

interface Store {
  readonly ids: { get(id: number): Row | undefined };
  readonly zips: { get(zip: string): Row | undefined };
  size(): number;
  /** Returns the number of rows that it deleted. */
  deleteAll(rows: readonly Row[]): number;
}

function handKept(rows: readonly Row[]): Store {
  const ids = new Map<number, Row>();
  const zips = new Map<string, Row>();
  for (const row of rows) {
    if (ids.has(row.id) || zips.has(row.zip)) throw new Error('A key is taken.');
    ids.set(row.id, row);
    zips.set(row.zip, row);
  }
  function deleteAll(asked: readonly Row[]): number {
    let count = 0;
    for (const { zip } of asked) {
      const row = zips.get(zip);
      if (row !== undefined && ids.delete(row.id) && zips.delete(zip)) count++;
    }
    return count;
  }
  return { ids, zips, size: () => ids.size, deleteAll };
}

function indexed(rows: readonly Row[], { MultiIndex }: Library): Store {
  const all = new MultiIndex({
    id: { key: (row: Row) => row.id, unique: true },
    zip: { key: (row: Row) => row.zip, unique: true },
  });
  for (const row of rows) all.add(row);
  function deleteAll(asked: readonly Row[]): number {
    let count = 0;
    for (const { zip } of asked) if (all.by.zip.delete(zip)) count++;
    return count;
  }
  return { ids: all.by.id, zips: all.by.zip, size: () => all.size, deleteAll };
}

function countFound({ ids, zips }: Store, asked: readonly Row[]): number {
  let count = 0;
  for (const { id, zip } of asked) {
    const row = ids.get(id);
    if (row !== undefined && row === zips.get(zip)) count++;
  }
  return count;
}

export const multiIndex: Suite = {
  name: 'multi-index',
  subjects: ['zip-codes'],
  async measure(_subject, { builds, pace }) {
    const zips = parser(places().map(({ zip }) => zip));
    const [stored, others] = [zips(), zips()];
    const rows = stored.map((zip, id): Row => ({ id, zip }));
    const asked = permutation(rows.length, 2).map((id): Row => ({ id, zip: others[id] }));
    const sides = [
      { name: 'native', fill: () => handKept(rows) },
      ...builds.map(({ name, lib }) => {
        const fill = ownCopy(indexed);
        return { name, fill: () => fill(rows, lib) };
      }),
    ];
    const compare = (
      measure: string,
      operations: number,
      entrantOf: (fill: () => Store) => Omit<Entrant<Store>, 'name'>,
    ): Promise<Comparison> => {
      const entrants = sides.map(({ name, fill }) => ({ name, ...entrantOf(fill) }));
      const isReading = measure === 'get';
      return compete(
        { measure, operations, isReading, expected: rows.length, entrants },
        shorter(pace),
      );
    };
    return [
      await compare('add', rows.length, (fill) => ({ run: () => fill().size() })),
      await compare('get', 2 * rows.length, (fill) => {
        const [store, count] = [fill(), ownCopy(countFound)];
        return { run: () => count(store, asked) };
      }),
      await compare('delete', rows.length, (fill) => ({
        prepare: fill,
        run: (store) => store.deleteAll(asked),
      })),
    ];
  },
};
