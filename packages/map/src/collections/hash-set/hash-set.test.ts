import assert from 'node:assert/strict';
import { caseInsensitive, number, tuple } from '@tuplekey/hash';
import { HashMap, HashSet } from '../..';
import { checkWhole } from '../../testing/check-whole';
import { KEY_KINDS, shiftingKeys } from '../../testing/key-kinds';
import { MapModel } from '../../testing/map-model';
import { idOf } from '../../testing/model-keys';
import { constantHash, Fuse } from '../../testing/probes';
import { forSeeds, times } from '../../testing/random';
import { lend, Run } from '../../testing/replay';

function replaySet(set, model, { random, key, steps, fuse = undefined }) {
  const run = new Run(random, fuse, () => set);
  const members = () => model.entries().map(([member]) => member);
  const call = (method, expected) => () => {
    const member = model.size > 0 && random.oneIn(2) ? random.pick(members()) : key();
    run.both(
      () => lend(member, (lent) => set[method](lent)),
      () => expected(member),
    );
  };
  const watch = () => {
    const rows = model.rows.values();
    return (member) => assert.deepEqual(member, rows.next().value?.[0]);
  };
  const filter = () => {
    run.drain();
    const [original, before, seen] = [set, members(), []];
    set = set.filter((member) => seen.push(member) % 5);
    assert.deepEqual([seen, [...original]], [before, before]);
    before.forEach((member, i) => (i + 1) % 5 || model.delete(member));
  };
  for (const adds of [30, 6, 0, 10]) {
    const actions = {
      add: [adds, call('add', (member) => (model.set(member), set))],
      delete: [32 - adds, call('delete', (member) => model.delete(member))],
      has: [4, call('has', (member) => model.has(member))],
      get: [4, call('get', (member) => model.getKey(member))],
      open: [1, () => run.hold(set.values(), watch())],
      advance: [8, () => run.advance()],
      clear: [1, () => random.oneIn(steps / 20) && (set.clear(), model.clear())],
      clone: [1, () => random.oneIn(4) && (run.drain(), (set = set.clone()))],
      filter: [1, filter],
    };
    run.play(steps, actions, () => assert.equal(set.size, model.size));
    checkWhole(set);
    assert.deepEqual([...set], members());
  }
  run.drain();
}

describe('HashSet agrees with Set', () => {
  it.each(Object.entries(KEY_KINDS))('on %s', (_, { comparer, make, id, asStored }) => {
    forSeeds(2, (random) => {
      const span = random.pick([5, 40, 5000]);
      const model = Object.assign(new MapModel(id), asStored && { asStored });
      const key = () => make(random, span);
      replaySet(new HashSet({ comparer }), model, { random, key, steps: 120 });
    });
  });

  it('when members change form midway', () => {
    forSeeds(10, (random) => {
      const key = shiftingKeys(random, 30);
      replaySet(new HashSet(), new MapModel(), { random, key, steps: 100 });
    });
  });

  it.each([
    ['a constant hash', () => constantHash()],
    ['a comparer that throws', (fuse) => fuse.comparer(constantHash())],
  ])('under %s', (_, comparerFor) => {
    forSeeds(5, (random) => {
      const fuse = new Fuse();
      const set = new HashSet({ comparer: comparerFor(fuse) });
      const key = () => [random.below(7), random.below(7)];
      replaySet(set, new MapModel(), { random, key, fuse, steps: 100 });
    });
  });

  it('in how it iterates', () => {
    const set = new HashSet([[1], [2], [1]]);
    const visit = jest.fn();
    set.forEach(visit, 'self');
    expect([...set.keys()]).toEqual([[1], [2]]);
    expect([...set.entries()]).toEqual(times(2, (i) => [[i + 1], [i + 1]]));
    expect(visit.mock.calls).toEqual(times(2, (i) => [[i + 1], [i + 1], set]));
    expect(visit.mock.contexts).toEqual(['self', 'self']);
  });

  it('in taking a string as its characters, and undefined as a member', () => {
    expect([...new HashSet('abca')]).toEqual(['a', 'b', 'c']);
    expect([...new HashSet([undefined, null, undefined])]).toEqual([undefined, null]);
  });
});

describe('set operations', () => {
  const OTHERS = {
    'a HashSet': (members) => new HashSet(members),
    'a HashSet under another comparer': (members) =>
      new HashSet(members, { comparer: tuple(number, number) }),
    'a HashMap': (members) => new HashMap(members.map((member) => [member, 0])),
    'a native Set': (members) => new Set(members),
    'a native Map': (members) => new Map(members.map((member) => [member, 0])),
    'an object with size, has and keys': (members) => ({
      size: members.length,
      has: (value) => members.some((member) => idOf(member) === idOf(value)),
      keys: () => members.values(),
    }),
  };

  it.each(Object.entries(OTHERS))('agree with those of Set, given %s', (_, make) => {
    const pairs = (list) => list.map((n) => [n, 0]);
    forSeeds(60, (random) => {
      const [a, b] = times(2, () => [...new Set(random.list(0, 6, () => random.below(6)))]);
      const [set, other] = [new HashSet(pairs(a)), make(pairs(b))];
      const onlyA = a.filter((n) => !b.includes(n));
      const onlyB = b.filter((n) => !a.includes(n));
      const shared = (a.length <= b.length ? a : b).filter((n) => a.includes(n) && b.includes(n));
      assert.deepEqual([...set.union(other)], pairs([...a, ...onlyB]));
      assert.deepEqual([...set.intersection(other)], pairs(shared));
      assert.deepEqual([...set.difference(other)], pairs(onlyA));
      assert.deepEqual([...set.symmetricDifference(other)], pairs([...onlyA, ...onlyB]));
      assert.equal(set.isSubsetOf(other), onlyA.length === 0);
      assert.equal(set.isSupersetOf(other), onlyB.length === 0);
      assert.equal(set.isDisjointFrom(other), shared.length === 0);
      assert.equal(set.equals(other), onlyA.length + onlyB.length === 0);
      assert.deepEqual([...set], pairs(a));
    });
  });

  it("use the receiver's comparer, and keep its stored members", () => {
    const set = new HashSet(['Ash', 'Elm'], { comparer: caseInsensitive });
    const other = new Set(['ASH', 'ash', 'oak', 'OAK']);
    expect([...set.union(other)]).toEqual(['Ash', 'Elm', 'oak']);
    expect([...set.intersection(other)]).toEqual(['Ash']);
    expect([...set.symmetricDifference(other)]).toEqual(['Elm', 'oak']);
    expect(set.isSupersetOf(new Set(['ash', 'ASH', 'elm']))).toBe(true);
    expect(set.equals(new Set(['ash', 'ASH']))).toBe(false);
    expect(set.difference(other).comparer).toBe(caseInsensitive);
  });

  it('accept the set itself as the argument', () => {
    const set = new HashSet([[1], [2]]);
    const results = ['union', 'intersection', 'difference', 'symmetricDifference'];
    expect(results.map((method) => set[method](set).size)).toEqual([2, 2, 0, 0]);
    expect(set.union(set)).not.toBe(set);
  });

  it('iterate over only the smaller set where the result allows it', () => {
    const fuse = new Fuse();
    const comparer = fuse.comparer();
    const [small, large] = [3, 2000].map((n) => new HashSet(times(n, String), { comparer }));
    for (const method of ['intersection', 'isDisjointFrom', 'isSubsetOf', 'isSupersetOf']) {
      expect(fuse.count(() => (small[method](large), large[method](small)))).toBeLessThan(60);
    }
  });

  it.each([[[1, 2]], [null], ['ab'], [{ size: NaN, has() {}, keys() {} }]])('refuse %p', (bad) => {
    expect(() => new HashSet([1]).union(bad)).toThrow(/union takes a set.*new HashSet/);
    expect(() => new HashSet([1]).isSubsetOf(bad)).toThrow(TypeError);
  });
});
