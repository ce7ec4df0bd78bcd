import { array, bigint, boolean, by, bytes, caseInsensitive, combine, date, descending } from '.';
import { hashBytes, hashNumber, hashString, named, normalized, number, optional } from '.';
import { record, string, tuple, unordered } from '.';
import { show } from './core/show';
import { foreign, Point } from './testing/values';

// prettier-ignore
const WRONG_KEYS = [
  ['key must be a string, got 1', string, 1],
  ['key must be a number, got "1"', number, '1'],
  ['key must be a boolean, got 0', boolean, 0],
  ['key must be a bigint, got 1', bigint, 1],
  ['key must be a Date, got { Symbol(Symbol.toStringTag): "Date" }', date, { [Symbol.toStringTag]: 'Date' }],
  ['key must be a Uint8Array, got Int8Array [1]', bytes, Int8Array.of(1)],
  ['key must be a string, got ["a"]', caseInsensitive, ['a']],
  ['key must be a string, got null', normalized(), null],
  ['key must be an array of length 2, got [1]', tuple(number, number), [1]],
  ['key must be an array of length 2, got "ab"', tuple(string, string), 'ab'],
  ['key[1] must be a number, got undefined', tuple(number, number), [1, ,]],
  ['key must be an array, got Set [1]', unordered(number), new Set([1])],
  ['key[2] must be a number, got "3"', unordered(number), [1, 2, '3']],
  ['key must be an object with the fields x, y, got [1, 2]', record({ x: number, y: number }), [1, 2]],
  ['key.y must be a number, got undefined', record({ x: number, y: number }), { x: 1 }],
  ['key[1]["a b"][0] must be a string, got 5n', array(optional(record({ 'a b': named('n', descending(tuple(string))) }))), [null, { 'a b': [5n] }]],
  ['key[0].by(…) must be a number, got "7"', tuple(by((user) => user.id, number)), [{ id: '7' }]],
];

test.each(WRONG_KEYS)('hash, equals and compare say: %s', (text, comparer, key) => {
  const error = new TypeError(`${text}. Pass a key that fits the comparer.`);
  expect(() => comparer.hash(key, 0)).toThrow(error);
  expect(() => comparer.equals(key, key)).toThrow(error);
  expect(() => comparer.compare(key, key)).toThrow(error);
  expect(() => comparer.hash(key, 0)).toThrow(TypeError);
});

// prettier-ignore
const WRONG_CALLS = [
  ['Part 1 of tuple() must be a comparer, got function Number', () => tuple(string, Number)],
  ['Part 0 of tuple() must be a comparer, got an array', () => tuple([string, number])],
  ['Field "a" of record() must be a comparer, got "string"', () => record({ a: 'string' })],
  ['record() takes an object such as { id: number }, got ["a"]', () => record(['a'])],
  ['The argument of array() must be a comparer, got undefined', () => array()],
  ['The argument of unordered() must be a comparer, got null', () => unordered(null)],
  ['The argument of optional() must be a comparer, got function normalized', () => optional(normalized)],
  ['The argument of descending() has a compare or copy that is not a function', () => descending({ ...number, compare: true })],
  ['by() takes a function, such as (user) => user.id, got "id"', () => by('id')],
  ['The comparer given to by() must be a comparer', () => by(String, { equals: Object.is })],
  ['The comparer given to normalized() must be a comparer, got "NFC"', () => normalized('NFC')],
  ['named() takes a name first', () => named(string, 'text')],
  ['named() takes a name first', () => named('', string)],
  ['The comparer given to named("a") must be a comparer', () => named('a')],
  ['must return a number, got string', () => tuple({ hash: String, equals: Object.is }).hash([1], 0)],
  ['hashString takes a string, got 5', () => hashString(5, 0)],
  ['hashBytes takes a Uint8Array, got an instance of ArrayBuffer', () => hashBytes(new ArrayBuffer(1), 0)],
  ['hashNumber and combine take numbers, got "5"', () => hashNumber('5', 0)],
  ['hashNumber and combine take numbers, got undefined', () => combine(0, undefined)],
];

test.each(WRONG_CALLS)('a wrong call says: %s', (text, call) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(text);
});

test.each([new Error('mine'), 'text', null])(
  '%p thrown by a plug-in is rethrown unchanged',
  (thrown) => {
    expect.assertions(1);
    const hash = () => {
      throw thrown;
    };
    try {
      tuple(unordered(by(String, { hash, equals: Object.is }))).hash([[1]], 0);
    } catch (error) {
      expect(error).toBe(thrown);
    }
  },
);

const cycle = {};
cycle.next = cycle;

test.each([
  ['-0', -0],
  ['Symbol(a)', Symbol('a')],
  [`"${'x'.repeat(60)}"…`, 'x'.repeat(61)],
  ['[0, 0, 0, 0, 0, 0, 0, 0, …]', Array(9).fill(0)],
  ['Date(1970-01-01T00:00:00.000Z)', foreign('new Date(0)')],
  ['Date(invalid)', new Date(NaN)],
  ['/a/g', /a/g],
  ['Map [["a", 1]]', new Map([['a', 1]])],
  ['Point { x: 1, y: 2 }', new Point(1, 2)],
  ['{ a: 1 }', Object.assign(Object.create(null), { a: 1 })],
  ['{ next: { next: { next: … } } }', cycle],
  ['[an unreadable object]', [new Proxy({}, { ownKeys: () => null })]],
])('a message shows a value as %s', (text, value) => {
  expect(show(value)).toBe(text);
});

test.each([
  [[string], 'Write tuple(a, b)'],
  [normalized, 'as in normalized(…)'],
  [tuple, 'as in tuple(…)'],
  [(user) => user.id, 'use by(select)'],
  [(a, b) => a - b, 'use orderedBy(compare)'],
  [new Intl.Collator('fr').compare, 'use orderedBy(compare)'],
  [new Intl.Collator('fr'), 'use orderedBy(it.compare)'],
  [String, 'Import string, in lower case'],
  [BigInt, 'Import bigint, in lower case'],
])('%p in place of a comparer gets an error that suggests the fix', (given, fix) => {
  expect(() => tuple(given)).toThrow(fix);
});

test('record refuses a symbol as the name of a field, which it would otherwise ignore', () => {
  expect(() => record({ a: number, [Symbol('gt')]: number })).toThrow('Symbol(gt)');
});
