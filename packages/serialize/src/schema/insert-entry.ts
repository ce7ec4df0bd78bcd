// Gives a collection one entry, as loading does. Saving tries the same on a trial collection.
import { messageOf } from '../format/error';
import type { Kind, Target } from './kinds';

/** Why a collection did not take an entry. */
export interface InsertFailure {
  readonly code: 'duplicate' | 'comparer';
  /** The rest of a sentence whose subject is the entry, with no full stop. */
  readonly problem: string;
  readonly options?: ErrorOptions;
}

const REPEATED: InsertFailure = { code: 'duplicate', problem: 'equals an earlier one' };

/** What a collection threw on being given an entry, as a misfit. */
export function insertFailureOf(cause: unknown, kind: string): InsertFailure {
  return {
    code: (cause as Error | null)?.name === 'ConflictError' ? 'duplicate' : 'comparer',
    problem: `is refused by the ${kind} (${messageOf(cause)})`,
    options: { cause },
  };
}

/**
 * Adds an entry that must be new. It returns why, if that fails.
 * @param expiry For a cache. Without it, the cache's own `ttl` starts now.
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

/** A cache drops old and expired entries, so its size does not show a repeated key. */
function restore(
  cache: Target,
  key: unknown,
  value: unknown,
  expiry?: number,
): InsertFailure | undefined {
  if (cache.has(key)) return REPEATED;
  if (expiry === undefined) cache.set(key, value);
  else cache.restore(key, value, expiry);
  return undefined;
}
