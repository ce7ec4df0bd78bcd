import { show } from '@tuplekey/hash/internal';
import type { HashMap } from '@tuplekey/map';
import { SnapshotError } from '../format/error';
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

/** `Uint8Array<ArrayBuffer>`, which `fetch` and `Blob` ask for, spelled so that TypeScript 5.4 reads it. */
type Bytes = ReturnType<Uint8Array['slice']>;

/**
 * The snapshot of a collection, or of a plain object of collections, in one buffer. It refuses what
 * it cannot keep exactly. O(n).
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
 * The bytes of `serialize`, made a piece at a time. They hold the entries that the collection has
 * at this call. A value is read when its turn comes, so do not change one in place until the end.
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
 * The collection, or object of collections, in a snapshot. It shares no memory with `bytes`. `T` is
 * your claim about it, and is not checked: pass `into` to have the kind and comparer checked. O(n).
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
 * `deserialize` for bytes that come in pieces of any size: a stream, a response body, an array. It
 * lets the event loop turn between chunks.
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
