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
import { Refusal, unsupported, prependPath } from '../format/refusal';
import { ANY } from '@tuplekey/map';

/** Whether a value's reloaded copy is another value. */
export function hasIdentity(key: unknown): boolean {
  return (isObject(key) || typeof key === 'function' || typeof key === 'symbol') && key !== ANY;
}

/** Whether a look-up of `key` would find `copy`. */
export function isSameKey(comparer: Untyped, key: unknown, copy: unknown): boolean {
  try {
    return comparer.equals(key, copy) && comparer.hash(key, 0) === comparer.hash(copy, 0);
  } catch (cause) {
    const problem = `could not be compared with its reloaded copy (${messageOf(cause)})`;
    throw new Refusal('unsupported', problem, { cause });
  }
}

export function notEqualAfterLoading(subject = ''): Refusal {
  return unsupported(
    `${subject}is compared by identity, or by something that is not stored, so its loaded copy would not equal it. Use an id as the key, or a comparer that compares its content`,
  );
}

/** Refuses a key unless each of its parts equals that part of its reloaded copy. */
export function checkEqualsCopy(comparer: Untyped, key: unknown, copy: unknown): void {
  if (!hasIdentity(key)) return;
  const parts = partsOf(comparer, key);
  const copies = parts && partsOf(comparer, copy);
  const isAlike = parts?.length === copies?.length;
  if (!parts || !isAlike || parts.some(([step], i) => step !== copies![i][0])) {
    if (isSameKey(comparer, key, copy)) return;
    throw notEqualAfterLoading();
  }
  for (const [i, [step, partComparer, part]] of parts.entries()) {
    const partCopy = copies![i][2];
    try {
      if (hasIdentity(part)) checkEqualsCopy(partComparer, part, partCopy);
      // A codec, or a field that is not stored, may change even a primitive part.
      else if (!Object.is(part, partCopy) && !isSameKey(partComparer, part, partCopy)) {
        throw notEqualAfterLoading();
      }
    } catch (error) {
      throw prependPath(error, step);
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
