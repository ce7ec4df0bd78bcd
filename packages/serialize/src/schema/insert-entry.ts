// Inserts one entry into a collection. Loading uses this, and so does the load check while saving.
import { restoreEntry } from '@tuplekey/map/internal';
import { messageOf } from '../format/snapshot-error';
import type { Kind, Target } from './kinds';

/** Why a collection did not accept an entry. */
export interface InsertFailure {
  readonly code: 'duplicate' | 'comparer';
  /** The rest of a sentence whose subject is the entry, with no full stop. */
  readonly problem: string;
  readonly options?: ErrorOptions;
}

const REPEATED: InsertFailure = { code: 'duplicate', problem: 'equals an earlier one' };

/** Converts an exception that a collection threw while inserting an entry. */
export function insertFailureOf(cause: unknown, kind: string): InsertFailure {
  return {
    code: (cause as Error | null)?.name === 'ConflictError' ? 'duplicate' : 'comparer',
    problem: `is refused by the ${kind} (${messageOf(cause)})`,
    options: { cause },
  };
}

/**
 * Inserts an entry that must not be in the collection yet. Returns undefined on success.
 *
 * @param expiry A cache entry's expiry time. If it is omitted, the cache's own `ttl` starts now.
 */
export function insertEntry(
  target: Target,
  { name, method, arity }: Kind,
  key: unknown,
  value: unknown,
  expiry?: number,
): InsertFailure | undefined {
  const before = target.size;
  try {
    if (method === 'set') target.set(key, value);
    else if (method === 'restore') return restore(target, key, value, expiry);
    else if (arity === 2) target.add(key, value);
    else target.add(key);
  } catch (cause) {
    return insertFailureOf(cause, name);
  }
  return target.size > before ? undefined : REPEATED;
}

/** A cache evicts entries, so an unchanged size does not prove that the key was a duplicate. */
function restore(
  cache: Target,
  key: unknown,
  value: unknown,
  expiry?: number,
): InsertFailure | undefined {
  if (cache.has(key)) return REPEATED;
  if (expiry === undefined) cache.set(key, value);
  else restoreEntry(cache, key, value, expiry);
  return undefined;
}
