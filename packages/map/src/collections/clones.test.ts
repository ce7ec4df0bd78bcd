import { tuple } from '@tuplekey/hash';
import { ANY, LruMap, MultiMap, RuleMap } from '..';
import { checkWhole } from '../testing/check-whole';
import { times } from '../testing/random';

it.each([
  ['MultiMap', MultiMap, {}],
  ['distinct MultiMap', MultiMap, { distinct: true }],
  ['sorted MultiMap', MultiMap, { sorted: true }],
  ['RuleMap', RuleMap, {}],
  ['LruMap', LruMap, { max: 80 }],
])('a clone of a %s calls no comparer, and is independent', (_, Class, options) => {
  const hash = jest.fn((n) => (n === ANY ? 0 : n));
  const part = { hash, equals: (a, b) => a === b };
  const entries = times(100, (i) => [[i % 9 || ANY, i % 7 || ANY], i]);
  const make = () => new Class(entries, { ...options, comparer: tuple(part, part) });
  const map = make();
  hash.mockClear();
  const copy = map.clone();
  expect(hash).not.toHaveBeenCalled();

  const expected = make();
  for (const each of [copy, expected]) {
    for (const [key] of entries.slice(0, 50)) each.delete(key);
    (each.add ?? each.set).call(each, [1, 1], -1);
  }
  expect([[...copy], [...map]]).toEqual([[...expected], [...make()]]);
  for (const [key] of entries) expect(copy.matchAll?.(key)).toEqual(expected.matchAll?.(key));
  checkWhole(copy);
});

it('a clone that is taken during a write has no trace of that write', () => {
  const map = new MultiMap({ distinct: true });
  let copy;
  map.add('b', {
    get x() {
      return ((copy ??= map.clone()), 1);
    },
  });
  expect([copy.size, copy.keyCount, copy.has('b')]).toEqual([0, 0, false]);
});
