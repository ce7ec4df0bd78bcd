/*
 * A fast path for keys of a fixed form, such as a string and two integers.
 *
 * A table guesses from one of its keys that the others have the same form. Once that form is busy,
 * it gets compiled code that keeps the words in variables instead of a buffer. The code uses the
 * same rows, and passes a key of any other form on to `search`.
 */
import {
  CAN_COMPILE,
  isTag,
  KeyReader,
  LIST,
  shapeAt,
  TRUE,
  type Writer,
  type WrittenKey,
} from '@tuplekey/hash/internal';
import { compile } from './compile';
import type { HashTable } from './hash-table';
import type { KeyFormat } from './key-format';
import { DECLINED } from './fast-path-source';

export { DECLINED };

/** Gives the value to store, from the old value or from the key. */
export type Callback = (from: never) => unknown;

/** `update` and `compute` are for an owner that keeps nothing else in step with the rows. */
export interface FastPath {
  find(table: HashTable, key: unknown): number;
  obtain(table: HashTable, key: unknown, value: unknown): number;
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
/** A fast path keeps its field names for ever, so they must be short. */
const MAX_NAME = 100;
/** How many fast paths one comparer may have. */
const MAX_FORMS = 256;

export const GENERAL_PATH: FastPath = {
  find: (table, key) => table.search(key, false),
  obtain: (table, key, value) => table.search(key, true, value),
  update: () => DECLINED,
  compute: () => DECLINED,
  keyAt: (table, row) => table.format.keyAt(table.keys, row),
};

/** The fast path for keys of the same form as `key`. */
export function fastPathFor(format: KeyFormat, key: WrittenKey): FastPath {
  const { fastPaths, writer } = format;
  if (!CAN_COMPILE || !writer.trace || key.wordCount + key.refCount > MAX_WORDS) {
    return GENERAL_PATH;
  }
  const form = formOf(key);
  if (!fastPaths.has(form) && fastPaths.size < MAX_FORMS) {
    fastPaths.set(form, newFastPath(writer, key));
  }
  return fastPaths.get(form) ?? GENERAL_PATH;
}

/** A hash of a key's tags, shapes and exactness. Two forms that share one only cost speed. */
function formOf(key: WrittenKey): number {
  const { words, wordCount, refCount } = key;
  let form = key.isExact ? 0 : 1;
  for (let i = 0; i < wordCount; i++) {
    const isForm = words[i] > TRUE && isTag(words[i]);
    form = Math.imul(form, 31) + (isForm || (i > 0 && words[i - 1] === LIST) ? words[i] : 1);
    form &= 0x3fffffff;
  }
  for (let i = 0; i < refCount; i++) {
    const shape = shapeAt(key, i);
    if (shape) form = (Math.imul(form, 31) + shape.orderedHash) & 0x3fffffff;
  }
  return form;
}

/** A fast path for keys like `key`. Its sample keeps only the key's words and shapes alive. */
function newFastPath(writer: Writer, key: WrittenKey): FastPath {
  const { words, wordCount, refCount } = key;
  const shapes = Array.from({ length: refCount }, (_, i) => shapeAt(key, i));
  if (shapes.some((shape) => shape?.names.some((name) => name.length > MAX_NAME))) {
    return GENERAL_PATH;
  }
  return onceBusy(
    writer,
    new KeyReader().open(words.slice(0, wordCount), 0, wordCount, shapes, 0),
    key.isExact,
  );
}

/** A fast path that takes the general path, and counts, until it is worth compiling. */
function onceBusy(writer: Writer, sample: KeyReader, isExact: boolean): FastPath {
  let calls = 0;
  function count(): FastPath {
    if (++calls === BUSY_CALLS) {
      Object.assign(fastPath, compile(writer, sample, isExact) ?? GENERAL_PATH);
    }
    return GENERAL_PATH;
  }
  const fastPath: FastPath = {
    find: (table, key) => count().find(table, key),
    obtain: (table, key, value) => count().obtain(table, key, value),
    update: (table, key, change) => count().update(table, key, change),
    compute: (table, key, compute) => count().compute(table, key, compute),
    keyAt: (table, row) => count().keyAt(table, row),
  };
  return fastPath;
}
