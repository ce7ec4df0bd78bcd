// Reads a table's rows as columns, without building a key or an entry. Snapshots store them so.
import { INTEGERS } from './forms';
import { type HashTable, VALUE } from './hash-table';
import { PAGE_BITS, PAGE_MASK } from './rows';
import { fromWords } from './words';

/** Some entries, taken apart. They share the table's own objects, which must not be changed. */
export interface Columns {
  readonly count: number;
  /** How the parts make a key: as they are, as an array, or as an object with these fields. */
  readonly shape: 'whole' | 'tuple' | readonly string[];
  /** Whether a part may be a string. */
  readonly hasText: boolean;
  /** For each part of a key, its value in each entry. A key of another shape has an object first. */
  readonly parts: readonly unknown[][];
  /** Empty for a set. */
  readonly values: readonly unknown[];
}

/** Goes through the live rows in insertion order. Unlike a cursor, it does not survive writes. */
export class ColumnReader {
  private readonly version: number;
  /** Every row below this has been passed. */
  private next = 0;
  /** The rows of the latest `peek`. */
  private rows = new Int32Array(0);

  constructor(private readonly table: HashTable) {
    this.version = table.version;
  }

  /** Whether rows have been added, removed or renumbered since this reader was made. */
  get hasChanged(): boolean {
    return this.table.version !== this.version;
  }

  /** The next `count` entries, which must exist. */
  peek(count: number): Columns {
    const { table } = this;
    const { layout, keyCell } = table;
    const isDense = table.size === table.end;
    const rows = (this.rows = this.rows.length === count ? this.rows : new Int32Array(count));
    for (let i = 0, row = this.next; i < count; row++) {
      if (isDense || table.isLive(row)) rows[i++] = row;
    }
    const hasText = table.rowWords === 0;
    const parts = layout.parts.map((_, i) => (hasText ? this.cells(keyCell + i) : this.numbers(i)));
    const shape = layout.isSplit ? (layout.fields ?? 'tuple') : 'whole';
    return { count, shape, hasText, parts, values: keyCell > VALUE ? this.cells(VALUE) : [] };
  }

  /** Moves past the first `count` entries of the latest `peek`. */
  pass(count: number): void {
    this.next = this.rows[count - 1] + 1;
  }

  private cells(cell: number): unknown[] {
    const { rows } = this;
    const { pages, stride } = this.table;
    const cells = new Array<unknown>(rows.length);
    // Without this the engine would convert the array when it meets a fraction, and again later.
    cells[0] = undefined;
    for (let i = 0; i < rows.length; i++) {
      cells[i] = pages[rows[i] >> PAGE_BITS][(rows[i] & PAGE_MASK) * stride + cell];
    }
    return cells;
  }

  private numbers(part: number): unknown[] {
    const { rows, table } = this;
    const { words, rowWords, form } = table;
    const first = table.wordsAt(0) + (form === INTEGERS ? part : 2 * part);
    const cells = new Array<unknown>(rows.length);
    cells[0] = undefined;
    for (let i = 0; i < rows.length; i++) {
      const at = first + rows[i] * rowWords;
      cells[i] = form === INTEGERS ? words[at] : fromWords(form, words, at, 2)[0];
    }
    return cells;
  }
}
