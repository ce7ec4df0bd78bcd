import assert from 'node:assert/strict';
import { array, by, caseInsensitive, descending, identity, number } from '@tuplekey/hash';
import { optional, orderedBy, record, string, structural, tuple } from '@tuplekey/hash';
import { SortedMap } from '../..';
import { SortedModel } from '../../testing/map-model';
import { compareKeys, idOf, startsWith } from '../../testing/model-keys';
import { Fuse } from '../../testing/probes';
import { forSeeds, times } from '../../testing/random';
import { lend, replayMap } from '../../testing/replay';

const mapOf = (keys, comparer = undefined) => new SortedMap(keys.map(entryOf), { comparer });
const entryOf = (key, i) => [key, i];
const keysOf = (entries) => [...entries].map(([key]) => key);

const SIDES = { gt: (c) => c > 0, gte: (c) => c >= 0, lt: (c) => c < 0, lte: (c) => c <= 0 };

function orderedActions(model, key, prefix, hasPrefix) {
  return (map, run) => {
    const { random } = run;
    const within = (bounds) => (entries) =>
      entries.filter(([k]) =>
        Object.keys(bounds).every((side) => SIDES[side](model.compare(k, bounds[side]))),
      );
    const ask = () => {
      const [k, all] = [key(), model.entries()];
      const i = random.below(2 * all.length + 4) - all.length - 2;
      const near = (side, end) => within({ [side]: k })(all).at(end);
      const asked = ['floor', 'lower', 'ceiling', 'higher'].map((method) => map()[method](k));
      assert.deepEqual(asked, [near('lte', -1), near('lt', -1), near('gte', 0), near('gt', 0)]);
      assert.deepEqual([map().first(), map().last(), map().at(i)], [all[0], all.at(-1), all.at(i)]);
      assert.equal(map().indexOf(k), all.indexOf(model.rows.get(model.id(k))));
    };
    const follow = (iterator, select, direction) =>
      random.oneIn(2)
        ? assert.deepEqual([...iterator], select(model.entries()))
        : run.hold(iterator, model.watch(select, direction));
    /** Random bounds, and the entries of the model that they select. */
    const stretch = () => {
      const sides = [random.pick(['gt', 'gte', '']), random.pick(['lt', 'lte', ''])];
      const bounds = Object.fromEntries(sides.filter(Boolean).map((side) => [side, key()]));
      if (!hasPrefix || random.oneIn(2)) return [bounds, within(bounds)];
      const start = prefix();
      const select = (all) => within(bounds)(all).filter(([k]) => hasPrefix(k, start));
      return [{ ...bounds, prefix: start }, select];
    };
    const range = () => {
      const [[bounds, select], reverse] = [stretch(), random.oneIn(2)];
      const iterator = lend(bounds, (lent) => map().range({ ...lent, reverse }));
      follow(iterator, (all) => (reverse ? select(all).reverse() : select(all)), reverse ? -1 : 1);
    };
    const overRange = (method, expected) => () => {
      const [bounds, select] = stretch();
      run.both(
        () => lend(bounds, (lent) => map()[method](lent)),
        () => expected(select(model.entries())).length,
      );
    };
    const deleteRange = overRange('deleteRange', (found) => found.filter(([k]) => model.delete(k)));
    const pop = () => {
      const [method, end] = random.pick([
        ['popFirst', 0],
        ['popLast', -1],
      ]);
      run.both(
        () => map()[method](),
        (entry = model.entries().at(end)) => (entry && model.delete(entry[0]), entry),
      );
    };
    const withPrefix = () => {
      const start = prefix();
      const iterator = lend(start, (lent) => map().withPrefix(lent));
      follow(iterator, (all) => all.filter(([k]) => hasPrefix(k, start)), 1);
    };
    return {
      ask: [4, ask],
      range: [4, range],
      withPrefix: [hasPrefix ? 2 : 0, withPrefix],
      countRange: [4, overRange('countRange', (found) => found)],
      deleteRange: [1, () => random.oneIn(2) && deleteRange()],
      pop: [2, pop],
    };
  };
}

const word = (random) => random.list(0, 3, () => random.pick([...'aAb\0\uffff'])).join('');
const numbers = (least, most) => (random) => random.list(least, most, () => random.below(6) - 2);
const lower = (text) => text.toLowerCase();
const mixed = (random) => [random.pick(['a', 'ab', 'b']), random.below(9)];

const byLength = (a, b) => a.length - b.length;
const byOddness = (a, b) => (a & 1) - (b & 1);

const KINDS = {
  'strings by default': { make: word },
  'typed strings': { make: word, comparer: () => string },
  'descending strings': {
    make: word,
    comparer: () => descending(string),
    compare: (a, b) => compareKeys(b, a),
  },
  'caseless strings': {
    make: word,
    comparer: () => caseInsensitive,
    id: lower,
    compare: (a, b) => compareKeys(lower(a), lower(b)),
    hasPrefix: (key, prefix) => lower(key).startsWith(lower(prefix)),
  },
  'arrays by default': { make: numbers(0, 3) },
  'pairs by default': { make: mixed },
  'typed triples': { make: numbers(3, 3), comparer: () => tuple(number, number, number) },
  'tuples with a descending part': {
    make: mixed,
    comparer: () => tuple(string, descending(number)),
    compare: (a, b) => compareKeys([a[0], -a[1]], [b[0], -b[1]]),
  },
  'tuples with an optional descending part': {
    make: mixed,
    comparer: () => tuple(string, optional(descending(number))),
    compare: (a, b) => compareKeys([a[0], -a[1]], [b[0], -b[1]]),
  },
  'caseless strings in the order of a function that throws': {
    make: word,
    comparer: (fuse) => orderedBy(fuse.wrap(byLength), caseInsensitive),
    id: lower,
    compare: (a, b) => byLength(a, b) || compareKeys(lower(a), lower(b)),
    hasPrefix: null,
  },
  'tuples in the order of a function': {
    make: mixed,
    comparer: () => orderedBy((a, b) => b[1] - a[1], tuple(string, number)),
    compare: (a, b) => b[1] - a[1] || compareKeys(a, b),
    hasPrefix: null,
  },
  'tuples with a part in the order of a function': {
    make: mixed,
    comparer: () => tuple(string, orderedBy(byOddness, number)),
    compare: (a, b) => compareKeys([a[0], a[1] & 1, a[1]], [b[0], b[1] & 1, b[1]]),
  },
  'parts that throw': { make: numbers(1, 3), comparer: (fuse) => array(fuse.comparer()) },
};

describe('SortedMap', () => {
  it.each(Object.entries(KINDS))('agrees with a sorted array on %s', (_, kind) => {
    const { make, comparer, id = idOf, compare, hasPrefix = startsWith } = kind;
    forSeeds(3, (random) => {
      const [fuse, model] = [new Fuse(), new SortedModel(id, compare)];
      const key = () => make(random);
      const prefix = () => key().slice(0, random.below(3));
      const more = orderedActions(model, key, prefix, hasPrefix);
      const map = new SortedMap({ comparer: comparer?.(fuse) });
      replayMap(map, model, { random, key, fuse, more, steps: 120 });
    });
  });

  it('sorts odd numbers and mixed types as its comparer does', () => {
    const odd = [NaN, Infinity, -Infinity, 0, 0.5, -1, 2 ** 53, '1', '', null, undefined, 1n, true];
    const keys = [...odd, ...odd.flatMap((a) => odd.map((b) => [a, b])), [], [0], { a: 1 }];
    forSeeds(5, (random) => {
      const shuffled = keys.map((key) => [random.below(1000), key]).sort(([a], [b]) => a - b);
      const map = mapOf(shuffled.map(([, key]) => key));
      const sorted = keys.map((key) => [key]).sort(structural.compare);
      assert.deepEqual(keysOf(map), keysOf(sorted));
      sorted.forEach(([key], i) => assert.equal(map.indexOf(key), i));
    });
  });

  it("finds every key that starts with 'foo' or '\\uffff', and no other", () => {
    const last = ['\uffff', '\uffff\uffff', '\uffff\uffffa'];
    const map = mapOf([
      'fo',
      'foo',
      'foo\uffff\uffff',
      'food',
      'fop',
      '\ufffe',
      7,
      ['foo'],
      ...last,
    ]);
    expect(keysOf(map.withPrefix('foo'))).toEqual(['foo', 'food', 'foo\uffff\uffff']);
    expect(keysOf(map.withPrefix('\uffff'))).toEqual(last);
    expect(keysOf(map.withPrefix(['foo']))).toEqual([['foo']]);
  });

  it('orders records field by field, and projections by what they select', () => {
    const keys = times(4, (i) => ({ a: i & 1, b: i >> 1 }));
    const positions = (comparer) => [...mapOf(keys, comparer).values()];
    expect(positions(record({ b: descending(number), a: number }))).toEqual([2, 3, 0, 1]);
    expect(positions(by(({ a, b }) => [a, b]))).toEqual([0, 2, 1, 3]);
  });

  it('refuses a comparer with no order at construction', () => {
    const plain = { hash: () => 0, equals: Object.is };
    for (const comparer of [identity, plain, tuple(number, plain)]) {
      expect(() => new SortedMap({ comparer })).toThrow(/order.*compare/);
    }
  });

  it.each([[[]], [[[0, 0]]]])('refuses a bad key that no comparison would reach, in %j', (keys) => {
    const typed = mapOf(keys, tuple(number, number));
    for (const method of ['set', 'get', 'delete', 'floor', 'higher', 'indexOf']) {
      expect(() => typed[method]([1, 'x'])).toThrow('key[1] must be a number');
    }
    expect(() => typed.range({ gte: [1, 'x'] })).toThrow('key[1] must be a number');
    expect(() => mapOf(keys).set([1, Symbol()], 0)).toThrow('to have an order');
    expect(typed.size).toBe(keys.length);
  });

  it('refuses a compare method that answers with a boolean or NaN', () => {
    for (const compare of [(a, b) => a > b, (a, b) => a.x - b.x]) {
      expect(() => mapOf([1, 2], { ...number, compare })).toThrow('must return a number');
    }
  });

  it('says what is wrong with a range or a prefix', () => {
    const map = mapOf([1, 2, 3]);
    expect(() => map.range({ from: 1 })).toThrow(/no option "from".*gte/);
    expect(() => map.range({ reverse: 'yes' })).toThrow('true or false');
    expect(() => map.range({ gt: 1, gte: 1 })).toThrow('gt or gte, not both');
    expect(() => mapOf([], tuple(number, number)).range({ gte: [1] })).toThrow('{ prefix }');
    expect(() => map.range(1, 2)).toThrow(TypeError);
    expect(() => map.withPrefix(1)).toThrow('prefix');
    expect(() => mapOf([], tuple(number)).withPrefix([1, 2])).toThrow('at most 1');
  });

  it('refuses bad bounds before it deletes anything', () => {
    const map = mapOf([1, 2, 3], number);
    expect(() => map.deleteRange()).toThrow('use clear()');
    expect(() => map.deleteRange({ ltt: 2 })).toThrow(/deleteRange has no option "ltt"/);
    expect(() => map.deleteRange({ gt: 1, lt: '3' })).toThrow('must be a number');
    expect(() => map.deleteRange({ prefix: 1 })).toThrow('prefix');
    expect(map.countRange()).toBe(3);
  });

  it('suggests orderedBy when given a comparison function', () => {
    const compare = (a, b) => a - b;
    for (const given of [[compare], [[], compare], [{ comparer: compare }]]) {
      expect(() => new SortedMap(...given)).toThrow('orderedBy(compare)');
    }
  });

  it('takes no bounds, crossed bounds and falsy bounds', () => {
    const map = mapOf([-1, 0, 1]);
    expect(keysOf(map.range())).toEqual([-1, 0, 1]);
    expect(keysOf(map.range({ gt: 1, lt: -1 }))).toEqual([]);
    expect(keysOf(map.range({ gte: 0, lte: 0 }))).toEqual([0]);
    expect(keysOf(map.range({ gte: undefined, lt: 0 }))).toEqual([-1]);
  });

  it('takes a logarithmic number of comparisons, and ranges are lazy', () => {
    const fuse = new Fuse();
    const bits = 14;
    const shuffled = times(2 ** bits, (i) => [(i * 7919) % 2 ** bits]);
    const map = mapOf(shuffled, array(fuse.comparer(number)));
    const costs = ['set', 'get', 'floor', 'higher', 'indexOf', 'delete'].map((method) =>
      fuse.count(() => map[method]([5000.5])),
    );
    costs.push(fuse.count(() => map.range({ gt: [9], lt: [16_000] }).next()) / 2);
    costs.push(fuse.count(() => map.range({ lte: [16_000], reverse: true }).next()) / 2);
    costs.push(fuse.count(() => [...map.withPrefix([77])]) / 2);
    costs.push(fuse.count(() => map.countRange({ gt: [9], lt: [16_000] })) / 2);
    costs.push(fuse.count(() => map.deleteRange({ gt: [9], lt: [4000] })) / 2);
    costs.push(fuse.count(() => [map.popFirst(), map.filter((i) => i % 2), map.mapValues(String)]));
    expect(Math.max(...costs)).toBeLessThan(2 * bits);
    expect(fuse.count(() => [map.at(9000), map.first(), map.last(), ...map.values()])).toBe(0);
  });
});
