/** An object whose fields are accessed by name. */
export type Fields = Record<string | symbol, unknown>;

/**
 * Returns the enumerable symbol-named fields that hold data. A symbol-named function, such as
 * `[Symbol.iterator]`, is behaviour rather than data, and is left out.
 */
export function symbolFields(source: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(source);
  return symbols.length === 0 ? symbols : withData(source as Fields, symbols);
}

function withData(source: Fields, symbols: symbol[]): symbol[] {
  const { propertyIsEnumerable } = Object.prototype;
  return symbols.filter(
    (symbol) => propertyIsEnumerable.call(source, symbol) && typeof source[symbol] !== 'function',
  );
}

/** Returns the names of the fields that `structural` compares in a plain object. */
export function namesOf(source: object): (string | symbol)[] {
  const symbols = symbolFields(source);
  return symbols.length === 0 ? Object.keys(source) : [...Object.keys(source), ...symbols];
}

/** Returns the `names` whose value in `source` is not `undefined`. */
export function definedIn<N extends string | symbol>(source: object, names: N[]): N[] {
  return names.filter((name) => (source as Fields)[name] !== undefined);
}

/** Creates an own field of any name, including `__proto__`, without running a setter. */
export function setField(target: Fields, name: string | symbol, value: unknown): void {
  if (name in target) {
    const field = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(target, name, field);
  } else {
    target[name] = value;
  }
}

/**
 * Reads a field of a `record` key. Class getters are used, but members of `Object.prototype` are
 * not: if the key has no `toString` field of its own, the result is `undefined`.
 */
export function getField(source: Fields, name: string): unknown {
  const value = source[name];
  const mayBeBuiltIn = typeof value === 'function' || name === '__proto__';
  return mayBeBuiltIn && name in Object.prototype && !Object.hasOwn(source, name)
    ? undefined
    : value;
}
