import { number, record, string, structural, tuple } from '@tuplekey/hash';
import { BiMap, HashMap } from '..';
import { HOSTILE_KEYS } from '../../../../testing/hostile-keys';
import { times } from '../testing/random';
import { HashTable } from './hash-table';

const sameEnds = (n) => `user-${String(n).padStart(8, '0')}@example.com`;
const ownEnds = (n) => `${'0'.repeat(28)}${String(n).padStart(8, '0')}`;

/** The most rows that share one hash, at any time while the keys go in. */
function worstSharing(comparer, keys) {
  const table = new HashTable(comparer, 0);
  let worst = 0;
  keys.forEach((key, i) => {
    expect(table.insert(key, table.find(key))).toBe(i);
    if (i > 100 && i % 500 > 0) return;
    const counts = new Map();
    for (let row = 0; row <= i; row++) {
      counts.set(table.markAt(row), (counts.get(table.markAt(row)) ?? 0) + 1);
    }
    // A table of 12 rows or fewer scans them all anyway.
    if (i > 13) worst = Math.max(worst, ...counts.values());
  });
  expect(keys.map((key) => table.find(key))).toEqual([...keys.keys()]);
  return worst;
}

describe.each([
  ['a string', string, (text) => text],
  ['a tuple', tuple(number, string), (text) => [7, text]],
  ['a record', record({ a: string, b: string }), (text) => ({ a: text, b: text })],
  ['a triple under structural', structural, (text) => ['x', text, 0.5]],
])('strings of id length in %s', (_, comparer, keyOf) => {
  it('are hashed by their ends while that tells them apart', () => {
    const twins = [sameEnds(1), sameEnds(2)];
    expect(worstSharing(comparer, [...twins, ...times(50, ownEnds)].map(keyOf))).toBe(2);
  });

  it('never pile up under one hash', () => {
    expect(worstSharing(comparer, times(2000, sameEnds).map(keyOf))).toBeLessThan(6);
    const late = [...times(1497, ownEnds), ...times(504, sameEnds)];
    expect(worstSharing(comparer, late.map(keyOf))).toBeLessThan(6);
  });
});

it.each(Object.keys(HOSTILE_KEYS))('spreads %s under the default comparer', (family) => {
  expect(worstSharing(structural, HOSTILE_KEYS[family]())).toBeLessThan(6);
});

it('stores no inherited method for a missing field', () => {
  const anything = { hash: () => 0, equals: Object.is };
  const map = new HashMap([[{ id: 1 }, 1]], {
    comparer: record({ id: number, toString: anything }),
  });
  expect([...map.keys()]).toStrictEqual([{ id: 1, toString: undefined }]);
});

it('keeps keys of every other shape when sampling ends, in a clone too', () => {
  const others = [[1, 2], [1.5, 2], ['a', null], [ownEnds(1), [2]], [ownEnds(1), 2], ownEnds(1)];
  const keys = [...others, ...times(100, (n) => [sameEnds(n), n % 2])];
  const map = new HashMap(keys.map((key, i) => [key, i]));
  for (const each of [map, map.clone()]) {
    expect(keys.map((key) => each.get(key))).toEqual([...keys.keys()]);
  }
});

it('finds a new key whose callback ended sampling', () => {
  const map = new HashMap(times(20, (n) => [ownEnds(n), n]));
  map.update(ownEnds(99), () => times(50, (n) => map.set(sameEnds(n), n)).length);
  expect(map.get(ownEnds(99))).toBe(50);
});

it('takes back a BiMap write across the end of sampling', () => {
  const map = new BiMap(times(20, (n) => [n, ownEnds(n)]));
  const entries = [[0, 'new'], ...times(50, (n) => [100 + n, sameEnds(n)]), [1, ownEnds(2)]];
  expect(() => map.setAll(entries)).toThrow('already belongs');
  expect(times(20, (n) => map.inverse.get(ownEnds(n)))).toEqual(times(20, (n) => n));
});
