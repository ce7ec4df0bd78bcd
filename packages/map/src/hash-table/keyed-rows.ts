/*
 * Indexed rows that hold keys. Their storage has four forms, each with its kernel:
 *
 *   FEW          | owner's cells | key's cells | mark |     no index
 *   INTEGERS     | owner's cells |                          the key in `words`, one a part
 *   FLOATS       | owner's cells |                          the key in `words`, two a part
 *   PRIMITIVES   | owner's cells | key's cells | mark |
 *
 * - Storage only moves down this list, until `clear`, to the first form that fits every key. No row
 *   changes its number on the way, so cursors and whatever points to rows notice nothing.
 * - A flat key is filed under its kernel's hash, and any other under its comparer's. A mark keeps
 *   the hash, so nothing here calls a comparer, except to copy a key out.
 */
import { type Layout, type Parts, WHOLE } from '../keys/layout';
import { NUMBER } from '../keys/primitives';
import { listOf } from '../support/list-of';
import { IndexedRows } from './indexed-rows';
import { FEW, PRIMITIVES } from './kernels/cells';
import { HASH, type Kernel, STALE, UNDECIDED } from './kernels/kernel';
import { learn, type Learned, nothingLearned, UNUSED } from './kernels/learned';
import { floatAt, FLOATS, INTEGERS, toWords } from './kernels/words';
import { PAGE_BITS, PAGE_MASK } from './rows';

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
  flatArity: number;
  kernel: Kernel = FEW;
  /** The cell where a row's key starts. */
  readonly keyCell: number;
  /** What the next call of the kernel is to do. */
  intent = STALE;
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
    this.flatArity = layout.flatArity;
  }

  /** Gives an empty table another layout. */
  protected adopt(layout: Layout): boolean {
    if (layout === this.layout) return false;
    if (this.version !== 0) this.clear();
    this.layout = layout;
    this.flatArity = layout.flatArity;
    this.stride = this.keyCell + layout.cells + 1;
    this.version++;
    return true;
  }

  /** Reading the intent resets it, so a kernel can tell that another call came between. */
  takeIntent(): number {
    const { intent } = this;
    this.intent = STALE;
    return intent;
  }

  /** Runs the kernel on a list of parts. */
  protected ask(intent: number, parts: Parts | undefined): number {
    return parts !== undefined && this.layout.mayBeFlat ? this.run(intent, parts) : UNDECIDED;
  }

  protected run(intent: number, parts: Parts): number {
    this.intent = intent;
    return this.kernel.apply(this, parts as []);
  }

  /** The row's key, as a copy that the caller may change. */
  keyAt(row: number): unknown {
    if (this.kernel !== INTEGERS || this.layout.arity !== 2) return this.anyKeyAt(row);
    const at = this.mask + 1 + 2 * row;
    return listOf(this.words[at], this.words[at + 1]);
  }

  private anyKeyAt(row: number): unknown {
    const { layout } = this;
    if (this.rowWords === 0) {
      const at = (row & PAGE_MASK) * this.stride + this.keyCell;
      return layout.read(this.pages[row >> PAGE_BITS], at);
    }
    const cells = this.cellsAt(row);
    return layout.arity > 0 ? cells : layout.read(cells, 0);
  }

  /** The cells of a row's key, in a new array. */
  private cellsAt(row: number): unknown[] {
    const { words, rowWords, kernel } = this;
    const at = this.wordsAt(row);
    if (rowWords === 0) {
      const start = (row & PAGE_MASK) * this.stride + this.keyCell;
      return this.pages[row >> PAGE_BITS].slice(start, start + this.layout.cells);
    }
    if (kernel === INTEGERS && rowWords === 3)
      return listOf(words[at], words[at + 1], words[at + 2]);
    return this.layout.parts.map((_, i) =>
      kernel === INTEGERS ? words[at + i] : floatAt(words, at + 2 * i),
    );
  }

  /** A row's key, ready to be put back by `rekey`. */
  stagedAt(row: number): Staged {
    return { layout: this.layout, hash: this.hashAt(row), cells: this.cellsAt(row) };
  }

  /** Adds a key that is not there, and returns its row. */
  add(staged: Staged): number {
    this.adopt(staged.layout);
    this.prepare(staged.cells);
    const row = this.append();
    this.file(row, staged);
    return row;
  }

  /** Gives a row another key. */
  rekey(row: number, staged: Staged): void {
    this.prepare(staged.cells);
    this.removeFromIndex(row);
    this.file(row, staged);
    this.version++;
  }

  /** Makes room for one more key, in a form of storage that fits it. */
  private prepare(cells: Parts): void {
    const { kernel, room } = this;
    if (
      kernel === FEW ? room === 0 : this.rowWords > 0 && !toWords(kernel, cells, this.layout.width)
    )
      this.widen(cells);
    if (this.room === 0) this.grow();
  }

  private file(row: number, staged: Staged): void {
    const hash = this.write(row, staged);
    this.addToIndex(row, hash);
    if (this.kernel === PRIMITIVES && this.layout.mayBeFlat) this.reviewClashes(row);
  }

  /** Puts a key in its row, and returns its hash. */
  private write(row: number, { hash, cells }: Staged): number {
    if (this.rowWords > 0) {
      toWords(this.kernel, cells, this.layout.width)!.forEach(
        (word, i) => (this.words[this.wordsAt(row) + i] = word),
      );
      return this.hashAt(row);
    }
    const flatHash = this.ask(HASH, this.partsOf(cells));
    if (flatHash >= 0) hash = flatHash;
    for (let i = 0; i < this.layout.cells; i++) this.set(row, this.keyCell + i, cells[i]);
    this.setMark(row, hash);
    return hash;
  }

  /** The parts behind a key's cells. Our own copy of a key can be split without user code. */
  private partsOf(cells: Parts): Parts | undefined {
    return cells[0] === WHOLE ? this.layout.split(cells[1]) : cells;
  }

  /** Moves every key to the first indexed form of storage that also fits `cells`. */
  private widen(cells: Parts): void {
    const { layout, keyCell, end } = this;
    const keys = Array.from({ length: end }, (_, row) => this.isLive(row) && this.stagedAt(row));
    const kernel =
      [INTEGERS, FLOATS].find(
        (each) =>
          layout.flatKinds.every((kinds) => kinds & NUMBER) &&
          (each === FLOATS || this.kernel === FEW) &&
          toWords(each, cells, layout.width) &&
          keys.every((key) => !key || toWords(each, key.cells, layout.width)),
      ) ?? PRIMITIVES;
    const rows = Math.max(this.capacity, end + this.room - 1, end);
    this.repage(keyCell + (kernel === PRIMITIVES ? layout.cells + 1 : 0), keyCell, 3 * end + 1);
    this.kernel = kernel;
    this.capacity = this.rowWords = 0;
    this.resize(
      rows,
      kernel === PRIMITIVES ? 0 : kernel === FLOATS ? 2 * layout.width : layout.width,
    );
    if (kernel === PRIMITIVES) this.learned = nothingLearned(layout);
    keys.forEach((key, row) => (key ? this.write(row, key) : this.markDead(row)));
    this.fillSlots();
    this.intent = STALE;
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
    if (learned) this.relearn(learned);
  }

  /** Files the flat keys under their new hashes. */
  private relearn(learned: Learned): void {
    this.learned = learned;
    this.clashes = 0;
    for (let row = this.first; row < this.end; row++) {
      const hash = this.isLive(row) ? this.ask(HASH, this.partsOf(this.cellsAt(row))) : UNDECIDED;
      if (hash >= 0) this.setMark(row, hash);
    }
    this.reindex(Math.max(this.end, this.end + this.room - 1));
  }

  override clear(): void {
    super.clear();
    this.kernel = FEW;
    this.intent = STALE;
    this.stride = this.keyCell + this.layout.cells + 1;
  }
}
