import { array, by, checkComparer, ComparerError, descending, named, number, optional } from '..';
import { record, string, structural, tuple, unordered } from '..';
import { byId, lastDigit, Point, withoutOrder } from '../testing/values';

function failure(comparer, groups) {
  try {
    checkComparer(comparer, groups);
  } catch (error) {
    if (error instanceof ComparerError) return error;
    throw error;
  }
  throw new Error('checkComparer found nothing wrong.');
}

const constant = (equals) => ({ hash: () => 0, equals });
const ordered = (compare) => ({ ...number, compare });
const copying = (copy) => ({ ...withoutOrder(structural), copy });
const rockPaperScissors = (a, b) => [0, 1, -1][(a - b + 3) % 3];
let calls = 0;

// prettier-ignore
test.each([
  ['reflexive', 'a = NaN: equals(a, a) is false', constant((a, b) => a === b), [[1], [NaN]]],
  ['symmetric', 'a = "ab", b = "a": equals(a, b) and equals(b, a) differ', constant((a, b) => a.startsWith(b)), [['ab'], ['a']]],
  ['transitive', 'a = 1, b = 2, c = 3: a equals b and b equals c', constant((a, b) => Math.abs(a - b) < 2), [[1, 2], [3]]],
  ['groups', 'a = 1, b = 2: they are in the same group', number, [[1, 2]]],
  ['groups', 'a = 1, b = 11: they are in different groups', lastDigit, [[1], [11]]],
  ['hash', 'a = 1, b = 11: they are equal, but their hashes differ', { ...lastDigit, hash: (n) => n }, [[1, 11]]],
  ['hash', 'their hashes differ', { ...lastDigit, hash: (n, seed) => n * seed }, [[1, 11]]],
  ['hash', 'their hashes differ', { ...lastDigit, hash: () => calls++ }, [[1]]],
  ['hash', 'hash(a) is "1". Return a number', { ...lastDigit, hash: String }, [[1]]],
  ['hash', 'hash(a) is NaN', { ...string, hash: (text) => text * 31 }, [['a']]],
  ['order', 'compare(a, b) is false. Return a number', ordered((a, b) => a > b), [[1], [2]]],
  ['order', 'compare(a, b) is NaN', ordered((a, b) => a - b), [[Infinity]]],
  ['order', 'must be 0 exactly when', ordered((a, b) => Math.trunc(a - b)), [[1], [1.5]]],
  ['order', 'must be 0 exactly when', { ...lastDigit, compare: (a, b) => a - b }, [[1, 11]]],
  ['order', 'must have opposite signs', ordered((a, b) => +(a !== b)), [[1], [2]]],
  ['order', 'a = 0, b = 1, c = 2: compare is not transitive', ordered(rockPaperScissors), [[0], [1], [2]]],
  ['copy', 'copy(a) is [], which does not equal a', copying(() => []), [[[1]]]],
])('the %s law fails with: %s', (law, text, comparer, groups) => {
  const error = failure(comparer, groups);
  expect(error).toMatchObject({ name: 'ComparerError', law });
  expect(error.message).toContain(`breaks the ${law} law`);
  expect(error.message).toContain(text);
  expect(groups.flat()).toEqual(expect.arrayContaining(error.values));
});

test.each([
  ['an array', () => [1]],
  ['an empty array', () => []],
  ['an object', () => ({ flag: true, text: 'a', big: 1n })],
  ['a date', () => new Date(0)],
  ['a typed array', () => Uint8Array.of(1)],
  ['an ArrayBuffer', () => new ArrayBuffer(1)],
  ['a Set', () => new Set([1])],
  ['a Map', () => new Map([[1, 2]])],
  ['an object with equals and hashCode', () => new Point(1, 2)],
])('a shallow copy that shares %s is caught, and the value is left as it was', (_, make) => {
  const value = [make()];
  const shallow = copying((list) => [...list]);
  expect(failure(shallow, [[value]]).message).toContain('a change to a also changed copy(a)');
  expect(value).toStrictEqual([make()]);
});

test.each([
  ['Set', new Set([[1]])],
  ['Map', new Map([[1, [1]]])],
])("a copy that shares a %s's members is caught", (_, value) => {
  const shallow = copying((bag) => new bag.constructor(bag));
  expect(failure(shallow, [[value]]).law).toBe('copy');
});

describe.each([
  ['named', (part) => named('part', part), (value) => value],
  ['descending', descending, (value) => value],
  ['optional', optional, (value) => value],
  ['array', array, (value) => [value]],
  ['unordered', unordered, (value) => [value]],
  ['record', (part) => record({ part }), (part) => ({ other: [1], part })],
  ['tuple, beside by', (part) => tuple(by(String), part), (value) => [[1], value]],
])('inside %s', (_, wrap, keyOf) => {
  test('a copy that copies nothing is caught', () => {
    const lazy = copying((value) => value);
    expect(failure(wrap(lazy), [[keyOf(new Point(1, 2))]]).law).toBe('copy');
  });

  test('parts that are meant to share a value pass', () => {
    for (const part of [copying(undefined), by((point) => point.x)]) {
      expect(checkComparer(wrap(part), [[keyOf(new Point(1, 2))]]).groups).toBe(1);
    }
  });
});

test('a copy that returns nothing is caught by checkComparer and by a combinator', () => {
  const forgetful = copying(() => {});
  expect(failure(forgetful, [[new Point(1, 2)]]).message).toContain('Return the copy');
  expect(() => tuple(forgetful).copy([new Point(1, 2)])).toThrow('must return the copy');
});

test('frozen and cyclic values can be checked', () => {
  const cyclic = { id: 2 };
  cyclic.self = cyclic;
  expect(checkComparer(byId, [[Object.freeze({ id: 1 })], [cyclic]]).groups).toBe(2);
});

test('a weak hash breaks no law, and the result reports its worst seed', () => {
  const weak = { ...number, hash: (n, seed) => (seed === 1 ? n % 2 : n) };
  const groups = new Set([1, 2, 3, 4, 5].map((n) => new Set([n])));
  expect(checkComparer(weak, groups)).toEqual({
    groups: 5,
    distinctHashes: 2,
    largestCollision: 3,
  });
});

test.each([[undefined], [[]], [[[]]], [['a', 'b']]])('%j is refused as groups', (groups) => {
  expect(() => checkComparer(string, groups)).toThrow('takes groups of equal values');
});
