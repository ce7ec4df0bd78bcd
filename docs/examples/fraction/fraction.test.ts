import {
  checkComparer,
  deserialize,
  HashMap,
  keyToString,
  serialize,
  SortedMap,
  string,
  tuple,
} from 'tuplekey';
import { Fraction, fraction, fractionCodec } from '.';

const of = (numerator, denominator) => new Fraction(numerator, denominator);
const BIG = Number.MAX_SAFE_INTEGER;

// Groups of equal fractions. The two that use BIG differ, but division rounds them to one number.
const ASCENDING = [
  [of(-1, 2), of(2, -4)],
  [of(0, 1), of(0, -7)],
  [of(1, 2), of(2, 4), of(-3, -6)],
  [of(BIG, BIG - 1)],
  [of(BIG - 1, BIG - 2)],
  [of(2, 1)],
];

test('it obeys every law, and each group has a different hash', () => {
  expect(checkComparer(fraction, ASCENDING).largestCollision).toBe(1);
});

test('it sorts a map by value', () => {
  const keys = ASCENDING.map(([first]) => first);
  const entries = keys.map((key, i) => [key, i]).reverse();
  expect([...new SortedMap(entries, { comparer: fraction }).keys()]).toStrictEqual(keys);
});

test('inside a tuple, it survives a changed key and a snapshot', () => {
  const amount = of(2, 4);
  const grams = new HashMap({ comparer: tuple(fraction, string) }).set([amount, 'cup'], 60);
  amount.numerator = 3;

  const options = { comparers: [fraction], codecs: [fractionCodec] };
  const loaded = deserialize(serialize(grams, options), options);
  expect(loaded.get([of(1, 2), 'cup'])).toBe(60);
  expect([...loaded.keys()]).toStrictEqual([[of(2, 4), 'cup']]);
});

test('keyToString returns the same string for equal fractions, in lowest terms', () => {
  const strings = ASCENDING.slice(0, 3).map((group) =>
    group.map((key) => keyToString(key, fraction)),
  );
  expect(strings).toEqual([
    ['[-1,2]', '[-1,2]'],
    ['[0,1]', '[0,1]'],
    ['[1,2]', '[1,2]', '[1,2]'],
  ]);
  expect(keyToString([of(2, 4), 'cup'], tuple(fraction, string))).toBe('[[1,2],"cup"]');
});

test.each([
  [0.5, 'Expected a Fraction, got number'],
  [of(1, 0), '1/0 is not a valid fraction'],
  [of(0.5, 1), '0.5/1 is not a valid fraction'],
])('it refuses %p', (key, message) => {
  expect(() => new HashMap({ comparer: fraction }).set(key, 1)).toThrow(message);
});
