import { lowerBound } from './lower-bound';

/**
 * Maps row numbers to serial numbers, which survive compaction, so that an open cursor can find its
 * place again. If a compaction removed rows 1 and 2 of five:
 *
 *     row      0  1  2 | 3  4 ...
 *     serial   0  3  4 | 5  6 ...        kept = [0, 3, 4], next = 5
 *
 * Each compaction creates a new numbering. Numberings are immutable and do not refer to each other,
 * so an abandoned cursor keeps only one alive.
 */
export class Numbering {
  /**
   * @param kept The ascending serials of the rows that survived the last compaction.
   * @param next The serial of the first row after those. Later rows count up from it.
   */
  constructor(
    private readonly kept: readonly number[],
    private readonly next: number,
  ) {}

  serialOf(row: number): number {
    return row < this.kept.length ? this.kept[row] : this.next + row - this.kept.length;
  }

  /** The first row whose serial is at least `serial`. */
  rowOf(serial: number): number {
    if (serial >= this.next) return this.kept.length + serial - this.next;
    return lowerBound(this.kept, serial);
  }
}
