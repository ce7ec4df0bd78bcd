import { corrupt } from '../format/error';
import { FrameReader } from '../format/frames';
import { overLimit } from '../format/limits';
import { decodePayload } from '../format/messagepack';
import { CHUNK_ENTRIES } from '../format/size';
import { isWireObject } from '../format/tags';
import { checkChunk, unpackColumn } from '../format/unpack-column';
import { checkCount, type Description, readDescription } from '../schema/description';
import { readExpiry } from '../schema/filler';
import { kindNamed, KINDS } from '../schema/kinds';
import { Raiser, type Reviver } from '../values/raise';
import type { Settings } from './options';
import { throwIfAborted } from './waiting';

/** Takes a snapshot's entries. The sides that its kind lacks are undefined. */
export interface Sink {
  add(key: unknown, value: unknown, expiry: unknown): void;
}

/** The header is data of the format's own, in which no codec or collection has a place. */
const NO_REVIVER: Reviver = { decode: badHeader, collection: badHeader };

function badHeader(): never {
  throw corrupt('its header is not valid');
}

/** Reads one snapshot from pieces of any size, and checks all of it. */
export class Reader {
  private readonly frames: FrameReader;
  private sink: Sink | undefined;
  private sides = 0;
  private total = 0;
  private entries = 0;

  /** @param open Called with the header. Its `count` is only a claim until the end. */
  constructor(
    private readonly settings: Settings,
    private readonly reviver: Reviver,
    private readonly open: (description: Description, count: number) => Sink,
  ) {
    this.frames = new FrameReader(settings.limits);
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
    // Other fields are ignored, whatever they hold.
    const { kind, options, keyCount } = wire as Record<string, unknown>;
    const { version } = this.frames;
    const known = { kind, options, ...(kindNamed(kind)?.countsKeys && { keyCount }) };
    const description = readDescription(new Raiser(NO_REVIVER, version).raise(known), version);
    const { limits } = this.settings;
    if (count > limits.entries) {
      throw overLimit(`A snapshot of ${count} entries`, 'entries', limits);
    }
    checkCount(description, count);
    this.total = count;
    this.sides = KINDS[description.kind].sides;
    return this.open(description, count);
  }

  private readChunk(wire: unknown, sink: Sink): void {
    const { limits } = this.settings;
    const isChunk = Array.isArray(wire) && wire.length === 1 + this.sides;
    const [count, ...packed] = isChunk ? wire : [];
    const most = Math.min(CHUNK_ENTRIES, this.total - this.entries);
    if (!Number.isInteger(count) || count < 1 || count > most) {
      throw corrupt(`there is no valid chunk for entry ${this.entries} of ${this.total}`);
    }
    const columns = packed.map((column) => unpackColumn(column, count));
    checkChunk(columns, count, this.entries, limits);
    const raiser = new Raiser(this.reviver, this.frames.version);
    const [keys, values, expiries] = columns;
    expiries?.wires.forEach(readExpiry);
    for (let i = 0; i < count; i++) {
      const key = keys.isFinal ? keys.wires[i] : raiser.raise(keys.wires[i]);
      const value = values?.wires[i];
      sink.add(key, values?.isFinal ? value : raiser.raise(value), expiries?.wires[i]);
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
