// Checks that a key equals the copy that loading would make of it. An object that is compared by
// identity fails this check: after loading, no lookup could ever find its entry.
import {
  equalityRecipeOf,
  type Fields,
  fieldStep,
  getField,
  isObject,
  isReference,
  kindOf,
  type Untyped,
} from '@tuplekey/hash/internal';
import { messageOf } from '../format/snapshot-error';
import { Refusal, unsupported, prependPath } from '../format/refusal';
import { ANY } from '@tuplekey/map';

/** Whether a value has an identity, so that its loaded copy is not `===` to it. */
export function hasIdentity(key: unknown): boolean {
  return (isReference(key) || typeof key === 'symbol') && key !== ANY;
}

/** Whether a lookup of `key` would find `copy`: the two are equal and have the same hash. */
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

/** Throws a `Refusal` unless `key` equals `copy`. Its path leads to the first part that differs. */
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

/** Returns the parts that a built-in comparer compares, or undefined if it takes the key whole. */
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
  // Symbol-keyed fields are part of the key too, and a codec may have stored them: compare it
  // whole.
  if (Object.getOwnPropertySymbols(key).length > 0) return undefined;
  return Object.entries(key).map(([name, item]) => [fieldStep(name), comparer, item]);
}
