import { deserialize, serialize } from 'node:v8';
import { permutation } from './random';

export type Part = string | number | boolean | null;
export type Key = Part[];
/** Keys taken apart, one array a part, so that a timed loop has to build each key. */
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

/** Supplies `columns` with strings of their own: the same at every call, or new at every call. */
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
  /** What a look-up loop must answer. It depends on the order, so that swapped values show. */
  readonly checksum: number;
}

/** At most `limit` of the keys, in another order and with strings that are other objects. */
export function lookupsOf(columns: Columns, isParsed: boolean, limit = Infinity): Lookups {
  const rows = permutation(columns[0].length, 2).slice(0, limit);
  return {
    count: rows.length,
    columns: supplier(pick(columns, rows), isParsed),
    checksum: rows.reduce((sum, row, i) => (sum + (row ^ i)) | 0, 0),
  };
}
