import * as tag from './tags';

const NO_WORDS = /* @__PURE__ */ new Int32Array(0);
const NO_REFS: readonly unknown[] = [undefined];

/** Reads back what a comparer wrote, to rebuild an exact key. Reading runs no user code. */
export class KeyReader {
  private words: Int32Array = NO_WORDS;
  private at = 0;
  private end = 0;
  private refs = NO_REFS;
  private refAt = 0;
  /** Whether the key holds an object that is still stored, so that a caller must get a copy. */
  isShared = false;

  /** Starts on the words from `start` up to `end`, and on the refs from `firstRef` on. */
  open(words: Int32Array, start: number, end: number, refs: unknown[], firstRef: number): this {
    this.words = words;
    this.at = start;
    this.end = end;
    this.refs = refs;
    this.refAt = firstRef;
    this.isShared = false;
    return this;
  }

  /** A reader that goes on from the same place on its own. */
  fork(): KeyReader {
    return Object.assign(new KeyReader(), this);
  }

  /** Lets go of what was being read. */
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

  /** The next ref, which the key must not hand to a caller without a copy. */
  sharedRef(): unknown {
    this.isShared = true;
    return this.ref();
  }

  /** The number in the next two words. */
  float(): number {
    return tag.floatOf(this.word(), this.word());
  }

  /** Whether `WrittenKey.sameValue` wrote what comes next. */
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
