import assert from 'node:assert/strict';
import { by, caseInsensitive, descending, identity, number, orderedBy } from '@tuplekey/hash';
import { HashMap, HashSet, SortedSet } from '../..';
import { checkWhole } from '../../testing/check-whole';
import { Fuse } from '../../testing/probes';
import { forSeeds, times } from '../../testing/random';
import { follower, pageOf, randomOrder } from '../../testing/ranges';
import { Run } from '../../testing/replay';

function replay(random) {
  const { comparer, key, compare, bounds, isWithin } = randomOrder(random, [6, 40]);
  const set = new SortedSet({ comparer });
  const run = new Run(random);
  let model = [];
  const within = (options) => model.filter((k) => isWithin(k, options));
  const indexOf = (k) => model.findIndex((other) => compare(other, k) === 0);
  const drop = (keys) => (model = model.filter((k) => !keys.includes(k)));
  const actions = (adds) => ({
    add: [
      adds,
      (k = key()) => {
        assert.equal(set.add(k), set);
        if (indexOf(k) < 0) model = [...model, k].sort(compare);
      },
    ],
    delete: [
      8,
      (k = random.pick(model) ?? key()) => {
        assert.equal(set.delete(k), indexOf(k) >= 0);
        drop([k]);
      },
    ],
    pop: [1, () => assert.deepEqual([set.popFirst(), set.popLast()], [model.shift(), model.pop()])],
    ask: [
      4,
      (k = key(), i = random.below(2 * model.length + 3) - model.length - 1) => {
        const near = (side, end) => within({ [side]: k }).at(end);
        assert.deepEqual(
          [set.floor(k), set.lower(k), set.ceiling(k), set.higher(k), set.first(), set.last()],
          [near('lte', -1), near('lt', -1), near('gte', 0), near('gt', 0), model[0], model.at(-1)],
        );
        assert.deepEqual(
          [set.at(i), set.indexOf(k), set.has(k), set.get(k), [...set.withPrefix([k[0]])]],
          [model.at(i), indexOf(k), indexOf(k) >= 0, model[indexOf(k)], within({ prefix: [k[0]] })],
        );
      },
    ],
    range: [
      8,
      (options = bounds(model.length)) => {
        const page = pageOf(within(options), options);
        assert.deepEqual([[...set.range(options)], set.countRange(options)], [page, page.length]);
        if (!random.oneIn(12)) return;
        assert.equal(set.deleteRange(options), page.length);
        drop(page);
      },
    ],
    open: [
      3,
      (options = bounds(model.length)) => {
        const next = follower(() => within(options), compare, options);
        run.hold(set.range(options), (k) => assert.deepEqual(k, next()));
      },
    ],
    advance: [25, () => run.advance()],
  });
  for (const adds of [90, 4, 20]) {
    run.play(200, actions(adds), () => assert.equal(set.size, model.length));
    checkWhole(set);
    const kept = set.filter(([, n]) => n % 3);
    checkWhole(kept);
    assert.deepEqual([[...set.clone()], [...kept]], [model, model.filter(([, n]) => n % 3)]);
  }
  run.drain();
}

describe('SortedSet', () => {
  it('agrees with a sorted array, under random comparers', () => forSeeds(25, replay));

  it('holds undefined, and keeps the first of two equal members', () => {
    const set = new SortedSet([1, undefined, null]);
    expect([...set.intersection(new Set([undefined]))]).toEqual([undefined]);
    expect([set.popFirst(), set.size]).toEqual([undefined, 2]);
    const names = new SortedSet(['b', 'Ann', 'ANN'], { comparer: caseInsensitive });
    expect([...names.entries()]).toEqual([
      ['Ann', 'Ann'],
      ['b', 'b'],
    ]);
  });

  it('stores what by selects beside each member', () => {
    const users = times(100, (i) => ({ id: (i * 37) % 100 }));
    const set = new SortedSet(users, { comparer: by((user) => user.id) });
    expect([...set].every((user, id) => user.id === id && users.includes(user))).toBe(true);
    expect(set.get({ id: 37 })).toBe(users[1]);
  });

  it('needs a comparer with an order, given as an option', () => {
    expect(() => new SortedSet({ comparer: identity })).toThrow(/SortedSet needs.*order/);
    expect(() => new SortedSet([], (a, b) => a - b)).toThrow('orderedBy(compare)');
  });

  it.each([
    ['subtraction', (a, b) => a.p - b.p],
    ['reversed subtraction', (a, b) => b.p - a.p],
    ['two fields', (a, b) => (a.id % 2) - (b.id % 2) || a.p - b.p],
    ['< and >', (a, b) => (a.p < b.p ? -1 : a.p > b.p ? 1 : 0)],
    ['> alone', (a, b) => (a.p > b.p ? 1 : -1)],
    ['>= alone', (a, b) => (a.p >= b.p ? 1 : -1)],
    ['> or a tie', (a, b) => (a.p > b.p ? 1 : 0)],
  ])('finds every member under %s, with ties, NaN and infinities', (_, compare) => {
    forSeeds(3, (random) => {
      const odd = [NaN, new Date(NaN), Infinity, -Infinity];
      const p = () => (random.oneIn(4) ? random.pick(odd) : random.below(20));
      const keys = times(300, (i) => ({ id: (i * 7919) % 300, p: p() }));
      const set = new SortedSet([...keys, ...keys], { comparer: orderedBy(compare) });
      assert.deepEqual([set.size, keys.filter((key) => !set.has(key))], [300, []]);
    });
  });
});

describe('set operations', () => {
  const comparer = descending(number);
  const sorted = (list) => [...new Set(list)].sort((a, b) => b - a);

  it.each([
    ['a SortedSet', (list) => new SortedSet(list, { comparer })],
    ['a SortedSet in another order', (list) => new SortedSet(list)],
    ['a HashSet', (list) => new HashSet(list, { comparer })],
    ['a HashMap', (list) => new HashMap(list.map((n) => [n, 0]))],
    ['a native Set', (list) => new Set(list)],
  ])('agree with arrays, given %s', (_, make) => {
    forSeeds(40, (random) => {
      const [a, b] = times(2, () => random.list(0, 7, () => random.below(6)));
      const [set, other] = [new SortedSet(a, { comparer }), make(b)];
      const [onlyA, onlyB] = [a.filter((n) => !b.includes(n)), b.filter((n) => !a.includes(n))];
      const shared = a.filter((n) => b.includes(n));
      const results = {
        union: [...a, ...b],
        intersection: shared,
        difference: onlyA,
        symmetricDifference: [...onlyA, ...onlyB],
      };
      for (const [method, members] of Object.entries(results)) {
        const result = set[method](other);
        assert.deepEqual([result.constructor, ...result], [SortedSet, ...sorted(members)]);
      }
      assert.deepEqual(
        [
          set.isSubsetOf(other),
          set.isSupersetOf(other),
          set.isDisjointFrom(other),
          set.equals(other),
        ],
        [onlyA, onlyB, shared, [...onlyA, ...onlyB]].map((list) => list.length === 0),
      );
      assert.deepEqual([...set], sorted(a));
    });
  });

  it('treat a member that has no order as absent, except in a union', () => {
    const [set, hashed] = [new SortedSet([1, 2, 3]), new HashSet([Symbol.iterator, 1])];
    expect([...set.intersection(hashed), ...hashed.intersection(set)]).toEqual([1, 1]);
    expect([...hashed.difference(set), hashed.isSubsetOf(set)]).toEqual([Symbol.iterator, false]);
    expect(() => set.union(hashed)).toThrow('to have an order');
  });

  it('iterate over only the smaller set where the result allows it', () => {
    const fuse = new Fuse();
    const options = { comparer: fuse.comparer() };
    const small = new SortedSet(times(3, String), options);
    for (const large of [SortedSet, HashSet].map(
      (Class) => new Class(times(2000, String), options),
    )) {
      expect(fuse.count(() => [small.intersection(large), large.intersection(small)])).toBeLessThan(
        150,
      );
    }
  });
});
