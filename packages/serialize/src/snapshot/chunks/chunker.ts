import { show } from '@tuplekey/hash/internal';
import {
  type Blueprint,
  type ColumnReader,
  columnReaderOf,
  isSubclassed,
} from '@tuplekey/map/internal';
import { ScratchBuffer } from '../../format/scratch-buffer';
import { SnapshotError } from '../../format/snapshot-error';
import type { Limits } from '../../format/limits';
import { packColumn } from '../../format/pack-column';
import { type Refusal, prependPath } from '../../format/refusal';
import { checkedSize, CHUNK_ENTRIES, CHUNK_SIZE, ITEM_SIZE, sizeOf } from '../../format/size';
import { countOf, type Kind, KINDS, type Source } from '../../schema/kinds';
import type { Lowerer } from '../../values/lowerer';
import { LoadCheck } from '../../verify/load-check';
import type { Settings } from '../options';
import { keyIn, packKeys, sizesOfKeys } from './key-columns';
import { ValueColumn } from './value-column';

/** A function that packs the entries that were just lowered into a chunk. */
type PackChunk = () => unknown[];

/**
 * Lowers a collection's entries, one chunk at a time. While the keys consist of primitives, it
 * reads them directly from the hash table's columns. Otherwise it iterates over the remaining
 * entries. Both ways produce the same bytes.
 */
export class Chunker {
  /** How many entries have been lowered. */
  entries = 0;
  private readonly total: number;
  private readonly keyCount: number | undefined;
  private readonly kind: Kind;
  private readonly limits: Limits;
  private readonly loadCheck: LoadCheck;
  private readonly scratch = new ScratchBuffer();
  private columns: ColumnReader | undefined;
  private iterator: Iterator<unknown> | undefined;

  constructor(
    private readonly source: Source | unknown[],
    blueprint: Required<Blueprint>,
    private readonly lowerer: Lowerer,
    { limits, codecs }: Settings,
  ) {
    this.total = countOf(source);
    this.keyCount = (source as Source).keyCount;
    this.kind = KINDS[blueprint.kind];
    this.limits = limits;
    this.loadCheck = new LoadCheck(blueprint, source);
    // Reading columns would bypass codecs, which see every object key, and a subclass's iterator.
    const isPlain = codecs.size === 0 && limits.depth > 0 && this.loadCheck.rules[0].isCopied;
    if (isPlain && !isSubclassed(source)) this.columns = columnReaderOf(source);
  }

  /** Returns the next chunk as a wire value, valid until the next call, or undefined at the end. */
  next(): unknown[] | undefined {
    return this.lower()?.();
  }

  /** Lowers the next chunk and discards it. Returns false if there was none. */
  skip(): boolean {
    return this.lower() !== undefined;
  }

  private lower(): PackChunk | undefined {
    if (this.columns?.hasChanged) throw changed();
    this.scratch.reset();
    const max = Math.min(CHUNK_ENTRIES, this.total - this.entries);
    if (max > 0) return this.fromColumns(max) ?? this.fromIterator(max);
    if (this.iterator?.next().done === false || countOf(this.source) !== this.total) {
      throw changed();
    }
    try {
      this.loadCheck.finish(this.keyCount);
    } catch (error) {
      throw prependPath(error, this.kind.name).toError('the collection');
    }
    return undefined;
  }

  private newValues(max: number): ValueColumn | undefined {
    const { lowerer, loadCheck, limits } = this;
    if (this.kind.arity === 1) return undefined;
    return new ValueColumn(lowerer, loadCheck.rules[1], limits.depth, max);
  }

  private fromColumns(max: number): PackChunk | undefined {
    const { columns: reader, entries, limits, scratch } = this;
    if (reader === undefined) return undefined;
    const columns = reader.peek(max);
    if (columns === undefined) return (this.columns = undefined);
    const sizes = sizesOfKeys(columns);
    // Pack the keys first. That shows whether they are plain, and if they are not, no value's
    // getter may have run, because `fromIterator` will run it.
    const likely = rowsInChunk(sizes, this.kind.arity === 1 ? 0 : ITEM_SIZE);
    const keys = packKeys(columns, likely, scratch);
    if (keys === undefined) return (this.columns = undefined);
    const values = this.newValues(likely);
    let count = 0;
    for (let size = 0; count < likely && size < CHUNK_SIZE; count++) {
      let own = sizes[count];
      try {
        if (values) own += values.add(columns.values[count]);
      } catch (refusal) {
        throw refused(refusal, entries + count, keyIn(columns, count));
      }
      size += checkedSize(entries + count, own, limits);
    }
    // If the entries are so large that few of the rows read were used, iterating is cheaper.
    if (count < max / 4) this.columns = undefined;
    if (reader.hasChanged) throw changed();
    reader.pass(count);
    this.entries += count;
    return () => [
      count,
      count === likely ? keys : packKeys(columns, count, scratch),
      ...(values ? [values.pack(scratch)] : []),
    ];
  }

  private fromIterator(max: number): PackChunk {
    const { lowerer, loadCheck, entries, limits, scratch } = this;
    const { arity, hasIndexes } = this.kind;
    const iterator = (this.iterator ??= this.iterateRest());
    const keyStep = hasIndexes ? 'record' : 'key';
    const keys = new Array<unknown>(max);
    const values = this.newValues(max);
    const expiries: unknown[] = [];
    let count = 0;
    for (let size = 0; count < max && size < CHUNK_SIZE; count++) {
      const next = iterator.next();
      if (next.done) throw changed();
      const entry = next.value as unknown[];
      const key = arity > 1 ? entry[0] : entry;
      let own = arity === 3 ? ITEM_SIZE : 0;
      try {
        own += sizeOf(
          (keys[count] = lowerer.lowerElement(key, loadCheck.rules[0], keyStep)),
          limits.depth,
        );
        if (values) own += values.add(entry[1]);
        loadCheck.addEntry(entries + count, key, values && entry[1]);
      } catch (refusal) {
        throw refused(refusal, entries + count, key);
      }
      if (arity === 3) expiries.push(entry[2]);
      size += checkedSize(entries + count, own, limits);
    }
    this.entries += keys.length = count;
    return () => [
      count,
      packColumn(keys, scratch),
      ...(values ? [values.pack(scratch)] : []),
      ...(arity === 3 ? [packColumn(expiries, scratch)] : []),
    ];
  }

  /** Iterates the entries that are not lowered yet. */
  private iterateRest(): Iterator<unknown> {
    const iterator = this.source[Symbol.iterator]();
    for (let i = 0; i < this.entries; i++) iterator.next();
    return iterator;
  }
}

/** Returns how many rows fit in a chunk if every value has the minimum size, `valueSize`. */
function rowsInChunk(keySizes: Float64Array, valueSize: number): number {
  let count = 0;
  for (let size = 0; count < keySizes.length && size < CHUNK_SIZE; count++) {
    size += keySizes[count] + valueSize;
  }
  return count;
}

function refused(thrown: unknown, index: number, key: unknown): SnapshotError {
  const refusal: Refusal = prependPath(thrown, '');
  refusal.path ||= 'it';
  return refusal.toError(`entry ${index} (${show(key)})`);
}

function changed(): SnapshotError {
  const message = 'The collection changed while it was being written. Save a clone() of it.';
  return new SnapshotError('changed', message);
}
