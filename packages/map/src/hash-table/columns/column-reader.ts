// Reads a table's rows as columns, without building an object for each key or entry.
import {
  isTag,
  sameList,
  sameValueZero,
  type Shape,
  readShape,
  TEXT,
} from '@tuplekey/hash/internal';
import { cellAt } from '../storage/cells';
import { type FlatKeys, flatKeysOf } from '../storage/flat-keys';
import { reader } from '../storage/key-format';
import type { KeySpace } from '../storage/key-space';
import type { KeyedRows } from '../storage/keyed-rows';
import { VALUE } from '../storage/rows';

/** A batch of entries as columns. Objects in them are the table's own, and must not be modified. */
export interface Columns {
  readonly count: number;
  /**
   * How the parts form a key: the only part is the key, an array, or an object with these fields.
   */
  readonly container: 'whole' | 'tuple' | readonly string[];
  /** Whether a part may be a string. */
  readonly hasText: boolean;
  /** One column per part of a key, with an item per entry. */
  readonly parts: readonly unknown[][];
  /** An item per entry, or empty if the table stores no values. */
  readonly values: readonly unknown[];
}

type KeyColumns = Omit<Columns, 'count' | 'values'>;

/** Keys with more parts are not read as columns, which bounds the arrays allocated per batch. */
const MAX_COLUMNS = 30;

/**
 * Reads the live rows in insertion order. Unlike a cursor, it is invalid once `hasChanged` is true.
 */
export class ColumnReader {
  private readonly version: number;
  /** The first row that `pass` has not moved past. */
  private next = 0;
  /** The rows of the latest `peek`. */
  private rows = new Int32Array(0);

  constructor(private readonly table: KeyedRows) {
    this.version = table.version;
  }

  /** Whether rows have been added, removed or renumbered since this reader was made. */
  get hasChanged(): boolean {
    return this.table.version !== this.version;
  }

  /**
   * Returns the next `count` entries, which must exist, and does not advance. Returns undefined
   * unless their keys are flat and all have the same parts.
   */
  peek(count: number): Columns | undefined {
    const { table } = this;
    const flat = flatKeysOf(table.format.comparer);
    if (flat === undefined) return undefined;
    const rows = (this.rows = this.rows.length === count ? this.rows : new Int32Array(count));
    for (let i = 0, row = this.next; i < count; row++) if (table.isLive(row)) rows[i++] = row;
    const keys = this.readUniform(flat) ?? this.readKeys(flat);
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
   * A faster `readKeys` for the common case: all keys have the same size, and each part is either
   * an integer in every key or a string in every key.
   */
  private readUniform(flat: FlatKeys): KeyColumns | undefined {
    const { rows } = this;
    const { keys } = this.table;
    if (keys.spans || keys.hasCopies) return undefined;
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
    return { container: containerOf(flat, width), hasText: texts > 0, parts };
  }

  /** Reads the keys row by row. Returns undefined at the first that does not fit the columns. */
  private readKeys(flat: FlatKeys): KeyColumns | undefined {
    const { rows } = this;
    const { keys } = this.table;
    const parts: unknown[][] = [];
    let firstShape: Shape | undefined;
    let hasText = false;
    for (let i = 0; i < rows.length; i++) {
      if (!keys.isExact(rows[i])) return undefined;
      const from = keys.open(rows[i], reader);
      const shape = flat.type === 'structural' ? readShape(from) : undefined;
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
      return { container: containerOf(flat, parts.length), hasText, parts };
    }
    const { names, sorted } = firstShape;
    // With more values than fields, the key is an array whose first item is the object.
    if (names.length !== parts.length) return undefined;
    return { container: names, hasText, parts: names.map((name) => parts[sorted.indexOf(name)]) };
  }
}

/**
 * Returns word number `part` of each row, or undefined if one is a tag. The keys must be uniform.
 */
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

/**
 * Returns ref number `ref` of each row, or undefined unless word number `part` is always TEXT. The
 * keys must be uniform.
 */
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

/** The container of keys that have `width` parts, and are not plain objects under `structural`. */
function containerOf({ type, fields }: FlatKeys, width: number): Columns['container'] {
  return fields ?? (type === 'tuple' || width > 1 ? 'tuple' : 'whole');
}

function hasSameNames(a: Shape | undefined, b: Shape | undefined): boolean {
  return a !== undefined && b !== undefined && sameList(a.names, b.names, sameValueZero);
}

function newColumn(length: number): unknown[] {
  const cells = new Array<unknown>(length);
  // Sets the most general elements kind now. Otherwise V8 would convert the array at the first
  // fraction, and again at the first string.
  cells[0] = undefined;
  return cells;
}
