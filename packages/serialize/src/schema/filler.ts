import { show } from '@tuplekey/hash/internal';
import { corrupt, SnapshotError } from '../format/snapshot-error';
import { type Description, printDescription } from './description';
import { insertEntry } from './insert-entry';
import { type Kind, KINDS, type Target } from './kinds';

/** Where a `Filler`'s entries come from. */
export interface Origin {
  /** The collection's name, in a snapshot of several. */
  readonly name?: string | undefined;
  /** In an upgrade, the application version of the snapshot. Otherwise undefined. */
  readonly from?: number;
}

/** Returns the phrase by which an error message refers to a collection in the snapshot. */
export function subjectOf(name: string | undefined): string {
  return name === undefined ? 'the snapshot' : `${show(name)} in the snapshot`;
}

/** Adds a snapshot's entries to an empty collection, and throws if one is a duplicate. */
export class Filler {
  /** How many of the snapshot's entries have been added or skipped. */
  count = 0;
  /** The collection's size after the latest entry, to detect writes by other code. */
  private size = 0;
  readonly kind: Kind;

  constructor(
    readonly target: Target,
    private readonly description: Description,
    private readonly total: number,
    private readonly origin: Origin = {},
  ) {
    this.kind = KINDS[description.kind];
  }

  /** @param expiry The stored expiry time, or undefined if the saved collection was not a cache. */
  add(key: unknown, value: unknown, expiry?: unknown): void {
    const { target, kind } = this;
    if (target.size !== this.size) {
      const message =
        'The option into was changed during loading. Do not modify it until loading has finished.';
      throw new SnapshotError('changed', message);
    }
    const isTimed = kind.arity === 3 && (expiry !== undefined || this.origin.from === undefined);
    const failure = insertEntry(target, kind, key, value, isTimed ? readExpiry(expiry) : undefined);
    if (failure) {
      const { code, problem, options } = failure;
      const message = `Entry ${this.count} of ${subjectOf(this.origin.name)}, ${show(key)}, ${problem}. ${this.advice(code)}`;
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
      `The ${keyCount} keys of ${subjectOf(this.origin.name)} are only ${this.target.keyCount} distinct keys under this comparer. ${this.advice('duplicate')}`,
    );
  }

  private advice(code: string): string {
    const { from } = this.origin;
    if (from !== undefined) {
      return `To upgrade from version ${from}, have the option migrate change or drop such entries.`;
    }
    const usesUnicode = /\b(caseInsensitive|normalized)\b/.test(printDescription(this.description));
    const remedy =
      code === 'duplicate' && usesUnicode
        ? 'It may have been saved under another version of Unicode, in which these keys are different. Load it on the runtime that saved it, and delete one of them.'
        : 'Load it with comparers that behave like the ones it was saved with.';
    return `${remedy} The command "npx tuplekey dump FILE" prints every entry without comparing keys.`;
  }
}

/** Validates a stored expiry time, in milliseconds since 1970. Null means `Infinity`. */
export function readExpiry(stored: unknown): number {
  if (stored === null) return Infinity;
  if (Number.isFinite(stored)) return stored as number;
  throw corrupt('a time of expiry is not valid');
}
