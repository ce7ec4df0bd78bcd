import { type KeyRange, pageOf, type Span } from '../../tree/bounds';
import type { KeyTree } from '../../tree/key-tree';
import { placeOfPosition, positionOf } from '../../tree/weights';
import type { Group, Groups } from './groups';

/**
 * The positions in a sorted index: by key, and then by row. A record has one position for each of
 * its keys.
 */
export class SortedOrder {
  readonly tree: KeyTree;

  constructor(readonly groups: Groups) {
    this.tree = groups.sorted!.tree;
  }

  get size(): number {
    return this.groups.members;
  }

  /** Returns the row at a position, or -1 if the position is out of range. */
  rowAt(position: number): number {
    if (position < 0 || position >= this.size) return -1;
    const place = placeOfPosition(this.tree, position);
    return this.groups.rowAt(this.tree.itemAt(place) as Group, place.within);
  }

  /** Returns a row's first position, or -1 if it has none. */
  positionOf(row: number): number {
    const { groups, tree } = this;
    let first: Group | undefined;
    let start = this.size;
    for (const group of groups.groupsOf(row)) {
      const own = positionOf(tree, groups.sorted!.placeOf(group));
      if (own >= start) continue;
      first = group;
      start = own;
    }
    return first ? start + groups.countBelow(first, row) : -1;
  }

  /** Returns the positions that a range selects. `low` and `high` are the ranks of its edges. */
  spanOf(range: KeyRange, low = range.start(this.tree), high = range.end(this.tree)): Span {
    return pageOf(range, this.startOf(low), this.startOf(high));
  }

  /** Returns the first position of the key at a rank. */
  private startOf(rank: number): number {
    const { tree } = this;
    return rank === tree.size ? this.size : positionOf(tree, tree.placeAt(rank));
  }
}
