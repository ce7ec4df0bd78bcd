// Bulk calls are sent in batches of bounded size. While the server works on one batch, this process
// encodes the next or decodes the previous one.
import { isObject, show } from '@tuplekey/hash/internal';
import { ignoreRejection } from '../format/snapshot-error';
import { CHUNK_SIZE } from '../format/size';
import type { Signal } from '../snapshot/options';
import { throwIfAborted } from '../snapshot/waiting';
import type { EntryCoder } from './entry-coder';
import { EntryCounter } from './entry-counter';
import type { Names } from './names';
import { readPages } from './pages';
import type { Store } from './store';

/** The most entries in one round trip. More would gain little, and block the server for longer. */
const BATCH = 1000;

function isAsyncOnly(items: unknown): items is AsyncIterable<unknown> {
  return isObject(items) && Symbol.asyncIterator in items && !(Symbol.iterator in items);
}

function checkKeys(method: string, keys: unknown): void {
  if (isObject(keys) && Symbol.iterator in keys) return;
  const got = isAsyncOnly(keys) ? 'an async iterable. Collect its keys first' : show(keys);
  throw new TypeError(`${method} takes an iterable of keys, such as an array, got ${got}.`);
}

/**
 * Returns the number of entries deleted. Unless `keys` is async, an invalid key throws before
 * anything is sent. No batch is sent after `signal` has aborted.
 */
export async function deleteInBatches(
  keys: Iterable<unknown> | AsyncIterable<unknown>,
  store: Store,
  names: Names,
  signal: Signal | undefined,
): Promise<number> {
  const counter = new EntryCounter();
  async function send(batch: string[]): Promise<void> {
    throwIfAborted(signal);
    if (batch.length > 0) counter.add(batch, await store.remove(batch));
  }
  if (isAsyncOnly(keys)) {
    const batch: string[] = [];
    for await (const key of keys) {
      throwIfAborted(signal);
      if (batch.push(names.of(key)) === BATCH) await send(batch.splice(0));
    }
    await send(batch);
  } else {
    checkKeys('deleteMany', keys);
    const all = Array.from(keys, (key) => names.of(key));
    for (let i = 0; i < all.length; i += BATCH) await send(all.slice(i, i + BATCH));
  }
  return counter.total();
}

export async function readInBatches(
  keys: Iterable<unknown>,
  store: Store,
  names: Names,
  coder: EntryCoder,
): Promise<unknown[]> {
  checkKeys('getMany', keys);
  const values: unknown[] = [];
  let batch = { keys: [] as unknown[], names: [] as string[] };
  let decodePrevious = async (): Promise<void> => {};
  async function flush(): Promise<void> {
    const sent = batch;
    const pages = readPages(store, sent.names);
    const reading = ignoreRejection(pages.next());
    batch = { keys: [], names: [] };
    await decodePrevious();
    decodePrevious = async () => {
      let i = 0;
      for (let page = await reading; !page.done; page = await pages.next()) {
        for (const bytes of page.value) {
          values.push(coder.valueAt(bytes, sent.names[i], sent.keys[i++]));
        }
      }
    };
  }
  for (const key of keys) {
    batch.names.push(names.of(key));
    if (batch.keys.push(key) === BATCH) await flush();
  }
  await flush();
  await decodePrevious();
  return values;
}

export async function writeInBatches(
  entries: Iterable<unknown> | AsyncIterable<unknown>,
  store: Store,
  coder: EntryCoder,
  ttl: number,
): Promise<void> {
  // Keyed by name, so that the later of two equal keys wins even if a cluster redirects the
  // earlier.
  let batch = new Map<string, Uint8Array>();
  let size = 0;
  let writing: Promise<unknown> | undefined;
  function addAndCheckFull(entry: unknown): boolean {
    if (!Array.isArray(entry) || entry.length !== 2) {
      throw new TypeError(`Each entry for setAll must be [key, value], got ${show(entry)}.`);
    }
    const key = coder.key(entry[0]);
    const bytes = coder.encode(key, entry[1]);
    size += key.name.length + bytes.length;
    return batch.set(key.name, bytes).size === BATCH || size >= CHUNK_SIZE;
  }
  async function flush(): Promise<void> {
    await writing;
    writing = ignoreRejection(store.writeAll(batch, ttl));
    batch = new Map();
    size = 0;
  }
  try {
    if (isObject(entries) && Symbol.iterator in entries) {
      for (const entry of entries) if (addAndCheckFull(entry)) await flush();
    } else if (isObject(entries) && Symbol.asyncIterator in entries) {
      for await (const entry of entries) if (addAndCheckFull(entry)) await flush();
    } else {
      throw new TypeError(
        `setAll takes an iterable of entries, such as a map, got ${show(entries)}.`,
      );
    }
    await flush();
  } finally {
    // Wait even after an error, so that no write takes effect after the call has ended.
    await writing;
  }
}
