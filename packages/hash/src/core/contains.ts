import { isObject, nativeKindOf } from './kind';

/** The search stops after this many values, so that it ends quickly on a cycle or a large graph. */
const MAX_VISITS = 1000;

/**
 * Returns true if `value`, or an item or field of it at any depth, passes `test`.
 *
 * @param isOpen Whether to search the fields of a value that is not an array.
 */
export function contains(
  value: unknown,
  test: (value: unknown) => boolean,
  isOpen: (value: object) => boolean,
): boolean {
  if (typeof value !== 'object') return test(value);
  const queue: unknown[] = [value];
  for (const next of queue) {
    if (test(next)) return true;
    if (typeof next !== 'object' || next === null) continue;
    const items = Array.isArray(next) ? next : isOpen(next) ? Object.values(next) : [];
    for (let i = 0; i < items.length && queue.length < MAX_VISITS; i++) queue.push(items[i]);
  }
  return false;
}

/** Whether a value is `NaN` or an invalid date. */
export function isNotANumber(value: unknown): boolean {
  if (!isObject(value)) return value !== value;
  return !Array.isArray(value) && nativeKindOf(value) === 'Date' && Number.isNaN(+value);
}
