// Finding entries by their second part, which nested Maps can do only by visiting every first part.
import type { Table } from 'tuplekey';
import { asTuple, keyed, loopsOf } from '../contenders/contender';
import { NESTED } from '../contenders/workarounds';
import { parser, type Part } from '../keys/columns';
import { permutation } from '../keys/random';
import { WORKLOADS } from '../keys/workloads';
import type { Library } from '../method/builds';
import { compete } from '../method/contest';
import { ownCopy } from '../method/own-code';
import { shorter, type Suite } from './suite';

const QUERIES = 20;

type Nested = Map<Part, Map<Part, number>>;

function selectOurs(table: Table<[Part, Part], number>, asked: Part[], lib: Library): number {
  let sum = 0;
  for (const part of asked) for (const [, value] of table.select([lib.ANY, part])) sum += value;
  return sum;
}

function scanNested(nested: Nested, asked: Part[]): number {
  let sum = 0;
  for (const part of asked) for (const inner of nested.values()) sum += inner.get(part) ?? 0;
  return sum;
}

export const table: Suite = {
  name: 'table',
  subjects: ['routes', 'grid', 'edges'],
  async measure(subject, { builds, pace }) {
    const columns = WORKLOADS[subject].columns();
    const rows = permutation(columns[1].length, 4).slice(0, QUERIES);
    const asked = parser(rows.map((row) => columns[1][row]))();
    const nested = loopsOf(NESTED, 2).fill(columns) as Nested;
    const selectors = builds.map(({ name, lib }) => {
      const { fill } = loopsOf(
        keyed(name, asTuple, () => new lib.Table()),
        2,
      );
      const select = ownCopy(selectOurs);
      return { name, make: () => fill(columns) as Table<[Part, Part], number>, select, lib };
    });

    const selects = [
      { name: NESTED.name, run: () => scanNested(nested, asked) },
      ...selectors.map(({ name, make, select, lib }) => {
        const filled = make();
        return { name, run: () => select(filled, asked, lib) };
      }),
    ];
    // A Table builds its index on the first query, so the timed build includes a query.
    const first = asked.slice(0, 1);
    const { fill: fillNested } = loopsOf(NESTED, 2);
    const fills = [
      { name: NESTED.name, run: () => scanNested(fillNested(columns) as Nested, first) },
      ...selectors.map(({ name, make, select, lib }) => ({
        name,
        run: () => select(make(), first, lib),
      })),
    ];
    return [
      await compete(
        { measure: 'build', operations: columns[0].length, entrants: fills },
        shorter(pace),
      ),
      await compete(
        { measure: 'select', isReading: true, operations: QUERIES, entrants: selects },
        shorter(pace),
      ),
    ];
  },
};
