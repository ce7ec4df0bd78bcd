import { HashMap, HashSet } from '@tuplekey/map';
import fc from 'fast-check';
import { deserialize, deserializeStream, serialize, SnapshotError } from '..';
import { signature } from '../format/signature';
import { expectFailure, grid, mapHolding, Point, pointCodec, reload } from '../testing/helpers';
import { anyKey, anyValue } from '../testing/values';

function nest(levels, wrap = (inner) => [inner]) {
  let value = 0;
  for (let i = 0; i < levels; i++) value = wrap(value);
  return value;
}

it.each([
  ['depth', mapHolding(nest(5)), 5],
  ['entrySize', mapHolding('x'.repeat(100)), 8 + 1 + 8 + 100],
  ['entries', grid(10), 10],
  ['bytes', grid(10), serialize(grid(10)).length],
])('%s is exact, when saving and when loading', (name, map, needed) => {
  const tight = { limits: { [name]: needed - 1 } };
  expect(reload(map, { limits: { [name]: needed } }).equals(map)).toBe(true);
  expectFailure(() => serialize(map, tight), 'limit', `limits.${name} (${needed - 1})`);
  expectFailure(
    () => deserialize(serialize(map), tight),
    'limit',
    `limits.${name} (${needed - 1})`,
  );
});

it('loads exactly what it saves, under any limits', () => {
  const passes = (action) => {
    try {
      return !!action();
    } catch (error) {
      if (error instanceof SnapshotError && error.code === 'limit') return false;
      throw error;
    }
  };
  const anyLimits = fc.record({ depth: fc.nat(5), entrySize: fc.nat(600) });
  fc.assert(
    fc.property(anyKey, anyValue, anyLimits, (key, value, limits) => {
      const map = new HashMap([[key, value]]);
      const saves = passes(() => serialize(map, { limits }));
      expect(passes(() => deserialize(serialize(map), { limits }))).toBe(saves);
    }),
  );
});

it('saves the deepest key that a map accepts', () => {
  const key = nest(256);
  expect(reload(new HashSet([key])).has(key)).toBe(true);
});

it.each([
  ['arrays', (inner) => [inner]],
  ['objects', (inner) => ({ inner })],
  ['Maps', (inner) => new Map([[1, inner]])],
  ['collections', mapHolding],
  ['codecs', (inner) => new Point(inner, 0)],
])('does not overflow the stack for %s at the greatest depth, and refuses more', (_, wrap) => {
  const options = { codecs: [pointCodec], limits: { depth: 1000 } };
  const levels = wrap(0) instanceof Point ? 500 : 998;
  const bytes = serialize(mapHolding(nest(levels, wrap)), options);
  expect(Buffer.compare(serialize(deserialize(bytes, options), options), bytes)).toBe(0);
  const tooDeep = mapHolding(nest(5000, wrap));
  expectFailure(() => serialize(tooDeep, options), 'limit', 'limits.depth');
});

it('refuses a vast sparse array without walking it', () => {
  expectFailure(() => serialize(mapHolding(new Array(2 ** 32 - 1))), 'limit', 'limits.entrySize');
});

it('stops early on shared references that multiply', () => {
  const map = mapHolding(nest(60, (inner) => [inner, inner]));
  expectFailure(() => serialize(map, { limits: { entrySize: 1e5 } }), 'limit', 'limits.entrySize');
});

it('refuses a frame that is too long before its bytes arrive', async () => {
  function* source() {
    yield signature();
    yield Uint8Array.of(0x92, 0xc6, 0x38, 0, 0, 0);
    throw new Error('It asked for the frame.');
  }
  await expect(deserializeStream(source())).rejects.toMatchObject({ code: 'limit' });
});
