/*
 * The loads of an LruMap that are under way, for `getOrLoad` and `memoize` alike. All loads of one key
 * belong to one flight, which passes through these states:
 *
 *   shared      Its newest load is within the time limit, and later calls get that load's promise.
 *   overdue     It holds no promise. Only its key is kept, so that a write to that key can cancel it.
 *   forgotten   There were too many overdue flights. A write to any key now cancels it.
 *
 * A cancelled flight stores nothing. Nor does a load store its result over that of a newer load.
 */
import type { Untyped } from '@tuplekey/hash/internal';
import type { DirectoryItem } from '../../indexes/directory';
import { HashDirectory } from '../../indexes/hash-directory';

export class Flight implements DirectoryItem {
  home: unknown = undefined;
  /** The newest load's promise, while the flight is shared. */
  promise: unknown = undefined;
  /** When the newest load began, and for how many milliseconds it is shared. */
  startedAt = 0;
  timeout = Infinity;
  /** Loads are numbered from 1: the last to begin, and the last whose result counted. */
  newest = 0;
  stored = 0;
  running = 0;
  /** What `Loads.writes` was when the flight was forgotten. */
  forgottenAt: number | undefined = undefined;
}

export interface Load {
  readonly flight: Flight;
  readonly number: number;
}

/** Bounds the memory that loads which never end can take. */
const MAX_OVERDUE = 4096;
/** Bounds the work of finding overdue flights: each is looked at about this often in its time limit. */
const SWEEPS_PER_TIMEOUT = 8;

export class Loads<K> {
  private readonly directory: HashDirectory<Flight>;
  /** The shared flights that have a time limit, and the overdue ones, oldest first. */
  private timed: Set<Flight> | undefined = undefined;
  private overdue: Set<Flight> | undefined = undefined;
  private sweepAt = Infinity;
  /** Counts the writes and deletions that came from outside a load. */
  private writes = 0;

  constructor(comparer: Untyped) {
    this.directory = new HashDirectory(comparer);
  }

  find(key: K): Flight | undefined {
    if (this.directory.table.size === 0) return undefined;
    this.releaseOverdue();
    return this.directory.find(key);
  }

  /** The promise of the key's load, if one is running within its time limit. */
  sharedPromise(key: K): unknown {
    const flight = this.find(key);
    return flight && Date.now() < flight.startedAt + flight.timeout ? flight.promise : undefined;
  }

  /** Copies of the keys that are being loaded. */
  keys(): K[] {
    const keys: K[] = [];
    for (const cursor = this.directory.cursor(); cursor.advance();) keys.push(cursor.key() as K);
    return keys;
  }

  begin(key: K, timeout: number): Load {
    const flight = this.directory.obtain(key, () => new Flight());
    this.unlist(flight);
    flight.startedAt = Date.now();
    flight.timeout = timeout;
    flight.running++;
    if (timeout !== Infinity) (this.timed ??= new Set()).add(flight);
    this.sweepAt = Math.min(this.sweepAt, flight.startedAt + timeout);
    return { flight, number: ++flight.newest };
  }

  /** Whether the load's result may still be stored. */
  counts({ flight, number }: Load): boolean {
    const isValid = this.directory.holds(flight) || flight.forgottenAt === this.writes;
    return isValid && number > flight.stored;
  }

  end({ flight, number }: Load, hasResult: boolean): void {
    if (hasResult) flight.stored = Math.max(flight.stored, number);
    if (!this.directory.holds(flight)) return;
    if (--flight.running === 0 || flight.stored === flight.newest) return this.drop(flight);
    if (number !== flight.newest) return;
    this.markOverdue(flight);
    this.forgetExcess();
  }

  /** Notes a write or a deletion, which cancels the key's flight if it has one. It calls no comparer. */
  invalidate(flight: Flight | undefined): void {
    this.writes++;
    if (flight !== undefined && this.directory.holds(flight)) this.drop(flight);
  }

  clear(): void {
    this.writes++;
    this.directory.clear();
    this.timed = this.overdue = undefined;
    this.sweepAt = Infinity;
  }

  /** Lets go of the promises of loads that have run past their time limit. Amortized O(1). */
  releaseOverdue(): void {
    if (this.sweepAt !== Infinity && Date.now() >= this.sweepAt) this.sweep(Date.now());
  }

  private sweep(now: number): void {
    this.sweepAt = Infinity;
    for (const flight of this.timed ?? []) {
      const deadline = flight.startedAt + flight.timeout;
      const soonest = now + flight.timeout / SWEEPS_PER_TIMEOUT;
      if (now >= deadline) this.markOverdue(flight);
      else this.sweepAt = Math.min(this.sweepAt, Math.max(deadline, soonest));
    }
    this.forgetExcess();
  }

  private markOverdue(flight: Flight): void {
    this.unlist(flight);
    (this.overdue ??= new Set()).add(flight);
  }

  private forgetExcess(): void {
    for (const flight of this.overdue ?? []) {
      if (this.overdue!.size <= MAX_OVERDUE) return;
      this.drop(flight);
      flight.forgottenAt = this.writes;
    }
  }

  private drop(flight: Flight): void {
    this.unlist(flight);
    this.directory.drop(flight);
    if (!this.timed?.size) this.sweepAt = Infinity;
  }

  private unlist(flight: Flight): void {
    flight.promise = undefined;
    this.timed?.delete(flight);
    this.overdue?.delete(flight);
  }
}
