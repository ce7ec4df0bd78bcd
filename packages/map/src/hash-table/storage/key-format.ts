// What a table needs from a comparer: how to write its keys, and how to rebuild them from rows.
import {
  copyWith,
  isInvalidKeyError,
  KeyReader,
  NUMBER,
  type Untyped,
  type Writer,
  writerOf,
  type WrittenKey,
} from '@tuplekey/hash/internal';
import { flatKeysOf } from './flat-keys';
import type { KeyStore } from './key-store';

/** Reading runs no user code, so all tables can share one reader. */
export const reader = /* @__PURE__ */ new KeyReader();

/** The most parts of a key that flat-path.ts handles. */
export const MAX_FLAT_PARTS = 8;

export class KeyFormat {
  readonly writer: Writer;
  /**
   * The `Writer.kinds` that each position of an array key accepts, such as [STRING, NUMBER] under
   * `tuple(string, number)`. It is empty if the writer adds anything to the parts, as `array` does.
   */
  readonly partKinds: readonly number[];
  /** The shortest such array. The longest has an item for each of `partKinds`. */
  readonly minParts: number;
  /**
   * Whether an array of two integers is written as exactly those two words, as `findPair` needs.
   */
  readonly takesPairs: boolean;

  constructor(readonly comparer: Untyped) {
    const writer = writerOf(comparer);
    const { type, partKinds } = flatKeysOf(comparer) ?? {};
    const isTuple = type === 'tuple' && partKinds!.length <= MAX_FLAT_PARTS;
    this.partKinds = isTuple
      ? partKinds!
      : Array.from({ length: type === 'structural' ? MAX_FLAT_PARTS : 0 }, () => writer.kinds);
    this.minParts = isTuple ? partKinds!.length : 2;
    this.writer = writer.whole ?? writer;
    this.takesPairs =
      type === 'structural' ||
      (type === 'tuple' && partKinds!.length === 2 && partKinds!.every((kinds) => kinds & NUMBER));
  }

  /**
   * Returns the `error` that the writer threw. If the key was invalid, it first calls the
   * comparer's `hash`, which throws a better error that names the invalid part.
   */
  explain(error: unknown, key: unknown, seed: number): unknown {
    // A limit's RangeError names no part, so walking the key again would add nothing.
    if (isInvalidKeyError(error) && !(error instanceof RangeError)) this.comparer.hash(key, seed);
    return error;
  }

  /**
   * Replaces the objects that a written key shares with the caller by copies. May run user code.
   */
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

  /** Returns a row's key, as a copy that the caller may modify. */
  keyAt(keys: KeyStore, row: number): unknown {
    if (!keys.isExact(row)) return copyWith(this.comparer, keys.copyAt(row));
    return this.unshared(this.read(keys.open(row, reader)));
  }

  /** Returns the key that was written: the caller's own object, or a copy once it is detached. */
  keyOf(written: WrittenKey): unknown {
    if (!written.isDetached) return written.key;
    if (!written.isExact) return copyWith(this.comparer, written.key);
    const { words, wordCount, refs } = written;
    return this.unshared(this.read(reader.open(words, 0, wordCount, refs, 0)));
  }

  read(from: KeyReader): unknown {
    const key = this.writer.read!(from);
    from.close();
    return key;
  }

  /** Returns the key that was just read, or a copy of it if it contains a stored object. */
  private unshared(key: unknown): unknown {
    return reader.isShared ? copyWith(this.comparer, key) : key;
  }
}
