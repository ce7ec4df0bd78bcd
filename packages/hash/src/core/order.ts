/** Orders two strings (by code unit), bigints or booleans. */
export function compareScalars<T extends string | bigint | boolean>(a: T, b: T): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

/** Orders numbers, with `NaN` after all others. */
export function compareNumbers(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : +(a !== a) - +(b !== b);
}

/** Orders lists item by item. A list sorts before any longer list that starts with it. */
export function compareLists<T>(
  a: ArrayLike<T>,
  b: ArrayLike<T>,
  compare: (a: T, b: T, index: number) => number,
): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const order = compare(a[i], b[i], i);
    if (order !== 0) return order;
  }
  return Math.sign(a.length - b.length);
}
