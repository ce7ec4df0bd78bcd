import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { by, named } from '@tuplekey/hash';
import { HashMap, HashSet, LruMap, MultiIndex, SortedSet } from '@tuplekey/map';
import { deserialize, serialize, serializeChunks } from '..';
import { load, save } from '../node';
import { EntryCoder } from '../redis/entry-coder';
import { forgeVersion, header, payloadsOf } from '../testing/forge';
import { expectFailure, grid, mapHolding, Point, pointCodec, useFolder } from '../testing/helpers';
import { emptyPages, severalOfFormat4 } from '../testing/samples';
import { DEFAULT_LIMITS } from './limits';

const at = useFolder();
const VERSION_BYTE = 9;
const ranks = () => new SortedSet([2, 1]);
const byText = named(
  'text',
  by((set) => [...set].join()),
);
const options = { codecs: [pointCodec], comparers: [byText] };

it.each([
  ['a SortedSet', 4, ranks],
  ['an empty SortedSet', 4, () => new SortedSet()],
  ['an LruMap with no max', 4, () => new LruMap({ max: Infinity }).set(1, 1)],
  ['a nested LruMap with no max', 4, () => mapHolding(new LruMap({ ttl: 5 }))],
  ['a SortedSet as a key', 4, () => new HashSet([ranks()], { comparer: byText })],
  ['a SortedSet after a Buffer', 4, () => grid(9000).set([0, 0], Buffer.of(1)).set('z', ranks())],
  ["a SortedSet in a codec's data", 4, () => grid(9000).set('z', new Point(ranks(), 0))],
  ['a SortedSet in the last collection', 4, () => ({ a: grid(9000), b: mapHolding([ranks()]) })],
  ['a SortedSet among several', 4, () => ({ a: new HashMap(), b: ranks() })],
  ['several older collections', 3, () => ({ a: grid(9000), b: mapHolding(Buffer.of(1)) })],
  ['an LruMap with a max', 2, () => new LruMap({ max: 2, ttl: Infinity })],
])('every way of saving writes %s in format %i', async (_, version, make) => {
  const bytes = serialize(make(), options);
  expect(bytes[VERSION_BYTE]).toBe(version);
  expect(Buffer.concat([...serializeChunks(make(), options)]).equals(bytes)).toBe(true);
  await save(at('a.tk'), make(), { ...options, compress: true });
  expect(Buffer.compare(serialize(await load(at('a.tk'), options), options), bytes)).toBe(0);
  if (version < 4) return;
  for (const older of [2, 3]) {
    expectFailure(() => deserialize(bytes.with(VERSION_BYTE, older), options), 'corrupt');
  }
});

it('opens the file of several collections, and still writes it', () => {
  const file = readFileSync(join(__dirname, '../../fixtures/format-4/several.tk'));
  expect(deserialize(file)).toEqual(severalOfFormat4());
  expect(Buffer.compare(serialize(severalOfFormat4(), { version: 2 }), file)).toBe(0);
});

it('tells one collection from several by the field collections, only from format 4', () => {
  const frames = [{ ...header(0), collections: 0 }, { count: 0 }];
  expect(deserialize(forgeVersion(2, frames))).toBeInstanceOf(HashSet);
  expect(deserialize(forgeVersion(4, frames))).toEqual({});
  expect(deserialize(forgeVersion(4, payloadsOf(serialize(grid(3)))))).toEqual(grid(3));
});

it('names the collection in an error that reading ahead finds', () => {
  const several = { a: grid(3), b: mapHolding(() => 1) };
  expectFailure(() => [...serializeChunks(several)], 'unsupported', 'In "b"');
});

it('allows an index of a MultiIndex to be named maxSize', () => {
  const make = () => new MultiIndex({ maxSize: { key: (n) => n } });
  const bytes = serialize(make().add(1));
  expect([bytes[VERSION_BYTE], ...deserialize(bytes, { into: make() })]).toEqual([1, 1]);
});

describe('an LruMap with a maxSize', () => {
  const pages = () => emptyPages().set('a', 'four').set('b', 'three');

  it('gets its sizeOf from into, whose own limit applies', () => {
    const into = new LruMap({ maxSize: 12, sizeOf: (text) => 2 * text.length });
    deserialize(serialize(pages()), { into });
    expect([[...into.keys()], into.totalSize]).toEqual([['b'], 10]);
  });

  it('does not load without into, and so is not saved as a value', () => {
    expectFailure(() => deserialize(serialize(pages())), 'mismatch', 'sizeOf as the option into');
    expectFailure(() => serialize(mapHolding(pages())), 'unsupported', 'sizeOf function');
  });

  it.each([0, -1, NaN, Infinity, null, '5'])('is corrupt with a maxSize of %p', (maxSize) => {
    const stored = { comparer: 'structural', max: null, ttl: null, maxSize };
    const bytes = forgeVersion(4, [{ kind: 'LruMap', options: stored, count: 0 }, { count: 0 }]);
    expectFailure(() => deserialize(bytes, { into: emptyPages() }), 'corrupt');
  });
});

describe('an entry of a RedisMap', () => {
  const coder = new EntryCoder({ of: () => 'm:k' }, byText, new Map(), DEFAULT_LIMITS);
  const encode = (key, value) => Buffer.from(coder.encode(coder.key(key), value));
  const ENVELOPE_VERSION = 3;

  it.each([
    [1, ['k'], [new HashSet([1]), Buffer.of(1)]],
    [2, ['k'], { deep: [ranks()] }],
    [2, ['k'], new LruMap({ ttl: 5 })],
    [2, ranks(), 0],
  ])('has the envelope version %i (%#)', (version, key, value) => {
    const bytes = encode(key, value);
    expect([bytes[ENVELOPE_VERSION], coder.decode(bytes, 'm:k')]).toEqual([version, [key, value]]);
  });

  it('of version 2 is read and written as pinned, and is corrupt as version 1', () => {
    const { hex } = JSON.parse(
      readFileSync(join(__dirname, '../../fixtures/redis-2.json'), 'utf8'),
    );
    const bytes = Buffer.from(hex, 'hex');
    expect(coder.decode(bytes, 'm:k')).toEqual([['k'], ranks()]);
    expect(encode(['k'], ranks())).toEqual(bytes);
    expectFailure(() => coder.decode(bytes.with(ENVELOPE_VERSION, 1), 'm:k'), 'corrupt');
  });
});
