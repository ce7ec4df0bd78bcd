// The rule: if saving succeeds, loading gives an equal collection. Otherwise saving refuses.
import { readFileSync } from 'node:fs';
import { by, date, identity, named, record, string, structural } from '@tuplekey/hash';
import { structuralWith } from '@tuplekey/hash';
import { BiMap, HashMap, HashSet, LruMap, MultiIndex, MultiMap, OrderedMap } from '@tuplekey/map';
import { PathMap, RuleMap, SortedMap, Table } from '@tuplekey/map';
import fc from 'fast-check';
import { deserialize, serialize, serializeChunks, SnapshotError } from '..';
import { save } from '../node';
import { expectFailure, mapHolding, inspectFully, reload, useFolder } from '../testing/helpers';

const at = useFolder();

class Id {
  constructor(public id) {}
  equals(other) {
    return other instanceof Id && other.id === this.id;
  }
  hashCode() {
    return 1;
  }
}

/** It loses the sign of an id. */
const idCodec = {
  name: 'id',
  is: (value) => value instanceof Id,
  encode: ({ id }) => (id < 0 ? -id : id),
  decode: (id) => new Id(id),
};
const byId = named(
  'id',
  by((key) => key.id),
);
const withIds = named('ids', structuralWith([[Id, byId]]));
const options = { codecs: [idCodec], comparers: [byId, withIds] };

const hide = (object, fields) => {
  for (const [name, value] of Object.entries(fields)) {
    Object.defineProperty(object, name, { value, writable: true });
  }
  return object;
};
const withHiddenEquality = (object) => hide(object, { equals: () => false, hashCode: () => 0 });

/** Makes two things, puts them in a collection, and then changes the second. */
function changed(make, create, change = { id: 1 }) {
  const [first, second] = [create(1), create(2)];
  const collection = make(first, second);
  Object.assign(second, change);
  return collection;
}

const plain = (id) => ({ id });
const instance = (id) => new Id(id);
const due = (time) => ({ due: new Date(time) });
const dueMap = (more) => (a, b) =>
  new MultiMap({ valueComparer: record({ due: date }), ...more }).add(1, a).add(1, b);

describe.each([
  ['a value that no longer fits', changed(dueMap({}), due, { due: null }), 'comparer'],
  [
    'a sorted value that no longer fits',
    changed(dueMap({ sorted: true }), due, { due: null }),
    'comparer',
  ],
  [
    'a distinct value that no longer fits',
    changed(dueMap({ distinct: true }), due, { due: null }),
    'comparer',
  ],
  [
    'keys that became equal',
    changed((a, b) => new HashSet([a, b], { comparer: byId }), plain),
    'duplicate',
  ],
  [
    'instances that became equal',
    changed((a, b) => new HashSet([0, [a], 1, [b]]), instance),
    'duplicate',
  ],
  [
    'MultiMap keys that became equal',
    changed((a, b) => new MultiMap().add(a, 1).add(b, 1), instance),
    'duplicate',
  ],
  [
    'paths that became equal',
    changed((a, b) => new PathMap().set([a], 1).set([b], 1), instance),
    'duplicate',
  ],
  ['a key with hidden equality', new HashSet([withHiddenEquality({})]), 'unsupported'],
  ['a date with hidden equality', new HashSet([[withHiddenEquality(new Date(0))]]), 'unsupported'],
  [
    'a key whose id is not stored',
    new HashSet([hide({}, { id: 1 })], { comparer: byId }),
    'unsupported',
  ],
  ['a key with a symbol field', new HashMap([[{ age: { [Symbol('gt')]: 18 } }, 1]]), 'unsupported'],
  [
    'a flat key with a symbol field',
    new HashSet([{ a: 1 }, { a: 1, [Symbol('s')]: 1 }]),
    'unsupported',
  ],
  [
    'values that a codec merges',
    new MultiMap({ distinct: true }).add(1, new Id(1)).add(1, new Id(-1)),
    'unsupported',
  ],
])('%s', (_, collection, code) => {
  it.each([
    ['on its own', collection],
    ['nested', mapHolding({ deep: [mapHolding(collection)] })],
  ])('is refused by every way of saving, %s', async (_, whole) => {
    expectFailure(() => serialize(whole, options), code, 'Cannot save');
    expectFailure(() => [...serializeChunks(whole, options)], code, 'Cannot save');
    await save(at('a.tk'), mapHolding('old'));
    await expect(save(at('a.tk'), whole, options)).rejects.toMatchObject({ code });
    expect(deserialize(readFileSync(at('a.tk'))).get('k')).toBe('old');
  });
});

it('names the path to an entry that would not load', () => {
  const set = changed((a, b) => new HashSet([a, b], { comparer: byId }), plain);
  expectFailure(
    () => serialize(mapHolding([set])),
    'duplicate',
    'value[0].keys()[1] equals an earlier',
  );
});

it('refuses a key that takes over the id of one already written', () => {
  const keys = Array.from({ length: 9000 }, (_, id) => ({ id }));
  const onProgress = () => ([keys[0].id, keys[8999].id] = [-1, 0]);
  const set = new HashSet(keys, { comparer: byId });
  expectFailure(() => serialize(set, { onProgress }), 'duplicate', 'entry 8999');
});

it('refuses a record whose key comes from something that is not stored', () => {
  const records = new MultiIndex({ id: { key: (r) => r.id } }, [hide({}, { id: 7 })]);
  expectFailure(() => serialize(records), 'unsupported', 'in the index "id"');
});

it('refuses MultiMap values and records that a codec would load as one object', () => {
  const only = new Id(0);
  const codecs = [{ ...idCodec, decode: () => only }];
  const pair = [new Id(1), new Id(2)];
  const records = new MultiIndex({ all: { key: () => 0 } }, pair);
  for (const each of [
    mapHolding(new Set(pair)),
    mapHolding(new Map(pair.map((x) => [x, 1]))),
    records,
  ]) {
    expectFailure(() => serialize(each, { codecs }), 'duplicate', 'would load as');
  }
});

it('refuses a nested collection that a getter changes', () => {
  const inner = new HashMap();
  const value = {
    get n() {
      if (inner.delete('a')) inner.set('a', 0);
      return 1;
    },
  };
  inner.set('a', value);
  expectFailure(() => serialize(mapHolding(inner)), 'changed', 'value changed');
});

it('encodes each of 18 nested codec keys once', () => {
  class Node extends Id {
    constructor(
      id,
      public below,
    ) {
      super(id);
    }
  }
  const encode = jest.fn(({ id, below }) => [id, below]);
  const decode = jest.fn(([id, below]) => new Node(id, below));
  let set = new HashSet();
  for (let id = 0; id < 18; id++) set = new HashSet([new Node(id, set)]);
  serialize(set, { codecs: [{ ...idCodec, encode, decode }] });
  expect([encode.mock.calls.length, decode.mock.calls.length]).toEqual([18, (18 * 19) / 2]);
});

it('loads whatever it saves, over nested collections, codecs and plug-ins', () => {
  const KEYS = [
    plain,
    plain,
    instance,
    instance,
    (id) => hide({}, { id }),
    (id) => withHiddenEquality({ id }),
    (id) => ({ id, bytes: Buffer.of(1) }),
  ];
  const map = (Kind) => (comparer) => new Kind({ comparer });
  const pathsOf = (Kind) => (comparer) => {
    const made = new Kind(Kind === PathMap ? { comparer } : {});
    return { made, put: (key, value) => made.set([key], value) };
  };
  const KINDS = [
    ...[HashMap, OrderedMap, SortedMap, MultiMap, HashSet].map(map),
    (comparer) => new LruMap({ comparer, max: 3, ttl: 3_600_000 }),
    ...[PathMap, RuleMap, Table].map(pathsOf),
    ...[{}, { distinct: true }, { sorted: true }].map((more) => (valueComparer) => {
      const made = new MultiMap({ valueComparer, ...more });
      return { made, put: (key) => made.add('all', key) };
    }),
    (valueComparer) => {
      const made = new BiMap({ valueComparer });
      return { made, put: (key) => made.set(made.size, key) };
    },
  ];
  const id = fc.integer({ min: -1, max: 4 });
  const { plan } = fc.letrec((tie) => ({
    plan: fc.record({
      kind: fc.constantFrom(...KINDS),
      comparer: fc.constantFrom(
        structural,
        structural,
        byId,
        byId,
        withIds,
        identity,
        record({ id: structural }),
      ),
      entries: fc.array(
        fc.record({
          create: fc.constantFrom(...KEYS),
          id,
          later: fc.option(id, { freq: 2 }),
          value: fc.oneof({ maxDepth: 2 }, id, tie('plan')),
        }),
        { maxLength: 3 },
      ),
    }),
  }));
  const attempt = (action) => {
    try {
      return action();
    } catch (error) {
      // A key or a comparer that the collection itself does not take.
      if (!/TypeError|ConflictError/.test(error.name)) throw error;
    }
  };
  const build = ({ kind, comparer, entries }) => {
    const target = attempt(() => kind(comparer)) ?? new HashMap({ comparer: string });
    const made = target.made ?? target;
    const put = target.put ?? ((key, value) => (made.set ?? made.add).call(made, key, value));
    const keys = entries.map(({ create, id, value }) => {
      const key = create(id);
      attempt(() => put(key, typeof value === 'number' ? value : build(value)));
      return key;
    });
    entries.forEach(({ later }, i) => (keys[i].id = later ?? keys[i].id));
    return made;
  };
  const expectSame = (loaded, original) => {
    const shapeOf = ({ constructor, size, keyCount }) => [constructor, size, keyCount];
    expect(shapeOf(loaded)).toEqual(shapeOf(original));
    for (const entry of original) {
      const [key, value] = original instanceof HashSet ? [entry] : entry;
      expect(loaded.has(key)).toBe(true);
      if (original instanceof BiMap) expect(loaded.inverse.get(value)).toBe(key);
      else if (original instanceof MultiMap || original instanceof HashSet) continue;
      else if (typeof value === 'number') expect(loaded.get(key)).toBe(value);
      else expectSame(loaded.get(key), value);
    }
  };
  const outcomes = new Set();
  fc.assert(
    fc.property(plan, fc.boolean(), (given, isStreamed) => {
      const original = build(given);
      let bytes;
      try {
        bytes = isStreamed
          ? Buffer.concat([...serializeChunks(original, options)])
          : serialize(original, options);
      } catch (error) {
        if (!(error instanceof SnapshotError)) throw error;
        return void outcomes.add(error.code);
      }
      const loaded = deserialize(bytes, options);
      expectSame(loaded, original);
      expect(inspectFully(reload(loaded, options))).toBe(inspectFully(loaded));
      outcomes.add('saved');
    }),
    { numRuns: 1500 },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(['saved', 'duplicate', 'unsupported']));
});
