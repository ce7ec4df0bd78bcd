// Reads a table's rows as columns, without building a key or an entry. Snapshots store them so.
import {
  equalityRecipeOf,
  isTag,
  sameList,
  sameValueZero,
  type Shape,
  readShape,
  TEXT,
  type Untyped,
  writerOf,
} from '@tuplekey/hash/internal';
import { cellAt } from './cells';
import { type HashTable, VALUE } from './hash-table';
import { reader } from './key-format';
import type { KeySpace } from './key-space';

/** Some entries, taken apart. They share the table's own objects, which must not be changed. */
export interface Columns {
  readonly count: number;
  /** How the parts make a key: as they are, as an array, or as an object with these fields. */
  readonly container: 'whole' | 'tuple' | readonly string[];
  /** Whether a part may be a string. */
  readonly hasText: boolean;
  /** For each part of a key, its value in each entry. */
  readonly parts: readonly unknown[][];
  /** Empty for a set. */
  readonly values: readonly unknown[];
}

type Keys = Omit<Columns, 'count' | 'values'>;

/** Wider keys are read one by one. */
const MAX_COLUMNS = 30;

/** Goes through the live rows in insertion order. Unlike a cursor, it does not survive writes. */
export class ColumnReader {
  private readonly version: number;
  /** Every row below this has been passed. */
  private next = 0;
  /** The rows of the latest `peek`. */
  private rows = new Int32Array(0);

  constructor(private readonly table: HashTable) {
    this.version = table.version;
  }

  /** Whether rows have been added, removed or renumbered since this reader was made. */
  get hasChanged(): boolean {
    return this.table.version !== this.version;
  }

  /** The next `count` entries, which must exist. Undefined unless their keys are flat and alike. */
  peek(count: number): Columns | undefined {
    const { table } = this;
    const container = containerOf(table.comparer);
    if (container === undefined) return undefined;
    const rows = (this.rows = this.rows.length === count ? this.rows : new Int32Array(count));
    for (let i = 0, row = this.next; i < count; row++) if (table.isLive(row)) rows[i++] = row;
    const keys = this.readUniform(container) ?? this.readKeys(container);
    reader.close();
    if (keys === undefined) return undefined;
    const values = table.stride > VALUE ? newColumn(count) : [];
    for (let i = 0; i < values.length; i++) values[i] = table.get(rows[i], VALUE);
    return { ...keys, count, values };
  }

  /** Moves past the first `count` entries of the latest `peek`. */
  pass(count: number): void {
    this.next = this.rows[count - 1] + 1;
  }

  /**
   * The common case of `readKeys`, column by column: all keys have one size, and each part is an
   * integer in every key, or a string in every key.
   */
  private readUniform({ type, fields }: Container): Keys | undefined {
    const { rows } = this;
    const { keys } = this.table;
    if (!keys.isUniform || keys.hasCopies) return undefined;
    const width = keys.wordCount(rows[0]) - keys.refCount(rows[0]);
    if (width === 0 || width > MAX_COLUMNS) return undefined;
    const parts: unknown[][] = [];
    let texts = 0;
    for (let part = 0; part < width; part++) {
      const isText = keys.words[keys.wordStart(rows[0]) + part] === TEXT;
      const column = isText ? textsAt(keys, rows, part, texts++) : integersAt(keys, rows, part);
      if (column === undefined) return undefined;
      parts.push(column);
    }
    return {
      container: fields ?? (type === 'parts' || width > 1 ? 'tuple' : 'whole'),
      hasText: texts > 0,
      parts,
    };
  }

  private readKeys({ type, fields }: Container): Keys | undefined {
    const { rows } = this;
    const { keys } = this.table;
    const parts: unknown[][] = [];
    let firstShape: Shape | undefined;
    let hasText = false;
    for (let i = 0; i < rows.length; i++) {
      if (!keys.isExact(rows[i])) return undefined;
      const from = keys.open(rows[i], reader);
      const shape = type === 'any' ? readShape(from) : undefined;
      if (i === 0) firstShape = shape;
      if (shape !== firstShape && !hasSameNames(shape, firstShape)) return undefined;
      let width = 0;
      for (; !from.isDone; width++) {
        if (i === 0 && width < MAX_COLUMNS) parts.push(newColumn(rows.length));
        if (width === parts.length || !from.isAtSameValue) return undefined;
        parts[width][i] = from.sameValue();
      }
      if (width < parts.length || width === 0) return undefined;
      hasText ||= keys.refCount(rows[i]) > 0;
    }
    if (firstShape === undefined) {
      const isList = type === 'parts' || parts.length > 1;
      return { container: fields ?? (isList ? 'tuple' : 'whole'), hasText, parts };
    }
    const { names, sorted } = firstShape;
    // More values than fields would be an array that starts with the object.
    if (names.length !== parts.length) return undefined;
    return { container: names, hasText, parts: names.map((name) => parts[sorted.indexOf(name)]) };
  }
}

/** Each row's word number `part`, if all of them are integers. The keys must be uniform. */
function integersAt(keys: KeySpace, rows: Int32Array, part: number): unknown[] | undefined {
  const { words } = keys;
  const first = keys.base + part;
  const stride = keys.wordCount(0);
  const column = newColumn(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const word = words[first + rows[i] * stride];
    if (isTag(word)) return undefined;
    column[i] = word;
  }
  return column;
}

/** Each row's ref number `ref`, if its word number `part` says it is a string. The keys must be uniform. */
function textsAt(
  keys: KeySpace,
  rows: Int32Array,
  part: number,
  ref: number,
): unknown[] | undefined {
  const { words, refs } = keys;
  const first = keys.base + part;
  const stride = keys.wordCount(0);
  const refStride = keys.refCount(0);
  const column = newColumn(rows.length);
  for (let i = 0; i < rows.length; i++) {
    if (words[first + rows[i] * stride] !== TEXT) return undefined;
    column[i] = cellAt(refs, rows[i] * refStride + ref);
  }
  return column;
}

/** How a comparer's keys hold their parts. Under `structural` it is `any`, and each key shows it. */
interface Container {
  readonly type: 'single' | 'parts' | 'any';
  readonly fields?: readonly string[];
}

/** Undefined unless each part of a key may be a plain primitive. */
function containerOf(comparer: Untyped): Container | undefined {
  const { type, parts = [], fields, writer } = equalityRecipeOf(comparer) ?? {};
  if (writer === undefined) return undefined;
  if (writer.kinds !== 0) return { type: writer.whole ? 'any' : 'single' };
  const hasParts = type === 'tuple' || type === 'record';
  const isFlat = hasParts && parts.every((part) => writerOf(part).kinds !== 0);
  return isFlat ? { type: 'parts', fields } : undefined;
}

function hasSameNames(a: Shape | undefined, b: Shape | undefined): boolean {
  return a !== undefined && b !== undefined && sameList(a.names, b.names, sameValueZero);
}

function newColumn(length: number): unknown[] {
  const cells = new Array<unknown>(length);
  // Without this the engine would convert the array when it meets a fraction, and again later.
  cells[0] = undefined;
  return cells;
}
