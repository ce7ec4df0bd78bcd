import assert from 'node:assert/strict';
import { by, caseInsensitive, descending, identity, number, string } from '@tuplekey/hash';
import { MultiMap } from '../..';
import { checkWhole } from '../../testing/check-whole';
import { watchLoosely } from '../../testing/map-model';
import { idOf } from '../../testing/model-keys';
import { constantHash, Fuse } from '../../testing/probes';
import { forSeeds, times } from '../../testing/random';
import { lend, Run } from '../../testing/replay';

const MODES = [{}, { distinct: true }, { sorted: true }, { distinct: true, sorted: true }];

/** The model is a native Set of `[key, value]` pairs. Values of one rank are equal, but distinguishable. */
function replay(random, { distinct, sorted }, fuse = undefined) {
  const run = new Run(random, fuse, () => map);
  const comparer = fuse?.comparer(constantHash());
  const valueComparer = by((value) => value.rank, comparer);
  const [keySpan, valueSpan] = times(2, () => random.pick([2, 6, 30]));
  const pairs = new Set();
  const keyOrder = new Set();
  let map = new MultiMap({ comparer, valueComparer, distinct, sorted });
  let serial = 0;

  const under = (key) => {
    const found = [...pairs].filter((pair) => pair[0][0] === key[0]);
    return sorted ? found.sort((a, b) => a[1].rank - b[1].rank) : found;
  };
  const valuesUnder = (key) => under(key).map((pair) => pair[1]);
  const find = (key, value) => under(key).find((pair) => pair[1].rank === value.rank);
  const keys = () =>
    [...(sorted ? keyOrder : new Set([...pairs].map(([[n]]) => n)))].map((n) => [n]);
  const add = (key, value) => {
    if (!distinct || !find(key, value)) pairs.add([key, value]);
    keyOrder.add(key[0]);
    return map;
  };
  const remove = (key, doomed) => {
    doomed.forEach((pair) => pairs.delete(pair));
    if (under(key).length === 0) keyOrder.delete(key[0]);
    return doomed[0] !== undefined;
  };
  const call = (method, expected) => () => {
    const [key, value] = [[random.below(keySpan)], { rank: random.below(valueSpan), at: serial++ }];
    run.both(
      () => lend(key, (lent) => map[method](lent, value)),
      () => expected(key, value),
    );
  };
  const watch = () => {
    const rest = pairs.values();
    if (!sorted) return (entry) => assert.deepEqual(entry, rest.next().value);
    const check = watchLoosely(() => [...pairs]);
    return (entry) => check(entry && ([...pairs].find((pair) => idOf(pair) === idOf(entry)) ?? 0));
  };
  const watchGroups = (group) => {
    if (group) assert.deepEqual([group[1], group[1].length > 0], [valuesUnder(group[0]), true]);
  };
  const compareAll = () => {
    assert.deepEqual([...map], sorted ? keys().flatMap(under) : [...pairs]);
    assert.deepEqual([[...map.keys()], map.keyCount], [keys(), keys().length]);
    assert.deepEqual(
      [...map.groups()].flat(),
      keys().flatMap((key) => [key, valuesUnder(key)]),
    );
  };
  const actions = (adds) => ({
    add: [adds, call('add', add)],
    get: [4, call('get', valuesUnder)],
    has: [2, call('has', (key) => under(key).length > 0)],
    count: [2, call('count', (key) => under(key).length)],
    hasEntry: [4, call('hasEntry', (key, value) => find(key, value) !== undefined)],
    delete: [1, call('delete', (key) => remove(key, under(key)))],
    deleteEntry: [10, call('deleteEntry', (key, value) => remove(key, [find(key, value)]))],
    open: [1, () => run.hold(map.entries(), watch())],
    openGroups: [1, () => run.hold(map.groups(), watchGroups)],
    advance: [8, () => run.advance()],
    compareAll: [2, compareAll],
    clear: [1, () => random.oneIn(9) && [map, pairs, keyOrder].forEach((each) => each.clear())],
    clone: [1, () => random.oneIn(4) && (run.drain(), (map = map.clone()))],
  });
  for (const adds of [30, 2, 10]) {
    run.play(120, actions(adds), () => assert.equal(map.size, pairs.size));
    checkWhole(map);
  }
  run.drain();
  compareAll();
}

describe.each(MODES)('MultiMap with %j', (mode) => {
  const mapOf = (text, options = undefined) =>
    new MultiMap(
      text.split(' ').map((pair) => [...pair]),
      { ...mode, ...options },
    );

  it('agrees with a list of pairs', () => forSeeds(10, (random) => replay(random, mode)));

  it('agrees with a list of pairs when its comparers collide and throw', () => {
    forSeeds(6, (random) => replay(random, mode, new Fuse()));
  });

  it('forgets a key with its last value', () => {
    const map = mapOf('A1 A2 b1', { comparer: caseInsensitive });
    expect([...'122'].map((value) => map.deleteEntry('a', value))).toEqual([true, true, false]);
    expect([map.has('a'), map.get('a'), map.keyCount]).toEqual([false, [], 1]);
    expect([...map.add('a', '3').add('A', '4').keys()]).toEqual(['b', 'a']);
  });

  it('cannot be corrupted through what get and groups return', () => {
    const map = mapOf('a1 a2');
    for (const list of [map.get('a'), map.get('z'), [...map.groups()][0][1]]) list.unshift('x');
    expect([map.get('a'), map.get('z'), map.size]).toEqual([['1', '2'], [], 2]);
  });

  it('holds undefined as a value', () => {
    const map = new MultiMap([['a', undefined]], mode);
    expect([map.get('a'), map.hasEntry('a', undefined)]).toStrictEqual([[undefined], true]);
    expect([map.deleteEntry('a', undefined), map.size]).toEqual([true, 0]);
  });

  it('says that it is the value that does not fit valueComparer, on lookups too', () => {
    const map = mapOf('a1', { valueComparer: string });
    for (const method of ['add', 'hasEntry', 'deleteEntry']) {
      for (const key of 'az') expect(() => map[method](key, 7)).toThrow(/^value must be a string/);
    }
    expect([[...map], map.keyCount]).toEqual([[['a', '1']], 1]);
  });

  it('is equal to a map of the same pairs, each as often', () => {
    expect(mapOf('a1 a2 b1').equals(mapOf('b1 a2 a1'))).toBe(true);
    expect(mapOf('a1 a2 b1').equals(mapOf('a1 b2 b1'))).toBe(false);
    expect(mapOf('a1 a1 a2').equals(mapOf('a1 a2 a2'))).toBe(Boolean(mode.distinct));
    expect(mapOf('ax').equals(mapOf('aX'), caseInsensitive)).toBe(true);
    expect(mapOf('a1 a2', { comparer: caseInsensitive }).equals(mapOf('a1 A2'))).toBe(true);
  });

  it('visits a key once in groups, even as its values change', () => {
    const map = mapOf('a1 b1 a2');
    const seen = [];
    for (const [key] of map.groups()) {
      seen.push(key);
      map.add(key, '3').deleteEntry(key, '1');
    }
    expect(seen).toEqual(['a', 'b']);
  });
});

describe('MultiMap', () => {
  it('groups items, under the options given', () => {
    const options = { sorted: true, distinct: true, valueComparer: descending(number) };
    const groups = MultiMap.groupBy([1, 2, 3, 5, 3], (n, i) => [n % 2, i < 9], options);
    expect([groups.get([1, true]), groups.get([0, true])]).toEqual([[5, 3, 1], [2]]);
  });

  it('refuses options it cannot honour', () => {
    expect(() => new MultiMap({ sorted: true, valueComparer: identity })).toThrow(/order/);
    expect(() => new MultiMap({ distinct: 1 })).toThrow('distinct must be true or false');
  });

  it.each([
    [{ distinct: true }, 6],
    [{ sorted: true }, 40],
  ])('with %j finds a value among 5,000 in under %i comparer calls', (mode, limit) => {
    const fuse = new Fuse();
    const pairs = times(5000, (i) => ['key', i]);
    const map = new MultiMap(pairs, { ...mode, valueComparer: fuse.comparer(number) });
    for (const method of ['hasEntry', 'deleteEntry', 'add']) {
      expect(fuse.count(() => map[method]('key', 4000))).toBeLessThan(limit);
    }
  });
});
