import { copyWith } from '@tuplekey/hash/internal';
import { type HashTable, VALUE, sharedKeyAt } from '../../hash-table';

export type Reason = 'size' | 'expired';

/** The removed entries that `onEvict` has yet to hear of. It must not run in mid-write. */
export class Evictions<K, V> {
  private queue: (readonly [value: V, key: unknown, reason: Reason])[] = [];

  constructor(
    private readonly table: HashTable,
    private readonly onEvict: (value: V, key: K, reason: Reason) => void,
  ) {}

  /** Must be called before the row is removed or overwritten. It runs no user code. */
  add(row: number, reason: Reason): void {
    this.queue.push([this.table.get(row, VALUE) as V, sharedKeyAt(this.table, row), reason]);
  }

  reverse(): void {
    this.queue.reverse();
  }

  forget(): void {
    this.queue.length = 0;
  }

  /** Calls `onEvict` for every entry, even if a call throws, and then rethrows the first error. */
  report(): void {
    const { queue, onEvict } = this;
    if (queue.length === 0) return;
    this.queue = [];
    const errors: unknown[] = [];
    for (const [value, key, reason] of queue) {
      try {
        onEvict(value, copyWith(this.table.comparer, key) as K, reason);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
}
