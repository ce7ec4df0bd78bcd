/*
 * A short cut for flat keys: lists, records and single values whose parts are plain primitives.
 *
 * A table guesses from one of its keys that the others have the same form, such as a string and two
 * integers. Once a form is busy, short-cut-source.ts generates code for it, which keeps the words in
 * variables instead of a buffer. That code uses the same rows, and passes any other key on.
 */
import { type Shape, shapeIn, tag } from '@tuplekey/hash/internal';
import { BUSY_CALLS, compile } from './compile';
import type { HashTable } from './hash-table';
import { type Container, type KeyFormat, reader } from './key-format';
import { DECLINED, type FlatForm, PART_FORMS, sourceOf } from './short-cut-source';

export { DECLINED };

/** Gives the value to store, from the old value or from the key. */
export type Callback = (from: never) => unknown;

/** `update` and `compute` are for an owner that keeps nothing else in step with the rows. */
export interface ShortCut {
  find(table: HashTable, key: unknown): number;
  obtain(table: HashTable, key: unknown): number;
  keyAt(table: HashTable, row: number): unknown;
  /** Does what a map's `update` does, or returns DECLINED. */
  update(table: HashTable, key: unknown, change: Callback): unknown;
  /** Does what a map's `getOrInsertComputed` does, or returns DECLINED. */
  compute(table: HashTable, key: unknown, compute: Callback): unknown;
}

export const NO_SHORT_CUT: ShortCut = {
  find: (table, key) => table.search(key, false),
  obtain: (table, key) => table.search(key, true),
  keyAt: (table, row) => table.format.keyAt(table.keys, row),
  update: () => DECLINED,
  compute: () => DECLINED,
};

/** The forms of this many parts fit a small integer, at two bits each. */
const MAX_PARTS = 12;
/** How many short cuts one comparer, or one shape of object, may have. */
const MAX_FORMS = 64;

/** The short cuts of each format or shape, by the forms of their parts. */
const known = /* @__PURE__ */ new WeakMap<KeyFormat | Shape, Map<number, ShortCut>>();

/** The short cut for keys like that of `row`. */
export function shortCutFor({ format, keys }: HashTable, row: number): ShortCut {
  const { container } = format;
  if (container === undefined) return NO_SHORT_CUT;
  const from = keys.open(row, reader);
  const shape = container.type === 'any' ? shapeIn(from) : undefined;
  let forms = 0;
  let count = 0;
  for (; forms >= 0 && !from.isDone; count++) {
    const word = from.word();
    if (word === tag.FLOAT) from.float();
    const isWord = !tag.isTag(word) || word < tag.FLOAT;
    const form = isWord ? 1 : word === tag.FLOAT ? 2 : word === tag.TEXT ? 3 : 0;
    forms = form === 0 || count === MAX_PARTS ? -1 : forms | (form << (2 * count));
  }
  from.close();
  // More values than fields would be an array that starts with the object.
  if (forms <= 0 || (shape && shape.names.length !== count)) return NO_SHORT_CUT;

  let byForms = known.get(shape ?? format);
  if (byForms === undefined) known.set(shape ?? format, (byForms = new Map()));
  let shortCut = byForms.get(forms);
  if (shortCut === undefined && byForms.size < MAX_FORMS) {
    byForms.set(forms, (shortCut = onceBusy(flatFormOf(container, shape, forms))));
  }
  return shortCut ?? NO_SHORT_CUT;
}

function flatFormOf(container: Container, shape: Shape | undefined, forms: number): FlatForm {
  const { type, kinds, fields } = container;
  const parts: FlatForm['parts'] = [];
  for (let i = 0; forms >> (2 * i) !== 0; i++) {
    parts.push({ form: PART_FORMS[((forms >> (2 * i)) & 3) - 1], kinds: kinds[i] ?? kinds[0] });
  }
  const isList = type === 'list' || (type === 'any' && !shape && parts.length > 1);
  return { isList, fields: shape?.sorted ?? fields, shape, parts };
}

/** A short cut that takes the plain way, and counts, until it is worth compiling. */
function onceBusy(form: FlatForm): ShortCut {
  let calls = 0;
  function count(): ShortCut {
    if (++calls > BUSY_CALLS) {
      Object.assign(shortCut, compile((code) => sourceOf(form, code)) ?? NO_SHORT_CUT);
    }
    return NO_SHORT_CUT;
  }
  const shortCut: ShortCut = {
    find: (table, key) => count().find(table, key),
    obtain: (table, key) => count().obtain(table, key),
    keyAt: (table, row) => count().keyAt(table, row),
    update: (table, key, change) => count().update(table, key, change),
    compute: (table, key, compute) => count().compute(table, key, compute),
  };
  return shortCut;
}
