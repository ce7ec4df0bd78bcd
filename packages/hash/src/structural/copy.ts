import { type Fields, setField } from '../fields';
import { deeper, isObject, kindOf } from './kind';

/** Copies what is compared by content, and shares the rest. Holes and null prototypes are kept. */
export function copyDeep(value: unknown, depth: number): unknown {
  if (!isObject(value)) return value;
  const copyItem = (item: unknown): unknown => copyDeep(item, deeper(depth));
  switch (kindOf(value)) {
    case 'array': {
      const items = value as unknown[];
      const copy = new Array<unknown>(items.length);
      for (let i = 0; i < items.length; i++) if (i in items) copy[i] = copyItem(items[i]);
      return copy;
    }
    case 'object': {
      const copy: Fields = Object.getPrototypeOf(value) ? {} : Object.create(null);
      for (const name of Object.keys(value)) setField(copy, name, copyItem((value as Fields)[name]));
      return copy;
    }
    case 'Date':
      return new Date((value as Date).getTime());
    case 'RegExp':
      return new RegExp(value as RegExp);
    case 'typedArray':
      return copyTypedArray(value);
    case 'ArrayBuffer':
      return (value as ArrayBuffer).slice(0);
    case 'Map':
      return new Map(
        Array.from(value as Map<unknown, unknown>, ([k, v]) => [copyItem(k), copyItem(v)]),
      );
    case 'Set':
      return new Set(Array.from(value as Set<unknown>, copyItem));
    default:
      return value;
  }
}

/** Copies a typed array as its own class. A `Buffer`'s own `slice` would share its memory. */
export function copyTypedArray<T>(value: T): T {
  return Uint8Array.prototype.slice.call(value) as T;
}
