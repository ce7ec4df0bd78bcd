/*
 * Allocates space for the words and refs of each row's key. key-store.ts gives them their meaning.
 *
 *   words   | row 0's words | row 1's words | ...free... |
 *   refs    | row 0's refs  | row 1's refs  | ...free... |
 *   spans   | word start, word count, ref start, ref count | ... |      one span per row, if any
 *
 * Invariants:
 * - While all keys have the same size, the space is uniform: there are no spans, and a row's key
 *   starts at its number times that size.
 * - The first key of another size creates `spans`, which then locate every row's key. Erasing a key
 *   leaves garbage, and the table repacks the space once `isWasteful` is true.
 * - An erased row's refs are empty, so they keep no object alive.
 *
 * Adding a key takes two steps: `reserve`, which may throw, and `place`, which cannot.
 */
import { copyWords, newBlock, NO_WORDS } from './blocks';
import {
  capacityOf,
  cellAt,
  type Cells,
  copyOfCells,
  emptyCells,
  gatheredCells,
  grown,
  moveCells,
  NO_CELLS,
  setCell,
} from './cells';

/**
 * The longest key that is stored without spans. A span costs 16 bytes per row, but lets a removed
 * key's space be reclaimed without waiting for the rows to be compacted.
 */
const MAX_UNIFORM_WORDS = 64;
/**
 * A key this long is treated as an outlier, and does not make the space grow ahead of need. It is
 * also the most spare words that one growth allocates, until doubling gives more.
 */
const HUGE_WORDS = 2 ** 14;
/** Indexes into `words` must be 32-bit integers. */
const MAX_WORDS = 2 ** 31 - 1;

// A span is four integers. The first is the start of the row's words, and these are the others.
const SPAN = 4;
const WORD_COUNT = 1;
const REF_START = 2;
const REF_COUNT = 3;

export class KeySpace {
  /** The space starts at `words[base]`. */
  words: Int32Array = NO_WORDS;
  base = 0;
  private wordCapacity = 0;
  refs: Cells = NO_CELLS;
  /** While uniform: the size of every key, and how many rows are known to fit. */
  wordWidth = 0;
  refWidth = 0;
  private rowCapacity = 0;
  spans: Int32Array | undefined = undefined;
  /** With spans: where the free space starts, and how many words before it are garbage. */
  private wordsUsed = 0;
  private refsUsed = 0;
  private garbage = 0;

  /** The index in `words` of the row's first word. */
  wordStart(row: number): number {
    const { spans } = this;
    return this.base + (spans === undefined ? row * this.wordWidth : spans[SPAN * row]);
  }

  wordCount(row: number): number {
    return this.spans === undefined ? this.wordWidth : this.spans[SPAN * row + WORD_COUNT];
  }

  refStart(row: number): number {
    return this.spans === undefined ? row * this.refWidth : this.spans[SPAN * row + REF_START];
  }

  refCount(row: number): number {
    return this.spans === undefined ? this.refWidth : this.spans[SPAN * row + REF_COUNT];
  }

  /** The number of words in every key, if the space is uniform and has no refs. Otherwise 0. */
  get plainWidth(): number {
    return this.spans === undefined && this.refWidth === 0 ? this.wordWidth : 0;
  }

  /** Whether a new row's key already fits, so that `reserve` and `place` can be skipped. */
  hasPlaceFor(row: number, wordCount: number, refCount: number): boolean {
    return row < this.rowCapacity && wordCount === this.wordWidth && refCount === this.refWidth;
  }

  /**
   * Allocates space for one more key, so that `place` cannot fail.
   *
   * @param rows How many rows the table has, including dead ones.
   * @param expectedRows How many rows there will be when the index next grows.
   */
  reserve(wordCount: number, refCount: number, rows: number, expectedRows: number): void {
    if (this.spans === undefined) this.checkUniform(wordCount, refCount, rows);
    else if (this.spans.length === SPAN * rows) this.growSpans(rows, expectedRows);
    const words = this.wordsUsed + wordCount;
    const refs = this.refsUsed + refCount;
    if (words > this.wordCapacity) {
      // Assume that the keys to come have the average size so far, unless this one is an outlier.
      this.growWords(words, wordCount > HUGE_WORDS ? 0 : (words / (rows + 1)) * expectedRows);
    }
    if (refs > capacityOf(this.refs)) this.refs = grown(this.refs, refs);
    if (this.spans !== undefined) return;
    const refRows = refCount === 0 ? MAX_WORDS : capacityOf(this.refs) / refCount;
    this.rowCapacity = Math.min(this.wordCapacity / Math.max(wordCount, 1), refRows) | 0;
  }

  /**
   * While uniform: adopts the size of the first key, and creates spans for a key of another size.
   */
  private checkUniform(wordCount: number, refCount: number, rows: number): void {
    if (rows === 0 && wordCount <= MAX_UNIFORM_WORDS) {
      this.wordWidth = wordCount;
      this.refWidth = refCount;
    }
    const { wordWidth, refWidth } = this;
    this.wordsUsed = rows * wordWidth;
    this.refsUsed = rows * refWidth;
    if (wordCount === wordWidth && refCount === refWidth) return;
    const spans = new Int32Array(SPAN * (2 * rows + 2));
    for (let row = 0; row < rows; row++) {
      setSpan(spans, row, row * wordWidth, wordWidth, row * refWidth, refWidth);
    }
    this.spans = spans;
    this.rowCapacity = 0;
  }

  private growSpans(rows: number, expectedRows: number): void {
    const spans = new Int32Array(SPAN * Math.max(expectedRows, Math.ceil(1.25 * rows) + 1));
    spans.set(this.spans!);
    this.spans = spans;
  }

  private growWords(needed: number, expected: number): void {
    if (needed > MAX_WORDS) {
      throw new RangeError('The keys of a collection take at most 8 GiB. Split the data.');
    }
    // Mixed sizes get a 10% margin. Growing by at least 25% keeps appends amortized O(1).
    const wanted = Math.max(this.spans === undefined ? expected : 1.1 * expected, 1.25 * needed);
    // The estimate may be wrong, so grow at most 16-fold while small, and 2-fold when large.
    const most = needed + Math.min(15 * needed, Math.max(needed, HUGE_WORDS));
    this.moveWords(Math.ceil(Math.min(wanted, most, MAX_WORDS)));
  }

  /** Moves the words in use to a new block of `capacity` words. */
  private moveWords(capacity: number): void {
    const { array, base } = newBlock(capacity);
    copyWords(this.words, this.base, array, base, this.wordsUsed);
    this.words = array;
    this.base = base;
    this.wordCapacity = capacity;
  }

  /** Assigns the reserved space to a row, which must be new or erased. */
  place(row: number, wordCount: number, refCount: number): void {
    if (this.spans === undefined) return;
    setSpan(this.spans, row, this.wordsUsed, wordCount, this.refsUsed, refCount);
    this.wordsUsed += wordCount;
    this.refsUsed += refCount;
  }

  /** Removes a row's key, and drops its refs. */
  erase(row: number): void {
    const { refWidth } = this;
    if (this.spans !== undefined) this.eraseSpan(row);
    else if (refWidth > 0) emptyCells(this.refs, row * refWidth, refWidth);
  }

  private eraseSpan(row: number): void {
    emptyCells(this.refs, this.refStart(row), this.refCount(row));
    this.garbage += this.wordCount(row);
    setSpan(this.spans!, row, 0, 0, 0, 0);
  }

  /** Whether there is enough garbage for repacking `rows` rows to cost O(1) per word reclaimed. */
  isWasteful(rows: number): boolean {
    return 2 * this.garbage > this.wordsUsed + rows + MAX_UNIFORM_WORDS;
  }

  /**
   * Fills `target`, which must be new, with `count` keys and no garbage. They are the keys of `rows`,
   * or else the first ones.
   */
  protected packInto(target: KeySpace, count: number, rows?: Int32Array): void {
    if (count === 0) return;
    if (this.spans === undefined) return this.packUniform(target, count, rows);
    let total = 0;
    for (let to = 0; to < count; to++) total += this.wordCount(rows ? rows[to] : to);
    target.spans = new Int32Array(SPAN * count);
    target.moveWords(total);
    for (let to = 0; to < count; to++) {
      const row = rows ? rows[to] : to;
      const wordCount = this.wordCount(row);
      const refCount = this.refCount(row);
      target.reserve(wordCount, refCount, to, count);
      target.place(to, wordCount, refCount);
      copyWords(this.words, this.wordStart(row), target.words, target.wordStart(to), wordCount);
      for (let i = 0; i < refCount; i++) {
        setCell(target.refs, target.refStart(to) + i, cellAt(this.refs, this.refStart(row) + i));
      }
    }
  }

  private packUniform(target: KeySpace, count: number, rows: Int32Array | undefined): void {
    const { words, base, wordWidth, refs, refWidth } = this;
    target.wordWidth = wordWidth;
    target.refWidth = refWidth;
    target.moveWords(Math.min(this.wordCapacity, 3 * count * wordWidth));
    target.refs = rows ? gatheredCells(refs, rows, refWidth) : copyOfCells(refs, count * refWidth);
    if (!rows) return copyWords(words, base, target.words, target.base, count * wordWidth);
    for (let to = 0; to < count; to++) {
      const from = base + rows[to] * wordWidth;
      copyWords(words, from, target.words, target.base + to * wordWidth, wordWidth);
    }
  }
}

function setSpan(
  spans: Int32Array,
  row: number,
  wordStart: number,
  wordCount: number,
  refStart: number,
  refCount: number,
): void {
  spans[SPAN * row] = wordStart;
  spans[SPAN * row + WORD_COUNT] = wordCount;
  spans[SPAN * row + REF_START] = refStart;
  spans[SPAN * row + REF_COUNT] = refCount;
}

/** Moves a key to a row that was erased. */
export function moveKey(space: KeySpace, from: number, to: number): void {
  const { spans, words, base, wordWidth, refWidth } = space;
  if (spans !== undefined) return moveSpan(spans, from, to);
  for (let i = base; i < base + wordWidth; i++) {
    words[i + to * wordWidth] = words[i + from * wordWidth];
  }
  if (refWidth > 0) moveCells(space.refs, from * refWidth, to * refWidth, refWidth);
}

function moveSpan(spans: Int32Array, from: number, to: number): void {
  for (let i = 0; i < SPAN; i++) {
    spans[SPAN * to + i] = spans[SPAN * from + i];
    spans[SPAN * from + i] = 0;
  }
}
