import { type HashTable, VALUE } from '../../hash-table/hash-table';
import type { Staged } from '../../hash-table/keyed-rows';
import { Loads } from './loads';
import type { LruMapOptions } from './options';
import { EXPIRY, NONE, Recency } from './recency';

/** An entry that has gone, and of which `onEvict` has not yet been told. */
type Evicted<V> = readonly [value: V, key: Staged, reason: 'size' | 'expired'];

/** The entries of an `LruMap`, kept within their limits. A change is finished before `report`. */
export class Store<K, V> extends Recency {
  readonly loads: Loads<K, V>;
  private evicted: Evicted<V>[] = [];

  constructor(
    table: HashTable,
    readonly max: number,
    readonly ttl: number | undefined,
    readonly onEvict: LruMapOptions<K, V>['onEvict'],
  ) {
    super(table);
    this.loads = new Loads(table.layout.comparer);
  }

  /** The row of a key that is there and has not expired, or a negative number. */
  find(key: K): number {
    const row = this.table.find(key);
    return row >= 0 && this.isExpired(row) ? this.expire(row) : row;
  }

  private expire(row: number): number {
    this.evict(row, 'expired');
    this.report();
    return NONE;
  }

  put(key: K, value: V, expiry: number | undefined): void {
    const load = this.loads.find(key);
    this.write(this.obtain(key), value, expiry);
    this.loads.cancel(load);
    this.trim();
  }

  /** Every key gets its row before any entry changes, because a comparer may throw. */
  putAll(entries: readonly [K, V][], expiry: number | undefined): void {
    const { table } = this;
    const loads = entries.map(([key]) => this.loads.find(key));
    const { end } = table;
    const rows: number[] = [];
    try {
      for (const [key] of entries) rows.push(this.obtain(key));
    } catch (error) {
      while (table.end > end) this.remove(table.end - 1);
      throw error;
    }
    rows.forEach((row, i) => this.write(row, entries[i][1], expiry));
    for (const load of loads) this.loads.cancel(load);
    this.trim();
  }

  delete(key: K): boolean {
    const load = this.loads.find(key);
    const row = this.table.find(key);
    this.loads.cancel(load);
    if (row < 0) return false;
    const isLive = !this.isExpired(row);
    if (isLive) this.remove(row);
    else this.expire(row);
    return isLive;
  }

  override clear(): void {
    super.clear();
    this.loads.clear();
  }

  /** The key's row. A new one is the newest, and has no value yet. */
  private obtain(key: K): number {
    const { table } = this;
    const row = table.obtain(key);
    if (!this.isListed(row)) this.append(row);
    return row;
  }

  private write(row: number, value: V, expiry: number | undefined): void {
    const { table } = this;
    if (this.isExpired(row)) this.note(row, 'expired');
    this.touch(row);
    table.set(row, VALUE, value);
    table.set(row, EXPIRY, expiry);
  }

  /** Evicts the oldest entries until the rest fit. */
  private trim(): void {
    while (this.table.size > this.max) {
      this.evict(this.oldest, this.onEvict && this.isExpired(this.oldest) ? 'expired' : 'size');
    }
  }

  /** Removes every expired entry, and says how many. */
  sweep(): number {
    const { size } = this.table;
    // From the end, so that the row which fills a gap has been looked at already.
    for (let row = size - 1; row >= 0; row--) if (this.isExpired(row)) this.evict(row, 'expired');
    this.evicted.reverse();
    return size - this.table.size;
  }

  private evict(row: number, reason: Evicted<V>[2]): void {
    this.note(row, reason);
    this.remove(row);
  }

  private note(row: number, reason: Evicted<V>[2]): void {
    const { table, onEvict } = this;
    if (onEvict) this.evicted.push([table.get(row, VALUE) as V, table.stagedAt(row), reason]);
  }

  forgetEvicted(): void {
    this.evicted.length = 0;
  }

  /** Tells `onEvict` of every entry that has gone, even if it throws. The first error then follows. */
  report(): void {
    const { evicted, onEvict } = this;
    if (evicted.length === 0) return;
    this.evicted = [];
    const errors: unknown[] = [];
    for (const [value, { layout, cells }, reason] of evicted) {
      try {
        onEvict!(value, layout.read(cells, 0) as K, reason);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
}

/** When an entry written now expires. */
export function expiryAfter(ttl: number | undefined): number | undefined {
  return ttl === undefined || ttl === Infinity ? undefined : Date.now() + ttl;
}
