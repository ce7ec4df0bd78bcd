import {
  type Fields,
  isObject,
  isPlainObject,
  keyError,
  setField,
  show,
} from '@tuplekey/hash/internal';
import type { ANY, Leading, Pattern } from './any';

// A registered symbol, so that two loaded copies of the library share it.
const PARTIAL: unique symbol = /* @__PURE__ */ Symbol.for('tuplekey.partial');

/**
 * The result of {@link partial}. `T` is what it was given. `_Place` is the type of the part that it
 * stands for, which TypeScript infers from the pattern around it.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export interface PartialOf<T, _Place = unknown> {
  readonly [PARTIAL]: T;
}

/** `T`, or a literal that fits it and that TypeScript has inferred as read-only. */
type Whole<T> = T extends (...args: never) => unknown
  ? T
  : { readonly [F in keyof T]: Whole<T[F]> };

/** What may stand for a part of type `T`, inside a `partial`. */
type Inner<T> = T | Whole<T> | typeof ANY | PartialFor<T>;

type PartsOf<T> = T extends readonly unknown[]
  ? Readonly<Leading<{ [I in keyof T]: Inner<T[I]> }>>
  : T extends object
    ? { readonly [F in keyof T]?: Inner<T[F]> }
    : never;

type PartialFor<T> = unknown extends T ? PartialOf<object> : PartialOf<PartsOf<T>, T>;

type Outer<T> = T | typeof ANY | PartialFor<T>;

type WithPartials<K> = K extends readonly unknown[]
  ? Readonly<Leading<{ [I in keyof K]: Outer<K[I]> }>>
  : { readonly [F in keyof K]?: Outer<K[F]> };

/** A {@link Pattern} whose parts may be made by {@link partial}. */
export type QueryPattern<K> = Pattern<K> | WithPartials<K> | PartialFor<K>;

type FieldOf<T> = T extends object ? (keyof T extends never ? PropertyKey : keyof T) : never;

/** Rejects the fields of `T` that `Place` lacks, which are probably misspelt. */
type KnownFields<T, Place> = unknown extends Place
  ? unknown
  : T extends readonly unknown[]
    ? unknown
    : { readonly [F in Exclude<keyof T, FieldOf<Place>>]: never };

/** `structural` calls an object's own `hashCode`, so it refuses one of these at any depth of a key. */
class PartialPattern {
  constructor(readonly parts: object) {}

  get [PARTIAL](): object {
    return this.parts;
  }

  hashCode(): never {
    throw misplacedPartial();
  }

  equals(): never {
    throw misplacedPartial();
  }
}

/**
 * Returns a part of a pattern that matches any plain object with the given fields, or any array
 * that starts with the given items. Inside it, {@link ANY} matches any value and `partial` nests.
 * Other values are compared whole, by the comparer of their place in the key.
 *
 * It works in the queries of a `Table` and in `LruMap.deleteWhere`. It is never indexed: a query
 * tests each entry that matches the pattern's other parts.
 *
 * @example
 * ```ts
 * const pages = new Table<[string, { status: string; page: number }], string>();
 * pages.set(['todos', { status: 'open', page: 1 }], 'a');
 * pages.count(['todos', partial({ status: 'open' })]); // => 1
 * ```
 */
export function partial<const T extends object, Place = unknown>(
  parts: T & NoInfer<KnownFields<T, Place>>,
): PartialOf<T, Place> {
  if (Array.isArray(parts) || isPlainObject(parts)) return new PartialPattern(parts) as never;
  throw new TypeError(
    `partial takes a plain object of fields or an array of leading items, got ${show(parts)}.`,
  );
}

export function isPartial(value: unknown): value is PartialOf<object> {
  return isObject(value) && PARTIAL in value;
}

/** Returns the fields or items that `partial` was given. */
export function partsOf(pattern: PartialOf<object>): object {
  return pattern[PARTIAL];
}

export function misplacedPartial(): TypeError {
  return keyError(
    ' is a partial(), which cannot be stored or compared whole',
    'Use it in a query of a Table or in LruMap.deleteWhere, and wrap each array or object around it in partial() too',
  );
}

/**
 * Returns the plain data that a partial would be with every `partial()` removed. Shared and cyclic
 * references stay so, and it does not recurse, so it is safe before the limits on keys are checked.
 */
export function unwrapped(pattern: PartialOf<object>): object {
  const copies = new Map<object, object>();
  const copyOf = (each: PartialOf<object>): object => {
    const parts = partsOf(each);
    if (!copies.has(parts)) copies.set(parts, Array.isArray(parts) ? new Array(parts.length) : {});
    return copies.get(parts)!;
  };
  const root = copyOf(pattern);
  for (const [parts, copy] of copies) {
    for (const [name, value] of Object.entries(parts)) {
      setField(copy as Fields, name, isPartial(value) ? copyOf(value) : value);
    }
  }
  return root;
}
