import { copyWith } from '@tuplekey/hash/internal';
import { type HashTable, VALUE } from '../../hash-table/hash-table';
import type { RunningCall } from '../running-call';
import { Loads } from './loads';
import { lifeOf, loadTimeoutFor, type LruMapOptions, type Ttl } from './options';
import { EXPIRY, NONE, Recency } from './recency';

/** An entry that has gone, and of which `onEvict` has not yet been told. */
type Evicted<V> = readonly [value: V, key: unknown, reason: 'size' | 'expired'];

/** When an entry expires: a time, undefined for never, or NOT_KEPT. */
export type Expiry = number | undefined;
/** The expiry of a value for which the `ttl` function gave 0 or less. */
const NOT_KEPT = -Infinity;

/** `tidy` looks at more rows than a call can add, so expired entries cannot pile up. */
const ROWS_PER_TIDY = 3;
/** A hit adds no entry, and is too quick to read the clock again each time. */
const HITS_PER_TIDY = 8;

const SPREAD = 4;
const MAX_SPREAD = 8192;

/** The entries of an `LruMap`, kept within their limits. A change is finished before `report`. */
export class Store<K, V> extends Recency {
  readonly loads: Loads<K>;
  private hasFilled = false;
  private evicted: Evicted<V>[] = [];
  /** The row that `tidy` looked at last, and the hits since. */
  private hand = 0;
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

  /** When a value written now expires. It may call the user's function, and changes nothing. */
  expiryOf(key: K, value: V, ttl: Ttl<K, V> | undefined): Expiry {
    if (ttl === undefined) return undefined;
    const life =
      typeof ttl === 'number' ? ttl : lifeOf(ttl, value, copyWith(this.table.comparer, key) as K);
    return life === Infinity ? undefined : life > 0 ? Date.now() + life : NOT_KEPT;
  }

  /** Writes an entry, and cancels the key's loads. */
  put(key: K, value: V, expiry: Expiry): void {
    const flight = this.loads.find(key);
    this.place(key, value, expiry);
    this.loads.invalidate(flight);
  }

  private place(key: K, value: V, expiry: Expiry): void {
    if (expiry === NOT_KEPT) return void this.discard(this.table.find(key));
    const row = this.table.obtain(key);
    if (row < this.listed) this.rewrite(row, value, expiry);
    else this.write(this.admit(), value, expiry);
  }

  /**
   * Begins a load of `key`, which nobody else may change.
   * @param keeps What the entry will hold: the load's result, or its settled promise.
   * @param write Stores the result, in place of this class.
   */
  beginLoad(
    key: K,
    ttl: Ttl<K, V> | undefined,
    keeps: 'result' | 'promise',
    write?: (result: V) => void,
  ): RunningCall {
    const { loads } = this;
    const load = loads.begin(key, loadTimeoutFor(this.loadTimeout, ttl));
    const { flight } = load;
    // A forgotten flight cannot know whether the entry is from a newer load.
    const counts = (): boolean =>
      loads.counts(load) && (flight.forgottenAt === undefined || !this.isLive(key));
    return {
      share: (promise) => void (flight.promise = promise),
      fail: () => loads.end(load, false),
      succeed: (result, promise) => {
        let isStored = false;
        try {
          if (write && counts()) return void write(result as V);
          const expiry = counts() ? this.expiryOf(key, result as V, ttl) : undefined;
          // The `ttl` function may have written to the map.
          if (!counts()) return;
          this.place(key, (keeps === 'result' ? result : promise) as V, expiry);
          isStored = true;
        } finally {
          loads.end(load, isStored);
        }
        this.report();
      },
    };
  }

  private isLive(key: K): boolean {
    const row = this.table.find(key);
    return row >= 0 && !this.isExpired(row);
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
  putAll(entries: readonly [K, V][]): void {
    const { table } = this;
    const expiries = entries.map(([key, value]) => this.expiryOf(key, value, this.ttl));
    const flights = entries.map(([key]) => this.loads.find(key));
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
    // From the end, because the last row fills the place of a removed one.
    const unkept = new Set(rows.filter((row) => this.expiryAt(row) === NOT_KEPT));
    for (const row of [...unkept].sort((a, b) => b - a)) this.remove(row);
    for (const flight of flights) this.loads.invalidate(flight);
    while (this.listed > this.max) this.evict(this.oldest, this.reasonFor(this.oldest));
  }

  /** Removes a key and cancels its loads. Returns true if it had a live entry. */
  delete(key: K): boolean {
    const flight = this.loads.find(key);
    const row = this.table.find(key);
    this.loads.invalidate(flight);
    return this.discard(row);
  }

  /** Deletes the keys of entries and loads that pass `test`, which may throw or use the map. */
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

  /** Gives an entry back the time of expiry that a write has just taken from it. */
  keepExpiry(key: K, expiry: number): void {
    const row = this.table.find(key);
    if (row >= 0 && this.expiryAt(row) === undefined) this.table.set(row, EXPIRY, expiry);
  }

  expiryAt(row: number): Expiry {
    return this.table.get(row, EXPIRY) as Expiry;
  }

  override clear(): void {
    super.clear();
    this.hasFilled = false;
    this.loads.clear();
  }

  private rewrite(row: number, value: V, expiry: Expiry): void {
    if (this.isExpired(row) && this.expiryAt(row) !== NOT_KEPT) this.note(row, 'expired');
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

  /** Removes every expired entry, and says how many. */
  sweep(): number {
    const { size } = this.table;
    // From the end, so that the row which fills a gap has been looked at already.
    for (let row = size - 1; row >= 0; row--) if (this.isExpired(row)) this.evict(row, 'expired');
    this.evicted.reverse();
    return size - this.table.size;
  }

  /** Removes some expired entries and overdue loads, for an owner with no `onEvict`. Amortized O(1). */
  tidy(isMiss: boolean): void {
    if (!isMiss && ++this.hits < HITS_PER_TIDY) return;
    this.hits = 0;
    this.loads.releaseOverdue();
    if (!this.mayExpire) return;
    while (this.oldest !== NONE && this.isExpired(this.oldest)) this.remove(this.oldest);
    // Entries with different lives do not expire in the order of the list.
    const now = Date.now();
    for (let step = 0; step < ROWS_PER_TIDY && this.listed > 0; step++) {
      this.hand = (this.hand > 0 && this.hand <= this.listed ? this.hand : this.listed) - 1;
      if (now >= (this.expiryAt(this.hand) ?? Infinity)) this.remove(this.hand);
    }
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
