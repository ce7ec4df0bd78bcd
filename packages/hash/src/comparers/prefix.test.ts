import fc from 'fast-check';
import { array, by, bytes, caseInsensitive, date, descending, named, normalized, number } from '..';
import { optional, string, structural, tuple, unordered } from '..';
import { prefixOrder } from './prefix';
import { byId, orderedValue } from '../testing/values';

const list = (item, maxLength = 3) => fc.array(item, { maxLength });
const text = (...letters) => list(fc.constantFrom(...letters)).map((each) => each.join(''));
const plain = text('a', 'b', '\uffff', '\0');
const cased = text('s', 'S', 'ß', 'σ', 'Σ', 'ς', '_');
const accented = text('e', 'é', '\u0301', 'f');
const digits = list(fc.nat(2));
const pair = fc.tuple(fc.constantFrom('a', 'A', 'b'), fc.nat(2));
const leading = fc.tuple(pair, fc.nat(2)).map(([parts, length]) => parts.slice(0, length));
const octets = digits.map((items) => Uint8Array.from(items));

const starts = (key, prefix) => [...prefix].every((item, i) => key[i] === item);
const under = (form) => (key, prefix) => starts(form(key), form(prefix));
const sameType = (key, prefix) => key?.constructor === prefix.constructor && starts(key, prefix);

// prettier-ignore
test.each([
  ['string', string, plain, plain, starts],
  ['named and descending', named('n', descending(string)), plain, plain, starts],
  ['optional', optional(string), fc.option(plain), plain, sameType],
  ['caseInsensitive', caseInsensitive, cased, cased, under((s) => s.toUpperCase())],
  ['normalized', normalized(), accented, accented, under((s) => s.normalize('NFD'))],
  ['bytes', bytes, octets, octets, starts],
  ['array', array(descending(number)), digits, digits, starts],
  ['tuple', tuple(caseInsensitive, descending(number)), pair, leading, under((k) => k.map((p) => `${p}`.toLowerCase()))],
  ['structural', structural, fc.oneof(plain, digits, octets, orderedValue), fc.oneof(plain, digits, octets), sameType],
])('under %s, the keys with a prefix are adjacent in the order', (_, comparer, key, prefix, model) => {
  fc.assert(
    fc.property(fc.array(key, { minLength: 30, maxLength: 30 }), prefix, (keys, start) => {
      const sorted = keys.filter((each) => each !== undefined).sort(comparer.compare);
      const sides = sorted.map(prefixOrder(comparer, start, '')).map((side) => Math.sign(side) + 1);
      expect(sides.join('')).toMatch(/^0*1*2*$/);
      expect(sides.map((side) => side === 1)).toEqual(sorted.map((each) => model(each, start)));
    }),
  );
});

test.each([structural, array(date), tuple(date, date)])('a prefix is copied (%#)', (comparer) => {
  const prefix = [new Date(1)];
  const order = prefixOrder(comparer, prefix, '');
  prefix[0].setTime(2);
  expect(order([new Date(1), new Date(5)])).toBe(0);
});

test.each([
  ['is "number". The advice.', number, 1],
  ['is "unordered"', unordered(number), [1]],
  ['is "by"', by(String), 'a'],
  ['is a plug-in', named('n', byId), 'a'],
  ['must be a string or an array when used as a prefix, got 1', structural, 1],
  ['must be a string, got 1', caseInsensitive, 1],
  ['must be an array of length at most 1', tuple(number), [1, 2]],
  ['key[0] must be a number', tuple(number, number), ['1']],
  ['key[0] must be a number', array(number), ['1']],
])('a prefix is refused with: %s', (message, comparer, prefix) => {
  expect(() => prefixOrder(comparer, prefix, 'The advice.')).toThrow(message);
});
