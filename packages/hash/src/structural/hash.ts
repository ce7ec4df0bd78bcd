import { type Fields, namesOf } from '../core/fields';
import { combine, hashBytes, hashNumber, hashString, remix, salted } from '../core/hashing';
import { hashIdentity } from '../core/same-value';
import { prependPath, inPart } from '../core/wrong-key';
import { type Custom, isReference, type TypedArray, typedArrayName } from '../core/kind';
import type { Walk } from './walk';

/** Hashes by content. Each kind starts from its own salt, so `[]`, `{}` and `new Set()` differ. */
export function hashDeep(value: unknown, seed: number, depth: number, walk: Walk): number {
  if (!isReference(value)) return hashIdentity(value, seed);
  const kind = walk.kindOf(value);
  switch (kind) {
    case 'array': {
      const items = value as unknown[];
      return hashList(items, salted(seed, 5), seed, walk.enter(depth, items.length), walk);
    }
    case 'object':
      return hashFields(value as Fields, seed, depth, walk);
    case 'custom':
      return remix((value as Custom).hashCode(), salted(seed, 6));
    case 'Date':
      return hashNumber((value as Date).getTime(), salted(seed, 7));
    case 'RegExp':
      return hashString(String(value), salted(seed, 15));
    case 'typedArray':
      walk.countBytes(depth, (value as Uint8Array).byteLength);
      return hashTypedArray(value as TypedArray, salted(seed, 8), walk);
    case 'ArrayBuffer':
      walk.countBytes(depth, (value as ArrayBuffer).byteLength);
      return hashBytes(new Uint8Array(value as ArrayBuffer), salted(seed, 9));
    case 'Map':
      // Each entry is an array that adds a level of nesting, so the map itself adds none.
      return hashBag(value as Set<unknown>, salted(seed, 10), seed, walk.enter(depth) - 1, walk);
    case 'Set': {
      const set = value as Set<unknown>;
      return hashBag(set, salted(seed, 11), seed, walk.enter(depth, set.size), walk);
    }
    case 'reference':
      return hashIdentity(value, seed);
    default:
      return remix(walk.comparer(kind).hash(value, seed), salted(seed, 16 + kind));
  }
}

function hashList(
  items: ArrayLike<unknown>,
  hash: number,
  seed: number,
  depth: number,
  walk: Walk,
): number {
  let i = 0;
  try {
    for (; i < items.length; i++) hash = combine(hash, hashDeep(items[i], seed, depth, walk));
  } catch (error) {
    throw inPart(error, i);
  }
  return hash;
}

function hashTypedArray(items: TypedArray, seed: number, walk: Walk): number {
  const type = typedArrayName(items)!;
  if (type === 'Uint8Array') return hashBytes(items as Uint8Array, seed);
  return hashList(items, combine(seed, hashString(type, seed)), seed, 0, walk);
}

function hashBag(
  items: Iterable<unknown>,
  salt: number,
  seed: number,
  depth: number,
  walk: Walk,
): number {
  let sum = 0;
  let i = 0;
  try {
    for (const item of items) {
      sum = (sum + combine(seed, hashDeep(item, seed, depth, walk))) | 0;
      i++;
    }
  } catch (error) {
    throw prependPath(error, `<item ${i}>`);
  }
  return combine(salt, sum);
}

function hashFields(fields: Fields, seed: number, depth: number, walk: Walk): number {
  const names = walk.keyFields(fields, namesOf(fields));
  const below = walk.enter(depth, names.length);
  let sum = 0;
  for (const name of names) {
    try {
      sum =
        (sum + combine(hashIdentity(name, seed), hashDeep(fields[name], seed, below, walk))) | 0;
    } catch (error) {
      throw inPart(error, name);
    }
  }
  return combine(salted(seed, 12), sum);
}
