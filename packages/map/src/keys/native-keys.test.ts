// How the collections use native Maps. V8 is slow on these patterns, where no counter could see it.
import { MultiMap, PathMap, Table, WeakTupleMap } from '..';
import { times } from '../testing/random';

const COLLECTIONS = {
  MultiMap: (map = new MultiMap()) => [(key) => map.add(key, 1), (key) => map.delete(key)],
  PathMap: (map = new PathMap()) => [(key) => map.set([key], 1), (key) => map.delete([key])],
  Table: (map = new Table()) => [
    (key) => map.set([key, 0], 1).count([key]),
    (key) => map.delete([key, 0]),
  ],
  WeakTupleMap: (map = new WeakTupleMap()) => [
    (key) => map.set([key], 1),
    (key) => map.delete([key]),
  ],
};

/** The keys that `work` passes to a method of any native Map. */
function keysGivenTo(method, work) {
  const spy = jest.spyOn(Map.prototype, method);
  work();
  const { calls } = spy.mock;
  spy.mockRestore();
  return calls.map(([key]) => key);
}

describe.each(Object.entries(COLLECTIONS))('%s', (_, make) => {
  it('does not delete from a large Map each time one key comes and goes', () => {
    const [add, remove] = make();
    times(1000, add);
    const deleted = keysGivenTo('delete', () => times(200, () => (add('hot'), remove('hot'))));
    expect(deleted).toEqual([]);
  });

  it.each([
    ['bigints', (i) => BigInt(i) << 64n],
    ['very long strings', (i) => `${'-'.repeat(17_000)}${i + 100}`],
    ['chosen integers', (i) => 7_000_000 + i],
  ])('keeps %s, which could collide there, out of a Map', (_, keyOf) => {
    const [add, remove] = make();
    const keys = times(30, keyOf);
    const given = keysGivenTo('set', () => keys.forEach(add));
    expect(given.filter((key) => keys.includes(key))).toEqual([]);
    expect(keys.map(remove)).toEqual(keys.map(() => true));
  });
});
