import type { HashTable } from './hash-table';

/** Throws if the table breaks an invariant of its rows or its index. For tests: it takes O(n). */
export function checkTable(table: HashTable): void {
  const demand = (holds: boolean, what: string): void => {
    if (!holds) throw new RangeError(`The table has a wrong ${what}.`);
  };
  let live = 0;
  for (let row = 0; row < table.end; row++) {
    if (!table.isLive(row)) continue;
    demand(live++ > 0 || row === table.first, 'first row');
    demand(table.find(table.keyAt(row)) === row, 'row for a key');
  }
  demand(live === table.size, 'size');
}
