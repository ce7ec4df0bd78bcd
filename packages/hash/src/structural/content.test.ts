import fc from 'fast-check';
import { checkComparer, structural } from '..';
import { canonical, contentValue, foreign, groupBy, orderedValue, Point } from '../testing/values';
import { equalVariant, withoutOrder } from '../testing/values';

const equality = withoutOrder(structural);

function sameAsModel(comparer, value) {
  fc.assert(
    fc.property(fc.array(value, { minLength: 4, maxLength: 12 }), (values) => {
      const groups = groupBy([...values, ...values.map(equalVariant)], canonical);
      expect(checkComparer(comparer, groups).distinctHashes).toBe(groups.length);
    }),
  );
}

test('equals, hash and copy agree with a model on random values', () => {
  sameAsModel(equality, contentValue);
});

test('the order is total on random values', () => {
  sameAsModel(structural, orderedValue);
});

test.each([
  '[1, [2]]',
  '{ a: 1, b: { c: [] } }',
  'new Date(5)',
  '/a/gi',
  'new Float32Array([1.5, NaN])',
  'new BigInt64Array([1n])',
  'new Uint8Array([1]).buffer',
  'new Map([[[1], { a: 1 }]])',
  'new Set([1, [2]])',
])('%s is one key in every realm, and so is its copy', (source) => {
  const [a, b] = [foreign(source), foreign(source)];
  expect(checkComparer(equality, [[a, b, structural.copy(a)]]).groups).toBe(1);
  expect(structural.copy(a)).toBeInstanceOf(globalThis[a.constructor.name]);
});

test.each([
  ['class instances', () => new (class Box {})()],
  ['objects with only equals', () => Object.create({ equals: () => true })],
  ['functions', () => () => 0],
  ['symbols', () => Symbol('a')],
  ['boxed primitives', () => Object(1)],
  ['errors', () => new Error('a')],
  ['data views', () => new DataView(new ArrayBuffer(1))],
  ['shared buffers', () => new SharedArrayBuffer(1)],
  ...['Date', 'RegExp', 'Map', 'Set', 'ArrayBuffer', 'Uint8Array'].map((tag) => [
    `impostors of ${tag}`,
    () => Object.create({ [Symbol.toStringTag]: tag }),
  ]),
])('%s are compared by identity, and have no order', (_, make) => {
  const [a, b] = [make(), make()];
  expect(checkComparer(equality, [[[a], [a]], [[b]]]).distinctHashes).toBe(2);
  expect(structural.copy([a])[0]).toBe(a);
  expect(() => structural.compare([a], [a])).toThrow(/to have an order, got/);
});

test('objects with equals and hashCode are compared by those methods, and are not copied', () => {
  const point = new Point(0, 31);
  const groups = [[point, new Point(0, 31)], [new Point(1, 0)], [{ x: 0, y: 31 }]];
  expect(checkComparer({ ...equality, copy: undefined }, groups).largestCollision).toBe(2);
  expect(structural.copy({ point }).point).toBe(point);
  expect(() => structural.hash({ equals() {}, hashCode() {} }, 0)).toThrow('must return a number');
});

test('only own enumerable fields count', () => {
  const hidden = Object.defineProperty({ b: 1 }, 'a', { value: 1 });
  const groups = [[{ b: 1 }, hidden], [{ a: 1 }]];
  expect(checkComparer(structural, groups).distinctHashes).toBe(2);
});

test.each([2, 20])('sets of %i members of equal content are matched one to one', (size) => {
  const setOf = (ones) => new Set(Array.from({ length: size + 1 }, (_, i) => [+(i < ones)]));
  const groups = [[setOf(1), equalVariant(setOf(1))], [setOf(2)]];
  expect(checkComparer(equality, groups).distinctHashes).toBe(2);
});

test('nothing is written to a key, and no hash is remembered', () => {
  const key = { list: [1] };
  const before = structural.hash(key, 1);
  key.list[0] = 2;
  expect(structural.hash(key, 1)).not.toBe(before);
  expect([key, key.list].flatMap(Reflect.ownKeys)).toEqual(['list', '0', 'length']);
});

test('a copy keeps holes, null prototypes, field order, -0 and Buffers', () => {
  const fields = Object.assign(Object.create(null), { b: -0, a: Buffer.from('a') });
  const copy = structural.copy([, fields]);
  expect(copy).toStrictEqual([, fields]);
  expect(Object.keys(copy[1])).toEqual(['b', 'a']);
  expect(Buffer.isBuffer(copy[1].a)).toBe(true);
});

test.each([
  [Array, 2],
  [Uint8Array, [1, 2]],
  [Float64Array, [1.5]],
  [ArrayBuffer, 2],
  [Date, 5],
  [RegExp, 'a'],
  [Set, [1]],
  [Map, [[1, 2]]],
])('a subclass of %p is copied as its base, without a call to its constructor', (Base, content) => {
  let calls = 0;
  class Derived extends Base {
    constructor() {
      super(content);
      calls++;
    }
  }
  expect(structural.copy(new Derived())).toStrictEqual(new Base(content));
  expect(calls).toBe(1);
});
