import { show } from '@tuplekey/hash/internal';
import { messageOf, SnapshotError } from '../error';
import type { Description } from './description';
import { KINDS, type Target } from './kinds';

const ADVICE = 'Load it with comparers that behave as those that saved it did.';

/** The code for what a collection threw on being given an entry. */
export function refusalCode(thrown: unknown): 'duplicate' | 'comparer' {
  return (thrown as Error | null)?.name === 'ConflictError' ? 'duplicate' : 'comparer';
}

/** Adds entries to an empty collection, and insists that each makes it one larger. */
export class Filler {
  private count = 0;
  private readonly usesSet: boolean;
  private readonly hasPairs: boolean;

  constructor(
    readonly target: Target,
    private readonly description: Description,
    private readonly total: number,
  ) {
    const { method, hasPairs } = KINDS[description.kind];
    this.usesSet = method === 'set';
    this.hasPairs = hasPairs;
  }

  add(key: unknown, value: unknown): void {
    const { target } = this;
    const before = target.size;
    if (before !== this.count) {
      const message = 'The option into was changed during loading. Leave it alone until the end.';
      throw new SnapshotError('changed', message);
    }
    try {
      if (this.usesSet) target.set(key, value);
      else if (this.hasPairs) target.add(key, value);
      else target.add(key);
    } catch (cause) {
      const problem = `is refused by the ${this.description.kind} (${messageOf(cause)})`;
      throw this.failure(refusalCode(cause), key, problem, { cause });
    }
    if (target.size <= before) throw this.failure('duplicate', key, 'equals an earlier one');
    if (++this.count === this.total) this.checkKeyCount();
  }

  private checkKeyCount(): void {
    const { keyCount } = this.description;
    if (keyCount === undefined || keyCount === this.target.keyCount) return;
    throw new SnapshotError(
      'duplicate',
      `The snapshot's ${keyCount} keys make ${this.target.keyCount} under this comparer. ${ADVICE}`,
    );
  }

  private failure(
    code: 'duplicate' | 'comparer',
    key: unknown,
    problem: string,
    options?: ErrorOptions,
  ): SnapshotError {
    const message = `Entry ${this.count} of the snapshot, ${show(key)}, ${problem}. ${ADVICE}`;
    return new SnapshotError(code, message, options);
  }
}
