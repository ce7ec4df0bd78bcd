import { runInNewContext } from 'node:vm';
import { by, caseInsensitive, identity, number, record } from '@tuplekey/hash';
import { string, structural, tuple, unordered } from '@tuplekey/hash';
import { HashMap, HashSet, MultiMap } from '../..';
import { HOSTILE_KEYS, randomLike } from '../../../../../tools/testing/hostile-keys';
import { constantHash, Fuse } from '../../testing/probes';
import { times } from '../../testing/random';

/**
 * For each key, the position of the first that is the same key. A table adapts to its first key and
 * to its size, so this checks that tables with different histories give the same answer.
 */
function classesOf(keys, comparer = undefined, filler = undefined) {
  const pasts = filler
    ? [[], times(40, filler)]
    : [[], ...[(i) => [i + 0.5, 'z'], (i) => ({ a: i + 0.5, b: 'z' })].map((f) => times(40, f))];
  const answers = [...pasts, keys.slice(-1)].map((past) => {
    const map = new HashMap({ comparer }).setAll(past.map((key) => [key, undefined]));
    return keys.map((key, i) => map.update(key, (first = i) => first));
  });
  for (const answer of answers) expect(answer).toEqual(answers[0]);
  return answers[0];
}

const bare = (fields) => Object.assign(Object.create(null), fields);
const withProto = (value) => JSON.parse(`{ "__proto__": ${value}, "b": 2 }`);

describe('under the default comparer', () => {
  // prettier-ignore
  it.each([
    ['parts that join alike', [['ab', 'c'], ['a', 'bc'], ['abc', ''], ['', 'abc'], ['abc'], 'abc']],
    ['parts with separators', [...',|:\0"\\'].flatMap((s) => [[`a${s}b`, 'c'], ['a', `b${s}c`]])],
    ['parts in another order', [['a', 'b'], ['b', 'a'], [1, 2], [2, 1]]],
    ['kinds of nothing', [[], [undefined], [null], [NaN], [Infinity], [''], [[]], [{}]]],
    ['kinds of 116', [[116], ['116'], [116n], [new Date(116)]]],
    ['kinds of 116 in a pair', [116, '116', 116n, new Date(116), [116]].map((n) => [n, 0])],
    ['an undefined field and none', [{ a: undefined }, {}, { a: 1, b: undefined }, { a: 1 }]],
    ['an array and its likenesses', [[1, 2], { 0: 1, 1: 2 }, { 0: 1, 1: 2, length: 2 }, '1,2']],
    ['typed arrays of equal numbers', [Int8Array.of(1, 2), Uint8Array.of(1, 2), [1, 2]]],
    ['symbols of one description', [Symbol('s'), Symbol('s'), [Symbol('s'), 0], [Symbol('s'), 0]]],
    ['inherited names as parts', ['constructor', 'toString', '__proto__'].map((s) => [s, s])],
    ['inherited names as fields', [{ b: 2 }, { constructor: 1, b: 2 }, { toString: 1, b: 2 }, withProto(1), withProto(2)]],
    ['instances of a class', [new URL('a:b'), new URL('a:b'), new (class { a = 1; b = 2; })(), { a: 1, b: 2 }]],
  ])('%s are different keys', (_, keys) => {
    expect(classesOf(keys)).toEqual(keys.map((_, i) => i));
  });

  // prettier-ignore
  it.each([
    ['0, then -0', [[0], [-0]]],
    ['-0, then 0', [[-0], [0]]],
    ['zeros in a pair', [[-0, 0], [0, -0], [0, 0]]],
    ['NaNs of different bits', [[NaN, 1], [new Float64Array(Int32Array.of(1, -1).buffer)[0], 1]]],
    ['a hole and undefined', [[, 1], [undefined, 1]]],
    ['records with any field order or prototype', [{ a: 1, b: 2 }, { b: 2, a: 1 }, runInNewContext('({ a: 1, b: 2 })'), bare({ a: 1, b: 2 })]],
    ['arrays from two realms', [[1, new Date(5)], runInNewContext('[1, new Date(5)]')]],
    ['a Buffer and a Uint8Array', [Buffer.from([1, 2]), Uint8Array.of(1, 2)]],
    ['frozen and open arrays', [Object.freeze([1, 2]), [1, 2]]],
  ])('%s are one key', (_, keys) => {
    expect(classesOf(keys)).toEqual(keys.map(() => 0));
  });

  it('gives an own __proto__ field back as a field', () => {
    const [key] = new HashSet([withProto('{ "x": 1 }')]);
    expect(Object.entries(key)).toEqual(Object.entries(withProto('{ "x": 1 }')));
    expect(key.x).toBeUndefined();
  });

  it('keeps the same object where keys are compared by identity or by their own methods', () => {
    const custom = (id) => ({ id, hashCode: () => id, equals: (other) => other.id === id });
    const [url, first] = [new URL('a:b'), custom(1)];
    const set = new HashSet([[url, first], first]);
    expect(set.get([url, custom(1)])[0]).toBe(url);
    expect(set.get(custom(1))).toBe(first);
  });
});

describe('under other comparers', () => {
  it('caseInsensitive folds case fully, but keeps the dotless i apart', () => {
    const words = ['Straße', 'STRASSE', 'ΟΔΟΣ', 'οδος', 'ı', 'i', 'I'];
    const pairs = words.map((word) => [word, 1]);
    const classes = [0, 0, 2, 2, 4, 5, 5];
    expect(classesOf(words, caseInsensitive, String)).toEqual(classes);
    expect(classesOf(pairs, tuple(caseInsensitive, number), (i) => ['', i])).toEqual(classes);
  });

  it('unordered ignores order and counts repeats', () => {
    const keys = ['red white', 'white red', 'a a b', 'a b b', 'b a a'].map((s) => s.split(' '));
    expect(classesOf(keys, unordered(string), (i) => [`${i}`])).toEqual([0, 0, 2, 3, 2]);
  });

  it('record ignores other fields and does not store them', () => {
    const set = new HashSet({ comparer: record({ x: number, y: number }) });
    set.add({ y: 2, x: 1, label: 'a' }).add({ x: 1, y: 2 });
    expect([...set]).toStrictEqual([{ x: 1, y: 2 }]);
  });

  it('record reads getters, but not what every object inherits', () => {
    class Point {
      x = 1;
      get y() {
        return 2;
      }
    }
    const points = [new Point(), { x: 1, y: 2 }, { x: 2, y: 1 }];
    const point = record({ x: number, y: number });
    expect(classesOf(points, point, (i) => ({ x: i, y: -1 }))).toEqual([0, 0, 2]);

    const odd = record({ constructor: structural, b: number });
    const keys = [
      { b: 2 },
      bare({ b: 2 }),
      { constructor: 1, b: 2 },
      { constructor: Object, b: 2 },
    ];
    expect(classesOf(keys, odd, (i) => ({ constructor: i, b: -1 }))).toEqual([0, 0, 2, 3]);
  });

  it("identity and by keep the caller's object", () => {
    const user = { id: 1 };
    expect(new HashSet([user], { comparer: identity }).has({ id: 1 })).toBe(false);
    expect(new HashSet([user], { comparer: identity }).get(user)).toBe(user);
    expect(new HashSet([user], { comparer: by((u) => u.id) }).get({ id: 1 })).toBe(user);
  });

  describe.each([0, 3, 100])('a typed map of %i entries', (size) => {
    const pair = tuple(number, number);
    const point = record({ x: number, y: number });
    it.each([
      [pair, (i) => [i, i], [1, '1'], 'key[1] must be a number, got "1"'],
      [pair, (i) => [i, i], [1n, 1], 'key[0] must be a number, got 1n'],
      [pair, (i) => [i, i], [1, ,], 'key[1] must be a number, got undefined'],
      [pair, (i) => [i, i], [1, 1, 1], 'key must be an array of length 2'],
      [pair, (i) => [i, i], { 0: 1, 1: 1, length: 2 }, 'key must be an array of length 2'],
      [pair, (i) => [i, i], null, 'key must be an array of length 2'],
      [tuple(number, number, number), (i) => [i, i, i], [1, 1], 'an array of length 3'],
      [tuple(string, string), (i) => [`${i}`, ''], [1, ''], 'key[0] must be a string'],
      [tuple(number, caseInsensitive), (i) => [i, ''], [1, 0], 'key[1] must be a string'],
      [point, (i) => ({ x: i, y: i }), { x: 1 }, 'key.y must be a number, got undefined'],
      [point, (i) => ({ x: i, y: i }), [1, 1], 'key must be an object with the fields x, y'],
      [string, String, 1, 'key must be a string, got 1'],
      [number, Number, '1', 'key must be a number, got "1"'],
    ])('names the wrong part (%#)', (comparer, keyAt, bad, message) => {
      const map = new HashMap({ comparer }).setAll(times(size, (i) => [keyAt(i), i]));
      for (const method of ['get', 'has', 'delete', 'set', 'getOrInsert']) {
        expect(() => map[method](bad, 0)).toThrow(message);
      }
      expect(map.size).toBe(size);
    });
  });
});

describe('collisions', () => {
  it.each([3, 30])('deleting the middle of %i keys with one hash loses no other', (count) => {
    const keys = times(count, (i) => [i]);
    const set = new HashSet(keys, { comparer: constantHash() });
    set.delete([count >> 1]);
    expect(keys.filter((key) => !set.has(key))).toEqual([[count >> 1]]);
  });

  /** The mean number of equals calls per lookup, counted in three different ways. */
  function equalsPerLookUp(keys) {
    const fuse = new Fuse();
    const equals = fuse.wrap(() => true);
    const spy = () => ({ equals, hashCode: () => 0 });
    const parts = keys[0].map((part) => (typeof part === 'string' ? string : number));
    const routes = [
      [{ hash: structural.hash, equals: fuse.wrap(structural.equals) }, (key) => [...key]],
      [undefined, (key) => [spy(), ...key]],
      [tuple({ hash: () => 0, equals }, ...parts), (key) => [spy(), ...key]],
    ];
    return routes.map(([comparer, dress]) => {
      const set = new HashSet(keys.map(dress), { comparer });
      expect(set.size).toBe(keys.length);
      return fuse.count(() => keys.forEach((key) => set.has(dress(key)))) / keys.length;
    });
  }

  it.each(Object.keys(HOSTILE_KEYS))('%s take as few equals calls as random keys', (family) => {
    const keys = HOSTILE_KEYS[family]().slice(0, family.startsWith('Thue') ? 64 : 1024);
    const usual = equalsPerLookUp(randomLike(keys.slice(0, 32)));
    equalsPerLookUp(keys).forEach((calls, i) => expect(calls).toBeLessThan(usual[i] + 0.1));
  });

  it.each([
    ['the number itself', (n) => n],
    ['multiples of 65,536', (n) => n * 65536],
    ['multiples of 2^32', (n) => n * 2 ** 32],
    ['fractions', (n) => n / 1024],
    ['timestamps', (n) => 1.7e12 + n * 1000],
    ['the number xor the seed', (n, seed) => n ^ seed],
  ])('parts whose plug-in hashes are %s do not cancel out', (_, hash) => {
    const fuse = new Fuse();
    const part = {
      hash: (box, seed) => hash(box.n, seed),
      equals: fuse.wrap((a, b) => a.n === b.n),
    };
    const grid = () => times(4096, (i) => [{ n: i >> 6 }, { n: i & 63 }]);
    const set = new HashSet(grid(), { comparer: tuple(part, part) });
    expect(fuse.count(() => grid().forEach((key) => set.has(key))) / 4096).toBeLessThan(2.02);
  });
});

describe('the comparer', () => {
  it('is not called by growing, compacting or cloning', () => {
    const fuse = new Fuse();
    const map = new HashMap({ comparer: fuse.comparer() });
    const costs = times(3000, (i) => fuse.count(() => map.set([i], i)));
    costs.push(fuse.count(() => map.clone()));
    costs.push(...times(3000, (i) => fuse.count(() => map.delete([i]))));
    expect(Math.max(...costs)).toBeLessThan(6);
  });

  it.each(['update', 'getOrInsertComputed', 'getOrInsert'])('hashes once in %s', (method) => {
    const fuse = new Fuse();
    const map = new HashMap([[[0], 0]], {
      comparer: { hash: fuse.wrap(structural.hash), equals: structural.equals },
    });
    expect(times(2, () => fuse.count(() => map[method]([1], () => 1)))).toEqual([1, 1]);
  });

  it.each(['hash', 'equals', 'copy'])('cannot corrupt the map by clearing it in %s', (method) => {
    let isArmed = false;
    const comparer = constantHash();
    const inner = comparer[method];
    comparer[method] = (a, b) => (isArmed && ((isArmed = false), map.clear()), inner(a, b));
    const map = new HashMap({ comparer }).setAll(times(30, (i) => [[i], i]));
    isArmed = true;
    try {
      map.set([99], 99);
    } catch (error) {
      expect(error.message).toMatch(/comparer changed the collection/);
    }
    expect([...map.set([99], 99)]).toEqual([[[99], 99]]);
  });

  it('may itself use another map', () => {
    const ids = new HashMap();
    const idOf = (word) => ids.getOrInsert([word, word.length], ids.size);
    const part = { hash: idOf, equals: (a, b) => idOf(a) === idOf(b) };
    const keys = times(100, (i) => [i, `w${i}`, i]);
    const set = new HashSet(keys, { comparer: tuple(number, part, number) });
    expect(keys.filter((key) => set.has(key))).toEqual([...set]);
    expect(set.size).toBe(100);
  });
});

describe('HashMap.groupBy', () => {
  it('groups in order of first appearance, passing each index', () => {
    const keyOf = jest.fn((word) => [word[0], word.length]);
    const comparer = tuple(caseInsensitive, number);
    const groups = HashMap.groupBy(new Set(['ab', 'c', 'Ad']), keyOf, { comparer });
    expect([...groups.keys()].map(String)).toEqual(['a,2', 'c,1']);
    expect([...groups.values()]).toEqual([['ab', 'Ad'], ['c']]);
    expect(keyOf.mock.calls.map(([, index]) => index)).toEqual([0, 1, 2]);
  });

  it('says what is wrong with its arguments', () => {
    expect(() => HashMap.groupBy([1], 'length')).toThrow('groupBy takes a function');
    expect(() => HashMap.groupBy(7, String)).toThrow(/groupBy takes an iterable.*got 7/);
  });
});

it('a map equals no set or MultiMap that iterates alike', () => {
  const map = new HashMap([[1, 2]]);
  expect([new HashSet([[1, 2]]), new MultiMap(map)].map((other) => map.equals(other))).toEqual([
    false,
    false,
  ]);
  expect(map.equals(new Map(map))).toBe(true);
});
