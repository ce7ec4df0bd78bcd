// The write to two tables whose rows correspond: row r of one holds a key, and row r of the other
// holds that key's value. Everything that can throw runs before the first change to either.
import type { WrittenKey } from '@tuplekey/hash/internal';
import type { HashTable as Door } from './door';
import type { HashTable } from './hash-table';
import { detach, write, writtenAt } from './paths/general-path';

/** How the owner of a pair of tables treats a write. */
export interface PairRules {
  /** Rewords the error for an invalid value. */
  explainValue(error: unknown): unknown;
  /** Called if row `holder` has the value already. Unless it throws, that row is removed. */
  onTaken(keys: Door, values: Door, holder: number, value: unknown): void;
}

/** Pairs `key` with `value`, and returns the key's row. The caller must tidy both tables. */
export function setPair(
  keyTable: Door,
  valueTable: Door,
  key: unknown,
  value: unknown,
  rules: PairRules,
): number {
  const keys = keyTable as HashTable;
  const values = valueTable as HashTable;
  const newKey = write(keys, key);
  const row = keys.rowOf(newKey);
  const { version } = keys;
  const newValue = writeValue(values, value, rules);
  const holder = values.rowOf(newValue);
  let result = row;
  if (holder < 0 || holder !== row) {
    if (holder >= 0) rules.onTaken(keys, values, holder, value);
    const valuesVersion = values.version;
    prepare(values, newValue);
    if (row < 0) prepare(keys, newKey);
    keys.guard(version);
    values.guard(valuesVersion);
    if (holder >= 0) {
      keys.remove(holder);
      values.remove(holder);
    }
    if (row >= 0) rekey(values, row, newValue);
    else {
      values.add(newValue);
      result = keys.add(newKey);
    }
  }
  newValue.release();
  newKey.release();
  return result;
}

function writeValue(values: HashTable, value: unknown, rules: PairRules): WrittenKey {
  try {
    return write(values, value);
  } catch (error) {
    throw rules.explainValue(error);
  }
}

function prepare(table: HashTable, key: WrittenKey): void {
  detach(table, key);
  table.reserve(key.wordCount + key.refCount, key.refCount);
}

/** Replaces a row's key. The new key must be detached, and must not be in any other row. */
function rekey(table: HashTable, row: number, key: WrittenKey): void {
  key.seal(table.learned.plans);
  const wordCount = key.wordCount + key.refCount;
  table.reserve(wordCount, key.refCount);
  table.removeKey(row);
  table.keys.place(row, wordCount, key.refCount);
  table.index.add(row, key.hash);
  table.index.room--;
  table.version++;
  table.store(row, key);
  table.dropGarbage();
}

/** Returns a function that gives a row its present key back, without running user code. */
export function rememberKey(table: Door, row: number): () => void {
  const old = writtenAt(table as HashTable, row);
  return () => rekey(table as HashTable, row, old);
}
