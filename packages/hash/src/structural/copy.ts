import { type Fields, setField } from '../fields';
import { deeper, isObject, kindOf, typedArrayName } from './kind';

/** Copies what is compared by content, and shares the rest. Holes and null prototypes are kept. */
export function copyDeep(value: unknown, depth: number): unknown {
  if (!isObject(value)) return value;
  switch (kindOf(value)) {
    case 'array': {
      const copy = copyArray(value as unknown[]);
      for (let i = 0; i < copy.length; i++) {
        if (isObject(copy[i])) copy[i] = copyDeep(copy[i], deeper(depth));
      }
      return copy;
    }
    case 'object': {
      const copy: Fields = Object.getPrototypeOf(value) ? {} : Object.create(null);
      for (const name of Object.keys(value)) {
        setField(copy, name, copyDeep((value as Fields)[name], deeper(depth)));
      }
      return copy;
    }
    case 'Date':
      return new Date((value as Date).getTime());
    case 'RegExp':
      return new RegExp(value as RegExp);
    case 'typedArray':
      return copyTypedArray(value);
    case 'ArrayBuffer':
      return new Uint8Array(value as ArrayBuffer).slice().buffer;
    case 'Map':
      return new Map(
        copyItems(value as Map<unknown, unknown>, deeper(depth) - 1) as [unknown, unknown][],
      );
    case 'Set':
      return new Set(copyItems(value as Set<unknown>, deeper(depth)));
    default:
      return value;
  }
}

// A function of its own, because a closure in `copyDeep` would slow its every call.
function copyItems(items: Iterable<unknown>, depth: number): unknown[] {
  return Array.from(items, (item) => copyDeep(item, depth));
}

/** A shallow copy as a plain array, with its holes. */
export function copyArray(items: readonly unknown[]): unknown[] {
  // slice keeps an array packed for the engine, but would call a subclass's constructor.
  if (items.constructor === Array) return Array.prototype.slice.call(items);
  const copy = new Array<unknown>(items.length);
  for (let i = 0; i < copy.length; i++) if (i in items) copy[i] = items[i];
  return copy;
}

/** Copies a typed array as its native type, whatever its subclass. A `Buffer` stays a `Buffer`. */
export function copyTypedArray<T extends object>(value: T): T {
  // A Buffer's own slice would share its memory.
  if ('readUInt8' in value) return Uint8Array.prototype.slice.call(value) as T;
  return new (Reflect.get(globalThis, typedArrayName(value)!))(value);
}
