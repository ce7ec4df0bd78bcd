import { show } from '@tuplekey/hash/internal';
import { corrupt, SnapshotError } from '../format/error';
import { type Description, printDescription } from './description';
import { fileEntry } from './filing';
import { type Kind, KINDS, type Target } from './kinds';

/** Adds a snapshot's entries to an empty collection, and insists that each is new. */
export class Filler {
  private count = 0;
  /** The collection's size after the latest entry. */
  private size = 0;
  private readonly kind: Kind;

  constructor(
    readonly target: Target,
    private readonly description: Description,
    private readonly total: number,
  ) {
    this.kind = KINDS[description.kind];
  }

  add(key: unknown, value: unknown, expiry?: unknown): void {
    const { target, kind } = this;
    if (target.size !== this.size) {
      const message = 'The option into was changed during loading. Leave it alone until the end.';
      throw new SnapshotError('changed', message);
    }
    const misfit = fileEntry(target, kind, key, value, kind.sides === 3 ? readExpiry(expiry) : 0);
    if (misfit) {
      const { code, problem, options } = misfit;
      const message = `Entry ${this.count} of the snapshot, ${show(key)}, ${problem}. ${this.advice(code)}`;
      throw new SnapshotError(code, message, options);
    }
    this.size = target.size;
    if (++this.count === this.total) this.checkKeyCount();
  }

  private checkKeyCount(): void {
    const { keyCount } = this.description;
    if (keyCount === undefined || keyCount === this.target.keyCount) return;
    throw new SnapshotError(
      'duplicate',
      `The snapshot's ${keyCount} keys make ${this.target.keyCount} under this comparer. ${this.advice('duplicate')}`,
    );
  }

  private advice(code: string): string {
    const usesUnicode = /\b(caseInsensitive|normalized)\b/.test(printDescription(this.description));
    const remedy =
      code === 'duplicate' && usesUnicode
        ? 'It may have been saved under another version of Unicode, which tells these keys apart. Load it on the runtime that saved it, and delete one of them.'
        : 'Load it with comparers that behave as those that saved it did.';
    return `${remedy} The command "npx tuplekey dump FILE" prints every entry without comparing keys.`;
  }
}

/** A stored time of expiry, in milliseconds since 1970. */
export function readExpiry(stored: unknown): number {
  if (stored === null) return Infinity;
  if (Number.isFinite(stored)) return stored as number;
  throw corrupt('a time of expiry is not valid');
}
