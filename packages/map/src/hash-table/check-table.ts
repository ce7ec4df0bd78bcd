import type { HashTable } from './hash-table';
import { GENERAL_PATH } from './paths/general-path';
import { EMPTY } from './storage/slot-index';

function demand(isTrue: boolean, what: string): void {
  if (!isTrue) throw new RangeError(`The table has a wrong ${what}.`);
}

/** Throws if the table's rows, keys and index are inconsistent. It is for tests, and takes O(n). */
export function checkTable(table: HashTable): void {
  checkRows(table);
  checkSlots(table);
}

function checkRows(table: HashTable): void {
  let live = 0;
  for (let row = 0; row < table.end; row++) {
    if (!table.isLive(row)) continue;
    demand(live++ > 0 || row === table.first, 'first row');
    const key = table.format.keyAt(table.keys, row);
    demand(GENERAL_PATH.find(table, key) === row, 'row for a key');
    demand(table.find(key) === row && table.find(table.keyAt(row)) === row, 'fast path');
  }
  demand(live === table.size, 'size');
}

function checkSlots(table: HashTable): void {
  const { end, index } = table;
  const { base, mask, room } = index;
  const slots = index.slots.subarray(base, base + mask + 1);
  const filled = slots.filter((slot) => slot > EMPTY);
  demand(filled.length === table.size, 'number of slots');
  for (const slot of filled) {
    const row = (slot & mask) - 1;
    demand(row < end && table.isLive(row), 'row in a slot');
    demand(((slot ^ table.hashAt(row)) & ~mask) === 0, 'hash in a slot');
  }
  const empty = slots.filter((slot) => slot === EMPTY).length;
  demand(room >= 0 && room < empty && end + room <= mask, 'room');
}
