import { show } from '@tuplekey/hash/internal';
import type { HashMap } from '@tuplekey/map';
import { SnapshotError } from '../format/snapshot-error';
import { asBytes, SnapshotLoader } from './snapshot-loader';
import { type Collections, membersOf } from './members';
import {
  hasCallbacks,
  type LoadOptions,
  READING,
  readOptions,
  type SnapshotOptions,
  WRITING,
} from './options';
import { isByteStream } from './byte-stream';
import { SnapshotWriter } from './snapshot-writer';

/**
 * A `Uint8Array<ArrayBuffer>`, as `fetch` and `Blob` require. It is written this way because
 * TypeScript 5.4 has no type parameter on `Uint8Array`.
 */
type Bytes = ReturnType<Uint8Array['slice']>;

/**
 * Returns a snapshot of a collection, or of a plain object of collections, as one byte array. The
 * snapshot holds each collection's kind, comparer, options and entries, in iteration order. O(n).
 *
 * @throws {@link SnapshotError} if a key or value cannot be stored exactly, such as a class
 * instance without a codec. The message has the path to it.
 */
export function serialize<T extends Collections<T>>(
  collection: T,
  options?: SnapshotOptions,
): Bytes {
  const settings = readOptions('serialize', options, WRITING);
  const writer = new SnapshotWriter(
    membersOf(collection, 'serialize takes'),
    settings,
    hasCallbacks(settings),
  );
  const buffers = [...writer.buffers()];
  buffers[0] = writer.signature();
  const bytes = allocate(buffers.reduce((sum, buffer) => sum + buffer.length, 0));
  let at = 0;
  for (const buffer of buffers) {
    bytes.set(buffer, at);
    at += buffer.length;
  }
  return bytes;
}

function allocate(length: number): Bytes {
  try {
    return new Uint8Array(length);
  } catch (cause) {
    const message = `A snapshot of ${length} bytes does not fit in one buffer. Use serializeChunks or save.`;
    throw new SnapshotError('limit', message, { cause });
  }
}

/**
 * Returns an iterator over the same bytes as {@link serialize}, produced one chunk at a time, for
 * writing to a stream. O(n) in total.
 *
 * The snapshot holds the entries that the collection has at this call, so you may add and delete
 * entries during iteration. Values are not copied, and each is read when its chunk is produced: do
 * not change one in place until iteration ends.
 */
export function serializeChunks<T extends Collections<T>>(
  collection: T,
  options?: SnapshotOptions,
): IterableIterator<Bytes> {
  const settings = readOptions('serializeChunks', options, WRITING);
  const members = membersOf(collection, 'serializeChunks takes');
  return new SnapshotWriter(members, settings, true).streamBuffers() as Generator<Bytes>;
}

/**
 * Rebuilds the collection, or object of collections, in a snapshot, in its saved order. The result
 * shares no memory with `bytes`. O(n).
 *
 * The type `T` is not checked at run time. Pass the option `into` to have the kind and comparer
 * checked.
 *
 * @throws {@link SnapshotError} if `bytes` are not a valid snapshot, or need a comparer or codec
 * that was not passed.
 */
export function deserialize<T extends Collections<T> = HashMap<unknown, unknown>>(
  bytes: Uint8Array | ArrayBuffer,
  options?: LoadOptions<T>,
): T {
  const input = asBytes(bytes, 'The snapshot given to deserialize');
  return new SnapshotLoader(readOptions('deserialize', options, READING)).readAll(
    [input],
    input.length,
  ) as T;
}

/**
 * Like {@link deserialize}, but reads the snapshot from buffers of any size: a Node stream, a web
 * stream such as a response body, or any iterable. It yields to the event loop between chunks of
 * entries, and does not decompress gzip. O(n).
 */
export async function deserializeStream<T extends Collections<T> = HashMap<unknown, unknown>>(
  chunks: Iterable<Uint8Array | ArrayBuffer> | AsyncIterable<Uint8Array | ArrayBuffer>,
  options?: LoadOptions<T>,
): Promise<T> {
  if (!isByteStream(chunks)) {
    throw new TypeError(
      `deserializeStream takes an iterable or stream of Uint8Arrays, got ${show(chunks)}. For one buffer, use deserialize. For a Response, pass its body.`,
    );
  }
  const loader = new SnapshotLoader(readOptions('deserializeStream', options, READING));
  return (await loader.readStream(chunks, 0)) as T;
}
