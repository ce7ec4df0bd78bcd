export type Random = (bound: number) => number;

/** A seeded generator of whole numbers below a bound, with Park and Miller's constants. */
export function randomInts(seed = 1): Random {
  return (bound) => (((seed = (seed * 48271) % 2147483647) / 2147483647) * bound) | 0;
}

export function times<T>(count: number, make: (i: number) => T): T[] {
  const items: T[] = [];
  for (let i = 0; i < count; i++) items.push(make(i));
  return items;
}

/** The numbers below `count`, shuffled. */
export function permutation(count: number, seed: number): number[] {
  const random = randomInts(seed);
  const order = times(count, (i) => i);
  for (let i = count - 1; i > 0; i--) {
    const j = random(i + 1);
    [order[i], order[j]] = [order[j], order[i]];
  }
  return order;
}

export function letters(
  random: Random,
  length: number,
  alphabet = 'abcdefghijklmnopqrstuvwxyz',
): string {
  return times(length, () => alphabet[random(alphabet.length)]).join('');
}
