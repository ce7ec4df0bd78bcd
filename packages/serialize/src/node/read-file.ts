// Reads a file as a sequence of buffers, each valid only until the next. Gzip is decompressed.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { open } from 'node:fs/promises';
import type { Limits } from '../format/limits';
import { withUserPath } from './file-error';
import { unpacked, unpackedSync } from './gunzip';
import { codeOf } from './paths';

const BUFFER_BYTES = 0x10_0000;

/** Returns `ifMissing` if it is defined and the file does not exist. Otherwise throws `error`. */
function notOpened<T>(error: unknown, path: string, ifMissing: T | undefined): T {
  if (ifMissing !== undefined && codeOf(error) === 'ENOENT') return ifMissing;
  throw withUserPath(error, path, 'load');
}

/** Calls `use` with a file's buffers and its size on disk, and then closes the file. */
export async function withFileBuffers<T>(
  path: string,
  use: (buffers: AsyncIterable<Uint8Array>, size: number) => Promise<T>,
  ifMissing?: T,
): Promise<T> {
  let handle: Awaited<ReturnType<typeof open>>;
  try {
    handle = await open(path, 'r');
  } catch (error) {
    return notOpened(error, path, ifMissing);
  }
  async function* buffers(): AsyncGenerator<Uint8Array> {
    const buffer = new Uint8Array(BUFFER_BYTES);
    try {
      for (;;) {
        const { bytesRead } = await handle.read(buffer, 0, buffer.length, null);
        if (bytesRead === 0) return;
        yield buffer.subarray(0, bytesRead);
      }
    } catch (error) {
      throw withUserPath(error, path, 'load');
    }
  }
  try {
    return await use(unpacked(buffers()), (await handle.stat()).size);
  } finally {
    await handle.close();
  }
}

/**
 * Yields the bytes of an open file as they are stored.
 *
 * @param position Where to start, or null for the file's current position, which a pipe needs.
 */
export function* rawBuffers(
  descriptor: number,
  position: number | null = null,
): Generator<Uint8Array> {
  const buffer = new Uint8Array(BUFFER_BYTES);
  for (let length; (length = readSync(descriptor, buffer, 0, buffer.length, position)) > 0;) {
    if (position !== null) position += length;
    yield buffer.subarray(0, length);
  }
}

export function withFileBuffersSync<T>(
  path: string,
  limits: Limits,
  use: (buffers: Iterable<Uint8Array>, size: number) => T,
  ifMissing?: T,
): T {
  let descriptor: number;
  try {
    descriptor = openSync(path, 'r');
  } catch (error) {
    return notOpened(error, path, ifMissing);
  }
  function* buffers(): Generator<Uint8Array> {
    try {
      yield* rawBuffers(descriptor);
    } catch (error) {
      throw withUserPath(error, path, 'load');
    }
  }
  try {
    return use(unpackedSync(buffers(), limits), fstatSync(descriptor).size);
  } finally {
    closeSync(descriptor);
  }
}
