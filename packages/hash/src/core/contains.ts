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
  if (test(value)) return true;
  if (!isObject(value)) return false;
  const queue: object[] = [value];
  for (let at = 0, visits = 0; at < queue.length; at++) {
    const next = queue[at];
    const items = Array.isArray(next) ? next : isOpen(next) ? Object.values(next) : [];
    for (let i = 0; i < items.length && visits++ < MAX_VISITS; i++) {
      const item: unknown = items[i];
      if (test(item)) return true;
      if (isObject(item)) queue.push(item);
    }
  }
  return false;
}

/** Whether a value is `NaN` or an invalid date. */
export function isNotANumber(value: unknown): boolean {
  if (!isObject(value)) return value !== value;
  return !Array.isArray(value) && nativeKindOf(value) === 'Date' && Number.isNaN(+value);
}
