import type { AnyComparer, Combined, Comparer } from '../core/comparer';
import { asComparer, type Class, copyWith, equalityRecipeOf, type Untyped } from '../core/recipe';
import { show } from '../core/show';
import { keyError } from '../core/wrong-key';
import { structuralOf } from './structural';
import { isObject, isPlainObject, isPlainPrototype, type Kind, kindOf } from '../core/kind';

const EXAMPLE = '[[URL, by((url) => url.href)]]';
const SELECT_DATA = 'Select the data to compare, as in by((it) => it.id)';

/** Used in place of a class: `is` returns true for the objects that the entry applies to. */
interface Test {
  is(value: object): boolean;
}

/** Pairs of a class, or an `{ is }` test, and a comparer that accepts the matching objects. */
type Pairs<Instances> = {
  readonly [I in keyof Instances]: readonly [
    (
      | { readonly prototype: Instances[I] }
      | { is(value: object): value is Instances[I] & object }
      | Test
    ),
    Pick<Comparer<NoInfer<Instances[I]>>, 'hash' | 'equals'>,
  ];
};

/**
 * Returns a comparer like {@link structural}, except that an instance of a listed class, at any
 * depth of a key, is compared by the comparer listed with that class. It has an order if all the
 * listed comparers have one.
 *
 * @param types - Pairs of a class and its comparer. The first matching class is used, and objects
 * that match different entries are never equal. In place of a class you can pass `{ is }`, where
 * `is(value)` returns true for the objects that the entry applies to.
 * @param options - Both options are off by default.
 *
 * @example
 * ```ts
 * const withUrls = structuralWith([[URL, by((url) => url.href)]]);
 * withUrls.equals([new URL('https://example.com')], [new URL('https://example.com/')]); // true
 * ```
 */
export function structuralWith<
  T extends readonly (readonly [Class | Test, AnyComparer])[],
  Instances extends readonly unknown[] = readonly unknown[],
>(
  // The second type is always `never`. It is there for TypeScript to infer `T` from.
  types: Pairs<Instances> | (T extends never ? T : never),
  options?: {
    /** Throw a `TypeError` for an object or function that would be compared by identity. */
    readonly strict?: boolean | undefined;
    /** Treat a field that holds `undefined` as missing, so that `{ a: undefined }` equals `{}`. */
    readonly ignoreUndefined?: boolean | undefined;
  },
): Combined<unknown, T[number][1]> {
  if (!Array.isArray(types)) {
    throw new TypeError(`structuralWith() takes a list such as ${EXAMPLE}, got ${show(types)}.`);
  }
  const classes = Array.from(types, classOf);
  const comparers = classes.map((type, i) =>
    asComparer(types[i][1], `The comparer for ${nameOf(type)} in structuralWith()`),
  );
  classes.forEach((type, i) => requireToString(type, comparers[i]));
  const { isStrict, ignoresUndefined } = readOptions(options);
  const splitsPlainData = !classes.some(mayMatchPlainData);

  function classify(value: object): number | Kind {
    const kind = typeof value === 'function' ? 'reference' : kindOf(value);
    if (splitsPlainData && (kind === 'array' || kind === 'object')) return kind;
    for (let i = 0; i < classes.length; i++) {
      if (value instanceof (classes[i] as never as typeof Object)) return i;
    }
    if (isStrict && kind === 'reference') throw identityError(value, classes);
    return kind;
  }

  function copy(value: object, index: number): unknown {
    // Use the copy only if it still matches this entry. A copy made by `record` is a plain object,
    // and so would be a different key.
    const copied = copyWith(comparers[index], value);
    if (copied !== value && isObject(copied) && classify(copied) === index) return copied;
    const url = copyOfUrl(value);
    return url && comparers[index].equals(url, value) ? url : value;
  }
  const rules = { comparers, classify, copy, ignoresUndefined };
  return structuralOf('structuralWith', rules, { classes, splitsPlainData, ignoresUndefined });
}

/**
 * Returns a copy of a plain `URL`, or undefined for any other object. Programs often mutate a URL,
 * for example to fetch the next page, so it is copied even if its comparer makes no copies.
 */
function copyOfUrl(value: object): object | undefined {
  const { URL } = globalThis as { URL?: new (text: string) => object };
  const isUrl = URL !== undefined && Object.getPrototypeOf(value) === URL.prototype;
  return isUrl && Object.keys(value).length === 0 ? new URL(String(value)) : undefined;
}

function classOf(entry: unknown, index: number): Class {
  const type: unknown = Array.isArray(entry) && entry.length === 2 && entry[0];
  if (typeof type === 'function' && (type.prototype || overridesInstanceof(type))) return type;
  if (isObject(type) && typeof (type as Test).is === 'function') {
    return classOfTest(type as Test, (entry as unknown[])[1], index);
  }
  throw new TypeError(
    `Entry ${index} of structuralWith() must be a class and its comparer, as in ${EXAMPLE}, or { is } and a comparer, got ${show(entry)}.`,
  );
}

/** Wraps `{ is }` in an object for which `instanceof` calls `is`. */
function classOfTest(test: Test, comparer: unknown, index: number): Class & { name: string } {
  const needsToString = isObject(comparer) && isByString(comparer);
  return {
    name: `entry ${index}`,
    prototype: undefined,
    [Symbol.hasInstance](value: object): boolean {
      if (!test.is(value)) return false;
      if (!needsToString || hasToString(value)) return true;
      throw keyError(` is ${show(value)}, which has no toString for by(String)`, SELECT_DATA);
    },
  };
}

function isByString(comparer: object): boolean {
  return equalityRecipeOf(comparer)?.select === String;
}

function hasToString(object: object): boolean {
  return object.toString !== Object.prototype.toString || Symbol.toPrimitive in object;
}

/** Without a `toString`, `by(String)` would see every instance as "[object Object]". */
function requireToString(type: Class, comparer: Untyped): void {
  const prototype = type.prototype as object | undefined;
  if (!isByString(comparer) || !prototype) return;
  if (overridesInstanceof(type) || hasToString(prototype)) return;
  throw new TypeError(
    `${nameOf(type)} has no toString, so by(String) would treat all its instances as the same key. ${SELECT_DATA}.`,
  );
}

function readOptions(options: unknown = {}): { isStrict: boolean; ignoresUndefined: boolean } {
  if (isPlainObject(options)) {
    const { strict = false, ignoreUndefined = false, ...others } = options;
    const areFlags = typeof strict === 'boolean' && typeof ignoreUndefined === 'boolean';
    if (areFlags && Object.keys(others).length === 0) {
      return { isStrict: strict, ignoresUndefined: ignoreUndefined };
    }
  }
  throw new TypeError(
    `structuralWith() takes the options strict and ignoreUndefined, each true or false, got ${show(options)}.`,
  );
}

function overridesInstanceof(type: Class): boolean {
  return type[Symbol.hasInstance] !== Function.prototype[Symbol.hasInstance];
}

/**
 * Whether an array or a plain object can be an instance of `type`. If that is false for every
 * listed class, arrays and plain objects skip the `instanceof` tests.
 */
function mayMatchPlainData(type: Class): boolean {
  if (overridesInstanceof(type)) return true;
  let prototype = type.prototype as object | null;
  if (isPlainPrototype(prototype)) return true;
  while (prototype && !Array.isArray(prototype)) prototype = Object.getPrototypeOf(prototype);
  return prototype !== null;
}

function nameOf(type: unknown): string {
  return (type as { name?: string } | undefined)?.name || 'a class with no name';
}

function identityError(value: object, classes: readonly Class[]): TypeError {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  const isFunction = typeof value === 'function';
  const what = isFunction ? `the ${show(value)}` : `an instance of ${nameOf({ name })}`;
  const hasSameName = !isFunction && classes.some((type) => nameOf(type) === name);
  return keyError(
    ` is ${what}, which would be compared by identity`,
    hasSameName
      ? `The listed ${name} is a different class with the same name, which happens when a package is loaded both as ESM and as CommonJS. List { is: (value) => … } instead, with a test that accepts both classes`
      : 'List its class in structuralWith(), or turn it into plain data',
  );
}
