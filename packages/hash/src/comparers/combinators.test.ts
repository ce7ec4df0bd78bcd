import fc from 'fast-check';
import { array, by, bytes, date, descending, named, number, optional, record } from '..';
import { string, tuple, unordered } from '..';
import { equalityRecipeOf, recipeOf } from '../core/recipe';
import { byId, lastDigit } from '../testing/values';

test('a record copy holds the named fields only, read through getters too', () => {
  class Row {
    note = 'unused';
    get id() {
      return 7;
    }
  }
  expect(record({ id: number }).copy(new Row())).toStrictEqual({ id: 7 });
});

test('a record copy keeps __proto__ as a field', () => {
  const copy = record({ ['__proto__']: array(number) }).copy(JSON.parse('{"__proto__":[1]}'));
  expect(Object.entries(copy)).toEqual([['__proto__', [1]]]);
  expect(Object.getPrototypeOf(copy)).toBe(Object.prototype);
});

test("by and plug-ins without copy keep the caller's object, and other parts are copied", () => {
  const key = [{ id: 1 }, { id: 2 }, { id: 3 }, new Date(0)];
  const plain = { hash: (value) => value.id, equals: (a, b) => a.id === b.id };
  const projection = by((value) => value.id);
  const copy = tuple(projection, plain, byId, optional(date)).copy(key);
  expect(copy).toEqual(key);
  expect(copy.map((part, i) => part === key[i])).toEqual([true, true, false, false]);
});

test('bytes copies a Buffer into memory of its own', () => {
  const key = Buffer.from('ab');
  const copy = bytes.copy(key);
  key.fill(0);
  expect(copy.toString()).toBe('ab');
});

test('unordered copies items in their original order, and never sorts a key in place', () => {
  const key = Object.freeze([3, 1, 2]);
  expect(unordered(number).compare(key, [1, 2, 4])).toBe(-1);
  expect(unordered(number).copy(key)).toEqual([3, 1, 2]);
});

test('unordered agrees with sorting, for short lists and long ones', () => {
  const digits = (list) => String(list.map((n) => n % 10).sort());
  const comparer = unordered(lastDigit);
  const lists = fc
    .array(fc.nat(30), { minLength: 1, maxLength: 24, size: 'max' })
    .chain((a) => fc.tuple(fc.constant(a), fc.shuffledSubarray(a, { minLength: a.length })));
  fc.assert(
    fc.property(lists, fc.constantFrom(0, 1, 10), ([a, [first, ...rest]], change) => {
      const b = [first + change, ...rest];
      const isEqual = digits(a) === digits(b);
      expect(comparer.equals(a, b)).toBe(isEqual);
      expect(comparer.hash(a, 5) === comparer.hash(b, 5)).toBe(isEqual);
    }),
  );
});

test('unordered compares long lists with a linear number of calls', () => {
  const equals = jest.fn(number.equals);
  const items = Array.from({ length: 2000 }, (_, i) => i);
  expect(unordered({ ...number, equals }).equals(items, [...items].reverse())).toBe(true);
  expect(equals.mock.calls.length).toBeLessThan(2100);
});

test('a built-in cannot be changed, and a plug-in derived from one has no recipe', () => {
  expect(() => (string.equals = () => true)).toThrow(TypeError);
  expect(recipeOf(string).type).toBe('string');
  expect(recipeOf({ ...string })).toBeUndefined();
  expect(recipeOf(Object.create(string))).toBeUndefined();
});

test('equalityRecipeOf unwraps named and descending', () => {
  const comparer = named('scores', descending(record({ score: number })));
  expect(comparer.name).toBe('scores');
  expect(equalityRecipeOf(comparer)).toMatchObject({
    type: 'record',
    parts: [number],
    fields: ['score'],
  });
});

test('a second copy of the library reads the recipes of the first, and adds paths to its errors', async () => {
  await jest.isolateModulesAsync(async () => {
    const [other, internal] = [await import('..'), await import('../internal')];
    expect(other.number).not.toBe(number);
    expect(internal.recipeOf(tuple(number)).type).toBe('tuple');
    expect(() => other.array(tuple(number)).hash([['x']], 0)).toThrow('key[0][0] must be a number');
  });
});
