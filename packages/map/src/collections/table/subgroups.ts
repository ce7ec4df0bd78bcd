import type { Chain, Chains } from '../../indexes/chains';

/**
 * For `distinct`: maps each chain of the `outer` index to its subgroups in the `inner` index, which
 * has one more part. For example, the chain ['north'] contains ['north', 'march'] and ['north',
 * 'april'].
 */
export class Subgroups {
  private readonly within = new Map<Chain, Set<Chain>>();

  constructor(
    readonly outer: Chains,
    readonly inner: Chains,
  ) {}

  /** Must be called after the row has been added to both indexes. */
  add(row: number): void {
    const chain = this.inner.chainOf(row);
    if (chain === undefined) return;
    const outer = this.outer.chainOf(row)!;
    if (!this.within.get(outer)?.add(chain)) this.within.set(outer, new Set([chain]));
  }

  /** Must be called before the row is removed from either index. */
  remove(row: number): void {
    const chain = this.inner.chainOf(row);
    if (chain?.size !== 1) return;
    const outer = this.outer.chainOf(row)!;
    const chains = this.within.get(outer)!;
    chains.delete(chain);
    if (chains.size === 0) this.within.delete(outer);
  }

  /** Returns the first row of each subgroup of `outer`, in ascending order. */
  firstRowsWithin(outer: Chain): number[] {
    const rows = Array.from(this.within.get(outer) ?? [], (chain) => chain.first);
    return rows.sort((a, b) => a - b);
  }

  clear(): void {
    this.within.clear();
  }
}
