import type { AnyComparer, Combined, KeyOf, ReadonlyKeyOf } from '../core/comparer';
import { combine, remix } from '../core/hashing';
import { sameBag, sameList } from '../core/lists';
import { compareLists } from '../core/order';
import { asComparer, builtIn, copyWith, type Untyped } from '../core/recipe';
import { copyArray } from '../structural/copy';
import { isObject } from '../core/kind';
import { inPart, wrongKey } from '../core/wrong-key';

type List = readonly unknown[];

function asList(value: unknown): List {
  if (Array.isArray(value)) return value;
  throw wrongKey('an array', value);
}

/**
 * The methods of a comparer that reads a key as a list and gives each position a comparer. An error
 * from a part names its position, or its field if there are `fields`.
 */
export function partByPart(
  read: (value: unknown) => List,
  partAt: (index: number) => Untyped,
  fields?: readonly string[],
): Required<Omit<Untyped, 'name' | 'canonical'>> {
  function naming<R>(step: (a: unknown, b: unknown, part: Untyped) => R) {
    return (a: unknown, b: unknown, i: number): R => {
      try {
        return step(a, b, partAt(i));
      } catch (error) {
        throw inPart(error, fields?.[i] ?? i);
      }
    };
  }
  const hashAt = naming((item, seed, part) =>
    remix(part.hash(item, seed as number), seed as number),
  );
  const equalsAt = naming((a, b, part) => part.equals(a, b));
  const compareAt = naming((a, b, part) => part.compare!(a, b));
  const copyAt = naming((item, _, part) => copyWith(part, item));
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
      for (let i = 0; i < copy.length; i++) {
        if (isObject(copy[i])) copy[i] = copyAt(copy[i], undefined, i);
      }
      return copy;
    },
  };
}

/** Arrays of a fixed length, with one comparer a position. Ordered part by part. */
export function tuple<P extends AnyComparer[]>(
  ...parts: P
): Combined<{ readonly [I in keyof P]: ReadonlyKeyOf<P[I]> }, P[number]> &
  Combined<{ [I in keyof P]: KeyOf<P[I]> }, P[number]> {
  const checked = parts.map((part, i) => asComparer(part, `Part ${i} of tuple()`));
  const read = (value: unknown): List => {
    if (Array.isArray(value) && value.length === checked.length) return value;
    throw wrongKey(`an array of length ${checked.length}`, value);
  };
  const methods = partByPart(read, (i) => checked[i]);
  return builtIn('tuple', methods, checked);
}

/** Arrays of any length, in which order matters. Ordered item by item, with a prefix first. */
export function array<C extends AnyComparer>(
  item: C,
): Combined<readonly ReadonlyKeyOf<C>[], C> & Combined<KeyOf<C>[], C> {
  const part = asComparer(item, 'The argument of array()');
  const methods = partByPart(asList, () => part);
  return builtIn('array', methods, [part]);
}

/** Arrays of any length, with order ignored and repeats counted. Ordered by their sorted items. */
export function unordered<C extends AnyComparer>(
  item: C,
): Combined<readonly ReadonlyKeyOf<C>[], C> & Combined<KeyOf<C>[], C> {
  const part = asComparer(item, 'The argument of unordered()');
  const inOrder = partByPart(asList, () => part);
  const hashItem = (value: unknown, seed: number): number => part.hash(value, seed);
  const sameItem = (a: unknown, b: unknown): boolean => part.equals(a, b);
  const sorted = (value: unknown): List => {
    // Names a wrong item by its position before sorting moves it.
    inOrder.compare(value, value);
    // Boxed, because sort() puts undefined last without asking the comparer.
    const boxes = Array.from(value as List, (each) => [each]);
    return boxes.sort(([a], [b]) => part.compare!(a, b)).map(([each]) => each);
  };
  const methods: Untyped = {
    hash(value, seed) {
      const items = asList(value);
      let sum = 0;
      let i = 0;
      try {
        for (; i < items.length; i++) sum = (sum + remix(hashItem(items[i], seed), seed)) | 0;
      } catch (error) {
        throw inPart(error, i);
      }
      return combine(seed + items.length, sum);
    },
    equals: (a, b) => inOrder.equals(a, b) || sameBag(a as List, b as List, hashItem, sameItem),
    compare: (a, b) => inOrder.compare(sorted(a), sorted(b)),
    copy: inOrder.copy,
  };
  return builtIn('unordered', methods, [part]);
}
