/*
 * A growable list of arbitrary values. It is stored in pages, so growing copies at most one page.
 *
 *   cells   | page 0 | page 1 | ... |        cell `at` is cells[at >> PAGE_BITS][at & PAGE_MASK]
 *
 * Invariant: every page has PAGE_CELLS cells, except that a list's only page may be shorter.
 */
import { listOf } from '@tuplekey/hash/internal';

// Larger pages mean fewer allocations, but more unused cells at the end of each list.
const PAGE_BITS = 11;
const PAGE_CELLS = 2048;
const PAGE_MASK = 2047;

/** The pages of one list. */
export type Cells = unknown[][];

/**
 * Storing `undefined` gives every page the same V8 elements kind, which keeps reads monomorphic.
 */
function newPage(length: number): unknown[] {
  const page = new Array<unknown>(length);
  page[0] = undefined;
  if (length === 0) page.length = 0;
  return page;
}

/** Shared by all empty lists, and never written to. */
export const NO_CELLS: Cells = [/* @__PURE__ */ newPage(0)];

export const cellAt = (cells: Cells, at: number): unknown => cells[at >> PAGE_BITS][at & PAGE_MASK];

export const setCell = (cells: Cells, at: number, value: unknown): void => {
  cells[at >> PAGE_BITS][at & PAGE_MASK] = value;
};

export const capacityOf = (cells: Cells): number => cells.length * cells[0].length;

/**
 * Returns the list with space for at least `count` cells. It may modify and return `cells` itself.
 */
export function grown(cells: Cells, count: number): Cells {
  if (cells[0].length < PAGE_CELLS) cells = onePage(cells[0], count);
  while (capacityOf(cells) < count) cells.push(newPage(PAGE_CELLS));
  return cells;
}

/**
 * Returns a one-page list with the first `count` cells of `old`. The page starts small and triples,
 * because programs create many tiny maps.
 */
function onePage(old: unknown[], count: number): Cells {
  const page = newPage(Math.min(3 * count + 3, PAGE_CELLS));
  for (let i = Math.min(old.length, count) - 1; i >= 0; i--) page[i] = old[i];
  return listOf(page) as Cells;
}

/** Moves `count` cells, and empties their old places. The two ranges must not overlap. */
export function moveCells(cells: Cells, from: number, to: number, count: number): void {
  for (const end = from + count; from < end; from++, to++) {
    const page = cells[from >> PAGE_BITS];
    cells[to >> PAGE_BITS][to & PAGE_MASK] = page[from & PAGE_MASK];
    page[from & PAGE_MASK] = undefined;
  }
}

export function emptyCells(cells: Cells, at: number, count: number): void {
  for (const end = at + count; at < end; at++) cells[at >> PAGE_BITS][at & PAGE_MASK] = undefined;
}

/** Returns a copy of the first `count` cells, with little spare space. */
export function copyOfCells(cells: Cells, count: number): Cells {
  if (count === 0) return NO_CELLS;
  if (8 * (count + 4) < cells[0].length) return onePage(cells[0], count);
  return cells.slice(0, (count >> PAGE_BITS) + 1).map((page) => page.slice());
}

/** Returns a new list of the cells of `rows`, in that order. Each row has `width` cells. */
export function gatheredCells(cells: Cells, rows: Int32Array, width: number): Cells {
  const count = rows.length * width;
  if (count === 0) return NO_CELLS;
  const copy = grown(NO_CELLS, count);
  for (let i = 0, to = 0; to < count; i++) {
    for (let from = rows[i] * width, end = to + width; to < end;) {
      setCell(copy, to++, cellAt(cells, from++));
    }
  }
  return copy;
}

/** Returns the page that contains the `count` cells from `at`, or undefined if they span pages. */
export const pageOf = (cells: Cells, at: number, count: number): unknown[] | undefined =>
  count === 0
    ? cells[0]
    : placeInPage(at) + count <= PAGE_CELLS
      ? cells[at >> PAGE_BITS]
      : undefined;

export const placeInPage = (at: number): number => at & PAGE_MASK;

export function sliceOfCells(cells: Cells, at: number, count: number): unknown[] {
  return Array.from({ length: count }, (_, i) => cellAt(cells, at + i));
}
