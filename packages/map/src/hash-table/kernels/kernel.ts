/*
 * The kernel finds and adds flat keys of one shape, in one form of storage, and calls no comparer.
 * It is what `search` in hash-table.ts does, with every loop over the parts unrolled.
 *
 * It is one long function, because a call costs about as much as hashing a part. On servers each
 * shape gets a copy compiled from this text (see compile.ts), in which the engine drops every branch
 * on `job`, `form`, `width` and `fields`. So it may use only its arguments and the standard globals.
 */
import type { KeyedRows } from '../keyed-rows';
import type { TOOLS } from './tools';

/** Gives the value to store, from the old one or from the key. */
export type Callback = (from: never) => unknown;

/** The kernels for one shape of key, by their job. */
export interface Kernels {
  /** Does what `HashTable.search` does, and hands over to it when in doubt. */
  locate(table: KeyedRows, key: unknown, intent: number): number;
  /** Does what a map's `update` does, or gives DECLINED. */
  update(table: KeyedRows, key: unknown, change: Callback): unknown;
  /** Does what a map's `getOrInsertComputed` does, or gives DECLINED. */
  compute(table: KeyedRows, key: unknown, compute: Callback): unknown;
}

export type Kernel = (table: KeyedRows, key: unknown, given: number | Callback) => unknown;

/** Everything that a kernel is specialised for. Equal shapes have equal JSON. */
export interface Shape {
  readonly job: keyof Kernels;
  readonly form: number;
  /** For each part, the kinds of primitive that are flat there. */
  readonly kinds: readonly number[];
  /** Whether keys are arrays. */
  readonly isList: boolean;
  /** The field of each part, where keys are objects. With neither, a key is one primitive. */
  readonly fields: readonly string[] | undefined;
  /** Whether an object must be plain, and have those fields and no other. */
  readonly isExact: boolean;
  /** A bit for each part that held a string. It only keeps unlike keys in different copies. */
  readonly strings: number;
}

// prettier-ignore
export function makeKernel({ job, form, kinds, isList, fields, isExact }: Shape, tools: typeof TOOLS, isShared: boolean): Kernel {
  const { DEAD, DEAD_WORD, DECLINED, EMPTY, FEW, FLOATS, INTEGERS, FIND, OBTAIN, PAGE_BITS, PAGE_MASK } = tools;
  const { PRIMITIVES, VALUE, WHOLE, finish, kindBit, mix, otherWord, same, textWord, wordOf } = tools;
  const width = kinds.length;
  const isLocating = job === 'locate';
  const isUpdating = job === 'update';
  const isWords = form === INTEGERS || form === FLOATS;
  const wordCount = form === FLOATS ? 2 * width : width;
  const { 0: aKinds, 1: bKinds, 2: cKinds, 3: dKinds, 4: eKinds, 5: fKinds } = kinds;
  const { 0: aField, 1: bField, 2: cField, 3: dField, 4: eField, 5: fField } = fields || [];

  return (table, key, given) => {
    const intent = isLocating ? (given as number) : OBTAIN;
    fast: {
      // 1. Read the parts. Those past the width stay 0.
      const { version } = table;
      let a: unknown, b: unknown = 0, c: unknown = 0, d: unknown = 0, e: unknown = 0, f: unknown = 0;
      if (isList) {
        if (!Array.isArray(key) || key.length !== width) break fast;
        // An index that has met arrays of several kinds makes the engine convert them, and `at` does
        // not. But `at` is far slower past four kinds, which the shared kernel is sure to meet.
        if (!isShared && key.at !== Array.prototype.at) break fast;
        a = isShared ? key[0] : key.at(0);
        if (width > 1) b = isShared ? key[1] : key.at(1);
        if (width > 2) c = isShared ? key[2] : key.at(2);
        if (width > 3) d = isShared ? key[3] : key.at(3);
        if (width > 4) e = isShared ? key[4] : key.at(4);
        if (width > 5) f = isShared ? key[5] : key.at(5);
      } else if (fields) {
        if (typeof key !== 'object' || key === null || Array.isArray(key)) break fast;
        const object = key as Record<string, unknown>;
        if (isExact) {
          if (object.hashCode !== undefined || Object.getPrototypeOf(object) !== Object.prototype) break fast;
          let count = 0;
          for (const name in object) {
            if (count === width || name !== fields[count++]) break fast;
            if (!Object.prototype.hasOwnProperty.call(object, name)) break fast;
          }
          if (count < width) break fast;
        }
        a = object[aField];
        if (width > 1) b = object[bField];
        if (width > 2) c = object[cField];
        if (width > 3) d = object[dField];
        if (width > 4) e = object[eField];
        if (width > 5) f = object[fField];
      } else {
        // Like Map, store 0 for a key of -0.
        a = Object.is(key, -0) ? 0 : key;
      }

      // 2. Check that they are flat, and turn them into words.
      let u = 0, v = 0, w = 0, x = 0, y = 0, z = 0;
      if (form === INTEGERS) {
        // This test comes first, or a single fraction would make the engine treat all parts as floats.
        if (!Number.isInteger(a) || !Number.isInteger(b) || !Number.isInteger(c)) break fast;
        if (!Number.isInteger(d) || !Number.isInteger(e) || !Number.isInteger(f)) break fast;
        u = (a as number) | 0; v = (b as number) | 0; w = (c as number) | 0;
        x = (d as number) | 0; y = (e as number) | 0; z = (f as number) | 0;
        if (u !== a || v !== b || w !== c || x !== d || y !== e || z !== f) break fast;
      } else if (form === FLOATS) {
        if (typeof a !== 'number' || typeof b !== 'number' || typeof c !== 'number') break fast;
        if (a !== a || b !== b || c !== c) break fast;
        u = wordOf(a, 0); v = wordOf(a, 4);
        if (width > 1) { w = wordOf(b, 0); x = wordOf(b, 4); }
        if (width > 2) { y = wordOf(c, 0); z = wordOf(c, 4); }
      } else {
        if (!(kindBit(a) & aKinds) || (width > 1 && !(kindBit(b) & bKinds))) break fast;
        if ((width > 2 && !(kindBit(c) & cKinds)) || (width > 3 && !(kindBit(d) & dKinds))) break fast;
        if ((width > 4 && !(kindBit(e) & eKinds)) || (width > 5 && !(kindBit(f) & fKinds))) break fast;
      }
      // This is the slowest check, so it waits for the others.
      if (isExact && Object.getOwnPropertySymbols(key).length > 0) break fast;
      // A getter on the key may have written to the table.
      if (version !== table.version) break fast;
      if (form === PRIMITIVES && intent >= 0) {
        const { plans } = table.learned;
        u = typeof a === 'string' ? textWord(a, plans[0]) : otherWord(a);
        if (width > 1) v = typeof b === 'string' ? textWord(b, plans[1]) : otherWord(b);
        if (width > 2) w = typeof c === 'string' ? textWord(c, plans[2]) : otherWord(c);
        if (width > 3) x = typeof d === 'string' ? textWord(d, plans[3]) : otherWord(d);
        if (width > 4) y = typeof e === 'string' ? textWord(e, plans[4]) : otherWord(e);
        if (width > 5) z = typeof f === 'string' ? textWord(f, plans[5]) : otherWord(f);
      }

      // 3. Look for the row.
      const { words, mask, end } = table;
      let hash = 0;
      let i = 0;
      let found = -1;
      if (form === FEW) {
        const { stride } = table;
        const page = table.pages[0];
        for (let row = 0, at = table.keyCell; row < end; row++, at += stride) {
          if (page[at] === WHOLE) break fast;
          if (!same(page[at], a) || (width > 1 && !same(page[at + 1], b))) continue;
          if ((width > 2 && page[at + 2] !== c) || (width > 3 && page[at + 3] !== d)) continue;
          if ((width > 4 && page[at + 4] !== e) || (width > 5 && page[at + 5] !== f)) continue;
          if (page[(row + 1) * stride - 1] !== DEAD) { found = row; break; }
        }
      } else {
        hash = mix(table.seed, u, v);
        if (wordCount > 2) hash = mix(hash, w, x);
        if (wordCount > 4) hash = mix(hash, y, z);
        hash = intent < 0 && !isWords ? ~intent : finish(hash);
        // Every probe ends, because the index always has an empty slot.
        for (i = hash & mask; words[i] !== EMPTY; i = (i + 1) & mask) {
          if (((words[i] ^ hash) & ~mask) !== 0) continue;
          const row = (words[i] & mask) - 1;
          if (isWords) {
            const at = mask + 1 + row * wordCount;
            if (words[at] !== u || (wordCount > 1 && words[at + 1] !== v)) continue;
            if ((wordCount > 2 && words[at + 2] !== w) || (wordCount > 3 && words[at + 3] !== x)) continue;
            if ((wordCount > 4 && words[at + 4] !== y) || (wordCount > 5 && words[at + 5] !== z)) continue;
            found = row;
            break;
          }
          const page = table.pages[row >> PAGE_BITS];
          const at = (row & PAGE_MASK) * table.stride + table.keyCell;
          if (page[at] === WHOLE) break fast;
          // Asking the later strings their type fetches them from memory while the first is compared.
          if (typeof b === 'string' && typeof page[at + 1] !== 'string') continue;
          if (typeof c === 'string' && typeof page[at + 2] !== 'string') continue;
          if (typeof d === 'string' && typeof page[at + 3] !== 'string') continue;
          if (
            page[at] === a && (width < 2 || page[at + 1] === b) && (width < 3 || page[at + 2] === c) &&
            (width < 4 || page[at + 3] === d) && (width < 5 || page[at + 4] === e) && (width < 6 || page[at + 5] === f)
          ) { found = row; break; }
          // The general path learns from a new key that shares its hash.
          if (intent !== FIND) break fast;
        }
      }
      if (found >= 0 && !isUpdating) return isLocating ? found : table.get(found, VALUE);
      if (intent === FIND) return ~hash;

      // 4. Give up on a new key if the table must grow, or the key's spelling needs care.
      if (found < 0) {
        if (table.room === 0) break fast;
        if (isWords) {
          if (u === DEAD_WORD || Object.is(a, -0) || Object.is(b, -0) || Object.is(c, -0)) break fast;
          if (Object.is(d, -0) || Object.is(e, -0) || Object.is(f, -0)) break fast;
        } else {
          // An undefined part may be a hole in the caller's array.
          if (a === undefined || b === undefined || c === undefined) break fast;
          if (d === undefined || e === undefined || f === undefined) break fast;
        }
      }

      // 5. Ask for the value. The callback may change the key, but the parts have been read.
      let value: unknown;
      if (!isLocating) {
        const { layout } = table;
        const old = found >= 0 ? table.get(found, VALUE) : undefined;
        value = (given as Callback)((isUpdating ? old : isList || fields ? key : a) as never);
        if (version !== table.version) found = table.obtain(layout.read([a, b, c, d, e, f], 0));
      }

      // 6. Add the key.
      if (found < 0) {
        found = table.appendAt(i, hash);
        if (isWords) {
          const at = mask + 1 + end * wordCount;
          words[at] = u;
          if (wordCount > 1) words[at + 1] = v;
          if (wordCount > 2) words[at + 2] = w;
          if (wordCount > 3) words[at + 3] = x;
          if (wordCount > 4) words[at + 4] = y;
          if (wordCount > 5) words[at + 5] = z;
        } else {
          const page = table.pages[end >> PAGE_BITS];
          const start = (end & PAGE_MASK) * table.stride;
          const at = start + table.keyCell;
          page[start + table.stride - 1] = hash;
          page[at] = a;
          if (width > 1) page[at + 1] = b;
          if (width > 2) page[at + 2] = c;
          if (width > 3) page[at + 3] = d;
          if (width > 4) page[at + 4] = e;
          if (width > 5) page[at + 5] = f;
        }
      }
      if (isLocating) return found;
      table.set(found, VALUE, value);
      return value;
    }
    return isLocating ? table.search(key, intent) : DECLINED;
  };
}
