import assert from 'node:assert/strict';
import { array, by, caseInsensitive, identity, named, number } from '@tuplekey/hash';
import { record, string, tuple, unordered } from '@tuplekey/hash';
import { ANY, Table } from '../..';
import { checkWhole } from '../../testing/check-whole';
import { MapModel } from '../../testing/map-model';
import { idOf, scribble } from '../../testing/model-keys';
import { constantHash, Fuse } from '../../testing/probes';
import { forSeeds, times } from '../../testing/random';
import { lend, replayMap } from '../../testing/replay';

const lowerId = (key) => idOf(key).toLowerCase();

function queryActions(model, key, parts) {
  const has = (k, part) => typeof k === 'object' && part in k;
  const matches = (pattern) => (entry) =>
    Object.entries(pattern).every(
      ([part, wanted]) =>
        wanted === ANY || (has(entry[0], part) && model.id(entry[0][part]) === model.id(wanted)),
    );
  return (table, run) => {
    const { random } = run;
    const pattern = () => {
      const k = key();
      if (!Array.isArray(k)) {
        return Object.fromEntries(Object.entries(k).filter(() => random.oneIn(2)));
      }
      const cut = k.slice(0, random.below(k.length + 2)).map((p) => (random.oneIn(3) ? ANY : p));
      return cut.slice(0, cut.findLastIndex((p) => p !== ANY) + 1);
    };
    const query = (actual, expected) => () => {
      const [p, part] = [pattern(), random.pick(parts)];
      run.both(
        () => lend(p, (lent) => actual(lent, part)),
        () => expected(model.entries().filter(matches(p)), part),
      );
    };
    const distinct = (found, part) => [
      ...new Set(found.filter(([k]) => has(k, part)).map(([k]) => model.id(k[part]))),
    ];
    const open = () => {
      const [p, rows] = [pattern(), model.rows.values()];
      const next = (row = rows.next().value) => (!row || matches(p)(row) ? row : next());
      const iterator = lend(p, (lent) => table().select(lent));
      run.hold(iterator, (entry) => assert.deepEqual(entry, next()));
    };
    const deleteWhere = query(
      (p) => table().deleteWhere(p),
      (found) => found.filter(([k]) => model.delete(k)).length,
    );
    return {
      select: [
        6,
        query(
          (p) => [...table().select(p)],
          (found) => found,
        ),
      ],
      count: [
        4,
        query(
          (p) => table().count(p),
          (found) => found.length,
        ),
      ],
      distinct: [
        4,
        query(
          (p, part) => [...table().distinct(part, p)].map(model.id).sort(),
          (found, part) => distinct(found, part).sort(),
        ),
      ],
      deleteWhere: [1, () => random.oneIn(2) && deleteWhere()],
      openSelect: [2, open],
      dropIndexes: [1, () => random.oneIn(2) && table().dropIndexes()],
    };
  };
}

const triple = (random) => [random.below(4), random.pick([...'abc']), random.below(4)];
const cased = (random) => [random.below(4), random.pick([...'aAbBc']), random.below(4)];
const asRecord = (make) => (random) => {
  const [x, y, z] = make(random);
  return { x, y, z };
};
const ragged = (random) => random.list(0, 3, () => random.pick([0, 1, NaN, undefined, [0]]));

const KINDS = {
  'triples by default': { make: triple },
  'typed triples with a caseless part': {
    make: cased,
    comparer: () => tuple(number, caseInsensitive, number),
    id: lowerId,
  },
  'arrays of any length': { make: ragged },
  'parts that collide and throw': {
    make: triple,
    comparer: (fuse) => array(fuse.comparer(constantHash())),
  },
  'records by default': { make: asRecord(triple), parts: [...'xyz'] },
  'typed records with a caseless field': {
    make: asRecord(cased),
    comparer: (fuse) => record({ x: number, y: caseInsensitive, z: fuse.comparer() }),
    id: lowerId,
    parts: [...'xyz'],
  },
  'records with missing fields': {
    make: (random) => Object.fromEntries(ragged(random).map((p) => [random.pick([...'xyz']), p])),
    parts: [...'xyz'],
  },
};

describe('Table', () => {
  it.each(Object.entries(KINDS))('agrees with a scan, on %s', (_, kind) => {
    const { make, comparer, id, parts = [0, 1, 2] } = kind;
    forSeeds(4, (random) => {
      const [fuse, model, key] = [new Fuse(), new MapModel(id), () => make(random)];
      const table = new Table({ comparer: comparer?.(fuse) });
      replayMap(table, model, {
        random,
        key,
        fuse,
        steps: 120,
        more: queryActions(model, key, parts),
      });
    });
  });

  const sales = (comparer = undefined) =>
    new Table(
      ['north march', 'south march', 'north april'].map((key, i) => [key.split(' '), i]),
      { comparer },
    );

  it('selects a column and drops a row', () => {
    const table = sales();
    expect([...table.select([ANY, 'march'])]).toEqual([...table].slice(0, 2));
    expect(table.deleteWhere(['north'])).toBe(2);
    expect([...table]).toEqual([[['south', 'march'], 1]]);
    expect([table.count([]), table.count([ANY, ANY]), table.count([ANY, 'april'])]).toEqual([
      1, 1, 0,
    ]);
  });

  it('sees through named()', () => {
    const table = sales(named('sale', tuple(caseInsensitive, string)));
    expect(table.count(['NORTH'])).toBe(2);
  });

  it('returns copies of keys from its queries', () => {
    const table = new Table([[[[1], [2]], 'v']]);
    [...table.distinct(0), ...table.distinct(1, [[1]]), ...table.select([[1]])].forEach(scribble);
    expect([...table.distinct(0), ...table.distinct(1, [[1]])]).toEqual([[1], [2]]);
    expect([...table.select([ANY, [2]])]).toEqual([[[[1], [2]], 'v']]);
  });

  it('refuses a comparer that has no parts', () => {
    for (const comparer of [string, identity, by(String), unordered(string), constantHash()]) {
      expect(() => new Table({ comparer })).toThrow(/tuple/);
    }
  });

  it('says what is wrong with a pattern, a part or a key', () => {
    const table = sales(tuple(string, string));
    const points = new Table({ comparer: record({ x: number, y: number }) });
    for (const method of ['select', 'count', 'deleteWhere']) {
      expect(() => table[method]([ANY, 3])).toThrow('[1] must be a string');
      expect(() => table[method](['a', 'b', 'c'])).toThrow(/2/);
      expect(() => points[method]({ z: 1 })).toThrow(/"z"/);
      expect(() => points[method]({ y: 'a' })).toThrow('.y must be a number');
      for (const bad of [undefined, null, 'north', { x: 1 }]) {
        expect(() => table[method](bad)).toThrow(/pattern/);
      }
    }
    for (const part of [2, -1, 0.5, 'x', undefined]) {
      expect(() => table.distinct(part)).toThrow(/part/);
    }
    expect(() => sales().set(['north', ANY], 0)).toThrow('use a RuleMap');
    expect(() => new Table([[{ x: 1, y: ANY }, 0]])).toThrow('use a RuleMap');
    expect(() => sales().set('north', 0)).toThrow(TypeError);
    expect(table.size).toBe(3);
  });

  describe('costs', () => {
    function cache(sites) {
      const fuse = new Fuse();
      const part = fuse.comparer();
      const table = new Table({ comparer: tuple(part, part, part) });
      const keys = times(sites * 6, (i) => [`site${Math.floor(i / 6)}`, `group${i % 3}`, [i]]);
      return { fuse, table, filling: fuse.count(() => keys.forEach((key) => table.set(key, 0))) };
    }

    it("lists one site's groups, and answers other queries, without a scan", () => {
      const costs = [10, 1000].map((sites) => {
        const { fuse, table } = cache(sites);
        const ask = (site) => [
          [...table.distinct(1, [site])],
          table.count([ANY, ANY, [7]]),
          [...table.select([site])].length,
        ];
        ask('site0');
        table.set(['site1', 'new', [7]], 0);
        expect(ask('site1')).toEqual([['group0', 'group1', 'group2', 'new'], 2, 7]);
        return fuse.count(() => (ask('site2'), table.deleteWhere(['site3'])));
      });
      expect(costs[1]).toBeLessThanOrEqual(costs[0] + 4);
    });

    it('pays for no index until it is queried', () => {
      // A hash and at most one copy for each of three parts.
      expect(cache(100).filling).toBeLessThanOrEqual(600 * 6);
    });
  });
});

describe('indexes', () => {
  /** The tables behind it: its own, and one for each index. */
  const indexesOf = (table) => checkWhole(table) - 1;
  const triples = () => new Table(times(30, (i) => [[i % 3, i % 5, i], i]));

  it('are shared by queries that give the same parts', () => {
    const table = triples();
    expect([[1], [1, ANY], [1, ANY, ANY]].map((pattern) => table.count(pattern))).toEqual([
      10, 10, 10,
    ]);
    expect(indexesOf(table)).toBe(1);
    expect([
      table.distinct(0, [ANY, 2]).length,
      table.count([1, 2]),
      table.count([ANY, 2, ANY]),
    ]).toEqual([3, 2, 6]);
    expect(indexesOf(table)).toBe(3);
  });

  it('are dropped on request, and built again by the next query', () => {
    const table = triples();
    const open = table.select([ANY, 2]);
    expect([open.next().value[1], table.count([1]), indexesOf(table)]).toEqual([2, 10, 2]);
    table.dropIndexes();
    expect(indexesOf(table)).toBe(0);
    table.set([1, 2, 99], 99).delete([1, 2, 7]);
    expect([...open].map(([, value]) => value)).toEqual([12, 17, 22, 27, 99]);
    expect(table.count([1])).toBe(10);
  });

  it('are not built for parts that no key has', () => {
    const table = triples();
    for (const pattern of [{ colour: 'red' }, { colour: ANY }, [1, ANY, ANY, ANY]]) {
      const found = [table.count(pattern), [...table.select(pattern)], table.distinct(0, pattern)];
      expect([...found, table.deleteWhere(pattern)]).toEqual([0, [], [], 0]);
    }
    expect([table.distinct('colour'), indexesOf(table)]).toEqual([[], 0]);
  });

  it('include keys with new parts, also under an open select', () => {
    const table = triples();
    const [long, red] = [table.select([7, ANY, ANY]), table.select({ colour: 'red' })];
    table.count([7, ANY, ANY]);
    table.set([7], 'short').set([7, 0, 0], 'long').set({ colour: 'red' }, 'red');
    expect([table.count([7]), table.count([7, ANY, ANY])]).toEqual([2, 1]);
    expect([...long, ...red].map(([, value]) => value)).toEqual(['long', 'red']);
  });
});

it('checks a pattern of fields even when its index is known', () => {
  const comparer = record({ city: string, year: number });
  const table = new Table([[{ city: 'Oslo', year: 1 }, 1]], { comparer });
  expect([table.count({ city: 'Oslo' }), table.count({ city: ANY })]).toEqual([1, 1]);
  expect(() => table.count({ city: 1 })).toThrow('key.city must be a string');
  expect(() => table.select({ city: 1 })).toThrow('key.city must be a string');
  expect(() => table.count({ city: 'Oslo', [Symbol()]: 1 })).toThrow('symbol-named');
  table.dropIndexes();
  expect(table.set({ city: 'Oslo', year: 2 }, 2).count({ city: 'Oslo' })).toBe(2);
});
