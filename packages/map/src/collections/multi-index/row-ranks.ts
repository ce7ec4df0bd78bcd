import { number } from '@tuplekey/hash';
import type { Untyped } from '@tuplekey/hash/internal';
import { KeyTree } from '../../tree/key-tree';

/** A row is one small integer, so wide nodes are cheap to shift, and they keep the tree shallow. */
const MAX_ROWS = 128;

/**
 * The rows of one large group in a counted tree, which finds a row by rank in O(log n). A write only
 * notes its row, and the next read brings the tree up to date.
 */
export class RowRanks {
  private readonly tree = new KeyTree(number as Untyped, { hasItems: false, maxRows: MAX_ROWS });
  /** The rows that have joined or left since the last read. */
  readonly changed: number[] = [];

  /** @param rows The group's rows, in ascending order. */
  constructor(
    rows: readonly number[],
    private readonly isMember: (row: number) => boolean,
  ) {
    const { tree } = this;
    for (const row of rows) tree.insert(tree.placeAt(tree.size), undefined, [row]);
  }

  /** Returns how many of the rows are less than `row`. */
  countBelow(row: number): number {
    return this.current().countBelow(row, false);
  }

  rowAt(rank: number): number {
    const tree = this.current();
    return tree.keyAt(tree.placeAt(rank)) as number;
  }

  private current(): KeyTree {
    const { tree, changed } = this;
    while (changed.length > 0) {
      const row = changed.pop()!;
      const search = tree.find(row);
      if (search.isFound === this.isMember(row)) continue;
      if (search.isFound) tree.remove(search);
      else tree.add(search, row, undefined);
    }
    return tree;
  }
}
