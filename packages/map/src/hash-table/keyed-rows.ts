/*
 * Indexed rows that hold keys. Their storage has four forms:
 *
 *   FEW          | owner's cells | key's cells | mark |     no index; a flat key has the hash 0
 *   INTEGERS     | owner's cells |                          the key in `words`, one a part
 *   FLOATS       | owner's cells |                          the key in `words`, two a part
 *   PRIMITIVES   | owner's cells | key's cells | mark |
 *
 * - Storage only moves down this list, until `clear`, to the first form that fits every key. No row
 *   changes its number on the way, so cursors and whatever points to rows notice nothing.
 * - A flat key is filed under the hash of hashing.ts, and any other under its comparer's. A mark
 *   keeps the hash, so nothing here calls a comparer, except to copy a key out.
 */
import { type Layout, type Parts, WHOLE } from '../keys/layout';
import { listOf } from '../support/list-of';
import { FEW, INTEGERS, PRIMITIVES } from './forms';
import { hashParts } from './hashing';
import { IndexedRows } from './indexed-rows';
import { kernelsFor } from './kernels';
import type { Kernels } from './kernels/kernel';
import { isTolerable, learn, type Learned, nothingLearned, UNUSED } from './learned';
import { PAGE_BITS, PAGE_MASK } from './rows';
import { DEAD_WORD, fitsWords, fromWords, toWords } from './words';

/** A key that is hashed and copied: storing it calls no comparer. */
export interface Staged {
  readonly layout: Layout;
  /** The comparer's hash. A flat key does not need it. */
  readonly hash: number;
  readonly cells: Parts;
}

/** A row that a caller holds across user code, or its key once rows have been removed or moved. */
export type Held = number | Staged;

export abstract class KeyedRows extends IndexedRows {
  layout: Layout;
  form = FEW;
  /** Whether keys are arrays of two parts, stored as INTEGERS. */
  hasIntPairs = false;
  kernels: Kernels;
  /** The cell where a row's key starts. */
  readonly keyCell: number;
  learned: Learned = UNUSED;
  /** How many keys have met another with their hash since the table last learned. */
  private clashes = 0;
  private held: Held[] | undefined = undefined;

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
    this.kernels = kernelsFor(layout, FEW);
    this.keyCell = ownCells;
  }

  /** The general path, for any key. See hash-table.ts. */
  abstract search(key: unknown, intent: number): number;
  abstract obtain(key: unknown): number;

  /** Gives a table with no rows a layout. */
  protected adopt(layout: Layout): void {
    this.saveHeldKeys();
    if (this.version !== 0) super.clear();
    this.layout = layout;
    this.form = FEW;
    this.hasIntPairs = false;
    this.kernels = kernelsFor(layout, FEW);
    this.stride = this.keyCell + layout.cells + 1;
    this.version++;
  }

  override clear(): void {
    this.adopt(this.layout);
  }

  override remove(row: number): void {
    this.saveHeldKeys();
    super.remove(row);
  }

  override copyFrom(source: this): void {
    super.copyFrom(source);
    this.held = undefined;
  }

  /** Keeps track of a row until `letGo`. It is cheaper than a copy of the key, which few calls need. */
  hold(row: number): void {
    (this.held ??= []).push(row);
  }

  letGo(): Held {
    return this.held!.pop()!;
  }

  private saveHeldKeys(): void {
    const { held } = this;
    for (let i = (held?.length ?? 0) - 1; i >= 0 && typeof held![i] === 'number'; i--) {
      held![i] = this.stagedAt(held![i] as number);
    }
  }

  /** The row's key, as a copy that the caller may change. */
  keyAt(row: number): unknown {
    if (!this.hasIntPairs) return this.anyKeyAt(row);
    const at = this.mask + 1 + 2 * row;
    return listOf(this.words[at], this.words[at + 1]);
  }

  private anyKeyAt(row: number): unknown {
    const { layout } = this;
    if (this.rowWords === 0) return layout.read(this.pages[row >> PAGE_BITS], this.keyStart(row));
    const cells = this.cellsAt(row);
    return layout.arity > 0 ? cells : layout.read(cells, 0);
  }

  /** Where a row's key starts in its page. */
  protected keyStart(row: number): number {
    return (row & PAGE_MASK) * this.stride + this.keyCell;
  }

  /** The cells of a row's key, in a new array. */
  private cellsAt(row: number): unknown[] {
    const { rowWords } = this;
    if (rowWords > 0) return fromWords(this.form, this.words, this.wordsAt(row), rowWords);
    const start = this.keyStart(row);
    return this.pages[row >> PAGE_BITS].slice(start, start + this.layout.cells);
  }

  /** A row's key, ready to be put back by `rekey`. */
  stagedAt(row: number): Staged {
    return { layout: this.layout, hash: this.hashAt(row), cells: this.cellsAt(row) };
  }

  /** Adds a key that is not there, and returns its row. */
  add(staged: Staged): number {
    if (staged.layout !== this.layout) this.adopt(staged.layout);
    this.prepare(staged.cells);
    const row = this.append();
    this.file(row, staged);
    return row;
  }

  /** Gives a row another key. */
  rekey(row: number, staged: Staged): void {
    this.prepare(staged.cells);
    this.saveHeldKeys();
    this.removeFromIndex(row);
    this.file(row, staged);
    this.version++;
  }

  /** Makes room for one more key, in a form of storage that fits it. */
  private prepare(cells: Parts): void {
    const { form, layout, rowWords, room } = this;
    if (form === FEW ? room === 0 : rowWords > 0 && !fitsWords(form, layout, cells)) {
      this.widen(cells);
    }
    if (this.room === 0) this.grow();
  }

  private file(row: number, staged: Staged): void {
    this.write(row, staged);
    this.addToIndex(row, this.hashAt(row));
    if (this.form === PRIMITIVES && this.layout.mayBeFlat) this.reviewClashes(row);
  }

  private write(row: number, { hash, cells }: Staged): void {
    const { layout, words } = this;
    if (this.rowWords > 0) {
      const at = this.wordsAt(row);
      return toWords(this.form, layout, cells)!.forEach((word, i) => (words[at + i] = word));
    }
    for (let i = 0; i < layout.cells; i++) this.set(row, this.keyCell + i, cells[i]);
    this.setMark(row, hash);
    this.rehash(row);
  }

  /** Gives a row that holds a flat key the hash which that key now has. */
  private rehash(row: number): void {
    let cells: Parts | undefined = this.pages[row >> PAGE_BITS];
    let at = this.keyStart(row);
    if (cells[at] === WHOLE) {
      cells = this.partsAt(row);
      at = 0;
    }
    const hash = cells ? this.flatHash(cells, at) : -1;
    if (hash >= 0) this.setMark(row, hash);
  }

  /** The mark for the parts from `cells[at]` on, or -1 if they are not flat. */
  protected flatHash(cells: Parts, at: number): number {
    if (!this.layout.isFlat(cells, at)) return -1;
    return this.form === PRIMITIVES ? hashParts(this.seed, cells, at, this.learned.plans) : 0;
  }

  /** The parts of a row's key, if it splits. Splitting our own copy of a key runs no user code. */
  private partsAt(row: number): Parts | undefined {
    const cells = this.cellsAt(row);
    return cells[0] === WHOLE ? this.layout.split(cells[1]) : cells;
  }

  /** Moves every key to the first indexed form of storage that also fits `cells`. */
  private widen(cells: Parts): void {
    const { layout, keyCell, end } = this;
    const keyIn = this.oldKeys();
    let form = this.form + 1;
    const allFit = (): boolean => {
      for (let row = 0; row < end; row++) {
        const key = keyIn(row);
        if (key && !fitsWords(form, layout, key.cells)) return false;
      }
      return true;
    };
    while (form < PRIMITIVES && !(fitsWords(form, layout, cells) && allFit())) form++;
    const isWords = form !== PRIMITIVES;
    this.resize(
      Math.max(this.capacity, this.roomyRows()),
      isWords ? toWords(form, layout, cells)!.length : 0,
    );
    this.repage(keyCell + (isWords ? 0 : layout.cells + 1), keyCell, 4 * end);
    this.capacity = 0;
    this.form = form;
    this.hasIntPairs = form === INTEGERS && layout.arity === 2;
    this.kernels = kernelsFor(layout, form, layout.stringsIn(cells));
    this.learned = isWords ? UNUSED : nothingLearned(layout);
    for (let row = 0; row < end; row++) {
      const key = keyIn(row);
      if (key) this.write(row, key);
      else this.markDead(row);
    }
    this.fillSlots();
  }

  /** Gives each live row's key as it is now, even once the storage has been replaced. */
  private oldKeys(): (row: number) => Staged | false {
    const { layout, form, words, rowWords, mask } = this;
    if (form === FEW) {
      const keys: (Staged | false)[] = [];
      for (let row = 0; row < this.end; row++) keys.push(this.isLive(row) && this.stagedAt(row));
      return (row) => keys[row];
    }
    return (row) => {
      const at = mask + 1 + row * rowWords;
      return (
        words[at] !== DEAD_WORD && { layout, hash: 0, cells: fromWords(form, words, at, rowWords) }
      );
    };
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
    if (twin === row || isTolerable(++this.clashes, sharing, this.size)) return;
    const [a, b] = [this.partsAt(row), this.partsAt(twin)];
    const learned = a && b && this.flatHash(a, 0) >= 0 && learn(this.learned, a, b, this.size);
    if (!learned) return;
    this.learned = learned;
    this.clashes = 0;
    for (let each = this.first; each < this.end; each++) if (this.isLive(each)) this.rehash(each);
    this.reindex(this.roomyRows());
  }
}
