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

/** An object that brings its own equality. */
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

/** The getter that all typed arrays share. It gives undefined for any other value. */
const readTypedArrayName = /* @__PURE__ */ (() =>
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), Symbol.toStringTag)!
    .get!)();

/** The element type of a typed array from any realm (`Uint8Array` for a `Buffer`), or undefined. */
export function typedArrayName(value: unknown): string | undefined {
  return readTypedArrayName.call(value);
}

/**
 * Whether this is `null`, the `Object.prototype` of some realm, or an empty object with no prototype.
 * Parsers such as Fastify's use that last one, because the engine makes its heirs faster.
 */
export function isPlainPrototype(prototype: object | null): boolean {
  if (prototype === Object.prototype || prototype === null) return true;
  if (Object.getPrototypeOf(prototype) !== null) return false;
  return Object.hasOwn(prototype, 'isPrototypeOf') || Reflect.ownKeys(prototype).length === 0;
}

/** Whether `test` holds and does not throw, as a native type's methods do on an impostor. */
function passes(test: () => unknown): boolean {
  try {
    return test() !== false;
  } catch {
    return false;
  }
}

function actsAsDate(value: Date): boolean {
  try {
    return typeof value.getTime() === 'number';
  } catch {
    return false;
  }
}

/** Maps and sets are asked through their own members, so that Vue's and MobX's wrappers count. */
function actsAsCollection(value: Set<unknown>): boolean {
  return passes(
    () => typeof value.size === 'number' && typeof value[Symbol.iterator] === 'function',
  );
}

/** Which native container `value` is or wraps, whatever methods it has. */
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
