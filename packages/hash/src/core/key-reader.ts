import * as tag from './tags';

const NO_WORDS = /* @__PURE__ */ new Int32Array(0);
const NO_REFS: readonly unknown[] = [undefined];

/** Reads the words and refs of a written key, to rebuild an exact key. It runs no user code. */
export class KeyReader {
  private words: Int32Array = NO_WORDS;
  private at = 0;
  private end = 0;
  private refs = NO_REFS;
  private refAt = 0;
  /** Whether the rebuilt key contains a stored object, and must be copied before a user sees it. */
  isShared = false;

  /** Starts reading the words from `start` up to `end`, and the refs from `firstRef` on. */
  open(words: Int32Array, start: number, end: number, refs: unknown[], firstRef: number): this {
    this.words = words;
    this.at = start;
    this.end = end;
    this.refs = refs;
    this.refAt = firstRef;
    this.isShared = false;
    return this;
  }

  /** Returns an independent reader at the same position. */
  fork(): KeyReader {
    return Object.assign(new KeyReader(), this);
  }

  /** Drops the references to the arrays, so that they can be garbage-collected. */
  close(): void {
    this.words = NO_WORDS;
    this.refs = NO_REFS;
  }

  get isDone(): boolean {
    return this.at >= this.end;
  }

  peek(): number {
    return this.words[this.at];
  }

  word(): number {
    return this.words[this.at++];
  }

  skip(words: number): void {
    this.at += words;
  }

  ref(): unknown {
    return this.refs[this.refAt++];
  }

  /** Reads a ref that must be copied before a user sees it. */
  sharedRef(): unknown {
    this.isShared = true;
    return this.ref();
  }

  /** Reads the number whose bits are in the next two words. */
  float(): number {
    return tag.floatOf(this.word(), this.word());
  }

  /** Whether the next value was written by `WrittenKey.sameValue`. */
  get isAtSameValue(): boolean {
    const word = this.peek();
    return !tag.isTag(word) || word <= tag.TEXT || word === tag.IDENTITY;
  }

  /** Reads what `WrittenKey.sameValue` wrote. */
  sameValue(): unknown {
    const word = this.word();
    if (!tag.isTag(word)) return word;
    if (word === tag.TEXT || word === tag.IDENTITY) return this.ref();
    if (word === tag.FLOAT) return this.float();
    return word === tag.UNDEFINED ? undefined : word === tag.NULL ? null : word === tag.TRUE;
  }
}
