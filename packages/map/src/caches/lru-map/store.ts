import { copyWith } from '@tuplekey/hash/internal';
import { type HashTable, VALUE } from '../../hash-table';
import type { RunningCall } from '../running-call';
import { Loads } from './loads';
import { callTtl, loadTimeoutFor, type LruMapOptions, type Ttl } from './options';
import { EXPIRY, NONE, RecencyList } from './recency-list';

/** A removed entry that has not yet been reported to `onEvict`. */
type Evicted<V> = readonly [value: V, key: unknown, reason: 'size' | 'expired'];

/** When an entry expires: a time, undefined for never, or NOT_KEPT. */
export type Expiry = number | undefined;
/** The expiry of a value for which the `ttl` function returned 0 or less. */
const NOT_KEPT = -Infinity;

/** `tidy` checks more rows than one call can add, so expired entries cannot pile up. */
const ROWS_PER_TIDY = 3;
/** A hit adds no entry, and reading the clock would slow it down, so only some hits tidy. */
const HITS_PER_TIDY = 8;

/** See `enlargeIndex`: the factor by which it enlarges, and the largest `max` for which it does. */
const SPARSE_FACTOR = 4;
const MAX_SPARSE_SIZE = 8192;

/**
 * The entries and running loads of an `LruMap`, with eviction and expiry. Removed entries are
 * queued, and `report` passes them to `onEvict` once the change is complete.
 */
export class Store<K, V> extends RecencyList {
  readonly loads: Loads<K>;
  private hasFilled = false;
  /** Set while a load's result passes through a subclass's `set` on its way to `put`. */
  private handover: { readonly key: K; isStored: boolean } | undefined = undefined;
  private evicted: Evicted<V>[] = [];
  /** The row that `tidy` checked last, and the number of hits since then. */
  private tidyRow = 0;
  private hits = 0;

  constructor(
    table: HashTable,
    readonly max: number,
    readonly ttl: Ttl<K, V> | undefined,
    readonly loadTimeout: number | undefined,
    readonly onEvict: LruMapOptions<K, V>['onEvict'],
  ) {
    super(table);
    this.loads = new Loads(table.comparer);
  }

  /** Returns the key's row, or a negative number. An expired entry is removed and reported. */
  find(key: K): number {
    const row = this.table.find(key);
    return row >= 0 && this.isExpired(row) ? this.expire(row) : row;
  }

  private expire(row: number): number {
    this.evict(row, 'expired');
    this.report();
    return NONE;
  }

  /**
   * Returns the expiry of a value written now. It may call the `ttl` function, and writes nothing.
   */
  expiryOf(key: K, value: V, ttl: Ttl<K, V> | undefined): Expiry {
    if (ttl === undefined) return undefined;
    const life =
      typeof ttl === 'number' ? ttl : callTtl(ttl, value, copyWith(this.table.comparer, key) as K);
    return life === Infinity ? undefined : life > 0 ? Date.now() + life : NOT_KEPT;
  }

  /** Writes an entry, and cancels the key's loads unless the value is the result of one of them. */
  put(key: K, value: V, expiry: Expiry): void {
    const { handover } = this;
    if (handover !== undefined && !handover.isStored && Object.is(key, handover.key)) {
      this.place(key, value, expiry);
      handover.isStored = true;
      return;
    }
    const group = this.loads.find(key);
    this.place(key, value, expiry);
    this.loads.invalidate(group);
  }

  private place(key: K, value: V, expiry: Expiry): void {
    if (expiry === NOT_KEPT) return void this.discard(this.table.find(key));
    const row = this.table.obtain(key);
    if (row < this.listed) this.rewrite(row, value, expiry);
    else this.write(this.admit(), value, expiry);
  }

  /**
   * Registers a load of `key`.
   *
   * @param key A private copy, which must not be mutated while the load runs.
   * @param keeps What the entry will hold: the load's result, or its settled promise.
   * @param write A subclass's `set`, through which the result is to reach `put`.
   */
  beginLoad(
    key: K,
    ttl: Ttl<K, V> | undefined,
    keeps: 'result' | 'promise',
    write?: (result: V) => void,
  ): RunningCall {
    const { loads } = this;
    const load = loads.begin(key, loadTimeoutFor(this.loadTimeout, ttl));
    const { group } = load;
    // A forgotten group cannot tell if an entry came from a newer load, so it overwrites none.
    const mayStore = (): boolean =>
      loads.mayStore(load) && (group.forgottenAt === undefined || !this.isLive(key));
    return {
      share: (promise) => void (group.promise = promise),
      fail: () => loads.end(load, false),
      succeed: (result, promise) => {
        const handover = { key, isStored: false };
        try {
          if (write && mayStore()) {
            this.handover = handover;
            return void write(result as V);
          }
          const expiry = mayStore() ? this.expiryOf(key, result as V, ttl) : undefined;
          // The `ttl` function may have written to the map.
          if (!mayStore()) return;
          this.place(key, (keeps === 'result' ? result : promise) as V, expiry);
          handover.isStored = true;
        } finally {
          this.handover = undefined;
          loads.end(load, handover.isStored);
        }
        this.report();
      },
    };
  }

  private isLive(key: K): boolean {
    const row = this.table.find(key);
    return row >= 0 && !this.isExpired(row);
  }

  /** Links the row that the table has just added, evicting if necessary. Returns its row number. */
  private admit(): number {
    if (this.listed < this.max) return this.list();
    if (!this.hasFilled) this.enlargeIndex();
    if (this.onEvict) this.queueEviction(this.oldest, this.reasonFor(this.oldest));
    return this.replaceOldest();
  }

  /**
   * Called when the cache first becomes full. Evictions leave tombstones, which lengthen probes, so
   * a small cache lowers its load factor at the cost of a little memory.
   */
  private enlargeIndex(): void {
    const { table, max } = this;
    if (max <= MAX_SPARSE_SIZE) table.reindex(SPARSE_FACTOR * max);
    this.hasFilled = true;
  }

  /**
   * Writes all entries or none. A comparer may throw, so every key gets its row before any value
   * changes.
   */
  putAll(entries: readonly [K, V][]): void {
    const { table } = this;
    const expiries = entries.map(([key, value]) => this.expiryOf(key, value, this.ttl));
    const groups = entries.map(([key]) => this.loads.find(key));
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
    rows.forEach((row, i) => this.rewrite(row, entries[i][1], expiries[i]));
    // Remove the highest rows first, because a removal moves the last row into the gap.
    const unkept = new Set(rows.filter((row) => this.expiryAt(row) === NOT_KEPT));
    for (const row of [...unkept].sort((a, b) => b - a)) this.remove(row);
    for (const group of groups) this.loads.invalidate(group);
    while (this.listed > this.max) this.evict(this.oldest, this.reasonFor(this.oldest));
  }

  /** Removes a key and cancels its loads. Returns true if it had a live entry. */
  delete(key: K): boolean {
    const group = this.loads.find(key);
    const row = this.table.find(key);
    this.loads.invalidate(group);
    return this.discard(row);
  }

  /**
   * Deletes the entries and cancels the loads whose keys pass `test`, which may throw or use the
   * map.
   */
  deleteWhere(test: (key: K) => unknown): number {
    const keys = this.loads.keys().filter((key) => !this.isLive(key));
    for (let row = this.oldest; row !== NONE; row = this.after(row)) {
      if (!this.isExpired(row)) keys.push(this.table.keyAt(row) as K);
    }
    const matches = keys.filter((key) => test(key));
    // The keys of forgotten loads cannot be tested, so all of those are cancelled.
    this.loads.invalidate(undefined);
    return matches.filter((key) => this.delete(key)).length;
  }

  private discard(row: number): boolean {
    if (row < 0) return false;
    const isLive = !this.isExpired(row);
    if (isLive) this.remove(row);
    else this.evict(row, 'expired');
    return isLive;
  }

  /** Restores the expiry time that `update` has just erased by writing with no `ttl`. */
  keepExpiry(key: K, expiry: number): void {
    const row = this.table.find(key);
    if (row >= 0 && this.expiryAt(row) === undefined) this.table.set(row, EXPIRY, expiry);
  }

  expiryAt(row: number): Expiry {
    return this.table.get(row, EXPIRY) as Expiry;
  }

  /** Makes this new, unused store a copy of the unexpired entries of `source`. */
  override copyFrom(source: this): void {
    super.copyFrom(source);
    this.hasFilled = source.hasFilled;
    if (this.mayExpire) this.sweep();
    this.forgetEvicted();
  }

  override clear(): void {
    super.clear();
    this.hasFilled = false;
    this.loads.clear();
  }

  private rewrite(row: number, value: V, expiry: Expiry): void {
    if (this.isExpired(row) && this.expiryAt(row) !== NOT_KEPT) this.queueEviction(row, 'expired');
    this.leaveRun(row);
    this.touch(row);
    this.write(row, value, expiry);
  }

  private write(row: number, value: V, expiry: Expiry): void {
    this.table.set(row, VALUE, value);
    if (expiry !== undefined) this.mayExpire = true;
    if (this.mayExpire) this.table.set(row, EXPIRY, expiry);
  }

  private reasonFor(row: number): Evicted<V>[2] {
    return this.isExpired(row) ? 'expired' : 'size';
  }

  /** Removes every expired entry, and returns their number. */
  sweep(): number {
    const { size } = this.table;
    // Go backwards, so that the last row, which a removal moves into the gap, is already checked.
    for (let row = size - 1; row >= 0; row--) if (this.isExpired(row)) this.evict(row, 'expired');
    this.evicted.reverse();
    return size - this.table.size;
  }

  /**
   * Removes a few expired entries and overdue loads, in amortized O(1). It does not report them, so
   * it is only for a map without `onEvict`.
   */
  tidy(isMiss: boolean): void {
    if (!isMiss && ++this.hits < HITS_PER_TIDY) return;
    this.hits = 0;
    this.loads.releaseOverdue();
    if (!this.mayExpire) return;
    while (this.oldest !== NONE && this.isExpired(this.oldest)) this.remove(this.oldest);
    // Entries with different lifetimes do not expire in list order, so also check rows in rotation.
    const now = Date.now();
    for (let step = 0; step < ROWS_PER_TIDY && this.listed > 0; step++) {
      this.tidyRow =
        (this.tidyRow > 0 && this.tidyRow <= this.listed ? this.tidyRow : this.listed) - 1;
      if (now >= (this.expiryAt(this.tidyRow) ?? Infinity)) this.remove(this.tidyRow);
    }
  }

  private evict(row: number, reason: Evicted<V>[2]): void {
    this.queueEviction(row, reason);
    this.remove(row);
  }

  private queueEviction(row: number, reason: Evicted<V>[2]): void {
    const { table, onEvict } = this;
    if (onEvict) {
      this.evicted.push([table.get(row, VALUE) as V, table.sharedKeyAt(row), reason]);
    }
  }

  forgetEvicted(): void {
    this.evicted.length = 0;
  }

  /**
   * Calls `onEvict` for every queued entry, even if a call throws, and then rethrows the first
   * error.
   */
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
