// What the two kernels share that keep a key's parts in the cells of its row.
import type { Parts } from '../../keys/layout';
import { same } from '../../keys/primitives';
import type { KeyedRows } from '../keyed-rows';
import { type Page, PAGE_BITS, PAGE_MASK } from '../rows';
import { UNDECIDED } from './kernel';

export function holdsParts(page: Page, at: number, parts: Parts, width: number): boolean {
  for (let i = 0; i < width; i++) if (!same(page[at + i], parts[i])) return false;
  return true;
}

/** Adds a row for a flat key that is not there. */
export function addParts(table: KeyedRows, hash: number, parts: Parts): number {
  const { width } = table.layout;
  // An undefined part may be a hole in the caller's array, which the general path keeps.
  for (let i = 0; i < width; i++) if (parts[i] === undefined) return UNDECIDED;
  if (table.room === 0) return UNDECIDED;
  const row = table.append();
  const { stride, keyCell } = table;
  const page = table.pages[row >> PAGE_BITS];
  const at = (row & PAGE_MASK) * stride;
  for (let i = 0; i < width; i++) page[at + keyCell + i] = parts[i];
  page[at + stride - 1] = hash;
  table.addToIndex(row, hash);
  return row;
}
