// Two cheaper ways than `keyAt` to read a row's key.
import { isTag, TEXT } from '@tuplekey/hash/internal';
import type { HashTable as Door } from './door';
import type { HashTable } from './hash-table';
import { cellAt } from './storage/cells';
import { reader } from './storage/key-format';
import type { KeyStore } from './storage/key-store';

/** Returns `keyAt(row)[position]`, usually without building the key. The key must be an array. */
export function partAt(door: Door, row: number, position: number): unknown {
  const { format, keys } = door as HashTable;
  const part = position < format.partKinds.length ? plainPartAt(keys, row, position) : undefined;
  return part ?? (door.keyAt(row) as unknown[])[position];
}

/**
 * Returns item number `position` of a key that was written as just its items, or undefined unless
 * the key is exact and the items up to that one are integers and strings.
 */
function plainPartAt(keys: KeyStore, row: number, position: number): unknown {
  const { words } = keys;
  const start = keys.wordStart(row);
  let texts = 0;
  if (keys.hasCopies && !keys.isExact(row)) return undefined;
  for (let at = start; at < start + position; at++) {
    if (words[at] === TEXT) texts++;
    else if (isTag(words[at])) return undefined;
  }
  const word = words[start + position];
  if (word === TEXT) return cellAt(keys.refs, keys.refStart(row) + texts);
  return isTag(word) ? undefined : word;
}

/** Returns a row's key without running user code. It may share objects with the table. */
export function sharedKeyAt(door: Door, row: number): unknown {
  const { format, keys } = door as HashTable;
  return keys.isExact(row) ? format.read(keys.open(row, reader)) : keys.copyAt(row);
}
