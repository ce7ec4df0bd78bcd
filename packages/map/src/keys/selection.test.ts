import {
  array,
  by,
  descending,
  named,
  normalized,
  number,
  optional,
  record,
  tuple,
} from '@tuplekey/hash';
import fc from 'fast-check';
import { MultiIndex, SortedMap } from '..';
import { checkWhole } from '../testing/check-whole';
import { times } from '../testing/random';

const small = fc.nat(4);
const item = fc.record({ n: fc.option(small), other: small }, { noNullPrototype: true });
const byN = by((it) => it.n);
const text = fc.constantFrom('é', 'e\u0301', 'e', 'ea', 'f');

it.each([
  ['by', byN, item],
  ['descending by', named('x', descending(byN)), item],
  ['optional by', optional(byN), fc.option(item)],
  ['by of normalized', by((it) => it[0], normalized()), fc.tuple(text, small)],
  ['a tuple', tuple(normalized(), number, byN), fc.tuple(text, small, item)],
  [
    'a record',
    record({ b: byN, a: number }),
    fc.record({ a: small, b: item }, { noNullPrototype: true }),
  ],
  ['an array', array(optional(normalized())), fc.array(fc.option(text), { maxLength: 2 })],
])(
  'sorts keys under %s as the comparer does, and keeps the first of equal ones',
  (_, comparer, key) => {
    const property = fc.property(fc.array(key, { minLength: 1, maxLength: 60 }), (keys) => {
      const map = new SortedMap({ comparer });
      keys.forEach((each, i) => map.update(each, (first = i) => first));
      const firsts = keys.filter(
        (each, i) => keys.findIndex((it) => comparer.equals(it, each)) === i,
      );
      expect([...map.keys()]).toEqual(firsts.sort(comparer.compare));
      expect(map.countRange({ lt: keys[0] })).toBe(firsts.indexOf(keys[0]));
      checkWhole(map);
    });
    fc.assert(property, { numRuns: 40 });
  },
);

it('selects once for each key that it is given, and never for a stored one', () => {
  const seen = [];
  const comparer = by((text) => (seen.push(text), Number(text)));
  const map = new SortedMap(
    times(200, (i) => [`${i}`, i]),
    { comparer },
  );
  expect(seen.splice(0)).toEqual(times(200, String));
  map.get('7');
  map.update('300', () => 1);
  map.getOrInsert('301', 1);
  for (const [key] of map.range({ gte: '50', lt: '52' })) map.delete(`${key}.0`);
  expect(seen.splice(0)).toEqual(['7', '300', '301', '50', '52', '50.0', '51.0']);

  const index = new MultiIndex(
    { n: { key: (it) => it.n, sorted: true, comparer } },
    times(50, (n) => ({ n: `${n}` })),
  );
  for (const record of index.by.n.range()) index.delete(record);
  expect([index.size, seen]).toEqual([0, times(50, String)]);
});

it('names the invalid part of a key, and finds prefixes', () => {
  const map = new SortedMap([[['é', { n: 1 }], 1]], {
    comparer: tuple(
      normalized(),
      by((it) => it.n, number),
    ),
  });
  expect(() => map.get(['a', { n: 'x' }])).toThrow('key[1].by(…) must be a number');
  expect(() => map.get('a')).toThrow('an array of length 2');
  expect([...map.withPrefix(['e\u0301'])]).toEqual([[['é', { n: 1 }], 1]]);
});
