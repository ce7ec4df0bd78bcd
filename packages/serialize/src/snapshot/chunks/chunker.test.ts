import { caseInsensitive, number, optional, record, structural, tuple } from '@tuplekey/hash';
import { HashMap, HashSet } from '@tuplekey/map';
import fc from 'fast-check';
import { deserialize, serialize } from '../..';
import { expectFailure, grid, inspectFully } from '../../testing/helpers';

/** With a codec, every entry is iterated and lowered whole. */
const ENTRY_BY_ENTRY = {
  codecs: [{ name: 'none', is: () => false, encode: (x) => x, decode: (x) => x }],
};

function expectSameBytes(collection) {
  const bytes = serialize(collection);
  expect(Buffer.compare(bytes, serialize(collection, ENTRY_BY_ENTRY))).toBe(0);
  return bytes;
}

it('writes the same bytes from columns as from entries', () => {
  const odd = fc.constantFrom(-0, NaN, undefined, null, true, 1n, '\ud800', '\ufeff', '\0', [1]);
  const parts = [
    fc.nat(99),
    fc.double({ noNaN: true }),
    fc.string({ unit: 'binary', maxLength: 2 }),
  ];
  const shapes = [
    (a) => a,
    (a) => [a],
    (a, b) => [a, b],
    (a, b) => ({ a, b }),
    (a, b) => ({ toString: a, ['__proto__']: b }),
  ];
  const column = fc
    .tuple(fc.constantFrom(...parts), fc.constantFrom(...shapes), fc.boolean())
    .map(([usual, shape, isMixed]) => {
      const part = isMixed ? fc.oneof({ arbitrary: usual, weight: 30 }, odd) : usual;
      const shaped = fc.tuple(part, part).map((pair) => shape(...pair));
      return isMixed ? fc.oneof({ arbitrary: shaped, weight: 30 }, odd) : shaped;
    });
  const entries = fc
    .tuple(column, column)
    .chain((parts) => fc.array(fc.tuple(...parts), { maxLength: 40, size: 'max' }));
  fc.assert(
    fc.property(entries, fc.nat(5), (all, deleted) => {
      for (const collection of [new HashMap(all), new HashSet(all.map(([key]) => key))]) {
        for (const [key] of all.slice(1, deleted)) collection.delete(key);
        expect(inspectFully(deserialize(expectSameBytes(collection)))).toBe(
          inspectFully(collection),
        );
      }
    }),
    { numRuns: 300 },
  );
});

it.each([
  [tuple(caseInsensitive, optional(number)), (i) => [`Row ${i}`, i % 2 ? i : null]],
  [record({ b: number, a: structural }), (i) => ({ a: i, b: i / 2 })],
  [structural, (i) => [i, i === 9000 ? undefined : 0]],
  [structural, (i) => [i, 'x'.repeat(300)]],
  [structural, (i) => [i, 'x'.repeat(900)]],
])('writes the same bytes over several chunks, with rows deleted (%#)', (comparer, keyOf) => {
  const map = new HashMap({ comparer });
  for (let i = 0; i < 12_000; i++) map.set(keyOf(i), i === 10_001 ? null : { i });
  for (let i = 1; i < 12_000; i += 7) map.delete(keyOf(i));
  expect(deserialize(expectSameBytes(map)).equals(map)).toBe(true);
});

it('writes the same bytes when a getter removes a later field', () => {
  const make = () => {
    const value = {
      get a() {
        return delete value.b;
      },
      b: 1,
      c: 2,
    };
    return new HashMap([[1, value]]);
  };
  expect(serialize(make())).toEqual(serialize(make(), ENTRY_BY_ENTRY));
});

it('names the key of a value that it refuses', () => {
  const map = grid(100).set([7, 0], { a: 1, b: Symbol() }).set([0, 0], { a: 1, b: 2 });
  expectFailure(() => serialize(map), 'unsupported', 'entry 7 ([7, 0]): value.b is a symbol');
});
