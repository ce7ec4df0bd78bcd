import { by, identity, named, number, optional, record, string, tuple } from '@tuplekey/hash';
import { HashMap, HashSet } from '@tuplekey/map';
import { serialize } from '..';
import {
  expectFailure,
  failureOf,
  mapHolding,
  Point,
  pointCodec,
  reload,
} from '../testing/helpers';

const withField = (value, name: PropertyKey = 'extra') => Object.assign(value, { [name]: 1 });
const subclassOf = (Base, ...args) => new (class Special extends Base {})(...args);

class Registry {
  get size() {
    return 0;
  }
  get [Symbol.toStringTag]() {
    return 'Map';
  }
  *[Symbol.iterator]() {}
}

describe('a value that cannot be stored', () => {
  it.each([
    ['a function', () => 1, 'is a function'],
    ['a symbol', Symbol('s'), 'is a symbol'],
    ['a registered symbol', Symbol.for('s'), 'is a symbol'],
    ['a class instance', new Point(1, 2), 'an instance of Point'],
    ['an error', new RangeError('x'), 'an instance of RangeError'],
    ['a promise', Promise.resolve(), 'an instance of Promise'],
    ['a WeakMap', new WeakMap(), 'an instance of WeakMap'],
    ['a boxed number', Object(1), 'an instance of Number'],
    ['a URL', new URL('file:///a'), 'an instance of URL'],
    ['a SharedArrayBuffer', new SharedArrayBuffer(1), 'an instance of SharedArrayBuffer'],
    ['a resizable buffer', new ArrayBuffer(1, { maxByteLength: 2 }), 'resizable'],
    ['an object that inherits data', Object.create({ a: 1 }), 'a custom prototype'],
    ['a class that acts as a Map', new Registry(), 'an instance of Registry'],
    ['an impostor', Object.create(Date.prototype), 'an instance of Date'],
    ...[Array, Date, RegExp, Map, Set, Uint8Array, ArrayBuffer, HashMap].map((Base) => [
      `a subclass of ${Base.name}`,
      subclassOf(Base),
      'an instance of Special',
    ]),
    ['a subclass of DataView', subclassOf(DataView, new ArrayBuffer(1)), 'an instance of Special'],
    ['a match array', /a/.exec('a'), 'has the field "index"'],
    ['a field that makes up for a hole', withField([, 1]), 'has the field "extra"'],
    ...[[], new Date(0), /a/, new Map(), new Set(), new ArrayBuffer(1), new HashMap()].map(
      (value) => [`a field on a ${value.constructor.name}`, withField(value), 'field "extra"'],
    ),
    ...[{}, [], new Map(), new Uint8Array(1)].map((value) => [
      `a symbol field on a ${value.constructor.name}`,
      withField(value, Symbol('s')),
      'has the field Symbol(s)',
    ]),
  ])('is refused with its path: %s', (_, value, problem) => {
    const map = mapHolding({ list: [0, { 'a b': value }] });
    expectFailure(() => serialize(map), 'unsupported', 'entry 0 ("k"): value.list[1]["a b"] ');
    expectFailure(() => serialize(map), 'unsupported', problem);
    expectFailure(
      () => serialize(new HashSet([[1, value]], { comparer: tuple(number, identity) })),
      'unsupported',
      'key[1] ',
    );
  });

  it('is found inside maps, sets and collections', () => {
    const value = new Map([['a', new HashMap([[[1, 2], new Set([0, () => {}])]])]]);
    const path = 'value.get("a").get([1, 2]).keys()[1] is a function';
    expectFailure(() => serialize(mapHolding(value)), 'unsupported', path);
  });

  it('carries the error of a getter as its cause', () => {
    const cause = new Error('No access');
    const value = {
      get secret() {
        throw cause;
      },
    };
    const error = failureOf(() => serialize(mapHolding(value)));
    expect([error.cause, error.message]).toEqual([cause, expect.stringContaining('value.secret')]);
  });
});

describe('a cycle', () => {
  it.each([
    ['an object', {}, (object) => (object.self = object), 'value.self'],
    ['an array', [], (array) => array.push([array]), 'value[0][0]'],
    ['a Map', new Map(), (map) => map.set(1, map), 'value.get(1)'],
    ['a Set', new Set(), (set) => set.add(set), 'value.keys()[0]'],
    ['a collection', new HashMap(), (map) => map.set(1, map), 'value.get(1)'],
    ['a codec', new Point(0, 0), (point) => (point.y = point), 'value<point>[1]'],
  ])('through %s is refused', (_, value, close, path) => {
    close(value);
    const save = () => serialize(mapHolding(value), { codecs: [pointCodec] });
    expectFailure(save, 'unsupported', `${path} is part of a cycle`);
  });
});

describe('a key that is compared by identity', () => {
  const byReference = { name: 'ref', hash: () => 0, equals: (a, b) => a === b };

  it.each([
    ['identity', identity, {}, 'key'],
    ['identity, an array', identity, [1, 2], 'key'],
    ['a part under identity', tuple(string, optional(identity)), ['a', new Date(0)], 'key[1]'],
    ['a field under identity', record({ at: identity }), { at: [] }, 'key.at'],
    ['named identity', named('same', identity), {}, 'key'],
    ['a plug-in', byReference, {}, 'key'],
    [
      'a projection',
      named(
        'owner',
        by((x) => x.owner, identity),
      ),
      { owner: {} },
      'key',
    ],
    ['a class, even with a codec', undefined, [1, { at: new Point(1, 2) }], 'key[1].at'],
    ['a class in a Set', undefined, new Set([new Point(1, 2)]), 'key'],
    ['a DataView', undefined, [new DataView(new ArrayBuffer(1))], 'key[0]'],
    ['a collection', undefined, new HashSet(), 'key'],
  ])('is refused: %s', (_, comparer, key, path) => {
    const set = new HashSet([key], { comparer });
    const options = { codecs: [pointCodec] };
    expectFailure(() => serialize(set, options), 'unsupported', `${path} is compared by identity`);
    expectFailure(
      () => serialize(mapHolding(set), options),
      'unsupported',
      'is compared by identity',
    );
  });

  it('may be a primitive under identity', () => {
    const keys = [1, '1', 1n, NaN, undefined, null];
    expect([...reload(new HashSet(keys, { comparer: identity }))]).toEqual(keys);
  });
});
