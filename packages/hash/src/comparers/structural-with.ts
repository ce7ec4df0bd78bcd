import type { AnyComparer, Combined, Comparer } from '../core/comparer';
import { asComparer, type Class, copyWith, equalityRecipeOf, type Untyped } from '../core/recipe';
import { show } from '../core/show';
import { keyError } from '../core/wrong-key';
import { structuralOf } from './structural';
import { isObject, isPlainObject, isPlainPrototype, type Kind, kindOf } from '../core/kind';

const EXAMPLE = '[[URL, by((url) => url.href)]]';
const SELECT_DATA = 'Select its data, as in by((it) => it.id)';

/** Stands in for a class, and says which objects belong to it. */
interface Test {
  is(value: object): boolean;
}

/** Pairs in which each comparer takes the instances of its class, or what its type guard finds. */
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
 * `structural`, except that at any depth an instance of a listed class goes by that class's comparer.
 * The first class that matches counts, and instances under different entries are never equal. With
 * `strict`, an object that would go by identity is a `TypeError`. With `ignoreUndefined`, a field that
 * holds `undefined` counts as missing. In place of a class, `{ is }` says which objects belong.
 */
export function structuralWith<
  T extends readonly (readonly [Class | Test, AnyComparer])[],
  Instances extends readonly unknown[] = readonly unknown[],
>(
  // The second type is always `never`. It is there for TypeScript to infer `T` from.
  types: Pairs<Instances> | (T extends never ? T : never),
  options?: {
    readonly strict?: boolean | undefined;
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
  classes.forEach((type, i) => refuseMissingText(type, comparers[i]));
  const { isStrict, ignoresUndefined } = readOptions(options);
  const splitsPlainData = !classes.some(mayMatchPlainData);

  function classify(value: object): number | Kind {
    const kind = typeof value === 'function' ? 'reference' : kindOf(value);
    if (splitsPlainData && (kind === 'array' || kind === 'object')) return kind;
    for (let i = 0; i < classes.length; i++) {
      if (value instanceof (classes[i] as never as typeof Object)) return i;
    }
    if (isStrict && kind === 'reference') throw byIdentity(value, classes);
    return kind;
  }

  function copy(value: object, index: number): unknown {
    // A copy that lost its class, as one by `record` does, would be another key.
    const copied = copyWith(comparers[index], value);
    if (copied !== value && isObject(copied) && classify(copied) === index) return copied;
    const url = copyOfUrl(value);
    return url && comparers[index].equals(url, value) ? url : value;
  }
  const rules = { comparers, classify, copy, ignoresUndefined };
  return structuralOf('structuralWith', rules, { classes, splitsPlainData, ignoresUndefined });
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
  if (isObject(type) && typeof (type as Test).is === 'function') {
    return classOfTest(type as Test, (entry as unknown[])[1], index);
  }
  throw new TypeError(
    `Entry ${index} of structuralWith() must be a class and its comparer, as in ${EXAMPLE}, or { is } and a comparer, got ${show(entry)}.`,
  );
}

/** Wraps `{ is }` so that `instanceof` asks it. */
function classOfTest(test: Test, comparer: unknown, index: number): Class & { name: string } {
  const needsText = isObject(comparer) && isByString(comparer);
  return {
    name: `entry ${index}`,
    prototype: undefined,
    [Symbol.hasInstance](value: object): boolean {
      if (!test.is(value)) return false;
      if (!needsText || hasText(value)) return true;
      throw keyError(` is ${show(value)}, which has no toString for by(String)`, SELECT_DATA);
    },
  };
}

function isByString(comparer: object): boolean {
  return equalityRecipeOf(comparer)?.select === String;
}

function hasText(object: object): boolean {
  return object.toString !== Object.prototype.toString || Symbol.toPrimitive in object;
}

/** Under `by(String)`, every instance of a class with no text of its own would be one key. */
function refuseMissingText(type: Class, comparer: Untyped): void {
  const prototype = type.prototype as object | undefined;
  if (!isByString(comparer) || !prototype || hasOwnTest(type) || hasText(prototype)) return;
  throw new TypeError(
    `${nameOf(type)} has no toString, so by(String) would make all its instances one key. ${SELECT_DATA}.`,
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

function byIdentity(value: object, classes: readonly Class[]): TypeError {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  const isFunction = typeof value === 'function';
  const what = isFunction ? `the ${show(value)}` : `an instance of ${nameOf({ name })}`;
  const hasNamesake = !isFunction && classes.some((type) => nameOf(type) === name);
  return keyError(
    ` is ${what}, which would go by identity`,
    hasNamesake
      ? `The listed ${name} is another class of that name, as when a package is loaded both as ESM and as CommonJS. List { is: (value) => … } in its place, with a test that takes both copies`
      : 'List its class in structuralWith(), or turn it into plain data',
  );
}
