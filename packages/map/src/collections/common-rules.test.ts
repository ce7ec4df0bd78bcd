import assert from 'node:assert';
import { inspect } from 'node:util';
import * as comparers from '@tuplekey/hash';
import { reactive, ref } from '@vue/reactivity';
import * as collections from '..';
import { checkWhole } from '../testing/check-whole';
import { frozen, proxied } from '../testing/model-keys';
import { Blown, constantHash, Fuse } from '../testing/probes';
import { forSeeds, times } from '../testing/random';
import { subjectsOf } from '../testing/subjects';

const subjects = subjectsOf({ ...comparers, ...collections });

describe.each(Object.entries(subjects))('%s', (name, subject) => {
  const { construct, create, item, add, has, remove } = subject;
  const kind = name.split(',')[0];
  const items = (...numbers) => numbers.map((n) => item(n));
  const of = (...numbers) => create(items(...numbers));
  const upTo = (count) => times(count, (i) => i + 1);

  describe('construction', () => {
    it('takes entries, options, both or neither', () => {
      const empty = [[], [undefined], [null], [{}], [{ capacity: 100 }], [null, { capacity: 0 }]];
      expect(empty.map((args) => construct(...args).size)).toEqual(empty.map(() => 0));
      expect([...construct(items(1, 2).values(), { capacity: 1 })]).toEqual(items(1, 2));
      expect([...construct(of(1, 2))]).toEqual(items(1, 2));
    });

    it('refuses an unknown option, and lists those it takes', () => {
      expect(() => construct({ compare: 1 })).toThrow(TypeError);
      expect(() => construct([], { compare: 1 })).toThrow(
        new RegExp(`${kind} has no option "compare".*capacity`),
      );
    });

    it('suggests the right name for a mistyped option', () => {
      for (const name of ['comparator', 'compararer', 'Comparer']) {
        expect(() => construct({ [name]: comparers.string })).toThrow(/Did you mean comparer\?$/);
      }
    });

    it.each([-1, 1.5, NaN, Infinity, '8', 2 ** 40])('refuses a capacity of %p', (capacity) => {
      expect(() => construct({ capacity })).toThrow(/capacity must be a whole number/);
    });

    it('refuses arguments that are neither entries nor options', () => {
      expect(() => construct(7)).toThrow(/iterable.*got 7/);
      expect(() => construct({}, {})).toThrow(/first and options last/);
      expect(() => construct(comparers.structural)).toThrow(/comparer/);
      expect(() => construct({ comparer: (a, b) => a - b })).toThrow(/comparer/);
    });
  });

  describe('clear and clone', () => {
    it('is empty and usable after clear', () => {
      const collection = of(...upTo(50));
      expect(collection.clear()).toBeUndefined();
      expect([collection.size, [...collection], has(collection, 1)]).toEqual([0, [], false]);
      add(collection, item(7));
      expect([collection.size, [...collection], has(collection, 7)]).toEqual([1, items(7), true]);
    });

    it.each([3, 100])('is independent of its clone, with %i entries', (count) => {
      const original = of(...upTo(count));
      remove(original, 2);
      const clone = original.clone();
      const rest = upTo(count).slice(3);
      remove(original, 1);
      add(original, item(200));
      remove(clone, 3);
      add(clone, item(300));
      expect(clone).toBeInstanceOf(collections[kind]);
      expect([...original]).toEqual(items(3, ...rest, 200));
      expect([...clone]).toEqual(items(1, ...rest, 300));
      expect([1, 3, 200, 300].filter((n) => has(original, n))).toEqual([3, 200]);
      expect([1, 3, 200, 300].filter((n) => has(clone, n))).toEqual([1, 300]);
    });

    it('hands its comparer to its clone', () => {
      expect(() => has(create([], comparers.number).clone(), 'x')).toThrow('must be a number');
    });
  });

  describe('equality', () => {
    it('equals ignores order and history', () => {
      const churned = of(...upTo(40));
      for (const n of upTo(40).slice(3)) remove(churned, n);
      expect(of(3, 1, 2).equals(churned)).toBe(true);
      expect(churned.equals(churned)).toBe(true);
      expect(of().equals(of())).toBe(true);
    });

    it('equals is false for other entries, and for a value that is not a collection', () => {
      const others = [of(1), of(1, 3), of(1, 2, 3), null, undefined, 2, { size: 2 }];
      expect(others.filter((other) => of(1, 2).equals(other))).toEqual([]);
    });

    it.each([
      ['toEqual', (a, b) => expect(a).toEqual(b)],
      ['toStrictEqual', (a, b) => expect(a).toStrictEqual(b)],
      ['assert.deepStrictEqual', assert.deepStrictEqual],
    ])('%s compares the entries', (_, same) => {
      const churned = of(9, 1, 2);
      remove(churned, 9);
      same(churned, of(1, 2));
      same({ nested: [churned.clone()] }, { nested: [of(1, 2)] });
      for (const other of [of(), of(1), of(1, 3), of(1, 2, 3)]) {
        expect(() => same(churned, other)).toThrow();
      }
    });
  });

  describe('output', () => {
    it('is a list of entries in JSON', () => {
      expect(JSON.stringify(of(1, 2))).toBe(JSON.stringify(items(1, 2)));
      expect(construct(JSON.parse(JSON.stringify(of(1, 2)))).equals(of(1, 2))).toBe(true);
    });

    it('prints as Map and Set do', () => {
      const Native = ['HashSet', 'SortedSet', 'MultiIndex'].includes(kind) ? Set : Map;
      for (const numbers of [[], [1, 2], upTo(30), upTo(102)]) {
        const native = inspect(new Native(items(...numbers)));
        expect(inspect(of(...numbers))).toBe(native.replace(Native.name, kind));
      }
      expect(inspect({ a: of(1) }, { depth: 0 })).toBe(`{ a: [${kind}] }`);
      expect(String(of(1))).toBe(`[object ${kind}]`);
    });

    it('shows none of its storage as fields', () => {
      expect(Object.entries(of(1))).toEqual([['[[Entries]]', items(1)]]);
    });
  });

  it.each([
    ["Vue's reactive()", (collection) => reactive({ collection }).collection],
    ["Vue's ref()", (collection) => ref(collection).value],
    ['a Proxy', (collection) => new Proxy(collection, {})],
    ['Object.freeze', Object.freeze],
  ])('works inside %s', (_, wrap) => {
    const collection = wrap(of(1, 2));
    for (const n of upTo(30).slice(2)) add(collection, item(n));
    for (const n of upTo(28)) remove(collection, n);
    expect([collection.size, has(collection, 29), has(collection, 1)]).toEqual([2, true, false]);
    expect([...collection.clone()]).toEqual(items(29, 30));
    collection.clear();
    expect([...collection]).toEqual([]);
  });

  it('visits in forEach what values() gives', () => {
    const collection = of(1, 2);
    const visit = jest.fn();
    collection.forEach(visit, 'self');
    expect(visit.mock.calls.map(([value]) => value)).toEqual([...collection.values()]);
    expect(visit.mock.calls.map((call) => call[2] === collection)).toEqual([true, true]);
    expect(visit.mock.contexts).toEqual(['self', 'self']);
    expect(() => collection.forEach()).toThrow('forEach takes a function');
  });

  it('keeps its own copy of a key', () => {
    const collection = of();
    const key = [1, 0];
    add(collection, item(1, key));
    key[0] = 2;
    expect([has(collection, 1), has(collection, 2)]).toEqual([true, false]);
    expect([Boolean(remove(collection, 1)), collection.size]).toEqual([true, 0]);
  });

  it('iterates live across growth, compaction and clear', () => {
    const collection = of(1, 2, 3);
    const iterator = collection[Symbol.iterator]();
    const next = () => iterator.next().value;
    expect(next()).toEqual(item(1));
    for (const n of upTo(3000).slice(3)) add(collection, item(n));
    for (const n of upTo(2990)) if (n !== 3) remove(collection, n);
    expect([next(), next()]).toEqual(items(3, 2991));
    collection.clear();
    add(collection, item(5000));
    expect([...iterator]).toEqual(items(5000));
  });

  it.each([0, 3, 40])('is unchanged wherever a comparer throws, at %i entries', (count) => {
    const fuse = new Fuse();
    const collection = create(items(...upTo(count)), fuse.comparer(constantHash()));
    const holds = (numbers) => () => {
      assert.deepStrictEqual([...collection], items(...numbers));
      assert.strictEqual(collection.size, numbers.length);
      checkWhole(collection);
      for (const n of [1, count, 99]) assert.strictEqual(has(collection, n), numbers.includes(n));
    };
    const [before, after] = [holds(upTo(count)), holds([...upTo(count), 99])];
    expect(fuse.blowEverywhere(() => add(collection, item(99)), before)).toBeGreaterThan(0);
    expect(fuse.blowEverywhere(() => remove(collection, 99), after)).toBeGreaterThan(0);
    before();
  });

  it('agrees with a Set when forEach writes to it, with keys that are frozen or proxied', () => {
    forSeeds(5, (random) => {
      const [collection, model] = [of(), new Set()];
      const write = () => {
        const n = 1 + random.below(40);
        if (model.delete(n)) return remove(collection, n);
        model.add(n);
        add(collection, item(n, random.pick([frozen, proxied])([n, 0])));
      };
      times(30, write);
      let writes = 0;
      const visit = () => {
        while (writes++ < 200 && !random.oneIn(3)) write();
        if (random.oneIn(40)) throw new Blown();
      };
      for (let round = 0; round < 4; round++) {
        try {
          collection.forEach(visit);
        } catch (error) {
          if (!(error instanceof Blown)) throw error;
        }
        checkWhole(collection);
        expect(new Set(upTo(40).filter((n) => has(collection, n)))).toEqual(model);
        expect(collection.equals(of(...model))).toBe(true);
      }
    });
  });

  it('stays consistent when a comparer writes to it', () => {
    const read = (c) => [has(c, 3), c.match?.([3, 0]), c.select && [...c.select([3])]];
    for (const write of [(c) => c.clear(), (c) => add(c, item(50)), (c) => remove(c, 2)]) {
      for (const call of [(c) => add(c, item(99)), (c) => remove(c, 3), read]) {
        for (let at = 0, left = -1; left < 0; at++) {
          const meddle = (fn) => (a, b) => (left-- === 0 && write(collection), fn(a, b));
          const { hash, equals, compare, copy } = constantHash();
          const methods = Object.entries({ hash, equals, compare, copy });
          const part = Object.fromEntries(methods.map(([method, fn]) => [method, meddle(fn)]));
          const collection = create(items(1, 2, 3), part);
          left = at;
          try {
            call(collection);
          } catch (error) {
            expect(error.message).toMatch(/side effects/);
          }
          const unused = left;
          left = -1;
          checkWhole(collection);
          const found = [1, 2, 3, 50, 99].filter((n) => has(collection, n));
          expect([collection.size, [...collection].length]).toEqual([found.length, found.length]);
          for (const n of found) remove(collection, n);
          expect([collection.size, [...collection]]).toEqual([0, []]);
          left = unused;
        }
      }
    }
  });
});

it.each(['OrderedMap', 'SortedMap', 'Table'])('%s.groupBy returns its own class', (kind) => {
  const comparer = comparers.tuple(comparers.caseInsensitive);
  const groups = collections[kind].groupBy(['ab', 'c', 'Ad'], ([first]) => [first], { comparer });
  expect(groups).toBeInstanceOf(collections[kind]);
  expect([...groups.values()]).toEqual([['ab', 'Ad'], ['c']]);
});

describe.each(['HashMap', 'OrderedMap', 'SortedMap', 'Table'])('%s', (kind) => {
  const { caseInsensitive, tuple } = comparers;
  const entries = [...'abc'].map((letter, i) => [[letter], i]);
  const create = () => new collections[kind](entries, { comparer: tuple(caseInsensitive) });

  describe.each(['mapValues', 'filter'])('%s', (method) => {
    it('sees the entries that were there when it began', () => {
      const map = create();
      const result = map[method]((value) => (map.clear(), map.set(['z'], 9), value + 1));
      expect([[...result.keys()].flat(), [...map]]).toEqual([[...'abc'], [[['z'], 9]]]);
      expect(result.has(['C'])).toBe(true);
    });

    it('leaves the map alone when its callback throws, or is not a function', () => {
      const map = create();
      expect(() => map[method]((value) => assert(value < 2))).toThrow(assert.AssertionError);
      expect(() => map[method]({})).toThrow(`${method} takes a function`);
      expect([...map]).toEqual(entries);
    });
  });
});

it('a collection that holds itself can be printed', () => {
  const map = new collections.HashMap();
  expect(inspect(map.set([1], map), { depth: null })).toBe('HashMap(1) { [ 1 ] => [Circular] }');
});
