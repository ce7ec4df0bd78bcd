import assert from 'node:assert/strict';
import { caseInsensitive, number, string, tuple } from '@tuplekey/hash';
import { BiMap, ConflictError } from '../..';
import { idOf, scribble } from '../../testing/model-keys';
import { constantHash, errorOf, Fuse } from '../../testing/probes';
import { forSeeds } from '../../testing/random';
import { lend, Run } from '../../testing/replay';

const codes = (options = undefined) => new BiMap(Object.entries({ a: 1, b: 2, c: 3 }), options);

/** Each step uses the map or its inverse, at random. The model is a native Set of `[left, right]` pairs. */
function replay(random, options, fuse) {
  const run = new Run(random, fuse, () => map);
  const span = random.pick([3, 8, 40]);
  const pairs = new Set();
  let map = new BiMap(options);
  const any = () => [random.below(span), 0];
  const find = (side, key) => [...pairs].find((pair) => idOf(pair[side]) === idOf(key));
  const seenFrom = (side) => (pair) => pair && [pair[side], pair[1 - side]];
  const put = (side, key, value) => {
    const [own, rival] = [find(side, key), find(1 - side, value)];
    if (rival !== own) pairs.delete(rival);
    if (own) own[1 - side] = value;
    else pairs.add(seenFrom(side)([key, value]));
  };
  const either = (action) => () => {
    const side = random.below(2);
    action(side ? map.inverse : map, side, any(), any());
  };
  const write = (call) =>
    either((view, side, key, value) => {
      const rival = find(1 - side, value);
      const actual = () => lend([key, value], (lent) => void call(view, ...lent));
      if (rival && rival !== find(side, key)) assert.throws(actual, ConflictError);
      else run.both(actual, () => put(side, key, value));
    });
  const forceSet = (view, side, key, value) =>
    run.both(
      () => void view.forceSet(key, value),
      () => put(side, [...key], [...value]),
    );
  const remove = (view, side, key) =>
    run.both(
      () => view.delete(key),
      () => pairs.delete(find(side, key)),
    );
  const get = (view, side, key) => assert.deepEqual(view.get(key), find(side, key)?.[1 - side]);
  const open = (view, side) => {
    const rest = pairs.values();
    run.hold(view.entries(), (entry) => assert.deepEqual(entry, seenFrom(side)(rest.next().value)));
  };
  const actions = (deletes) => ({
    set: [8, write((view, key, value) => view.set(key, value))],
    update: [3, write((view, key, value) => view.update(key, () => value))],
    forceSet: [5, either(forceSet)],
    delete: [deletes, either(remove)],
    get: [6, either(get)],
    open: [1, either(open)],
    advance: [5, () => run.advance()],
    clear: [1, either((view) => random.oneIn(9) && (view.clear(), pairs.clear()))],
    clone: [1, () => random.oneIn(3) && (run.drain(), (map = map.inverse.clone().inverse))],
  });
  for (const deletes of [2, 30, 6]) {
    run.play(80, actions(deletes), () => {
      assert.equal(idOf([[...map], map.size]), idOf([[...pairs], pairs.size]));
      assert.equal(idOf([...map.inverse]), idOf([...pairs].map(seenFrom(1))));
    });
  }
  run.drain();
}

describe('BiMap', () => {
  it('agrees with a list of pairs, written to from both sides', () => {
    forSeeds(15, (random) => replay(random, {}));
  });

  it('agrees with a list of pairs when its comparers collide and throw', () => {
    forSeeds(10, (random) => {
      const fuse = new Fuse();
      const comparer = fuse.comparer(constantHash());
      replay(random, { comparer, valueComparer: comparer }, fuse);
    });
  });

  it('drops the old value from the inverse when a key gets a new one', () => {
    const { inverse } = codes().set('a', 9);
    expect([inverse.has(1), inverse.get(9), inverse.size]).toEqual([false, 'a', 3]);
  });

  it('is the inverse of its inverse', () => {
    const map = codes({ comparer: string, valueComparer: number });
    expect(map.inverse.inverse).toBe(map);
    expect(map.inverse).toBe(map.inverse);
    expect(map.inverse.comparer).toBe(number);
  });

  it.each([
    ['set', (map, key) => map.set(key, 2)],
    ['update', (map, key) => map.update(key, () => 2)],
    ['setAll', (map, key) => map.setAll(Object.entries({ c: 7, d: 3, e: 8, [key]: 2 }))],
  ])('names the value and its owner when %s is refused, and changes neither side', (_, call) => {
    for (const key of ['a', 'new']) {
      const map = codes();
      const error = errorOf(() => call(map, key));
      expect(error).toBeInstanceOf(ConflictError);
      expect(error.message).toMatch(/2.*"b".*forceSet/);
      expect([[...map], [...map.inverse]]).toEqual([[...codes()], [...codes().inverse]]);
      expect([1, 2, 3, 7, 8].map((n) => map.inverse.get(n) ?? '-').join('')).toBe('abc--');
    }
  });

  it('refuses a taken value in the constructor and in getOrInsert', () => {
    expect(() => new BiMap(Object.entries({ a: 1, b: 1 }))).toThrow(ConflictError);
    expect(() => codes().getOrInsert('d', 1)).toThrow(ConflictError);
    expect(() => codes().getOrInsertComputed('d', () => 1)).toThrow(ConflictError);
    expect(codes().getOrInsert('a', 2)).toBe(1);
  });

  it('treats values as it treats keys: by their comparer, and as copies', () => {
    const names = new BiMap([[1, 'Oslo']], { valueComparer: caseInsensitive });
    expect(names.inverse.get('OSLO')).toBe(1);
    expect(() => names.set(2, 'oslo')).toThrow(ConflictError);
    expect(() => names.set(2, 7)).toThrow(/^value must be a string/);
    const pairs = new BiMap({ valueComparer: tuple(number, number) });
    expect(() => pairs.setAll([['a', [1]]])).toThrow(/^value must be an array of length 2/);

    const map = new BiMap([['a', [1, [2]]]]);
    [map.get('a'), ...map.values(), map.getOrInsert('a', []), map.inverse.getKey([1, [2]])].forEach(
      scribble,
    );
    expect([map.get('a'), map.inverse.get([1, [2]])]).toEqual([[1, [2]], 'a']);
  });

  it('updates the inverse when update mutates a value', () => {
    const map = new BiMap([['a', [1]]]);
    map.update('a', (list) => (list.push(2), list));
    expect([map.inverse.has([1]), map.inverse.get([1, 2])]).toEqual([false, 'a']);
  });

  it('is unchanged wherever a comparer throws in setAll', () => {
    const fuse = new Fuse();
    const comparer = fuse.comparer(constantHash());
    const map = codes({ comparer, valueComparer: comparer });
    const entries = Object.entries({ a: 7, d: 1, b: 8, e: 2 });
    fuse.blowEverywhere(
      () => map.setAll(entries),
      () =>
        expect([[...map], [1, 2, 3].map((n) => map.inverse.get(n))]).toEqual([
          [...codes()],
          [...'abc'],
        ]),
    );
    expect([...map.values()]).toEqual([7, 8, 3, 1, 2]);
  });
});
