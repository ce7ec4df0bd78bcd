/*
 * Compresses a snapshot incrementally, as one gzip member:
 *
 *   | gzip header | the signature, in a stored block | deflate blocks | last block | CRC-32 | length |
 *
 * The signature is not compressed, so that its format version can be overwritten at the end, as in
 * a plain file. The CRC-32 covers the signature, so one is computed for each possible version.
 */
import { crc32 } from '../format/crc32';
import { GZIP_MAGIC, NEWEST_FORMAT, signature, SIGNATURE_BYTES } from '../format/signature';
import { type Disk, type Steps, wait } from './disk';

/** The header after the magic bytes: deflate, no flags, no timestamp, and an unknown system. */
const GZIP_FIELDS = [8, 0, 0, 0, 0, 0, 0, 0xff];
/**
 * The header of a stored block that is not the last: its type, its length, and the length's NOT.
 */
const STORED_BLOCK = [0, SIGNATURE_BYTES, 0, 0xff - SIGNATURE_BYTES, 0xff];
/** The last block, which is empty. */
const LAST_BLOCK = [3, 0];

/** Each batch is compressed independently, so small buffers are first collected to this size. */
const BATCH_BYTES = 0x2_0000;
const NOTHING = /* @__PURE__ */ new Uint8Array(0);

/** Converts the buffers of a snapshot to the bytes of a file. */
export interface Packer {
  /** The first bytes of the file. Their length is the same for every signature. */
  start(signature: Uint8Array): Uint8Array;
  /** Returns the bytes to write for a buffer that follows the signature. */
  pack(buffer: Uint8Array): Steps<Uint8Array>;
  end(signature: Uint8Array): Steps<Uint8Array>;
}

export const PLAIN: Packer = { start: (first) => first, pack: wait, end: () => wait(NOTHING) };

export class Gzip implements Packer {
  /** The checksum so far for each format version, from 1. */
  private checksums = Array.from({ length: NEWEST_FORMAT }, (_, i) => crc32(signature(i + 1), 0));
  private length = SIGNATURE_BYTES;
  private batch: Uint8Array[] = [];
  private batched = 0;

  constructor(private readonly disk: Disk) {}

  start(first: Uint8Array): Uint8Array {
    return Uint8Array.of(...GZIP_MAGIC, ...GZIP_FIELDS, ...STORED_BLOCK, ...first);
  }

  *pack(buffer: Uint8Array): Steps<Uint8Array> {
    this.batch.push(buffer);
    this.batched += buffer.length;
    return this.batched < BATCH_BYTES ? NOTHING : yield* this.flush();
  }

  *end(first: Uint8Array): Steps<Uint8Array> {
    const rest = yield* this.flush();
    const trailer = Buffer.alloc(8);
    trailer.writeUInt32LE(this.checksums[first[SIGNATURE_BYTES - 1] - 1], 0);
    trailer.writeUInt32LE(this.length % 2 ** 32, 4);
    return Buffer.concat([rest, Uint8Array.from(LAST_BLOCK), trailer]);
  }

  private *flush(): Steps<Uint8Array> {
    const bytes = this.batch.length === 1 ? this.batch[0] : Buffer.concat(this.batch);
    this.batch = [];
    this.batched = 0;
    this.checksums = this.checksums.map((previous) => crc32(bytes, previous));
    this.length += bytes.length;
    return yield* wait(this.disk.deflate(bytes));
  }
}
