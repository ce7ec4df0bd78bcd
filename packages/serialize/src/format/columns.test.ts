import { HashMap, HashSet } from '@tuplekey/map';
import fc from 'fast-check';
import { serialize } from '..';
import { grid, reload } from '../testing/helpers';
import { crc32, portableCrc32 } from './crc32';
import { packColumn } from './pack-column';
import { unpackColumn } from './unpack-column';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

it.each([
  ['integers', [5, -3, 250]],
  ['integers', [2 ** 53 - 1, 2 ** 53 - 2 ** 32]],
  ['values', [0, 2 ** 32]],
  ['values', [-(2 ** 53) + 1, 2 ** 53 - 1]],
  ['values', [1, 1.5]],
  ['values', [1, '1']],
  ['strings', ['']],
  ['strings', ['', 'é', '😀']],
  ['strings', times(8000, (i) => `id${i}`)],
  ['strings', ['a'.repeat(500), 'b']],
  ['values', [`${'a'.repeat(500)}\0`, 'b']],
  ['dictionary', ['a', '', 'a']],
  ['dictionary', times(8000, (i) => `id${i % 300}`)],
  ['values', ['a\0b', 'c']],
  ['values', ['é', 'a\0b']],
  [
    'tuples',
    [
      [1, 'a', null, 2],
      [2, 'b', null, [3]],
    ],
  ],
  ['values', [[1], [1, 2]]],
  ['values', [[], []]],
  [
    'records',
    [
      { a: 1, b: 'x' },
      { a: 2, b: 'y' },
    ],
  ],
  [
    'values',
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
  ],
])('packs as %s (%#)', (layout, values) => {
  expect(packColumn(values)[0]).toBe(layout);
  const loaded = reload(new HashMap(values.entries()));
  expect(JSON.stringify([...loaded.values()])).toBe(JSON.stringify(values));
});

it('unpacks integers of every width, from any base', () => {
  const offsets = fc
    .nat(32)
    .chain((bits) => fc.array(fc.integer({ min: 0, max: 2 ** bits }), { minLength: 1 }));
  fc.assert(
    fc.property(fc.integer({ min: -(2 ** 52), max: 2 ** 52 }), offsets, (base, each) => {
      const values = each.map((offset) => base + offset);
      expect(unpackColumn(packColumn(values), values.length).wires).toEqual(values);
    }),
  );
});

it('stores a repeated string once per chunk', () => {
  const set = new HashSet(times(8000, (i) => [`a rather long tenant name ${i % 7}`, i]));
  expect(serialize(set).length).toBeLessThan(3.1 * set.size);
});

it('produces the same bytes for the same entries, whatever the history of the map', () => {
  const worn = new HashMap([[{ another: 'shape', of: 'key' }, 0]], { capacity: 50_000 });
  worn.setAll(grid(20_000)).delete({ another: 'shape', of: 'key' });
  expect(Buffer.compare(serialize(worn), serialize(grid(20_000)))).toBe(0);
});

it('computes the standard CRC-32, in one go or continued', () => {
  const text = Buffer.from('123456789');
  expect(crc32(text, 0)).toBe(0xcbf43926);
  expect(crc32(text.subarray(4), crc32(text.subarray(0, 4), 0))).toBe(0xcbf43926);
});

it("produces the same checksum with and without the runtime's own function", () => {
  const bytes = fc.uint8Array({ maxLength: 5000, size: 'max' });
  fc.assert(
    fc.property(bytes, fc.nat(2 ** 32 - 1), (all, previous) => {
      expect(crc32(all.subarray(3), previous)).toBe(portableCrc32(all.subarray(3), previous));
    }),
  );
});
