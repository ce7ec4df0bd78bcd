/*
 * A short cut for keys of a fixed form, such as a string and two integers.
 *
 * A table guesses from one of its keys that the others have the same form. Once that form is busy,
 * it gets compiled code that keeps the words in variables instead of a buffer. The code uses the
 * same rows, and passes a key of any other form on to `search`.
 */
import { KeyReader, Shape, tag, type WrittenKey } from '@tuplekey/hash/internal';
import { CAN_COMPILE, compile } from './compile';
import type { HashTable } from './hash-table';
import type { KeyFormat } from './key-format';
import { DECLINED } from './short-cut-source';

export { DECLINED };

/** Gives the value to store, from the old value or from the key. */
export type Callback = (from: never) => unknown;

/** `update` and `compute` are for an owner that keeps nothing else in step with the rows. */
export interface ShortCut {
  find(table: HashTable, key: unknown): number;
  obtain(table: HashTable, key: unknown): number;
  /** Does what a map's `update` does, or returns DECLINED. */
  update(table: HashTable, key: unknown, change: Callback): unknown;
  /** Does what a map's `getOrInsertComputed` does, or returns DECLINED. */
  compute(table: HashTable, key: unknown, compute: Callback): unknown;
  keyAt(table: HashTable, row: number): unknown;
}

/** Compiled code starts slow and takes a fraction of a millisecond to make, which few calls never repay. */
export const BUSY_CALLS = 500;
/** Longer keys gain little, and seldom have one form. */
const MAX_WORDS = 24;
/** How many short cuts one comparer may have. */
const MAX_FORMS = 256;

/** The short cut for keys of the same form as `key`, if there may be one. */
export function shortCutFor(format: KeyFormat, key: WrittenKey): ShortCut | undefined {
  if (!CAN_COMPILE || !format.writer.trace || key.wordCount + key.refCount > MAX_WORDS) return;
  const { shortCuts } = format;
  const form = formOf(key);
  const known = shortCuts.get(form);
  if (known !== undefined || shortCuts.has(form) || shortCuts.size >= MAX_FORMS) return known;
  shortCuts.set(form, onceBusy(format, form, sampleOf(key)));
  return shortCuts.get(form);
}

/** A hash of a key's tags and shapes. Two forms that share one only cost speed. */
function formOf({ words, wordCount, refs, refCount }: WrittenKey): number {
  let form = 0;
  for (let i = 0; i < wordCount; i++) {
    const isForm = words[i] > tag.TRUE && tag.isTag(words[i]);
    form = Math.imul(form, 31) + (isForm || (i > 0 && words[i - 1] === tag.LIST) ? words[i] : 1);
    form &= 0x3fffffff;
  }
  for (let i = 0; i < refCount; i++) {
    const ref = refs[i];
    if (ref instanceof Shape) form = (Math.imul(form, 31) + ref.orderedHash) & 0x3fffffff;
  }
  return form;
}

/** The words and shapes of a key, which keep nothing of the user's alive. */
function sampleOf({ words, wordCount, refs }: WrittenKey): KeyReader {
  const shapes = refs.map((ref) => (ref instanceof Shape ? ref : undefined));
  return new KeyReader().open(words.slice(0, wordCount), 0, wordCount, shapes, 0);
}

/** A short cut that takes the plain way, and counts, until it is worth compiling. */
function onceBusy(format: KeyFormat, form: number, sample: KeyReader): ShortCut {
  let calls = 0;
  function count(table: HashTable): HashTable {
    if (++calls === BUSY_CALLS) format.shortCuts.set(form, compile(format.writer, sample));
    if (calls >= BUSY_CALLS) table.shortCut = format.shortCuts.get(form);
    return table;
  }
  return {
    find: (table, key) => count(table).search(key, false),
    obtain: (table, key) => count(table).search(key, true),
    update: (table) => (count(table), DECLINED),
    compute: (table) => (count(table), DECLINED),
    keyAt: (table, row) => format.keyAt(count(table).keys, row),
  };
}
