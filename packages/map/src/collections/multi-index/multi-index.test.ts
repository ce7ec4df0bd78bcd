import assert from 'node:assert/strict';
import { caseInsensitive, identity, number, string, tuple } from '@tuplekey/hash';
import { ConflictError, MultiIndex } from '../..';
import { checkWhole } from '../../testing/check-whole';
import { compareKeys, idOf } from '../../testing/model-keys';
import { constantHash, errorOf, Fuse } from '../../testing/probes';
import { forSeeds, times } from '../../testing/random';
import { Run } from '../../testing/replay';

// Every combination of the three, under names such as 'many unique sorted'.
const FLAGS = times(8, (i) => ({ many: !!(i & 1), unique: !!(i & 2), sorted: !!(i & 4) }));
const nameOf = (flags) =>
  Object.keys(flags)
    .filter((flag) => flags[flag])
    .join(' ') || 'plain';

/** The model is a native Set of rows: a record, its keys as they were indexed, and a serial number. */
function replay(random, fuse = undefined) {
  const run = new Run(random, fuse, () => records);
  const kinds = [...new Set(random.list(1, 5, () => random.pick(FLAGS)))];
  const span = random.pick([3, 10, 60]);
  const rows = new Set();
  let serial = 0;

  const define = ({ many, unique, sorted }) => {
    const read = (record) => record[nameOf({ many, unique, sorted })];
    const comparer = fuse?.comparer(constantHash());
    return { [many ? 'keys' : 'key']: fuse ? fuse.wrap(read) : read, unique, sorted, comparer };
  };
  const records = new MultiIndex(
    Object.fromEntries(kinds.map((kind) => [nameOf(kind), define(kind)])),
  );

  const aKey = ({ unique }) => [random.below(unique ? span : 4), 0];
  const maybe = (make) => (random.oneIn(6) ? undefined : make());
  const field = (kind) =>
    maybe(() => (kind.many ? random.list(0, 3, () => maybe(() => aKey(kind))) : aKey(kind)));
  const fields = () => Object.fromEntries(kinds.map((kind) => [nameOf(kind), field(kind)]));
  const keysIn = (filed, kind) =>
    (kind.many ? (filed[nameOf(kind)] ?? []) : [filed[nameOf(kind)]]).filter(Boolean);
  const under = (kind, key) =>
    [...rows].filter(({ filed }) => keysIn(filed, kind).some(([n]) => n === key[0]));
  const rowOf = (record) => [...rows].find((row) => row.record === record);
  const rivalsOf = (record, own) => {
    const taken = kinds
      .filter((kind) => kind.unique)
      .flatMap((kind) => keysIn(record, kind).flatMap((key) => under(kind, key)));
    return [...rows].filter((row) => row !== own && taken.includes(row));
  };
  const file = (record, row = { serial: serial++ }) =>
    rows.add(Object.assign(row, { record, filed: { ...record } }));
  const drop = (doomed) => doomed.filter((row) => rows.delete(row)).map(({ record }) => record);
  const fresh = () => ({ ...fields(), at: serial++ });
  const stored = () => random.pick([...rows])?.record;

  const write = (call, record, own) => {
    if (rivalsOf(record, own).length > 0) return assert.throws(call, ConflictError);
    run.both(call, () => (file(record, own), records));
  };
  const add = (record = fresh()) => write(() => records.add(record), record, undefined);
  const replace = (old = stored()) => {
    if (old === undefined) return;
    const next = random.oneIn(2) ? fresh() : Object.assign(old, random.oneIn(3) ? {} : fields());
    write(() => records.replace(old, next), next, rowOf(old));
  };
  const upsert = () => {
    const record = Object.assign((random.oneIn(3) && stored()) || fresh(), fields());
    const own = rowOf(record);
    run.both(
      () => records.upsert(record),
      (evicted = drop(rivalsOf(record, own))) => (file(record, own), evicted),
    );
  };
  const remove = (record = (!random.oneIn(5) && stored()) || fresh()) =>
    assert.deepEqual(
      [records.has(record), records.delete(record)],
      [!!rowOf(record), rows.delete(rowOf(record))],
    );
  const byKey = (method, expected) => () => {
    const kind = random.pick(kinds);
    const key = aKey(kind);
    run.both(
      () => records.by[nameOf(kind)][method](key),
      () => expected(under(kind, key), kind),
    );
  };
  const get = (found, { unique }) => (unique ? found[0]?.record : found.map((row) => row.record));

  // A range is ordered by key and then by insertion, and resumes after the last such pair.
  const openRange = (kind = random.pick(kinds)) => {
    if (!kind.sorted) return;
    const [gte, lt, reverse] = [
      maybe(() => [random.below(3), 0]),
      maybe(() => aKey(kind)),
      random.oneIn(2),
    ];
    const sign = reverse ? -1 : 1;
    const isWithin = ([n]) => n >= (gte?.[0] ?? 0) && n < (lt?.[0] ?? span + 4);
    const placesOf = (row) =>
      keysIn(row.filed, kind)
        .filter(isWithin)
        .map(([n]) => [[sign * n, sign * row.serial], row.record]);
    let last = [-Infinity];
    run.hold(records.by[nameOf(kind)].range({ gte, lt, reverse }), (record) => {
      const places = [...rows].flatMap(placesOf).sort(([a], [b]) => compareKeys(a, b));
      const next = places.find(([place]) => compareKeys(place, last) > 0);
      assert.equal(record, next?.[1]);
      last = next?.[0];
    });
  };
  const open = (rest = rows.values()) =>
    run.hold(records.values(), (record) => assert.equal(record, rest.next().value?.record));

  const listKeys = (kind = random.pick(kinds)) => {
    const filed = new Set([...rows].flatMap((row) => keysIn(row.filed, kind).map(([n]) => n)));
    const found = [...records.by[nameOf(kind)].keys()];
    const expected = [...filed].map((n) => [n, 0]).sort(compareKeys);
    assert.deepEqual(kind.sorted ? found : found.sort(compareKeys), expected);
  };

  const actions = (adds) => ({
    add: [adds, add],
    upsert: [adds >> 1, upsert],
    replace: [8, replace],
    delete: [6, remove],
    deleteByKey: [2, byKey('delete', (found) => drop(found).length > 0)],
    get: [10, byKey('get', get)],
    has: [4, byKey('has', (found) => found.length > 0)],
    keys: [4, listKeys],
    open: [1, open],
    openRange: [4, openRange],
    advance: [16, () => run.advance()],
    clear: [1, () => random.oneIn(9) && (records.clear(), rows.clear())],
  });
  for (const adds of [30, 2, 12]) {
    run.play(120, actions(adds), () => assert.equal(records.size, rows.size));
    checkWhole(records);
    assert.equal(idOf([...records]), idOf([...rows].map((row) => row.record)));
  }
  run.drain();
}

const users = (...records) =>
  new MultiIndex(
    {
      id: { key: (user) => user.id, unique: true, comparer: number },
      mail: { key: (user) => user.mail, unique: true, comparer: caseInsensitive },
      tag: { keys: (user) => user.tags },
      age: { key: (user) => user.age, sorted: true },
    },
    records,
  );

describe('MultiIndex', () => {
  it('agrees with a scan of its records', () => forSeeds(40, (random) => replay(random)));

  it('agrees with a scan when key functions and comparers throw', () => {
    forSeeds(25, (random) => replay(random, new Fuse()));
  });

  it('finds and deletes by either of two unique keys, one of them optional', () => {
    const [ann, bo, cy] = [{ id: 1, mail: 'ann@x' }, { id: 2 }, { id: 3 }];
    const { by } = users(ann, bo, cy);
    expect(by.mail.get('ANN@X')).toBe(ann);
    expect([by.mail.has(undefined), by.mail.delete(undefined)]).toEqual([false, false]);
    expect([by.mail.delete('ann@x'), by.id.has(1), by.id.get(2)]).toEqual([true, false, bo]);
  });

  it('leaves no trace under the first key after a clash on the second', () => {
    const records = users({ id: 1, mail: 'ann@x' });
    const error = errorOf(() => records.add({ id: 2, mail: 'Ann@x', tags: ['t'] }));
    expect(error).toMatchObject({ name: 'ConflictError', index: 'mail', key: 'Ann@x' });
    expect(error.message).toMatch(/"mail".*"Ann@x".*upsert/);
    expect([records.by.id.has(2), records.by.tag.has('t'), records.size]).toEqual([
      false,
      false,
      1,
    ]);
  });

  it('keeps ties in a sorted index, in insertion order', () => {
    const records = users(...[30, 20, 30, 20, 10].map((age, id) => ({ id, age })));
    const ids = (bounds) => [...records.by.age.range(bounds)].map(({ id }) => id);
    expect(ids()).toEqual([4, 1, 3, 0, 2]);
    expect(ids({ gt: 10, lte: 30, reverse: true })).toEqual([2, 0, 3, 1]);
  });

  it('lists the keys of an index as copies of the stored keys', () => {
    const records = users({ id: 1, mail: 'Ann@x', tags: [['a']] }, { id: 2, tags: [['a'], 'b'] });
    const keysOf = (name) => [...records.by[name].keys()];
    keysOf('tag')[0].push('changed');
    expect(['id', 'mail', 'tag', 'age'].map(keysOf)).toEqual([[1, 2], ['Ann@x'], [['a'], 'b'], []]);
    for (const id of records.by.id.keys()) records.by.id.delete(id);
    expect([records.size, keysOf('tag')]).toEqual([0, []]);
  });

  it.each([true, false])('takes a prefix in a range, where unique is %p', (unique) => {
    const all = ['b1', 'a2', 'c1', 'b3', 'b2'].map((text) => ({ text }));
    const { by } = new MultiIndex(
      { at: { key: ({ text }) => [...text], sorted: true, unique } },
      all,
    );
    const texts = (bounds) => [...by.at.range(bounds)].map(({ text }) => text);
    expect(texts({ prefix: ['b'] })).toEqual(['b1', 'b2', 'b3']);
    expect(texts({ prefix: ['b'], gt: ['b', '1'], reverse: true })).toEqual(['b3', 'b2']);
    expect(texts({ prefix: ['b'], lt: ['a', '9'] })).toEqual([]);
  });

  it.each([3, 200])('keeps insertion order when %i older records join a key', (count) => {
    const all = times(400, (id) => ({ id, age: id % 2 }));
    const records = users(...all);
    for (const age of [0, 1, 0]) {
      for (let i = count; i > 0; i--) records.upsert(Object.assign(all[2 * i - 1], { age }));
      expect([...records.by.age.range()]).toEqual([...all].sort((a, b) => a.age - b.age));
    }
  });

  it('reindexes a record whose many keys partly change', () => {
    const [ann, bo] = [{ id: 1 }, { id: 2, tags: times(90, (i) => i) }];
    const records = users(ann, bo);
    for (const [from, count] of [
      [0, 40],
      [30, 50],
      [70, 3],
      [60, 30],
      [0, 0],
    ]) {
      records.replace(ann, Object.assign(ann, { tags: times(count, (i) => from + i) }));
      const expected = bo.tags.map((tag) => (ann.tags.includes(tag) ? [ann, bo] : [bo]));
      expect(bo.tags.map(records.by.tag.get)).toEqual(expected);
    }
  });

  it('continues a range within the current key after a clear', () => {
    const records = users({ id: 1, age: 30 });
    const range = records.by.age.range();
    range.next();
    records.clear();
    records.add({ id: 2, age: 30 });
    expect([...range]).toEqual([{ id: 2, age: 30 }]);
  });

  it('indexes by the keys that a record had, until it is replaced by itself', () => {
    const ann = { id: 1, tags: new Set(['a']) };
    const records = users(ann);
    const filed = () => [1, 2].map(records.by.id.has).concat(['a', 'b'].map(records.by.tag.has));
    Object.assign(ann, { id: 2, tags: ['b'] });
    expect(filed()).toEqual([true, false, true, false]);
    records.replace(ann, ann);
    expect(filed()).toEqual([false, true, false, true]);
    ann.id = 3;
    expect([records.delete(ann), ...filed()]).toEqual([true, false, false, false, false]);
  });

  it('cannot be corrupted through what get returns', () => {
    const { by } = users({ id: 1, tags: ['a'] });
    [by.tag.get('a'), by.tag.get('z')].forEach((list) => list.push('x'));
    expect([by.tag.get('a').length, by.tag.get('z')]).toEqual([1, []]);
  });

  it('explains what to do about a duplicate or a missing record', () => {
    const [ann, bo] = [{ id: 1 }, { id: 2 }];
    const records = users(ann, bo);
    expect(() => records.add(ann)).toThrow('replace(record, record)');
    expect(() => records.replace(ann, bo)).toThrow(ConflictError);
    expect(() => records.replace({ id: 1 }, { id: 3 })).toThrow('the same object');
    expect([...records]).toEqual([ann, bo]);
  });

  it('names the index whose key is wrong, on lookups too', () => {
    const records = users({ id: 1 });
    expect(() => records.add({ id: 2, mail: 7 })).toThrow(/"mail".*must be a string/);
    expect(() => records.add({ id: 2, tags: 'sea' })).toThrow(/"tag".*array/);
    expect(() => records.add({ id: 2, age: Symbol() })).toThrow(/"age".*order/);
    expect(() => records.by.id.get('1')).toThrow('must be a number');
    expect(() => records.by.id.range()).toThrow('sorted: true');
    expect([records.size, records.by.id.has(2)]).toEqual([1, false]);
  });

  it.each([
    [undefined, 'indexes first'],
    [[{ id: 1 }], 'indexes first'],
    [{ id: 'id' }, 'index "id"'],
    [{ id: (user) => user.id }, 'index "id"'],
    [{ id: {} }, 'needs exactly one function'],
    [{ id: { key: String, keys: Array } }, 'needs exactly one function'],
    [{ id: { key: String, uniqe: true } }, 'no option "uniqe"'],
    [{ id: { key: String, unique: 1 } }, /unique.*"id".*true or false/],
    [{ id: { key: String, comparer: String } }, /comparer.*"id"/],
    [{ id: { key: String, sorted: true, comparer: identity } }, /"id".*order/],
  ])('refuses the indexes %p', (indexes, message) => {
    expect(() => new MultiIndex(indexes)).toThrow(message);
  });

  it('takes any name for an index, and composite keys', () => {
    const index = { key: (pair) => pair, unique: true, comparer: tuple(string, number) };
    const records = new MultiIndex({ ['__proto__']: index, constructor: index }, [
      ['a', 1],
    ]).clone();
    expect(Object.keys(records.by)).toEqual(['__proto__', 'constructor']);
    expect(records.by.__proto__.get(['a', 1])).toEqual(['a', 1]);
  });

  it('lets a key function read the collection, but not write to it', () => {
    const key = (n) => (n === 3 ? records.delete(1) : [...records.by.n.range(), ...records].length);
    const records = new MultiIndex({ n: { key: (n) => n, sorted: true }, seen: { key } });
    records.add(1).add(2);
    expect(() => records.add(3)).toThrow('side effects');
    expect([[...records.by.n.range()], records.by.seen.get(2)]).toEqual([[1, 2], [2]]);
  });

  it('deletes each of 100,000 records that share a key without calling user code', () => {
    const fuse = new Fuse();
    const shared = { key: fuse.wrap(() => 'all'), comparer: fuse.comparer() };
    const all = times(100_000, (id) => ({ id }));
    const records = new MultiIndex({ shared }, all);
    const order = times(99_999, (i) => all[((i + 1) * 7919) % all.length]);
    expect(fuse.count(() => order.forEach((record) => records.delete(record)))).toBe(0);
    expect(records.by.shared.get('all')).toEqual([all[0]]);
  });
});

test('explains the order of arguments when records come before the indexes', () => {
  expect(() => new MultiIndex([{ id: 1 }], { id: { key: (r) => r.id } })).toThrow('indexes first');
});
