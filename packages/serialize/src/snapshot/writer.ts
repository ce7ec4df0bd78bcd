import { show } from '@tuplekey/hash/internal';
import { type Blueprint, blueprintOf } from '@tuplekey/map/internal';
import { SnapshotError } from '../format/error';
import { FrameWriter } from '../format/frames';
import { overLimit } from '../format/limits';
import { payloadEncoder } from '../format/messagepack';
import { Refusal, within } from '../format/refusal';
import { NEWEST_FORMAT, signature } from '../format/signature';
import { CHUNK_SIZE, sizeOf } from '../format/size';
import { describe } from '../schema/description';
import { countOf, KINDS, type Source } from '../schema/kinds';
import { workingCopy } from '../schema/working-copy';
import { lowerDescription, Lowerer } from '../values/lower';
import { Chunker } from './chunks/chunker';
import type { Settings } from './options';
import { throwIfAborted } from './waiting';

/** Writes one snapshot. What can be refused without reading entries, its constructor refuses. */
export class Writer {
  private readonly blueprint: Blueprint;
  private readonly source: Source | unknown[];
  private readonly total: number;
  private readonly header: unknown;
  private readonly lowerer: Lowerer;
  private readonly chunker: Chunker;
  private readonly frames = new FrameWriter();
  private readonly encode = payloadEncoder();
  private bytes = 0;

  /** @param mayChange Whether other code runs before the last piece is made. */
  constructor(
    where: string,
    collection: unknown,
    private readonly settings: Settings,
    mayChange: boolean,
  ) {
    const blueprint = blueprintOf(collection);
    if (blueprint === undefined) {
      throw new TypeError(
        `${where} takes a tuplekey collection, got ${show(collection)}. Copy it into one, as in new HashMap(entries).`,
      );
    }
    const { codecs, limits, signal } = settings;
    throwIfAborted(signal);
    this.blueprint = blueprint;
    this.lowerer = new Lowerer(codecs, limits);
    const description = this.describe(collection as Source);
    const kind = KINDS[blueprint.kind];
    this.lowerer.version = kind.version;
    this.source = workingCopy(collection as Source, kind, mayChange);
    this.total = countOf(this.source);
    if (this.total > limits.entries) {
      throw overLimit(`A collection of ${this.total} entries`, 'entries', limits);
    }
    this.header = { ...description, count: this.total };
    this.chunker = new Chunker(this.source, blueprint, this.lowerer, settings);
  }

  private describe(source: Source): object {
    try {
      const description = lowerDescription(describe(source, this.lowerer.plugIns));
      if (sizeOf(description, Infinity) <= CHUNK_SIZE) return description;
      throw new Refusal(
        'comparer',
        "has too large a comparer. Wrap it in named('a-name', comparer)",
      );
    } catch (error) {
      throw within(error, this.blueprint.kind).toError('the collection');
    }
  }

  /** The signature with the first format version that holds all that has been read so far. */
  signature(): Uint8Array {
    return signature(this.lowerer.version);
  }

  /**
   * The snapshot, in pieces that the caller may keep. The first is the signature, whose version
   * depends on entries yet to be read: after the last piece, overwrite it with `signature()`.
   */
  *pieces(first?: unknown[]): Generator<Uint8Array, void> {
    const { chunker } = this;
    yield this.counted(this.signature());
    yield this.frame(this.header);
    for (let chunk = first ?? chunker.next(); chunk; chunk = chunker.next()) {
      const piece = this.frame(chunk);
      this.report();
      yield piece;
    }
    const trailer = this.frame({ count: this.total });
    this.report();
    yield trailer;
  }

  /** `pieces` for a stream, where nothing can be overwritten. It reads ahead to learn the version. */
  *finalPieces(): Generator<Uint8Array, void> {
    const { chunker, lowerer, settings } = this;
    throwIfAborted(settings.signal);
    const first = chunker.next();
    if (chunker.entries < this.total) {
      const scout = new Chunker(this.source, this.blueprint, lowerer, settings);
      while (lowerer.version < NEWEST_FORMAT && scout.skip()) throwIfAborted(settings.signal);
    }
    const { version } = lowerer;
    for (const piece of this.pieces(first)) {
      if (lowerer.version === version) yield piece;
      else {
        const message = `A value was changed in place while it was being written, and now needs format ${lowerer.version}. Change none until the end.`;
        throw new SnapshotError('changed', message);
      }
    }
  }

  private frame(wire: unknown): Uint8Array {
    return this.counted(this.frames.frame(this.encode(wire)));
  }

  private counted(piece: Uint8Array): Uint8Array {
    const { limits, signal } = this.settings;
    throwIfAborted(signal);
    this.bytes += piece.length;
    if (this.bytes > limits.bytes) throw overLimit('The snapshot', 'bytes', limits);
    return piece;
  }

  private report(): void {
    const { onProgress } = this.settings;
    onProgress?.({ entries: this.chunker.entries, totalEntries: this.total, bytes: this.bytes });
  }
}
