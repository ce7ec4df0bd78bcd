import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { by, named, number, record, string, tuple } from '@tuplekey/hash';
import { BiMap, HashMap, HashSet } from '@tuplekey/map';
import { deserialize, deserializeStream, serialize, serializeChunks } from '..';
import { forge, forgeVersion, header, payloadsOf } from '../testing/forge';
import {
  expectFailure,
  failureOf,
  grid,
  mapHolding,
  buffersOf,
  inspectFully,
} from '../testing/helpers';
import { FORMAT_3, SAMPLE_OPTIONS } from '../testing/samples';

const emptied = (all) => (Object.values(all).forEach((each) => each.clear()), all);

it.each(Object.entries(FORMAT_3))('opens %s, and still writes that file', (name, sample) => {
  const file = readFileSync(join(__dirname, '../../fixtures/format-3', `${name}.tk`));
  const options = { ...SAMPLE_OPTIONS, version: sample.version };
  const into = emptied(sample.make());
  expect(deserialize(file, { ...options, into })).toBe(into);
  expect(inspectFully(into)).toBe(inspectFully(sample.make()));
  expect([file[9], file.equals(serialize(sample.make(), options))]).toEqual([3, true]);
});

it('loads any object of maps, from buffers of any size', async () => {
  const name = fc.oneof(fc.string(), fc.constantFrom('__proto__', 'size', 'blueprint', '0'));
  const map = fc.array(fc.tuple(fc.nat(), fc.string())).map((entries) => new HashMap(entries));
  const states = fc.array(fc.tuple(name, map), { maxLength: 5 }).map(Object.fromEntries);
  await fc.assert(
    fc.asyncProperty(states, fc.integer({ min: 1, max: 99 }), async (state, size) => {
      const bytes = Buffer.concat([...serializeChunks(state)]);
      expect(bytes.equals(serialize(state))).toBe(true);
      expect(inspectFully(await deserializeStream(buffersOf(bytes, size)))).toBe(
        inspectFully(state),
      );
    }),
  );
});

it('chunks each as if alone, and counts progress and entries over all', () => {
  const state = { a: grid(9000), none: grid(0), b: grid(10).set('b', Buffer.of(1)) };
  const chunksOf = (map) => payloadsOf(serialize(map)).slice(1, -1);
  const seen = [];
  const onProgress = ({ entries, totalEntries }) => seen.push(`${entries}/${totalEntries}`);
  const bytes = serialize(state, { onProgress });
  deserialize(bytes, { onProgress });
  expect(payloadsOf(bytes).slice(4, -1)).toEqual([...chunksOf(state.a), ...chunksOf(state.b)]);
  const steps = ['8192/9011', '9000/9011', '9011/9011', '9011/9011'];
  expect(seen).toEqual([...steps, ...steps]);
  const limits = { entries: 9010 };
  expectFailure(() => serialize(state, { limits }), 'limit', '9011 entries');
  expectFailure(() => deserialize(bytes, { limits }), 'limit', '9011 entries');
});

it('captures every collection at the call', () => {
  const state = { a: grid(9000), b: mapHolding(1) };
  const buffers = serializeChunks(state, { onProgress: () => state.b.set('k', 2) });
  expect(deserialize(Buffer.concat([...buffers])).b.get('k')).toBe(1);
});

it('names the collection that is refused', () => {
  expectFailure(() => serialize({ a: grid(1), b: mapHolding(Symbol()) }), 'unsupported', 'In "b"');
  expect(() => serialize({ a: grid(1), b: new Map() })).toThrow('its field "b"');
  expect(() => serialize({ [Symbol('s')]: grid(1) })).toThrow('with a string');
  expect(() => serialize([grid(1)])).toThrow(TypeError);
  const many = Object.fromEntries(Array.from({ length: 16_385 }, (_, i) => [i, new HashSet()]));
  expectFailure(() => serialize(many), 'limit', 'at most 16384');
});

describe('into', () => {
  const bytes = serialize({ a: grid(3), b: grid(3) });

  it.each([
    [{ a: grid(0) }, 'holds "b", which into lacks'],
    [{ a: grid(0), b: grid(0), c: grid(0) }, 'has "c", which the snapshot lacks'],
    [{ a: grid(0), b: new HashSet() }, 'into.b is a HashSet'],
    [grid(0), 'into is one collection'],
  ])('must match by name: %#', (into, text) => {
    expectFailure(() => deserialize(bytes, { into }), 'mismatch', text);
  });

  it('must not be an object if one collection was saved', () => {
    expectFailure(() => deserialize(serialize(grid(1)), { into: {} }), 'mismatch', 'no name');
  });

  it('is left empty, all of it, wherever the snapshot is cut', () => {
    for (let length = 1; length < bytes.length; length++) {
      const into = { b: grid(0), a: grid(0) };
      expectFailure(() => deserialize(bytes.subarray(0, length), { into }), 'truncated');
      expect(into.a.size + into.b.size).toBe(0);
    }
  });

  it('is refused untouched if a collection is not empty, or appears twice', () => {
    const into = { a: grid(0), b: grid(1) };
    expect(() => deserialize(bytes, { into })).toThrow('into.b must be empty');
    expect(into.b.size).toBe(1);
    expect(() => deserialize(bytes, { into: { a: into.a, b: into.a } })).toThrow(
      'the same collection',
    );
  });
});

it('names every missing plug-in in one error', () => {
  const [x, y, z] = ['x', 'y', 'z'].map((name) => named(name, by(String)));
  const a = new BiMap({ comparer: tuple(string, x), valueComparer: record({ plugin: y }) });
  const b = new HashSet({ comparer: tuple(x, z, number) });
  expectFailure(() => deserialize(serialize(a)), 'comparer', 'comparers named "x", "y".');
  expectFailure(() => deserialize(serialize(mapHolding(a))), 'comparer', 'named "x", "y".');
  const { message } = failureOf(() => deserialize(serialize({ a, b }), { comparers: [y] }));
  expect(message).toMatch('comparers named "x", "z".');
});

describe('a forged header', () => {
  const section = (name, count = 0) => ({ name, ...header(count) });
  const chunk = [2, ['values', [1, 2]]];

  it.each([
    ['no count of collections', [header(0), { count: 0 }]],
    ['too many collections', [{ collections: 2 ** 40 }]],
    ['fewer collections than it says', [{ collections: 2 }, section('a'), { count: 0 }]],
    ['one name twice', [{ collections: 2 }, section('a'), section('a'), { count: 0 }]],
    ['a name that is no text', [{ collections: 1 }, section(5), { count: 0 }]],
    ['a chunk across two', [{ collections: 2 }, section('a', 1), section('b', 1), chunk]],
    ['a bad version', [{ collections: 0, appVersion: -1 }, { count: 0 }]],
  ])('is corrupt with %s', (_, payloads) => {
    expectFailure(() => deserialize(forgeVersion(3, payloads)), 'corrupt');
  });

  /** A payload that is a short map, with one more field. */
  const withField = (payload, hex) =>
    Buffer.concat([Buffer.of(payload[0] + 1), payload.subarray(1), Buffer.from(hex, 'hex')]);

  it.each([
    ['a huge integer', 'a178cfffffffffffffffff'],
    ['a huge negative one in an array', 'a17891d38000000000000000'],
    ['text that is not UTF-8', 'a178a1ff'],
    ['a map with numbers for keys', 'a178810102'],
    ['a number for its name', '0102'],
    ['deep nesting', `a178${'91'.repeat(5000)}c0`],
  ])('may have an unknown field with %s, as may the trailer', (_, hex) => {
    const [head, trailer] = payloadsOf(serialize(new HashSet()));
    expect(deserialize(forge(withField(head, hex), withField(trailer, hex))).size).toBe(0);
    const several = payloadsOf(serialize({ a: new HashSet() })).map((x) => withField(x, hex));
    expect(deserialize(forgeVersion(3, several)).a.size).toBe(0);
  });

  it('may not have a huge integer in a known field', () => {
    const [head, trailer] = payloadsOf(serialize(new HashSet()));
    const huge = withField(head, 'a5636f756e74cfffffffffffffffff');
    expectFailure(() => deserialize(forge(huge, trailer)), 'corrupt', 'too large');
  });
});
