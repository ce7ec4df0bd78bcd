import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { array, by, caseInsensitive, identity, named, string, tuple } from '@tuplekey/hash';
import * as library from '@tuplekey/map';
import { ANY, BiMap, MultiIndex, MultiMap, PathMap, RuleMap, SortedMap } from '@tuplekey/map';
import { deserialize, serialize, serializeChunks } from '..';
import {
  expectFailure,
  mapHolding,
  Point,
  pointCodec,
  inspectFully,
  reload,
} from '../testing/helpers';
import {
  emptyBooks,
  FIXTURES,
  INTO,
  optionsFor,
  SAMPLE_OPTIONS,
  SAMPLES,
} from '../testing/samples';
import { describe as describeCollection } from './description';

const FOLDER = join(__dirname, '..', '..', 'fixtures');

function expectAlike(loaded, original) {
  const descriptionOf = (collection) => describeCollection(collection, new Map());
  expect(loaded.constructor).toBe(original.constructor);
  expect(descriptionOf(loaded)).toEqual(descriptionOf(original));
  expect(inspectFully(loaded)).toBe(inspectFully(original));
}

it('has a sample of every collection', () => {
  const kinds = Object.keys(library).filter((name) => library[name].prototype?.clone);
  expect(Object.keys(SAMPLES)).toEqual(expect.arrayContaining(kinds));
});

describe.each(Object.entries(SAMPLES))('%s', (kind, make) => {
  it('comes back with its kind, options, order and entries', () => {
    expectAlike(deserialize(serialize(make(), SAMPLE_OPTIONS), optionsFor(kind)), make());
  });

  const version = Number(Object.keys(FIXTURES).find((each) => kind in FIXTURES[each]));

  it(`opens from its format-${version} file, and is still written as that file`, () => {
    const file = readFileSync(join(FOLDER, `format-${version}`, `${kind}.tk`));
    expectAlike(deserialize(file, optionsFor(kind)), make());
    expect([file[9], Buffer.compare(serialize(make(), SAMPLE_OPTIONS), file)]).toEqual([
      version,
      0,
    ]);
  });

  it('is written as it was at the call, and fills into', () => {
    const original = make();
    const buffers = serializeChunks(original, SAMPLE_OPTIONS);
    original.clear();
    expect(deserialize(serialize(original), optionsFor(kind)).size).toBe(0);
    deserialize(Buffer.concat([...buffers]), { ...SAMPLE_OPTIONS, into: original });
    expectAlike(original, make());
  });

  if (!(kind in INTO)) {
    it('nests as a value', () => {
      expectAlike(reload(mapHolding([make()]), SAMPLE_OPTIONS).get('k')[0], make());
    });
  }
});

describe('a view', () => {
  it.each([
    ['inverse', SAMPLES.BiMap().inverse],
    ['sub', SAMPLES.PathMap().sub(['usr'])],
  ])('loads as an independent collection: %s', (_, view) => {
    for (const loaded of [reload(view), reload(mapHolding(view)).get('k')]) {
      expect([...loaded]).toEqual([...view]);
      expect(loaded.size).toBe(2);
    }
  });
});

describe('a loaded collection answers queries', () => {
  const loaded = (kind) =>
    deserialize(serialize(SAMPLES[kind](), SAMPLE_OPTIONS), optionsFor(kind));

  it('by order, value, part, rule, path and index', () => {
    expect(loaded('OrderedMap').indexOf(['a', 'b'])).toBe(1);
    expect(loaded('SortedMap').first()[1]).toBe('new');
    expect(loaded('MultiMap').get('B')).toEqual(['x', 'z']);
    expect(loaded('BiMap').inverse.get('TWO')).toBe(2n);
    expect(loaded('Table').count({ row: 'south' })).toBe(1);
    expect(loaded('RuleMap').match(['a', 'D'])).toBe(1);
    expect(loaded('PathMap').longestPrefix(['Usr', 'lib'])[1]).toBe(3);
    expect(loaded('MultiIndex').by.tag.get('sea')[0].year).toBe(1851);
  });
});

describe('two entries that the loading comparer considers equal', () => {
  const exact = named('text', string);
  const comparers = [named('text', caseInsensitive)];

  it.each(
    [
      new SortedMap(
        [
          ['a', 1],
          ['A', 2],
        ],
        { comparer: exact },
      ),
      new PathMap(
        [
          [['a'], 1],
          [['A'], 2],
        ],
        { comparer: exact },
      ),
      new BiMap(
        [
          [1, 'a'],
          [2, 'A'],
        ],
        { valueComparer: exact },
      ),
      new MultiMap(
        [
          [1, 'a'],
          [1, 'A'],
        ],
        { valueComparer: exact, distinct: true },
      ),
      new MultiMap(
        [
          ['a', 1],
          ['A', 2],
        ],
        { comparer: exact },
      ),
    ].map((each) => [each]),
  )('are an error (%#)', (collection) => {
    expectFailure(() => reload(collection, { comparers }), 'duplicate');
  });
});

describe('MultiMap', () => {
  it('keeps repeated pairs, and groups that span chunks', () => {
    const map = new MultiMap(Array.from({ length: 20_000 }, (_, i) => [[i % 3], i % 2]));
    expect([...reload(map).groups()]).toEqual([...map.groups()]);
  });

  it('takes class instances as values', () => {
    const map = new MultiMap([['a', new Point(1, 2)]]);
    expect(reload(map, { codecs: [pointCodec] }).get('a')).toStrictEqual([new Point(1, 2)]);
  });
});

describe('keys that are compared by identity', () => {
  it.each([
    [new BiMap([[1, {}]], { valueComparer: identity }), 'value is compared by identity'],
    [new PathMap([[['a', {}], 1]], { comparer: identity }), 'key[1] is compared by identity'],
    [
      new RuleMap([[[ANY, {}], 1]], { comparer: array(identity) }),
      'key[1] is compared by identity',
    ],
    [
      new MultiIndex({ owner: { key: (r) => r.owner, comparer: identity } }, [{ owner: {} }]),
      'record has a key in the index "owner" that is compared by identity',
    ],
    [
      new MultiIndex({ at: { keys: (r) => r } }, [[1, new Point(1, 2)]]),
      '"at" that is compared by identity',
    ],
  ])('are refused (%#)', (collection, text) => {
    expectFailure(() => serialize(collection, { codecs: [pointCodec] }), 'unsupported', text);
  });

  it('do not include a constant that a key function looks up', () => {
    const colours = { red: {} };
    const make = () => new MultiIndex({ c: { key: (r) => colours[r.c], comparer: identity } });
    const loaded = deserialize(serialize(make().add({ c: 'red' })), { into: make() });
    expect(loaded.by.c.get(colours.red)).toEqual([{ c: 'red' }]);
  });

  it('do not include ANY, or a rule with fewer parts', () => {
    const rules = new RuleMap([[[ANY], 1]], { comparer: tuple(identity, string) });
    expect(reload(rules).match([1, 'a'])).toBe(1);
  });
});

describe('keys that were changed in place until they are equal', () => {
  const comparer = named(
    'id',
    by((key) => key.id),
  );

  it.each([
    ['a map', (a, b) => new SortedMap({ comparer }).set(a, 1).set(b, 2)],
    ['the values of a BiMap', (a, b) => new BiMap({ valueComparer: comparer }).set(1, a).set(2, b)],
    ['the keys of a MultiMap', (a, b) => new MultiMap({ comparer }).add(a, 1).add(b, 2)],
    ['distinct values', (a, b) => new MultiMap({ distinct: true }).add(1, a).add(1, b)],
  ])('are refused in %s', (_, make) => {
    const changing = { id: 2 };
    const collection = make({ id: 1 }, changing);
    changing.id = 1;
    expectFailure(() => serialize(collection), 'duplicate', 'changed in place');
  });
});

describe('MultiIndex', () => {
  const bytes = serialize(SAMPLES.MultiIndex());

  it('loads only into one with the same indexes', () => {
    expectFailure(() => deserialize(bytes), 'mismatch', 'as the option into');
    const into = new MultiIndex({ title: { key: (book) => book.title } });
    expectFailure(() => deserialize(bytes, { into }), 'mismatch', 'tag: { comparer: structural');
  });

  it('is left empty if its key functions clash on the records', () => {
    const into = new MultiIndex({
      year: { key: (book) => book.year, sorted: true },
      tag: { keys: (book) => book.tags },
      title: { key: () => 'same', unique: true, comparer: caseInsensitive },
    });
    expectFailure(() => deserialize(bytes, { into }), 'duplicate', 'title');
    expect(into.size).toBe(0);
  });

  it('is refused if records changed in place would clash on loading', () => {
    const books = SAMPLES.MultiIndex();
    books.by.title.get('emma').title = 'Moby-Dick';
    expectFailure(() => serialize(books), 'duplicate', 'changed in place');
  });

  it('is refused if that happens while it is written', () => {
    const books = SAMPLES.MultiIndex();
    const chunks = serializeChunks(books);
    const emma = books.by.title.get('emma');
    emma.title = 'Moby-Dick';
    books.upsert(emma);
    expectFailure(() => [...chunks], 'duplicate', 'changed in place');
  });

  it('is refused as a value', () => {
    expectFailure(
      () => serialize(mapHolding(emptyBooks())),
      'unsupported',
      'value is a MultiIndex',
    );
  });
});
