// What a table needs to know of a comparer: how to write its keys, and how to get them back.
import {
  copyWith,
  equalityRecipeOf,
  isMisfit,
  KeyReader,
  NUMBER,
  type Untyped,
  type Writer,
  writerOf,
  type WrittenKey,
} from '@tuplekey/hash/internal';
import { BUSY_CALLS, compileWriter } from './compile';
import type { KeyStore } from './key-store';

/** How a comparer's keys hold their parts, where each part may be a plain primitive. */
export interface Container {
  /** Under `structural` the type is `any`: each key shows which of the others it is. */
  readonly type: 'single' | 'list' | 'record' | 'any';
  readonly fields?: readonly string[];
  /** For each part, or for all, the kinds of primitive that it takes. */
  readonly kinds: readonly number[];
}

/** Reading runs no user code, so all tables can share one reader. */
export const reader = /* @__PURE__ */ new KeyReader();

export class KeyFormat {
  private readonly writer: Writer;
  /** The writer's `write`, and once that is busy, its compiled form. */
  private writeKey: Writer['write'];
  private calls = 0;
  readonly container: Container | undefined;

  constructor(readonly comparer: Untyped) {
    const writer = writerOf(comparer);
    this.writer = writer.whole ?? writer;
    this.container = containerOf(comparer);
    this.writeKey = (key, out) => {
      if (++this.calls > BUSY_CALLS)
        this.writeKey = compileWriter(this.writer) ?? this.writer.write;
      this.writer.write(key, out);
    };
  }

  /** Throws on a key that does not fit the comparer. */
  write(key: unknown, out: WrittenKey): void {
    out.key = key;
    try {
      this.writeKey(key, out);
    } catch (error) {
      // The comparer's own method meets the same fault, and names the part that has it.
      if (isMisfit(error)) this.comparer.hash(key, out.seed);
      throw error;
    }
  }

  /** Replaces what a written key shares with the caller by copies. It may call the comparer. */
  detach(written: WrittenKey): void {
    const { refs, judges, key } = written;
    for (let i = 0; i < written.refCount; i++) {
      const judge = judges[i];
      if (judge !== undefined) refs[i] = copyWith(judge, refs[i]);
    }
    // Like Map, store 0 for a key of -0.
    if (key === 0 && this.writer.kinds & NUMBER) written.isExact = true;
    written.key = written.isExact ? undefined : copyWith(this.comparer, key);
    written.isDetached = true;
  }

  /** The key of a row, as a copy that the caller may change. */
  keyAt(keys: KeyStore, row: number): unknown {
    if (!keys.isExact(row)) return copyWith(this.comparer, keys.copyAt(row));
    return this.unshared(this.read(keys.open(row, reader)));
  }

  /** The key of a row, which may share objects with the store. No user code runs. */
  sharedKeyAt(keys: KeyStore, row: number): unknown {
    return keys.isExact(row) ? this.read(keys.open(row, reader)) : keys.copyAt(row);
  }

  /** A key equal to the one that was written. It is the caller's own, unless that was detached. */
  keyOf(written: WrittenKey): unknown {
    if (!written.isDetached) return written.key;
    if (!written.isExact) return copyWith(this.comparer, written.key);
    const { words, wordCount, refs } = written;
    return this.unshared(this.read(reader.open(words, 0, wordCount, refs, 0)));
  }

  private read(from: KeyReader): unknown {
    const key = this.writer.read!(from);
    from.close();
    return key;
  }

  /** The key that was just read, or a copy if it holds a stored object. */
  private unshared(key: unknown): unknown {
    return reader.isShared ? copyWith(this.comparer, key) : key;
  }
}

function containerOf(comparer: Untyped): Container | undefined {
  const { type, parts = [], fields, writer } = equalityRecipeOf(comparer) ?? {};
  if (writer === undefined) return undefined;
  if (writer.kinds !== 0) return { type: writer.whole ? 'any' : 'single', kinds: [writer.kinds] };
  if (type !== 'tuple' && type !== 'record') return undefined;
  const kinds = parts.map((part) => writerOf(part).kinds);
  if (kinds.length === 0 || kinds.includes(0)) return undefined;
  return { type: fields ? 'record' : 'list', fields, kinds };
}

const formats = /* @__PURE__ */ new WeakMap<Untyped, KeyFormat>();

/** Tables share formats, so that a tiny table costs no more than its rows. */
export function formatOf(comparer: Untyped): KeyFormat {
  let format = formats.get(comparer);
  if (format === undefined) formats.set(comparer, (format = new KeyFormat(comparer)));
  return format;
}
