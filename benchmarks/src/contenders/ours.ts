import type { Comparer } from 'tuplekey';
import type { Columns, Part } from '../keys/columns';
import type { Build, Library } from '../method/builds';
import { asObject, asTuple, type Keyed, keyed, partNames } from './contender';

/** A `HashMap` with tuple keys and no comparer. */
export function plain({ name, lib }: Build): Keyed {
  return keyed(name, asTuple, () => new lib.HashMap());
}

function comparerOf(lib: Library, column: readonly Part[]): Comparer<unknown> {
  const kind = typeof column.find((part) => part !== null) as 'string' | 'number' | 'boolean';
  return column.includes(null) ? lib.optional(lib[kind]) : lib[kind];
}

/** The other ways to give the keys of `columns` to a `HashMap`. */
export function otherForms({ lib }: Build, columns: Columns): Keyed[] {
  const parts = columns.map((column) => comparerOf(lib, column));
  const fields = partNames(parts.length).map((name, i) => [name, parts[i]] as const);
  const tuple = lib.tuple(...parts);
  const record = lib.record(Object.fromEntries(fields));
  return [
    keyed('tuple', asTuple, () => new lib.HashMap({ comparer: tuple })),
    keyed('record', asObject, () => new lib.HashMap({ comparer: record })),
    keyed('objects', asObject, () => new lib.HashMap()),
  ];
}
