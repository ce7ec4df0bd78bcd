import { nextSeed } from './hashing';

/** Up to this length, trying every pair costs less than hashing. */
const SHORT_LIST = 8;

/** Whether two lists hold equal items in the same order. */
export function sameList<T>(
  a: ArrayLike<T>,
  b: ArrayLike<T>,
  equals: (a: T, b: T, index: number) => boolean,
): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!equals(a[i], b[i], i)) return false;
  return true;
}

/** Whether two lists hold equal items equally often, in any order. Linear time. */
export function sameBag<T>(
  a: readonly T[],
  b: readonly T[],
  hash: (value: T, seed: number) => number,
  equals: (a: T, b: T) => boolean,
): boolean {
  if (a.length !== b.length) return false;
  const take = (from: T[] | undefined, item: T): boolean => {
    const at = from ? from.findIndex((other) => equals(item, other)) : -1;
    if (!from || at < 0) return false;
    from[at] = from[from.length - 1];
    from.pop();
    return true;
  };
  if (a.length <= SHORT_LIST) {
    const rest = [...b];
    for (const item of a) if (!take(rest, item)) return false;
    return true;
  }
  const seed = nextSeed();
  const buckets = new Map<number, T[]>();
  for (const item of b) {
    const code = hash(item, seed);
    if (!buckets.get(code)?.push(item)) buckets.set(code, [item]);
  }
  for (const item of a) if (!take(buckets.get(hash(item, seed)), item)) return false;
  return true;
}
