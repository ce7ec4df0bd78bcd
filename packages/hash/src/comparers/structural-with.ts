import type { AnyComparer, Combined } from '../core/comparer';
import { asComparer, type Class, copyWith, equalityRecipeOf, type Untyped } from '../core/recipe';
import { show } from '../core/show';
import { keyError } from '../core/wrong-key';
import { structuralOf } from './structural';
import { isObject, isPlainObject, isPlainPrototype, type Kind, kindOf } from '../core/kind';

const EXAMPLE = '[[URL, by((url) => url.href)]]';

/**
 * `structural`, except that at any depth an instance of a listed class goes by that class's comparer.
 * The first class that matches counts, and instances under different entries are never equal. With
 * `strict`, an object that would go by identity is a `TypeError`.
 */
export function structuralWith<T extends readonly (readonly [Class, AnyComparer])[]>(
  types: T,
  options?: { readonly strict?: boolean | undefined },
): Combined<unknown, T[number][1]> {
  if (!Array.isArray(types)) {
    throw new TypeError(`structuralWith() takes a list such as ${EXAMPLE}, got ${show(types)}.`);
  }
  const classes = Array.from(types, classOf);
  const comparers = classes.map((type, i) =>
    asComparer(types[i][1], `The comparer for ${nameOf(type)} in structuralWith()`),
  );
  classes.forEach((type, i) => refuseMissingText(type, comparers[i]));
  const isStrict = strictOption(options);
  const splitsPlainData = !classes.some(mayMatchPlainData);

  function classify(value: object): number | Kind {
    const kind = typeof value === 'function' ? 'reference' : kindOf(value);
    if (splitsPlainData && (kind === 'array' || kind === 'object')) return kind;
    for (let i = 0; i < classes.length; i++) {
      if (value instanceof (classes[i] as never as typeof Object)) return i;
    }
    if (isStrict && kind === 'reference') throw byIdentity(value);
    return kind;
  }

  function copy(value: object, index: number): unknown {
    // A copy that lost its class, as one by `record` does, would be another key.
    const copied = copyWith(comparers[index], value);
    if (copied !== value && isObject(copied) && classify(copied) === index) return copied;
    const url = copyOfUrl(value);
    return url && comparers[index].equals(url, value) ? url : value;
  }
  const rules = { comparers, classify, copy };
  return structuralOf('structuralWith', rules, { classes, splitsPlainData });
}

/** People change a `URL` in place, as for the next page, so it is copied whatever its comparer does. */
function copyOfUrl(value: object): object | undefined {
  const { URL } = globalThis as { URL?: new (text: string) => object };
  const isUrl = URL !== undefined && Object.getPrototypeOf(value) === URL.prototype;
  return isUrl && Object.keys(value).length === 0 ? new URL(String(value)) : undefined;
}

function classOf(entry: unknown, index: number): Class {
  const type: unknown = Array.isArray(entry) && entry.length === 2 && entry[0];
  if (typeof type === 'function' && (type.prototype || hasOwnTest(type))) return type;
  throw new TypeError(
    `Entry ${index} of structuralWith() must be a class and its comparer, as in ${EXAMPLE}, got ${show(entry)}.`,
  );
}

/** Under `by(String)`, every instance of a class with no text of its own would be one key. */
function refuseMissingText(type: Class, comparer: Untyped): void {
  const prototype = type.prototype as object | undefined;
  if (equalityRecipeOf(comparer)?.select !== String || !prototype || hasOwnTest(type)) return;
  if (prototype.toString !== Object.prototype.toString || Symbol.toPrimitive in prototype) return;
  throw new TypeError(
    `${nameOf(type)} has no toString, so by(String) would make all its instances one key. Select its data, as in by((it) => it.id).`,
  );
}

function strictOption(options: unknown): boolean {
  if (options === undefined) return false;
  if (isPlainObject(options) && Object.keys(options).every((name) => name === 'strict')) {
    const { strict = false } = options;
    if (typeof strict === 'boolean') return strict;
  }
  throw new TypeError(`structuralWith() takes one option, { strict: true }, got ${show(options)}.`);
}

function hasOwnTest(type: Class): boolean {
  return type[Symbol.hasInstance] !== Function.prototype[Symbol.hasInstance];
}

/** Whether an array or a plain object can be an instance. If none can, they need not be asked. */
function mayMatchPlainData(type: Class): boolean {
  if (hasOwnTest(type)) return true;
  let prototype = type.prototype as object | null;
  if (isPlainPrototype(prototype)) return true;
  while (prototype && !Array.isArray(prototype)) prototype = Object.getPrototypeOf(prototype);
  return prototype !== null;
}

function nameOf(type: unknown): string {
  return (type as { name?: string } | undefined)?.name || 'a class with no name';
}

function byIdentity(value: object): TypeError {
  const what =
    typeof value === 'function'
      ? `the ${show(value)}`
      : `an instance of ${nameOf(Object.getPrototypeOf(value)?.constructor)}`;
  return keyError(
    ` is ${what}, which would go by identity`,
    'List its class in structuralWith(), or turn it into plain data',
  );
}
