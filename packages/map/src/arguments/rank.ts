// Checks the arguments that are positions in a collection's order.
import { show } from '@tuplekey/hash/internal';

function checkNumber(method: string, index: unknown): void {
  if (typeof index === 'number') return;
  throw new TypeError(`${method} takes its index as a number, got ${show(index)}.`);
}

/**
 * Converts an index as `Array.prototype.at` does, and returns the position, or -1 if it is out of
 * range.
 */
export function rankToRead(index: number, size: number): number {
  checkNumber('at', index);
  const whole = Math.trunc(index) || 0;
  const rank = whole < 0 ? whole + size : whole;
  return rank >= 0 && rank < size ? rank : -1;
}

/** Throws unless `index` is an integer from 0 to `highest`. */
export function checkRankToWrite(method: string, index: number, highest: number): void {
  checkNumber(method, index);
  if (Number.isInteger(index) && index >= 0 && index <= highest) return;
  throw new RangeError(
    highest < 0
      ? `${method} got the index ${index}, but the map is empty.`
      : `${method} takes an integer index from 0 to ${highest}, got ${index}.`,
  );
}
