import { type Description, readDescription } from './collections/description';
import { KINDS } from './collections/kinds';
import { corrupt } from './error';
import { FrameReader } from './format/frames';
import { decodePayload } from './format/messagepack';
import { CHUNK_ENTRIES, CHUNK_SIZE, sizeOfEntry } from './format/size';
import { isWireObject } from './format/tags';
import { unpackColumn } from './format/unpack-column';
import { overLimit } from './limits';
import type { Settings } from './options';
import { Raiser, type Reviver } from './values/raise';
import { throwIfAborted } from './waiting';

/** Takes a snapshot's entries. `value` is undefined where entries have one side. */
export interface Sink {
  add(key: unknown, value: unknown): void;
}

/** The header is data of the format's own, in which no codec or collection has a place. */
const NO_REVIVER: Reviver = { decode: badHeader, collection: badHeader };

function badHeader(): never {
  throw corrupt('its header is not valid');
}

/** Reads one snapshot from pieces of any size, and checks all of it. */
export class Reader {
  private readonly frames: FrameReader;
  private readonly raiser: Raiser;
  private sink: Sink | undefined;
  private hasPairs = false;
  private total = 0;
  private entries = 0;

  /** @param open Called with the header. Its `count` is only a claim until the end. */
  constructor(
    private readonly settings: Settings,
    reviver: Reviver,
    private readonly open: (description: Description, count: number) => Sink,
  ) {
    this.frames = new FrameReader(settings.limits);
    this.raiser = new Raiser(reviver);
  }

  /** Reads the next piece. It yields after each chunk, so that the caller can pause there. */
  *read(piece: Uint8Array): Generator<void, void> {
    const { limits, signal, onProgress } = this.settings;
    for (const payload of this.frames.payloads(piece)) {
      throwIfAborted(signal);
      const wire = decodePayload(payload, limits);
      if (this.sink === undefined) {
        this.sink = this.readHeader(wire);
        continue;
      }
      const isChunk = this.entries < this.total;
      if (isChunk) this.readChunk(wire, this.sink);
      else this.readTrailer(wire);
      onProgress?.({
        entries: this.entries,
        totalEntries: this.total,
        bytes: this.frames.position,
      });
      if (isChunk) yield;
    }
  }

  /** Throws unless the snapshot was whole. */
  finish(): void {
    throwIfAborted(this.settings.signal);
    this.frames.finish();
  }

  private readHeader(wire: unknown): Sink {
    const count = isWireObject(wire) ? (wire.count as number) : NaN;
    if (!Number.isSafeInteger(count) || count < 0) badHeader();
    const description = readDescription(new Raiser(NO_REVIVER).raise(wire));
    const { limits } = this.settings;
    if (count > limits.entries) {
      throw overLimit(`A snapshot of ${count} entries`, 'entries', limits);
    }
    this.total = count;
    this.hasPairs = KINDS[description.kind].hasPairs;
    return this.open(description, count);
  }

  private readChunk(wire: unknown, sink: Sink): void {
    const { raiser, hasPairs } = this;
    const { limits } = this.settings;
    const isChunk = Array.isArray(wire) && wire.length === (hasPairs ? 3 : 2);
    const [count, keyColumn, valueColumn] = isChunk ? wire : [];
    const most = Math.min(CHUNK_ENTRIES, this.total - this.entries);
    if (!Number.isInteger(count) || count < 1 || count > most) {
      throw corrupt(`there is no valid chunk for entry ${this.entries} of ${this.total}`);
    }
    const keys = unpackColumn(keyColumn, count);
    const values = hasPairs ? unpackColumn(valueColumn, count) : undefined;
    for (let i = 0, size = 0; i < count; i++) {
      // Otherwise one long dictionary string could stand for gigabytes to hash.
      if (size >= CHUNK_SIZE) throw corrupt('a chunk is larger than the format allows');
      const value = values?.[i];
      size += sizeOfEntry(this.entries + i, keys[i], value, limits);
      sink.add(raiser.raise(keys[i]), raiser.raise(value));
    }
    this.entries += count;
  }

  private readTrailer(wire: unknown): void {
    if (!isWireObject(wire) || wire.count !== this.entries) {
      throw corrupt(`no trailer confirms its ${this.entries} entries`);
    }
    this.frames.close();
  }
}
