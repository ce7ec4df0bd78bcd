/*
 * The path that handles any key:
 *
 *   key --write--> words and refs --seal--> hash --rowOf--> row
 */
import { CAN_COMPILE, isInvalidKeyError, WrittenKey } from '@tuplekey/hash/internal';
import { asStored } from '../../keys/primitives';
import { loadKey } from '../storage/key-store';
import { VALUE } from '../storage/rows';
import type { Callback, Path, PathTable } from './path';

/** Writes and hashes a key. The caller must `release` the result. */
export function write(table: PathTable, key: unknown): WrittenKey {
  const { version, format, seed } = table;
  const written = WrittenKey.take(seed);
  written.key = key;
  try {
    format.writer.write(key, written);
  } catch (error) {
    throw format.explain(error, key, seed);
  }
  if (written.hasCalledUser) table.guard(version);
  written.seal(table.learned.plans);
  if (CAN_COMPILE && table.untilSample < 0) table.format.fastPaths!.sample(table, written);
  return written;
}

/** Returns a row's key in written form, which can be stored or read. Runs no user code. */
export function writtenAt(table: PathTable, row: number): WrittenKey {
  const written = WrittenKey.take(table.seed);
  loadKey(table.keys, row, written);
  return written;
}

/** Makes a written key independent of the caller's object, which may then change. */
export function detach(table: PathTable, key: WrittenKey): void {
  if (key.isDetached) return;
  const { version } = table;
  table.format.detach(key);
  table.guard(version);
}

/** An exact key that was written without user code shares nothing that needs copying. */
const mayShare = (key: WrittenKey): boolean => !key.isExact || key.hasCalledUser;

/** Adds a key that `rowOf` has just failed to find. If this throws, nothing was added. */
function add(table: PathTable, key: WrittenKey): number {
  const { follower } = table;
  const plain = follower && table.format.keyOf(key);
  if (mayShare(key)) detach(table, key);
  const plan = follower?.admit(table, plain, key.wordCount + key.refCount, key.refCount);
  const row = table.add(key);
  follower?.added(row, plan);
  return row;
}

/** Adds a missing key. It repeats the lookup only if the callback added or removed rows. */
function addComputed(table: PathTable, key: WrittenKey, compute: Callback, from: unknown): unknown {
  const { version } = table;
  // The callback may modify the caller's key object.
  detach(table, key);
  const value = compute(from as never);
  const row = version === table.version ? -1 : table.rowOf(key);
  table.set(row < 0 ? add(table, key) : row, VALUE, value);
  return value;
}

function changeValue(table: PathTable, key: WrittenKey, row: number, change: Callback): unknown {
  const { version } = table;
  const given = key.key;
  // The callback may modify the caller's key object.
  if (mayShare(key)) table.keys.detachUsingRow(row, key);
  else key.isDetached = true;
  const value = change(table.get(row, VALUE) as never);
  if (version !== table.version) row = obtainAgain(table, table.format.keyOf(key), given);
  table.set(row, VALUE, value);
  return value;
}

/**
 * Returns the row for an `update` whose callback added or removed rows. `stored` is the key that
 * the table had, and `given` is the caller's. If the row was removed, it is added again under
 * `given`, unless the callback modified that.
 */
function obtainAgain(table: PathTable, stored: unknown, given: unknown): number {
  const row = table.find(stored);
  if (row >= 0) return row;
  let isSame = false;
  try {
    isSame = table.format.comparer.equals(stored, given);
  } catch (error) {
    if (!isInvalidKeyError(error)) throw error;
  }
  return table.obtain(isSame ? given : stored);
}

export const GENERAL_PATH: Path = {
  find(table, key) {
    const written = write(table, key);
    const row = table.rowOf(written);
    written.release();
    return row;
  },

  obtain(table, key, value) {
    const written = write(table, key);
    let row = table.rowOf(written);
    if (row < 0) {
      row = add(table, written);
      if (value !== undefined) table.set(row, VALUE, value);
    }
    written.release();
    return row;
  },

  update(table, key, change) {
    const written = write(table, key);
    const row = table.rowOf(written);
    const value =
      row < 0
        ? addComputed(table, written, change, undefined)
        : changeValue(table, written, row, change);
    written.release();
    return value;
  },

  compute(table, key, compute) {
    const written = write(table, key);
    const row = table.rowOf(written);
    const value =
      row < 0
        ? addComputed(table, written, compute, asStored(table.format.comparer, key))
        : table.get(row, VALUE);
    written.release();
    return value;
  },

  keyAt(table, row) {
    if (CAN_COMPILE && table.untilSample < 0) {
      const written = writtenAt(table, row);
      table.format.fastPaths!.sample(table, written);
      written.release();
    }
    return table.format.keyAt(table.keys, row);
  },
};
