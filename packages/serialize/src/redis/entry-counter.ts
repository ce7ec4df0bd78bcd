import { foreign } from './envelope';
import { ENTRY, FOREIGN } from './store';

/** Counts entries over many batches. Foreign data does not stop the work, and is reported at the end. */
export class EntryCounter {
  private count = 0;
  private foreignName: string | undefined;

  /** @param found What `Store.inspect` said of each of `names`. */
  add(names: readonly string[], found: readonly number[]): void {
    for (const kind of found) if (kind === ENTRY) this.count++;
    this.foreignName ??= names[found.indexOf(FOREIGN)];
  }

  total(): number {
    if (this.foreignName !== undefined) throw foreign(this.foreignName);
    return this.count;
  }
}
