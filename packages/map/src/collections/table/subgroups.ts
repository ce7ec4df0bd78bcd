import type { Group, Groups } from '../../indexes/groups';

/**
 * For `distinct`: maps each group of the `outer` index to its subgroups in the `inner` index, which
 * has one more part. For example, the group ['north'] contains ['north', 'march'] and ['north',
 * 'april'].
 */
export class Subgroups {
  private readonly within = new Map<Group, Set<Group>>();

  constructor(
    readonly outer: Groups,
    readonly inner: Groups,
  ) {}

  /** Must be called after the row has been added to both indexes. */
  add(row: number): void {
    const group = this.inner.groupOf(row);
    if (group === undefined) return;
    const outer = this.outer.groupOf(row)!;
    if (!this.within.get(outer)?.add(group)) this.within.set(outer, new Set([group]));
  }

  /** Must be called before the row is removed from either index. */
  remove(row: number): void {
    const group = this.inner.groupOf(row);
    if (group?.size !== 1) return;
    const outer = this.outer.groupOf(row)!;
    const groups = this.within.get(outer)!;
    groups.delete(group);
    if (groups.size === 0) this.within.delete(outer);
  }

  /** Returns the first row of each subgroup of `outer`, in ascending order. */
  firstRowsWithin(outer: Group): number[] {
    const rows = Array.from(this.within.get(outer) ?? [], (group) => this.inner.rowFrom(group, 0));
    return rows.sort((a, b) => a - b);
  }

  clear(): void {
    this.within.clear();
  }
}
