// The kernel of a table whose keys are all 32-bit integers. They lie in `words`, behind the slots.
import type { Parts } from '../../keys/layout';
import { DEAD_INT, EMPTY } from '../indexed-rows';
import type { KeyedRows } from '../keyed-rows';
import { type Kernel, MISSING, UNDECIDED } from './kernel';
import { finish, mixInt } from './mixing';

export function isInt(part: unknown): part is number {
  return typeof part === 'number' && (part | 0) === part;
}

/** Whether a word can hold this integer. It would lose the sign of -0, and DEAD_INT is taken. */
export function fitsWord(part: number): boolean {
  return part !== DEAD_INT && !Object.is(part, -0);
}

function hashOf(table: KeyedRows, parts: Parts): number {
  let hash = table.seed;
  for (let i = 0; i < table.intWidth; i++) {
    const part = parts[i];
    if (!isInt(part)) return UNDECIDED;
    hash = mixInt(hash, part);
  }
  return finish(hash);
}

function probe(table: KeyedRows, hash: number, parts: Parts): number {
  const { words, mask, intWidth } = table;
  // Every probe ends, because the index always has an empty slot.
  for (let i = hash & mask; ; i = (i + 1) & mask) {
    const slot = words[i];
    if (slot === EMPTY) return MISSING;
    if (((slot ^ hash) & ~mask) !== 0) continue;
    const row = (slot & mask) - 1;
    const at = mask + 1 + row * intWidth;
    let part = 0;
    while (words[at + part] === parts[part]) if (++part === intWidth) return row;
  }
}

export const INTEGERS: Kernel = {
  hash(...parts) {
    return hashOf(this, parts);
  },

  find(...parts) {
    const hash = hashOf(this, parts);
    return hash < 0 ? hash : probe(this, hash, parts);
  },

  obtain(...parts) {
    const hash = hashOf(this, parts);
    const found = hash < 0 ? hash : probe(this, hash, parts);
    if (found !== MISSING || this.room === 0) return found;
    const { words, intWidth } = this;
    const at = this.intsAt(this.end);
    for (let i = 0; i < intWidth; i++) {
      const part = parts[i] as number;
      if (!fitsWord(part)) return UNDECIDED;
      words[at + i] = part;
    }
    this.addToIndex(this.end, hash);
    return this.append();
  },
};

/** The hash of a stored row. Computing it again is cheaper than keeping it. */
export function hashStoredInts(table: KeyedRows, row: number): number {
  const { words, intWidth } = table;
  const at = table.intsAt(row);
  let hash = table.seed;
  for (let i = 0; i < intWidth; i++) hash = mixInt(hash, words[at + i]);
  return finish(hash);
}

/** `INTEGERS.find` for two parts, short enough for the engine to inline into a user's loop. */
export function findPair(table: KeyedRows, a: unknown, b: unknown): number {
  if (!isInt(a) || !isInt(b)) return UNDECIDED;
  const { words, mask } = table;
  const hash = finish(mixInt(mixInt(table.seed, a), b));
  for (let i = hash & mask; ; i = (i + 1) & mask) {
    const slot = words[i];
    if (slot === EMPTY) return MISSING;
    if (((slot ^ hash) & ~mask) !== 0) continue;
    const row = (slot & mask) - 1;
    const at = mask + 1 + 2 * row;
    if (words[at] === a && words[at + 1] === b) return row;
  }
}

/** `INTEGERS.obtain` for two parts. */
export function obtainPair(table: KeyedRows, a: unknown, b: unknown): number {
  const found = findPair(table, a, b);
  return found === MISSING ? addPair(table, a as number, b as number) : found;
}

function addPair(table: KeyedRows, a: number, b: number): number {
  if (table.room === 0 || !fitsWord(a) || !fitsWord(b)) return UNDECIDED;
  const { words, end } = table;
  const at = table.intsAt(end);
  words[at] = a;
  words[at + 1] = b;
  table.addToIndex(end, finish(mixInt(mixInt(table.seed, a), b)));
  return table.append();
}
