import type { Cursor } from '../core/iterator';
import { type HashTable, VALUE } from '../hash-table/hash-table';
import { CountedTree, type Place, type TreeNode } from './counted-tree';

/** The cell in which a table row remembers its leaf. */
const LEAF = 1;
const NO_KEY: readonly unknown[] = [];

/** Items from `rank` on moved by `shift`. Only open cursors keep any but the latest edit alive. */
interface Edit {
  readonly rank: number;
  readonly shift: number;
  next: Edit | undefined;
}

/** An order of a table's rows that is free of their keys: a counted tree of row numbers. */
export class Positions {
  readonly tree: CountedTree;
  /** Made by the first cursor. */
  latest: Edit | undefined = undefined;

  /** @param table One with two cells of its own: the value, and one for this class. */
  constructor(readonly table: HashTable) {
    this.tree = new CountedTree((row: number, leaf) => table.set(row, LEAF, leaf));
  }

  rowAt(rank: number): number {
    return this.tree.itemAt(this.tree.placeAt(rank)) as number;
  }

  rankOf(row: number): number {
    return this.tree.rankOf(this.placeOf(row));
  }

  insert(rank: number, row: number): void {
    this.tree.insert(this.tree.placeAt(rank), row, NO_KEY);
    this.log(rank, 1);
  }

  remove(row: number): void {
    const place = this.placeOf(row);
    if (this.latest) this.log(this.tree.rankOf(place), -1);
    this.tree.remove(place);
  }

  clear(): void {
    this.log(0, -this.tree.size);
    this.tree.clear();
  }

  private placeOf(row: number): Place {
    return this.tree.placeOf(row, this.table.get(row, LEAF) as TreeNode);
  }

  private log(rank: number, shift: number): void {
    if (this.latest) this.latest = this.latest.next = { rank, shift, next: undefined };
  }
}

/** Walks the rows by position. It stands in a gap, and edits before that gap move it along. */
export class PositionCursor<K, V> implements Cursor<K, V> {
  row = -1;
  private next = 0;
  private seen: Edit;
  private version = -1;
  private cells: unknown[] = [];
  private at = 0;

  constructor(private readonly positions: Positions) {
    this.seen = positions.latest ??= { rank: 0, shift: 0, next: undefined };
  }

  advance(): boolean {
    const { tree } = this.positions;
    for (let edit = this.seen.next; edit !== undefined; edit = edit.next) {
      if (edit.rank < this.next) this.next = Math.max(0, this.next + edit.shift);
      this.seen = edit;
    }
    if (this.next >= tree.size) return false;
    if (this.version !== tree.version || this.at === this.cells.length) {
      const { leaf, row } = tree.placeAt(this.next);
      this.cells = leaf.cells;
      this.at = row;
      this.version = tree.version;
    }
    this.row = this.cells[this.at++] as number;
    this.next++;
    return true;
  }

  key(): K {
    return this.positions.table.keyAt(this.row) as K;
  }

  value(): V {
    return this.positions.table.get(this.row, VALUE) as V;
  }
}
