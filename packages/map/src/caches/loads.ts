/*
 * The running loads of an LruMap or a RedisMap, started by `getOrLoad` or by a memoized function. A
 * key can have several at once if the earlier ones passed their time limit. They form one
 * `LoadGroup`, which is in one of three states:
 *
 *   shared      The newest load is within its time limit, and later calls get that load's promise.
 *   overdue     The promise has been released. The key is kept, so that a write to it can cancel
 *               the group.
 *   forgotten   There were too many overdue groups, so the key has been released too. A write to
 *               any key now cancels the group.
 *
 * The loads of a cancelled group keep running, but their results are not stored. A load also never
 * overwrites the result of a newer load.
 */
import type { Untyped } from '@tuplekey/hash/internal';
import type { DirectoryItem } from '../indexes/directory';
import { HashDirectory } from '../indexes/hash-directory';

export class LoadGroup implements DirectoryItem {
  home: unknown = undefined;
  /** The newest load's promise, while the group is shared. */
  promise: unknown = undefined;
  /** When the newest load began, and for how many milliseconds it is shared. */
  startedAt = 0;
  timeout = Infinity;
  /** Loads are numbered from 1. These are the last one started and the last one stored. */
  newest = 0;
  stored = 0;
  /** How many of the loads have not ended. */
  running = 0;
  /** The value of `Loads.writes` when the group was forgotten. */
  forgottenAt: number | undefined = undefined;

  constructor(readonly id: number) {}
}

export interface Load {
  readonly group: LoadGroup;
  readonly number: number;
}

/** Bounds the memory that loads which never end can take. */
const MAX_OVERDUE = 4096;
/**
 * Bounds the work of finding overdue groups: a group triggers at most this many sweeps per time
 * limit.
 */
const SWEEPS_PER_TIMEOUT = 8;

export class Loads<K> {
  private readonly directory: HashDirectory<LoadGroup>;
  /** The shared groups that have a time limit, and the overdue groups, each oldest first. */
  private timed: Set<LoadGroup> | undefined = undefined;
  private overdue: Set<LoadGroup> | undefined = undefined;
  /** The time of the next search for overdue groups. */
  private sweepAt = Infinity;
  /** Counts writes and deletions, except the storing of a load's own result. */
  private writes = 0;
  private groupCount = 0;

  constructor(comparer: Untyped) {
    this.directory = new HashDirectory(comparer);
  }

  find(key: K): LoadGroup | undefined {
    if (this.directory.size === 0) return undefined;
    this.releaseOverdue();
    return this.directory.find(key);
  }

  /** The promise of the key's load, if one is running within its time limit. */
  sharedPromise(key: K): unknown {
    const group = this.find(key);
    if (group === undefined) return undefined;
    const isInTime = group.timeout === Infinity || Date.now() < group.startedAt + group.timeout;
    return isInTime ? group.promise : undefined;
  }

  /** Copies of the keys that are being loaded. */
  keys(): K[] {
    const keys: K[] = [];
    for (const cursor = this.directory.cursor(); cursor.advance();) keys.push(cursor.key() as K);
    return keys;
  }

  begin(key: K, timeout: number): Load {
    const group = this.directory.obtain(key, () => new LoadGroup(this.groupCount++));
    this.unlist(group);
    group.timeout = timeout;
    group.running++;
    // Without a time limit no clock is read, which Next.js forbids while it prerenders a page.
    if (timeout !== Infinity) {
      group.startedAt = Date.now();
      (this.timed ??= new Set()).add(group);
      this.sweepAt = Math.min(this.sweepAt, group.startedAt + timeout);
    }
    return { group, number: ++group.newest };
  }

  /** Returns true if the load's result may still be stored. */
  mayStore({ group, number }: Load): boolean {
    const isValid = this.directory.holds(group) || group.forgottenAt === this.writes;
    return isValid && number > group.stored;
  }

  end({ group, number }: Load, hasResult: boolean): void {
    if (hasResult) group.stored = Math.max(group.stored, number);
    if (!this.directory.holds(group)) return;
    if (--group.running === 0 || group.stored === group.newest) return this.drop(group);
    if (number !== group.newest) return;
    this.markOverdue(group);
    this.forgetExcess();
  }

  /**
   * Records a write or a deletion, and cancels the key's group if it has one. Calls no comparer.
   */
  invalidate(group: LoadGroup | undefined): void {
    this.writes++;
    if (group !== undefined && this.directory.holds(group)) this.drop(group);
  }

  clear(): void {
    this.writes++;
    this.directory.clear();
    this.timed = this.overdue = undefined;
    this.sweepAt = Infinity;
  }

  /** Releases the promises of loads that have run past their time limit. Amortized O(1). */
  releaseOverdue(): void {
    if (this.sweepAt !== Infinity && Date.now() >= this.sweepAt) this.sweep(Date.now());
  }

  private sweep(now: number): void {
    this.sweepAt = Infinity;
    for (const group of this.timed ?? []) {
      const deadline = group.startedAt + group.timeout;
      const soonest = now + group.timeout / SWEEPS_PER_TIMEOUT;
      if (now >= deadline) this.markOverdue(group);
      else this.sweepAt = Math.min(this.sweepAt, Math.max(deadline, soonest));
    }
    this.forgetExcess();
  }

  private markOverdue(group: LoadGroup): void {
    this.unlist(group);
    (this.overdue ??= new Set()).add(group);
  }

  private forgetExcess(): void {
    for (const group of this.overdue ?? []) {
      if (this.overdue!.size <= MAX_OVERDUE) return;
      this.drop(group);
      group.forgottenAt = this.writes;
    }
  }

  private drop(group: LoadGroup): void {
    this.unlist(group);
    this.directory.drop(group);
    if (!this.timed?.size) this.sweepAt = Infinity;
  }

  private unlist(group: LoadGroup): void {
    group.promise = undefined;
    this.timed?.delete(group);
    this.overdue?.delete(group);
  }
}
