// The kernels of a table that keeps a key's parts in the cells of its row.
import { WHOLE } from '../../keys/layout';
import { kindBit, same } from '../../keys/primitives';
import { EMPTY } from '../indexed-rows';
import type { KeyedRows } from '../keyed-rows';
import { DEAD, PAGE_BITS, PAGE_MASK } from '../rows';
import { hashPart } from './hash-part';
import { FIND, HASH, type Kernel, MISSING, OBTAIN, STALE, UNDECIDED } from './kernel';
import { finish, mix } from '../mixing';

/** The hash of every flat key in a table with no index. */
const NO_HASH = 0;

/** For a table that has no index yet. It compares the key with every row, and hashes nothing. */
export const FEW: Kernel = function (a, b, c, d, e, f) {
  const intent = this.takeIntent();
  const { width, flatKinds: kinds } = this.layout;
  if (intent === STALE || !(kindBit(a) & kinds[0])) return UNDECIDED;
  if (width > 1 && !(kindBit(b) & kinds[1])) return UNDECIDED;
  if (width > 2 && !(kindBit(c) & kinds[2])) return UNDECIDED;
  if (width > 3 && !(kindBit(d) & kinds[3])) return UNDECIDED;
  if (width > 4 && !(kindBit(e) & kinds[4])) return UNDECIDED;
  if (width > 5 && !(kindBit(f) & kinds[5])) return UNDECIDED;
  if (intent === HASH) return NO_HASH;

  const { end, stride } = this;
  const page = this.pages[0];
  for (let row = 0, at = this.keyCell; row < end; row++, at += stride) {
    if (page[at] === WHOLE) return UNDECIDED;
    if (!same(page[at], a) || (width > 1 && !same(page[at + 1], b))) continue;
    if (width > 2 && !same(page[at + 2], c)) continue;
    if ((width > 3 && page[at + 3] !== d) || (width > 4 && page[at + 4] !== e)) continue;
    if ((width < 6 || page[at + 5] === f) && page[(row + 1) * stride - 1] !== DEAD) return row;
  }
  return intent === FIND ? MISSING : add(this, 0, NO_HASH, a, b, c, d, e, f);
};

/** For an indexed table whose keys are any mix of strings, numbers and other primitives. */
export const PRIMITIVES: Kernel = function (a, b, c, d, e, f) {
  const intent = this.takeIntent();
  if (intent === STALE) return UNDECIDED;
  const { plans } = this.learned;
  const width = plans.length;
  let hash = this.seed;
  for (let i = 0; i < width; i++) {
    const part = i < 2 ? (i < 1 ? a : b) : i < 4 ? (i < 3 ? c : d) : i < 5 ? e : f;
    const bits = hashPart(part, plans[i]);
    if (bits < 0) return UNDECIDED;
    hash = mix(hash, bits, 0);
  }
  hash = finish(hash);
  if (intent === HASH) return hash;

  const { words, mask } = this;
  let i = hash & mask;
  // Every probe ends, because the index always has an empty slot.
  for (let slot; (slot = words[i]) !== EMPTY; i = (i + 1) & mask) {
    if (((slot ^ hash) & ~mask) !== 0) continue;
    const row = (slot & mask) - 1;
    const page = this.pages[row >> PAGE_BITS];
    const at = (row & PAGE_MASK) * this.stride + this.keyCell;
    let j = 0;
    while (same(page[at + j], j < 2 ? (j < 1 ? a : b) : j < 4 ? (j < 3 ? c : d) : j < 5 ? e : f)) {
      if (++j === width) return row;
    }
    // The general path learns from a new key that shares its hash.
    if (intent === OBTAIN || page[at] === WHOLE) return UNDECIDED;
  }
  return intent === FIND ? MISSING : add(this, i, hash, a, b, c, d, e, f);
};

function add(
  table: KeyedRows,
  slot: number,
  hash: number,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  e: unknown,
  f: unknown,
): number {
  const { width } = table.layout;
  // An undefined part may be a hole in the caller's array, which only the general path keeps.
  const mayHaveHole =
    a === undefined ||
    (width > 1 && b === undefined) ||
    (width > 2 && c === undefined) ||
    (width > 3 && d === undefined) ||
    (width > 4 && e === undefined) ||
    (width > 5 && f === undefined);
  if (mayHaveHole || table.room === 0) return UNDECIDED;
  const row = table.appendAt(slot, hash);
  const page = table.pages[row >> PAGE_BITS];
  const start = (row & PAGE_MASK) * table.stride;
  const at = start + table.keyCell;
  page[start + table.stride - 1] = hash;
  page[at] = a;
  if (width > 1) page[at + 1] = b;
  if (width > 2) page[at + 2] = c;
  if (width > 3) page[at + 3] = d;
  if (width > 4) page[at + 4] = e;
  if (width > 5) page[at + 5] = f;
  return row;
}
