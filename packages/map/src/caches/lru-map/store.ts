import { copyWith } from '@tuplekey/hash/internal';
import { type HashTable, VALUE } from '../../hash-table/hash-table';
import { Loads } from './loads';
import type { LruMapOptions } from './options';
import { EXPIRY, NONE, Recency } from './recency';

/** An entry that has gone, and of which `onEvict` has not yet been told. */
type Evicted<V> = readonly [value: V, key: unknown, reason: 'size' | 'expired'];

const SPREAD = 4;
const MAX_SPREAD = 8192;

/** The entries of an `LruMap`, kept within their limits. A change is finished before `report`. */
export class Store<K, V> extends Recency {
  readonly loads: Loads<K, V>;
  private hasFilled = false;
  private evicted: Evicted<V>[] = [];

  constructor(
    table: HashTable,
    readonly max: number,
    readonly ttl: number | undefined,
    readonly onEvict: LruMapOptions<K, V>['onEvict'],
  ) {
    super(table);
    this.loads = new Loads(table.comparer);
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
    const row = this.table.obtain(key);
    if (row < this.listed) this.rewrite(row, value, expiry);
    else this.write(this.admit(), value, expiry);
    if (load !== undefined) this.loads.cancel(load);
  }

  /** Lists the row that the table has just added, and gives its number once it has room. */
  private admit(): number {
    if (this.listed < this.max) return this.list();
    if (!this.hasFilled) this.spreadOut();
    if (this.onEvict) this.note(this.oldest, this.reasonFor(this.oldest));
    return this.replaceOldest();
  }

  /** Evictions leave tombstones, which lengthen probes. A small index can afford to be mostly empty. */
  private spreadOut(): void {
    const { table, max } = this;
    if (max <= MAX_SPREAD) table.reindex(SPREAD * max);
    this.hasFilled = true;
  }

  /** Every key gets its row before any entry changes, because a comparer may throw. */
  putAll(entries: readonly [K, V][], expiry: number | undefined): void {
    const { table } = this;
    const loads = entries.map(([key]) => this.loads.find(key));
    const { end } = table;
    const rows: number[] = [];
    try {
      for (const [key] of entries) {
        const row = table.obtain(key);
        rows.push(row < this.listed ? row : this.list());
      }
    } catch (error) {
      while (table.end > end) this.remove(table.end - 1);
      throw error;
    }
    rows.forEach((row, i) => this.rewrite(row, entries[i][1], expiry));
    for (const load of loads) this.loads.cancel(load);
    while (this.listed > this.max) this.evict(this.oldest, this.reasonFor(this.oldest));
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
    this.hasFilled = false;
    this.loads.clear();
  }

  private rewrite(row: number, value: V, expiry: number | undefined): void {
    if (this.isExpired(row)) this.note(row, 'expired');
    this.touch(row);
    this.write(row, value, expiry);
  }

  private write(row: number, value: V, expiry: number | undefined): void {
    this.table.set(row, VALUE, value);
    if (expiry !== undefined) this.mayExpire = true;
    if (this.mayExpire) this.table.set(row, EXPIRY, expiry);
  }

  private reasonFor(row: number): Evicted<V>[2] {
    return this.isExpired(row) ? 'expired' : 'size';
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
    if (onEvict) {
      this.evicted.push([
        table.get(row, VALUE) as V,
        table.format.sharedKeyAt(table.keys, row),
        reason,
      ]);
    }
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
    for (const [value, key, reason] of evicted) {
      try {
        onEvict!(value, copyWith(this.table.comparer, key) as K, reason);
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
