import { nativeKindOf, isObject, show } from '@tuplekey/hash/internal';
import { CLASSES } from '../schema/classes';
import { markAsLoading } from '../schema/loading';
import { reviverOf } from '../values/raiser';
import { Destination } from './destination';
import type { Settings } from './options';
import { type ByteSource, close, iteratorOf, type ByteStream } from './byte-stream';
import { SnapshotReader } from './snapshot-reader';
import { yieldToEventLoop, throwIfAborted, unlessAborted } from './waiting';

/** Returns a plain `Uint8Array` view of the caller's bytes, which may come from another realm. */
export function asBytes(value: unknown, subject: string): Uint8Array {
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  const isShared = Object.prototype.toString.call(value) === '[object SharedArrayBuffer]';
  if (isShared || (isObject(value) && nativeKindOf(value) === 'ArrayBuffer')) {
    return new Uint8Array(value as ArrayBuffer);
  }
  const hint = typeof value === 'string' ? ' Read it as bytes, with no text encoding.' : '';
  throw new TypeError(`${subject} must be a Uint8Array or ArrayBuffer, got ${show(value)}.${hint}`);
}

/** Loads one snapshot into collections. After a failure, it empties those of the option `into`. */
export class SnapshotLoader {
  private readonly destination: Destination;
  private readonly reader: SnapshotReader;
  private knownBytes = 0;

  constructor(private readonly settings: Settings) {
    const destination = (this.destination = new Destination(settings));
    throwIfAborted(settings.signal);
    const reviver = reviverOf(settings.codecs, destination.plugIns, CLASSES);
    this.reader = new SnapshotReader(settings, reviver, (header) =>
      destination.open(header, this.knownBytes),
    );
  }

  /** Whether the snapshot that was read has a lower version than the option `version`. */
  get isUpgrade(): boolean {
    return this.destination.isUpgrade;
  }

  /** Forbids saving the collections of the option `into` until the returned function is called. */
  reserve(): () => void {
    return markAsLoading(this.destination.targets);
  }

  /** @param knownBytes See `Destination.open`. */
  readAll(buffers: Iterable<Uint8Array>, knownBytes: number): unknown {
    this.knownBytes = knownBytes;
    const release = this.reserve();
    try {
      for (const buffer of buffers) {
        const chunks = this.reader.read(buffer);
        while (!chunks.next().done);
      }
      this.reader.finish();
      return this.destination.result;
    } catch (error) {
      this.destination.clear();
      throw error;
    } finally {
      release();
    }
  }

  /** @param knownBytes See `Destination.open`. */
  async readStream(buffers: ByteStream, knownBytes: number): Promise<unknown> {
    const { signal } = this.settings;
    const iterator = iteratorOf(buffers);
    this.knownBytes = knownBytes;
    const release = this.reserve();
    try {
      for (;;) {
        const { done, value } = await unlessAborted<IteratorResult<ByteSource>>(
          iterator.next(),
          signal,
        );
        if (done) break;
        const chunks = this.reader.read(asBytes(value, 'Each chunk given to deserializeStream'));
        while (!chunks.next().done) await yieldToEventLoop();
      }
      this.reader.finish();
      return this.destination.result;
    } catch (error) {
      this.destination.clear();
      // Not awaited, because a stalled source closes only after its pending read. A failure to
      // close must not hide the original error.
      close(buffers, iterator, error).catch(() => {});
      throw error;
    } finally {
      release();
    }
  }
}
