/** How `structural` treats an object. */
export type Kind =
  | 'array'
  | 'object'
  | 'custom'
  | 'Date'
  | 'RegExp'
  | 'typedArray'
  | 'ArrayBuffer'
  | 'Map'
  | 'Set'
  | 'reference';

/** An object that defines its own equality. */
export interface Custom {
  equals(other: unknown): boolean;
  hashCode(): number;
}

/** A typed array of any element type. */
export type TypedArray = ArrayLike<number | bigint>;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Whether `value` is an object or a function. */
export function isReference(value: unknown): value is object {
  return isObject(value) || typeof value === 'function';
}

/** The `Symbol.toStringTag` getter of all typed arrays. It returns undefined for other values. */
const readTypedArrayName = /* @__PURE__ */ (() =>
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), Symbol.toStringTag)!
    .get!)();

/**
 * Returns the type name of a typed array from any realm, or undefined for any other value. The name
 * of a `Buffer` is `Uint8Array`.
 */
export function typedArrayName(value: unknown): string | undefined {
  return readTypedArrayName.call(value);
}

/**
 * Whether `prototype` is `null`, the `Object.prototype` of any realm, or an empty object with no
 * prototype. Fastify's query parser, among others, creates objects with that last kind of
 * prototype, because they are faster than objects with a null prototype.
 */
export function isPlainPrototype(prototype: object | null): boolean {
  if (prototype === Object.prototype || prototype === null) return true;
  if (Object.getPrototypeOf(prototype) !== null) return false;
  return Object.hasOwn(prototype, 'isPrototypeOf') || Reflect.ownKeys(prototype).length === 0;
}

/** Whether `test` neither returns false nor throws. Native methods throw on a fake instance. */
function passes(test: () => unknown): boolean {
  try {
    return test() !== false;
  } catch {
    return false;
  }
}

/** Returns a date's time, or `otherwise` for a fake date such as `Object.create(Date.prototype)`. */
export function timeOf<T>(date: Date, otherwise: T): number | T {
  try {
    const time = date.getTime();
    return typeof time === 'number' ? time : otherwise;
  } catch {
    return otherwise;
  }
}

function actsAsDate(value: Date): boolean {
  return timeOf(value, null) !== null;
}

/** Uses the object's own members, so that Vue's and MobX's wrappers count as maps and sets. */
function actsAsCollection(value: Set<unknown>): boolean {
  return passes(
    () => typeof value.size === 'number' && typeof value[Symbol.iterator] === 'function',
  );
}

/** Returns the native type that `value` is or wraps, ignoring any `equals` and `hashCode`. */
export function nativeKindOf(value: object): Kind {
  if (typedArrayName(value)) return 'typedArray';
  if (value instanceof Date) return actsAsDate(value) ? 'Date' : 'reference';
  const tag = Object.prototype.toString.call(value);
  switch (tag) {
    case '[object Date]':
      return actsAsDate(value as Date) ? 'Date' : 'reference';
    case '[object RegExp]':
      return passes(() => Reflect.get(RegExp.prototype, 'source', value)) ? 'RegExp' : 'reference';
    case '[object ArrayBuffer]':
      return passes(() => Reflect.get(ArrayBuffer.prototype, 'byteLength', value))
        ? 'ArrayBuffer'
        : 'reference';
    case '[object Map]':
      return actsAsCollection(value as Set<unknown>) ? 'Map' : 'reference';
    case '[object Set]':
      return actsAsCollection(value as Set<unknown>) ? 'Set' : 'reference';
    default:
      return 'reference';
  }
}

export function kindOf(value: object): Kind {
  if (Array.isArray(value)) return 'array';
  const custom = value as Partial<Custom>;
  if (typeof custom.equals === 'function' && typeof custom.hashCode === 'function') return 'custom';
  return isPlainPrototype(Object.getPrototypeOf(value)) ? 'object' : nativeKindOf(value);
}

/** Whether `structural` compares `value` field by field. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return isObject(value) && kindOf(value) === 'object';
}
