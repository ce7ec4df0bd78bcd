// Reads the pairs of an unsorted `MultiMap`, one at a time or by key.
import { number } from '@tuplekey/hash';
import { type HashTable, newTable, RowCursor, type RowView, VALUE } from '../../hash-table';
import type { Chain, Chains } from '../../indexes/chains';
import type { Cursor } from '../../iteration/iterator';

/** Returns a new array of the values of one key. */
export function valuesOf<V>(rows: RowView, chains: Chains, chain: Chain): V[] {
  const values = new Array<V>(chain.size);
  for (let i = 0, row = chain.first; i < values.length; row = chains.after(row)) {
    values[i++] = rows.get(row, VALUE) as V;
  }
  return values;
}

export class PairCursor<K, V> extends RowCursor implements Cursor<K, V> {
  constructor(
    rows: RowView,
    protected readonly chains: Chains,
  ) {
    super(rows);
  }

  key(): K {
    return this.chains.directory.keyAt(this.chains.chainOf(this.row)!.home as number) as K;
  }

  value(): V {
    return this.rows.get(this.row, VALUE) as V;
  }
}

/** Visits each key at its first pair, so the order of the keys follows from that of the pairs. */
export class GroupCursor<K, V> extends PairCursor<K, V[]> {
  private readonly startVersion = this.rows.version;
  /**
   * The ids of the visited chains. They are needed only after a write, which can remove a key's first
   * pair, and are then moved to `seen`.
   */
  private visited: number[] = [];
  private seen: HashTable | undefined = undefined;

  override advance(): boolean {
    while (super.advance()) if (this.isNew(this.chains.chainOf(this.row)!)) return true;
    return false;
  }

  private isNew({ first, id }: Chain): boolean {
    if (this.startVersion === this.rows.version) {
      if (first === this.row) this.visited.push(id);
      return first === this.row;
    }
    const seen = (this.seen ??= newTable(number, 0));
    if (this.visited.length > 0) for (const each of this.visited.splice(0)) seen.obtain(each);
    const { size } = seen;
    return seen.obtain(id) === size;
  }

  override value(): V[] {
    return valuesOf(this.rows, this.chains, this.chains.chainOf(this.row)!);
  }

  override fork(): this {
    const twin = super.fork();
    twin.visited = this.visited.slice();
    if (this.seen) (twin.seen = newTable(number, 0)).copyFrom(this.seen);
    return twin;
  }
}
