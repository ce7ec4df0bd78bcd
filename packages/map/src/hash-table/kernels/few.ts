// The kernel of a table that has no index yet. It compares a key with every row, and hashes nothing.
import { type Parts, WHOLE } from '../../keys/layout';
import { kindBit } from '../../keys/primitives';
import type { KeyedRows } from '../keyed-rows';
import { addParts, holdsParts } from './cells';
import { type Kernel, MISSING, UNDECIDED } from './kernel';

const NO_HASH = 0;

function isFlat(table: KeyedRows, parts: Parts): boolean {
  const { flatKinds, width } = table.layout;
  for (let i = 0; i < width; i++) if ((kindBit(parts[i]) & flatKinds[i]) === 0) return false;
  return true;
}

function scan(table: KeyedRows, parts: Parts): number {
  if (!isFlat(table, parts)) return UNDECIDED;
  const { end, stride } = table;
  const { width } = table.layout;
  const page = table.pages[0];
  for (let row = 0, at = table.keyCell; row < end; row++, at += stride) {
    if (page[at] === WHOLE) return UNDECIDED;
    if (holdsParts(page, at, parts, width) && table.isLive(row)) return row;
  }
  return MISSING;
}

export const FEW: Kernel = {
  hash(...parts) {
    return isFlat(this, parts) ? NO_HASH : UNDECIDED;
  },

  find(...parts) {
    return scan(this, parts);
  },

  obtain(...parts) {
    const found = scan(this, parts);
    return found === MISSING ? addParts(this, NO_HASH, parts) : found;
  },
};
