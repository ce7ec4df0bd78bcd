/*
 * After its signature, a snapshot is a sequence of frames. Each frame is the MessagePack array
 * [payload, checksum], always in exactly this encoding, so that no bit can change unnoticed:
 *
 *   | 92 c6 | length: 4 bytes | payload | ce | checksum: 4 bytes |
 *
 * Each checksum covers all payloads so far, so a swapped, repeated or dropped frame is detected.
 */
import { crc32 } from './crc32';
import { corrupt, SnapshotError } from './snapshot-error';
import { type Limits, limitError } from './limits';
import { checkSignature, SIGNATURE_BYTES } from './signature';
import { maxPayloadBytes } from './size';
import { UINT_32 } from './type-bytes';

const FRAME_START = 0x92c6;
const HEAD_BYTES = 6;
const TAIL_BYTES = 5;

/**
 * The longest payload. The MessagePack encoder's buffer may grow to twice the payload, and near 2
 * GiB the encoder writes long strings as zeros.
 */
export const MAX_PAYLOAD_BYTES = 1e9;

const NOTHING = /* @__PURE__ */ new Uint8Array(0);

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export class FrameWriter {
  private checksum = 0;

  /** Returns the next frame, in a new buffer. */
  frame(payload: Uint8Array): Uint8Array {
    const frame = new Uint8Array(HEAD_BYTES + payload.length + TAIL_BYTES);
    const view = viewOf(frame);
    this.checksum = crc32(payload, this.checksum);
    view.setUint16(0, FRAME_START);
    view.setUint32(2, payload.length);
    frame.set(payload, HEAD_BYTES);
    view.setUint8(frame.length - TAIL_BYTES, UINT_32);
    view.setUint32(frame.length - 4, this.checksum);
    return frame;
  }
}

/** Extracts frames from input that arrives in buffers of any size. */
export class FrameReader {
  /** The number of bytes consumed so far. */
  position = 0;
  /** The format version, or 0 until the signature has been read. */
  version = 0;
  private checksum = 0;
  private expecting: 'signature' | 'head' | 'body' | 'nothing' = 'signature';
  private needed = SIGNATURE_BYTES;
  /**
   * Collects a signature, frame head or frame body that spans input buffers. It grows as bytes
   * arrive, so a forged length field cannot make it allocate.
   */
  private partial = NOTHING;
  private partialLength = 0;

  constructor(private readonly limits: Limits) {}

  /**
   * Yields each payload that `input` completes, after verifying its checksum. A payload is valid
   * only until the next one is requested.
   */
  *payloads(input: Uint8Array): Generator<Uint8Array, void> {
    for (let at = 0; at < input.length;) {
      if (this.expecting === 'nothing') throw corrupt('more bytes follow its end');
      let segment = input.subarray(at, at + this.needed - this.partialLength);
      at += segment.length;
      this.position += segment.length;
      if (this.position > this.limits.bytes) throw limitError('The snapshot', 'bytes', this.limits);
      if (segment.length < this.needed) {
        this.appendPartial(segment);
        if (this.partialLength < this.needed) return;
        segment = this.partial.subarray(0, this.needed);
        this.partialLength = 0;
      }
      if (this.expecting === 'head') {
        this.needed = this.readHead(segment) + TAIL_BYTES;
        this.expecting = 'body';
        continue;
      }
      const isBody = this.expecting === 'body';
      this.needed = HEAD_BYTES;
      this.expecting = 'head';
      if (isBody) yield this.readBody(segment);
      else this.version = checkSignature(segment);
    }
  }

  /** Marks the latest payload as the last. Any further input is an error. */
  close(): void {
    this.expecting = 'nothing';
  }

  /** Marks the end of the input. Throws if the snapshot is incomplete. */
  finish(): void {
    if (this.expecting === 'nothing') return;
    if (this.expecting === 'signature') {
      checkSignature(this.partial.subarray(0, this.partialLength));
    }
    throw new SnapshotError(
      'truncated',
      `The snapshot is truncated: it ends after ${this.position} bytes. Copy or fetch it again.`,
    );
  }

  private appendPartial(part: Uint8Array): void {
    const length = this.partialLength + part.length;
    if (length > this.partial.length) {
      const larger = new Uint8Array(Math.min(2 * length, this.needed));
      larger.set(this.partial.subarray(0, this.partialLength));
      this.partial = larger;
    }
    this.partial.set(part, this.partialLength);
    this.partialLength = length;
  }

  private readHead(head: Uint8Array): number {
    const view = viewOf(head);
    const length = view.getUint32(2);
    const start = this.position - HEAD_BYTES;
    if (view.getUint16(0) !== FRAME_START || length > MAX_PAYLOAD_BYTES) {
      throw corrupt(`there is no valid frame at byte ${start}`);
    }
    if (length > maxPayloadBytes(this.limits)) {
      throw limitError(`The frame at byte ${start}, of ${length} bytes,`, 'entrySize', this.limits);
    }
    return length;
  }

  private readBody(body: Uint8Array): Uint8Array {
    const payload = body.subarray(0, body.length - TAIL_BYTES);
    this.checksum = crc32(payload, this.checksum);
    const stored = viewOf(body).getUint32(body.length - 4);
    if (body[payload.length] === UINT_32 && stored === this.checksum) return payload;
    throw corrupt(
      `the frame at byte ${this.position - body.length - HEAD_BYTES} fails its checksum`,
    );
  }
}
