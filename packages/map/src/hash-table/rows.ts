/*
 * Rows of cells, in insertion order, in pages that are never copied once full.
 *
 *   a page   | row 0's cells | its mark | row 1's cells | its mark | ...free... |
 *
 * - Row r starts at `pages[r >> PAGE_BITS][(r & PAGE_MASK) * stride]`.
 * - The mark of a removed row is DEAD. A table keeps the hash of the row's key there.
 * - Only `tidy` and `clear` renumber rows. Adding and removing never do.
 */
import { changedByComparer } from '../support/errors';
import { listOf } from '../support/list-of';
import { Numbering } from './numbering';

export const PAGE_BITS = 10;
export const PAGE_MASK = 1023;
const PAGE_ROWS = 1024;
export const DEAD = -1;
/** The cell that holds a map's value. */
export const VALUE = 0;

/** The first page starts this small and then grows, because programs make many tiny maps. */
const FIRST_PAGE_ROWS = 6;
/** Fewer dead rows than this are not worth a compaction. */
const MIN_DEAD_ROWS = 4;

export type Page = unknown[];

/** Every page is born with the same elements kind, which keeps reads of all pages monomorphic. */
function newPage(cells: number): Page {
  const page: Page = new Array(cells);
  page[0] = undefined;
  return page;
}

/** Shared by all empty rows, and never written to. */
const NO_PAGES = [/* @__PURE__ */ newPage(1)];

export class Rows {
  pages: Page[] = NO_PAGES;
  /** Cells in a row, with its mark. */
  stride: number;
  /** How many rows are live. */
  size = 0;
  /** The number the next row will get. */
  end = 0;
  /** How many rows the pages have room for. */
  private paged = 0;
  /** No row below this is live, which lets a queue find its head in constant time. */
  first = 0;
  /** Changes whenever rows are added, removed or renumbered. */
  version = 0;
  /** Set by the first cursor. */
  numbering: Numbering | undefined = undefined;

  constructor(cells: number) {
    this.stride = cells + 1;
  }

  get(row: number, cell: number): unknown {
    return this.pages[row >> PAGE_BITS][(row & PAGE_MASK) * this.stride + cell];
  }

  set(row: number, cell: number, value: unknown): void {
    this.pages[row >> PAGE_BITS][(row & PAGE_MASK) * this.stride + cell] = value;
  }

  markAt(row: number): number {
    return this.get(row, this.stride - 1) as number;
  }

  setMark(row: number, mark: number): void {
    this.set(row, this.stride - 1, mark);
  }

  isLive(row: number): boolean {
    return this.markAt(row) !== DEAD;
  }

  /** Adds a row for the caller to fill. */
  append(): number {
    if (this.end === this.paged) this.addPage();
    this.size++;
    this.version++;
    return this.end++;
  }

  private addPage(): void {
    const { end, stride } = this;
    if (end === 0) {
      this.pages = listOf(newPage(FIRST_PAGE_ROWS * stride)) as Page[];
      this.paged = FIRST_PAGE_ROWS;
    } else if (end < PAGE_ROWS) {
      this.repage(stride, stride, end === FIRST_PAGE_ROWS ? 2 * end : 5 * end);
    } else {
      this.pages.push(newPage(PAGE_ROWS * stride));
      this.paged += PAGE_ROWS;
    }
  }

  /** Moves the first `kept` cells of each row to new pages, with room for `rows` rows of `stride`. */
  protected repage(stride: number, kept: number, rows: number): void {
    const { pages, end, stride: oldStride } = this;
    const pageRows = Math.min(rows, PAGE_ROWS);
    this.pages = pages.map((old, number) => {
      const page = newPage(pageRows * stride);
      const count = Math.min(end - number * PAGE_ROWS, PAGE_ROWS);
      for (let row = 0; row < count; row++) {
        for (let i = 0; i < kept; i++) page[row * stride + i] = old[row * oldStride + i];
      }
      return page;
    });
    this.stride = stride;
    this.paged = pages.length * pageRows;
  }

  /** Kills a row. Call `tidy` once the whole write is done. */
  remove(row: number): void {
    this.wipe(row);
    this.markDead(row);
    this.size--;
    this.version++;
    if (row === this.first) while (this.first < this.end && !this.isLive(this.first)) this.first++;
  }

  protected dropLast(): void {
    this.wipe(--this.end);
    this.size--;
    this.version++;
  }

  protected markDead(row: number): void {
    this.setMark(row, DEAD);
  }

  private wipe(row: number): void {
    const { stride } = this;
    const page = this.pages[row >> PAGE_BITS];
    const at = (row & PAGE_MASK) * stride;
    for (let i = 0; i < stride; i++) page[at + i] = undefined;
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
    const { pages, stride, numbering, end, size } = this;
    const serials = numbering && new Array<number>(size);
    const paged = Math.min(this.paged, (size | PAGE_MASK) + 1);
    let to = 0;
    for (let row = this.first; row < end; row++) {
      if (!this.isLive(row)) continue;
      if (serials) serials[to] = numbering.serialOf(row);
      if (moves) moves[row] = to;
      if (row !== to) this.move(row, to);
      to++;
    }
    for (const stop = Math.min(end, paged); to < stop; to++) this.wipe(to);
    this.restart(size, paged, serials);
    pages.length = (size >> PAGE_BITS) + 1;
    const wanted = 4 * (size + FIRST_PAGE_ROWS);
    if (2 * wanted < Math.min(paged, PAGE_ROWS)) this.repage(stride, stride, wanted);
  }

  protected move(from: number, to: number): void {
    const { pages, stride } = this;
    const source = pages[from >> PAGE_BITS];
    const target = pages[to >> PAGE_BITS];
    const at = (from & PAGE_MASK) * stride;
    const targetAt = (to & PAGE_MASK) * stride;
    for (let i = 0; i < stride; i++) target[targetAt + i] = source[at + i];
  }

  clear(): void {
    this.pages = NO_PAGES;
    this.restart(0, 0, []);
  }

  private restart(size: number, paged: number, serials: number[] | undefined): void {
    this.numbering &&= new Numbering(serials!, this.numbering.serialOf(this.end));
    this.size = this.end = size;
    this.paged = paged;
    this.first = 0;
    this.version++;
  }

  /** Takes a copy of the rows of `source`, under the same numbers. These rows must be new. */
  copyFrom(source: this): void {
    Object.assign(this, source);
    this.pages = source.pages.map((page) => page.slice());
    this.numbering = undefined;
  }

  /** Throws if the rows changed since `version`: user code wrote to them in the middle of a call. */
  guard(version: number): void {
    if (version !== this.version) throw changedByComparer();
  }
}
