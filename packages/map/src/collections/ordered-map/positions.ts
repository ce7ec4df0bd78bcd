import type { HashTable } from '../../hash-table/hash-table';
import { Bookmarks, type PausableCursor, START } from '../../indexes/bookmarks';
import { CountedTree, type Place, type BTreeNode } from '../../tree/counted-tree';

/** The cell in which a table row remembers its leaf. */
const LEAF = 1;
const NO_KEY: readonly unknown[] = [];

/** An order of a table's rows that is free of their keys: a counted tree of row numbers. */
export class Positions {
  readonly tree: CountedTree;
  readonly bookmarks = new Bookmarks();
  /** The cursor that moved last. Every other open cursor has a bookmark. */
  reader: PausableCursor | undefined = undefined;

  /** @param table One with two cells of its own: the value, and one for this class. */
  constructor(readonly table: HashTable) {
    this.tree = new CountedTree((row: number, leaf) => table.set(row, LEAF, leaf));
  }

  /** The row at a rank, or START at -1. */
  rowAt(rank: number): number {
    return rank < 0 ? START : (this.tree.itemAt(this.tree.placeAt(rank)) as number);
  }

  rankOf(row: number): number {
    return row === START ? -1 : this.tree.rankOf(this.placeOf(row));
  }

  insert(rank: number, row: number): void {
    this.reader?.pause();
    this.tree.insert(this.tree.placeAt(rank), row, NO_KEY);
  }

  remove(row: number): void {
    this.reader?.pause();
    if (this.bookmarks.has(row)) this.bookmarks.move(row, this.rowAt(this.rankOf(row) - 1));
    this.tree.remove(this.placeOf(row));
  }

  /** Puts another row at each rank, in order. Cursors keep their ranks. */
  replaceRows(change: (row: number) => number): void {
    this.reader?.pause();
    const moves = new Map<number, number>();
    this.tree.mapItems((row: number) => {
      const next = change(row);
      if (this.bookmarks.has(row)) moves.set(row, next);
      return next;
    });
    this.bookmarks.moveAll((row) => moves.get(row) ?? START);
  }

  clear(): void {
    this.reader?.pause();
    this.bookmarks.moveAll(() => START);
    this.tree.clear();
  }

  private placeOf(row: number): Place {
    return this.tree.placeOf(row, this.table.get(row, LEAF) as BTreeNode);
  }
}
