/*
 * Chooses a table's fast path: generated code for keys of one form, such as a string and two
 * integers. That code keeps the key's words in local variables instead of a buffer.
 *
 *   HashTable.add --fastPathFor--> counting stub --BUSY_CALLS calls--> compiled code
 *                                  (runs the general path)             (compile.ts)
 *
 * A table assumes that its keys have the form of one sample key. Tables with the same comparer
 * share one `FastPath` object per form, whose methods are replaced when it is compiled.
 *
 * Invariants:
 * - A fast path reads and writes the same rows as the general path, and returns the same results.
 * - It passes a key of any other form to the general path, so a wrong guess only costs time.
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

/**
 * Returns the value to store. `update` passes it the old value, and `compute` passes it the key.
 */
type Callback = (from: never) => unknown;

/**
 * The table operations that can be compiled. `update` and `compute` add rows and set values
 * directly, so an owner that keeps other structures in sync with the rows must not use them.
 */
export interface FastPath {
  find(table: HashTable, key: unknown): number;
  obtain(table: HashTable, key: unknown, value: unknown): number;
  /** Stores and returns `change(old value)`. Returns DECLINED, with nothing done, if it cannot. */
  update(table: HashTable, key: unknown, change: Callback): unknown;
  /**
   * Returns the key's value, after storing `compute(key)` if it was missing. May return DECLINED.
   */
  compute(table: HashTable, key: unknown, compute: Callback): unknown;
  keyAt(table: HashTable, row: number): unknown;
}

/**
 * How many calls a form gets before it is compiled. Compiling takes a fraction of a millisecond and
 * new code starts unoptimized, so a rarely used form would never repay it.
 */
export const BUSY_CALLS = 500;
/**
 * Keys with more words, counting digests, get no fast path: they gain little, and seldom share a
 * form.
 */
const MAX_WORDS = 24;
/**
 * Keys with a longer field name get no fast path, because it would keep the name alive
 * indefinitely.
 */
const MAX_NAME_LENGTH = 100;
/** The most fast paths per comparer. It bounds their memory when keys have ever new forms. */
const MAX_FORMS = 256;

/** What a table uses when it has no fast path. */
export const GENERAL_PATH: FastPath = {
  find: (table, key) => table.search(key, false),
  obtain: (table, key, value) => table.search(key, true, value),
  update: () => DECLINED,
  compute: () => DECLINED,
  keyAt: (table, row) => table.format.keyAt(table.keys, row),
};

/** Returns the fast path for keys with the same form as `key`, or GENERAL_PATH. */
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

/**
 * Identifies a form by hashing a key's tags, list lengths, shapes and exactness. A collision
 * between two forms only costs speed.
 */
function formOf(key: WrittenKey): number {
  const { words, wordCount, refCount } = key;
  let form = key.isExact ? 0 : 1;
  for (let i = 0; i < wordCount; i++) {
    // Integers, booleans, null and undefined are all one word, and count as the same form.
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

/**
 * Creates a fast path for keys like `key`. The sample retains the key's words and shapes, but no
 * other refs.
 */
function newFastPath(writer: Writer, key: WrittenKey): FastPath {
  const { words, wordCount, refCount } = key;
  const shapes = Array.from({ length: refCount }, (_, i) => shapeAt(key, i));
  if (shapes.some((shape) => shape?.names.some((name) => name.length > MAX_NAME_LENGTH))) {
    return GENERAL_PATH;
  }
  return countingStub(
    writer,
    new KeyReader().open(words.slice(0, wordCount), 0, wordCount, shapes, 0),
    key.isExact,
  );
}

/**
 * Returns a stub that runs the general path and counts calls, and compiles itself at BUSY_CALLS.
 */
function countingStub(writer: Writer, sample: KeyReader, isExact: boolean): FastPath {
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
