/*
 * Rows of cells, in insertion order, in pages that are never copied once full.
 *
 *   a page   | row 0's cells | row 1's cells | ...free... | mark 1 | mark 0 |
 *
 * - Row r starts at `pages[r >> PAGE_BITS][(r & PAGE_MASK) * stride]`.
 * - Each row below `end` has a mark: DEAD, or else the hash of its key. Look-ups rarely need marks,
 *   so they lie apart, from the page's end backwards, and leave more rows in the cache.
 * - Only `tidy` and `clear` renumber rows. Adding and removing never do.
 */
import { changedByComparer } from '../support/errors';
import { Numbering } from './numbering';

export const PAGE_BITS = 10;
export const PAGE_ROWS = 1 << PAGE_BITS;
export const PAGE_MASK = PAGE_ROWS - 1;
export const DEAD = -1;

/** The first page starts this small and doubles, because programs make many tiny maps. */
const FIRST_PAGE_ROWS = 4;
/** Fewer dead rows than this are not worth a compaction. */
const MIN_DEAD_ROWS = 4;

export type Page = unknown[];

/** Every page is born with the same elements kind, which keeps reads of all pages monomorphic. */
export function newPage(cells: number): Page {
  const page: Page = new Array(cells);
  page[0] = undefined;
  return page;
}

export class Rows {
  pages: Page[] = [];
  /** Cells in a row. */
  stride: number;
  /** How many rows are live. */
  size = 0;
  /** The number the next row will get. */
  end = 0;
  /** No row below this is live, which lets a queue find its head in constant time. */
  first = 0;
  /** Changes whenever rows are added, removed or renumbered. */
  version = 0;
  /** Made by the first cursor. */
  numbering: Numbering | undefined = undefined;

  constructor(cells: number) {
    this.stride = cells;
  }

  get(row: number, cell: number): unknown {
    return this.pages[row >> PAGE_BITS][(row & PAGE_MASK) * this.stride + cell];
  }

  set(row: number, cell: number, value: unknown): void {
    this.pages[row >> PAGE_BITS][(row & PAGE_MASK) * this.stride + cell] = value;
  }

  markAt(row: number): number {
    const page = this.pages[row >> PAGE_BITS];
    return page[page.length - 1 - (row & PAGE_MASK)] as number;
  }

  protected setMark(row: number, mark: number): void {
    const page = this.pages[row >> PAGE_BITS];
    page[page.length - 1 - (row & PAGE_MASK)] = mark;
  }

  isLive(row: number): boolean {
    return this.markAt(row) !== DEAD;
  }

  /** Adds a row for the caller to fill. */
  append(): number {
    return this.commit(this.reserve(), 0);
  }

  /** The page that has room for row `end`. */
  protected reserve(): Page {
    const { end } = this;
    // Pages fill up only at these row numbers.
    if ((end & (end - 1) & PAGE_MASK) === 0) this.makeRoom();
    return this.pages[end >> PAGE_BITS];
  }

  private makeRoom(): void {
    const { pages, end, stride } = this;
    const at = end >> PAGE_BITS;
    if (at === pages.length) {
      if (at === 0) this.pages = [newPage(FIRST_PAGE_ROWS * (stride + 1))];
      else pages.push(newPage(PAGE_ROWS * (stride + 1)));
    } else if (at === 0 && end * (stride + 1) === pages[0].length) {
      this.resizeFirstPage(2 * end);
    }
  }

  /** Makes the reserved row live. */
  protected commit(page: Page, mark: number): number {
    const row = this.end++;
    page[page.length - 1 - (row & PAGE_MASK)] = mark;
    this.size++;
    this.version++;
    return row;
  }

  /** Kills a row. Call `tidy` once the whole write is done. */
  remove(row: number): void {
    const page = this.pages[row >> PAGE_BITS];
    const at = (row & PAGE_MASK) * this.stride;
    this.setMark(row, DEAD);
    for (let cell = 0; cell < this.stride; cell++) page[at + cell] = undefined;
    this.size--;
    this.version++;
    if (row === this.first) while (this.first < this.end && !this.isLive(this.first)) this.first++;
  }

  /**
   * Compacts the rows once dead ones outnumber live ones, which costs O(1) a removal. Then it gives
   * `follow` each old row's new number, or DEAD.
   */
  tidy(follow?: (moves: Int32Array) => void): void {
    if (this.end - this.size <= Math.max(this.size, MIN_DEAD_ROWS)) return;
    const moves = follow && this.renumbering();
    this.compact();
    follow?.(moves!);
  }

  private renumbering(): Int32Array {
    const moves = new Int32Array(this.end);
    for (let row = 0, to = 0; row < this.end; row++) moves[row] = this.isLive(row) ? to++ : DEAD;
    return moves;
  }

  protected compact(): void {
    const { pages, stride, numbering, end, size } = this;
    const serials = numbering && new Array<number>(size);
    let to = 0;
    for (let row = this.first; row < end; row++) {
      const mark = this.markAt(row);
      if (mark === DEAD) continue;
      if (serials) serials[to] = numbering.serialOf(row);
      if (row !== to) {
        this.setMark(to, mark);
        const page = pages[row >> PAGE_BITS];
        const at = (row & PAGE_MASK) * stride;
        const target = pages[to >> PAGE_BITS];
        const targetAt = (to & PAGE_MASK) * stride;
        for (let cell = 0; cell < stride; cell++) {
          target[targetAt + cell] = page[at + cell];
          page[at + cell] = undefined;
        }
      }
      to++;
    }
    this.restart(size, serials);
    pages.length = (size >> PAGE_BITS) + 1;
    let rows = 4 * FIRST_PAGE_ROWS;
    while (rows < 4 * size) rows *= 2;
    if (rows * (stride + 1) < pages[0].length) this.resizeFirstPage(rows);
  }

  clear(): void {
    this.pages = [];
    this.restart(0, []);
  }

  private restart(size: number, serials: number[] | undefined): void {
    this.numbering &&= new Numbering(serials!, this.numbering.serialOf(this.end));
    this.size = this.end = size;
    this.first = 0;
    this.version++;
  }

  private resizeFirstPage(rows: number): void {
    const old = this.pages[0];
    const page = newPage(rows * (this.stride + 1));
    for (let i = this.end * this.stride - 1; i >= 0; i--) page[i] = old[i];
    for (let i = 1; i <= this.end; i++) page[page.length - i] = old[old.length - i];
    this.pages[0] = page;
  }

  /** Takes a copy of the rows of `source`, under the same numbers. These rows must be new. */
  copyFrom(source: Rows): void {
    this.pages = source.pages.map((page) => page.slice());
    this.stride = source.stride;
    this.size = source.size;
    this.end = source.end;
    this.first = source.first;
  }

  /** Throws if the rows changed since `version`: user code wrote to them in the middle of a call. */
  guard(version: number): void {
    if (version !== this.version) throw changedByComparer();
  }
}

/** Walks the live rows in order. It sees later additions and survives compaction, as `Map` does. */
export class RowCursor<R extends Rows = Rows> {
  /** The current row, valid until the next write. */
  row = -1;
  /** Every row below this has been passed. */
  protected next = 0;
  private numbering: Numbering;

  constructor(protected readonly rows: R) {
    this.numbering = rows.numbering ??= new Numbering([], 0);
  }

  /** Follows any renumbering since the last step. */
  protected catchUp(): void {
    const current = this.rows.numbering!;
    if (current === this.numbering) return;
    this.next = current.rowOf(this.numbering.serialOf(this.next));
    this.numbering = current;
  }

  /** Makes `row` valid again after writes that left the current row alive. */
  refresh(): void {
    this.catchUp();
    this.row = this.next - 1;
  }

  advance(): boolean {
    this.catchUp();
    const { rows } = this;
    let row = this.next < rows.first ? rows.first : this.next;
    while (row < rows.end && !rows.isLive(row)) row++;
    this.row = row;
    this.next = row + 1;
    return row < rows.end;
  }
}
