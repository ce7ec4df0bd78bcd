import fc from 'fast-check';
import {
  by,
  caseInsensitive,
  named,
  number,
  optional,
  record,
  string,
  tuple,
} from '@tuplekey/hash';
import { HashMap, HashSet, LruMap, MultiIndex, MultiMap, SortedMap, Table } from '@tuplekey/map';
import { timedEntriesOf } from '@tuplekey/map/internal';
import { deserialize, serialize } from '..';
import { expectFailure, grid, mapHolding } from '../testing/helpers';
import { emptyBooks, FAR_OFF, SAMPLE_OPTIONS, SAMPLES } from '../testing/samples';

const upgrade = (old, into, migrate?) => deserialize(serialize(old), { into, version: 1, migrate });

afterEach(() => jest.restoreAllMocks());

it('stores the version in the oldest format, and checks it only when asked', () => {
  const bytes = serialize(mapHolding(1), { version: 3 });
  const migrate = jest.fn();
  expect([bytes[9], deserialize(bytes).size]).toEqual([1, 1]);
  expect(deserialize(bytes, { version: 3, migrate }).size).toBe(1);
  expect(migrate).not.toHaveBeenCalled();
  expectFailure(() => deserialize(bytes, { version: 2 }), 'version', 'version 3');
  expectFailure(() => deserialize(bytes, { version: 0 }), 'version');
  expectFailure(() => deserialize(bytes, { version: 4 }), 'mismatch', 'needs the option into');
  expect(serialize(mapHolding(1), { version: 0 })).toEqual(serialize(mapHolding(1)));
});

it.each([
  [{ version: -1 }, RangeError],
  [{ version: 1.5 }, RangeError],
  [{ version: '1' }, TypeError],
  [{ version: 1, migrate: 5 }, TypeError],
  [{ migrate: String }, TypeError],
])('refuses the options %o', (options, Class) => {
  expect(() => deserialize(serialize(mapHolding(1)), options)).toThrow(Class);
});

it.each([
  ['structural to tuple', grid(3), () => grid(0, { comparer: tuple(number, number) })],
  [
    'a new optional field',
    new HashSet([{ a: 'x' }], { comparer: record({ a: string }) }),
    () => new HashSet({ comparer: record({ a: string, b: optional(number) }) }),
  ],
  ['HashMap to Table', grid(3), () => new Table({ comparer: tuple(number, number) })],
  [
    'one more index',
    new MultiIndex({ t: { key: (x) => x.title } }).add({ title: 'a', year: 1, tags: [] }),
    emptyBooks,
  ],
  [
    'a plug-in that is gone',
    new HashSet([1], { comparer: named('old', by(String)) }),
    () => new HashSet(),
  ],
])('advises a new version for %s, and that works', (_, old, make) => {
  const load = () => deserialize(serialize(old), { into: make() });
  expectFailure(load, 'mismatch', 'raise the option version above 0');
  expect([...upgrade(old, make())]).toMatchObject([...old]);
});

it.each(Object.entries(SAMPLES))(
  'passes migrate each entry as iteration yields it: %s',
  (_, make) => {
    const into = make();
    into.clear();
    const migrate = jest.fn((entry) => entry);
    const bytes = serialize(make(), { ...SAMPLE_OPTIONS, version: 2 });
    deserialize(bytes, { ...SAMPLE_OPTIONS, into, version: 5, migrate });
    expect(migrate.mock.calls).toEqual([...make()].map((entry) => [entry, 2, undefined]));
    expect([...into]).toEqual([...make()]);
  },
);

it('changes and drops entries as a model does, or leaves all of into empty', () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(200)), fc.integer({ min: 1, max: 300 }), (keys, modulus) => {
      const old = { first: mapHolding(1), keys: new HashSet(keys) };
      const into = { first: new HashMap(), added: new HashSet(), keys: new SortedMap() };
      const change = (key) => (key % 3 === 0 ? undefined : [key % modulus, key]);
      const run = () => upgrade(old, into, (x, _, name) => (name === 'keys' ? change(x) : x));
      const kept = keys.map(change).filter(Boolean);
      if (new Map(kept).size < kept.length) {
        expectFailure(run, 'duplicate', 'of "keys" in the snapshot');
        expect(into.first.size + into.keys.size).toBe(0);
      } else {
        expect([...run().keys]).toEqual(kept.sort(([a], [b]) => a - b));
        expect([into.first.size, into.added.size]).toEqual([1, 0]);
      }
    }),
  );
});

it('passes a throw through, and leaves into empty', () => {
  const into = { a: grid(0), b: grid(0) };
  const migrate = (entry, _, name) => (name === 'b' ? BigInt(0.5) : entry);
  expect(() => upgrade({ a: grid(5), b: grid(5) }, into, migrate)).toThrow(RangeError);
  expect(into.a.size).toBe(0);
});

it('refuses an into that lacks a saved name', () => {
  expectFailure(() => upgrade({ a: grid(1) }, { b: grid(0) }), 'mismatch', '"a", which into lacks');
});

it('refuses a result that is not an entry', () => {
  expect(() => upgrade(grid(1), grid(0), () => 'ab')).toThrow('returned "ab" for entry 0');
  expect(() => upgrade(grid(1), new HashSet(), async (x) => x)).toThrow('synchronous');
  expectFailure(() => upgrade(new HashSet([1]), grid(0)), 'mismatch', 'takes [key, value]');
});

it('keeps the key undefined of a set', () => {
  expect([...upgrade(new HashSet([undefined]), new HashSet())]).toEqual([undefined]);
});

it("joins a MultiMap's groups", () => {
  const old = new MultiMap().add('a', 1).add('A', 2);
  expect(upgrade(old, new MultiMap({ comparer: caseInsensitive })).get('a')).toEqual([1, 2]);
});

it('keeps expiry times, skips what has expired, and starts the ttl of a new cache', () => {
  const bytes = serialize(SAMPLES.LruMap());
  jest.spyOn(Date, 'now').mockReturnValue(FAR_OFF);
  const expiries = (cache) => [...timedEntriesOf(cache)].map((entry) => entry[2]);
  const load = (into) => deserialize(bytes, { into, version: 1 });
  expect(load(new HashMap()).size).toBe(2);
  expect(expiries(load(new LruMap({ max: 9, ttl: 5 })))).toEqual([Infinity, FAR_OFF + 0.5]);
  expect(expiries(upgrade(grid(1), new LruMap({ max: 9, ttl: 5 })))).toEqual([FAR_OFF + 5]);
});
