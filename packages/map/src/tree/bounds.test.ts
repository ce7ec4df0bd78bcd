import { array, by, date, normalized, number, optional, orderedBy } from '@tuplekey/hash';
import { descending, record, string, tuple } from '@tuplekey/hash';
import { ANY, SortedMap, SortedSet } from '..';

const PAIRS = [
  [1, 'a'],
  [2, 'a'],
  [2, 'z'],
  [3, 'a'],
];
const mapOf = (keys, comparer) =>
  new SortedMap(
    keys.map((key, i) => [key, i]),
    { comparer },
  );

function expectRefusal(map, bounds, Class, message) {
  const before = [...map];
  for (const method of ['range', 'countRange', 'deleteRange']) {
    expect(() => map[method](bounds)).toThrow(Class);
    expect(() => map[method](bounds)).toThrow(message);
  }
  expect([...map]).toEqual(before);
}

describe.each([
  ['structural', undefined],
  ['tuple', tuple(number, string)],
  ['an optional tuple', optional(tuple(number, string))],
  ['array', array(by(String))],
  ['a tuple that selects', tuple(number, normalized())],
])('under %s', (_, comparer) => {
  const map = mapOf(PAIRS, comparer);

  it('ANY stands for the remaining parts', () => {
    const values = (side) => [...map.range({ [side]: [2, ANY] })].map(([, i]) => i);
    expect(['gt', 'gte', 'lt', 'lte'].map(values)).toEqual([[3], [1, 2, 3], [0], [0, 1, 2]]);
  });

  it.each([
    [{ gte: [ANY, ANY] }],
    [{ lt: [ANY, 'a'] }],
    [{ lt: ANY }],
    [{ prefix: [2, ANY] }],
    [{ lte: [[ANY], ANY] }],
  ])('ANY is refused in %p', (bounds) => {
    expectRefusal(map, bounds, TypeError, 'ANY may only be the last item');
  });
});

it('refuses ANY where a prefix does not work, and suggests it for a short bound', () => {
  const custom = mapOf(
    PAIRS,
    orderedBy((a, b) => a[0] - b[0]),
  );
  expectRefusal(custom, { lt: [2, ANY] }, TypeError, 'pass a whole key');
  expectRefusal(mapOf([], record({ a: number })), { lt: { a: ANY } }, TypeError, 'last item');
  for (const comparer of [tuple(number, string), optional(tuple(number, string))]) {
    expectRefusal(mapOf(PAIRS, comparer), { lt: [2] }, TypeError, 'end the bound with ANY');
  }
});

it.each([
  [[1, 2], undefined, NaN],
  [[1, 2], number, NaN],
  [[new Date(1)], date, new Date(NaN)],
  [PAIRS, undefined, [NaN, 'a']],
  [PAIRS, tuple(number, string), [NaN, ANY]],
  [[['a', { at: new Date(1) }]], undefined, ['a', { at: new Date(NaN) }]],
  [[{ at: '1' }], by(({ at }) => +at), { at: 'soon' }],
  [[{ at: 1 }], orderedBy((a, b) => a.at - b.at), { at: NaN }],
  [[{ at: 1 }], orderedBy((a, b) => a.at - b.at), { at: undefined }],
  [['2020-01-01'], orderedBy((a, b) => Date.parse(a) - Date.parse(b)), 'junk'],
  [[['1', 1]], tuple(descending(orderedBy((a, b) => a - b)), number), ['junk', ANY]],
  [[{ at: '1' }], record({ at: orderedBy((a, b) => a - b) }), { at: 'junk' }],
])('refuses a bound with NaN or an invalid date (%#)', (keys, comparer, bound) => {
  for (const side of ['gt', 'gte', 'lt', 'lte']) {
    expectRefusal(mapOf(keys, comparer), { [side]: bound }, RangeError, `bound ${side} of`);
  }
});

it('allows NaN where it is not compared, and reads on from a stored NaN', () => {
  for (const comparer of [record({ at: number }), by(({ at }) => at)]) {
    expect(mapOf([{ at: 1 }], comparer).deleteRange({ lt: { at: 2, other: NaN } })).toBe(1);
  }
  const set = new SortedSet([1, NaN, 'a']);
  expect([...set.range({ gt: NaN }), set.countRange({ lt: NaN })]).toEqual(['a', 1]);
  expect(() => set.deleteRange({ lt: NaN })).toThrow(RangeError);
});

it.each(['offset', 'limit'])('refuses a bad %s', (name) => {
  const [map, message] = [mapOf([1, 2], number), 'must be an integer of 0 or more'];
  for (const bad of [-1, 0.5, NaN]) expectRefusal(map, { [name]: bad }, RangeError, message);
  for (const bad of ['1', null, 1n]) expectRefusal(map, { [name]: bad }, TypeError, message);
  expect([map.countRange({ limit: Infinity }), map.deleteRange({ limit: 0 })]).toEqual([2, 0]);
});

it('matches an accented letter by its base letter in a normalized prefix', () => {
  const words = new SortedSet(['ao', 'año', 'ant'], { comparer: normalized() });
  expect([...words.withPrefix('an')]).toEqual(['ant', 'año']);
});
