import { Follower, type HashTable } from '../../hash-table';
import { Bookmarks, type PausableCursor, START } from '../../indexes/bookmarks';
import { CountedTree, type Place, type BTreeNode } from '../../tree/counted-tree';

/** The cell in which a table row stores the tree leaf that holds its number. */
const LEAF = 1;
const NO_KEY: readonly unknown[] = [];

/** An arbitrary order of a table's rows, kept as a counted tree of row numbers. */
export class Positions extends Follower {
  readonly tree: CountedTree;
  readonly bookmarks = new Bookmarks();
  /** The cursor that moved last. Every other open cursor has a bookmark. */
  reader: PausableCursor | undefined = undefined;

  /** @param table Its rows need two cells: the value, and LEAF. */
  constructor(readonly table: HashTable) {
    super();
    this.tree = new CountedTree((row: number, leaf) => table.set(row, LEAF, leaf));
    table.follower = this;
  }

  move(row: number, rank: number): void {
    this.removing(row);
    this.insert(rank, row);
  }

  override added(row: number): void {
    this.insert(this.tree.size, row);
  }

  override renumber(moves: Int32Array): void {
    this.replaceRows((row) => moves[row]);
  }

  /** Returns the row at a position, or START for -1. */
  rowAt(rank: number): number {
    return rank < 0 ? START : (this.tree.itemAt(this.tree.placeAt(rank)) as number);
  }

  rankOf(row: number): number {
    return row === START ? -1 : this.tree.rankOf(this.placeOf(row));
  }

  private insert(rank: number, row: number): void {
    this.reader?.pause();
    this.tree.insert(this.tree.placeAt(rank), row, NO_KEY);
  }

  override removing(row: number): void {
    this.reader?.pause();
    if (this.bookmarks.has(row)) this.bookmarks.move(row, this.rowAt(this.rankOf(row) - 1));
    this.tree.remove(this.placeOf(row));
  }

  /** Replaces each row with `change(row)`, in order of position. Cursors keep their positions. */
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

  override clear(): void {
    this.reader?.pause();
    this.bookmarks.moveAll(() => START);
    this.tree.clear();
  }

  private placeOf(row: number): Place {
    return this.tree.placeOf(row, this.table.get(row, LEAF) as BTreeNode);
  }
}
