import assert from 'node:assert/strict';
import { LruMap } from '../..';
import { checkWhole } from '../../testing/check-whole';
import { RecencyModel } from '../../testing/map-model';
import { forSeeds } from '../../testing/random';
import { lend, Run } from '../../testing/replay';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const KEYS = [
  (n) => [n, 0],
  (n) => [n / 2, 0],
  (n) => [`key number ${n}`, n % 2],
  (n) => ({ at: [n] }),
];

/** A list with limits, which notes each eviction. */
class LimitedModel extends RecencyModel {
  expiries = new Map();
  evicted = [];

  constructor({ max = Infinity, ttl = Infinity, maxSize = Infinity, sizeOf = () => 0 }) {
    super();
    Object.assign(this, { max, ttl, maxSize, sizeOf });
  }

  get totalSize() {
    return super.entries().reduce((sum, [, value]) => sum + this.sizeOf(value), 0);
  }

  remainingTtl(key) {
    return this.meet(key).has(key) ? this.expiries.get(this.id(key)) - Date.now() : undefined;
  }

  isExpired(key) {
    return this.has(key) && Date.now() >= this.expiries.get(this.id(key));
  }

  evict(key) {
    this.evicted.push([this.get(key), key, this.isExpired(key) ? 'expired' : 'size']);
    this.delete(key);
  }

  meet(key) {
    if (this.isExpired(key)) this.evict(key);
    return this;
  }

  write(key, value, ttl = this.ttl) {
    if (this.sizeOf(value) > this.maxSize) return void this.meet(key).delete(key);
    if (this.isExpired(key)) this.evicted.push([this.get(key), key, 'expired']);
    this.set(key, value);
    this.expiries.set(this.id(key), Date.now() + ttl);
    while (this.size > this.max || this.totalSize > this.maxSize) this.evict(super.entries()[0][0]);
  }

  update(key, value, keepTtl = this.ttl === Infinity) {
    const left = this.remainingTtl(key);
    const old = this.get(key);
    this.write(key, value, keepTtl ? left : undefined);
    return old;
  }

  override entries() {
    return super.entries().filter(([key]) => !this.isExpired(key));
  }
}

/** Sizes of 0, fractions, and now and then one that no map can hold. */
const sizeOf = (value) => (value % 23 === 0 ? 500 : (value % 9) / 2);

it.each([
  ['max', (max) => ({ max })],
  ['max and ttl', (max) => ({ max, ttl: 300 })],
  ['ttl alone', () => ({ ttl: 300 })],
  ['maxSize alone', (max) => ({ maxSize: 2 * max, sizeOf })],
  ['maxSize and ttl', (max) => ({ maxSize: 2 * max, sizeOf, ttl: 300 })],
  ['all limits', (max) => ({ max, maxSize: 2 * max, sizeOf, ttl: 300 })],
])('agrees with a list, under %s', (_, limitsFor) => {
  forSeeds(8, (random) => {
    const max = random.pick([1, 3, 12, 13, 70]);
    const limits = limitsFor(max);
    const [run, model, evicted] = [new Run(random), new LimitedModel(limits), []];
    const map = new LruMap({ ...limits, onEvict: (...args) => evicted.push(args) });
    const keyOf = random.pick(KEYS);
    let serial = 0;
    const keyed = (actual, expected) => () => {
      const [key, value, own] = [keyOf(random.below(2 * max + 2)), ++serial, 1 + random.below(500)];
      run.both(
        () => lend(key, (lent) => actual(lent, value, own)),
        () => expected(key, value, own),
      );
    };
    const update = (keepTtl) =>
      keyed(
        (key, value) => {
          let old;
          map.update(key, (seen) => ((old = seen), value), { keepTtl });
          return old;
        },
        (key, value) => model.update(key, value, keepTtl),
      );
    // prettier-ignore
    const actions = {
      set: [12, keyed((k, v) => void map.set(k, v), (k, v) => model.write(k, v))],
      setFor: [3, keyed((k, v, ttl) => void map.set(k, v, { ttl }), (k, v, ttl) => model.write(k, v, ttl))],
      update: [2, update(undefined)],
      keep: [2, update(true)],
      restart: [2, update(false)],
      remainingTtl: [3, keyed((k) => map.remainingTtl(k), (k) => model.remainingTtl(k))],
      get: [8, keyed((k) => map.get(k), (k) => (model.meet(k).touch(k), model.get(k)))],
      peek: [2, keyed((k) => map.peek(k), (k) => model.meet(k).get(k))],
      has: [2, keyed((k) => map.has(k), (k) => model.meet(k).has(k))],
      delete: [2, keyed((k) => map.delete(k), (k) => model.meet(k).delete(k))],
      wait: [3, () => jest.advanceTimersByTime(random.below(30))],
      open: [1, () => run.hold(map.entries(), watchLive(model))],
      advance: [4, () => run.advance()],
    };
    run.play(600, actions, () => {
      // Without `max`, a write may also remove any entries that have expired.
      if (limits.max === undefined) {
        for (const [, key] of evicted.slice(model.evicted.length)) model.meet(key);
      }
      assert.deepEqual([map.size, evicted.splice(0)], [model.size, model.evicted.splice(0)]);
      assert.equal(map.totalSize, model.totalSize);
      assert.ok(map.totalSize <= model.maxSize);
    });
    assert.deepEqual([[...map], [...map.clone()]], [model.entries(), model.entries()]);
    assert.equal(map.deleteExpired(), model.size - model.entries().length);
    assert.deepEqual([[...map], map.size], [model.entries(), model.entries().length]);
    for (const [key] of [...model.rows.values()]) model.meet(key);
    assert.deepEqual([map.totalSize, map.clone().totalSize], [model.totalSize, map.totalSize]);
    checkWhole(map);
  });
});

/** An iterator gives only live entries, and none twice. */
function watchLive(model) {
  const seen = new Set();
  return (entry) => {
    const row = entry && model.entries().find(([key]) => model.id(key) === model.id(entry[0]));
    assert.deepEqual(entry, row);
    assert.ok(!seen.has(row));
    seen.add(row);
  };
}
