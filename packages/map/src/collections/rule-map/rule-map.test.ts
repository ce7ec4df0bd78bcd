import assert from 'node:assert/strict';
import { array, by, caseInsensitive, number, record, string, tuple } from '@tuplekey/hash';
import { ANY, RuleMap } from '../..';
import { MapModel } from '../../testing/map-model';
import { compareKeys, idOf } from '../../testing/model-keys';
import { constantHash, Fuse } from '../../testing/probes';
import { forSeeds, times } from '../../testing/random';
import { replayMap } from '../../testing/replay';

/** Rules from text such as 'A* AZ', each with its own text as its value. */
const rulesOf = (text, comparer = undefined) =>
  new RuleMap(
    text.split(' ').map((rule) => [[...rule].map((part) => (part === '*' ? ANY : part)), rule]),
    { comparer },
  );

function matchingRules(model, key) {
  const fits = (part, i) => i < key.length && (part === ANY || model.id(part) === model.id(key[i]));
  const rank = ([rule]) => [...rule.map((part) => (part === ANY ? 1 : 0)), 2];
  const found = model.entries().filter(([rule]) => rule.every(fits));
  return found.sort((a, b) => compareKeys(rank(a), rank(b)));
}

describe('RuleMap', () => {
  it.each([
    ['the default comparer', [0, 1, NaN, undefined, [0]], () => undefined],
    ['caseless tuples', [...'aAbB'], () => tuple(...times(4, () => caseInsensitive))],
    ['parts that collide and throw', [0, 1, 2], (fuse) => array(fuse.comparer(constantHash()))],
  ])('agrees with a scan of its rules under %s', (name, parts, comparerFor) => {
    forSeeds(6, (random) => {
      const [fuse, model] = [new Fuse(), new MapModel((key) => idOf(key).toLowerCase())];
      const key = () => random.list(0, 4, () => (random.oneIn(3) ? ANY : random.pick(parts)));
      const more = (rules, run) => {
        const match = () => {
          const asked = random.list(name.includes('tuples') ? 4 : 0, 4, () => random.pick(parts));
          const expected = matchingRules(model, asked);
          run.both(
            () => [rules().match(asked), [...rules().matchAll(asked)]],
            () => [expected[0]?.[1], expected],
          );
        };
        return { match: [20, match] };
      };
      const rules = new RuleMap({ comparer: comparerFor(fuse) });
      replayMap(rules, model, { random, key, fuse, more, steps: 120 });
    });
  });

  it('works as a decision table of mixed depth', () => {
    const rules = [[0], [1, 0], [1, 1, 0], [1, 1, 1], [1, 2], [2]];
    const table = new RuleMap(rules.map((rule) => [rule, rule]));
    expect([table.match([0, 2, 13]), table.match([1, 1, 1])]).toEqual([[0], [1, 1, 1]]);
    for (const key of [[1], [1, 1], [1, 1, 2]]) expect(table.match(key)).toBeUndefined();
  });

  it('prefers the rule that is concrete first', () => {
    const rules = rulesOf('A* AZ ** *D');
    const best = ['AF', 'AZ', 'FD', 'FF', 'AD'].map((key) => rules.match([...key]));
    expect(best).toEqual(['A*', 'AZ', '*D', '**', 'A*']);
  });

  it('backtracks from a branch that does not match', () => {
    expect(rulesOf('AZx *Zy').match([...'AZy'])).toBe('*Zy');
  });

  it('prefers ANY to a shorter rule that has no part there', () => {
    const all = [...rulesOf(' * A *Z A* AZ').matchAll([...'AZ'])];
    expect(all.map(([, rule]) => rule)).toEqual(['AZ', 'A*', 'A', '*Z', '*', '']);
  });

  it('lets a rule whose value is undefined win', () => {
    expect(rulesOf('*').set(['A'], undefined).match(['A'])).toBeUndefined();
  });

  it('takes the pattern itself in get, has and delete', () => {
    const rules = rulesOf('A*', tuple(string, string));
    expect([rules.get(['A', 'Z']), rules.has(['A']), rules.delete(['A', 'Z'])]).toEqual([
      undefined,
      false,
      false,
    ]);
    expect([rules.get(['A', ANY]), rules.delete(['A', ANY]), rules.size]).toEqual(['A*', true, 0]);
  });

  it('refuses a comparer without positions', () => {
    for (const comparer of [string, by(String), record({ x: number }), constantHash()]) {
      expect(() => new RuleMap({ comparer })).toThrow(/tuple/);
    }
  });

  it('refuses a bad rule or key, whatever rules it holds', () => {
    for (const text of ['', 'AZ', 'B*']) {
      const rules = rulesOf(text, tuple(string, string));
      for (const method of ['set', 'get', 'match', 'matchAll']) {
        expect(() => rules[method](['A', 7])).toThrow('[1] must be a string');
        expect(() => rules[method]([...'AZx'])).toThrow(/2/);
        expect(() => rules[method]('AZ')).toThrow(TypeError);
      }
    }
  });

  it('matches at the same cost among 10 rules and among 10,000', () => {
    const costs = [10, 10_000].map((count) => {
      const fuse = new Fuse();
      const entries = times(count, (i) => [i % 2 ? [i, ANY, 1] : [ANY, i, 2], i]);
      const rules = new RuleMap(entries, { comparer: array(fuse.comparer()) });
      rules.match([0, 0, 0]);
      return fuse.count(() => assert.equal(rules.match([3, 4, 2]), 4));
    });
    expect(costs[1]).toBeLessThanOrEqual(costs[0] + 2);
  });

  it('matches a rule of 10,000 parts', () => {
    const key = times(10_000, (i) => i);
    const rules = new RuleMap([[key.map((n) => (n % 2 ? ANY : n)), 'long']]);
    expect([rules.match(key), rules.match(key.slice(0, -1))]).toEqual(['long', undefined]);
  });
});

describe('nested objects', () => {
  it('become rules, with a name that stands for ANY', () => {
    const rules = RuleMap.fromObject({ admin: 'allow', '*': { read: 'allow', '*': 'deny' } });
    expect(
      [
        ['admin', 'x'],
        ['bo', 'read'],
        ['bo', '*'],
      ].map((key) => rules.match(key)),
    ).toEqual(['allow', 'allow', 'deny']);
    expect([...RuleMap.fromObject({ _: { '*': 1 } }, { any: '_' })]).toEqual([[[ANY, '*'], 1]]);
  });

  it('pass every name except that of ANY to part, and accept a comparer', () => {
    const part = jest.fn((name, depth) => (depth === 1 ? Number(name) : name));
    const comparer = tuple(caseInsensitive, number);
    const rules = RuleMap.fromObject({ Oslo: { 2026: 1, '*': 2 } }, { part, comparer });
    expect([rules.match(['OSLO', 2026]), rules.match(['oslo', 1])]).toEqual([1, 2]);
    expect(part.mock.calls).toEqual([
      ['Oslo', 0],
      ['2026', 1],
    ]);
  });

  it('are read back as the same rules, or refused', () => {
    let written = 0;
    forSeeds(300, (random) => {
      const key = () =>
        random.list(0, 3, () => random.pick([ANY, ANY, 'a', 'b', '__proto__', '*']));
      const value = () => random.pick([1, undefined, {}, [{ a: 1 }], { a: 1 }]);
      const rules = new RuleMap(random.list(0, 3, () => [key(), value()]));
      const options = { any: random.pick(['*', '?']) };
      let nested;
      try {
        nested = rules.toObject(options);
      } catch (error) {
        return assert.match(error.message, /^toObject cannot nest/);
      }
      assert.ok(RuleMap.fromObject(nested, options).equals(rules));
      written += Math.sign(rules.size);
    });
    expect(written).toBeGreaterThan(30);
  });

  it.each([
    [[[['*'], 1]], /read back as ANY.*option any/],
    [[[[], 1]], 'empty path'],
    [
      [
        [['a'], 1],
        [['a', ANY], 2],
      ],
      'both a value and children',
    ],
    [
      [
        [['a', 1], 1],
        [['b', '1'], 2],
      ],
      'share a field name',
    ],
    [[[[[1]], 1]], 'cannot be a field name'],
    [[[['a'], { b: 1 }]], 'read back as more rules'],
  ])('cannot hold the rules %j', (rules, cause) => {
    expect(() => new RuleMap(rules).toObject()).toThrow(cause);
  });

  it('say what is wrong with an option', () => {
    expect(() => RuleMap.fromObject({}, { any: ANY })).toThrow('must be a field name');
    expect(() => RuleMap.fromObject({}, { parts: Number })).toThrow('Did you mean part?');
    expect(() => RuleMap.fromObject({}, { part: number })).toThrow('such as Number');
    expect(() => new RuleMap().toObject('*')).toThrow('plain object');
    expect(() => new RuleMap({ a: { b: 1 } })).toThrow('RuleMap.fromObject(object)');
  });
});
