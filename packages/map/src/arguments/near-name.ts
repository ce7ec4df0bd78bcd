/** Whether one typing mistake turns `a` into `b`: a letter added, left out, changed or swapped. */
function isOneSlipFrom(a: string, b: string): boolean {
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

/** The one of `names` that `given` was probably meant to be, as 'comparer' for 'comparator'. */
export function nearName(given: string, names: readonly string[]): string | undefined {
  const text = given.toLowerCase();
  const lower = names.map((name) => name.toLowerCase());
  const at = [
    lower.indexOf(text),
    lower.findIndex((name) => name.length > 2 && isOneSlipFrom(text, name)),
    lower.findIndex((name) => name.length > 3 && text.startsWith(name.slice(0, 6))),
  ].find((index) => index >= 0);
  return names[at!];
}
