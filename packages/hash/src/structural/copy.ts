import { type Fields, namesOf, setField } from '../core/fields';
import { isObject, typedArrayName } from '../core/kind';
import type { Walk } from './walk';

/** Copies what is compared by content, and shares the rest. Holes and null prototypes are kept. */
export function copyDeep(value: unknown, depth: number, walk: Walk): unknown {
  if (!isObject(value)) return value;
  const kind = walk.kindOf(value);
  switch (kind) {
    case 'array': {
      const below = walk.enter(depth, (value as unknown[]).length);
      const copy = copyArray(value as unknown[]);
      for (let i = 0; i < copy.length; i++) {
        if (isObject(copy[i])) copy[i] = copyDeep(copy[i], below, walk);
      }
      return copy;
    }
    case 'object': {
      const names = namesOf(value);
      const below = walk.enter(depth, names.length);
      const copy: Fields = Object.getPrototypeOf(value) ? {} : Object.create(null);
      for (const name of names) {
        setField(copy, name, copyDeep((value as Fields)[name], below, walk));
      }
      return copy;
    }
    case 'Date':
      return new Date((value as Date).getTime());
    case 'RegExp':
      return new RegExp(value as RegExp);
    case 'typedArray':
      walk.countBytes(depth, (value as Uint8Array).byteLength);
      return copyTypedArray(value);
    case 'ArrayBuffer':
      walk.countBytes(depth, (value as ArrayBuffer).byteLength);
      return new Uint8Array(value as ArrayBuffer).slice().buffer;
    case 'Map':
      return new Map(copyItems(value as Set<unknown>, walk.enter(depth) - 1, walk) as never);
    case 'Set':
      return new Set(
        copyItems(value as Set<unknown>, walk.enter(depth, (value as Set<unknown>).size), walk),
      );
    case 'custom':
    case 'reference':
      return value;
    default:
      return walk.rules!.copy!(value, kind);
  }
}

// This is a separate function because a closure in `copyDeep` would slow down every call of it.
function copyItems(items: Iterable<unknown>, depth: number, walk: Walk): unknown[] {
  return Array.from(items, (item) => copyDeep(item, depth, walk));
}

/** A shallow copy as a plain array, with its holes. */
export function copyArray(items: readonly unknown[]): unknown[] {
  // `slice` preserves V8's packed elements kind, but on a subclass it would call the constructor.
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
