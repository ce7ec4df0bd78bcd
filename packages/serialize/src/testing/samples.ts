// The collections stored in fixtures/. Those files never change, so these must not change either.
import { bigint, by, caseInsensitive, date, descending, named, number } from '@tuplekey/hash';
import { optional, record, string, tuple, unordered } from '@tuplekey/hash';
import { ANY, BiMap, HashMap, HashSet, MultiIndex, MultiMap, OrderedMap } from '@tuplekey/map';
import { LruMap, PathMap, RuleMap, SortedMap, SortedSet, Table } from '@tuplekey/map';
import { restoreEntry } from '@tuplekey/map/internal';
import { Point, pointCodec } from './helpers';

const byId = named(
  'id',
  by((user) => user.id),
);

export const SAMPLE_OPTIONS = { comparers: [byId], codecs: [pointCodec] };

export function emptyBooks() {
  return new MultiIndex({
    title: { key: (book) => book.title, unique: true, comparer: caseInsensitive },
    tag: { keys: (book) => book.tags },
    year: { key: (book) => book.year, sorted: true },
  });
}

/** One value for each tag of the format. */
const tagged = () => [
  [undefined, , -0, ANY, -(2n ** 70n), 'a\ud800', new Date(1e12), /a/gi, Float32Array.of(1.5)],
  [new Map([[1, new Set([2])]]), JSON.parse('{"__proto__":1}'), Object.create(null)],
  [new Point(1, 2), new HashSet([[1, 2]]), Uint8Array.of(1), null, true, 0.5],
];

const FORMAT_1 = {
  HashMap: () =>
    new HashMap(
      tagged().map((value, i) => [['Oslo', 2024 + i], value]),
      { comparer: tuple(caseInsensitive, number) },
    ),
  HashSet: () =>
    new HashSet(
      [
        { id: 7, name: 'Ada' },
        { id: 300, name: 'Åsa' },
      ],
      { comparer: byId },
    ),
  OrderedMap: () =>
    new OrderedMap(
      [
        [['b', 'a'], 1],
        [['c'], 2],
      ],
      { comparer: unordered(string) },
    ).insertAt(0, [], 0),
  SortedMap: () =>
    new SortedMap(
      [
        [new Date(1), 'old'],
        [new Date(2), 'new'],
      ],
      { comparer: descending(date) },
    ),
  MultiMap: () =>
    new MultiMap(
      [
        ['b', 'x'],
        ['a', 'Y'],
        ['B', 'z'],
      ],
      {
        comparer: caseInsensitive,
        valueComparer: string,
        distinct: true,
        sorted: true,
      },
    ),
  BiMap: () =>
    new BiMap(
      [
        [1n, 'one'],
        [2n, 'Two'],
      ],
      { comparer: bigint, valueComparer: caseInsensitive },
    ),
  Table: () =>
    new Table(
      [
        [{ row: 'north', month: 3 }, 10],
        [{ row: 'south', month: null }, 20],
      ],
      {
        comparer: record({ row: string, month: optional(number) }),
      },
    ),
  RuleMap: () =>
    new RuleMap(
      [
        [['A', ANY], 1],
        [[ANY, 'D'], 4],
        [['B'], 5],
      ],
      { comparer: tuple(caseInsensitive, string) },
    ),
  PathMap: () =>
    new PathMap(
      [
        [['usr', 'bin'], 1],
        [[], 0],
        [['etc'], 2],
        [['USR'], 3],
      ],
      { comparer: caseInsensitive },
    ),
  MultiIndex() {
    const books = emptyBooks();
    books.add({ title: 'Moby-Dick', year: 1851, tags: ['sea', 'whale'] });
    books.add({ title: 'Emma', year: 1815, tags: [] });
    return books;
  },
};

/** An expiry time far in the future: the start of the year 3000. */
export const FAR_OFF = Date.UTC(3000, 0);

const FORMAT_2 = {
  LruMap() {
    const cache = new LruMap({ comparer: tuple(caseInsensitive, number), max: 5, ttl: 60_000 });
    restoreEntry(cache, ['Oslo', 1], 'used last', FAR_OFF);
    restoreEntry(cache, ['Lima', 2], 'never expires', Infinity);
    restoreEntry(cache, ['Pune', 3], new Date(5), FAR_OFF + 0.5);
    cache.get(['OSLO', 1]);
    return cache;
  },
  Buffer: () => new HashMap([[Buffer.of(171, 205), [Buffer.of(), Uint8Array.of(1)]]]),
  'nested-LruMap': () => new HashMap([['cache', new LruMap([[1, 'one']], { max: 2 })]]),
};

const FORMAT_4 = {
  SortedSet: () =>
    new SortedSet(
      [
        [1, 'a'],
        [2, null],
        [2, 'B'],
      ],
      { comparer: tuple(descending(number), optional(caseInsensitive)) },
    ),
  'nested-SortedSet': () => new HashMap([['tags', [new SortedSet(['b', 'a'])]]]),
  'LruMap-no-max'() {
    const cache = new LruMap({ ttl: 60_000 });
    restoreEntry(cache, 'a', 1, FAR_OFF);
    restoreEntry(cache, 'b', 2, Infinity);
    return cache;
  },
  'LruMap-maxSize': () => emptyPages().set('/', 'home').set('/about', 'us'),
};

export function emptyPages() {
  return new LruMap({ maxSize: 10.5, sizeOf: (text) => text.length });
}

/** The samples that load only with the option `into`, and a function that makes it. */
export const INTO = { MultiIndex: emptyBooks, 'LruMap-maxSize': emptyPages };

/** A snapshot of several collections in format 4. */
export const severalOfFormat4 = () => ({ users: FORMAT_1.BiMap(), ranks: FORMAT_4.SortedSet() });

/** The samples of each format version, by the name of their file. */
export const FIXTURES = { 1: FORMAT_1, 2: FORMAT_2, 4: FORMAT_4 };
export const SAMPLES = { ...FORMAT_1, ...FORMAT_2, ...FORMAT_4 };

/** Snapshots of several collections, by the name of their file, with the application's version. */
export const FORMAT_3 = {
  'every-kind': {
    version: 7,
    // Not SAMPLES, which grows with each format version while this fixture stays as it is.
    make: () =>
      Object.fromEntries(
        Object.entries({ ...FORMAT_1, ...FORMAT_2 }).map(([name, make]) => [name, make()]),
      ),
  },
  'odd-names': {
    version: 0,
    make: () => ({
      '': new HashSet(),
      ['__proto__']: FORMAT_1.BiMap(),
      '\ud800': FORMAT_1.Table(),
    }),
  },
  none: { version: 0, make: () => ({}) },
};

/** The options that load a sample. */
export function optionsFor(kind) {
  return { ...SAMPLE_OPTIONS, into: INTO[kind]?.() };
}
