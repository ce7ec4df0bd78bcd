import { foreign } from './envelope';
import { ENTRY, FOREIGN } from './store';

/**
 * Counts entries over many batches. Foreign data does not stop the count: `total` throws for it.
 */
export class EntryCounter {
  private count = 0;
  private foreignName: string | undefined;

  /** @param found The result of `Store.inspect` or `Store.remove` for `names`. */
  add(names: readonly string[], found: readonly number[]): void {
    for (const kind of found) if (kind === ENTRY) this.count++;
    this.foreignName ??= names[found.indexOf(FOREIGN)];
  }

  total(): number {
    if (this.foreignName !== undefined) throw foreign(this.foreignName);
    return this.count;
  }
}
