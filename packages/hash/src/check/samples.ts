// Tells the reader of a `ComparerError` which of the given values it is about.
import { isObject } from '../core/kind';
import { show } from '../core/show';

/** How `show` starts for an instance that has no public field. */
const OPAQUE = 'an instance of ';

/** As `show`, but an instance that has no public field is shown by its own `toString`, if it has one. */
export function showSample(value: unknown): string {
  const shown = show(value);
  if (!isObject(value) || !shown.startsWith(OPAQUE)) return shown;
  try {
    const text = String(value);
    return text.startsWith('[object ') ? shown : `${shown.slice(OPAQUE.length)}(${show(text)})`;
  } catch {
    // A toString that throws must not hide the broken law.
    return shown;
  }
}

/** A sentence on where `values` lie in `groups`, or nothing if showing them is enough. */
export function placesOf(values: readonly unknown[], groups: readonly unknown[][]): string {
  const shown = values.map(showSample);
  const isClear = (text: string, i: number): boolean =>
    !isObject(values[i]) || (!text.includes(OPAQUE) && shown.indexOf(text) === i);
  if (shown.every(isClear)) return '';
  const places = values.map((value, i) => {
    const isValue = (each: unknown): boolean => Object.is(each, value);
    const group = groups.findIndex((list) => list.some(isValue));
    return `${'abc'[i]} is groups[${group}][${groups[group].findIndex(isValue)}]`;
  });
  return ` Here ${places.join(', ')}.`;
}
