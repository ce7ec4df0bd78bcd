// The object that a user sees as `by.name`. types.ts documents its methods.
import { show } from '@tuplekey/hash/internal';
import { rankToRead } from '../../arguments/rank';
import { VALUE } from '../../hash-table';
import { iterate, KEYS, VALUES } from '../../iteration/iterator';
import { rangeOf } from '../../tree/bounds';
import { GroupedIndex } from './grouped-index';
import { RangeCursor } from './record-cursor';
import type { RecordIndex } from './record-index';
import { NEW, type Records } from './records';
import { SortedOrder } from './sorted-order';

export function viewOf(records: Records, index: RecordIndex): object {
  const { sorted, name } = index.definition;
  const order = sorted ? new SortedOrder((index as GroupedIndex).groups) : undefined;
  function orderFor(method: string): SortedOrder {
    if (order) return order;
    throw new TypeError(
      `The index ${show(name)} is not sorted, so it has no ${method}(). Define it with sorted: true.`,
    );
  }
  function recordAt(method: string, position: number): unknown {
    const own = orderFor(method);
    const row = own.rowAt(rankToRead(position, own.size));
    return row < 0 ? undefined : records.rows.get(row, VALUE);
  }
  return Object.freeze({
    get: (key: unknown) => index.get(key),
    has: (key: unknown) => index.has(key),
    count: (key: unknown) => (index instanceof GroupedIndex ? index.count(key) : +index.has(key)),
    delete(key: unknown) {
      const rows = index.rowsOf(key);
      records.remove(rows);
      return rows.length > 0;
    },
    keys: () => iterate('MultiIndex', index.keys(records.rows), KEYS),
    first: () => recordAt('first', 0),
    last: () => recordAt('last', -1),
    at: (position: number) => recordAt('at', position),
    indexOf(record: unknown) {
      const own = orderFor('indexOf');
      const row = records.rowOf(record);
      return row === NEW ? -1 : own.positionOf(row);
    },
    range(options: unknown) {
      const own = orderFor('range');
      const cursor = new RangeCursor(records.rows, own, rangeOf('range', own.tree, options));
      return iterate('MultiIndex', cursor, VALUES);
    },
    countRange(bounds: unknown) {
      const own = orderFor('countRange');
      return own.spanOf(rangeOf('countRange', own.tree, bounds)).count;
    },
  });
}
