import { runInNewContext } from 'node:vm';
import { reactive } from '@vue/reactivity';
import { HashMap, HashSet } from '@tuplekey/map';
import fc from 'fast-check';
import { deserialize, serialize } from '..';
import { mapHolding, inspectFully, reload } from '../testing/helpers';
import { anyKey, anyValue, SUPPORTED_VALUES } from '../testing/values';

const reloaded = (value) => reload(mapHolding(value)).get('k');

describe.each(Object.entries(SUPPORTED_VALUES))('%s', (_, value) => {
  it('is kept as a value', () => {
    expect(inspectFully(reloaded(value))).toBe(inspectFully(value));
  });

  it('is kept as a key and as part of one, and is found', () => {
    for (const key of [value, [value, 1], { field: value }]) {
      const map = reload(new HashMap([[key, 'found']]));
      expect([inspectFully([...map.keys()]), map.get(key)]).toEqual([inspectFully([key]), 'found']);
    }
  });
});

it('keeps arbitrary entries, and writes the same bytes for them again', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(anyKey, anyValue), { maxLength: 6 }), (entries) => {
      const map = new HashMap(entries);
      const bytes = serialize(map);
      const loaded = deserialize(bytes);
      expect(inspectFully(loaded)).toBe(inspectFully(map));
      expect(entries.every(([key]) => loaded.has(key))).toBe(true);
      expect(Buffer.compare(serialize(loaded), bytes)).toBe(0);
    }),
  );
});

it('keeps only the bytes that a view shows', () => {
  const view = reloaded(new DataView(Uint8Array.of(1, 2, 3, 4).buffer, 1, 2));
  expect([view instanceof DataView, ...new Uint8Array(view.buffer)]).toEqual([true, 2, 3]);
});

it("keeps a regular expression's lastIndex", () => {
  const pattern = /a/g;
  pattern.exec('bba');
  expect(reloaded(pattern).lastIndex).toBe(3);
});

it('saves values from another realm like local ones', () => {
  const source = `[new Date(5), /a/g, new Map([[1, [2]]]), new Set([{ a: 1 }]), new Int16Array([1]),
    new ArrayBuffer(2), new DataView(new ArrayBuffer(1))]`;
  const foreign = runInNewContext(source);
  expect(inspectFully(reloaded(foreign))).toBe(inspectFully(foreign));
  expect(reloaded(foreign)[0]).toBeInstanceOf(Date);
});

it('loads a value that is referenced twice as two copies', () => {
  const shared = { n: 1 };
  const [a, b] = reloaded([shared, shared]);
  expect([a, b, a === b]).toEqual([shared, shared, false]);
});

it('reads a getter once, and stores what it returned', () => {
  let calls = 0;
  const value = Object.defineProperty({}, 'n', { get: () => ++calls, enumerable: true });
  expect([reloaded(value), calls]).toEqual([{ n: 1 }, 1]);
});

it('keeps dates under fake timers, also once those are gone', () => {
  jest.useFakeTimers();
  const map = new HashMap([[[new Date(1)], new Date(2)]]);
  const times = () => [...reload(map)].flat(2).map(Number);
  try {
    expect(times()).toEqual([1, 2]);
  } finally {
    jest.useRealTimers();
  }
  expect(times()).toEqual([1, 2]);
});

it("keeps what Vue's proxies wrap", () => {
  const make = () => [new Map([['a', { n: [1] }]]), new Set([new Map()]), { list: [, 1] }];
  expect(inspectFully(reloaded(make().map(reactive)))).toBe(inspectFully(make()));
});

it('keeps an object whose prototype is empty and bare', () => {
  const query = Object.assign(Object.create(Object.create(null)), { p: '2' });
  expect([{ ...reloaded(query) }, 'toString' in reloaded(query)]).toEqual([{ p: '2' }, false]);
  expect(reload(new HashSet([query])).has(query)).toBe(true);
});

it('keeps very many holes among other constants, and copies the repeats in a large value', () => {
  const shared = { toString: [1] };
  const value = Object.assign(
    new Array(200_000),
    { 5: undefined, 6: -0 },
    { 7: shared, 8: shared },
  );
  const loaded = reloaded(value);
  expect([loaded.length, Object.entries(loaded)]).toEqual([200_000, Object.entries(value)]);
  expect(loaded[7].toString).not.toBe(loaded[8].toString);
});

it('modifies no prototype', () => {
  const value = reloaded(SUPPORTED_VALUES['an own __proto__ field']);
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  expect([value.polluted, {}.polluted]).toEqual([undefined, undefined]);
});

it('writes the same bytes for every NaN', () => {
  const [odd] = new Float64Array(BigUint64Array.of(0xfff8_0000_0000_0123n).buffer);
  const bytesOf = (nan) => serialize(new HashMap([[[nan, 1], nan]]));
  expect(bytesOf(odd)).toEqual(bytesOf(NaN));
});

it('keeps strings on an engine without isWellFormed', () => {
  const method = Object.getOwnPropertyDescriptor(String.prototype, 'isWellFormed');
  const set = new HashSet(['a\ud800', '\udc00\ud800', '😀']);
  const bytes = serialize(set);
  delete String.prototype.isWellFormed;
  try {
    expect(serialize(set)).toEqual(bytes);
  } finally {
    Object.defineProperty(String.prototype, 'isWellFormed', method);
  }
});
