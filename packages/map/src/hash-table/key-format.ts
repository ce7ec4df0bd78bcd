// What a table needs to know of a comparer: how to write its keys, and how to get them back.
import {
  copyWith,
  equalityRecipeOf,
  isInvalidKeyError,
  KeyReader,
  NUMBER,
  type Untyped,
  type Writer,
  writerOf,
  type WrittenKey,
} from '@tuplekey/hash/internal';
import type { KeyStore } from './key-store';
import type { FastPath } from './fast-path';

/** Reading runs no user code, so all tables can share one reader. */
export const reader = /* @__PURE__ */ new KeyReader();

export class KeyFormat {
  readonly writer: Writer;
  /** By the form of key. See fast-path.ts. */
  readonly fastPaths = new Map<number, FastPath>();

  /** The fast path that a table chose last, which a new table tries first. */
  lastFastPath: FastPath | undefined = undefined;
  /** Whether an array of two integers is written as just those two words. */
  readonly takesPairs: boolean;

  constructor(readonly comparer: Untyped) {
    const writer = writerOf(comparer);
    const { type, parts = [], partComparer } = equalityRecipeOf(comparer) ?? {};
    this.writer = writer.whole ?? writer;
    this.takesPairs = partComparer
      ? writer.whole !== undefined
      : type === 'tuple' &&
        parts.length === 2 &&
        parts.every((part) => writerOf(part).kinds & NUMBER);
  }

  /** Returns the error that writing `key` gave, or throws one that also names the part at fault. */
  explain(error: unknown, key: unknown, seed: number): unknown {
    if (isInvalidKeyError(error)) this.comparer.hash(key, seed);
    return error;
  }

  /** Replaces what a written key shares with the caller by copies. It may call the comparer. */
  detach(written: WrittenKey): void {
    const { refs, refComparers, key } = written;
    for (let i = 0; i < written.refCount; i++) {
      const refComparer = refComparers[i];
      if (refComparer !== undefined) refs[i] = copyWith(refComparer, refs[i]);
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

const formats = /* @__PURE__ */ new WeakMap<Untyped, KeyFormat>();

/** Tables share formats, so that a tiny table costs no more than its rows. */
export function formatOf(comparer: Untyped): KeyFormat {
  let format = formats.get(comparer);
  if (format === undefined) formats.set(comparer, (format = new KeyFormat(comparer)));
  return format;
}
