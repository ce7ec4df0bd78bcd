// A key that a collection does not copy can be changed in place, and may then equal another. Filing
// the entries afresh finds that while saving, before a file that would not load replaces a good one.
import type { Blueprint } from '@tuplekey/map/internal';
import { messageOf, SnapshotError } from '../error';
import type { KeyRule } from '../values/keys';
import { refusalCode } from './filler';
import { KINDS, type Source } from './kinds';

function misfit(code: 'duplicate' | 'comparer', problem: string, options?: ErrorOptions): Error {
  const message = `Cannot save the collection: its entries no longer fit it (${problem}). Undo or replace any that were changed in place.`;
  return new SnapshotError(code, message, options);
}

function filing<T>(file: () => T): T {
  try {
    return file();
  } catch (cause) {
    throw misfit(refusalCode(cause), messageOf(cause), { cause });
  }
}

/**
 * The collection to read entries from.
 * @param mayChange Whether other code runs before the last entry is read.
 */
export function workingCopy(
  source: Source,
  { kind, options }: Blueprint,
  rules: readonly KeyRule[],
  mayChange: boolean,
): Source {
  const { Class } = KINDS[kind];
  // A MultiIndex files its records afresh when it is cloned.
  if (Class === undefined) return filing(() => source.clone());
  const sharesKeys = options.distinct || !rules.every((rule) => rule.isByContent);
  if (!sharesKeys && !mayChange) return source;
  const copy = filing(() =>
    sharesKeys ? (new Class(source as never, options as never) as Source) : source.clone(),
  );
  if (copy.size === source.size && copy.keyCount === source.keyCount) return copy;
  throw misfit('duplicate', 'two of them are now equal');
}

/** Files a record again in the working copy of a `MultiIndex`, by the keys it is written with. */
export function refile(copy: Source, record: unknown): void {
  filing(() => copy.replace!(record, record));
}
