import { prependPath } from '../format/refusal';
import { messageOf, SnapshotError } from '../format/snapshot-error';
import { insertFailureOf } from './insert-entry';
import { entriesOf, type Kind, type Source } from './kinds';
import { checkLoaded } from './loading';

/**
 * Returns what to read a collection's entries from: a copy if the collection may change while it is
 * written, and otherwise the collection itself.
 *
 * @param mayChange Whether other code can run before the last entry is read.
 */
export function workingCopy(source: Source, kind: Kind, mayChange: boolean): Source | unknown[] {
  try {
    checkLoaded(source);
  } catch (refusal) {
    throw prependPath(refusal, kind.name).toError('the collection');
  }
  if (!mayChange || kind.isCache) return entriesOf(source, kind);
  // Cloning a MultiIndex would run every key function once more.
  if (kind.hasIndexes) return [...source];
  let copy: Source;
  try {
    copy = source.clone();
  } catch (cause) {
    throw noLongerFit(insertFailureOf(cause, kind.name).code, messageOf(cause), { cause });
  }
  if (copy.size === source.size && copy.keyCount === source.keyCount) return copy;
  throw noLongerFit('duplicate', 'two of them are now equal');
}

function noLongerFit(code: 'duplicate' | 'comparer', problem: string, more?: ErrorOptions): Error {
  const message = `Cannot save the collection: its entries no longer fit it (${problem}). Undo or replace any that were changed in place.`;
  return new SnapshotError(code, message, more);
}
