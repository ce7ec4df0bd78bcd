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
  private base = 0;
  private wordsUsed = 0;
  private wordCapacity = 0;
  refs: Cells = NO_CELLS;
  private refsUsed = 0;
  private rowCount = 0;
  /** The size of every key, while there are no spans. */
  private wordWidth = 0;
  private refWidth = 0;
  private spans: Int32Array | undefined = undefined;
  /** How many used words belong to no row. */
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

  /**
   * Makes room for one more key, so that `place` cannot fail.
   *
   * @param expectedRows How many rows there will be when the index next grows.
   */
  reserve(wordCount: number, refCount: number, expectedRows: number): void {
    if (wordCount !== this.wordWidth || refCount !== this.refWidth || this.spans !== undefined) {
      this.allowSize(wordCount, refCount);
    }
    if (this.wordsUsed + wordCount > this.wordCapacity) this.growWords(wordCount, expectedRows);
    const refs = this.refsUsed + refCount;
    if (refs > capacityOf(this.refs)) this.refs = grown(this.refs, refs);
  }

  private allowSize(wordCount: number, refCount: number): void {
    const { spans, rowCount } = this;
    if (spans === undefined && rowCount === 0 && wordCount <= MAX_UNIFORM_WORDS) {
      this.wordWidth = wordCount;
      this.refWidth = refCount;
    } else if (spans === undefined || spans.length === SPAN * rowCount) {
      this.spans = this.newSpans(2 * rowCount + 4);
    }
  }

  /** The place of every row, with room for `rows` rows. */
  private newSpans(rows: number): Int32Array {
    const { wordWidth, refWidth, rowCount } = this;
    const spans = new Int32Array(SPAN * rows);
    if (this.spans !== undefined) copyWords(this.spans, 0, spans, 0, SPAN * rowCount);
    else {
      for (let row = 0; row < rowCount; row++) {
        setSpan(spans, row, row * wordWidth, wordWidth, row * refWidth, refWidth);
      }
    }
    return spans;
  }

  private growWords(wordCount: number, expectedRows: number): void {
    const needed = this.wordsUsed + wordCount;
    if (needed > MAX_WORDS) {
      throw new RangeError('The keys of a collection take at most 8 GiB. Split the data.');
    }
    const expected = Math.ceil((needed / (this.rowCount + 1)) * expectedRows);
    // Keys of mixed sizes may outgrow any estimate, and one huge key says little about the next.
    const least = Math.ceil(1.25 * needed);
    const most = needed + Math.min(15 * needed, Math.max(needed, 2 ** 14));
    this.moveWords(Math.min(Math.max(expected, least), most, MAX_WORDS));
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
    const { spans } = this;
    if (row === this.rowCount) this.rowCount++;
    else if (spans === undefined) return;
    if (spans !== undefined)
      setSpan(spans, row, this.wordsUsed, wordCount, this.refsUsed, refCount);
    this.wordsUsed += wordCount;
    this.refsUsed += refCount;
  }

  /** Lets go of a row's key. */
  erase(row: number): void {
    emptyCells(this.refs, this.refStart(row), this.refCount(row));
    if (this.spans === undefined) return;
    this.garbage += this.wordCount(row);
    setSpan(this.spans, row, 0, 0, 0, 0);
  }

  /** Moves a key to a row that was erased. */
  move(from: number, to: number): void {
    const { spans, words, refWidth } = this;
    if (spans === undefined) {
      copyWords(words, this.wordStart(from), words, this.wordStart(to), this.wordWidth);
      moveCells(this.refs, from * refWidth, to * refWidth, refWidth);
    } else {
      copyWords(spans, SPAN * from, spans, SPAN * to, SPAN);
      setSpan(spans, from, 0, 0, 0, 0);
    }
  }

  /** Forgets the rows from `rowCount` on, whose keys were erased or moved. */
  truncate(rowCount: number): void {
    this.rowCount = rowCount;
    if (this.spans !== undefined) return;
    this.wordsUsed = rowCount * this.wordWidth;
    this.refsUsed = rowCount * this.refWidth;
  }

  /** Whether packing would cost O(1) for each word of garbage. */
  get isWasteful(): boolean {
    return 2 * this.garbage > this.wordsUsed + this.rowCount + MAX_UNIFORM_WORDS;
  }

  /** Fills `target`, which must be new, with the same keys and no garbage. */
  protected packInto(target: KeySpace): void {
    const { rowCount, spans } = this;
    if (rowCount === 0) return;
    if (spans === undefined) {
      Object.assign(target, this);
      target.moveWords(Math.min(this.wordCapacity, 3 * this.wordsUsed));
      target.refs = copyOfCells(this.refs, this.refsUsed);
      return;
    }
    target.spans = new Int32Array(SPAN * rowCount);
    let total = 0;
    for (let row = 0; row < rowCount; row++) total += this.wordCount(row);
    target.moveWords(total);
    for (let row = 0; row < rowCount; row++) {
      const wordCount = this.wordCount(row);
      const refCount = this.refCount(row);
      target.reserve(wordCount, refCount, rowCount);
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
