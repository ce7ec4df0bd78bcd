// Lets a tree keep what `by` and `normalized` select from each key, so that it selects once for each
// key that it is given, and not twice in every comparison.
import { array, descending, optional, tuple } from '@tuplekey/hash';
import {
  type Fields,
  getField,
  isInvalidKeyError,
  isObject,
  listOf,
  recipeOf,
  type Untyped,
  wrongKey,
} from '@tuplekey/hash/internal';

/** Describes a comparer as a function from keys to sort keys, and the comparer of those. */
export interface Selection {
  /** Also converts the leading parts of a tuple. It does not check the parts that it leaves alone. */
  select(key: unknown): unknown;
  readonly comparer: Untyped;
  /** Whether a key that is not null or undefined can have such a sort key. */
  readonly mayGiveNull?: boolean;
}

const selections = /* @__PURE__ */ new WeakMap<Untyped, Selection | undefined>();

/**
 * Returns undefined if the comparer selects nothing, or does so only where it cannot be separated:
 * inside `orderedBy`, `unordered` or `structuralWith`.
 */
export function selectionOf(comparer: Untyped): Selection | undefined {
  if (!selections.has(comparer)) selections.set(comparer, newSelection(comparer));
  return selections.get(comparer);
}

function newSelection(comparer: Untyped): Selection | undefined {
  const { type, parts = [], fields, select } = recipeOf(comparer) ?? {};
  const inner = parts.map(selectionOf);
  const [first] = inner;
  if (select) {
    return {
      select: first ? (key) => first.select(select(key as never)) : (key) => select(key as never),
      comparer: first?.comparer ?? parts[0],
      mayGiveNull: type === 'by' || first?.mayGiveNull,
    };
  }
  if (!inner.some(Boolean)) return undefined;
  const partOf = (part: unknown, i: number): unknown => (inner[i] ? inner[i].select(part) : part);
  const ofParts = (): Untyped => tuple(...parts.map((part, i) => inner[i]?.comparer ?? part));
  switch (type) {
    case 'named':
      return first;
    case 'descending':
      return { ...first!, comparer: descending(first!.comparer) };
    case 'optional':
      return orNull(first!);
    case 'array':
      return {
        select: (key) => Array.from(asArray(key), (item) => first!.select(item)),
        comparer: array(first!.comparer),
      };
    case 'tuple':
      return { select: (key) => Array.from(asArray(key), partOf), comparer: ofParts() };
    case 'record':
      return {
        select: (key) => fields!.map((name, i) => partOf(getField(asRecord(key), name), i)),
        comparer: ofParts(),
      };
    default:
      return undefined;
  }
}

function orNull({ select, comparer, mayGiveNull }: Selection): Selection {
  // A selected null must not equal a null key, so it is wrapped in an array.
  return {
    select: (key) => (key == null ? key : mayGiveNull ? listOf(select(key)) : select(key)),
    comparer: optional(mayGiveNull ? tuple(comparer) : comparer),
  };
}

function asArray(key: unknown): unknown[] {
  if (Array.isArray(key)) return key;
  throw wrongKey('an array', key);
}

function asRecord(key: unknown): Fields {
  if (isObject(key) && !Array.isArray(key)) return key as Fields;
  throw wrongKey('an object', key);
}

/**
 * Returns the error that selecting or checking a sort key threw. If the key was invalid, it first
 * asks the original comparer, which throws a better error that names the invalid part.
 */
export function explain(error: unknown, comparer: Untyped, key: unknown): unknown {
  if (isInvalidKeyError(error)) comparer.compare!(key, key);
  return error;
}
