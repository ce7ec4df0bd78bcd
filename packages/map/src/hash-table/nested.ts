/*
 * A short cut for nested keys under `structural`. Most are simple: nothing but arrays, plain objects
 * and flat primitives. Hashing one proves that it is simple, so comparing it need not ask again what
 * each object is. Equal keys are either all simple or none is.
 */
import {
  type Fields,
  isObject,
  kindOf,
  MAX_DEPTH,
  MAX_OBJECTS,
  symbolFields,
  tooLarge,
  weightOf,
} from '@tuplekey/hash/internal';
import { type Layout, type Parts, WHOLE } from '../keys/layout';
import { kindBit } from '../keys/primitives';
import { finish, mix, otherWord, textWord } from './hashing';
import { WHOLE_STRINGS } from './learned';

export const NOT_SIMPLE = -1;
/** This bit is set in the hash of a simple key, and in none that a comparer gave. */
export const SIMPLE = 1 << 29;

const { hasOwnProperty } = Object.prototype;

/** How many more objects the key that is being hashed may hold. */
let left = 0;

/** The hash of a simple array or object, or NOT_SIMPLE. */
export function hashSimple(key: object, seed: number): number {
  // A getter on the key may hash another key.
  const outer = left;
  left = MAX_OBJECTS;
  const hash = hashAt(key, seed, 0);
  left = outer;
  return hash;
}

function count(depth: number, items: number): void {
  if (depth > 0 && (left -= weightOf(items)) < 0) throw tooLarge();
}

function hashAt(value: object, seed: number, depth: number): number {
  if (depth === MAX_DEPTH) return NOT_SIMPLE;
  let hash = 0;
  if (Array.isArray(value)) {
    count(depth, value.length);
    hash = ~seed;
    for (let i = 0; i < value.length; i++) {
      const word = wordOf(value[i], seed, depth);
      if (word < 0) return word;
      hash = mix(hash, word, 1);
    }
    return finish(hash);
  }
  if (kindOf(value) !== 'object' || symbolFields(value).length > 0) return NOT_SIMPLE;
  let fields = 0;
  for (const name in value) {
    if (!hasOwnProperty.call(value, name)) continue;
    const word = wordOf((value as Fields)[name], seed, depth);
    if (word < 0) return word;
    // A sum, because the order of fields does not count.
    hash = (hash + finish(mix(seed, textWord(name, WHOLE_STRINGS), word))) | 0;
    fields++;
  }
  count(depth, fields);
  return finish(hash);
}

const wordOf = (item: unknown, seed: number, depth: number): number => {
  if (typeof item === 'string') return textWord(item, WHOLE_STRINGS) >>> 2;
  if (isObject(item)) return hashAt(item, seed, depth + 1);
  return kindBit(item) ? mix(seed, 0, otherWord(item)) >>> 2 : NOT_SIMPLE;
};

/** Whether the key at `cells[at]` is surely equal. Both keys must be simple. */
export function holdsSimple(
  layout: Layout,
  cells: Parts,
  at: number,
  key: unknown,
  parts: Parts | undefined,
): boolean {
  if (!layout.isSplit) return sameSimple(cells[at], key);
  if (cells[at] === WHOLE) return sameSimple(cells[at + 1], key);
  for (let i = 0; i < layout.width; i++) {
    if (!parts || !sameSimple(cells[at + i], parts[i])) return false;
  }
  return true;
}

/** Whether two simple values are equal and list their fields in the same order. */
function sameSimple(a: unknown, b: unknown): boolean {
  if (typeof a === 'string') return typeof b === 'string' && a === b;
  if (!isObject(a) || !isObject(b)) return a === b;
  let i = 0;
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (; i < a.length; i++) if (!sameSimple(a[i], b[i])) return false;
    return true;
  }
  if (Array.isArray(b)) return false;
  const names = Object.keys(a);
  for (const name in b) {
    if (i === names.length || name !== names[i++] || !hasOwnProperty.call(b, name)) {
      return false;
    }
    if (!sameSimple((a as Fields)[name], (b as Fields)[name])) return false;
  }
  return i === names.length;
}
