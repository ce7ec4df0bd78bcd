import { copyWith } from '@tuplekey/hash/internal';
import { type HashTable, VALUE } from '../../hash-table';
import { Loads } from '../loads';
import { Evictions, type Reason } from './evictions';
import { callSizeOf, callTtl, LARGEST_MAX, type Settings, type Ttl } from './options';
import { EXPIRY, NONE, RecencyList, SIZE } from './recency-list';
import { Total } from './total';

/** When an entry expires: a time, undefined for never, or NOT_KEPT. */
export type Expiry = number | undefined;
/** The expiry of a value for which the `ttl` function returned 0 or less. */
const NOT_KEPT = -Infinity;

/** `tidy` checks more rows than one call can add, so expired entries cannot pile up. */
const ROWS_PER_TIDY = 3;
/** A hit adds no entry, and reading the clock would slow it down, so only some hits tidy. */
const HITS_PER_TIDY = 8;

/** See `enlargeIndex`: the factor by which it enlarges, and the most entries for which it does. */
const SPARSE_FACTOR = 4;
const MAX_SPARSE_SIZE = 8192;

/**
 * The entries and running loads of an `LruMap`, with eviction and expiry. Removed entries are
 * queued, and `report` passes them to `onEvict` once the change is complete.
 */
export class Store<K, V> extends RecencyList {
  readonly loads: Loads<K>;
  /** Only a map with `onEvict` has a queue, and only one with `maxSize` has a total. */
  readonly evictions: Evictions<K, V> | undefined;
  readonly total: Total | undefined;
  /** Set while a load's result passes through a subclass's `set` on its way to `put`. */
  handover: { readonly key: K; isStored: boolean } | undefined = undefined;
  /** The most entries that the map can hold. Unlike `max`, it is always a small integer. */
  private readonly limit: number;
  private hasFilled = false;
  /** The row that `tidy` checked last, and the number of hits since then. */
  private tidyRow = 0;
  private hits = 0;

  constructor(
    table: HashTable,
    readonly settings: Settings<K, V>,
  ) {
    super(table);
    this.loads = new Loads(table.comparer);
    this.evictions = settings.onEvict && new Evictions(table, settings.onEvict);
    this.total = settings.sizeOf && new Total();
    this.limit = settings.max < LARGEST_MAX ? settings.max : LARGEST_MAX;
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

  /** Returns the size of an entry. It may call the `sizeOf` function, and writes nothing. */
  sizeOf(key: K, value: V): number {
    const { sizeOf } = this.settings;
    if (sizeOf === undefined) return 0;
    return callSizeOf(sizeOf, value, copyWith(this.table.comparer, key) as K);
  }

  /** Writes an entry, and cancels the key's loads unless the value is the result of one of them. */
  put(key: K, value: V, expiry: Expiry, size: number): void {
    const { handover } = this;
    if (handover !== undefined && !handover.isStored && Object.is(key, handover.key)) {
      this.place(key, value, expiry, size);
      handover.isStored = true;
      return;
    }
    const group = this.loads.find(key);
    this.place(key, value, expiry, size);
    this.loads.invalidate(group);
  }

  /** Writes an entry, and leaves the key's loads alone. */
  place(key: K, value: V, expiry: Expiry, size: number): void {
    if (expiry === NOT_KEPT || this.isTooLarge(size)) {
      return void this.discard(this.table.find(key));
    }
    let row = this.table.obtain(key);
    if (row < this.listed) this.rewrite(row, value, expiry);
    else this.write((row = this.admit(size)), value, expiry);
    if (this.total !== undefined) {
      this.setSize(row, size);
      this.trim();
    }
    if (this.limit === LARGEST_MAX) this.removeSomeExpired();
  }

  private isTooLarge(size: number): boolean {
    return this.total !== undefined && size > this.settings.maxSize!;
  }

  /** Whether the total would be past `maxSize` if it grew by `size`. */
  private overflowsWith(size: number): boolean {
    return this.total !== undefined && this.total.value + size > this.settings.maxSize!;
  }

  isLive(key: K): boolean {
    const row = this.table.find(key);
    return row >= 0 && !this.isExpired(row);
  }

  /** Links the row that the table has just added, evicting if necessary. Returns its row number. */
  private admit(size: number): number {
    if (this.listed < this.limit && !this.overflowsWith(size)) return this.list();
    if (!this.hasFilled) this.enlargeIndex();
    this.evictions?.add(this.oldest, this.reasonFor(this.oldest));
    this.total?.add(-this.sizeAt(this.oldest));
    return this.replaceOldest();
  }

  /** Evicts the least recently used entries until the map is within its limits. */
  private trim(): void {
    while (this.listed > this.limit || this.overflowsWith(0)) {
      this.evict(this.oldest, this.reasonFor(this.oldest));
    }
  }

  /**
   * Called when the cache first becomes full. Evictions leave tombstones, which lengthen probes, so
   * a small cache lowers its load factor at the cost of a little memory.
   */
  private enlargeIndex(): void {
    if (this.listed <= MAX_SPARSE_SIZE) this.table.reindex(SPARSE_FACTOR * this.listed);
    this.hasFilled = true;
  }

  /**
   * Writes all entries or none. A comparer may throw, so every key gets its row before any value
   * changes.
   */
  putAll(entries: readonly [K, V][]): void {
    const { table } = this;
    const sizes = entries.map(([key, value]) => this.sizeOf(key, value));
    const expiries = entries.map(([key, value], i) =>
      this.isTooLarge(sizes[i]) ? NOT_KEPT : this.expiryOf(key, value, this.settings.ttl),
    );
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
    rows.forEach((row, i) => {
      this.rewrite(row, entries[i][1], expiries[i]);
      if (this.total) this.setSize(row, expiries[i] === NOT_KEPT ? 0 : sizes[i]);
    });
    // Remove the highest rows first, because a removal moves the last row into the gap.
    const unkept = new Set(rows.filter((row) => this.expiryAt(row) === NOT_KEPT));
    for (const row of [...unkept].sort((a, b) => b - a)) this.remove(row);
    for (const group of groups) this.loads.invalidate(group);
    this.trim();
    if (this.limit === LARGEST_MAX) this.removeSomeExpired(entries.length);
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

  /**
   * Gives an entry back the expiry time that it had before `update` wrote it.
   *
   * @param overrides Whether to replace a time that a subclass's `set` chose.
   */
  keepExpiry(key: K, expiry: Expiry, overrides: boolean): void {
    const row = this.table.find(key);
    if (row < 0 || !(overrides || this.expiryAt(row) === undefined)) return;
    this.table.set(row, EXPIRY, expiry);
  }

  remainingTtl(key: K): number | undefined {
    const row = this.table.find(key);
    if (row < 0) return undefined;
    const expiry = this.expiryAt(row);
    const left = expiry === undefined ? Infinity : expiry - Date.now();
    return left > 0 ? left : void this.expire(row);
  }

  /** Writes the key's entry again with another expiry time or size. */
  revise(key: K, changes: { readonly expiry?: Expiry; readonly size?: number }): void {
    const row = this.table.find(key);
    if (row < 0) return;
    const { expiry, size } = { expiry: this.expiryAt(row), size: this.sizeAt(row), ...changes };
    this.put(key, this.table.get(row, VALUE) as V, expiry, size);
  }

  sizeAt(row: number): number {
    return this.total === undefined ? 0 : ((this.table.get(row, SIZE) as number | undefined) ?? 0);
  }

  private setSize(row: number, size: number): void {
    const old = this.sizeAt(row);
    if (old !== 0) this.total!.add(-old);
    this.total!.add(size);
    this.table.set(row, SIZE, size);
  }

  protected override remove(row: number): void {
    this.total?.add(-this.sizeAt(row));
    super.remove(row);
    // No rounding error may remain that could evict an only entry, or outlive the last.
    if (this.listed <= 1) this.total?.reset(this.listed === 0 ? 0 : this.sizeAt(0));
  }

  expiryAt(row: number): Expiry {
    return this.table.get(row, EXPIRY) as Expiry;
  }

  /** Makes this new, unused store a copy of the unexpired entries of `source`. */
  override copyFrom(source: this): void {
    super.copyFrom(source);
    this.hasFilled = source.hasFilled;
    this.total?.copyFrom(source.total!);
    if (this.mayExpire) this.sweep();
    // The source is past its limits if a comparer clones it in the middle of `putAll`.
    this.trim();
    this.evictions?.forget();
  }

  override clear(): void {
    super.clear();
    this.hasFilled = false;
    this.total?.reset(0);
    this.loads.clear();
  }

  private rewrite(row: number, value: V, expiry: Expiry): void {
    if (this.isExpired(row) && this.expiryAt(row) !== NOT_KEPT) this.evictions?.add(row, 'expired');
    this.leaveRun(row);
    this.touch(row);
    this.write(row, value, expiry);
  }

  private write(row: number, value: V, expiry: Expiry): void {
    this.table.set(row, VALUE, value);
    if (expiry !== undefined) this.mayExpire = true;
    if (this.mayExpire) this.table.set(row, EXPIRY, expiry);
  }

  private reasonFor(row: number): Reason {
    return this.isExpired(row) ? 'expired' : 'size';
  }

  /** Removes every expired entry, and returns their number. */
  sweep(): number {
    const { size } = this.table;
    // Go backwards, so that the last row, which a removal moves into the gap, is already checked.
    for (let row = size - 1; row >= 0; row--) if (this.isExpired(row)) this.evict(row, 'expired');
    this.evictions?.reverse();
    return size - this.table.size;
  }

  /**
   * Removes a few expired entries and overdue loads, in amortized O(1). It does not call `report`.
   */
  tidy(isMiss: boolean): void {
    if (!isMiss && ++this.hits < HITS_PER_TIDY) return;
    this.hits = 0;
    this.loads.releaseOverdue();
    this.removeSomeExpired();
  }

  private removeSomeExpired(writes = 1): void {
    if (!this.mayExpire) return;
    const now = Date.now();
    while (this.oldest !== NONE && this.expiresBy(this.oldest, now)) {
      this.evict(this.oldest, 'expired');
    }
    // Entries with different lifetimes do not expire in list order, so also check rows in rotation.
    for (let step = 0; step < ROWS_PER_TIDY * writes && this.listed > 0; step++) {
      this.tidyRow =
        (this.tidyRow > 0 && this.tidyRow <= this.listed ? this.tidyRow : this.listed) - 1;
      if (this.expiresBy(this.tidyRow, now)) this.evict(this.tidyRow, 'expired');
    }
  }

  private expiresBy(row: number, time: number): boolean {
    return time >= (this.expiryAt(row) ?? Infinity);
  }

  private evict(row: number, reason: Reason): void {
    this.evictions?.add(row, reason);
    this.remove(row);
  }

  report(): void {
    this.evictions?.report();
  }
}
