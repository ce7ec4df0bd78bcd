import { number, tuple } from '@tuplekey/hash';
import type { Untyped } from '@tuplekey/hash/internal';
import { changedByComparer, checkUnchanged } from '../../arguments/callbacks';
import { Follower, type HashTable, movesOf, newTable, Rows, VALUE } from '../../hash-table';
import { type Chain, Chains, NONE } from '../../indexes/chains';
import type { Cursor } from '../../iteration/iterator';
import { GroupCursor, PairCursor, valuesOf } from './listed-cursors';
import type { Pairs } from './pairs';

class Renumbering extends Follower {
  constructor(private readonly chains: Chains) {
    super();
  }

  override renumber(moves: Int32Array): void {
    this.chains.renumber(moves);
  }
}

/** The storage of an unsorted `MultiMap`: one row per pair in insertion order, grouped by key. */
export class ListedPairs<K, V> implements Pairs<K, V> {
  private readonly rows: Rows | HashTable;
  /** With `distinct`, this is `rows` itself: a hash table keyed by `[chain id, value]`. */
  private readonly unique: HashTable | undefined;
  private readonly chains: Chains;

  constructor(
    comparer: Untyped,
    private readonly valueComparer: Untyped,
    isDistinct: boolean,
    capacity: number,
  ) {
    this.unique = isDistinct ? newTable(tuple(number, valueComparer), 1, capacity) : undefined;
    this.rows = this.unique ?? new Rows(1);
    this.chains = new Chains(comparer);
    if (this.unique) this.unique.follower = new Renumbering(this.chains);
  }

  get size(): number {
    return this.rows.size;
  }

  get version(): number {
    return this.rows.version;
  }

  get keyCount(): number {
    return this.chains.directory.size;
  }

  add(key: K, value: V): void {
    const { rows, chains, unique } = this;
    const { version } = rows;
    const chain = chains.obtain(key);
    if (unique !== undefined || version !== rows.version) {
      return this.addChecked(chain, value, version);
    }
    const row = (rows as Rows).append();
    rows.set(row, VALUE, value);
    chains.add(row, chain);
  }

  /** Adds a distinct pair. It throws if user code has changed the rows since `version`. */
  private addChecked(chain: Chain, value: V, version: number): void {
    const { chains, unique } = this;
    try {
      checkUnchanged(version, this.rows.version);
      const row = unique!.obtain([chain.id, value], value);
      if (chains.chainOf(row) !== undefined) return;
      if (chains.directory.holds(chain)) return chains.add(row, chain);
      // A getter in the value has deleted the key.
      unique!.remove(row);
      throw changedByComparer();
    } finally {
      chains.release(chain);
    }
  }

  get(key: K): V[] {
    const chain = this.chains.directory.find(key);
    return chain ? valuesOf(this.rows, this.chains, chain) : [];
  }

  has(key: K): boolean {
    return this.chains.directory.find(key) !== undefined;
  }

  count(key: K): number {
    return this.chains.directory.find(key)?.size ?? 0;
  }

  hasEntry(key: K, value: V): boolean {
    return this.rowOf(key, value) >= 0;
  }

  delete(key: K): boolean {
    const chain = this.chains.directory.find(key);
    if (chain) this.remove(this.chains.rowsOf(chain));
    return chain !== undefined;
  }

  deleteEntry(key: K, value: V): boolean {
    const row = this.rowOf(key, value);
    if (row >= 0) this.remove([row]);
    return row >= 0;
  }

  clear(): void {
    this.rows.clear();
    this.chains.clear();
  }

  copyFrom(source: this): void {
    this.rows.copyFrom(source.rows as Rows & HashTable);
    this.chains.copyFrom(source.chains);
  }

  cursor(): PairCursor<K, V> {
    return new PairCursor(this.rows, this.chains);
  }

  groupCursor(): Cursor<K, V[]> {
    return new GroupCursor(this.rows, this.chains);
  }

  /** The first row with this key and value, or a negative number. */
  private rowOf(key: K, value: V): number {
    const { chains, rows, unique } = this;
    const chain = chains.directory.find(key);
    if (chain === undefined) return -1;
    if (unique) return unique.find([chain.id, value]);
    const { version } = rows;
    for (let row = chain.first; row !== NONE; row = chains.after(row)) {
      const isEqual = this.valueComparer.equals(rows.get(row, VALUE), value);
      checkUnchanged(version, rows.version);
      if (isEqual) return row;
    }
    return -1;
  }

  private remove(rows: readonly number[]): void {
    for (const row of rows) {
      this.chains.remove(row);
      this.rows.remove(row);
    }
    if (this.unique) return this.unique.tidy();
    const { end } = this.rows;
    const kept = (this.rows as Rows).tidy();
    if (kept) this.chains.renumber(movesOf(kept, end));
  }
}
