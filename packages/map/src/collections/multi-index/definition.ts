import { isObject, isPlainObject, show, type Untyped } from '@tuplekey/hash/internal';
import { isIterable } from '../../arguments/iterables';
import { checkOptions, comparerOption, flagOption } from '../../arguments/options';
import { requireOrder } from '../../keys/key-order';

/** An index's definition, checked and with its defaults filled in. */
export interface Definition {
  readonly name: string;
  /** The user's `key` or `keys` function. */
  readonly read: (record: unknown) => unknown;
  /** True if `read` is `keys`, and so returns an iterable. */
  readonly many: boolean;
  readonly unique: boolean;
  readonly sorted: boolean;
  readonly comparer: Untyped;
}

const FIELDS = ['key', 'keys', 'unique', 'sorted', 'comparer'];

export function checkIndexesFirst(indexes: unknown): asserts indexes is object {
  if (isPlainObject(indexes)) return;
  throw new TypeError(
    `MultiIndex takes its indexes first, such as { id: { key: (book) => book.id, unique: true } }, got ${show(indexes)}.`,
  );
}

export function readDefinitions(indexes: object, fallback: Untyped): Definition[] {
  return Object.entries(indexes).map(([name, given]) => {
    const where = `The index ${show(name)}`;
    const fields = checkOptions(where, given, FIELDS);
    const many = fields.keys !== undefined;
    const read = (many ? fields.keys : fields.key) as Definition['read'];
    if (typeof read !== 'function' || (many && fields.key !== undefined)) {
      throw new TypeError(
        `${where} needs exactly one function: key, which returns a record's one key, or keys, which returns several.`,
      );
    }
    const of = ` of the index ${show(name)}`;
    const comparer =
      fields.comparer === undefined ? fallback : comparerOption(fields, 'comparer', of);
    const sorted = flagOption(fields, 'sorted', of);
    if (sorted) requireOrder(comparer, `${where} is sorted, so it`);
    return { name, read, many, unique: flagOption(fields, 'unique', of), sorted, comparer };
  });
}

/** Returns a record's keys in one index, by calling the index's `key` or `keys` function. */
export function keysOfRecord({ name, read, many }: Definition, record: unknown): Iterable<unknown> {
  const keys = read(record);
  if (!many) return [keys];
  if (keys === undefined) return [];
  if (isObject(keys) && isIterable(keys)) return keys;
  throw new TypeError(
    `The keys function of the index ${show(name)} must return an array or another iterable, got ${show(keys)}. For one key per record, use key.`,
  );
}
