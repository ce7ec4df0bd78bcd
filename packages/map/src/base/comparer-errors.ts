// A comparer's errors speak of "key". These functions reword them for the other things it compares.
import { keyErrorDetail, show } from '@tuplekey/hash/internal';

/** Adds the name of the index whose comparer rejected a key. Other errors are returned unchanged. */
export function inIndex(error: unknown, index: string): unknown {
  if (keyErrorDetail(error) === undefined) return error;
  return new TypeError(`In the index ${show(index)}, ${(error as Error).message}`);
}

/** Makes an error from a `valueComparer` say "value". Other errors are returned unchanged. */
export function inValue(error: unknown): unknown {
  const detail = keyErrorDetail(error);
  if (detail === undefined) return error;
  return new TypeError(`value${detail}. Pass a value that fits the valueComparer.`);
}
