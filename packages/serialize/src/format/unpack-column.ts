import { type Fields, setField } from '@tuplekey/hash/internal';
import { corrupt } from './snapshot-error';
import { unpackIntegers } from './integers';
import type { Limits } from './limits';
import { MAX_PARTS } from './pack-column';
import { addSizes, checkedSize, CHUNK_SIZE, ITEM_SIZE, sizeOfContainer } from './size';
import { unpackStrings } from './packed-strings';

export interface Unpacked {
  /** The wire value of each row. */
  readonly wires: unknown[];
  /** Whether the rows are primitives, or tuples or records of primitives, which need no raising. */
  readonly isFinal: boolean;
  /** Whether the rows are tuples or records, whose parts are nested one level deeper. */
  readonly isSplit: boolean;
  /** The cells of each part whose size may differ from row to row. */
  readonly varying: readonly unknown[][];
  /** The size of each row, not counting the cells in `varying`. */
  readonly fixedSize: number;
}

/** Unpacks and validates a column of `count` rows. */
export function unpackColumn(column: unknown, count: number): Unpacked {
  const [layout, packed, names] = Array.isArray(column) ? column : [];
  const isSplit = layout === 'tuples' || layout === 'records';
  if (isSplit && (!Array.isArray(packed) || packed.length === 0 || packed.length > MAX_PARTS)) {
    throw corrupt(`a column of ${layout} has no valid parts`);
  }
  const flat: unknown[][] = isSplit ? packed : [column];
  const parts = flat.map((part) => unpackFlat(part, count));
  const isFinal = flat.every((part, i) => part[0] !== 'values' || parts[i].every(isPrimitive));
  let [wires] = parts;
  if (isSplit) {
    wires = layout === 'tuples' ? tuplesOf(parts, count) : recordsOf(parts, count, names);
  }
  const varying = parts.filter((_, i) => flat[i][0] !== 'integers');
  const containerSize = isSplit ? sizeOfContainer(layout === 'tuples' ? [] : names) : 0;
  const fixedSize = containerSize + ITEM_SIZE * (parts.length - varying.length);
  return { wires, isFinal, isSplit, varying, fixedSize };
}

function isPrimitive(wire: unknown): boolean {
  return typeof wire !== 'object' || wire === null;
}

/**
 * Throws if a chunk exceeds `limits` or the format's chunk size. `first` indexes its first entry.
 */
export function checkChunk(
  columns: readonly Unpacked[],
  count: number,
  first: number,
  limits: Limits,
): void {
  const sizes = new Float64Array(count);
  let fixed = 0;
  for (const { isSplit, varying, fixedSize } of columns) {
    const levels = isSplit ? limits.depth - 1 : limits.depth;
    fixed += levels < 0 ? NaN : fixedSize;
    for (const cells of varying) addSizes(sizes, cells, count, levels);
  }
  for (let i = 0, size = 0; i < count; i++) {
    // Without this check, one long string repeated through a dictionary could be gigabytes to hash.
    if (size >= CHUNK_SIZE) throw corrupt('a chunk is larger than the format allows');
    size += checkedSize(first + i, fixed + sizes[i], limits);
  }
}

function tuplesOf(cells: unknown[][], count: number): unknown[] {
  const rows = new Array<unknown>(count);
  const [a, b, c] = cells;
  // A literal is allocated in one step, at its final size.
  if (cells.length === 2) for (let i = 0; i < count; i++) rows[i] = [a[i], b[i]];
  else if (cells.length === 3) for (let i = 0; i < count; i++) rows[i] = [a[i], b[i], c[i]];
  else for (let i = 0; i < count; i++) rows[i] = cells.map((part) => part[i]);
  return rows;
}

function recordsOf(cells: unknown[][], count: number, names: unknown): unknown[] {
  const isValid =
    Array.isArray(names) &&
    names.length === cells.length &&
    names.every((name, i) => typeof name === 'string' && names.indexOf(name) === i) &&
    !names.includes('__proto__');
  if (!isValid) throw corrupt('a column of records has no valid field names');
  const rows = new Array<unknown>(count);
  // A copy of the template already has every field, so no assignment reaches Object.prototype.
  const template: Fields = {};
  for (const name of names) setField(template, name, null);
  for (let i = 0; i < count; i++) {
    const row = { ...template };
    for (let field = 0; field < names.length; field++) row[names[field]] = cells[field][i];
    rows[i] = row;
  }
  return rows;
}

function unpackFlat(column: unknown, count: number): unknown[] {
  const [layout, first, second] = Array.isArray(column) ? column : [];
  let wires: unknown;
  if (layout === 'values') wires = first;
  else if (layout === 'integers' && Number.isSafeInteger(first)) {
    wires = unpackIntegers(second, count, first);
  } else if (layout === 'strings' || layout === 'dictionary') {
    const dictionary = unpackStrings(first, count);
    wires =
      layout === 'strings' ? dictionary : lookUp(dictionary, unpackIntegers(second, count, 0));
  }
  if (Array.isArray(wires) && wires.length === count) return wires;
  throw corrupt('a column has an unknown layout or the wrong length');
}

function lookUp(dictionary: readonly string[], indexes: readonly number[]): string[] {
  const strings = new Array<string>(indexes.length);
  for (let i = 0; i < indexes.length; i++) {
    if (indexes[i] >= dictionary.length) throw corrupt('a column points outside its dictionary');
    strings[i] = dictionary[indexes[i]];
  }
  return strings;
}
