// Checks and errors for the functions that a caller supplies.
import { isReference, show } from '@tuplekey/hash/internal';

/** Throws unless `callback`, an argument of `method`, is a function. */
export function checkCallback(method: string, callback: unknown): void {
  if (typeof callback === 'function') return;
  throw new TypeError(`${method} takes a function, got ${show(callback)}.`);
}

/** Whether a callback's result is a promise, or can be awaited like one. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isReference(value) && typeof (value as PromiseLike<unknown>).then === 'function';
}

/** The error for a comparer that modified a collection while that collection was calling it. */
export function changedByComparer(): TypeError {
  return new TypeError(
    'A comparer changed the collection that was calling it. Keep comparers free of side effects.',
  );
}

/** Throws if a version number has changed while a collection was calling a comparer. */
export function checkUnchanged(before: number, now: number): void {
  if (before !== now) throw changedByComparer();
}
