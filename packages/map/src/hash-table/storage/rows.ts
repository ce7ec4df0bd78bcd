/*
 * Numbered rows in insertion order. Each has `stride` cells, which can hold any value. A map keeps
 * its values here.
 *
 *             0       1       2       3       4
 *   cells   | dead  | live  | dead  | live  | ...free... |
 *                     ^ first                 ^ end                size = 2
 *
 * Invariants:
 * - A removed row is dead: its cells are empty, and it keeps its number until `tidy` compacts.
 * - `append` and `remove` never renumber rows. Here only `tidy` and `clear` do.
 * - `version` changes whenever a row is added, removed or renumbered, but not when a cell is set.
 */
import { changedByComparer } from '../../arguments/callbacks';
import { MAX_ENTRIES } from '../../arguments/capacity';
import {
  capacityOf,
  cellAt,
  type Cells,
  copyOfCells,
  emptyCells,
  gatheredCells,
  grown,
  NO_CELLS,
  setCell,
} from './cells';
import { Numbering } from './numbering';

/** In the result of `movesOf`, the new number of a row that was dead. */
export const DEAD = -1;
/** The cell that holds a map's value. */
export const VALUE = 0;

/**
 * Up to this many dead rows are always tolerated, so that a tiny table does not compact constantly.
 */
const MIN_DEAD_ROWS = 4;

/** Inverts the result of a compaction of `end` rows: `moves[row]` is an old row's new number, or DEAD. */
export function movesOf(kept: Int32Array, end: number): Int32Array {
  const moves = new Int32Array(end).fill(DEAD);
  for (let row = 0; row < kept.length; row++) moves[kept[row]] = row;
  return moves;
}

export class Rows {
  cells: Cells = NO_CELLS;
  /** How many rows `cells` is known to have space for. It may be too low, never too high. */
  private rowCapacity = 0;
  /** How many rows are live. */
  size = 0;
  /** The number the next row will get. */
  end = 0;
  /** The first live row, or `end`. A table used as a queue thus finds its head in O(1). */
  first = 0;
  /**
   * A bit set of the dead rows, up to the last one. Sixteen bits per item keep the items small
   * integers.
   */
  private dead: number[] | undefined = undefined;
  /** Changes whenever rows are added, removed or renumbered. */
  version = 0;
  /**
   * Undefined until a cursor is opened, so that other tables do not pay for tracking compactions.
   */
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

  /** Adds an empty row, and returns its number. */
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

  /** Marks a row dead and empties its cells. Call `tidy` once the whole write is done. */
  remove(row: number): void {
    this.markDead(row);
    emptyCells(this.cells, row * this.stride, this.stride);
    this.version++;
    if (row === this.first) while (this.first < this.end && !this.isLive(this.first)) this.first++;
  }

  /** The part of `remove` that is enough if `compact` follows at once. */
  protected markDead(row: number): void {
    const dead = (this.dead ??= []);
    while (dead.length <= row >> 4) dead.push(0);
    dead[row >> 4] |= 1 << (row & 15);
    this.size--;
  }

  /**
   * Compacts the rows if dead ones outnumber live ones. That is amortized O(1) per removal. Returns
   * the result of `compact`, if it did.
   *
   * @param cost The work that the caller does after a compaction, counted in rows, if that may far
   *   exceed `size`. Compaction then also waits for this many dead rows.
   */
  tidy(cost = 0): Int32Array | undefined {
    const isDue = this.end - this.size > Math.max(this.size, cost, MIN_DEAD_ROWS);
    return isDue ? this.compact() : undefined;
  }

  /** Moves the live rows to the front, in order, and returns their old numbers. */
  protected compact(): Int32Array {
    const { numbering, size } = this;
    const kept = new Int32Array(size);
    const serials = numbering && new Array<number>(size);
    for (let row = this.first, to = 0; to < size; row++) {
      if (!this.isLive(row)) continue;
      if (serials) serials[to] = numbering.serialOf(row);
      kept[to++] = row;
    }
    this.restart(size, serials);
    this.cells = gatheredCells(this.cells, kept, this.stride);
    return kept;
  }

  clear(): void {
    this.cells = NO_CELLS;
    this.restart(0, []);
  }

  /**
   * Resets the counters for `size` live rows, whose serial numbers are `serials`, and no dead ones.
   */
  private restart(size: number, serials: number[] | undefined): void {
    this.numbering &&= new Numbering(serials!, this.numbering.serialOf(this.end));
    this.size = this.end = size;
    this.first = this.rowCapacity = 0;
    this.dead = undefined;
    this.version++;
  }

  /** Makes this new, unused object a copy of `source`, with the same row numbers. */
  copyFrom(source: this): void {
    Object.assign(this, source);
    this.cells = copyOfCells(source.cells, source.end * source.stride);
    this.rowCapacity = 0;
    this.dead = source.dead?.slice();
    this.numbering = undefined;
  }

  /**
   * Throws if `version` is out of date, which means that user code modified the rows during a call.
   */
  guard(version: number): void {
    if (version !== this.version) throw changedByComparer();
  }
}
