/*
 * The path for a short array of numbers, strings, booleans and nulls, under `structural` or a `tuple`
 * of primitives. It needs no generated code, so it is what browsers run for most keys. It repeats
 * `WrittenKey.sameValue`, `seal` and `KeyedRows.rowOf` with one constant buffer and no writer.
 */
import {
  BOOLEAN,
  CAN_COMPILE,
  DIGEST_KIND,
  FALSE,
  FLOAT,
  floatBits,
  floatWords,
  hashWords,
  isOwnWord,
  isTag,
  listOf,
  NO_COMPARISON,
  NULL,
  NULLISH,
  NUMBER,
  STRING,
  TEXT,
  textDigest,
  TRUE,
} from '@tuplekey/hash/internal';
import { cellAt, setCell } from '../storage/cells';
import { MAX_FLAT_PARTS } from '../storage/key-format';
import { VALUE } from '../storage/rows';
import { EMPTY } from '../storage/slot-index';
import { GENERAL_PATH } from './general-path';
import type { Callback, Path, PathTable } from './path';

/** What `locate` returns for a key that the general path must handle. A missing key gives -1. */
const DECLINED = -2;

/** A part takes at most three words. */
const WORDS = /* @__PURE__ */ (() => new Int32Array(3 * MAX_FLAT_PARTS))();
/**
 * Describes the key in WORDS. `turn` counts the keys written, so that a caller can tell if user
 * code has written another.
 */
const last = { turn: 0, wordCount: 0, refCount: 0, hash: 0 };

/** Whether to try `locate`. Every so often a key goes to the general path, which samples it. */
const mayBeFlat = (table: PathTable, key: unknown): key is unknown[] =>
  (!CAN_COMPILE || --table.untilSample >= 0) &&
  Array.isArray(key) &&
  key.length >= table.format.minParts &&
  key.length <= table.format.partKinds.length;

/**
 * Writes `parts` to WORDS, and returns their row, -1 or DECLINED. `parts` must be a private copy of
 * the key, so that reading it runs no getter and always gives the same result.
 */
function locate(table: PathTable, parts: readonly unknown[]): number {
  const { partKinds } = table.format;
  const { seed } = table;
  const { length } = parts;
  let count = 0;
  let refCount = 0;
  last.turn++;
  for (let i = 0; i < length; i++) {
    const part = parts[i];
    const kinds = partKinds[i];
    if (typeof part === 'string' && kinds & STRING) {
      WORDS[count++] = TEXT;
      refCount++;
    } else if (typeof part === 'number' && kinds & NUMBER) {
      if (part !== part || Object.is(part, -0)) return DECLINED;
      if (isOwnWord(part)) WORDS[count++] = part;
      else count = writeFloat(part, count);
    } else if (part === null && kinds & NULLISH) WORDS[count++] = NULL;
    else if (typeof part === 'boolean' && kinds & BOOLEAN) WORDS[count++] = part ? TRUE : FALSE;
    else return DECLINED;
  }
  let isShort = true;
  for (let i = 0, ref = 0; ref < refCount; i++) {
    const part = parts[i];
    if (typeof part !== 'string') continue;
    const digest = textDigest(part, table.learned.plans[ref++], seed);
    if ((digest & DIGEST_KIND) !== NO_COMPARISON) isShort = false;
    WORDS[count++] = digest;
  }
  const hash = hashWords(WORDS, 0, count, seed);
  const { keys } = table;
  const { slots, base, mask } = table.index;
  for (let i = hash & mask, slot; (slot = slots[base + i]) !== EMPTY; i = (i + 1) & mask) {
    if (((slot ^ hash) & ~mask) !== 0) continue;
    const row = (slot & mask) - 1;
    if (keys.wordCount(row) !== count) continue;
    const { words } = keys;
    const start = keys.wordStart(row);
    let same = 0;
    while (same < count && words[start + same] === WORDS[same]) same++;
    if (same < count) continue;
    // Only the general path learns from a collision of strings.
    return isShort || hasSameTexts(table, row, parts) ? row : DECLINED;
  }
  last.wordCount = count;
  last.refCount = refCount;
  last.hash = hash;
  return -1;
}

function writeFloat(value: number, at: number): number {
  floatBits[0] = value;
  WORDS[at] = FLOAT;
  WORDS[at + 1] = floatWords[0];
  WORDS[at + 2] = floatWords[1];
  return at + 3;
}

function hasSameTexts({ keys }: PathTable, row: number, parts: readonly unknown[]): boolean {
  for (let i = 0, at = keys.refStart(row); i < parts.length; i++) {
    const part = parts[i];
    if (typeof part === 'string' && cellAt(keys.refs, at++) !== part) return false;
  }
  return true;
}

/** Adds the key that `locate` has just failed to find. */
function add(table: PathTable, parts: readonly unknown[]): number {
  const { follower } = table;
  const { turn, wordCount, refCount, hash } = last;
  const plan = follower?.admit(table, parts, wordCount, refCount);
  if (turn !== last.turn) locate(table, parts);
  const row = table.addRow(hash, wordCount, refCount);
  const { keys } = table;
  const { words } = keys;
  for (let i = 0, start = keys.wordStart(row); i < wordCount; i++) words[start + i] = WORDS[i];
  for (let i = 0, at = keys.refStart(row), end = at + refCount; at < end; i++) {
    if (typeof parts[i] === 'string') setCell(keys.refs, at++, parts[i]);
  }
  follower?.added(row, plan);
  return row;
}

/** Stores `callback(from)` in `row`, which is the result of `locate`. */
function store(
  table: PathTable,
  parts: unknown[],
  row: number,
  callback: Callback,
  from: unknown,
): unknown {
  const { version } = table;
  const { turn } = last;
  const value = callback(from as never);
  if (version !== table.version || (row < 0 && turn !== last.turn)) row = table.obtain(parts);
  table.set(row < 0 ? add(table, parts) : row, VALUE, value);
  return value;
}

/** Returns a row's key if it is an array of two or three integers and strings. */
function rebuild({ keys }: PathTable, row: number): unknown[] | undefined {
  const count = keys.wordCount(row) - keys.refCount(row);
  if (count < 2 || count > 3 || (keys.hasCopies && !keys.isExact(row))) return undefined;
  const { words, refs } = keys;
  const start = keys.wordStart(row);
  const a = words[start];
  const b = words[start + 1];
  const c = words[start + count - 1];
  if (!isPlainWord(a) || !isPlainWord(b) || !isPlainWord(c)) return undefined;
  let ref = keys.refStart(row);
  const first = a === TEXT ? cellAt(refs, ref++) : a;
  const second = b === TEXT ? cellAt(refs, ref++) : b;
  if (count === 2) return listOf(first, second);
  return listOf(first, second, c === TEXT ? cellAt(refs, ref) : c);
}

const isPlainWord = (word: number): boolean => word === TEXT || !isTag(word);

export const FLAT_PATH: Path = {
  find(table, key) {
    const row = mayBeFlat(table, key) ? locate(table, partsOf(key)) : DECLINED;
    return row === DECLINED ? GENERAL_PATH.find(table, key) : row;
  },

  obtain(table, key, value) {
    const parts = mayBeFlat(table, key) && partsOf(key);
    let row = parts ? locate(table, parts) : DECLINED;
    if (row === DECLINED) return GENERAL_PATH.obtain(table, key, value);
    if (row >= 0) return row;
    row = add(table, parts as unknown[]);
    if (value !== undefined) table.set(row, VALUE, value);
    return row;
  },

  update(table, key, change) {
    const parts = mayBeFlat(table, key) && partsOf(key);
    const row = parts ? locate(table, parts) : DECLINED;
    if (row === DECLINED) return GENERAL_PATH.update(table, key, change);
    return store(
      table,
      parts as unknown[],
      row,
      change,
      row < 0 ? undefined : table.get(row, VALUE),
    );
  },

  compute(table, key, compute) {
    const parts = mayBeFlat(table, key) && partsOf(key);
    const row = parts ? locate(table, parts) : DECLINED;
    if (row === DECLINED) return GENERAL_PATH.compute(table, key, compute);
    return row < 0 ? store(table, parts as unknown[], row, compute, key) : table.get(row, VALUE);
  },

  keyAt(table, row) {
    const isFlat = (!CAN_COMPILE || --table.untilSample >= 0) && table.format.partKinds.length > 1;
    return (isFlat && rebuild(table, row)) || GENERAL_PATH.keyAt(table, row);
  },
};

/** Copies a key. Rest parameters always have one elements kind, which keeps reading them fast. */
function partsOf(key: unknown[]): unknown[] {
  const { length } = key;
  if (key.at !== Array.prototype.at) return [undefined];
  if (length === 2) return listOf(key.at(0), key.at(1));
  if (length === 3) return listOf(key.at(0), key.at(1), key.at(2));
  const parts = listOf();
  for (let i = 0; i < length; i++) parts.push(key.at(i));
  return parts;
}
