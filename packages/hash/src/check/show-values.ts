// Identifies the offending values in the message of a `ComparerError`.
import { isObject } from '../core/kind';
import { show } from '../core/show';

/** The start of `show`'s result for an instance that has no public field. */
const NO_FIELDS = 'an instance of ';

/** Like `show`, but uses the `toString` of an instance that has no public field, if it has one. */
export function showValue(value: unknown): string {
  const shown = show(value);
  if (!isObject(value) || !shown.startsWith(NO_FIELDS)) return shown;
  try {
    const text = String(value);
    return text.startsWith('[object ') ? shown : `${shown.slice(NO_FIELDS.length)}(${show(text)})`;
  } catch {
    // A toString that throws must not hide the broken law.
    return shown;
  }
}

/**
 * Returns a sentence such as " Here a is groups[0][1].", or '' if the values can be recognized from
 * how they are shown.
 */
export function positionsOf(values: readonly unknown[], groups: readonly unknown[][]): string {
  const shown = values.map(showValue);
  const isClear = (text: string, i: number): boolean =>
    !isObject(values[i]) || (!text.includes(NO_FIELDS) && shown.indexOf(text) === i);
  if (shown.every(isClear)) return '';
  const positions = values.map((value, i) => {
    const isValue = (each: unknown): boolean => Object.is(each, value);
    const group = groups.findIndex((list) => list.some(isValue));
    return `${'abc'[i]} is groups[${group}][${groups[group].findIndex(isValue)}]`;
  });
  return ` Here ${positions.join(', ')}.`;
}
