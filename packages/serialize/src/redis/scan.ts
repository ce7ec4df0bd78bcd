/*
 * SCAN finds every key that stays on one running server. It misses keys if the server restarts
 * during the scan, or if keys migrate to a node that has already been scanned. So we read the
 * topology before and after each pass over the nodes. A hash slot is finished once a pass has
 * covered it with no such change, and later passes visit only the remaining slots, on the nodes
 * that hold them.
 */
import { messageOf, SnapshotError } from '../format/snapshot-error';
import type { Signal } from '../snapshot/options';
import { throwIfAborted, unlessAborted } from '../snapshot/waiting';
import type { Connection, Server } from './clients/connection';
import { escapeGlob } from './names';
import { slotOf } from './slots';
import { slotsOf, type Topology, readTopology, wasStable } from './topology';
import { sleep } from './timing';

/** The COUNT of each SCAN command: how many keys the server examines for one reply. */
const PAGE = '1000';
/** The first pause before another pass or another topology read. It doubles each time. */
const FIRST_PAUSE_MS = 20;
const MAX_PAUSE_MS = 1000;
/** How long a cluster may keep failing. A restart or a failover usually takes less. */
const OUTAGE_MS = 20_000;
/** The error replies that a retry would not fix. */
const PERMANENT_ERROR = /^(ERR|NOPERM|NOAUTH|WRONGPASS|OOM|MISCONF)/;

/** Yields a result for each of `names` in order, in one array or several. */
export type Visit<T> = (names: string[]) => AsyncIterable<T[]>;

/** Some names, without the client's prefix, and the result of each. */
export type Page<T> = [names: string[], results: T[]];

export interface ScanJob<T> {
  /** The start of every entry's name. */
  readonly head: string;
  readonly pattern: string;
  readonly signal: Signal | undefined;
  /** Runs inside the scan, so that a node is scanned again if it fails during a visit. */
  readonly visit: Visit<T>;
  /** Whether to remember the names, so that none is visited twice. */
  readonly isDistinct: boolean;
}

/** Visits the names that match the job's pattern. */
export function scan<T>(connection: Connection, job: ScanJob<T>): AsyncIterable<Page<T>> {
  return new Scan(connection, job).pages();
}

class Scan<T> {
  /** The hash slots that are not finished yet. */
  private slots: number[];
  private readonly slotCount: number;
  /** For each migrating slot that has had one stable pass, its fingerprint during that pass. */
  private scannedOnce = new Map<number, string>();
  private readonly seen = new Set<string>();
  /** When the current sequence of failures began. */
  private failingSince: number | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly job: ScanJob<T>,
  ) {
    this.slots = slotsOf(connection);
    this.slotCount = this.slots.length;
  }

  async *pages(): AsyncGenerator<Page<T>, void> {
    for (let passes = 0; this.slots.length > 0; passes++) {
      if (passes > 0) await this.pause(passes - 1);
      yield* this.pass();
    }
  }

  private async *pass(): AsyncGenerator<Page<T>, void> {
    const before = await this.readTopology();
    const holders = new Set<string>();
    for (const slot of this.slots) {
      for (const id of before.placements[slot].holders) holders.add(id);
    }
    const scanned = new Set<string>();
    const errors: unknown[] = [];
    for (const id of holders) {
      try {
        yield* this.pagesOf(before.nodes.get(id)!.server);
        scanned.add(id);
      } catch (error) {
        // Continue with the other nodes, so that they need no second pass.
        if (!this.isTransient(error)) throw error;
        errors.push(error);
      }
    }
    const after = await this.readTopology();
    const stable = new Set([...scanned].filter((id) => wasStable(id, before, after)));
    const left = this.slots.length;
    this.removeFinishedSlots(before, after, stable);
    if (errors.length === 0 || this.slots.length < left) this.failingSince = undefined;
    if (errors.length > 0) this.throwUnlessRetriable(errors[0]);
  }

  /** Removes the slots that were finished by the pass between `before` and `after`. */
  private removeFinishedSlots(
    before: Topology,
    after: Topology,
    stable: ReadonlySet<string>,
  ): void {
    const earlier = this.scannedOnce;
    this.scannedOnce = new Map();
    this.slots = this.slots.filter((slot) => {
      const { holders, fingerprint } = before.placements[slot];
      if (
        fingerprint !== after.placements[slot].fingerprint ||
        !holders.every((id) => stable.has(id))
      ) {
        return true;
      }
      // During one migration a key moves at most once, so one of two consecutive passes finds it.
      if (holders.length <= 1 || earlier.get(slot) === fingerprint) return false;
      this.scannedOnce.set(slot, fingerprint);
      return true;
    });
  }

  private async *pagesOf(server: Server): AsyncGenerator<Page<T>, void> {
    const { keyPrefix } = this.connection;
    const match = escapeGlob(keyPrefix) + this.job.pattern;
    const slots = this.slots.length < this.slotCount ? new Set(this.slots) : undefined;
    let cursor = '0';
    do {
      const reply = await this.step(() => server('scan', cursor, 'MATCH', match, 'COUNT', PAGE));
      const [next, keys] = reply as [unknown, unknown[]];
      cursor = String(next);
      const names = [...new Set(keys.map(String))]
        .filter((key) => !slots || slots.has(slotOf(key)))
        .map((key) => key.slice(keyPrefix.length))
        .filter((name) => !this.seen.has(name));
      if (names.length > 0) yield* this.visit(names);
    } while (cursor !== '0');
  }

  private async *visit(names: string[]): AsyncGenerator<Page<T>, void> {
    const results = this.job.visit(names)[Symbol.asyncIterator]();
    for (let done = 0; done < names.length;) {
      const page = (await this.step(() => results.next())).value as T[];
      const some = names.slice(done, (done += page.length));
      if (this.job.isDistinct) for (const name of some) this.seen.add(name);
      yield [some, page];
    }
  }

  private async readTopology(): Promise<Topology> {
    for (let tries = 0; ; tries++) {
      try {
        return await this.step(() => readTopology(this.connection, this.job.head, this.slots));
      } catch (error) {
        this.throwUnlessRetriable(error);
      }
      await this.pause(tries);
    }
  }

  private pause(earlierPauses: number): Promise<void> {
    return this.step(() => sleep(Math.min(FIRST_PAUSE_MS * 2 ** earlierPauses, MAX_PAUSE_MS)));
  }

  /** Runs `start` unless the signal has aborted, and rejects as soon as the signal aborts. */
  private step<R>(start: () => Promise<R>): Promise<R> {
    throwIfAborted(this.job.signal);
    return unlessAborted(start(), this.job.signal);
  }

  /** Whether a retry may succeed. Only clusters retry here: a plain client reconnects by itself. */
  private isTransient(error: unknown): boolean {
    const { connection, job } = this;
    if (!connection.isCluster || connection.isClosed() || job.signal?.aborted) return false;
    if (error instanceof SnapshotError) return error.code === 'changed';
    return !(error instanceof TypeError || PERMANENT_ERROR.test(messageOf(error)));
  }

  /** Throws `error` unless it is transient and the failures began less than `OUTAGE_MS` ago. */
  private throwUnlessRetriable(error: unknown): void {
    throwIfAborted(this.job.signal);
    this.failingSince ??= performance.now();
    if (!this.isTransient(error) || performance.now() - this.failingSince > OUTAGE_MS) throw error;
  }
}
