// Decompresses a file's buffers if they are gzip, and otherwise passes them through.
import { constants as bufferConstants } from 'node:buffer';
import { constants, createGunzip, type Gunzip, gunzipSync } from 'node:zlib';
import { corrupt, ignoreRejection, messageOf, SnapshotError } from '../format/snapshot-error';
import type { Limits } from '../format/limits';
import { GZIP_MAGIC } from '../format/signature';
import { codeOf } from './paths';

const BUFFER_BYTES = 0x4_0000;
/** Deflate compresses at most 1,032 to 1, so this much input expands to less than `SPARE_BYTES`. */
const SAFE_STEP = 0x2000;
const SPARE_BYTES = 0x100_0000;
/** Gzip data ends with its decompressed length, modulo 2^32, in this many bytes. */
const LENGTH_BYTES = 4;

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

function extraBytes(): SnapshotError {
  return corrupt('more bytes follow the end of its gzip data');
}

/** zlib stops at a zero byte after the gzip data, and ignores the rest. Only zeros may follow. */
function checkPadding(unread: Uint8Array): void {
  if (unread.some((byte) => byte !== 0)) throw extraBytes();
}

/**
 * zlib takes one stray byte, such as a newline, for the start of more gzip data, and reports a
 * truncation. This tells the two apart, by whether the decompressed length precedes the last byte.
 */
function endsInStrayByte(tail: Buffer, decompressed: number): boolean {
  const at = tail.length - 1 - LENGTH_BYTES;
  if (at < 0 || decompressed === 0 || tail.at(-1) === GZIP_MAGIC[0]) return false;
  return tail.readUInt32LE(at) === decompressed % 2 ** 32;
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
    yield* gunzipStream(first, rest);
  } catch (error) {
    throw asSnapshotError(error);
  } finally {
    // Not awaited, because a stalled source closes only after its pending read.
    iterator.return?.().catch(() => {});
  }
}

async function* gunzipStream(
  first: Uint8Array,
  rest: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const gunzip = createGunzip({ chunkSize: BUFFER_BYTES });
  let tail = Buffer.alloc(0);
  let isInPadding = false;
  // Each write is awaited, because zlib reads the buffer on another thread, and `rest` reuses it.
  async function write(buffer: Uint8Array): Promise<void> {
    if (isInPadding) return checkPadding(buffer);
    tail = Buffer.concat([tail, buffer.subarray(-1 - LENGTH_BYTES)]).subarray(-1 - LENGTH_BYTES);
    const before = gunzip.bytesWritten;
    await new Promise<void>((resolve, reject) => {
      gunzip.write(buffer, (error) => (error ? reject(error) : resolve()));
    });
    const unread = buffer.subarray(gunzip.bytesWritten - before);
    isInPadding = unread.length > 0;
    checkPadding(unread);
  }
  async function writeAll(): Promise<void> {
    try {
      await write(first);
      for await (const buffer of rest) await write(buffer);
      gunzip.end();
    } catch (error) {
      gunzip.destroy(error as Error);
      throw error;
    }
  }
  const writing = ignoreRejection(writeAll());
  let yielded = 0;
  try {
    for await (const buffer of gunzip) {
      yielded += buffer.length;
      yield buffer;
    }
    await writing;
  } catch (error) {
    const isCut = codeOf(error) === 'Z_BUF_ERROR';
    throw isCut && endsInStrayByte(tail, yielded + gunzip.readableLength) ? extraBytes() : error;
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
function* gunzipInSteps(packed: Buffer, limits: Limits): Generator<Uint8Array> {
  for (let end = 0, step = SAFE_STEP, accepted = 0; end < packed.length;) {
    const isLast = end + step >= packed.length;
    const max = Math.min(4 * accepted, limits.bytes) + SPARE_BYTES;
    let bytes: Uint8Array;
    try {
      bytes = gunzipPrefix(packed.subarray(0, end + step), isLast, max);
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

/** Decompresses `packed` to at most `max` bytes. If `isWhole`, it also checks how the data ends. */
function gunzipPrefix(packed: Buffer, isWhole: boolean, max: number): Uint8Array {
  try {
    // With `info`, the result has these two fields, which Node's types do not know.
    const { buffer, engine } = gunzipSync(packed, {
      info: true,
      finishFlush: isWhole ? constants.Z_FINISH : constants.Z_SYNC_FLUSH,
      maxOutputLength: Math.min(max, bufferConstants.MAX_LENGTH),
      chunkSize: BUFFER_BYTES,
    }) as unknown as { buffer: Uint8Array; engine: Gunzip };
    if (isWhole) checkPadding(packed.subarray(engine.bytesWritten));
    return buffer;
  } catch (error) {
    if (!isWhole || codeOf(error) !== 'Z_BUF_ERROR') throw error;
    throw endsInStrayByte(packed, gunzipPrefix(packed, false, max).length) ? extraBytes() : error;
  }
}
