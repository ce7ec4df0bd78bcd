/*
 * Rows of cells, in insertion order. A map keeps its values here.
 *
 *   cells   | row 0's cells | row 1's cells | ...free... |
 *
 * - A removed row stays in place, dead and empty, until `tidy` compacts the rows.
 * - Only `tidy` and `clear` renumber rows. Adding and removing never do.
 */
import { changedByComparer } from '../arguments/callbacks';
import { MAX_ENTRIES } from '../arguments/capacity';
import {
  capacityOf,
  cellAt,
  type Cells,
  copyOfCells,
  emptyCells,
  grown,
  moveCells,
  NO_CELLS,
  setCell,
  shrunk,
} from './cells';
import { Numbering } from './numbering';

/** In the moves that `tidy` reports, the new number of a row that was dead. */
export const DEAD = -1;
/** The cell that holds a map's value. */
export const VALUE = 0;

/** Fewer dead rows than this are not worth a compaction. */
const MIN_DEAD_ROWS = 4;

export class Rows {
  private cells: Cells = NO_CELLS;
  /** How many rows the cells are known to have room for. */
  private rowCapacity = 0;
  /** How many rows are live. */
  size = 0;
  /** The number the next row will get. */
  end = 0;
  /** No row below this is live, which lets a queue find its head in constant time. */
  first = 0;
  /** A bit for each dead row, sixteen to an item. It ends after the last dead row. */
  private dead: number[] | undefined = undefined;
  /** Changes whenever rows are added, removed or renumbered. */
  version = 0;
  /** Set by the first cursor. */
  numbering: Numbering | undefined = undefined;

  /** @param stride How many cells a row has. */
  constructor(readonly stride: number) {}

  get(row: number, cell: number): unknown {
    return cellAt(this.cells, row * this.stride + cell);
  }

  set(row: number, cell: number, value: unknown): void {
    setCell(this.cells, row * this.stride + cell, value);
  }

  isLive(row: number): boolean {
    const { dead } = this;
    const at = row >> 4;
    return dead === undefined || at >= dead.length || (dead[at] & (1 << (row & 15))) === 0;
  }

  /** Adds a row for the caller to fill. */
  append(): number {
    if (this.end >= this.rowCapacity) this.growCells();
    this.size++;
    this.version++;
    return this.end++;
  }

  private growCells(): void {
    const { stride } = this;
    const count = (this.end + 1) * stride;
    if (count > capacityOf(this.cells)) this.cells = grown(this.cells, count);
    this.rowCapacity = stride === 0 ? 2 * MAX_ENTRIES : (capacityOf(this.cells) / stride) | 0;
  }

  /** Kills a row. Call `tidy` once the whole write is done. */
  remove(row: number): void {
    const dead = (this.dead ??= []);
    while (dead.length <= row >> 4) dead.push(0);
    dead[row >> 4] |= 1 << (row & 15);
    emptyCells(this.cells, row * this.stride, this.stride);
    this.size--;
    this.version++;
    if (row === this.first) while (this.first < this.end && !this.isLive(this.first)) this.first++;
  }

  /** Takes the last row away, where no row is dead. */
  protected dropLast(): void {
    emptyCells(this.cells, --this.end * this.stride, this.stride);
    this.size--;
    this.version++;
  }

  /**
   * Compacts the rows once dead ones outnumber live ones, which costs O(1) a removal. Then it gives
   * `follow` each old row's new number, or DEAD.
   *
   * @param cost What `follow` costs, in rows, where that may be far more than there are rows.
   */
  tidy(follow?: (moves: Int32Array) => void, cost = 0): void {
    if (this.end - this.size <= Math.max(this.size, cost, MIN_DEAD_ROWS)) return;
    const moves = follow && new Int32Array(this.end).fill(DEAD);
    this.compact(moves);
    follow?.(moves!);
  }

  protected compact(moves: Int32Array | undefined): void {
    const { numbering, end, size } = this;
    const serials = numbering && new Array<number>(size);
    let to = 0;
    for (let row = this.first; row < end; row++) {
      if (!this.isLive(row)) continue;
      if (serials) serials[to] = numbering.serialOf(row);
      if (moves) moves[row] = to;
      if (row !== to) this.move(row, to);
      to++;
    }
    this.restart(size, serials);
    this.cells = shrunk(this.cells, size * this.stride);
  }

  /** Moves a row to a place that is empty, and empties its old one. */
  protected move(from: number, to: number): void {
    moveCells(this.cells, from * this.stride, to * this.stride, this.stride);
  }

  clear(): void {
    this.cells = NO_CELLS;
    this.restart(0, []);
  }

  private restart(size: number, serials: number[] | undefined): void {
    this.numbering &&= new Numbering(serials!, this.numbering.serialOf(this.end));
    this.size = this.end = size;
    this.first = this.rowCapacity = 0;
    this.dead = undefined;
    this.version++;
  }

  /** Takes a copy of the rows of `source`, under the same numbers. These rows must be new. */
  copyFrom(source: this): void {
    Object.assign(this, source);
    this.cells = copyOfCells(source.cells, source.end * source.stride);
    this.rowCapacity = 0;
    this.dead = source.dead?.slice();
    this.numbering = undefined;
  }

  /** Throws if the rows changed since `version`: user code wrote to them in the middle of a call. */
  guard(version: number): void {
    if (version !== this.version) throw changedByComparer();
  }
}
