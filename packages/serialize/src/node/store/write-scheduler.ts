import { performance } from 'node:perf_hooks';
import { clearTimeout, setImmediate, setTimeout } from 'node:timers';
import { ignoreRejection } from '../../format/snapshot-error';
import { type ExitHooks, reportAtExit } from './exit';

/** The longest delay that `setTimeout` accepts. */
const MAX_DELAY = 2 ** 31 - 1;

/** Writes the current state. Both methods capture that state before they return. */
export interface StateWriter {
  readonly path: string;
  write(): Promise<void>;
  writeSync(): void;
}

/** One write, shared by all the callers who asked for it before it started. */
class Write {
  /** The callers' promise. Nothing here handles it, so that Node reports an ignored failure. */
  readonly result: Promise<void>;
  /** Resolves when the write has succeeded or failed. */
  readonly ended: Promise<void>;
  /** Whether it starts without waiting for the interval. */
  isUrgent = false;
  follow!: (outcome: Promise<void>) => void;

  constructor() {
    const outcome = new Promise<void>((resolve) => (this.follow = resolve));
    this.result = outcome.then();
    this.ended = outcome.catch(() => {});
  }
}

/**
 * Decides when a store writes. At most one write is running and at most one is waiting. A request
 * never joins the running write, whose state is older than the request.
 */
export class WriteScheduler implements ExitHooks {
  private running: Write | undefined;
  private waiting: Write | undefined;
  /** Set while the waiting write is held back by the interval. */
  private timer: NodeJS.Timeout | undefined;
  private lastStart = -Infinity;
  private hasFailed = false;
  private isExiting = false;

  constructor(
    private readonly writer: StateWriter,
    private readonly interval: number,
  ) {}

  /** Resolves once a state at least as new as this call has been written. */
  request(): Promise<void> {
    // An `exit` listener that runs after ours has no later chance to be saved.
    if (this.isExiting) return this.writeAtExit();
    if (this.waiting === undefined) {
      this.waiting = new Write();
      this.startSoon();
    }
    return this.waiting.result;
  }

  /** Lets the waiting write, if there is one, start without waiting for the interval. */
  hurry(): void {
    if (this.waiting === undefined) return;
    this.waiting.isUrgent = true;
    this.startSoon();
  }

  /** Resolves once the requested writes have ended, except one that the interval holds back. */
  async writesEnded(): Promise<void> {
    await (this.waiting && this.delay() <= 0 ? this.waiting : this.running)?.ended;
  }

  onIdle(): void {
    this.hurry();
  }

  onExit(): void {
    this.isExiting = true;
    if (this.waiting || this.running || this.hasFailed) void this.writeAtExit();
  }

  /** Waits for a turn of the event loop, so that the changes of this turn share one write. */
  private startSoon(): void {
    setImmediate(() => this.startIfDue());
  }

  private delay(): number {
    return this.waiting?.isUrgent ? 0 : this.lastStart + this.interval - performance.now();
  }

  private startIfDue(): void {
    if (this.running || !this.waiting) return;
    clearTimeout(this.timer);
    const delay = this.delay();
    if (delay <= 0) return this.start(this.waiting);
    // The timer does not keep the process alive. If nothing else does, `onIdle` starts the write.
    this.timer = setTimeout(() => this.startIfDue(), Math.min(delay, MAX_DELAY)).unref();
  }

  private start(write: Write): void {
    this.waiting = undefined;
    this.running = write;
    this.lastStart = performance.now();
    write.follow(this.run());
  }

  private async run(): Promise<void> {
    this.hasFailed = true;
    try {
      await this.writer.write();
      this.hasFailed = false;
    } finally {
      this.running = undefined;
      if (this.waiting) this.startSoon();
    }
  }

  private writeAtExit(): Promise<void> {
    try {
      this.writer.writeSync();
      return Promise.resolve();
    } catch (error) {
      reportAtExit(this.writer.path, error);
      return ignoreRejection(Promise.reject(error));
    }
  }
}
