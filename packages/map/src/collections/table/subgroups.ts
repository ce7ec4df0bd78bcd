import type { Chain, Chains } from '../../indexes/chains';
import type { PartName } from '../../keys/key-parts';

/**
 * For `distinct`: maps each chain of the `outer` index to its subgroups in the `inner` index, which
 * also has `part`. For example, the chain ['north'] contains ['north', 'march'] and ['north',
 * 'april'].
 */
export class Subgroups {
  private readonly within = new Map<Chain, Set<Chain>>();

  constructor(
    readonly outer: Chains,
    readonly inner: Chains,
    readonly part: PartName,
  ) {}

  /** Must be called after the row has been added to both indexes. */
  add(row: number): void {
    const chain = this.inner.chainOf(row);
    if (chain?.first !== row) return;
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
  firstRowsWithin(outer: Chain | undefined): number[] {
    const rows: number[] = [];
    const chains = outer && this.within.get(outer);
    if (chains) for (const chain of chains) rows.push(chain.first);
    return ascending(rows);
  }

  clear(): void {
    this.within.clear();
  }
}

/** Returns the first row of every chain of an index, in ascending order. */
export function firstRowsOf({ directory }: Chains): number[] {
  const rows: number[] = [];
  for (let at = directory.first, { end } = directory; at < end; at++) {
    const chain = directory.itemAt(at);
    if (chain !== undefined && chain.size > 0) rows.push(chain.first);
  }
  return ascending(rows);
}

/** Sorts the first rows of some chains. They are in order already, unless one was removed. */
function ascending(rows: number[]): number[] {
  for (let i = 1; i < rows.length; i++) {
    if (rows[i - 1] > rows[i]) return rows.sort((a, b) => a - b);
  }
  return rows;
}
