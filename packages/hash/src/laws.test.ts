import * as hash from '.';
import { array, bigint, boolean, by, bytes, caseInsensitive, checkComparer, date } from '.';
import { descending, identity, named, normalized, number, optional, orderedBy, record } from '.';
import { string, structural, structuralWith, tuple, unordered } from '.';
import { byId, foreign, lastDigit } from './testing/values';

const each = (...values) => values.map((value) => [value]);
const u8 = (...items) => Uint8Array.from(items);
const shared = {};

/** A comparer, and groups of equal values. If it has an order, the groups are listed in it. */
// prettier-ignore
const ORDERED = {
  string: [string, each('', 'A', 'B', 'a', 'ab', 'e\u0301', 'é', '\ud800', '😀', '\uffff')],
  number: [number, [...each(-Infinity, -1), [0, -0], ...each(5e-324, 0.5, 2 ** 31, 2 ** 53, Infinity), [NaN, 0 / 0]]],
  boolean: [boolean, each(false, true)],
  bigint: [bigint, each(-(2n ** 70n), -1n, 0n, 2n ** 53n, 2n ** 53n + 1n, 10n ** 400n, 10n ** 400n + 1n)],
  date: [date, [[new Date(-1)], [new Date(0), foreign('new Date(0)')], [new Date(2 ** 32)], [new Date(NaN), new Date('?')]]],
  bytes: [bytes, [[u8()], [u8(0)], [u8(0, 0)], [u8(1, 2), Buffer.from([1, 2]), u8(0, 1, 2, 3).subarray(1, 3), foreign('Uint8Array.of(1, 2)')], [u8(255)]]],
  caseInsensitive: [caseInsensitive, [...each('', '@', '[', '`'), ['a', 'A'], ['i', 'I'], ['İ', 'i\u0307'], ['k', 'K', '\u212a'], ['Straße', 'STRASSE', 'STRAẞE', 'ſtrasse'], ['z', 'Z'], ['{'], ['ı'], ['ΟΔΟΣ', 'οδος', 'οδοσ']]],
  normalized: [normalized(), [['Å', '\u212b', 'A\u030a'], ['E\u0301'], ['e'], ['é', 'e\u0301'], ['fi'], ['q\u0307\u0323', 'q\u0323\u0307'], ['ﬁ']]],
  'normalized, caseInsensitive': [normalized(caseInsensitive), [['e', 'E'], ['é', 'É', 'E\u0301'], ['ᾴ', 'α\u0345\u0301', 'ΆΙ']]],
  structural: [structural, [
    ...each(undefined, null, false, true, -1, 116, NaN, -1n, 116n, '116', 'a', new Date(116), new Date(NaN), /a/, /a/g, u8().buffer, u8(1).buffer),
    [Int8Array.of(1)], [u8(1), Buffer.of(1)], [[]], [[undefined], [,]], [[null]], [[0], [-0]], ...each([0, 0], [Infinity], [NaN], [''], ['a', 'b'], ['a', 'bc'], ['ab', 'c'], ['b', 'a'], [[]], [{}]),
    ...each({}, { a: undefined }, { a: 1 }), [{ a: 1, b: 2 }, { b: 2, a: 1 }], [{ a: 2 }], [{ b: 0 }],
  ]],
  structuralWith: [structuralWith([[URL, by(String)], [Date, descending(date)]]), [['a:b'], [[new URL('a:b')], [new URL('A:b')]], [{}], [new URL('a:b')], [new URL('a:c')], [new Date(9)], [new Date(1), new Date(1)]]],
  tuple: [tuple(caseInsensitive, number), [[['a', 0], ['A', -0]], [['a', 2]], [['a', 10]], [['B', 1], ['b', 1]]]],
  'tuple, empty': [tuple(), [[[], []]]],
  'tuple, of a plug-in': [tuple(byId, date), [[[{ id: 1 }, new Date(5)], [{ id: 1, x: 0 }, new Date(5)]], [[{ id: 2 }, new Date(0)]]]],
  record: [record({ b: number, a: optional(string) }), [[{ b: 1 }, { b: 1, a: undefined, c: 3 }], [{ a: 'z', b: 1 }], [{ a: 'a', b: 2 }]]],
  'record, of awkward names': [record({ ['__proto__']: optional(number), toString: optional(string) }), [[{}, Object.create(null)], [{ toString: 'a' }], [{ ['__proto__']: 1 }]]],
  array: [array(caseInsensitive), [[[]], [['']], [['', '']], [['a'], ['A']], [['a', 'b']], [['ab']], [['b', 'a']]]],
  unordered: [unordered(caseInsensitive), [[[]], [['a']], [['a', 'a']], [['a', 'a', 'b'], ['B', 'a', 'A']], [['a', 'b', 'b']], [['red', 'white'], ['white', 'RED']]]],
  'unordered, with undefined': [unordered(optional(number)), [[[2, undefined], [, 2]], [[null, 1]], [[1, 2]]]],
  optional: [optional(date), each(undefined, null, new Date(-5), new Date(0))],
  by: [by((user) => user.tags), [[{ tags: ['a'], n: 1 }, { tags: ['a'], n: 2 }], [{ tags: ['b'] }]]],
  'by, with a comparer': [by((url) => url.hash, caseInsensitive), [[new URL('a:#x'), new URL('b:#X')], [new URL('a:#y')]]],
  descending: [descending(optional(number)), [[NaN], [1], [0, -0], [null], [undefined]]],
  orderedBy: [orderedBy(new Intl.Collator('fr', { sensitivity: 'base' }).compare, string), each('a', 'E', 'e', 'é', 'f', 'Z')],
  'orderedBy, by default': [orderedBy((a, b) => b[1] - a[1]), [[['z', 2], ['z', 2]], [['a', 0], ['a', -0]], [['b', 0]]]],
  'orderedBy, of a function that distinguishes equal keys': [orderedBy((a, b) => a.length - b.length, caseInsensitive), [['z'], ['ab', 'AB'], ['ß', 'ss'], ['zz']]],
  'orderedBy, of a plug-in with no order': [orderedBy((a, b) => (b % 10) - (a % 10), lastDigit), [[2, 12], [1, 21]]],
  named: [named('ids', byId), [[{ id: 1 }, { id: 1 }], [{ id: 2 }]]],
  'a deep nest': [array(record({ at: tuple(descending(date), unordered(bytes)) })), [
    [[{ at: [new Date(9), [u8(1), u8(2)]] }], [{ at: [new Date(9), [u8(2), u8(1)]], other: [1] }]], [[{ at: [new Date(1), []] }]],
  ]],
};

// prettier-ignore
const UNORDERED = {
  identity: [identity, [[0, -0], [NaN, NaN], [shared, shared], [Symbol.for('a'), Symbol.for('a')], ...each({}, [], [], 0n, '0', null, undefined, false, () => 0, Symbol('a'), Symbol('a'))]],
  tuple: [tuple(lastDigit, string), [[[1, 'a'], [11, 'a']], [[2, 'a']]]],
  record: [record({ a: number, b: identity }), [[{ a: 1, b: shared }, { b: shared, a: 1 }], [{ a: 1, b: {} }]]],
  array: [array(lastDigit), [[[1, 2], [21, 12]], [[2, 1]]]],
  unordered: [unordered(lastDigit), [[[1, 2], [12, 21]], [[1, 1, 2]], [[1, 2, 2]]]],
  optional: [optional(lastDigit), [[0, 10], [null], [undefined]]],
  by: [by((text) => text.length, lastDigit), [['a', 'b'], ['']]],
  normalized: [normalized(identity), [['é', 'e\u0301'], ['e']]],
  descending: [descending(lastDigit), [[1, 11], [2]]],
  named: [named('digit', lastDigit), [[1, 11], [2]]],
};

test.each(Object.entries(ORDERED))('%s keeps every law, in its order', (_, [comparer, groups]) => {
  const spread = checkComparer(comparer, groups);
  expect(spread).toMatchObject({ distinctHashes: groups.length, largestCollision: 1 });
  const signs = groups.slice(1).map(([next], i) => Math.sign(comparer.compare(groups[i][0], next)));
  expect(signs).toEqual(signs.map(() => -1));
});

test.each(Object.entries(UNORDERED))(
  '%s keeps every law with no order',
  (_, [comparer, groups]) => {
    expect(checkComparer(comparer, groups).distinctHashes).toBe(groups.length);
    expect('compare' in comparer).toBe(false);
  },
);

test('every exported comparer and combinator is tested above', () => {
  const untried = Object.keys(hash).filter((name) => !(name in ORDERED || name in UNORDERED));
  const tools = [
    'ComparerError',
    'checkComparer',
    'combine',
    'hashBytes',
    'hashNumber',
    'hashString',
    'keyToString',
  ];
  expect(untried.sort()).toEqual(tools);
});
