import { caseInsensitive, number } from '@tuplekey/hash';
import { DepthFirstModel, MapModel, RecencyModel, SortedModel } from './map-model';
import { Blown, constantHash, Fuse } from './probes';
import { forSeeds, times } from './random';
import { replayMap } from './replay';

const MODELS = {
  insertion: MapModel,
  key: SortedModel,
  depthFirst: DepthFirstModel,
  recency: RecencyModel,
};

/**
 * Defines the tests that every map must pass. Their keys are arrays, and their values are distinct.
 *
 * `create(entries, part)` returns a map of `entries`. `part` is the comparer of each part of a key,
 * as in `array(part)`, or undefined for the default. Every plug-in passed as `part` has a `name`.
 */
export function describeMap(name: string, create, order: keyof typeof MODELS = 'insertion'): void {
  // These keys iterate as listed under every kind of order.
  const abc = () => times(3, (i) => [[i + 1, 0], 'abc'[i]]);

  describe(`${name} conforms`, () => {
    describe('reading and writing', () => {
      it('starts empty', () => {
        const map = create([]);
        expect([map.size, [...map], map.has([1, 0])]).toEqual([0, [], false]);
        expect([map.get([1, 0]), map.getKey([1, 0])]).toEqual([undefined, undefined]);
        expect(map.delete([1, 0])).toBe(false);
      });

      it('finds, replaces and deletes by an equal key', () => {
        const map = create(abc());
        expect(map.get([2, 0])).toBe('b');
        expect(map.set([1, 0], 'A')).toBe(map);
        expect([map.delete([2, 0]), map.delete([2, 0])]).toEqual([true, false]);
        expect([...map.values()]).toEqual(order === 'recency' ? ['c', 'A'] : ['A', 'c']);
      });

      it('distinguishes a key from its prefixes, extensions and permutations', () => {
        const keys = [[], [1], [1, 2], [1, 2, 3], [2, 1], [[1, 2]], ['1', 2], [1, 2, undefined]];
        const map = create(keys.map((key, i) => [key, i]));
        expect(keys.map((key) => map.get(key))).toEqual(keys.map((_, i) => i));
        expect(map.delete([1, 2])).toBe(true);
        expect(keys.filter((key) => !map.has(key))).toEqual([[1, 2]]);
      });

      it('treats NaN, -0 and the names on Object.prototype as Map does', () => {
        const parts = [NaN, 0, 'constructor', '__proto__', 'toString', null, undefined];
        const map = create(parts.map((part, i) => [[part, part], i]));
        expect(parts.map((part) => map.get([part, part]))).toEqual([0, 1, 2, 3, 4, 5, 6]);
        expect([map.get([-0, -0]), map.has(['valueOf', 'valueOf'])]).toEqual([1, false]);
      });

      it('holds a stored undefined', () => {
        const map = create([[[1, 0], undefined]]);
        expect(map.has([1, 0])).toBe(true);
        expect(map.getOrInsert([1, 0], 'other')).toBeUndefined();
        expect(map.getOrInsertComputed([1, 0], () => 'other')).toBeUndefined();
        expect([...map]).toStrictEqual([[[1, 0], undefined]]);
      });

      it('keeps the first of several equal keys', () => {
        const map = create([[['Oslo', 'Straße'], 1]], caseInsensitive);
        map.set(['OSLO', 'STRASSE'], 2).update(['oslo', 'strasse'], (n) => n + 1);
        expect([...map]).toEqual([[['Oslo', 'Straße'], 3]]);
        expect(map.getKey(['oSLO', 'straße'])).toEqual(['Oslo', 'Straße']);
      });

      it('computes a value only for a missing key, from that key', () => {
        const map = create(abc());
        const compute = jest.fn(([x, y]) => x + y);
        expect(map.getOrInsertComputed([1, 0], compute)).toBe('a');
        expect(map.getOrInsertComputed([4, 5], compute)).toBe(9);
        expect(compute.mock.calls).toEqual([[[4, 5]]]);
      });

      it('is equal to a map of the same entries in another order', () => {
        const map = create(abc());
        expect(map.equals(create(abc().reverse()))).toBe(true);
        expect(map.equals(create(abc()).set([3, 0], 'C'))).toBe(false);
        expect(map.equals(create(abc()).set([3, 0], 'C'), caseInsensitive)).toBe(true);
        expect(map.equals(create(abc().slice(1)).set([9, 0], 'a'))).toBe(false);
        expect(map.equals(create(abc().slice(1)))).toBe(false);
      });
    });

    describe('keys are values', () => {
      it('allows one array to be reused for every insert', () => {
        const map = create([]);
        const scratch = [0, 0];
        for (scratch[0] = 0; scratch[0] < 100; scratch[0]++) map.set(scratch, scratch[0]);
        expect([...map]).toEqual(times(100, (i) => [[i, 0], i]));
      });

      it('allows one pair to be reused for every entry of setAll', () => {
        const pair = [[0, 0], 0];
        function* reused() {
          for (let i = 0; i < 20; i++) yield ((pair[0][0] = pair[1] = i), pair);
        }
        expect([...create([]).setAll(reused())]).toEqual(times(20, (i) => [[i, 0], i]));
      });

      it('is unaffected by changes to the keys that it was passed or returned', () => {
        const fresh = () => [{ tags: ['a'] }, new Date(5), Uint8Array.of(1)];
        const given = fresh();
        const map = create([]).set(given, 'v');
        const keys = [given, map.getKey(fresh()), ...map.keys(), [...map][0][0]];
        map.forEach((_, key) => keys.push(key));
        for (const key of keys) {
          key[0].tags.push('b');
          key[1].setTime(6);
          key[2][0] = 2;
          key.pop();
        }
        [...map][0][1] = 'changed';
        expect([...map]).toEqual([[fresh(), 'v']]);
        expect(map.get(fresh())).toBe('v');
      });

      it.each(['update', 'getOrInsertComputed'])(
        '%s allows its callback to modify the key',
        (method) => {
          const map = create(abc());
          const key = [4, 0];
          map[method](key, () => ((key[0] = 5), 'd'));
          expect([map.get([4, 0]), map.has([5, 0]), map.size]).toEqual(['d', false, 4]);
        },
      );
    });

    describe('iteration', () => {
      it('yields the same entries through every method', () => {
        const map = create(abc());
        const visit = jest.fn();
        map.forEach(visit, 'self');
        expect([[...map], [...map.entries()], map.toJSON()]).toEqual([abc(), abc(), abc()]);
        expect([...map.keys()]).toEqual(abc().map(([key]) => key));
        expect([...map.values()]).toEqual(['a', 'b', 'c']);
        expect(visit.mock.calls.map(([value, key]) => [key, value])).toEqual(abc());
        expect(visit.mock.calls[0][2]).toBe(map);
        expect(visit.mock.contexts).toEqual(['self', 'self', 'self']);
      });

      it('continues after a break, and stays ended once ended', () => {
        const map = create(abc());
        const values = map.values();
        for (const value of values) if (value === 'a') break;
        expect([...values]).toEqual(['b', 'c']);
        map.set([4, 0], 'd');
        expect(values.next()).toEqual({ value: undefined, done: true });
      });

      it('sees what is added, changed and deleted ahead of it', () => {
        const map = create(abc());
        const values = map.values();
        values.next();
        map.set([3, 0], 'C').set([4, 0], 'd').delete([2, 0]);
        expect([...values]).toEqual(['C', 'd']);
      });

      it('sees what is added after a clear', () => {
        const map = create(abc());
        const values = map.values();
        values.next();
        map.clear();
        map.set([4, 0], 'd');
        expect([...values]).toEqual(['d']);
      });

      it('visits each entry once when each visit deletes it and adds two', () => {
        const map = create([[[1, 0], 1]]);
        const seen = [];
        map.forEach((n, key) => {
          seen.push(n);
          map.delete(key);
          if (n < 256) map.set([2 * n, 0], 2 * n).set([2 * n + 1, 0], 2 * n + 1);
        });
        expect([seen, map.size]).toEqual([times(511, (i) => i + 1), 0]);
      });
    });

    describe('a call that throws changes nothing', () => {
      const fail = () => {
        throw new Blown();
      };

      it.each(['update', 'getOrInsertComputed'])('a callback of %s', (method) => {
        const map = create(abc());
        expect(() => map[method]([4, 0], fail)).toThrow(Blown);
        expect(() => map[method]([1, 0], 'text')).toThrow(`${method} takes a function`);
        expect([...map]).toEqual(abc());
      });

      it('a key of the wrong type, on lookups too', () => {
        const map = create(abc(), number);
        for (const method of ['get', 'has', 'getKey', 'delete', 'set', 'getOrInsert']) {
          expect(() => map[method]([1, 'x'], 'v')).toThrow(/\[\d\] must be a number, got "x"/);
          expect(() => map[method]([9, 'x'], 'v')).toThrow(TypeError);
          expect(() => map[method](7, 'v')).toThrow(TypeError);
        }
        expect([...map]).toEqual(abc());
      });

      it('a key with a cycle', () => {
        const map = create(abc());
        const loop = [];
        loop.push(loop);
        expect(() => map.set([4, loop], 'v')).toThrow(/cycle/);
        expect([...map]).toEqual(abc());
      });

      it('a bad entry or a failing source in setAll', () => {
        const map = create(abc(), number);
        const good = times(40, (i) => [[i, 0], i]);
        function* failing() {
          yield* good;
          fail();
        }
        expect(() => map.setAll([...good, [[1, 'x'], 'v']])).toThrow(TypeError);
        expect(() => map.setAll([...good, 7])).toThrow(/\[key, value\] pair/);
        expect(() => map.setAll({ a: 1 })).toThrow(/must be an iterable/);
        expect(() => map.setAll(failing())).toThrow(Blown);
        expect([...map]).toEqual(abc());
      });
    });

    describe.each(['update', 'getOrInsertComputed'])('a callback of %s may', (method) => {
      it.each([
        ['set the same key', (map) => map.set([4, 0], 'inner'), 4],
        ['clear the map', (map) => map.clear(), 1],
        ['grow the map', (map) => times(200, (i) => map.set([10 + i, 0], i)), 204],
        ['empty the map', (map) => abc().forEach(([key]) => map.delete(key)), 1],
      ])('%s', (_, write, size) => {
        const map = create(abc());
        expect(map[method]([4, 0], () => (write(map), 'outer'))).toBe('outer');
        expect([map.get([4, 0]), map.size, [...map].length]).toEqual(['outer', size, size]);
        expect([...map].filter(([key, value]) => map.get(key) !== value)).toEqual([]);
      });
    });

    it('stores the result of an update whose callback deleted the key', () => {
      const map = create(abc());
      map.update([3, 0], (old) => (map.delete([3, 0]), old + '!'));
      expect([...map.values()]).toEqual(['a', 'b', 'c!']);
    });

    it.each([
      ['the default comparer', () => undefined],
      ['a constant hash', () => constantHash()],
      ['a comparer that throws', (fuse) => fuse.comparer(constantHash())],
    ])('agrees with a model under %s', (_, partFor) => {
      forSeeds(4, (random) => {
        const fuse = new Fuse();
        const span = random.pick([2, 4, 9]);
        const key = () => random.list(random.pick([0, 2, 2]), 3, () => random.below(span));
        const model = new MODELS[order]();
        const entries = random.list(0, 20, (i) => [key(), -1 - i]);
        for (const [k, value] of entries) model.set(k, value);
        replayMap(create(entries, partFor(fuse)), model, { random, key, fuse, steps: 100 });
      });
    });
  });
}
