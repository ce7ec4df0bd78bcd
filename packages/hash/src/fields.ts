/** An object read as a bag of named fields. */
export type Fields = Record<string, unknown>;

/** Gives `target` an own field of any name, `__proto__` included, and never runs a setter. */
export function setField(target: Fields, name: string, value: unknown): void {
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
