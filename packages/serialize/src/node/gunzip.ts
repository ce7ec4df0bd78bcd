// Decompresses a file's buffers if they are gzip, and otherwise passes them through.
import { constants as bufferConstants } from 'node:buffer';
import { pipeline } from 'node:stream';
import { constants, createGunzip, gunzipSync } from 'node:zlib';
import { corrupt, messageOf, SnapshotError } from '../format/snapshot-error';
import type { Limits } from '../format/limits';
import { GZIP_MAGIC } from '../format/signature';
import { codeOf } from './paths';

const BUFFER_BYTES = 0x4_0000;
/** Deflate compresses at most 1,032 to 1, so this much input expands to less than `SPARE_BYTES`. */
const SAFE_STEP = 0x2000;
const SPARE_BYTES = 0x100_0000;

/**
 * A pipe may deliver one byte first. No snapshot starts with that byte, and zlib checks the next.
 */
function isGzip(start: Uint8Array): boolean {
  return start[0] === GZIP_MAGIC[0] && (start.length === 1 || start[1] === GZIP_MAGIC[1]);
}

function asSnapshotError(cause: unknown): unknown {
  if (codeOf(cause) === 'Z_BUF_ERROR') {
    const message = 'The snapshot is truncated: its gzip data ends early. Copy or fetch it again.';
    return new SnapshotError('truncated', message, { cause });
  }
  if (codeOf(cause) !== 'Z_DATA_ERROR' && codeOf(cause) !== 'Z_NEED_DICT') return cause;
  return corrupt(`its gzip data is not valid (${messageOf(cause)})`, { cause });
}

/** Yields the uncompressed bytes of `source`, which may reuse one buffer for all of its reads. */
export async function* unpacked(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const iterator = source[Symbol.asyncIterator]();
  const rest = { [Symbol.asyncIterator]: () => iterator };
  const { done, value: first } = await iterator.next();
  if (done) return;
  try {
    if (!isGzip(first)) {
      yield first;
      return yield* rest;
    }
    // Copy each buffer, because zlib reads it on another thread after the next has been requested.
    const copies = async function* (): AsyncGenerator<Uint8Array> {
      yield Buffer.from(first);
      for await (const buffer of rest) yield Buffer.from(buffer);
    };
    // An error at any stage is thrown by the iteration, so the callback has nothing to do.
    yield* pipeline(copies, createGunzip({ chunkSize: BUFFER_BYTES }), () => {});
  } catch (error) {
    throw asSnapshotError(error);
  } finally {
    // Not awaited, because a stalled source closes only after its pending read.
    iterator.return?.().catch(() => {});
  }
}

/** The synchronous `unpacked`. It holds a gzip file in memory, both compressed and decompressed. */
export function* unpackedSync(source: Iterable<Uint8Array>, limits: Limits): Generator<Uint8Array> {
  const packed: Uint8Array[] = [];
  let isPacked: boolean | undefined;
  for (const buffer of source) {
    if ((isPacked ??= isGzip(buffer))) packed.push(Buffer.from(buffer));
    else yield buffer;
  }
  if (isPacked) yield* gunzipInSteps(Buffer.concat(packed.splice(0)), limits);
}

/**
 * Node has no synchronous gzip stream, and decompressing in one call would let a small malicious
 * file fill the memory. So this decompresses ever longer prefixes of the input. Each may expand to
 * at most four times the bytes that the caller has accepted so far, plus `SPARE_BYTES`. In total,
 * that is about twice the work of one call.
 */
function* gunzipInSteps(packed: Uint8Array, limits: Limits): Generator<Uint8Array> {
  for (let end = 0, step = SAFE_STEP, accepted = 0; end < packed.length;) {
    const isLast = end + step >= packed.length;
    const max = Math.min(4 * accepted, limits.bytes) + SPARE_BYTES;
    let bytes: Uint8Array;
    try {
      bytes = gunzipSync(packed.subarray(0, end + step), {
        finishFlush: isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH,
        maxOutputLength: Math.min(max, bufferConstants.MAX_LENGTH),
        chunkSize: BUFFER_BYTES,
      });
    } catch (cause) {
      if (codeOf(cause) !== 'ERR_BUFFER_TOO_LARGE') throw asSnapshotError(cause);
      if (step <= SAFE_STEP) {
        const message =
          'The decompressed snapshot does not fit in one buffer. Use load instead of loadSync.';
        throw new SnapshotError('limit', message, { cause });
      }
      step = Math.ceil(step / 4);
      continue;
    }
    yield bytes.subarray(accepted);
    accepted = bytes.length;
    end += step;
    step = 2 * end;
  }
}
