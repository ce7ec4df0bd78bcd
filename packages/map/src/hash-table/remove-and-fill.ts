import type { HashTable as Door } from './door';
import type { HashTable } from './hash-table';
import { emptyCells, moveCells } from './storage/cells';
import { moveKey } from './storage/key-space';

/** A mostly empty index shrinks only above this size. A smaller one would not repay the rebuild. */
const MIN_SHRINKING_SLOTS = 2048;

/**
 * Removes a row by moving the last row into its place, and returns the moved row's old number. That
 * leaves no dead row. An owner that uses it must track its own order, and must not call `remove`, open
 * a cursor or set a follower.
 */
export function removeAndFill(door: Door, row: number): number {
  const table = door as HashTable;
  const { cells, stride, index, keys, lastHash } = table;
  const last = table.end - 1;
  if (table.removeKey(row)) index.room++;
  if (row === last) emptyCells(cells, last * stride, stride);
  else {
    const slot = index.slotOf(last, lastHash < 0 ? table.hashAt(last) : lastHash);
    index.slots[index.base + slot] += row - last;
    moveCells(cells, last * stride, row * stride, stride);
    moveKey(keys, last, row);
    if (keys.hasCopies && !keys.isExact(last)) moveCells(keys.copies, last, row, 1);
  }
  table.size = table.end = last;
  table.version++;
  if (index.mask > MIN_SHRINKING_SLOTS && 16 * last < index.mask) table.compact();
  else table.dropGarbage();
  return last;
}
