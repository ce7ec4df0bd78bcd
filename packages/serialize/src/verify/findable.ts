// A key that goes by identity would load as a copy that no look-up could ever find.
import {
  equalityRecipeOf,
  type Fields,
  fieldStep,
  getField,
  isObject,
  kindOf,
  type Untyped,
} from '@tuplekey/hash/internal';
import { messageOf } from '../format/error';
import { Refusal, unsupported, within } from '../format/refusal';
import { ANY_PART } from '../schema/any-part';

/** Whether a value's reloaded copy is another value. */
export function isCopiedByLoading(key: unknown): boolean {
  return (
    (isObject(key) || typeof key === 'function' || typeof key === 'symbol') && key !== ANY_PART
  );
}

/** Whether a look-up of `key` would find `copy`. */
export function finds(comparer: Untyped, key: unknown, copy: unknown): boolean {
  try {
    return comparer.equals(key, copy) && comparer.hash(key, 0) === comparer.hash(copy, 0);
  } catch (cause) {
    const problem = `could not be compared with its reloaded copy (${messageOf(cause)})`;
    throw new Refusal('unsupported', problem, { cause });
  }
}

export function notKept(subject = ''): Refusal {
  return unsupported(
    `${subject}goes by identity, or by something that is not stored: its reloaded copy would not equal it. Key by an id, or use a comparer that reads its content`,
  );
}

/** Refuses a key unless each of its parts equals that part of its reloaded copy. */
export function checkFindable(comparer: Untyped, key: unknown, copy: unknown): void {
  if (!isCopiedByLoading(key)) return;
  const parts = partsOf(comparer, key);
  const copies = parts && partsOf(comparer, copy);
  const isAlike = parts?.length === copies?.length;
  if (!parts || !isAlike || parts.some(([step], i) => step !== copies![i][0])) {
    if (finds(comparer, key, copy)) return;
    throw notKept();
  }
  for (const [i, [step, partComparer, part]] of parts.entries()) {
    const partCopy = copies![i][2];
    try {
      if (isCopiedByLoading(part)) checkFindable(partComparer, part, partCopy);
      // A codec, or a field that is not stored, may change even a primitive part.
      else if (!Object.is(part, partCopy) && !finds(partComparer, part, partCopy)) throw notKept();
    } catch (error) {
      throw within(error, step);
    }
  }
}

type Part = [step: string, comparer: Untyped, value: unknown];

/** The parts of a key that a built-in comparer takes apart. */
function partsOf(comparer: Untyped, key: unknown): Part[] | undefined {
  const { type, parts = [], fields } = equalityRecipeOf(comparer) ?? {};
  if (!isObject(key)) return undefined;
  if (type === 'optional') return [['', parts[0], key]];
  if (fields) {
    return fields.map((name, i) => [fieldStep(name), parts[i], getField(key as Fields, name)]);
  }
  if (Array.isArray(key) && ['tuple', 'array', 'unordered', 'structural'].includes(type ?? '')) {
    return Array.from(key, (item, i) => [`[${i}]`, parts[i] ?? parts[0] ?? comparer, item]);
  }
  if (type !== 'structural' || kindOf(key) !== 'object') return undefined;
  // A codec may have stored the object, and symbol-named fields are part of a key too.
  if (Object.getOwnPropertySymbols(key).length > 0) return undefined;
  return Object.entries(key).map(([name, item]) => [fieldStep(name), comparer, item]);
}
