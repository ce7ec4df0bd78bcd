import * as hash from '@tuplekey/hash';
import { array, by, caseInsensitive, descending, named, normalized, number } from '@tuplekey/hash';
import { optional, record, string, tuple, unordered } from '@tuplekey/hash';
import { recipeOf } from '@tuplekey/hash/internal';
import { HashMap, HashSet, SortedMap } from '@tuplekey/map';
import fc from 'fast-check';
import { deserialize, serialize } from '..';
import { expectFailure, grid, mapHolding, reload } from '../testing/helpers';

const parity = { name: 'parity', hash: (n) => n % 2, equals: (a, b) => a % 2 === b % 2 };
const exact = { name: 'parity', hash: (n) => n, equals: (a, b) => a === b };

function structureOf(comparer) {
  const recipe = recipeOf(comparer);
  return recipe ? [recipe.type, recipe.fields, recipe.parts.map(structureOf)] : comparer;
}

describe('built-in comparers', () => {
  const simple = Object.values(hash).filter((value) => typeof value === 'object');
  const { comparer: anyComparer } = fc.letrec((tie) => ({
    comparer: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...simple, parity),
      fc.array(tie('comparer'), { maxLength: 3 }).map((parts) => tuple(...parts)),
      fc
        .dictionary(fc.constantFrom('b', 'a', '1', '__proto__', '\ud800'), tie('comparer'))
        .map(record),
      ...[array, unordered, optional, descending, normalized].map((wrap) =>
        tie('comparer').map(wrap),
      ),
    ),
  }));

  it('are rebuilt from the file, in any combination', () => {
    fc.assert(
      fc.property(anyComparer, (comparer) => {
        const loaded = reload(new HashSet({ comparer }), { comparers: [parity] });
        expect(structureOf(loaded.comparer)).toEqual(structureOf(comparer));
      }),
    );
  });

  it('work after loading', () => {
    const comparer = record({ city: caseInsensitive, tags: unordered(string) });
    const map = reload(new HashMap([[{ city: 'Oslo', tags: ['a', 'b'] }, 1]], { comparer }));
    expect(map.get({ city: 'OSLO', tags: ['b', 'a'] })).toBe(1);
  });

  it('load at the deepest nesting that saves', () => {
    const nest = (levels) => (levels === 0 ? number : record({ a: nest(levels - 1) }));
    expect(reload(new HashSet({ comparer: nest(24) }), { limits: { depth: 0 } }).size).toBe(0);
    expectFailure(() => serialize(new HashSet({ comparer: nest(25) })), 'comparer', 'named(');
  });
});

describe('plug-ins', () => {
  const bytes = serialize(new HashMap([[['a', 1], 'odd']], { comparer: tuple(string, parity) }));

  it('are found in comparers', () => {
    expect(deserialize(bytes, { comparers: [parity] }).get(['a', 3])).toBe('odd');
  });

  it('include orderedBy, once it is named', () => {
    const order = hash.orderedBy(new Intl.Collator('fr').compare, string);
    const sorted = (comparer) =>
      new SortedMap(
        [
          ['f', 1],
          ['é', 2],
        ],
        { comparer },
      );
    expectFailure(() => serialize(sorted(order)), 'comparer', 'orderedBy() with no name');
    const french = named('french', order);
    expect([...reload(sorted(french), { comparers: [french] }).keys()]).toEqual(['é', 'f']);
  });

  it('are found in into, for nested collections too', () => {
    const inner = new HashSet([1], { comparer: parity });
    const into = new HashMap({ comparer: parity });
    deserialize(serialize(new HashMap([[2, inner]], { comparer: parity })), { into });
    expect(into.get(4).has(3)).toBe(true);
  });

  it('are named in the error if they are missing', () => {
    expectFailure(
      () => deserialize(bytes),
      'comparer',
      '"parity". Pass it in the option comparers',
    );
  });

  it.each([
    ['a plug-in', { hash: () => 0, equals: Object.is }],
    [
      'by()',
      tuple(
        string,
        by((user) => user.id),
      ),
    ],
  ])('need a name to be saved: %s', (what, comparer) => {
    const set = new HashSet({ comparer });
    expectFailure(() => serialize(set), 'comparer', `HashSet.comparer uses ${what} with no name`);
    expectFailure(() => serialize(mapHolding([set])), 'comparer', 'value[0].comparer uses');
    expectFailure(() => deserialize(bytes, { into: set }), 'comparer', 'into.comparer uses');
  });

  it('keep the whole object under by', () => {
    const comparer = named(
      'id',
      by((user) => user.id),
    );
    const set = reload(new HashSet([{ id: 1, name: 'Ada' }], { comparer }), {
      comparers: [comparer],
    });
    expect(set.get({ id: 1 })).toEqual({ id: 1, name: 'Ada' });
  });

  it('do not take the name of a built-in that they spread', () => {
    const comparer = { ...string, hash: () => 0, equals: (a, b) => a[0] === b[0] };
    expectFailure(() => serialize(new HashSet(['apple'], { comparer })), 'comparer', 'no name');
  });

  it('are not mistaken for the built-in whose name they have', () => {
    const saved = serialize(new HashSet([1], { comparer: { ...parity, name: 'number' } }));
    expectFailure(() => deserialize(saved), 'comparer', 'named "number"');
  });

  it('are passed on their own, not inside a combination', () => {
    expect(() => deserialize(bytes, { comparers: [tuple(parity)] })).toThrow('pass only the named');
  });

  it.each([
    [parity, exact],
    [1, 10].map((size) =>
      named(
        'cell',
        by((n) => Math.floor(n / size)),
      ),
    ),
    [string, number].map((part) => named('k', array(part))),
    ['a', 'b'].map((field) => named('k', record({ [field]: number }))),
    [named('k', tuple(number)), named('k', tuple(number, number))],
  ])('may not share a name anywhere in one snapshot (%#)', (one, other) => {
    const setOf = (comparer) => new HashSet({ comparer });
    for (const collection of [setOf(tuple(one, other)), mapHolding([setOf(one), setOf(other)])]) {
      expectFailure(() => serialize(collection), 'comparer', `second comparer named "${one.name}"`);
    }
  });

  it('may be created again from the same parts', () => {
    const make = () => named('pair', tuple(string, parity));
    const sets = [1, 2].map((n) => new HashSet([['a', n]], { comparer: make() }));
    const loaded = reload(mapHolding(sets), { comparers: [make()] }).get('k');
    expect(loaded.map((set) => set.has(['a', 3]))).toEqual([true, false]);
  });

  it('come from into before comparers, so that the result saves again', () => {
    const inner = new HashSet([1], { comparer: parity });
    const saved = serialize(new HashMap([[1, inner]], { comparer: parity }));
    const into = new HashMap({ comparer: { ...parity } });
    expect(serialize(deserialize(saved, { into, comparers: [parity] }))).toEqual(saved);
  });

  it('never merge two keys of the file', () => {
    const set = new HashSet([1, 2, 3], { comparer: exact });
    const options = { comparers: [parity] };
    expectFailure(() => reload(set, options), 'duplicate', 'Entry 2 of the snapshot, 3, equals');
    expectFailure(() => reload(mapHolding(set), options), 'duplicate');
  });

  it('may be structuralWith, under a name', () => {
    const bare = hash.structuralWith([[URL, by((url) => url.href)]]);
    const comparer = named('values', bare);
    const url = {
      name: 'url',
      is: (x) => x instanceof URL,
      encode: String,
      decode: (x) => new URL(x),
    };
    const options = { comparers: [comparer], codecs: [url] };
    const keyOf = (path) => ['page', { at: new URL(`file:///${path}`) }];
    const set = new HashSet([['plain', 1], keyOf('a'), keyOf('b')], { comparer });
    for (const loaded of [reload(set, options), reload(mapHolding(set), options).get('k')]) {
      expect(['a', 'b', 'c'].map((path) => loaded.has(keyOf(path)))).toEqual([true, true, false]);
    }
    expectFailure(() => serialize(set), 'unsupported', 'key[1].at is an instance of URL');
    const lossy = { codecs: [{ ...url, decode: () => new URL('file:///') }] };
    expectFailure(() => serialize(set, lossy), 'unsupported', 'would not equal it');
    const unnamed = new HashSet({ comparer: tuple(bare) });
    expectFailure(() => serialize(unnamed), 'comparer', 'uses structuralWith() with no name');
    expect(() => deserialize(bytes, { comparers: [bare] })).toThrow('Give it a name');
    const other = named('values', hash.structuralWith([[Date, by(String)]]));
    const both = new HashSet({ comparer: tuple(comparer, other) });
    expectFailure(() => serialize(both), 'comparer', 'second comparer');
  });

  it('may refuse a key of the file', () => {
    const comparers = [named('parity', string)];
    expectFailure(() => deserialize(bytes, { comparers }), 'comparer', 'is refused by the HashMap');
  });
});

describe('into', () => {
  const bytes = serialize(grid(9000));

  it('is filled and returned, and may be a subclass', () => {
    const into = new (class Board extends HashMap {})();
    expect(deserialize(bytes, { into }) === into).toBe(true);
    expect(into.equals(grid(9000))).toBe(true);
    expect(Buffer.compare(serialize(into), bytes)).toBe(0);
  });

  it('is left empty by a failure', () => {
    const into = new HashMap();
    expectFailure(() => deserialize(bytes.subarray(0, -1), { into }), 'truncated');
    expect(into.size).toBe(0);
  });

  it('must be empty, and is not touched otherwise', () => {
    const into = mapHolding(1);
    expect(() => deserialize(bytes, { into })).toThrow(/must be empty/);
    expect([...into]).toEqual([['k', 1]]);
  });

  it.each([
    [new HashSet(), 'into is a HashSet'],
    [new HashMap({ comparer: array(number) }), 'into is a HashMap { comparer: array(number) }'],
  ])('must match the saved collection (%#)', (into, text) => {
    expectFailure(() => deserialize(bytes, { into }), 'mismatch', text);
  });

  it('must not be written to meanwhile', () => {
    const into = new HashMap();
    const onProgress = ({ entries }) => into.set(entries, 0);
    expectFailure(() => deserialize(bytes, { into, onProgress }), 'changed');
  });
});
