import { reactive } from '@vue/reactivity';
import fc from 'fast-check';
import { observable } from 'mobx';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import * as hash from '..';
import { array, bigint, boolean, by, bytes, caseInsensitive, checkComparer, date } from '..';
import { descending, identity, keyToString, named, normalized, number, optional } from '..';
import { orderedBy, record, string, structural, structuralWith, tuple, unordered } from '..';
import { contentValue, foreign, lastDigit, Point, equalVariant } from '../testing/values';

const HOME = join(__dirname, '../..');
const FIXTURES = join(HOME, 'fixtures');
const pinned = readdirSync(FIXTURES).flatMap((name) =>
  JSON.parse(readFileSync(join(FIXTURES, name), 'utf8')),
);
const digit = { ...lastDigit, canonical: (n) => n % 10 };

describe('the key strings in the fixtures', () => {
  const evaluate = (source) => runInNewContext(source, { ...hash, Buffer, Date, URL });
  test.each(pinned)('$string', ({ key, comparer = 'undefined', string }) => {
    expect(keyToString(evaluate(key), evaluate(comparer))).toBe(string);
  });
});

describe('strings are equal exactly when keys are', () => {
  class Box {
    constructor(public item) {}
  }
  class Crate extends Box {}
  const few = (...values) => fc.constantFrom(...values);
  const list = (item) => fc.array(item, { maxLength: 3 });
  const text = list(
    few('a', 'A', 'ß', 'SS', 'ς', 'Σ', 'ı', 'I', 'é', 'E\u0301', '","', '\ud800'),
  ).map((pieces) => pieces.join(''));
  const primitive = few(null, undefined, 0, -0, 0n, '0', 'null', 'Some(null)', Symbol.for('0'));
  const withSymbols = fc
    .array(fc.tuple(few('a', 'Symbol("a")', Symbol.for('a'), Symbol.for('b')), primitive), {
      maxLength: 2,
    })
    .map(Object.fromEntries);
  const leaves = few(
    [structural, fc.oneof(contentValue, withSymbols)],
    [identity, primitive],
    [string, text],
    [caseInsensitive, text],
    [normalized(), text],
    [normalized(caseInsensitive), text],
    [number, few(0, -0, 1, 10, NaN, -Infinity)],
    [boolean, fc.boolean()],
    [bigint, few(0n, 1n, -1n)],
    [date, few(0, 1, NaN).map((time) => new Date(time))],
    [bytes, list(few(0, 1, 17)).map((items) => Buffer.from(items))],
    [digit, few(1, 11, 2)],
  );
  const boxed = (Type, keys) => keys.map((key) => new Type(key));
  const combinators = few(
    ([a, x], [b, y]) => [tuple(a, b), fc.tuple(x, y)],
    ([a, x], [b, y]) => [record({ b, a }), fc.record({ a: x, b: y, other: fc.nat() })],
    ([a, x]) => [array(a), list(x)],
    ([a, x]) => [unordered(a), list(x)],
    ([a, x]) => [optional(a), fc.oneof(x, few(null, undefined))],
    ([a, x]) => [by((box) => box.item, a), boxed(Box, x)],
    ([a, x]) => [named('n', descending(a)), x],
    ([a, x]) => [orderedBy(() => 0, a), x],
    ([a, x], [b, y]) => [
      structuralWith([
        [Crate, by((box) => box.item, a)],
        [Box, record({ item: b })],
      ]),
      list(fc.oneof(boxed(Crate, x), boxed(Box, y), primitive)).map((items) => new Set(items)),
    ],
  );
  const { kind } = fc.letrec((tie) => ({
    kind: fc.oneof(
      { maxDepth: 3 },
      leaves,
      fc.tuple(combinators, tie('kind'), tie('kind')).map(([make, ...parts]) => make(...parts)),
    ),
  }));

  function expectAgreement(comparer, keys) {
    const texts = keys.map((key) => keyToString(key, comparer));
    const wrong = keys.flatMap((a, i) =>
      texts.filter((text, j) => (text === texts[i]) !== comparer.equals(a, keys[j])),
    );
    expect(wrong).toEqual([]);
  }

  test('under structural', () => {
    const property = fc.property(fc.array(contentValue, { minLength: 10 }), (keys) =>
      expectAgreement(structural, [...keys, ...keys.map(equalVariant)]),
    );
    fc.assert(property);
  });

  test('under every combination of comparers', () => {
    const cases = kind.chain(([comparer, key]) =>
      fc.tuple(fc.constant(comparer), fc.array(key, { minLength: 16, maxLength: 16 })),
    );
    fc.assert(
      fc.property(cases, ([comparer, keys]) => expectAgreement(comparer, keys)),
      { numRuns: 500 },
    );
  });

  test('across realms, and through the proxies of Vue and MobX', () => {
    const make = () => [new Set(['a']), new Map([[1, { b: 2 }]])];
    const [set, map] = make();
    const twins = [foreign(`(${make})()`), reactive(make()), [observable(set), observable(map)]];
    for (const twin of twins) expect(keyToString(twin)).toBe(keyToString(make()));
  });

  test('over more shapes of object than the cache holds', () => {
    for (let i = 0; i < 2000; i++) {
      const [first, second] = [`z${i % 300}`, `a${i % 7}`];
      expect(keyToString({ [first]: 1, [second]: 2 })).toBe(`{"${second}":2,"${first}":1}`);
    }
  });
});

// prettier-ignore
test.each([
  [{ a: [new URL('a:b')] }, undefined, /^key\.a\[0\] is .*is compared by identity.*structuralWith/],
  [[() => 0], undefined, /^key\[0\] is .*is compared by identity/],
  [new Set([1, Symbol('s')]), undefined, /^key<item 1> is .*Symbol\.for/],
  [{ [Symbol('gt')]: 1 }, undefined, /^key\[Symbol\(gt\)\] is .*Symbol\.for/],
  [[new Point(1, 2)], undefined, /^key\[0\] is .*its own equals method/],
  [[[]], tuple(identity), /^key\[0\] is .*is compared by identity/],
  [[1], tuple(named('digit', lastDigit)), /^key\[0\] is compared by the plug-in "digit".*Add canonical/],
  ['A', { ...caseInsensitive }, /^key is compared by a plug-in/],
  [1, { ...digit, canonical: () => new Error() }, /^key\.canonical\(…\) is .*is compared by identity/],
  [1, 0, /second argument of keyToString\(\) must be a comparer/],
])('a key that cannot be encoded is a TypeError that says what to do: %#', (key, comparer, message) => {
  expect(() => keyToString(key, comparer)).toThrow(TypeError);
  expect(() => keyToString(key, comparer)).toThrow(message);
});

test.each([
  ...[string, number, boolean, bigint, date, bytes, caseInsensitive].map((each) => [each, null]),
  [normalized(), 1],
  [tuple(number), [1, 2]],
  [array(number), 'ab'],
  [unordered(number), [1, 'a']],
  [record({ a: number }), []],
  [record({ a: by(String, number) }), {}],
])('a key that does not fit gets the error of its comparer: %#', (comparer, key) => {
  let expected;
  try {
    comparer.hash(key, 0);
  } catch (error) {
    expected = error.message;
  }
  expect(expected).toContain('must be');
  expect(() => keyToString(key, comparer)).toThrow(expected);
});

test('keys have the limits that they have in a collection', () => {
  const nest = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, 1);
  const cycle = new Map();
  cycle.set(1, cycle);
  expect(keyToString(nest(256, (key) => [key]))).toHaveLength(513);
  expect(() => keyToString(nest(257, (key) => [key]))).toThrow('256 levels');
  expect(() => keyToString(cycle)).toThrow('a cycle');
  expect(() => keyToString(nest(40, (key) => [key, key]))).toThrow('nested objects');
});

test('checkComparer tests the canonical law', () => {
  const groups = [[1, 11], [2]];
  expect(checkComparer(digit, groups).groups).toBe(2);
  const broken = [
    [(n) => n, 'returns 1 and 11'],
    [() => 0, 'returns 0 for both'],
    [(n) => new Point(n % 10, 0), 'not plain data'],
  ];
  for (const [canonical, text] of broken) {
    expect(() => checkComparer({ ...digit, canonical }, groups)).toThrow(
      expect.objectContaining({ law: 'canonical', message: expect.stringContaining(text) }),
    );
  }
});
