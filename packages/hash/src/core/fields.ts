/** An object read as a bag of named fields. */
export type Fields = Record<string | symbol, unknown>;

/** The enumerable symbol-named fields that hold data. One that holds a function is a hook. */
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

/** The fields of a plain object that `structural` compares. */
export function namesOf(source: object): (string | symbol)[] {
  const symbols = symbolFields(source);
  return symbols.length === 0 ? Object.keys(source) : [...Object.keys(source), ...symbols];
}

/** Those of `names` under which `source` holds something other than `undefined`. */
export function definedIn<N extends string | symbol>(source: object, names: N[]): N[] {
  return names.filter((name) => (source as Fields)[name] !== undefined);
}

/** Gives `target` an own field of any name, `__proto__` included, and never runs a setter. */
export function setField(target: Fields, name: string | symbol, value: unknown): void {
  if (name in target) {
    const field = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(target, name, field);
  } else {
    target[name] = value;
  }
}

/**
 * Reads a field of a `record` key. Getters of classes count, but what every object inherits does
 * not: a missing `toString` field is `undefined`.
 */
export function getField(source: Fields, name: string): unknown {
  const value = source[name];
  const mayBeBuiltIn = typeof value === 'function' || name === '__proto__';
  return mayBeBuiltIn && name in Object.prototype && !Object.hasOwn(source, name)
    ? undefined
    : value;
}
