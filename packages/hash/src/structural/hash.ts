import type { Fields } from '../fields';
import { combine, hashBytes, hashNumber, hashString, remix } from '../hashing';
import { hashIdentity } from '../identity';
import { type Custom, deeper, isObject, kindOf, type TypedArray, typedArrayName } from './kind';

/** Hashes by content. Each kind starts from its own salt, so `[]`, `{}` and `new Set()` differ. */
export function hashDeep(value: unknown, seed: number, depth: number): number {
  if (!isObject(value)) return hashIdentity(value, seed);
  switch (kindOf(value)) {
    case 'array':
      return hashList(value as unknown[], seed + 5, seed, deeper(depth));
    case 'object':
      return hashFields(value as Fields, seed, deeper(depth));
    case 'custom':
      return remix((value as Custom).hashCode(), seed + 6);
    case 'Date':
      return hashNumber((value as Date).getTime(), seed + 7);
    case 'RegExp':
      return hashString((value as RegExp).source, hashString((value as RegExp).flags, seed));
    case 'typedArray':
      return typedArrayName(value) === 'Uint8Array'
        ? hashBytes(value as Uint8Array, seed + 8)
        : hashList(value as TypedArray, hashString(typedArrayName(value)!, seed), seed, depth);
    case 'ArrayBuffer':
      return hashBytes(new Uint8Array(value as ArrayBuffer), seed + 9);
    case 'Map':
      // An entry is an array, which counts as the map's level of nesting.
      return hashBag(value as Iterable<unknown>, seed + 10, seed, deeper(depth) - 1);
    case 'Set':
      return hashBag(value as Iterable<unknown>, seed + 11, seed, deeper(depth));
    case 'reference':
      return hashIdentity(value, seed);
  }
}

function hashList(items: ArrayLike<unknown>, hash: number, seed: number, depth: number): number {
  for (let i = 0; i < items.length; i++) hash = combine(hash, hashDeep(items[i], seed, depth));
  return hash;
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
  return combine(seed + 12, sum);
}
