// Reads a file in pieces, each of which overwrites the last. Gzip is unpacked on the way.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { open } from 'node:fs/promises';
import type { Limits } from '../format/limits';
import { aboutPath } from './file-error';
import { unpacked, unpackedSync } from './gunzip';
import { codeOf } from './paths';

const PIECE_BYTES = 0x10_0000;

/** What to do when opening fails: give `ifMissing`, if there is one and no file, or else throw. */
function notOpened<T>(error: unknown, path: string, ifMissing: T | undefined): T {
  if (ifMissing !== undefined && codeOf(error) === 'ENOENT') return ifMissing;
  throw aboutPath(error, path, 'load');
}

/** Calls `use` with a file's pieces and its size on disk, then closes it. */
export async function withPieces<T>(
  path: string,
  use: (pieces: AsyncIterable<Uint8Array>, size: number) => Promise<T>,
  ifMissing?: T,
): Promise<T> {
  let handle: Awaited<ReturnType<typeof open>>;
  try {
    handle = await open(path, 'r');
  } catch (error) {
    return notOpened(error, path, ifMissing);
  }
  async function* pieces(): AsyncGenerator<Uint8Array> {
    const buffer = new Uint8Array(PIECE_BYTES);
    try {
      for (;;) {
        const { bytesRead } = await handle.read(buffer, 0, buffer.length, null);
        if (bytesRead === 0) return;
        yield buffer.subarray(0, bytesRead);
      }
    } catch (error) {
      throw aboutPath(error, path, 'load');
    }
  }
  try {
    return await use(unpacked(pieces()), (await handle.stat()).size);
  } finally {
    await handle.close();
  }
}

export function withPiecesSync<T>(
  path: string,
  limits: Limits,
  use: (pieces: Iterable<Uint8Array>, size: number) => T,
  ifMissing?: T,
): T {
  let descriptor: number;
  try {
    descriptor = openSync(path, 'r');
  } catch (error) {
    return notOpened(error, path, ifMissing);
  }
  function* pieces(): Generator<Uint8Array> {
    const buffer = new Uint8Array(PIECE_BYTES);
    try {
      for (let length; (length = readSync(descriptor, buffer)) > 0;) {
        yield buffer.subarray(0, length);
      }
    } catch (error) {
      throw aboutPath(error, path, 'load');
    }
  }
  try {
    return use(unpackedSync(pieces(), limits), fstatSync(descriptor).size);
  } finally {
    closeSync(descriptor);
  }
}
