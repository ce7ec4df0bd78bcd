// Key functions for the models. They do not use the library, so a model cannot share its bugs.

const { isArray } = Array;
const { create, getPrototypeOf, keys } = Object;

/**
 * Returns a string that is the same for equal keys made of primitives, arrays and plain objects.
 */
export function idOf(key): string {
  if (typeof key === 'string') return `s${key.length}:${key}`;
  if (typeof key === 'bigint') return `${key}n`;
  if (typeof key === 'symbol') return key.toString();
  if (typeof key !== 'object' || key === null) return `${key}`;
  if (isArray(key)) return `[${[...key].map(idOf)}]`;
  const fields = keys(key).sort();
  return `{${fields.map((name) => idOf(name) + idOf(key[name]))}}`;
}

/** A deep copy that keeps holes, the order of fields and null prototypes. */
export function copyOf(key) {
  if (typeof key !== 'object' || key === null) return key;
  if (isArray(key)) return key.map(copyOf);
  const copy = getPrototypeOf(key) ? {} : create(null);
  for (const name of keys(key)) copy[name] = copyOf(key[name]);
  return copy;
}

export function frozen(key) {
  if (typeof key !== 'object' || key === null) return key;
  for (const name of keys(key)) frozen(key[name]);
  return Object.freeze(key);
}

/** Wraps a key and its nested objects in proxies, as reactive libraries do. */
export function proxied(key) {
  if (typeof key !== 'object' || key === null) return key;
  return new Proxy(key, { get: (target, name) => proxied(target[name]) });
}

/** Overwrites every part of a key, as a caller who reuses it would. */
export function scribble(key): void {
  if (typeof key !== 'object' || key === null) return;
  for (const name of keys(key)) {
    scribble(key[name]);
    key[name] = 'scribbled';
  }
}

/** Compares two numbers, two strings, or two arrays of those. */
export function compareKeys(a, b): number {
  if (!isArray(a)) return a < b ? -1 : a > b ? 1 : 0;
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compareKeys(a[i], b[i]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

export function startsWith(key, prefix): boolean {
  return idOf(key.slice(0, prefix.length)) === idOf(prefix);
}
