import { RowBits } from './row-bits';
import { RowTree } from './row-tree';

/**
 * A group is kept as bits if it has at least one in this many of all rows. That takes at most about
 * twice the memory of a tree, and a read touches far less of it.
 */
const ROWS_PER_MEMBER = 128;

/**
 * The rows of one large group, in a form that converts between a row and its rank in O(log n). A
 * write only notes its row, and the next read brings the form up to date.
 */
export class RowRanks {
  /** Every row must be less than this. */
  readonly capacity: number;
  /** The rows that have joined or left since the last read. */
  readonly changed: number[] = [];
  private readonly set: RowBits | RowTree;

  /**
   * @param rows The group's rows, in ascending order.
   * @param end The number of rows in the collection.
   */
  constructor(
    rows: readonly number[],
    end: number,
    private readonly isMember: (row: number) => boolean,
  ) {
    const isDense = rows.length * ROWS_PER_MEMBER >= end;
    this.capacity = isDense ? 2 * end : Infinity;
    this.set = isDense ? new RowBits(rows, this.capacity) : new RowTree(rows);
  }

  /** Returns the up-to-date set of rows. */
  read(): RowBits | RowTree {
    const { set, changed } = this;
    while (changed.length > 0) {
      const row = changed.pop()!;
      set.put(row, this.isMember(row));
    }
    return set;
  }
}
