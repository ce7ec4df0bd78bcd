import { corrupt } from '../format/snapshot-error';
import { fieldsOf } from '../format/fields';
import { FrameReader } from '../format/frames';
import { decodePayload } from '../format/messagepack';
import { CHUNK_ENTRIES } from '../format/size';
import { checkChunk, unpackColumn } from '../format/unpack-column';
import { readExpiry } from '../schema/filler';
import { KINDS } from '../schema/kinds';
import { Raiser, type Reviver } from '../values/raiser';
import { type Header, HeaderReader } from './header';
import type { Settings } from './options';
import { throwIfAborted } from './waiting';

/** Receives one collection's entries. `value` and `expiry` are undefined if its kind has none. */
export interface Sink {
  add(key: unknown, value: unknown, expiry: unknown): void;
}

/** Parses and validates one snapshot from buffers of any size, and passes its entries to sinks. */
export class SnapshotReader {
  private readonly frames: FrameReader;
  private readonly headerReader: HeaderReader;
  private header: Header | undefined;
  private sinks: readonly (Sink | undefined)[] = [];
  /** The index of the current section. `inSection` counts the entries read from it. */
  private section = 0;
  private inSection = 0;
  private entries = 0;

  /** @param open Called with the header. It returns a sink for each section, or undefined to skip it. */
  constructor(
    private readonly settings: Settings,
    private readonly reviver: Reviver,
    private readonly open: (header: Header) => readonly (Sink | undefined)[],
  ) {
    this.frames = new FrameReader(settings.limits);
    this.headerReader = new HeaderReader(settings.limits);
  }

  /** Reads the next buffer. It yields after each chunk, so that the caller can pause there. */
  *read(buffer: Uint8Array): Generator<void, void> {
    const { frames } = this;
    const { signal, onProgress } = this.settings;
    for (const payload of frames.payloads(buffer)) {
      throwIfAborted(signal);
      if (this.header === undefined) {
        this.header = this.headerReader.read(payload, frames.version);
        if (this.header) this.sinks = this.open(this.header);
        continue;
      }
      const { total } = this.header;
      const isChunk = this.entries < total;
      if (isChunk) this.readChunk(payload, this.header);
      else this.readTrailer(payload);
      onProgress?.({ entries: this.entries, totalEntries: total, bytes: frames.position });
      if (isChunk) yield;
    }
  }

  /** Call it at the end of the input. Throws if the snapshot is incomplete. */
  finish(): void {
    throwIfAborted(this.settings.signal);
    this.frames.finish();
  }

  private readChunk(payload: Uint8Array, { sections, total }: Header): void {
    const { limits } = this.settings;
    for (; this.inSection === sections[this.section].count; this.section++) this.inSection = 0;
    const section = sections[this.section];
    const sink = this.sinks[this.section];
    const wire = decodePayload(payload, limits);
    const isChunk =
      Array.isArray(wire) && wire.length === 1 + KINDS[section.description.kind].arity;
    const [count, ...packed] = isChunk ? wire : [];
    const max = Math.min(CHUNK_ENTRIES, section.count - this.inSection);
    if (!Number.isInteger(count) || count < 1 || count > max) {
      throw corrupt(`there is no valid chunk for entry ${this.entries} of ${total}`);
    }
    if (sink) this.readEntries(packed, count, sink);
    this.inSection += count;
    this.entries += count;
  }

  private readEntries(packed: unknown[], count: number, sink: Sink): void {
    const columns = packed.map((column) => unpackColumn(column, count));
    checkChunk(columns, count, this.entries, this.settings.limits);
    const raiser = new Raiser(this.reviver, this.frames.version);
    const [keys, values, expiries] = columns;
    expiries?.wires.forEach(readExpiry);
    for (let i = 0; i < count; i++) {
      const key = keys.isFinal ? keys.wires[i] : raiser.raise(keys.wires[i]);
      const value = values?.wires[i];
      sink.add(key, values?.isFinal ? value : raiser.raise(value), expiries?.wires[i]);
    }
  }

  private readTrailer(payload: Uint8Array): void {
    if (fieldsOf(payload, ['count'], this.settings.limits)('count') !== this.entries) {
      throw corrupt(`its trailer does not match the ${this.entries} entries that were read`);
    }
    this.frames.close();
  }
}
