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
  nextName = 0;
  const hash = hashAt(key, seed, 0);
  left = outer;
  return hash;
}

function count(depth: number, items: number): void {
  if (depth > 0 && (left -= weightOf(items)) < 0) throw tooLarge();
}

// Keys of one shape bring the same field names in the same order, so the last key's are kept with their words.
const KEPT_NAMES = 64;
const MAX_KEPT_LENGTH = 100;
const names = /* @__PURE__ */ new Array<string | undefined>(KEPT_NAMES);
const nameWords = /* @__PURE__ */ new Int32Array(KEPT_NAMES);
let nextName = 0;

const nameWord = (name: string): number => {
  const at = nextName++ % KEPT_NAMES;
  if (names[at] !== name) {
    names[at] = name.length > MAX_KEPT_LENGTH ? undefined : name;
    nameWords[at] = textWord(name, WHOLE_STRINGS);
  }
  return nameWords[at];
};

function hashList(list: readonly unknown[], seed: number, depth: number): number {
  count(depth, list.length);
  let hash = ~seed;
  for (let i = 0; i < list.length; i++) {
    const word = wordOf(list[i], seed, depth);
    if (word < 0) return word;
    hash = mix(hash, word, 1);
  }
  return finish(hash);
}

function hashObject(value: Fields, seed: number, depth: number): number {
  const isUsual = Object.getPrototypeOf(value) === Object.prototype && value.hashCode === undefined;
  if (!(isUsual || kindOf(value) === 'object') || symbolFields(value).length > 0) return NOT_SIMPLE;
  let hash = 0;
  let fields = 0;
  for (const name in value) {
    if (!hasOwnProperty.call(value, name)) continue;
    const word = wordOf(value[name], seed, depth);
    if (word < 0) return word;
    // A sum, because the order of fields does not count.
    hash = (hash + finish(mix(seed, nameWord(name), word))) | 0;
    fields++;
  }
  count(depth, fields);
  return finish(hash);
}

const hashAt = (value: object, seed: number, depth: number): number => {
  if (depth === MAX_DEPTH) return NOT_SIMPLE;
  return Array.isArray(value)
    ? hashList(value, seed, depth)
    : hashObject(value as Fields, seed, depth);
};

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
  const fields = Object.keys(a);
  for (const name in b) {
    if (i === fields.length || name !== fields[i++] || !hasOwnProperty.call(b, name)) {
      return false;
    }
    if (!sameSimple((a as Fields)[name], (b as Fields)[name])) return false;
  }
  return i === fields.length;
}
