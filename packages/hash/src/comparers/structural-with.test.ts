import { ObjectId } from 'bson';
import { Decimal } from 'decimal.js';
import {
  by,
  bytes,
  checkComparer,
  identity,
  keyToString,
  number,
  record,
  structural,
  structuralWith,
} from '..';

class Point {
  constructor(
    public x,
    public y,
  ) {}
}
class Pixel extends Point {}
class Vector extends Array {}

const byX = by((point) => point.x);
const types = [
  [URL, by((url) => url.href)],
  [Decimal, by(String)],
];
const values = structuralWith(types);

it('compares listed classes by value at any depth, and keeps every law', () => {
  const unordered = structuralWith([...types, [Point, identity]]);
  const deep = (price) => ({ at: [new Map([[new URL('a:b'), new Set([new Decimal(price)])]])] });
  checkComparer(unordered, [
    [deep('1.50'), deep('1.5')],
    [deep('2')],
    [new Point()],
    [new Point()],
  ]);
  checkComparer(values, [[[new Decimal('1.0')], [new Decimal(1)]], [['1']], [[1]], [[{}]]]);
  expect([new Decimal(1), new URL('a:b'), {}, 'a'].sort(values.compare).map(String)).toEqual([
    'a',
    '[object Object]',
    'a:b',
    '1',
  ]);
});

it('leaves structural as it is', () => {
  expect(structural.equals(new URL('a:b'), new URL('a:b'))).toBe(false);
});

it('uses the first class that matches, and instances of different entries are unequal', () => {
  const same = (...classes) =>
    structuralWith(classes.map((type) => [type, byX])).equals(new Pixel(1, 2), new Point(1, 3));
  expect([same(Point, Pixel), same(Pixel, Point)]).toEqual([true, false]);
});

it('prefers a listed class to the rule that structural has for it', () => {
  const comparer = structuralWith([
    [Vector, by((vector) => vector.length)],
    [Date, by((date) => date.getUTCFullYear())],
    [Function, by(String)],
  ]);
  checkComparer(comparer, [
    [[Vector.of(1, 2)], [Vector.of(3, 4)]],
    [[[1, 2]]],
    [new Date(0), new Date(5)],
    [{ f: () => 1 }, { f: () => 1 }],
  ]);
});

it('copies an instance only where the copy keeps its class', () => {
  const comparer = structuralWith([
    [Point, record({ x: number, y: number })],
    [Buffer, bytes],
  ]);
  const key = [new Point(1, 2), Buffer.of(1)];
  const copy = comparer.copy(key);
  expect([copy[0] === key[0], copy[1] === key[1], comparer.equals(copy, key)]).toEqual([
    true,
    false,
    true,
  ]);
  checkComparer(comparer, [[key, copy]]);
});

it('has an order only if every listed comparer has one', () => {
  expect('compare' in structuralWith([[URL, identity]])).toBe(false);
});

describe('strict', () => {
  const strict = structuralWith([[URL, by(String)]], { strict: true });

  it.each([
    [
      new Point(),
      'key is an instance of Point, which would be compared by identity. List its class',
    ],
    [{ where: [0, { at: new Error() }] }, 'key.where[1].at is an instance of Error,'],
    [[new Set([1, new Point()])], 'key[0]<item 1> is an instance of Point,'],
    [{ [Symbol('or')]: [new Point()] }, 'key[Symbol(or)][0] is an instance of Point,'],
    [{ run() {} }, 'key.run is the function run,'],
  ])('names the class and the path (%#)', (key, message) => {
    expect(() => strict.hash(key, 0)).toThrow(TypeError);
    expect(() => strict.hash(key, 0)).toThrow(message);
  });

  it('throws the same error from compare', () => {
    const key = { at: [new Point()] };
    expect(() => strict.compare(key, key)).toThrow('key.at[0] is an instance of Point');
  });

  it('accepts everything that is compared by content', () => {
    const custom = { equals: () => true, hashCode: () => 1 };
    const make = () => [new URL('a:b'), new Date(0), /a/, new Set([{}]), custom, Symbol.iterator];
    expect(strict.hash(make(), 0)).toBe(strict.hash(make(), 0));
  });
});

it.each([
  [() => structuralWith(new Map()), 'takes a list such as'],
  [() => structuralWith([URL, by(String)]), 'Entry 0 of structuralWith() must be a class and its'],
  [() => structuralWith([[() => 1, byX]]), 'Entry 0'],
  [() => structuralWith([[URL, String]]), 'The comparer for URL in structuralWith() must be a'],
  [() => structuralWith([], { strcit: true }), 'takes the options strict and'],
  [() => structuralWith([], { strict: 1 }), 'takes the options strict and'],
  [() => structuralWith([], { ignoreUndefined: 'yes' }), 'each true or false'],
  [() => structuralWith([[{ is: true }, byX]]), 'or { is } and a comparer'],
  [() => structuralWith([[{ is: () => true }, String]]), 'The comparer for entry 0 in'],
])('refuses a bad argument (%#)', (make, message) => {
  expect(make).toThrow(message);
});

it('copies a URL, unless it is compared by identity', () => {
  const url = new URL('a:/?page=1');
  const [copy] = values.copy([url]);
  url.searchParams.set('page', '2');
  expect(copy.href).toBe('a:/?page=1');
  expect(structuralWith([[URL, identity]]).copy([url])[0]).toBe(url);
});

it("compares bson's ObjectId by value", () => {
  const id = (digit) => ({ _id: new ObjectId(digit.repeat(24)) });
  const comparer = structuralWith([[ObjectId, by(String)]], { strict: true });
  expect(checkComparer(comparer, [[id('a'), id('A')], [id('b')]]).distinctHashes).toBe(2);
});

it('refuses by(String) for a class that has no toString', () => {
  expect(() => structuralWith([[Point, by(String)]])).toThrow('Point has no toString');
});

describe('ignoreUndefined', () => {
  const asInJson = structuralWith(types, { ignoreUndefined: true });

  it('counts an undefined field as missing, at any depth, and keeps every law', () => {
    const groups = [
      [{}, { a: undefined }, { [Symbol('a')]: undefined }],
      [{ a: null }],
      [{ a: 1 }, { a: 1, b: undefined }, { A: undefined, a: 1 }],
      [{ b: 1 }, { a: undefined, b: 1 }],
      [[{ a: { at: new URL('a:b') } }], [{ a: { at: new URL('a:b'), b: undefined } }]],
      [[undefined]],
      [[]],
    ];
    expect(checkComparer(asInJson, groups).distinctHashes).toBe(groups.length);
    const texts = groups.map((group) => [
      ...new Set(group.map((key) => keyToString(key, asInJson))),
    ]);
    expect(texts.flat()).toEqual([
      '{}',
      '{"a":null}',
      '{"a":1}',
      '{"b":1}',
      '[{"a":{"at":Instance(0,"a:b")}}]',
      '[undefined]',
      '[]',
    ]);
  });

  it('applies to objects inside maps and sets, but not to undefined values of a Map', () => {
    const inside = (object) => new Map([[object, new Set([object])]]);
    expect(asInJson.equals(inside({ a: undefined }), inside({}))).toBe(true);
    expect(asInJson.equals(new Map([['a', undefined]]), new Map())).toBe(false);
  });
});
