/** Consecutive rows of the recency list that have all expired. */
interface Run {
  first: number;
  last: number;
}

/** The part of `RecencyList` that this file uses. */
interface List {
  after(row: number): number;
  isExpired(row: number): boolean;
}

/** A shorter run is cheaper to walk again than to remember. */
const MIN_LENGTH = 8;

/**
 * The runs of expired rows that cursors have walked, so that the next cursor can jump over them.
 * Runs never overlap, and no live row enters one, because rows join the list only at its end.
 */
export class ExpiredRuns {
  private readonly byFirst = new Map<number, Run>();
  private readonly byLast = new Map<number, Run>();
  private seenAt = -Infinity;

  /** Returns the last row of the run of expired rows that starts at `first`. Amortized O(1). */
  lastFrom(first: number, list: List): number {
    const now = Date.now();
    // If the clock was set back, rows that had expired may be live again.
    if (now < this.seenAt) for (const run of this.byFirst.values()) this.forget(run);
    let last = first;
    let length = 0;
    for (let row = first; row >= 0 && list.isExpired(row); row = list.after(last)) {
      const known = this.byFirst.get(row) ?? this.byLast.get(row);
      if (known) this.forget(known);
      last = known?.last ?? row;
      length += known ? MIN_LENGTH : 1;
    }
    if (length >= MIN_LENGTH) this.remember({ first, last });
    this.seenAt = Date.now();
    return last;
  }

  /** Removes a row from its run. `older` and `newer` are its neighbours in the list. */
  leave(row: number, older: number, newer: number): void {
    this.replaceEnd(row, newer, older, true);
  }

  renumber(from: number, to: number): void {
    this.replaceEnd(from, to, to, false);
  }

  private replaceEnd(row: number, first: number, last: number, isLeaving: boolean): void {
    const run = this.byFirst.get(row) ?? this.byLast.get(row);
    if (run === undefined) return;
    this.forget(run);
    if (isLeaving && run.first === run.last) return;
    if (run.first === row) run.first = first;
    if (run.last === row) run.last = last;
    this.remember(run);
  }

  private remember(run: Run): void {
    this.byFirst.set(run.first, run);
    this.byLast.set(run.last, run);
  }

  private forget(run: Run): void {
    this.byFirst.delete(run.first);
    this.byLast.delete(run.last);
  }
}
