import { show } from '@tuplekey/hash/internal';
import { blueprintOf } from '@tuplekey/map/internal';
import { describe } from './collections/description';
import { KINDS, type Source } from './collections/kinds';
import { refile, workingCopy } from './collections/working-copy';
import { SnapshotError } from './error';
import { FrameWriter } from './format/frames';
import { payloadEncoder } from './format/messagepack';
import { packColumn } from './format/pack-column';
import { signature } from './format/signature';
import { CHUNK_ENTRIES, CHUNK_SIZE, sizeOf, sizeOfEntry } from './format/size';
import { overLimit } from './limits';
import type { Settings } from './options';
import { type KeyRule, keyRulesOf } from './values/keys';
import { lowerDescription, Lowerer } from './values/lower';
import { Refusal, within } from './values/refusal';
import { throwIfAborted } from './waiting';

/** Writes one snapshot. What can be refused without reading entries, its constructor refuses. */
export class Writer {
  private readonly source: Source;
  private readonly total: number;
  private readonly hasPairs: boolean;
  private readonly hasRecords: boolean;
  private readonly rules: readonly KeyRule[];
  private readonly header: unknown;
  private readonly lowerer: Lowerer;
  private readonly frames = new FrameWriter();
  private readonly encode = payloadEncoder();
  private entries = 0;
  private bytes = 0;

  /** @param mayChange Whether other code runs before the last piece is made. */
  constructor(
    where: string,
    collection: unknown,
    private readonly settings: Settings,
    private readonly mayChange: boolean,
  ) {
    const blueprint = blueprintOf(collection);
    if (blueprint === undefined) {
      throw new TypeError(
        `${where} takes a tuplekey collection, got ${show(collection)}. Copy it into one, as in new HashMap(entries).`,
      );
    }
    const { codecs, limits, signal } = settings;
    const source = collection as Source;
    throwIfAborted(signal);
    this.total = source.size;
    if (this.total > limits.entries) {
      throw overLimit(`A collection of ${this.total} entries`, 'entries', limits);
    }
    this.lowerer = new Lowerer(codecs, limits);
    this.header = this.headerOf(source, blueprint.kind);
    this.hasPairs = KINDS[blueprint.kind].hasPairs;
    this.rules = keyRulesOf(blueprint);
    this.hasRecords = blueprint.kind === 'MultiIndex';
    this.source = workingCopy(source, blueprint, this.rules, mayChange);
  }

  private headerOf(source: Source, kind: string): unknown {
    try {
      const description = lowerDescription(describe(source, this.lowerer.plugIns));
      if (sizeOf(description, Infinity) <= CHUNK_SIZE) return { ...description, count: this.total };
      throw new Refusal(
        'comparer',
        "has too large a comparer. Wrap it in named('a-name', comparer)",
      );
    } catch (error) {
      throw within(error, kind).toError('the collection');
    }
  }

  /** The snapshot, in pieces that the caller may keep. */
  *pieces(): Generator<Uint8Array, void> {
    yield this.counted(signature());
    yield this.frame(this.header);
    const iterator = this.source[Symbol.iterator]();
    while (this.entries < this.total) {
      const piece = this.frame(this.nextChunk(iterator));
      this.report();
      yield piece;
    }
    if (!iterator.next().done) throw changed();
    const trailer = this.frame({ count: this.entries });
    this.report();
    yield trailer;
  }

  private nextChunk(iterator: Iterator<unknown>): unknown[] {
    const { lowerer, hasPairs, hasRecords } = this;
    const { limits } = this.settings;
    const [keyRule, valueRule] = this.rules;
    const keyStep = hasRecords ? 'record' : 'key';
    const most = Math.min(CHUNK_ENTRIES, this.total - this.entries);
    const keys = new Array<unknown>(most);
    const values = new Array<unknown>(most);
    let count = 0;
    for (let size = 0; count < most && size < CHUNK_SIZE; count++) {
      const next = iterator.next();
      if (next.done) throw changed();
      const entry = next.value as unknown[];
      const key: unknown = hasPairs ? entry[0] : entry;
      if (hasRecords && this.mayChange) refile(this.source, key);
      try {
        keys[count] = lowerer.side(key, keyRule, keyStep);
        if (hasPairs) values[count] = lowerer.side(entry[1], valueRule, 'value');
      } catch (refusal) {
        throw (refusal as Refusal).toError(`entry ${this.entries + count}${keyNote(key)}`);
      }
      size += sizeOfEntry(this.entries + count, keys[count], values[count], limits);
    }
    this.entries += keys.length = values.length = count;
    return hasPairs ? [count, packColumn(keys), packColumn(values)] : [count, packColumn(keys)];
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
    onProgress?.({ entries: this.entries, totalEntries: this.total, bytes: this.bytes });
  }
}

function keyNote(key: unknown): string {
  try {
    return ` (${show(key)})`;
  } catch {
    // The getter that made this key unreadable has thrown again.
    return '';
  }
}

function changed(): SnapshotError {
  const message = 'The collection changed while it was being written. Save a clone() of it.';
  return new SnapshotError('changed', message);
}
