import { gzipSync } from 'node:zlib';
import { encode } from '@msgpack/msgpack';
import { caseInsensitive, number, tuple } from '@tuplekey/hash';
import { HashMap } from '@tuplekey/map';
import { deserialize, deserializeStream, serialize, serializeChunks } from '..';
import { forge, forgeColumn, forgeKey, header } from '../testing/forge';
import { expectFailure, failureOf, grid, buffersOf } from '../testing/helpers';
import { NEWEST_FORMAT } from './signature';
import { TAGS } from './tags';

const entries = [
  [['Oslo', 1], new Date(0)],
  [['Lima', 2], { a: [1.5, undefined] }],
];
const small = serialize(new HashMap(entries, { comparer: tuple(caseInsensitive, number) }));
const codeOf = (bytes) => failureOf(() => deserialize(bytes)).code;

describe('a damaged snapshot is refused', () => {
  it('when cut at any byte', async () => {
    for (let length = 1; length < small.length; length++) {
      const cut = small.subarray(0, length);
      expect(codeOf(cut)).toBe('truncated');
      await expect(deserializeStream(buffersOf(cut, 7))).rejects.toMatchObject({
        code: 'truncated',
      });
    }
  });

  it('with any one bit flipped', () => {
    for (let bit = 0; bit < 8 * small.length; bit++) {
      const flipped = small.slice();
      flipped[bit >> 3] ^= 1 << (bit & 7);
      expect(codeOf(flipped)).toMatch(/^(not-a-snapshot|version|corrupt|truncated|limit)$/);
    }
  });

  it.each([
    ['swapped', [0, 1, 3, 2, 4, 5]],
    ['repeated', [0, 1, 2, 2, 3, 4, 5]],
    ['repeated in place of another', [0, 1, 2, 2, 4, 5]],
    ['dropped', [0, 1, 2, 4, 5]],
    ['all dropped', [0, 1, 5]],
  ])('with chunks %s', (_, order) => {
    const buffers = [...serializeChunks(grid(3 * 8192))];
    expect(buffers).toHaveLength(6);
    expect(codeOf(Buffer.concat(order.map((i) => buffers[i])))).toBe('corrupt');
  });

  it.each([[Uint8Array.of(0)], [small]])('with bytes appended (%#)', async (more) => {
    expectFailure(() => deserialize(Buffer.concat([small, more])), 'corrupt', 'follow its end');
    await expect(deserializeStream([small, more])).rejects.toMatchObject({ code: 'corrupt' });
  });
});

it.each([
  ['', 'it is empty'],
  ['[]', 'JSON'],
  ['42', 'JSON'],
  ['\ufeff\n  {"a": [1, 2, 3, 4]}', 'JSON'],
  [gzipSync(small), 'gzip'],
  [encode({ a: 1 }), 'other MessagePack'],
  [encode('tuplekex'), 'other MessagePack'],
  [Buffer.from(small).toString(), 'converted to text'],
  ['name,city\nAda,London', 'does not start with the signature'],
])('names the kind of data in a file that is not a snapshot (%#)', (contents, text) => {
  expectFailure(() => deserialize(Buffer.from(contents)), 'not-a-snapshot', text);
});

it('reports that a format version is newer', () => {
  const next = NEWEST_FORMAT + 1;
  expectFailure(() => deserialize(small.with(9, next)), 'version', `newer format version ${next}`);
});

describe('a file with valid checksums is refused', () => {
  const hex = (text) => Buffer.from(text, 'hex');
  const one = [1, ['values', [1]]];

  it('unless its contents are valid too', () => {
    expect([...deserialize(forgeKey(hex('9101')))]).toEqual([[1]]);
    expect([...deserialize(forge(header(1), one, { count: 1 }))]).toEqual([1]);
  });

  it('unless the invalid data is in a field that readers ignore', () => {
    const extension = (type) => ({ __proto__: TAGS.date, type, data: Uint8Array.of(99) });
    const odd = [[TAGS.codec, 'c', 1], [TAGS.collection], [TAGS.hole], TAGS.date];
    for (const note of [...odd, [extension(0x74)], extension(5)]) {
      expect([...deserialize(forge({ ...header(1), note }, one, { count: 1, note }))]).toEqual([1]);
    }
  });

  it('unless its integers are exact', () => {
    const edges = ['cf001fffffffffffff', 'd3ffe0000000000001', 'd3ffffffffffffffff'];
    const loaded = edges.flatMap((each) => [...deserialize(forgeKey(hex(each)))]);
    expect(loaded).toEqual([2 ** 53 - 1, 1 - 2 ** 53, -1]);
  });

  it.each([
    ['a huge array', hex('dd01ffffff')],
    ['a huge map', hex('dfffffffff')],
    ['a huge string', hex('dbffffffff')],
    ['huge bytes', hex('c6ffffffff')],
    ['a huge extension', hex('c9ffffffff74')],
    ['nested claims', hex('dcffff'.repeat(100))],
    ['a length cut short', hex('dd00')],
    ['two values', hex('0101')],
    ['an unused head byte', hex('c1')],
    ['a timestamp', hex('d6ff00000000')],
    ['an unknown tag', hex('91d4747f')],
    ['a number as a field name', hex('810101')],
    ['__proto__ in a plain map', hex(`81a9${Buffer.from('__proto__').toString('hex')}80`)],
    ['2^53 + 1', hex('cf0020000000000001')],
    ['-(2^53 + 1)', hex('d3ffdfffffffffffff')],
    ['a short str that is not UTF-8', hex('a261ff')],
    ['a long str that is not UTF-8', hex(`d9ff${'61'.repeat(254)}c3`)],
    ['an overlong encoding', hex('a2c080')],
    ['a surrogate in UTF-8', hex('a3eda080')],
    ['a field name that is not UTF-8', hex('81a18001')],
    ['a Buffer in format 1', [TAGS.binary, 'Buffer', Uint8Array.of(1)]],
    ['a bare tag', TAGS.date],
    ['a tag in the middle', [1, TAGS.date]],
    ['a hole outside an array', [TAGS.hole]],
    ['an argument too many', [TAGS.undefined, 1]],
    ['a bigint that is not one', [TAGS.bigint, '-']],
    ['a date out of range', [TAGS.date, 9e15]],
    ['half a code unit', [TAGS.utf16, Uint8Array.of(1)]],
    ['half an element', [TAGS.binary, 'Int16Array', Uint8Array.of(1)]],
    ['another global as a type', [TAGS.binary, 'Function', Uint8Array.of(1)]],
    ['an inherited name as a type', [TAGS.binary, 'constructor', new Uint8Array(0)]],
    ['a key with no value', [TAGS.map, 1]],
    ['a repeated member', [TAGS.set, 1, 1]],
    ['a repeated field', [TAGS.object, 'a', 1, 'a', 2]],
    ['a collection with no kind', [TAGS.collection]],
  ])('for the value: %s', (_, key) => {
    expect(codeOf(forgeKey(key))).toBe('corrupt');
  });

  it.each([
    [null],
    [['other', [1]]],
    [['values', [1, 2]]],
    [['integers', 0, new Uint8Array(5)]],
    [['integers', 0.5, new Uint8Array(1)]],
    [['integers', 2 ** 53 - 1, Uint8Array.of(2)]],
    [['strings']],
    [['strings', Uint8Array.of(0xff)]],
    [['strings', Uint8Array.of(97, 0, 98)]],
    [['dictionary', Uint8Array.of(97), Uint8Array.of(1)]],
    [['tuples', []]],
    [['tuples', [['tuples', [['values', [1]]]]]]],
    [['records', [['values', [{}]]], ['__proto__']]],
  ])('for the column %j', (column) => {
    expect(codeOf(forgeColumn(column))).toBe('corrupt');
  });

  const nest = (type, levels) => (levels === 0 ? 'number' : [type, nest(type, levels - 1)]);

  it.each([
    ['no header', [[]]],
    ['a negative count', [header(-1)]],
    ['an inherited name as a kind', [header(0, 'string', 'constructor')]],
    ['an inherited name as a comparer', [header(0, 'toString')]],
    ['an inherited name as a combinator', [header(0, ['constructor', 'string'])]],
    ['an unknown option', [{ ...header(0), options: { comparer: 'string', capacity: 1e8 } }]],
    ['a comparer that takes exponential time', [header(0, nest('unordered', 20))]],
    ['fewer entries than it claims', [header(2 ** 28), one, { count: 1 }]],
    ['more entries than it claims', [header(0), one, { count: 1 }]],
    ['a trailer that disagrees', [header(1), one, { count: 2 }]],
    ['an empty chunk', [header(1), [0, ['values', []]]]],
  ])('for %s', (_, payloads) => {
    expect(codeOf(forge(...payloads))).toBe('corrupt');
  });

  it('for a dictionary that expands far beyond the chunk size', () => {
    const count = 8192;
    const long = ['dictionary', new Uint8Array(100_000).fill(97), new Uint8Array(count)];
    const serial = ['values', Array.from({ length: count }, (_, i) => i)];
    expectFailure(
      () => deserialize(forgeColumn(['tuples', [long, serial]], count)),
      'corrupt',
      'larger',
    );
  });

  it('for deep nesting', () => {
    expect(codeOf(forgeKey(hex(`${'91'.repeat(100_000)}00`)))).toBe('limit');
  });

  it('for a pattern that the engine rejects', () => {
    expect(codeOf(forgeKey([TAGS.regExp, '(', '', 0]))).toBe('unsupported');
  });

  it('for a key that its comparer rejects', () => {
    expect(codeOf(forge(header(1, 'string'), one, { count: 1 }))).toBe('comparer');
  });
});
