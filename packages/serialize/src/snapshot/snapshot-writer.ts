import { show } from '@tuplekey/hash/internal';
import type { Blueprint } from '@tuplekey/map/internal';
import { SnapshotError } from '../format/snapshot-error';
import { FrameWriter } from '../format/frames';
import { MAX_COLLECTIONS, limitError } from '../format/limits';
import { payloadEncoder } from '../format/messagepack';
import { Refusal, prependPath } from '../format/refusal';
import { FORMAT_3, NEWEST_FORMAT, signature } from '../format/signature';
import { CHUNK_SIZE, sizeOf } from '../format/size';
import { describe, versionOf } from '../schema/description';
import { countOf, fullBlueprintOf, KINDS, type Source } from '../schema/kinds';
import { workingCopy } from '../schema/working-copy';
import { Lowerer } from '../values/lowerer';
import { Chunker } from './chunks/chunker';
import type { Members } from './members';
import type { Settings } from './options';
import { throwIfAborted } from './waiting';

/** A collection that is still to be written, with the entries that it had at the call. */
interface PendingCollection {
  readonly name: string | undefined;
  readonly blueprint: Required<Blueprint>;
  readonly source: Source | unknown[];
  readonly header: { readonly count: number };
  readonly chunker: Chunker;
}

/**
 * Writes one snapshot. The constructor throws for any problem that shows without reading entries.
 */
export class SnapshotWriter {
  /** Each collection is removed once it is written, so that its copy can be garbage collected. */
  private readonly pending: PendingCollection[];
  private readonly headers: object[];
  private readonly total: number;
  private readonly lowerer: Lowerer;
  private readonly frames = new FrameWriter();
  private readonly encode = payloadEncoder();
  /** The number of entries in the collections that have been written. */
  private finished = 0;
  private bytes = 0;

  /** @param mayChange Whether other code can run before the last buffer is produced. */
  constructor(
    members: Members,
    private readonly settings: Settings,
    mayChange: boolean,
  ) {
    const { codecs, limits, signal, version } = settings;
    throwIfAborted(signal);
    if (members.size > MAX_COLLECTIONS) {
      const message = `A snapshot holds at most ${MAX_COLLECTIONS} collections, not ${members.size}. Make them the values of one HashMap.`;
      throw new SnapshotError('limit', message);
    }
    const isSeveral = !members.has(undefined);
    this.lowerer = new Lowerer(codecs, limits);
    if (isSeveral) this.lowerer.version = FORMAT_3;
    this.pending = Array.from(members, ([name, collection]) =>
      withCollectionName(name, () => this.capture(name, collection as Source, mayChange)),
    );
    this.total = this.pending.reduce((sum, { header }) => sum + header.count, 0);
    if (this.total > limits.entries) {
      const subject = isSeveral ? 'snapshot' : 'collection';
      throw limitError(`A ${subject} of ${this.total} entries`, 'entries', limits);
    }
    this.headers = this.pending.map(({ header }) => header);
    if (isSeveral) this.headers.unshift({ collections: members.size });
    if (version) this.headers[0] = { ...this.headers[0], appVersion: version };
  }

  private capture(
    name: string | undefined,
    collection: Source,
    mayChange: boolean,
  ): PendingCollection {
    const { lowerer, settings } = this;
    const blueprint = fullBlueprintOf(collection);
    const description = this.describe(name, collection, blueprint);
    const kind = KINDS[blueprint.kind];
    const source = workingCopy(collection, kind, mayChange);
    const header = { ...description, count: countOf(source) };
    const chunker = new Chunker(source, blueprint, lowerer, settings);
    return { name, blueprint, source, header, chunker };
  }

  private describe(name: string | undefined, source: Source, { kind }: Blueprint): object {
    try {
      const own = describe(source, this.lowerer.plugIns);
      this.lowerer.version = Math.max(this.lowerer.version, versionOf(own));
      const description = this.lowerer.lowerDescription({
        ...(name !== undefined && { name }),
        ...own,
      });
      if (sizeOf(description, Infinity) <= CHUNK_SIZE) return description;
      if (sizeOf(name, 0) > CHUNK_SIZE / 2) throw new Refusal('limit', 'has too long a name');
      throw new Refusal(
        'comparer',
        "has too large a comparer. Wrap it in named('a-name', comparer)",
      );
    } catch (error) {
      throw prependPath(error, kind).toError('the collection');
    }
  }

  /** Returns the signature with the lowest format version that holds everything lowered so far. */
  signature(): Uint8Array {
    return signature(this.lowerer.version);
  }

  /**
   * Yields the snapshot in buffers that the caller may keep. The first is the signature, whose
   * format version depends on entries that have not been read yet. After the last buffer, the
   * caller must overwrite it with `signature()`.
   *
   * @param first The first chunk, if it has already been lowered.
   */
  *buffers(first?: unknown[]): Generator<Uint8Array, void> {
    yield this.counted(this.signature());
    for (const header of this.headers) yield this.frame(header);
    for (let chunk = first ?? this.nextChunk(); chunk; chunk = this.nextChunk()) {
      const buffer = this.frame(chunk);
      this.report();
      yield buffer;
    }
    const trailer = this.frame({ count: this.total });
    this.report();
    yield trailer;
  }

  /** Like `buffers`, for output that cannot be overwritten. It reads ahead to find the version. */
  *streamBuffers(): Generator<Uint8Array, void> {
    const { lowerer, settings } = this;
    throwIfAborted(settings.signal);
    const first = this.nextChunk();
    for (const collection of this.pending) this.readAhead(collection);
    const { version } = lowerer;
    for (const buffer of this.buffers(first)) {
      if (lowerer.version === version) yield buffer;
      else {
        const message = `A value was changed in place while it was being written, and now needs format ${lowerer.version}. Do not change values until writing has finished.`;
        throw new SnapshotError('changed', message);
      }
    }
  }

  /** Lowers and discards a collection's entries, until no entry could raise the version. */
  private readAhead({ name, source, blueprint, header, chunker }: PendingCollection): void {
    const { lowerer, settings } = this;
    if (chunker.entries === header.count) return;
    const lookahead = new Chunker(source, blueprint, lowerer, settings);
    while (lowerer.version < NEWEST_FORMAT && withCollectionName(name, () => lookahead.skip())) {
      throwIfAborted(settings.signal);
    }
  }

  private nextChunk(): unknown[] | undefined {
    for (const { pending } = this; pending.length > 0; pending.shift()) {
      const { name, chunker } = pending[0];
      const chunk = withCollectionName(name, () => chunker.next());
      if (chunk) return chunk;
      this.finished += chunker.entries;
    }
    return undefined;
  }

  private frame(wire: unknown): Uint8Array {
    return this.counted(this.frames.frame(this.encode(wire)));
  }

  private counted(buffer: Uint8Array): Uint8Array {
    const { limits, signal } = this.settings;
    throwIfAborted(signal);
    this.bytes += buffer.length;
    if (this.bytes > limits.bytes) throw limitError('The snapshot', 'bytes', limits);
    return buffer;
  }

  private report(): void {
    const { onProgress } = this.settings;
    const entries = this.finished + (this.pending[0]?.chunker.entries ?? 0);
    onProgress?.({ entries, totalEntries: this.total, bytes: this.bytes });
  }
}

/** Runs `action`, and adds the collection's name to any `SnapshotError` that it throws. */
function withCollectionName<T>(name: string | undefined, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (name === undefined || !(error instanceof SnapshotError)) throw error;
    const options = 'cause' in error ? { cause: error.cause } : undefined;
    throw new SnapshotError(error.code, `In ${show(name)}: ${error.message}`, options);
  }
}
