import { lowerBound } from './lower-bound';

/**
 * Gives each row a serial number that survives compaction, so that an open cursor can find its place
 * again. A numbering never changes and never points to a later one, so a forgotten cursor holds on
 * to one numbering and no more.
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
