/*
 * SCAN finds every key that stays on one running server. It misses keys if the server restarts under
 * the cursor, or if they move to a node that has been scanned already. So the servers are surveyed
 * before and after each pass. A slot is done once a pass has found it undisturbed, and later passes
 * visit only the slots that are left, on the nodes that hold them.
 */
import { messageOf, SnapshotError } from '../format/error';
import type { Signal } from '../snapshot/options';
import { throwIfAborted, unlessAborted } from '../snapshot/waiting';
import type { Connection, Server } from './clients/connection';
import { escapeGlob } from './names';
import { slotOf } from './slots';
import { slotsOf, type Topology, readTopology, wasStable } from './topology';
import { sleep } from './timing';

/** How many keys a server looks at for one page. */
const PAGE = '1000';
/** The pause before a pass or a survey is repeated. It doubles each time. */
const FIRST_PAUSE_MS = 20;
const MAX_PAUSE_MS = 1000;
/** How long a cluster may keep failing. A restart or a failover usually takes less. */
const OUTAGE_MS = 20_000;
/** The replies that waiting does not mend. */
const PERMANENT_ERROR = /^(ERR|NOPERM|NOAUTH|WRONGPASS|OOM|MISCONF)/;

/** Gives a result for each of `names` in order, in one list or several. */
export type Visit<T> = (names: string[]) => AsyncIterable<T[]>;

/** Some names, without the client's prefix, and the result of each. */
export type Page<T> = [names: string[], results: T[]];

export interface ScanJob<T> {
  /** What every name of the map starts with. */
  readonly head: string;
  readonly pattern: string;
  readonly signal: Signal | undefined;
  /** It is part of the scan, so that a node which fails under it is scanned again. */
  readonly visit: Visit<T>;
  /** Whether to remember the names, so that none is visited twice. */
  readonly isDistinct: boolean;
}

/** Visits the names that match the job's pattern. */
export function scan<T>(connection: Connection, job: ScanJob<T>): AsyncIterable<Page<T>> {
  return new Scan(connection, job).pages();
}

class Scan<T> {
  /** The slots that are not done yet. */
  private slots: number[];
  private readonly slotCount: number;
  /** For each moving slot that has had one undisturbed pass, the text of its place at the time. */
  private scannedOnce = new Map<number, string>();
  private readonly seen = new Set<string>();
  /** When the present run of failures began. */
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
        // The other nodes go on, so that they need no second pass.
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

  /** Drops the slots that the pass between two surveys has finished. */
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
      // While a slot is on one way, a key moves at most once, so one of two passes meets it.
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

  /** Starts nothing once the signal has aborted, and stops waiting when it does. */
  private step<R>(start: () => Promise<R>): Promise<R> {
    throwIfAborted(this.job.signal);
    return unlessAborted(start(), this.job.signal);
  }

  /** Whether an error may be gone later. A client for one server does its own waiting. */
  private isTransient(error: unknown): boolean {
    const { connection, job } = this;
    if (!connection.isCluster || connection.isClosed() || job.signal?.aborted) return false;
    if (error instanceof SnapshotError) return error.code === 'changed';
    return !(error instanceof TypeError || PERMANENT_ERROR.test(messageOf(error)));
  }

  /** Throws `error`, unless another try is worthwhile. */
  private throwUnlessRetriable(error: unknown): void {
    throwIfAborted(this.job.signal);
    this.failingSince ??= performance.now();
    if (!this.isTransient(error) || performance.now() - this.failingSince > OUTAGE_MS) throw error;
  }
}
