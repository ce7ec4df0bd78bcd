import { number } from '@tuplekey/hash';
import type { Untyped } from '@tuplekey/hash/internal';
import { KeyTree } from '../../../tree/key-tree';

/** A row is one small integer, so wide nodes are cheap to shift, and they keep the tree shallow. */
const MAX_ROWS = 128;

/** A sparse set of rows, as a counted tree. It has the methods of `RowBits`. */
export class RowTree {
  private readonly tree = new KeyTree(number as Untyped, { hasItems: false, maxRows: MAX_ROWS });

  /** @param rows In ascending order. */
  constructor(rows: readonly number[]) {
    const { tree } = this;
    for (const row of rows) tree.insert(tree.placeAt(tree.size), undefined, [row]);
  }

  put(row: number, isMember: boolean): void {
    const { tree } = this;
    const search = tree.find(row);
    if (search.isFound === isMember) return;
    if (isMember) tree.add(search, row, undefined);
    else tree.remove(search);
  }

  countBelow(row: number): number {
    return this.tree.countBelow(row, false);
  }

  rowAt(rank: number): number {
    return this.tree.keyAt(this.tree.placeAt(rank)) as number;
  }
}
