import assert from 'node:assert/strict';
import { MultiIndex } from '../..';
import { checkWhole } from '../../testing/check-whole';
import { forSeeds, times } from '../../testing/random';
import { follower, pageOf, randomOrder } from '../../testing/ranges';
import { Run } from '../../testing/replay';

/** The model is a sorted array with one place for each key of each record. */
function replay(random) {
  // A few keys with large groups, or enough keys for a tree of several nodes.
  const order = randomOrder(
    random,
    random.pick([
      [2, 1],
      [3, 2],
      [12, 12],
    ]),
  );
  const { comparer, key, compare, bounds, isWithin } = order;
  const isMany = random.oneIn(2);
  const read = isMany ? { keys: (record) => record.keys } : { key: (record) => record.keys[0] };
  const records = new MultiIndex({ at: { ...read, sorted: true, comparer } });
  const index = records.by.at;
  const run = new Run(random);
  let [all, places, serial] = [[], [], 0];
  const comparePlaces = (a, b) => compare(a.key, b.key) || a.record.serial - b.record.serial;
  const within = (options) => places.filter((place) => isWithin(place.key, options));
  const make = (own) => ({
    serial: own,
    keys: random.oneIn(9) ? [] : random.list(1, isMany ? 3 : 1, key),
  });
  const enter = (record) => {
    all.push(record);
    for (const place of record.keys.map((k) => ({ key: k, record }))) {
      const at = places.findLastIndex((other) => comparePlaces(other, place) <= 0);
      if (at < 0 || comparePlaces(places[at], place) < 0) places.splice(at + 1, 0, place);
    }
    return record;
  };
  const leave = (record) => {
    all = all.filter((other) => other !== record);
    places = places.filter((place) => place.record !== record);
    return record;
  };
  const actions = (adds, deletes) => ({
    add: [adds, () => records.add(enter(make(serial++)))],
    delete: [deletes, () => records.delete(leave(random.pick(all)))],
    replace: [
      15,
      (old = random.pick(all)) => old && records.replace(leave(old), enter(make(old.serial))),
    ],
    ask: [
      8,
      (record = random.pick(all), i = random.below(2 * places.length + 3) - places.length - 1) => {
        assert.equal(
          index.indexOf(record),
          places.findIndex((place) => place.record === record),
        );
        assert.deepEqual(
          [index.first(), index.last(), index.at(i), index.indexOf({ ...record })],
          [...[0, -1, i].map((at) => places.at(at)?.record), -1],
        );
      },
    ],
    get: [
      1,
      (k = key()) => {
        const found = within({ prefix: k }).map(({ record }) => record);
        assert.deepEqual([index.count(k), index.get(k)], [found.length, found]);
      },
    ],
    range: [
      4,
      (options = bounds(places.length)) => {
        const page = pageOf(within(options), options).map(({ record }) => record);
        assert.deepEqual(
          [[...index.range(options)], index.countRange(options)],
          [page, page.length],
        );
      },
    ],
    open: [
      2,
      (options = bounds(places.length)) => {
        const next = follower(() => within(options), comparePlaces, options);
        run.hold(index.range(options), (record) => assert.equal(record, next()?.record));
      },
    ],
    advance: [20, () => run.advance()],
  });
  for (const [adds, deletes] of [
    [150, 2],
    [5, 5],
    [0, 60],
    [30, 5],
  ]) {
    run.play(300, actions(adds, deletes), () => assert.equal(index.countRange(), places.length));
    checkWhole(records);
  }
  run.drain();
}

it('ranks and pages agree with a sorted array, under heavy ties', () => forSeeds(15, replay));

it('keeps positions right in a tree of three levels, as it grows and drains', () => {
  const all = times(6000, (id) => ({ id, score: (id * 7919) % 2000 }));
  const records = new MultiIndex({ score: { key: (r) => r.score, sorted: true } }, all);
  for (const isKept of [() => true, ({ id }) => id % 4 === 0, ({ id }) => id % 400 === 0]) {
    for (const record of all) if (!isKept(record)) records.delete(record);
    checkWhole(records);
    all
      .filter(isKept)
      .sort((a, b) => a.score - b.score)
      .forEach((record, i) => {
        assert.equal(records.by.score.at(i), record);
        assert.equal(records.by.score.indexOf(record), i);
      });
  }
});

it('counts a key in every kind of index', () => {
  const id = (record) => record.id;
  const { by } = new MultiIndex(
    {
      native: { key: id, unique: true },
      pair: { key: (record) => [record.id, 0], unique: true },
      shared: { key: () => 'all' },
      tags: { keys: (record) => ['all', 'all', record.id] },
    },
    [{ id: 1 }, { id: 2 }],
  );
  expect([
    by.native.count(1),
    by.pair.count([2, 0]),
    by.shared.count('all'),
    by.tags.count('all'),
  ]).toEqual([1, 1, 2, 2]);
  for (const index of Object.values(by)) {
    expect([index.count(9), index.count(undefined)]).toEqual([0, 0]);
  }
  for (const method of ['first', 'last', 'at', 'indexOf', 'countRange']) {
    expect(() => by.shared[method](0)).toThrow(`no ${method}(). Define it with sorted: true`);
  }
});

it('does not advise upsert for a conflict on null', () => {
  const users = new MultiIndex({ mail: { key: (user) => user.mail, unique: true } });
  users.add({ mail: null }).add({ mail: ['work', null] });
  expect(() => users.add({ mail: null })).toThrow(/^(?!.*upsert).*\?\? undefined/);
  expect(() => users.add({ mail: ['work', null] })).toThrow('return undefined');
});

it('keeps the ranks of rare and common keys as the collection doubles and is compacted', () => {
  const records = new MultiIndex({ score: { key: (r) => r.score, sorted: true } });
  const all = [];
  const check = () =>
    [...records]
      .sort((a, b) => a.score - b.score)
      .forEach((record, i) => {
        assert.equal(records.by.score.indexOf(record), i);
        assert.equal(records.by.score.at(i), record);
      });
  for (const size of [100, 300, 8000, 8500]) {
    for (let id = all.length; id < size; id++) records.add((all[id] = { score: +(id % 200 > 0) }));
    check();
    records.upsert(Object.assign(all[size - 99], { score: 0 }));
    records.delete(all[size - 100]);
    check();
  }
  for (const record of all.slice(0, 6000)) records.delete(record);
  check();
});
