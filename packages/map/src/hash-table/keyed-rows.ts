/*
 * Indexed rows that hold keys. Their storage has three forms, each with its kernel:
 *
 *   FEW          | owner's cells | key's cells | mark |     no index
 *    |      \
 *    |    INTEGERS    | owner's cells |                     an index, and the key in `words`
 *    |      /
 *   PRIMITIVES   | owner's cells | key's cells | mark |     an index
 *
 * - Storage only moves down this drawing, until `clear`. No row changes its number on the way, so
 *   cursors and the structures that point to rows notice nothing.
 * - A flat key is filed under its kernel's hash, and any other under its comparer's. A mark keeps
 *   the hash, so nothing here calls a comparer, except to copy a key out.
 */
import { randomSeed } from '@tuplekey/hash/internal';
import { type Layout, type Parts, WHOLE } from '../keys/layout';
import { NUMBER } from '../keys/primitives';
import { listOf } from '../support/list-of';
import { DEAD_INT, IndexedRows } from './indexed-rows';
import { FEW } from './kernels/few';
import { fitsWord, hashStoredInts, INTEGERS, isInt } from './kernels/integers';
import { type Kernel, UNDECIDED } from './kernels/kernel';
import { learn, type Learned, nothingLearned, UNUSED } from './kernels/learned';
import { PRIMITIVES } from './kernels/primitives';
import { DEAD, PAGE_BITS, PAGE_MASK } from './rows';

/** A key that is hashed and copied: storing it calls no comparer. */
export interface Staged {
  readonly layout: Layout;
  /** The comparer's hash. A flat key does not need it. */
  readonly hash: number;
  readonly cells: Parts;
}

/** A table learns once this many keys share a hash, or one key in 2^CLASH_BITS shares any. */
const MAX_SHARING = 4;
const CLASH_BITS = 6;

export class KeyedRows extends IndexedRows {
  layout: Layout;
  kernel: Kernel = FEW;
  /** The cell where a row's key starts. */
  readonly keyCell: number;
  seed = randomSeed();
  learned: Learned = UNUSED;
  /** How many keys have met another with their hash since the table last learned. */
  private clashes = 0;

  /**
   * @param ownCells How many cells each row has for its owner, such as a value.
   * @param capacity How many rows the first index has room for.
   */
  constructor(
    layout: Layout,
    ownCells: number,
    private capacity: number,
  ) {
    super(ownCells + layout.cells);
    this.layout = layout;
    this.keyCell = ownCells;
  }

  /** Gives an empty table another layout. */
  protected adopt(layout: Layout): void {
    if (layout === this.layout) return;
    if (this.version !== 0) this.clear();
    this.layout = layout;
    this.stride = this.keyCell + layout.cells + 1;
    this.version++;
  }

  hashAt(row: number): number {
    return this.intWidth > 0 ? hashStoredInts(this, row) : this.markAt(row);
  }

  /** The row's key, as a copy that the caller may change. */
  keyAt(row: number): unknown {
    if (this.intWidth !== 2 || this.layout.arity !== 2) return this.anyKeyAt(row);
    const at = this.intsAt(row);
    return listOf(this.words[at], this.words[at + 1]);
  }

  private anyKeyAt(row: number): unknown {
    const { layout, intWidth } = this;
    if (intWidth === 0) {
      const at = (row & PAGE_MASK) * this.stride + this.keyCell;
      return layout.read(this.pages[row >> PAGE_BITS], at);
    }
    if (!layout.isSplit) return this.words[this.intsAt(row)];
    const cells = this.cellsAt(row);
    return layout.fields ? layout.read(cells, 0) : cells;
  }

  /** The cells of a row's key, in a new array. */
  private cellsAt(row: number): unknown[] {
    const { words, intWidth, keyCell } = this;
    const at = this.intsAt(row);
    if (intWidth === 3) return listOf(words[at], words[at + 1], words[at + 2]);
    const cells = new Array<unknown>(intWidth || this.layout.cells);
    for (let i = 0; i < cells.length; i++) {
      cells[i] = intWidth > 0 ? words[at + i] : this.get(row, keyCell + i);
    }
    return cells;
  }

  /** A row's key, ready to be put back by `rekey`. */
  stagedAt(row: number): Staged {
    return { layout: this.layout, hash: this.hashAt(row), cells: this.cellsAt(row) };
  }

  /** Adds a key that is not there, and returns its row. */
  add(staged: Staged): number {
    this.adopt(staged.layout);
    this.prepare(staged);
    const row = this.append();
    this.file(row, staged);
    return row;
  }

  /** Gives a row another key. */
  rekey(row: number, staged: Staged): void {
    this.prepare(staged);
    this.removeFromIndex(row);
    this.file(row, staged);
    this.version++;
  }

  private prepare({ cells }: Staged): void {
    if (this.room === 0) this.grow();
    if (this.intWidth > 0 && !this.fitsWords(cells)) this.widen();
  }

  private file(row: number, { hash, cells }: Staged): void {
    const { intWidth, keyCell } = this;
    const flatHash = this.flatHash(cells);
    if (flatHash >= 0) hash = flatHash;
    if (intWidth > 0) {
      for (let i = 0; i < intWidth; i++) this.words[this.intsAt(row) + i] = cells[i] as number;
    } else {
      for (let i = 0; i < this.layout.cells; i++) this.set(row, keyCell + i, cells[i]);
      this.setMark(row, hash);
    }
    this.addToIndex(row, hash);
    if (flatHash >= 0 && this.kernel === PRIMITIVES) this.reviewClashes(row);
  }

  /** The parts behind a key's cells. Our own copy of a key can be split without user code. */
  private partsOf(cells: Parts): Parts | undefined {
    return cells[0] === WHOLE ? this.layout.split(cells[1]) : cells;
  }

  private flatHash(cells: Parts): number {
    const parts = this.layout.mayBeFlat && this.partsOf(cells);
    return parts ? this.kernel.hash.apply(this, parts as unknown[]) : UNDECIDED;
  }

  private fitsWords(cells: Parts): boolean {
    return this.layout.flatKinds.every((kinds, i) => {
      const cell = cells[i];
      return kinds & NUMBER && isInt(cell) && fitsWord(cell);
    });
  }

  protected override grow(): void {
    if (this.kernel !== FEW) return super.grow();
    const rows = Array.from(
      { length: this.end },
      (_, row) => this.isLive(row) && this.cellsAt(row),
    );
    const capacity = Math.max(this.capacity, this.end);
    this.capacity = 0;
    if (!rows.every((cells) => !cells || this.fitsWords(cells))) return this.useCells(capacity);
    this.repage(this.keyCell, this.keyCell, 3 * this.end);
    this.kernel = INTEGERS;
    this.intWidth = this.layout.width;
    this.resize(capacity);
    rows.forEach((cells, row) => {
      for (let i = 0; i < this.intWidth; i++) {
        this.words[this.intsAt(row) + i] = cells ? (cells[i] as number) : DEAD_INT;
      }
    });
    this.fillSlots();
  }

  /** Moves the keys from `words` into cells, for a key that is no integer. */
  private widen(): void {
    const { keyCell, intWidth, words, end } = this;
    this.repage(keyCell + this.layout.cells + 1, keyCell, 2 * end + 1);
    for (let row = 0; row < end; row++) {
      if (!this.isLive(row)) this.setMark(row, DEAD);
      else
        for (let i = 0; i < intWidth; i++) this.set(row, keyCell + i, words[this.intsAt(row) + i]);
    }
    this.intWidth = 0;
    this.useCells(end + this.room - 1);
  }

  private useCells(rows: number): void {
    this.kernel = PRIMITIVES;
    this.rehash(nothingLearned(this.layout.width), rows);
  }

  /** Files the flat keys under their hashes as they now are, with room for more than `rows`. */
  private rehash(learned: Learned, rows: number): void {
    this.learned = learned;
    this.clashes = 0;
    for (let row = this.first; row < this.end; row++) {
      const hash = this.isLive(row) ? this.flatHash(this.cellsAt(row)) : UNDECIDED;
      if (hash >= 0) this.setMark(row, hash);
    }
    this.reindex(rows);
  }

  /** Learns from a new row that shares its hash, once that has become too common. */
  private reviewClashes(row: number): void {
    const hash = this.markAt(row);
    let sharing = 0;
    let twin = row;
    for (let other = -1; (other = this.nextCandidate(hash, other)) >= 0;) {
      if (this.markAt(other) !== hash) continue;
      sharing++;
      if (other !== row) twin = other;
    }
    if (twin === row) return;
    if (this.clashes++ <= this.size >> CLASH_BITS && sharing < MAX_SHARING) return;
    const [a, b] = [row, twin].map((each) => this.partsOf(this.cellsAt(each)));
    const learned = b && learn(this.learned, a!, b, this.size);
    if (learned) this.rehash(learned, Math.max(this.end, this.end + this.room - 1));
  }

  override clear(): void {
    super.clear();
    this.kernel = FEW;
    this.stride = this.keyCell + this.layout.cells + 1;
  }
}
