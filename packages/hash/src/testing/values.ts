import fc from 'fast-check';
import { runInNewContext } from 'node:vm';

/** Evaluates `source` in another realm, which has its own `Array`, `Date` and so on. */
export function foreign(source) {
  return runInNewContext(`(${source})`);
}

/** An object that defines its own equality. */
export class Point {
  constructor(
    public x,
    public y,
  ) {}
  equals(other) {
    return other instanceof Point && other.x === this.x && other.y === this.y;
  }
  hashCode() {
    return this.x * 31 + this.y;
  }
}

/** The smallest plug-in: no order, no copy, and a weak hash that ignores the seed. */
export const lastDigit = { hash: (n) => n % 10, equals: (a, b) => a % 10 === b % 10 };

/** A full plug-in for `{ id }` objects. Its methods use `this`, to catch unbound calls. */
export const byId = {
  name: 'by-id',
  read: (value) => value.id,
  hash(value) {
    return this.read(value) / 8;
  },
  equals(a, b) {
    return this.read(a) === this.read(b);
  },
  compare(a, b) {
    return this.read(a) - this.read(b);
  },
  copy(value) {
    return { id: this.read(value) };
  },
};

// Few leaves, so that two random values are often equal or nearly so.
const leaf = fc.oneof(
  fc.constantFrom(undefined, null, true, false, 0, -0, 1, 1.5, NaN, Infinity, 0n, 1n, 2n ** 70n),
  fc.constantFrom('', '0', '1', 'a', 'ab', '\uffff', '😀'),
  fc.constantFrom(0, 1, NaN).map((time) => new Date(time)),
  fc.constantFrom('', 'g').map((flags) => new RegExp('a', flags)),
  fc
    .tuple(
      fc.constantFrom(Uint8Array, Int8Array, Float64Array),
      fc.array(fc.constantFrom(0, -0, 1, NaN), { maxLength: 2 }),
    )
    .map(([Type, items]) => Type.from(items)),
  fc.array(fc.nat(1), { maxLength: 2 }).map((items) => Uint8Array.from(items).buffer),
);

function nested(withBags) {
  return fc.letrec((tie) => {
    const list = (item) => fc.array(item, { maxLength: 3 });
    const name = fc.constantFrom('a', 'b', '0', '__proto__', 'constructor');
    const bags = [
      list(tie('value')).map((items) => new Set(items)),
      list(fc.tuple(tie('value'), tie('value'))).map((entries) => new Map(entries)),
    ];
    const containers = [
      list(tie('value')),
      list(fc.tuple(name, tie('value'))).map(Object.fromEntries),
      ...(withBags ? bags : []),
    ];
    return { value: fc.oneof({ maxDepth: 3 }, leaf, ...containers) };
  }).value;
}

/** Values that `structural` compares by content. */
export const contentValue = nested(true);

/** Values that `structural` can order. */
export const orderedValue = nested(false);

/** Returns an equal value that looks different: orders reversed, zeros negated, no prototypes. */
export function equalVariant(value) {
  if (value === 0) return -value;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(equalVariant);
  if (value instanceof Set) return new Set([...value].map(equalVariant).reverse());
  if (value instanceof Map) return new Map([...value].map(equalVariant).reverse());
  if (value instanceof Uint8Array) return Buffer.from(value);
  if (Object.getPrototypeOf(value) !== Object.prototype) return structuredClone(value);
  return Object.setPrototypeOf(
    Object.fromEntries(equalVariant(Object.entries(value)).reverse()),
    null,
  );
}

/**
 * A model of `structural`: two `contentValue`s have the same string exactly when they are equal.
 */
export function canonical(value) {
  if (typeof value !== 'object' || value === null) return `${typeof value}(${value})`;
  const type = Object.prototype.toString.call(value).slice(8, -1);
  if (type === 'Date') return `Date(${value.getTime()})`;
  if (type === 'RegExp') return String(value);
  const items =
    type === 'Object'
      ? Object.entries(value)
      : type === 'ArrayBuffer'
        ? new Uint8Array(value)
        : value;
  const texts = Array.from(items, canonical);
  return `${type}(${['Object', 'Map', 'Set'].includes(type) ? texts.sort() : texts})`;
}

/** `values` in groups that share a `keyOf`. */
export function groupBy(values, keyOf) {
  const groups = new Map();
  for (const value of values) {
    groups.set(keyOf(value), [...(groups.get(keyOf(value)) ?? []), value]);
  }
  return [...groups.values()];
}

/** `comparer` without its order, for values that have none. */
export function withoutOrder(comparer) {
  return { ...comparer, compare: undefined };
}
