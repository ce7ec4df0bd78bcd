import { nativeKindOf, isObject, show, type Untyped } from '@tuplekey/hash/internal';
import { blueprintOf } from '@tuplekey/map/internal';
import { SnapshotError } from '../format/error';
import { within } from '../format/refusal';
import { Builder, describe, type Description, printEssentials } from '../schema/description';
import { Filler } from '../schema/filler';
import type { Source, Target } from '../schema/kinds';
import { reviverOf } from '../values/raise';
import type { Settings } from './options';
import { type ByteSource, close, iteratorOf, type Pieces } from './pieces';
import { Reader } from './reader';
import { nextTurn, throwIfAborted, unlessAborted } from './waiting';

/** Room is made in advance for at most this many entries. More still load, by growing. */
const MAX_CAPACITY = 0x100_0000;

/** A plain view of this realm on the caller's bytes. */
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

/** Builds one collection from one snapshot. */
export class Loader {
  private readonly plugIns: Map<string, Untyped>;
  private readonly reader: Reader;
  private readonly expected: string | undefined;
  private target: Target | undefined;
  private knownBytes = 0;

  constructor(private readonly settings: Settings) {
    this.plugIns = new Map(settings.comparers);
    if (settings.into !== undefined) this.expected = this.describeInto(settings.into);
    throwIfAborted(settings.signal);
    const reviver = reviverOf(settings.codecs, this.plugIns);
    this.reader = new Reader(settings, reviver, (...header) => this.open(...header));
  }

  readAll(bytes: Uint8Array): unknown {
    this.knownBytes = bytes.length;
    try {
      const chunks = this.reader.read(bytes);
      while (!chunks.next().done);
      this.reader.finish();
      return this.target;
    } catch (error) {
      this.target?.clear();
      throw error;
    }
  }

  /** @param knownBytes How many bytes are sure to come. */
  async readStream(pieces: Pieces, knownBytes: number): Promise<unknown> {
    const { signal } = this.settings;
    const iterator = iteratorOf(pieces);
    this.knownBytes = knownBytes;
    try {
      for (;;) {
        const { done, value } = await unlessAborted<IteratorResult<ByteSource>>(
          iterator.next(),
          signal,
        );
        if (done) break;
        const chunks = this.reader.read(asBytes(value, 'Each piece of a snapshot'));
        while (!chunks.next().done) await nextTurn();
      }
      this.reader.finish();
      return this.target;
    } catch (error) {
      this.target?.clear();
      // Not awaited: a stalled source answers only after its pending read. Its own failure to close
      // must not hide the first error.
      close(pieces, iterator, error).catch(() => {});
      throw error;
    }
  }

  private describeInto(into: unknown): string {
    if (blueprintOf(into) === undefined) {
      throw new TypeError(`The option into must be a tuplekey collection, got ${show(into)}.`);
    }
    checkEmpty(into as Target);
    try {
      const own = new Map<string, Untyped>();
      const description = describe(into as Source, own);
      // These serve nested collections too, so that a name means one comparer in the result.
      for (const [name, plugIn] of own) this.plugIns.set(name, plugIn);
      return printEssentials(description);
    } catch (error) {
      const { code, path, problem } = within(error, 'into');
      throw new SnapshotError(code, `Cannot load: ${path} ${problem}.`);
    }
  }

  private open(description: Description, count: number): Filler {
    const into = this.settings.into as Target | undefined;
    if (into === undefined) {
      // Every entry takes at least a byte, so a false count cannot claim much memory.
      const capacity = Math.min(count, this.knownBytes, MAX_CAPACITY);
      this.target = new Builder(this.plugIns).create(description, capacity);
    } else {
      const found = printEssentials(description);
      if (found !== this.expected) {
        throw new SnapshotError(
          'mismatch',
          `The snapshot holds a ${found}, but into is a ${this.expected}. Make into like the saved collection.`,
        );
      }
      this.target = checkEmpty(into);
    }
    return new Filler(this.target, description, count);
  }
}

function checkEmpty(into: Target): Target {
  if (into.size === 0) return into;
  throw new TypeError(
    `The option into must be empty, but its size is ${into.size}. Clear it first.`,
  );
}
