import type { AnyComparer, Composite, KeyOf } from '../core/comparer';
import { combine, remix } from '../core/hashing';
import { sameBag } from '../core/lists';
import { asComparer, builtIn, type Untyped } from '../core/recipe';
import { writerOf } from '../core/writer';
import { inPart } from '../core/wrong-key';
import { asList, type List, partByPart } from './sequences';
import { unorderedWriter } from './unordered-writer';

/**
 * Returns a comparer of arrays that ignores the order of the items but counts repeats: `[1, 2]`
 * equals `[2, 1]`, but not `[1, 2, 2]`. Items are compared with `item`. If `item` has an order,
 * keys sort as they would if their items were sorted.
 */
export function unordered<C extends AnyComparer>(item: C): Composite<KeyOf<C>[], C> {
  const part = asComparer(item, 'The argument of unordered()');
  const inOrder = partByPart(asList, () => part);
  const hashItem = (value: unknown, seed: number): number => part.hash(value, seed);
  const sameItem = (a: unknown, b: unknown): boolean => part.equals(a, b);
  const sorted = (value: unknown): List => {
    // Check the items before sorting moves them, so that an error names the original index.
    inOrder.compare(value, value);
    // Each item is wrapped in an array, because sort() puts undefined last without comparing it.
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
  return builtIn('unordered', methods, [part], {
    writer: unorderedWriter(writerOf(part), methods),
  });
}
