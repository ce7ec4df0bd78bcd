/*
 * Room for the words and refs of each row's key. It does not know what they mean.
 *
 *   words   | row 0's words | row 1's words | ...free... |
 *   refs    | row 0's refs  | row 1's refs  | ...free... |
 *
 * - While all keys have one size, a row's place follows from its number.
 * - From the first key of another size on, `spans` gives each row's place. A key that is replaced or
 *   removed then leaves garbage, and the space is packed again once that outweighs the live keys.
 */
import { copyWords, newBlock, NO_WORDS } from './blocks';
import {
  capacityOf,
  cellAt,
  type Cells,
  copyOfCells,
  emptyCells,
  grown,
  moveCells,
  NO_CELLS,
  setCell,
} from './cells';

/** Longer keys always get spans, so that removing one gives its room back at once. */
const MAX_UNIFORM_WORDS = 64;
const HUGE_WORDS = 2 ** 14;
/** Places in `words` have to stay 32-bit integers. */
const MAX_WORDS = 2 ** 31 - 1;

// A span is four integers.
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
  /** While there are no spans: the size of every key, and how many rows have room. */
  private wordWidth = 0;
  private refWidth = 0;
  private rowCapacity = 0;
  private spans: Int32Array | undefined = undefined;
  /** With spans: where the free room starts, and how many words before it belong to no row. */
  private wordsUsed = 0;
  private refsUsed = 0;
  private garbage = 0;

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

  /** Whether all keys have one size, so that a row's place follows from its number. */
  get isUniform(): boolean {
    return this.spans === undefined;
  }

  /** How many words every key has, if all have the same number and none has a ref. Otherwise 0. */
  get plainWidth(): number {
    return this.spans === undefined && this.refWidth === 0 ? this.wordWidth : 0;
  }

  /** Whether a new row has its place already, and needs neither `reserve` nor `place`. */
  hasPlaceFor(row: number, wordCount: number, refCount: number): boolean {
    return row < this.rowCapacity && wordCount === this.wordWidth && refCount === this.refWidth;
  }

  /**
   * Makes room for one more key beside those of `rows` rows, so that `place` cannot fail.
   *
   * @param expectedRows How many rows there will be when the index next grows.
   */
  reserve(wordCount: number, refCount: number, rows: number, expectedRows: number): void {
    if (this.spans === undefined) this.reviewSize(wordCount, refCount, rows);
    else if (this.spans.length === SPAN * rows) this.growSpans(rows, expectedRows);
    const words = this.wordsUsed + wordCount;
    const refs = this.refsUsed + refCount;
    if (words > this.wordCapacity) {
      // One huge key says little about the next.
      this.growWords(words, wordCount > HUGE_WORDS ? 0 : (words / (rows + 1)) * expectedRows);
    }
    if (refs > capacityOf(this.refs)) this.refs = grown(this.refs, refs);
    if (this.spans !== undefined) return;
    const refRows = refCount === 0 ? MAX_WORDS : capacityOf(this.refs) / refCount;
    this.rowCapacity = Math.min(this.wordCapacity / Math.max(wordCount, 1), refRows) | 0;
  }

  /** Takes the first key's size for that of all keys, and makes spans for a key of another size. */
  private reviewSize(wordCount: number, refCount: number, rows: number): void {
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
    // Keys of mixed sizes may outgrow any estimate.
    const wanted = Math.max(this.spans === undefined ? expected : 1.1 * expected, 1.25 * needed);
    const most = needed + Math.min(15 * needed, Math.max(needed, HUGE_WORDS));
    this.moveWords(Math.ceil(Math.min(wanted, most, MAX_WORDS)));
  }

  private moveWords(capacity: number): void {
    const { array, base } = newBlock(capacity);
    copyWords(this.words, this.base, array, base, this.wordsUsed);
    this.words = array;
    this.base = base;
    this.wordCapacity = capacity;
  }

  /** Gives the room that was reserved to a row, which is the next new one or one that was erased. */
  place(row: number, wordCount: number, refCount: number): void {
    if (this.spans === undefined) return;
    setSpan(this.spans, row, this.wordsUsed, wordCount, this.refsUsed, refCount);
    this.wordsUsed += wordCount;
    this.refsUsed += refCount;
  }

  /** Lets go of a row's key. */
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

  /** Moves a key to a row that was erased. */
  move(from: number, to: number): void {
    const { spans, words, base, wordWidth, refWidth } = this;
    if (spans !== undefined) return moveSpan(spans, from, to);
    for (let i = base; i < base + wordWidth; i++) {
      words[i + to * wordWidth] = words[i + from * wordWidth];
    }
    if (refWidth > 0) moveCells(this.refs, from * refWidth, to * refWidth, refWidth);
  }

  /** Whether packing the keys of `rows` rows would cost O(1) for each word of garbage. */
  isWasteful(rows: number): boolean {
    return 2 * this.garbage > this.wordsUsed + rows + MAX_UNIFORM_WORDS;
  }

  /** Fills `target`, which must be new, with the keys of `rows` rows and no garbage. */
  protected packInto(target: KeySpace, rows: number): void {
    if (rows === 0) return;
    if (this.spans === undefined) {
      Object.assign(target, this);
      target.wordsUsed = rows * this.wordWidth;
      target.moveWords(Math.min(this.wordCapacity, 3 * target.wordsUsed));
      target.refs = copyOfCells(this.refs, rows * this.refWidth);
      target.rowCapacity = 0;
      return;
    }
    let total = 0;
    for (let row = 0; row < rows; row++) total += this.wordCount(row);
    target.spans = new Int32Array(SPAN * rows);
    target.moveWords(total);
    for (let row = 0; row < rows; row++) {
      const wordCount = this.wordCount(row);
      const refCount = this.refCount(row);
      target.reserve(wordCount, refCount, row, rows);
      target.place(row, wordCount, refCount);
      copyWords(this.words, this.wordStart(row), target.words, target.wordStart(row), wordCount);
      for (let i = 0; i < refCount; i++) {
        setCell(target.refs, target.refStart(row) + i, cellAt(this.refs, this.refStart(row) + i));
      }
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

function moveSpan(spans: Int32Array, from: number, to: number): void {
  for (let i = 0; i < SPAN; i++) {
    spans[SPAN * to + i] = spans[SPAN * from + i];
    spans[SPAN * from + i] = 0;
  }
}
