import { by, checkComparer, keyToString, number, tuple } from '@tuplekey/hash';
import { HashMap, MultiMap, SortedMap } from '..';
import { times } from '../testing/random';

const select = ({ x, y }) => [x, y];
const copy = jest.fn((point) => ({ ...point }));
const byPlace = by(select, undefined, { copy });

describe.each([
  ['HashMap', HashMap, 'set'],
  ['SortedMap', SortedMap, 'set'],
  ['MultiMap', MultiMap, 'add'],
])('in a %s', (_, Class, write) => {
  it.each([
    ['alone', byPlace, (point) => point],
    ['as a part', tuple(byPlace, number), (point) => [point, 0]],
  ])('one reused object makes many keys, %s', (__, comparer, keyOf) => {
    const map = new Class({ comparer });
    const point = { x: 0, y: 1 };
    // Enough writes for a table to compile its fast path.
    for (; point.x < 1200; point.x++) map[write](keyOf(point), 0);
    for (const key of map.keys()) (key[0] ?? key).y = 9;
    expect([...map.keys()]).toEqual(times(1200, (x) => keyOf({ x, y: 1 })));
    copy.mockClear();
    for (point.x = 0; point.x < 1200; point.x++) expect(map.has(keyOf(point))).toBe(true);
    expect(copy).not.toHaveBeenCalled();
  });

  it('a copy function that throws stores nothing', () => {
    const map = new Class({ comparer: by(select, undefined, { copy: () => BigInt(0.5) }) });
    expect(() => map[write]({ x: 1, y: 2 }, 0)).toThrow('integer');
    expect([map.size, map.has({ x: 1, y: 2 })]).toEqual([0, false]);
  });
});

it('keeps the key strings, and checkComparer tests the copy', () => {
  const point = { x: 1, y: 2 };
  expect(keyToString(point, byPlace)).toBe(keyToString(point, by(select)));
  checkComparer(byPlace, [[point], [{ x: 2, y: 2 }]]);
  const shallow = by(({ at }) => at.x, undefined, { copy });
  expect(() => checkComparer(shallow, [[{ at: { x: 1 } }], [{ at: { x: 2 } }]])).toThrow('copy');
});

it('explains misplaced and misspelt options', () => {
  expect(() => by(select, { copy })).toThrow('by(select, undefined, { copy })');
  for (const options of [copy, { copy: true }, { clone: copy }]) {
    expect(() => by(select, undefined, options)).toThrow('only the option copy');
  }
});
