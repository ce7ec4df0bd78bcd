import type { Fields } from '../fields';
import { combine, hashBytes, hashNumber, hashString, remix, salted } from '../hashing';
import { hashIdentity } from '../identity';
import { type Custom, deeper, isObject, kindOf, type TypedArray, typedArrayName } from './kind';

/** Hashes by content. Each kind starts from its own salt, so `[]`, `{}` and `new Set()` differ. */
export function hashDeep(value: unknown, seed: number, depth: number): number {
  if (!isObject(value)) return hashIdentity(value, seed);
  switch (kindOf(value)) {
    case 'array':
      return hashList(value as unknown[], salted(seed, 5), seed, deeper(depth));
    case 'object':
      return hashFields(value as Fields, seed, deeper(depth));
    case 'custom':
      return remix((value as Custom).hashCode(), salted(seed, 6));
    case 'Date':
      return hashNumber((value as Date).getTime(), salted(seed, 7));
    case 'RegExp':
      return hashString(String(value), salted(seed, 15));
    case 'typedArray':
      return hashTypedArray(value as TypedArray, salted(seed, 8));
    case 'ArrayBuffer':
      return hashBytes(new Uint8Array(value as ArrayBuffer), salted(seed, 9));
    case 'Map':
      // An entry is an array, which counts as the map's level of nesting.
      return hashBag(value as Iterable<unknown>, salted(seed, 10), seed, deeper(depth) - 1);
    case 'Set':
      return hashBag(value as Iterable<unknown>, salted(seed, 11), seed, deeper(depth));
    case 'reference':
      return hashIdentity(value, seed);
  }
}

function hashList(items: ArrayLike<unknown>, hash: number, seed: number, depth: number): number {
  for (let i = 0; i < items.length; i++) hash = combine(hash, hashDeep(items[i], seed, depth));
  return hash;
}

function hashTypedArray(items: TypedArray, seed: number): number {
  const type = typedArrayName(items)!;
  if (type === 'Uint8Array') return hashBytes(items as Uint8Array, seed);
  return hashList(items, combine(seed, hashString(type, seed)), seed, 0);
}

function hashBag(items: Iterable<unknown>, salt: number, seed: number, depth: number): number {
  let sum = 0;
  for (const item of items) sum = (sum + combine(seed, hashDeep(item, seed, depth))) | 0;
  return combine(salt, sum);
}

function hashFields(fields: Fields, seed: number, depth: number): number {
  let sum = 0;
  for (const name of Object.keys(fields)) {
    sum = (sum + combine(hashString(name, seed), hashDeep(fields[name], seed, depth))) | 0;
  }
  return combine(salted(seed, 12), sum);
}
