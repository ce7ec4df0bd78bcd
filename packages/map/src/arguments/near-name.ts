/**
 * Whether at most one typo turns `a` into `b`: a letter added, dropped or changed, or two swapped.
 */
function isOneTypoFrom(a: string, b: string): boolean {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  const [x, y] = [a.slice(i + 1), b.slice(i + 1)];
  return (
    x === y ||
    x === b.slice(i) ||
    y === a.slice(i) ||
    a[i + 1] + a[i] + a.slice(i + 2) === b.slice(i)
  );
}

/**
 * Returns the name that `given` was probably meant to be, such as 'comparer' for 'comparator'. It
 * tries a difference in case, then one typo, then the same first six letters.
 */
export function nearName(given: string, names: readonly string[]): string | undefined {
  const text = given.toLowerCase();
  const lower = names.map((name) => name.toLowerCase());
  const at = [
    lower.indexOf(text),
    lower.findIndex((name) => name.length > 2 && isOneTypoFrom(text, name)),
    lower.findIndex((name) => name.length > 3 && text.startsWith(name.slice(0, 6))),
  ].find((index) => index >= 0);
  return names[at!];
}
