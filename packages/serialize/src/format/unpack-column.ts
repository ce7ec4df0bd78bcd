import { corrupt } from '../error';
import { unpackIntegers } from './integers';
import { MAX_PARTS } from './pack-column';
import { unpackWords } from './words';

/** The `count` wire values of a column. */
export function unpackColumn(column: unknown, count: number): unknown[] {
  const [form, parts, names] = Array.isArray(column) ? column : [];
  if (form !== 'tuples' && form !== 'records') return unpackFlat(column, count);
  if (!Array.isArray(parts) || parts.length === 0 || parts.length > MAX_PARTS) {
    throw corrupt(`a column of ${form} has no valid parts`);
  }
  const cells = parts.map((part) => unpackFlat(part, count));
  return form === 'tuples' ? tuplesOf(cells, count) : recordsOf(cells, count, names);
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
  for (let i = 0; i < count; i++) {
    const row: Record<string, unknown> = {};
    for (let field = 0; field < names.length; field++) row[names[field]] = cells[field][i];
    rows[i] = row;
  }
  return rows;
}

function unpackFlat(column: unknown, count: number): unknown[] {
  const [form, first, second] = Array.isArray(column) ? column : [];
  let wires: unknown;
  if (form === 'values') wires = first;
  else if (form === 'integers' && Number.isSafeInteger(first)) {
    wires = unpackIntegers(second, count, first);
  } else if (form === 'strings' || form === 'dictionary') {
    const words = unpackWords(first, count);
    wires = form === 'strings' ? words : lookUp(words, unpackIntegers(second, count, 0));
  }
  if (Array.isArray(wires) && wires.length === count) return wires;
  throw corrupt('a column has an unknown form or the wrong length');
}

function lookUp(words: readonly string[], indexes: readonly number[]): string[] {
  const strings = new Array<string>(indexes.length);
  for (let i = 0; i < indexes.length; i++) {
    if (indexes[i] >= words.length) throw corrupt('a column points outside its dictionary');
    strings[i] = words[indexes[i]];
  }
  return strings;
}
