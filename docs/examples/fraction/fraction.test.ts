import { checkComparer, deserialize, HashMap, serialize, SortedMap, string, tuple } from 'tuplekey';
import { Fraction, fraction, fractionCodec } from '.';

const of = (numerator, denominator) => new Fraction(numerator, denominator);
const BIG = Number.MAX_SAFE_INTEGER;

// Among them, two that are the same number once divided.
const ASCENDING = [
  [of(-1, 2), of(2, -4)],
  [of(0, 1), of(0, -7)],
  [of(1, 2), of(2, 4), of(-3, -6)],
  [of(BIG, BIG - 1)],
  [of(BIG - 1, BIG - 2)],
  [of(2, 1)],
];

test('it keeps every law, and its hash tells the groups apart', () => {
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

test.each([
  [0.5, 'Expected a Fraction, got number'],
  [of(1, 0), '1/0 is no fraction'],
  [of(0.5, 1), '0.5/1 is no fraction'],
])('it refuses %p', (key, message) => {
  expect(() => new HashMap({ comparer: fraction }).set(key, 1)).toThrow(message);
});
