import { readFileSync } from 'node:fs';
import { HashMap, HashSet, MultiIndex } from '@tuplekey/map';
import { deserialize, serialize, serializeChunks } from '..';
import { save } from '../node';
import { expectFailure, grid, mapHolding, Point, pointCodec, useFolder } from '../testing/helpers';

const at = useFolder();
const options = { codecs: [pointCodec] };
const VERSION_BYTE = 9;

it.each([
  ['no Buffer', mapHolding(Uint8Array.of(1)), 1],
  ['no Buffer in several chunks', grid(20_000), 1],
  ['a Buffer as a key', new HashSet([[Buffer.of(1)]]), 2],
  ['a Buffer in the last chunk', grid(20_000).set([0, -1], Buffer.of(1)), 2],
  ["a Buffer in a codec's data", grid(9000).set('last', new Point(Buffer.of(1), 0)), 2],
])(
  'every way of saving writes the lowest format version that holds %s',
  async (_, collection, version) => {
    const bytes = serialize(collection, options);
    await save(at('a.tk'), collection, options);
    const others = [
      readFileSync(at('a.tk')),
      Buffer.concat([...serializeChunks(collection, options)]),
    ];
    expect([bytes[VERSION_BYTE], ...others.map((each) => each.equals(bytes))]).toEqual([
      version,
      true,
      true,
    ]);
    expect(deserialize(bytes, options).size).toBe(collection.size);
  },
);

it('streams from columns after reading ahead', () => {
  const map = new HashMap(
    Array.from({ length: 20_000 }, (_, i) => [[`key ${i}`, i], `value ${i}`]),
  );
  expect(Buffer.concat([...serializeChunks(map)]).equals(serialize(map))).toBe(true);
});

it('refuses a Buffer that appears after a stream has started as format 1', () => {
  const last = {};
  const onProgress = () => Object.assign(last, { data: Buffer.of(1) });
  const buffers = serializeChunks(grid(9000).set('last', last), { onProgress });
  expectFailure(() => [...buffers], 'changed', 'needs format 2');
});

it('indexes a record by a key that is computed from its Buffer', () => {
  const make = () => new MultiIndex({ sha: { key: (record) => record.sha.toString('hex') } });
  const loaded = deserialize(serialize(make().add({ sha: Buffer.of(171, 205) })), { into: make() });
  expect(loaded.by.sha.get('abcd')).toHaveLength(1);
});

it('gives each Buffer its own memory', () => {
  const loaded = deserialize(serialize(mapHolding(Buffer.from('hi')))).get('k');
  expect([loaded.toString(), loaded.buffer.byteLength]).toEqual(['hi', 2]);
});
