import assert from 'node:assert/strict';
import { ConflictError, OrderedMap } from '../..';
import { MapModel } from '../../testing/map-model';
import { idOf } from '../../testing/model-keys';
import { constantHash, errorOf, Fuse } from '../../testing/probes';
import { forSeeds, times } from '../../testing/random';
import { replayMap } from '../../testing/replay';

const lettered = (letters) => new OrderedMap([...letters].map((key, i) => [key, i]));
const order = (map) => [...map.keys()].join('');

/** A plain array of entries. */
class ListModel extends MapModel {
  list = [];

  override set(key, value) {
    const isNew = !this.has(key);
    super.set(key, value);
    if (isNew) this.list.push(this.rows.get(idOf(key)));
    return value;
  }

  indexOf(key) {
    return this.list.indexOf(this.rows.get(idOf(key)));
  }

  move(key, index) {
    this.list.splice(index, 0, ...this.list.splice(this.indexOf(key), 1));
  }

  override delete(key) {
    if (this.has(key)) this.list.splice(this.indexOf(key), 1);
    return super.delete(key);
  }

  override entries() {
    return [...this.list];
  }

  /** When entries move, the only invariant is that an iterator yields entries that exist. */
  override watch() {
    return (entry) => entry && assert.deepEqual(entry, this.rows.get(idOf(entry[0])));
  }
}

function positionalActions(model, key) {
  let serial = 0;
  return (map, run) => {
    const { random } = run;
    const position = (limit) => random.pick([0, limit - 1, random.below(limit)]);
    const onEntry = (action) => () => model.size > 0 && action(model.list[position(model.size)][0]);
    const at = () => {
      const i = random.below(2 * model.size + 4) - model.size - 2;
      assert.deepEqual(map().at(i), model.list.at(i));
    };
    const insertAt = () => {
      const [k, i, value] = [key(), position(model.size + 1), --serial];
      if (model.has(k)) return assert.throws(() => map().insertAt(i, k, value), ConflictError);
      run.both(
        () => void map().insertAt(i, k, value),
        () => (model.set(k, value), model.move(k, i)),
      );
    };
    const indexOf = (k) => assert.equal(map().indexOf(k), model.indexOf(k));
    const deleteAt = (k) => (map().deleteAt(model.indexOf(k)), model.delete(k));
    const move = (k, i = position(model.size)) =>
      run.both(
        () => void map().move(k, i),
        () => model.move(k, i),
      );
    const sort = () => {
      const compare = random.pick([(a, b) => (a[1] % 3) - (b[1] % 3), (a, b) => b[1] - a[1]]);
      if (model.size < 50 || random.oneIn(20)) [map(), model.list].forEach((c) => c.sort(compare));
    };
    return {
      at: [8, at],
      indexOf: [8, onEntry((k) => indexOf(random.oneIn(4) ? key() : k))],
      insertAt: [10, insertAt],
      deleteAt: [5, onEntry(deleteAt)],
      move: [10, onEntry(move)],
      sort: [1, sort],
    };
  };
}

describe('OrderedMap', () => {
  it.each([
    ['a few entries', 20, 4, 60, () => undefined],
    ['thousands of entries', 1, 1000, 3000, () => undefined],
    ['a comparer that throws', 5, 6, 100, (fuse) => fuse.comparer(constantHash())],
  ])('agrees with an array, given %s', (_, runs, span, steps, comparerFor) => {
    forSeeds(runs, (random) => {
      const [fuse, model] = [new Fuse(), new ListModel()];
      const key = () => [random.below(span), random.below(span)];
      const map = new OrderedMap({ comparer: comparerFor(fuse) });
      replayMap(map, model, { random, key, fuse, steps, more: positionalActions(model, key) });
    });
  });

  it('reads undefined, and -1, for what is not there', () => {
    const map = lettered('abc');
    expect([3, -4, Infinity, -Infinity].map((i) => map.at(i))).toEqual(times(4, () => undefined));
    expect([map.indexOf('z'), lettered('').at(0)]).toEqual([-1, undefined]);
  });

  it.each([4, -5, 1.5, NaN, Infinity])('refuses to write at position %p', (i) => {
    const map = lettered('abc');
    expect(() => map.insertAt(i, 'z', 0)).toThrow(RangeError);
    expect(() => map.deleteAt(i)).toThrow(RangeError);
    expect(() => map.move('a', i)).toThrow(RangeError);
    expect(order(map)).toBe('abc');
  });

  it('refuses a position that is not a number', () => {
    expect(() => lettered('abc').at('1')).toThrow('at takes its index as a number, got "1"');
    expect(() => lettered('abc').insertAt('z', 1, 1)).toThrow(TypeError);
  });

  it.each([
    ['inserted behind it', (map) => map.insertAt(1, 'x', 0), 'cd'],
    ['inserted into its gap', (map) => map.insertAt(2, 'x', 0), 'xcd'],
    ['deleted behind it', (map) => (map.delete('a'), map.delete('b')), 'cd'],
    ['moved ahead of it', (map) => map.move('a', 3), 'cda'],
    ['moved behind it', (map) => map.move('d', 0), 'c'],
    ['sorted anew', (map) => map.sort(([, a], [, b]) => b - a), 'ba'],
  ])('keeps an iterator in its gap when entries are %s', (_, write, rest) => {
    const map = lettered('abcd');
    const keys = map.keys();
    times(2, () => keys.next());
    write(map);
    expect([...keys].join('')).toBe(rest);
  });

  it('takes the position after the last only for inserting', () => {
    const map = lettered('abc');
    expect(() => map.deleteAt(3)).toThrow(RangeError);
    expect(() => map.move('a', 3)).toThrow(RangeError);
    map.insertAt(3, 'd', 3);
    expect(order(map)).toBe('abcd');
  });

  it('names the key that insertAt finds already there', () => {
    const map = lettered('abc');
    const error = errorOf(() => map.insertAt(0, 'c', 9));
    expect([error.name, error.message]).toEqual(['ConflictError', expect.stringContaining('"c"')]);
    expect([...map]).toEqual([...lettered('abc')]);
  });

  it('is unchanged by a sort whose callback throws', () => {
    const fuse = new Fuse();
    const map = lettered('dbeac');
    const compare = fuse.wrap(([a], [b]) => a.localeCompare(b));
    const unchanged = () => expect(order(map)).toBe('dbeac');
    expect(fuse.blowEverywhere(() => map.sort(compare), unchanged)).toBeGreaterThan(3);
    expect(order(map)).toBe('abcde');
  });

  it('stays consistent when the callback of sort writes to it', () => {
    const map = lettered('dbeac');
    expect(() => map.sort(() => (map.delete('e'), map.set('z', 9), -1))).toThrow(/sort/);
    expect(times(5, (i) => map.indexOf(map.at(i)[0]))).toEqual([0, 1, 2, 3, 4]);
    expect([...order(map)].sort().join('')).toBe('abcdz');
  });

  it('empties 50,000 entries by key, with at and indexOf between, at a flat comparer cost', () => {
    const fuse = new Fuse();
    const count = 50_000;
    const comparer = { hash: fuse.wrap((n) => n), equals: fuse.wrap((a, b) => a === b) };
    const map = new OrderedMap({ comparer }).setAll(times(count, (i) => [i, i]));
    const calls = fuse.count(() => {
      while (map.size > 0) {
        const middle = map.size >> 1;
        const [key] = map.at(middle);
        assert.equal(map.indexOf(key), middle);
        assert.equal(map.delete(key), true);
      }
    });
    expect(calls / count).toBeLessThan(5);
  });
});
