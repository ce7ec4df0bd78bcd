import { deserialize, serialize } from 'node:v8';
import { permutation } from './random';

export type Part = string | number | boolean | null;
export type Key = Part[];
/** Keys stored as one array for each part, so that a timed loop has to build each key. */
export type Columns = readonly (readonly Part[])[];

export function columnsOf(keys: readonly Key[]): Columns {
  return keys[0].map((_, part) => keys.map((key) => key[part]));
}

export function pick(columns: Columns, rows: readonly number[]): Columns {
  return columns.map((column) => rows.map((row) => column[row]));
}

/**
 * Makes copies of `value` whose strings are new, flat and never hashed. `JSON.parse` would not do,
 * because it shares and hashes short strings.
 */
export function parser<T>(value: T): () => T {
  const bytes = serialize(value);
  return () => deserialize(bytes);
}

/** Returns a supplier of `columns` with copied strings: copied once, or again at every call. */
export function supplier(columns: Columns, isParsed: boolean): () => Columns {
  const copiers = columns.map((column) =>
    column.some((part) => typeof part === 'string') ? parser(column) : () => column,
  );
  const copy = (): Columns => copiers.map((copier) => copier());
  if (isParsed) return copy;
  const reused = copy();
  return () => reused;
}

/** Keys to look up, in a map that holds each key's row as its value. */
export interface Lookups {
  readonly count: number;
  readonly columns: () => Columns;
  /** The checksum that a lookup loop must return. It depends on order, to catch swapped values. */
  readonly checksum: number;
}

/** At most `limit` of the keys, shuffled, with copies of the strings instead of the stored ones. */
export function lookupsOf(columns: Columns, isParsed: boolean, limit = Infinity): Lookups {
  const rows = permutation(columns[0].length, 2).slice(0, limit);
  return {
    count: rows.length,
    columns: supplier(pick(columns, rows), isParsed),
    checksum: rows.reduce((sum, row, i) => (sum + (row ^ i)) | 0, 0),
  };
}
