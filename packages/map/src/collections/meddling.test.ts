// A comparer must not use the collection that calls it. If it does, the collection stays sound.
import { BiMap, HashMap, LruMap, OrderedMap, PathMap, SortedMap } from '..';
import { checkWhole } from '../testing/check-whole';
import { times } from '../testing/random';

/** A comparer of numbers that calls `meddle` the first time that it sees 99. */
function meddling(meddle) {
  let isArmed = true;
  const see = (...keys) => {
    if (!isArmed || !keys.includes(99)) return;
    isArmed = false;
    meddle();
  };
  return {
    hash: (key) => key % 2,
    equals: (a, b) => (see(a, b), a === b),
    compare: (a, b) => (see(a, b), a - b),
  };
}

it.each([HashMap, OrderedMap, SortedMap, BiMap, PathMap])(
  'a %p that is refilled in the middle of setAll keeps its new entries, and harms no other map',
  (Class) => {
    const keyOf = (i) => (Class === PathMap ? [i] : i);
    const map = new Class({ comparer: meddling(() => (map.clear(), map.set(keyOf(7), 'new'))) });
    map.setAll(times(5, (i) => [keyOf(i), `old ${i}`]));
    const entries = [3, 20, 21, 99].map((i) => [keyOf(i), `set ${i}`]);
    expect(() => map.setAll(entries)).toThrow('A comparer changed the collection');
    checkWhole(map);
    expect([[...map], map.size]).toEqual([[[keyOf(7), 'new']], 1]);
    expect([...new HashMap([[0, undefined]])]).toEqual([[0, undefined]]);
  },
);

it('an LruMap that is cloned in the middle of setAll gives a clone within its limit', () => {
  let clone;
  const cache = new LruMap({ max: 2, comparer: meddling(() => (clone = cache.clone())) });
  cache.setAll([1, 3, 5, 7, 99].map((key) => [key, key]));
  expect([...clone.keys()]).toEqual([5, 7]);
});
