import type { Cursor, Visit } from '../iteration/iterator';
import type { HashTable } from './door';
import { RowCursor } from './storage/row-cursor';
import { VALUE } from './storage/rows';

/** A cursor over a table's keys and values, in insertion order. */
export class TableCursor<K, V> extends RowCursor<HashTable> implements Cursor<K, V> {
  key(): K {
    return this.rows.keyAt(this.row) as K;
  }

  value(): V {
    return this.rows.get(this.row, VALUE) as V;
  }

  each(visit: Visit<K, V>, thisArg: unknown, map: unknown): void {
    while (this.advance()) visit.call(thisArg, this.value(), this.key(), map);
  }
}
