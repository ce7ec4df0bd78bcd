import type { AnyComparer, Composite, KeyOf } from '../core/comparer';
import { combine, remix } from '../core/hashing';
import { sameList } from '../core/lists';
import { compareLists } from '../core/order';
import { asComparer, builtIn, copyWith, type Untyped } from '../core/recipe';
import { writePart, type Writer, writerOf } from '../core/writer';
import { copyArray } from '../structural/copy';
import { isObject } from '../core/kind';
import { inPart, wrongKey } from '../core/wrong-key';
import { traceItems } from '../structural/trace';

export type List = readonly unknown[];

export function asList(value: unknown): List {
  if (Array.isArray(value)) return value;
  throw wrongKey('an array', value);
}

/**
 * Returns the methods of a comparer whose keys are lists of parts. An error from a part's comparer
 * gets the part's index in its path, or its field name if `fields` is given.
 *
 * @param read Checks a key, and returns its parts.
 * @param partAt Returns the comparer for the part at an index.
 */
export function partByPart(
  read: (value: unknown) => List,
  partAt: (index: number) => Untyped,
  fields?: readonly string[],
): Required<Omit<Untyped, 'name' | 'canonical'>> {
  function withPathInErrors<R>(step: (a: unknown, b: unknown, part: Untyped) => R) {
    return (a: unknown, b: unknown, i: number): R => {
      try {
        return step(a, b, partAt(i));
      } catch (error) {
        throw inPart(error, fields?.[i] ?? i);
      }
    };
  }
  const hashAt = withPathInErrors((item, seed, part) =>
    remix(part.hash(item, seed as number), seed as number),
  );
  const equalsAt = withPathInErrors((a, b, part) => part.equals(a, b));
  const compareAt = withPathInErrors((a, b, part) => part.compare!(a, b));
  const copyAt = withPathInErrors((item, _, part) => copyWith(part, item));
  return {
    hash(value, seed) {
      const items = read(value);
      let hash = seed;
      for (let i = 0; i < items.length; i++) hash = combine(hash, hashAt(items[i], seed, i));
      return hash;
    },
    equals: (a, b) => sameList(read(a), read(b), equalsAt),
    compare: (a, b) => compareLists(read(a), read(b), compareAt),
    copy(value) {
      const copy = copyArray(read(value));
      // Indexing, once it has seen several elements kinds, would make V8 convert each copy.
      if (!copy.some(isObject)) return copy;
      for (let i = 0; i < copy.length; i++) {
        if (isObject(copy[i])) copy[i] = copyAt(copy[i], undefined, i);
      }
      return copy;
    },
  };
}

/**
 * Returns a comparer of fixed-length arrays that compares each part with its own comparer. If all
 * those comparers have an order, keys sort by the first part, then by the second, and so on.
 *
 * @example
 * ```ts
 * const visit = tuple(caseInsensitive, number);
 * visit.equals(['Oslo', 2026], ['OSLO', 2026]); // true
 * ```
 */
export function tuple<P extends AnyComparer[]>(
  ...parts: P
): Composite<{ [I in keyof P]: KeyOf<P[I]> }, P[number]> {
  const checked = parts.map((part, i) => asComparer(part, `Part ${i} of tuple()`));
  const read = (value: unknown): List => {
    if (Array.isArray(value) && value.length === checked.length) return value;
    throw wrongKey(`an array of length ${checked.length}`, value);
  };
  const methods = partByPart(read, (i) => checked[i]);
  // A hole is a part whose value is `undefined`, so the copy fills it in.
  const copy = (value: unknown): List => {
    const items = methods.copy(value) as List;
    return items.includes(undefined) ? [...items] : items;
  };
  return builtIn('tuple', { ...methods, copy }, checked, {
    writer: tupleWriter(read, checked.map(writerOf)),
  });
}

/** @param check Throws unless the key is an array with one item for each part. */
function tupleWriter(check: (key: unknown) => List, parts: readonly Writer[]): Writer {
  return {
    kinds: 0,
    write(key, out) {
      const items = check(key);
      for (let i = 0; i < parts.length; i++) writePart(parts[i], items[i], out);
    },
    trace: (code, key) => traceItems(code, key, parts),
    read: (from) => parts.map((part) => part.read!(from)),
  };
}

/**
 * Returns a comparer of arrays of any length that compares the items in order with `item`. If
 * `item` has an order, keys sort item by item, and an array sorts before any longer one that starts
 * with it.
 */
export function array<C extends AnyComparer>(item: C): Composite<KeyOf<C>[], C> {
  const part = asComparer(item, 'The argument of array()');
  const methods = partByPart(asList, () => part);
  return builtIn('array', methods, [part], { writer: arrayWriter(writerOf(part)) });
}

/**
 * Writes the length, then the items. A hole is written as `undefined`, and makes the key inexact.
 */
function arrayWriter(item: Writer): Writer {
  return {
    kinds: 0,
    write(key, out) {
      const items = asList(key);
      const { length } = items;
      out.word(length);
      for (let i = 0; i < length; i++) {
        const value = items[i];
        if (value === undefined && !(i in items)) out.isExact = false;
        writePart(item, value, out);
      }
    },
    read(from) {
      const items: unknown[] = [];
      for (let left = from.word(); left > 0; left--) items.push(item.read!(from));
      return items;
    },
  };
}
