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

export const MAX_DEPTH = 256;

/** The depth of a container's items. A cycle has no bottom, so it ends here too. */
export function deeper(depth: number): number {
  if (depth < MAX_DEPTH) return depth + 1;
  throw new RangeError(
    `The key contains a cycle, or is nested more than ${MAX_DEPTH} levels deep. ` +
      'Key by a part of it with by(), or by reference with identity.',
  );
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** The element type of a typed array from any realm (`Uint8Array` for a `Buffer`), or undefined. */
export function typedArrayName(value: unknown): string | undefined {
  if (!ArrayBuffer.isView(value)) return undefined;
  return Reflect.get(Int8Array.prototype, Symbol.toStringTag, value);
}

/** Whether this is `null` or the `Object.prototype` of some realm. */
export function isPlainPrototype(prototype: object | null): boolean {
  if (prototype === Object.prototype || prototype === null) return true;
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf');
}

/** A native type's own getter throws on an impostor, and works across realms. */
function hasSlot(prototype: object, getter: string, value: object): boolean {
  try {
    if (getter === 'getTime') Date.prototype.getTime.call(value);
    else Reflect.get(prototype, getter, value);
    return true;
  } catch {
    return false;
  }
}

/** Which native container `value` is, whatever methods it has. */
export function nativeKindOf(value: object): Kind {
  if (typedArrayName(value)) return 'typedArray';
  const tag = Object.prototype.toString.call(value);
  if (tag === '[object Date]' && hasSlot(Date.prototype, 'getTime', value)) return 'Date';
  if (tag === '[object RegExp]' && hasSlot(RegExp.prototype, 'source', value)) return 'RegExp';
  if (tag === '[object Map]' && hasSlot(Map.prototype, 'size', value)) return 'Map';
  if (tag === '[object Set]' && hasSlot(Set.prototype, 'size', value)) return 'Set';
  const isBuffer =
    tag === '[object ArrayBuffer]' && hasSlot(ArrayBuffer.prototype, 'byteLength', value);
  return isBuffer ? 'ArrayBuffer' : 'reference';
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
