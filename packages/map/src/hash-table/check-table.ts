import { EMPTY } from './indexed-rows';
import { FEW, FLOATS, INTEGERS } from './forms';
import type { HashTable } from './hash-table';
import { FIND } from './kernels/tools';

function demand(holds: boolean, what: string): void {
  if (!holds) throw new RangeError(`The table has a wrong ${what}.`);
}

/** Throws if the table breaks an invariant that this folder's files list. For tests: it takes O(n). */
export function checkTable(table: HashTable): void {
  const { form, layout, rowWords, mask, keyCell } = table;
  const wordsPerPart = form === INTEGERS ? 1 : form === FLOATS ? 2 : 0;
  demand(rowWords === wordsPerPart * layout.width && (form === FEW) === (mask === 0), 'form');
  demand(table.stride === keyCell + (rowWords > 0 ? 0 : layout.cells + 1), 'stride');
  checkRows(table);
  if (mask !== 0) checkSlots(table);
}

function checkRows(table: HashTable): void {
  let live = 0;
  for (let row = 0; row < table.end; row++) {
    if (!table.isLive(row)) continue;
    demand(live++ > 0 || row === table.first, 'first row');
    const key = table.keyAt(row);
    demand(table.search(key, FIND) === row, 'row for a key');
    demand(table.find(key) === row && table.kernels.locate(table, key, FIND) === row, 'kernel');
  }
  demand(live === table.size, 'size');
}

function checkSlots(table: HashTable): void {
  const { words, mask, room, end } = table;
  const slots = words.subarray(0, mask + 1);
  const filled = slots.filter((slot) => slot > EMPTY);
  demand(filled.length === table.size, 'number of slots');
  for (const slot of filled) {
    const row = (slot & mask) - 1;
    demand(row < end && table.isLive(row), 'row in a slot');
    demand(((slot ^ table.hashAt(row)) & ~mask) === 0, 'tag');
  }
  const empty = slots.filter((slot) => slot === EMPTY).length;
  demand(room >= 0 && room < empty && end + room <= mask, 'room');
  demand(table.wordsAt(end + room) <= words.length, 'room for words');
}
