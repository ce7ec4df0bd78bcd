// Reads the entries of an LruMap with their expiry times, and writes them into another.
import { copyWith } from '@tuplekey/hash/internal';
import type { TimedEntry } from '../../base/blueprint';
import { RecencyCursor } from './recency-cursor';
import type { Store } from './store';

/** Yields what `read` makes of each unexpired entry and its row, oldest first. */
export function* timedEntries<K, V, T>(
  store: Store<K, V>,
  read: (entry: TimedEntry<K, V>, row: number) => T,
): Iterable<T> {
  for (const cursor = new RecencyCursor<K, V>(store); cursor.advance();) {
    const expiry = store.expiryAt(cursor.row) ?? Infinity;
    const value = cursor.value();
    yield read([cursor.key(), value, expiry], cursor.row);
  }
}

/** Adds an entry unless it has expired. `onEvict` is not called. */
export function restore<K, V>(
  store: Store<K, V>,
  [key, value, expiry]: TimedEntry<K, V>,
  knownSize?: number,
): void {
  if (expiry !== Infinity && Date.now() >= expiry) return;
  const size = knownSize ?? store.sizeOf(key, value);
  store.put(key, value, expiry === Infinity ? undefined : expiry, size);
  store.evictions?.forget();
}

/** Copies the entries that pass `test`, with the sizes that they have. */
export function copyFiltered<K, V>(
  source: Store<K, V>,
  target: Store<K, V>,
  test: (value: V, key: K) => unknown,
): void {
  // The entries are listed first, because `test` may write to the source.
  const entries = [...timedEntries(source, (entry, row) => ({ entry, size: source.sizeAt(row) }))];
  for (const { entry, size } of entries) {
    if (test(entry[1], copyWith(source.table.comparer, entry[0]) as K)) {
      restore(target, entry, size);
    }
  }
}

/** Copies every entry, with `change(value, key)` as its value. */
export function copyMapped<K, V, U>(
  source: Store<K, V>,
  target: Store<K, U>,
  change: (value: V, key: K) => U,
): void {
  for (const [key, value, expiry] of [...timedEntries(source, (entry) => entry)]) {
    restore(target, [key, change(value, copyWith(source.table.comparer, key) as K), expiry]);
  }
}
