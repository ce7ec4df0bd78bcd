// The kernel of an indexed table whose keys lie in cells: any mix of strings, numbers and the rest.
import { hashIdentity } from '@tuplekey/hash/internal';
import { type Parts, WHOLE } from '../../keys/layout';
import { kindBit, STRING } from '../../keys/primitives';
import { EMPTY } from '../indexed-rows';
import type { KeyedRows } from '../keyed-rows';
import { PAGE_BITS, PAGE_MASK } from '../rows';
import { addParts, holdsParts } from './cells';
import { isInt } from './integers';
import { type Kernel, MISSING, UNDECIDED } from './kernel';
import { hashLearned } from './learned';
import { finish, HIGH, mixInt } from './mixing';

function hashOf(table: KeyedRows, parts: Parts): number {
  const { flatKinds, width } = table.layout;
  const { positions } = table.learned;
  let hash = table.seed;
  for (let i = 0; i < width; i++) {
    const part = parts[i];
    if (typeof part === 'string') {
      if ((flatKinds[i] & STRING) === 0) return UNDECIDED;
      hash = hashLearned(part, positions[i], hash);
    } else {
      if ((kindBit(part) & flatKinds[i]) === 0) return UNDECIDED;
      hash = mixInt(hash, isInt(part) ? part : bitsOf(part));
    }
  }
  return finish(hash);
}

/** Bits for what is no string or integer. They are secret, so that no integer is known to share them. */
function bitsOf(part: unknown): number {
  if (part === null) return HIGH;
  return part === true ? HIGH ^ 1 : part === false ? HIGH ^ 2 : hashIdentity(part, HIGH);
}

/** @param isAdding Whether to leave a key that shares its hash to the general path, which learns. */
function probe(table: KeyedRows, hash: number, parts: Parts, isAdding: boolean): number {
  const { words, mask } = table;
  // Every probe ends, because the index always has an empty slot.
  for (let i = hash & mask; ; i = (i + 1) & mask) {
    const slot = words[i];
    if (slot === EMPTY) return MISSING;
    if (((slot ^ hash) & ~mask) !== 0) continue;
    const row = (slot & mask) - 1;
    const page = table.pages[row >> PAGE_BITS];
    const at = (row & PAGE_MASK) * table.stride + table.keyCell;
    if (holdsParts(page, at, parts, table.layout.width)) return row;
    if (isAdding || page[at] === WHOLE) return UNDECIDED;
  }
}

export const PRIMITIVES: Kernel = {
  hash(...parts) {
    return hashOf(this, parts);
  },

  find(...parts) {
    const hash = hashOf(this, parts);
    return hash < 0 ? hash : probe(this, hash, parts, false);
  },

  obtain(...parts) {
    const hash = hashOf(this, parts);
    const found = hash < 0 ? hash : probe(this, hash, parts, true);
    return found === MISSING ? addParts(this, hash, parts) : found;
  },
};
