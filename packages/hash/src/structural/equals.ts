import type { Fields } from '../fields';
import { sameValueZero } from '../identity';
import { sameBag, sameList } from '../lists';
import { hashDeep } from './hash';
import { type Custom, deeper, isObject, kindOf, type TypedArray, typedArrayName } from './kind';

export function equalsDeep(a: unknown, b: unknown, depth: number): boolean {
  if (a === b || !isObject(a) || !isObject(b)) return sameValueZero(a, b);
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  switch (kind) {
    case 'array':
      return sameItems(a as unknown[], b as unknown[], deeper(depth));
    case 'object':
      return sameFields(a as Fields, b as Fields, deeper(depth));
    case 'custom':
      return Boolean((a as Custom).equals(b));
    case 'Date':
      return sameValueZero((a as Date).getTime(), (b as Date).getTime());
    case 'RegExp':
      return String(a) === String(b);
    case 'typedArray':
      return (
        typedArrayName(a) === typedArrayName(b) &&
        sameList(a as TypedArray, b as TypedArray, sameValueZero)
      );
    case 'ArrayBuffer':
      return equalsDeep(new Uint8Array(a as ArrayBuffer), new Uint8Array(b as ArrayBuffer), depth);
    case 'Map':
      return sameMembers(a as Iterable<unknown>, b as Iterable<unknown>, deeper(depth) - 1);
    case 'Set':
      return sameMembers(a as Iterable<unknown>, b as Iterable<unknown>, deeper(depth));
    case 'reference':
      return false;
  }
}

function sameItems(a: unknown[], b: unknown[], depth: number): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!equalsDeep(a[i], b[i], depth)) return false;
  return true;
}

function sameFields(a: Fields, b: Fields, depth: number): boolean {
  const names = Object.keys(a);
  const others = Object.keys(b);
  return (
    names.length === others.length &&
    names.every(
      (name, i) =>
        (name === others[i] || Object.prototype.propertyIsEnumerable.call(b, name)) &&
        equalsDeep(a[name], b[name], depth),
    )
  );
}

/** A native set can hold two members of equal content, so they are matched one to one. */
function sameMembers(a: Iterable<unknown>, b: Iterable<unknown>, depth: number): boolean {
  return sameBag(
    [...a],
    [...b],
    (item, seed) => hashDeep(item, seed, depth),
    (x, y) => equalsDeep(x, y, depth),
  );
}
